# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(8), ties with the table of 2026-10-12"
tasks:
  # Z7, index 4, multiplier of order 2, Construction X
  - name: "[30,7,19]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "6135235"
          - "6532531"
          - "3057034"
          - "3430750"
      add_columns:
        - "6523714"
        - "4173256"
    expect: "n == 30 && k == 7 && d == 19"
  # Z7, index 4, multiplier of order 2, Construction X
  - name: "[30,16,10]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "2225400"
          - "2004522"
          - "7531547"
          - "7745135"
        - - "3134160"
          - "3061431"
          - "3604602"
          - "3206406"
        - - "2613547"
          - "2745316"
          - "4670764"
          - "4467076"
      add_columns:
        - "0530607447572176"
        - "7066537517252123"
    expect: "n == 30 && k == 16 && d == 10"
  # Z15, index 2, Construction X
  - name: "[31,16,11]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "722164551141076"
          - "417023371726307"
        - - "555555555555555"
          - "000000000000000"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "277431004414523"
            - "506132260637216"
    expect: "n == 31 && k == 16 && d == 11"
  # Z15, index 2, Construction X
  - name: "[32,14,13]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "567551230704146"
          - "230503323161024"
        - - "777777777777777"
          - "222222222222222"
      add_columns:
        - "61106354544745"
        - "66642175315413"
    expect: "n == 32 && k == 14 && d == 13"
  # Z17, index 2, multiplier of order 2
  - name: "[34,18,11]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [17]
      generators:
        - - "43555744664475553"
          - "42675702112075762"
        - - "77777777777777777"
          - "44444444444444444"
    expect: "n == 34 && k == 18 && d == 11"
  # Z9, index 4, multiplier of order 3
  - name: "[36,7,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "522422322"
          - "517300435"
          - "530315407"
          - "505337410"
    expect: "n == 36 && k == 7 && d == 24"
  # Z7, index 5, multiplier of order 3, Construction X
  - name: "[37,7,25]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "6335355"
          - "6007077"
          - "0344466"
          - "0436464"
          - "0446346"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "6335355"
            - "7116166"
            - "7433311"
            - "7341313"
            - "7331431"
    expect: "n == 37 && k == 7 && d == 25"
  # Z9, index 4, multiplier of order 3, Construction XX
  - name: "[38,8,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "155173137"
          - "045002265"
          - "024067407"
          - "003043626"
        - - "111111111"
          - "777777777"
          - "333333333"
          - "555555555"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "155173137"
              - "510557730"
              - "753710370"
              - "330370515"
        - auxiliary:
            - [1]
          generators:
            - - "155173137"
              - "045002265"
              - "024067407"
              - "003043626"
    expect: "n == 38 && k == 8 && d == 24"
  # Z13, index 3, multiplier of order 3
  - name: "[39,9,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "1744261667547"
          - "1323716626324"
          - "1215524425643"
    expect: "n == 39 && k == 9 && d == 24"
  # Z13, index 3, Construction X
  - name: "[40,13,20]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "3246360364206"
          - "7473050076174"
          - "2613562150004"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0175053057135"
            - "6562141167065"
            - "5164215627773"
    expect: "n == 40 && k == 13 && d == 20"
  # Z21, index 2, multiplier of order 2, Construction X
  - name: "[43,11,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "022204516254344043616"
          - "061634044345261540222"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "200026734076166261434"
            - "243416266167043762000"
    expect: "n == 43 && k == 11 && d == 24"
  # Z15, index 3, multiplier of order 3
  - name: "[45,8,30]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "424161254613102"
          - "646121476215104"
          - "262141632417106"
    expect: "n == 45 && k == 8 && d == 30"
  # Z5, index 9, multiplier of order 3, Construction XX
  - name: "[47,11,27]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "47241"
          - "63461"
          - "25621"
          - "31053"
          - "51075"
          - "71037"
          - "76437"
          - "32653"
          - "54275"
        - - "20033"
          - "40055"
          - "60077"
          - "44002"
          - "66004"
          - "22006"
          - "15660"
          - "17220"
          - "13440"
        - - "33333"
          - "55555"
          - "77777"
          - "55555"
          - "77777"
          - "33333"
          - "11111"
          - "11111"
          - "11111"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "21427"
              - "41643"
              - "61265"
              - "57635"
              - "73257"
              - "35473"
              - "23162"
              - "45124"
              - "67146"
            - - "31122"
              - "51144"
              - "71166"
              - "33775"
              - "55337"
              - "77553"
              - "40335"
              - "60557"
              - "20773"
        - auxiliary:
            - [1]
          generators:
            - - "47241"
              - "63461"
              - "25621"
              - "31053"
              - "51075"
              - "71037"
              - "76437"
              - "32653"
              - "54275"
            - - "31122"
              - "51144"
              - "71166"
              - "33775"
              - "55337"
              - "77553"
              - "40335"
              - "60557"
              - "20773"
    expect: "n == 47 && k == 11 && d == 27"
  # Z5, index 10, multiplier of order 6
  - name: "[50,9,32]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "01001"
          - "30330"
          - "50550"
          - "70770"
          - "23377"
          - "43355"
          - "67755"
          - "27733"
          - "45533"
          - "65577"
        - - "00110"
          - "05775"
          - "07337"
          - "03553"
          - "04235"
          - "07546"
          - "02673"
          - "05324"
          - "06457"
          - "03762"
    expect: "n == 50 && k == 9 && d == 32"
  # Z13, index 4, multiplier of order 4
  - name: "[52,9,34]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "1611363363116"
          - "5000303303000"
          - "5023645546320"
          - "5432506605234"
    expect: "n == 52 && k == 9 && d == 34"
  # Z3 x Z9, index 2, multiplier of order 2
  - name: "[54,13,30]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "065326251433345570466226667"
          - "056676262466507354433215362"
    expect: "n == 54 && k == 13 && d == 30"
  # Z63, index 1, multiplier of order 6, Construction X
  - name: "[64,7,48]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [63]
      generators:
        - - "164041752226037721451031574631046343656062044424072371265066522"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "075150643337126630540120465720157252747173155535163260374177433"
    expect: "n == 64 && k == 7 && d == 48"
  # Z9, index 8, multiplier of order 6
  - name: "[72,10,48]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "175157033"
          - "133075157"
          - "347013341"
          - "556536011"
          - "727021715"
          - "314331074"
          - "511063565"
          - "751712072"
        - - "111111111"
          - "111111111"
          - "777777777"
          - "333333333"
          - "555555555"
          - "777777777"
          - "333333333"
          - "555555555"
    expect: "n == 72 && k == 10 && d == 48"
  # Z73, index 1, multiplier of order 3, Construction X
  - name: "[75,10,51]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [73]
      generators:
        - - "3021071002073157265152231235712103152035720603171556612205310536026232552"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "1203253220251375047370013017530321370217502421353774430027132714204010770"
    expect: "n == 75 && k == 10 && d == 51"
  # Z73, index 1, multiplier of order 3, Construction X
  - name: "[79,7,59]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [73]
      generators:
        - - "5163531510543604677102233270362653206530367373341003322657727077107236070"
      construction_x:
        auxiliary:
          - "100145"
          - "010132"
          - "001166"
        generators:
          - - "2470133543535203765305550724325216610150300206033412267755260126436760453"
    expect: "n == 79 && k == 7 && d == 59"
  # Z3 x Z3, index 9, multiplier of order 6, Construction X
  - name: "[82,8,59]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 3]
      generators:
        - - "244317371"
          - "466513531"
          - "622715751"
          - "207044607"
          - "430230066"
          - "605022405"
          - "270670044"
          - "403066203"
          - "650450022"
        - - "777777777"
          - "333333333"
          - "555555555"
          - "777777777"
          - "333333333"
          - "555555555"
          - "777777777"
          - "333333333"
          - "555555555"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "711642624"
            - "311264246"
            - "511426462"
            - "134377534"
            - "165765533"
            - "172755372"
            - "143543377"
            - "156533756"
            - "127327755"
    expect: "n == 82 && k == 8 && d == 59"
  # Z3 x Z9, index 3, multiplier of order 6, Construction X
  - name: "[83,12,53]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "022121301040752725004310112"
          - "044374114060510501006141347"
          - "066710563020161116002536701"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "077471604015202220051640417"
            - "033404613017260206071631440"
            - "055420660013251215031606402"
    expect: "n == 83 && k == 12 && d == 53"
  # Z7, index 12, multiplier of order 3, Construction XX
  - name: "[86,11,57]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "4642056"
          - "6264072"
          - "2426034"
          - "7125226"
          - "3147442"
          - "5163664"
          - "4564752"
          - "6726374"
          - "2342536"
          - "4267757"
          - "6423373"
          - "2645535"
        - - "3357151"
          - "5573171"
          - "7735131"
          - "3614643"
          - "5216265"
          - "7412427"
          - "6110760"
          - "2110320"
          - "4110540"
          - "3747004"
          - "5363006"
          - "7525002"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "4642056"
              - "6264072"
              - "2426034"
              - "1743440"
              - "1365660"
              - "1527220"
              - "0120316"
              - "0140512"
              - "0160714"
              - "5376646"
              - "7532262"
              - "3754424"
            - - "4420626"
              - "6640242"
              - "2260464"
              - "2705752"
              - "4307374"
              - "6503536"
              - "1667017"
              - "1223013"
              - "1445015"
              - "0474337"
              - "0636553"
              - "0252775"
        - auxiliary:
            - [1]
          generators:
            - - "4642056"
              - "6264072"
              - "2426034"
              - "7125226"
              - "3147442"
              - "5163664"
              - "4564752"
              - "6726374"
              - "2342536"
              - "4267757"
              - "6423373"
              - "2645535"
            - - "4420626"
              - "6640242"
              - "2260464"
              - "2705752"
              - "4307374"
              - "6503536"
              - "1667017"
              - "1223013"
              - "1445015"
              - "0474337"
              - "0636553"
              - "0252775"
    expect: "n == 86 && k == 11 && d == 57"
  # Z15, index 6, multiplier of order 3, Construction X
  - name: "[91,10,63]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "703141106434625"
          - "305161102656247"
          - "507121104272463"
          - "027316025673476"
          - "043512047235632"
          - "065714063457254"
        - - "222222222222222"
          - "444444444444444"
          - "666666666666666"
          - "333333333333333"
          - "555555555555555"
          - "777777777777777"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "074636671343152"
            - "036252231565174"
            - "052474451727136"
            - "205134207451654"
            - "407156403671276"
            - "603172605231432"
    expect: "n == 91 && k == 10 && d == 63"
  # Z31, index 3, multiplier of order 3
  - name: "[93,11,63]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [31]
      generators:
        - - "6215110466314064526423645145020"
          - "2417110622516026742645267167040"
          - "4613110244712042364267423123060"
    expect: "n == 93 && k == 11 && d == 63"
  # Z19, index 5, multiplier of order 3, Construction X
  - name: "[98,8,72]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "1633030660066030336"
          - "5377363353635676665"
          - "7200616246324303114"
          - "0655101651665656005"
          - "1444222462146141226"
        - - "1111111111111111111"
          - "4444444444444444444"
          - "2222222222222222222"
          - "2222222222222222222"
          - "1111111111111111111"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "0722121771177121227"
            - "2400414424142101112"
            - "2755343713671656441"
            - "1744010740774747114"
            - "7222444204720727440"
    expect: "n == 98 && k == 8 && d == 72"
  # Z21, index 5, multiplier of order 3
  - name: "[105,11,72]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "114231551151614657412"
          - "171713276611416154271"
          - "171436631412332211115"
          - "150773500120361137145"
          - "062520304136771140150"
    expect: "n == 105 && k == 11 && d == 72"
  # Z19, index 6, multiplier of order 3
  - name: "[114,7,88]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "5614475101161743256"
          - "5644551614316117720"
          - "5141124665760341571"
          - "1524430630770243272"
          - "1744070504362722323"
          - "1642024720253347730"
    expect: "n == 114 && k == 7 && d == 88"
  # Z117, index 1, multiplier of order 2, Construction X
  - name: "[118,7,92]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [117]
      generators:
        - - "442300441102115303124205322052457403453141571523421344704247175746115701574315721453340701073625141152646365174355564"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "660122663320337121306027100270675621671363753701603166526065357564337523756137503671162523251407363370464147356177746"
    expect: "n == 118 && k == 7 && d == 92"
  # Z11, index 11, multiplier of order 10, Construction X
  - name: "[123,11,87]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "31111111111"
          - "04335723527"
          - "02433532577"
          - "03224537375"
          - "03372327455"
          - "02373475253"
          - "07253275334"
          - "07752353342"
          - "05737354223"
          - "05547232733"
          - "03525743732"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "02222222222"
            - "73442054250"
            - "75344245200"
            - "74553240402"
            - "74405450322"
            - "75404302524"
            - "70524502443"
            - "70025424435"
            - "72040423554"
            - "72230545044"
            - "74252034045"
    expect: "n == 123 && k == 11 && d == 87"
