# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(9), above the table of 2026-10-12"
tasks:
  # The table has 7. Z5, index 4, multiplier of order 2, Construction X
  - name: "[21,12,8]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5]
      generators:
        - - "87333"
          - "81450"
          - "67383"
          - "25617"
        - - "67312"
          - "24380"
          - "05021"
          - "78670"
        - - "32016"
          - "63201"
          - "41514"
          - "88272"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "43222"
            - "62531"
            - "12707"
            - "14806"
          - - "45186"
            - "46815"
            - "57543"
            - "53457"
          - - "32016"
            - "63201"
            - "41514"
            - "88272"
    expect: "n == 21 && k == 12 && d == 8"
  # The table has 4, and a later public code gives 5. Z7, index 3, multiplier of order 3
  - name: "[21,16,5]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "0683617"
          - "0661873"
          - "0867631"
        - - "8385888"
          - "8838885"
          - "8888358"
        - - "2365368"
          - "2336685"
          - "2638356"
    expect: "n == 21 && k == 16 && d == 5"
  # The table has 6. Z7, index 3, Construction XX
  - name: "[23,15,7]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "2341064"
          - "5318276"
          - "6631830"
        - - "7448068"
          - "5835387"
          - "3413336"
        - - "5555555"
          - "1111111"
          - "0000000"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "7206850"
              - "0183654"
              - "5526428"
            - - "8556176"
              - "0310135"
              - "1281114"
        - auxiliary:
            - [1]
          generators:
            - - "2341064"
              - "5318276"
              - "6631830"
            - - "8556176"
              - "0310135"
              - "1281114"
    expect: "n == 23 && k == 15 && d == 7"
  # The table has 22. Z8 twisted by 2, index 4, multiplier of order 2
  - name: "[32,6,23]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [8]
      twist: [2]
      generators:
        - - "24110235"
          - "31471786"
          - "67332173"
          - "20218567"
    expect: "n == 32 && k == 6 && d == 23"
  # The table has 12. Z17, index 2, multiplier of order 2
  - name: "[34,17,13]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [17]
      generators:
        - - "08012841124154650"
          - "04012481128168560"
    expect: "n == 34 && k == 17 && d == 13"
  # The table has 23. Z7, index 5, multiplier of order 3
  - name: "[35,7,24]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "8884844"
          - "3117177"
          - "3071357"
          - "3305771"
          - "3737015"
    expect: "n == 35 && k == 7 && d == 24"
  # The table has 14. Z19, index 2, multiplier of order 3
  - name: "[38,18,15]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "0077202082008070008"
          - "0655404664066050006"
    expect: "n == 38 && k == 18 && d == 15"
  # The table has 12. Z13, index 3, multiplier of order 3, Construction X
  - name: "[40,22,13]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "2704785083647"
          - "2387650404787"
          - "2453708847706"
        - - "7240782675036"
          - "7582024360677"
          - "7025648732760"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "7380341842503"
            - "7243518080343"
            - "7012384403385"
          - - "7240782675036"
            - "7582024360677"
            - "7025648732760"
    expect: "n == 40 && k == 22 && d == 13"
  # The table has 9. Z13, index 3, multiplier of order 6, Construction X
  - name: "[40,26,10]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "2242244442242"
          - "1818211008202"
          - "1202800112818"
        - - "0373377773373"
          - "4555755555757"
          - "8262666662666"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0050055550050"
            - "4242544332535"
            - "8676377886383"
          - - "0373377773373"
            - "0111311111313"
            - "0313111113111"
    expect: "n == 40 && k == 26 && d == 10"
  # The table has 29, and a later public code gives 30. Z7, index 6, multiplier of order 6
  - name: "[42,7,30]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "8514010"
          - "4061108"
          - "8100541"
          - "4618010"
          - "8051104"
          - "4100681"
    expect: "n == 42 && k == 7 && d == 30"
  # The table has 26. Z7, index 6, multiplier of order 6
  - name: "[42,9,27]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "1048461"
          - "5636136"
          - "1406418"
          - "5163366"
          - "1441086"
          - "5316663"
        - - "4488327"
          - "4184658"
          - "4342878"
          - "4615884"
          - "4837482"
          - "4868145"
    expect: "n == 42 && k == 9 && d == 27"
  # The table has 10. Z14 twisted by w, index 3
  - name: "[42,26,11]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "56317622028510"
          - "07846075873656"
          - "46032475083014"
        - - "61254300031001"
          - "48510184182087"
          - "80035042856105"
    expect: "n == 42 && k == 26 && d == 11"
  # The table has 30, and a later public code gives 31. Z7, index 6, multiplier of order 6, then added columns
  - name: "[44,7,31]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "8514010"
          - "4061108"
          - "8100541"
          - "4618010"
          - "8051104"
          - "4100681"
      add_columns:
        - "8357487"
        - "2304150"
    expect: "n == 44 && k == 7 && d == 31"
  # The table has 25. Z22, index 2, multiplier of order 2
  - name: "[44,11,26]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [22]
      generators:
        - - "6641185073525240181126"
          - "6830165183525231161008"
    expect: "n == 44 && k == 11 && d == 26"
  # The table has 10. Z11, index 4, multiplier of order 2
  - name: "[44,28,11]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "12363724752"
          - "12757328362"
          - "07386503181"
          - "03745607141"
        - - "38010085157"
          - "47212275158"
          - "27641052564"
          - "84526718152"
        - - "33474172135"
          - "11050756712"
          - "20826420514"
          - "68463068270"
    expect: "n == 44 && k == 28 && d == 11"
  # The table has 31. Z11, index 4, Construction X
  - name: "[45,7,32]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "32506241228"
          - "28813400061"
          - "74576401355"
          - "03125813166"
        - - "44444444444"
          - "77777777777"
          - "33333333333"
          - "55555555555"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "08263817885"
            - "30057844415"
            - "06702653877"
            - "58347138322"
    expect: "n == 45 && k == 7 && d == 32"
  # The table has 32. Z11, index 4, multiplier of order 2, Construction XX
  - name: "[46,7,33]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "16703706347"
          - "27605607546"
          - "80724763636"
          - "80614675757"
        - - "11111111111"
          - "22222222222"
          - "88888888888"
          - "88888888888"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "40136130671"
              - "40257250762"
              - "56481430303"
              - "37482450505"
        - auxiliary:
            - [1]
          generators:
            - - "16703706347"
              - "27605607546"
              - "80724763636"
              - "80614675757"
    expect: "n == 46 && k == 7 && d == 33"
  # The table has 8. Z23, index 2, multiplier of order 2
  - name: "[46,33,9]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "84784667544014646405873"
          - "48348553688018585806437"
        - - "66060620481183348237372"
          - "55050520841147784273732"
    expect: "n == 46 && k == 33 && d == 9"
  # The table has 8. Z23, index 2, multiplier of order 2, Construction X
  - name: "[47,34,9]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "70338278654643272737140"
          - "33807458446637310682216"
        - - "05238415044340746635847"
          - "03158423044540647753846"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "46005845321310848404716"
            - "11375203224415187436684"
          - - "05238415044340746635847"
            - "03158423044540647753846"
    expect: "n == 47 && k == 34 && d == 9"
  # The table has 30. Z7, index 7, multiplier of order 6
  - name: "[49,10,31]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "4008088"
          - "8763161"
          - "3465004"
          - "8176613"
          - "3040645"
          - "8611736"
          - "3604450"
        - - "0000000"
          - "6111573"
          - "5311761"
          - "6517131"
          - "5736111"
          - "6153117"
          - "5171316"
    expect: "n == 49 && k == 10 && d == 31"
  # The table has 34. Z10 twisted by w, index 5, multiplier of order 4
  - name: "[50,8,35]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [10]
      twist: [3]
      generators:
        - - "0377803623"
          - "5458668750"
          - "6718516074"
          - "5083731114"
          - "6440424137"
    expect: "n == 50 && k == 8 && d == 35"
  # The table has 31. Z7, index 7, multiplier of order 6, Construction X
  - name: "[50,10,32]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "4880800"
          - "8644802"
          - "8406380"
          - "8860424"
          - "8348006"
          - "8482640"
          - "8030468"
        - - "0665655"
          - "6218466"
          - "5542581"
          - "6426168"
          - "5558412"
          - "6146286"
          - "5451528"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0448488"
            - "0188043"
            - "0841704"
            - "0014838"
            - "0780441"
            - "0803184"
            - "0474810"
          - - "0665655"
            - "6218466"
            - "5542581"
            - "6426168"
            - "5558412"
            - "6146286"
            - "5451528"
    expect: "n == 50 && k == 10 && d == 32"
  # The table has 14. Z5 x Z5, index 2
  - name: "[50,27,15]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5, 5]
      generators:
        - - "6538550357477033670733873"
          - "7037781451544314013576067"
        - - "1170388440052267238446158"
          - "5665252566665252566565256"
    expect: "n == 50 && k == 27 && d == 15"
  # The table has 37. Z13, index 4, multiplier of order 2
  - name: "[52,7,38]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "4775156204337"
          - "4663237104556"
          - "8553422762443"
          - "8335411671445"
    expect: "n == 52 && k == 7 && d == 38"
  # The table has 14. Only qacas has proved it. Z26, index 2, multiplier of order 2
  - name: "[52,29,15]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [26]
      generators:
        - - "22726408813835617366336618"
          - "41747658517400133523461278"
        - - "11122012100101112201210010"
          - "11122012100101112201210010"
    expect: "n == 52 && k == 29 && d == 15"
  # The table has 36. Z13, index 4, multiplier of order 2, Construction X
  - name: "[53,8,37]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "5681242354447"
          - "6541282768883"
          - "4805552057734"
          - "8406662063378"
        - - "5555555555555"
          - "6666666666666"
          - "6666666666666"
          - "5555555555555"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3762050435558"
            - "7352060876664"
            - "6157774570086"
            - "5163338630045"
    expect: "n == 53 && k == 8 && d == 37"
  # The table has 35. Z11, index 5, multiplier of order 5
  - name: "[55,10,36]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "12635166618"
          - "15621166836"
          - "11851366626"
          - "11613286656"
          - "13612568616"
    expect: "n == 55 && k == 10 && d == 36"
  # The table has 35. Z11, index 5, multiplier of order 5, Construction X
  - name: "[57,11,36]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "13800436265"
          - "10234683506"
          - "14506028633"
          - "16640352308"
          - "10363065842"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "38155682427"
            - "35486218752"
            - "36752541288"
            - "32265874851"
            - "35828527164"
    expect: "n == 57 && k == 11 && d == 36"
  # The table has 51. Z37, index 2, Construction X
  - name: "[75,10,52]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [37]
      generators:
        - - "6863165122552461385878468051407486757"
          - "3715011641371683436523084444088387332"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0206408455885704628212702384731720181"
            - "7256455185725107871637408888400702773"
    expect: "n == 75 && k == 10 && d == 52"
  # The table has 58. Z28, index 3, multiplier of order 3
  - name: "[84,10,59]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [28]
      generators:
        - - "0205446146687775010408157721"
          - "0714076142250178440178057665"
          - "0601412107657475471578080264"
    expect: "n == 84 && k == 10 && d == 59"
  # The table has 71. Z10 twisted by w, index 9, multiplier of order 4
  - name: "[90,6,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [10]
      twist: [3]
      generators:
        - - "1536107545"
          - "3125007507"
          - "7501002746"
          - "3706100361"
          - "7633300405"
          - "5756421725"
          - "6753866535"
          - "5573616517"
          - "6516433717"
    expect: "n == 90 && k == 6 && d == 72"
  # The table has 72. Z13, index 7, multiplier of order 6
  - name: "[91,6,73]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "5180147212158"
          - "6281134620411"
          - "5072884151121"
          - "6140183212164"
          - "5241178520811"
          - "6032448161121"
          - "0212211002202"
    expect: "n == 91 && k == 6 && d == 73"
  # The table has 5. Z91, index 1, multiplier of order 3
  - name: "[91,82,6]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [91]
      generators:
        - - "6101434751253131230477266611838416634321633613715574124652213137815252805732151341248376872"
    expect: "n == 91 && k == 82 && d == 6"
  # The table has 63. Z23, index 4, multiplier of order 2
  - name: "[92,11,64]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "80582448668406012466521"
          - "80381448778407021477312"
          - "66081733448448348827400"
          - "77082655448448548816400"
    expect: "n == 92 && k == 11 && d == 64"
  # The table has 60, and a later public code gives 61. Z91, index 1, multiplier of order 2, Construction X
  - name: "[92,13,61]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [91]
      generators:
        - - "0471860088275604144101303868017830402247682257677036303101158422850212100430705521312037224"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1582671166083715255212414676128641510058760038788147414212236500631020211541813302420148005"
    expect: "n == 92 && k == 13 && d == 61"
  # The table has 63. Z13, index 7, multiplier of order 2, Construction XX
  - name: "[93,11,64]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "2000110002121"
          - "1547556768257"
          - "1683665354263"
          - "3687873377827"
          - "7543437733423"
          - "2462447746027"
          - "2852883385023"
        - - "4444444444444"
          - "5555555555555"
          - "3333333333333"
          - "1111111111111"
          - "2222222222222"
          - "8888888888888"
          - "8888888888888"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "5333443335454"
              - "7214223435824"
              - "0875884543185"
              - "3687873377827"
              - "8354548844504"
              - "0570558857108"
              - "4174118817548"
        - auxiliary:
            - [1]
          generators:
            - - "2000110002121"
              - "1547556768257"
              - "1683665354263"
              - "3687873377827"
              - "7543437733423"
              - "2462447746027"
              - "2852883385023"
    expect: "n == 93 && k == 11 && d == 64"
  # The table has 62. Z23, index 4, multiplier of order 2, Construction X
  - name: "[93,12,63]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "10257811321246741673443"
          - "20136822512147642765445"
          - "51045586188124073413283"
          - "32043387288214065425185"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "87605388168624528451221"
            - "86703588278714318432112"
            - "40234478077013265305175"
            - "40154468066025173503263"
    expect: "n == 93 && k == 12 && d == 63"
  # The table has 64. Z23, index 4, multiplier of order 2, then added columns
  - name: "[94,11,65]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "80582448668406012466521"
          - "80381448778407021477312"
          - "66081733448448348827400"
          - "77082655448448548816400"
      add_columns:
        - "64372776831"
        - "85367687270"
    expect: "n == 94 && k == 11 && d == 65"
  # The table has 61. Z23, index 4, multiplier of order 2, Construction XX
  - name: "[94,13,62]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "26388618025288858463848"
          - "14633403218133383746373"
          - "50108000223304753556566"
          - "14548444332240712116166"
        - - "22222222222222222222222"
          - "22222222222222222222222"
          - "77777777777777777777777"
          - "33333333333333333333333"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "26388618025288858463848"
              - "25744514026244464857484"
              - "42027222115523645448488"
              - "82023222116627586884844"
        - auxiliary:
            - [1]
          generators:
            - - "26388618025288858463848"
              - "14633403218133383746373"
              - "50108000223304753556566"
              - "14548444332240712116166"
    expect: "n == 94 && k == 13 && d == 62"
  # The table has 68. Z19, index 5, multiplier of order 3, Construction X
  - name: "[96,10,69]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "6744757707570545550"
          - "7700373743674606774"
          - "8224212238648541608"
          - "8444208282128625163"
          - "8242862482523146018"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0177181131813878883"
            - "0055808068206252006"
            - "1446434481261763251"
            - "1666451414341247328"
            - "1464124614748362531"
    expect: "n == 96 && k == 10 && d == 69"
  # The table has 78. Z14 twisted by w, index 7, multiplier of order 6
  - name: "[98,6,79]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "84553877355113"
          - "85831365745281"
          - "87125167456514"
          - "88573475375216"
          - "87861667785182"
          - "85115265476718"
          - "00805040302060"
    expect: "n == 98 && k == 6 && d == 79"
  # The table has 69. Z14, index 7, multiplier of order 3
  - name: "[98,10,70]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "47707078777770"
          - "58853824387173"
          - "51388374387825"
          - "58333574812878"
          - "56317422166311"
          - "53143162761621"
          - "56711112332664"
    expect: "n == 98 && k == 10 && d == 70"
  # The table has 66. Z14 twisted by w, index 7, multiplier of order 6
  - name: "[98,12,67]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "02437420618358"
          - "05417785826257"
          - "06326627655854"
          - "05747575678636"
          - "03424867538153"
          - "01482325671285"
          - "07267627268413"
    expect: "n == 98 && k == 12 && d == 67"
  # The table has 62. Z14 twisted by w, index 7, multiplier of order 2
  - name: "[98,14,63]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "70501050107020"
          - "70316525712284"
          - "71323447661180"
          - "21621146185546"
          - "27652153787244"
          - "85588311851372"
          - "84836362353823"
    expect: "n == 98 && k == 14 && d == 63"
  # The table has 80. Z5 x Z10 twisted by 1,w, index 2
  - name: "[100,6,81]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5, 10]
      twist: [1, 3]
      generators:
        - - "27572417565802144686450057308680376731376835172427"
          - "63688880502378121705158026857002520167844041165885"
    expect: "n == 100 && k == 6 && d == 81"
  # The table has 77. Z14, index 7, multiplier of order 3, Construction X
  - name: "[100,7,78]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "28212151285851"
          - "24506834802207"
          - "22885724640030"
          - "20678004523428"
          - "35216011030251"
          - "32002101655311"
          - "33610151221500"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "07000030073730"
            - "03327743620116"
            - "01673603731242"
            - "02766213314307"
            - "17634583787403"
            - "14756373470883"
            - "18437303648775"
    expect: "n == 100 && k == 7 && d == 78"
  # The table has 71. Z2 x Z10 twisted by 1,w, index 5, multiplier of order 4
  - name: "[100,10,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [2, 10]
      twist: [1, 3]
      generators:
        - - "20875543440066271187"
          - "17385410741307202150"
          - "13804574843268500410"
          - "17507540012686401738"
          - "13100360476136627180"
    expect: "n == 100 && k == 10 && d == 72"
  # The table has 67. Z5 x Z10 twisted by 1,w, index 2
  - name: "[100,12,68]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5, 10]
      twist: [1, 3]
      generators:
        - - "20307382206827138688426481867256022862533405031155"
          - "37065105182846422101350677803320157884884405261320"
    expect: "n == 100 && k == 12 && d == 68"
  # The table has 64. Z5 x Z10 twisted by 1,w, index 2
  - name: "[100,14,65]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5, 10]
      twist: [1, 3]
      generators:
        - - "08287241152816161462746831470427665805002832261845"
          - "65158168248386430073532770381681151843772833658183"
    expect: "n == 100 && k == 14 && d == 65"
  # The table has 72. Z34 twisted by w, index 3
  - name: "[102,10,73]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [34]
      twist: [3]
      generators:
        - - "1582717053852681813777438307267300"
          - "0375233378603163253611312666131667"
          - "7455021117547327620060026203864851"
    expect: "n == 102 && k == 10 && d == 73"
  # The table has 81. Z13, index 8, multiplier of order 6
  - name: "[104,7,82]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "8707200117212"
          - "8747344557353"
          - "1736724740636"
          - "7680254402250"
          - "1640632437776"
          - "7042085056242"
          - "1027643376647"
          - "7256248540002"
    expect: "n == 104 && k == 7 && d == 82"
  # The table has 77. Z13, index 8, multiplier of order 6
  - name: "[104,9,78]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "0777377117313"
          - "0333733113717"
          - "7842131823615"
          - "3774518142621"
          - "7213543218186"
          - "3482171427516"
          - "7338614182521"
          - "3217687214145"
    expect: "n == 104 && k == 9 && d == 78"
  # The table has 74. Z13, index 8, multiplier of order 6
  - name: "[104,10,75]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "2727522447545"
          - "1515811775878"
          - "1571370111455"
          - "0058725800806"
          - "1101577155314"
          - "0850652000788"
          - "1175407511513"
          - "0020855088607"
    expect: "n == 104 && k == 10 && d == 75"
  # The table has 69. Z26, index 4, multiplier of order 3
  - name: "[104,13,70]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [26]
      generators:
        - - "87070300170004737403107414"
          - "12032661772673508325241103"
          - "17222506237423165160018373"
          - "13677024022123851306765321"
    expect: "n == 104 && k == 13 && d == 70"
  # The table has 77. Z35, index 3, multiplier of order 3
  - name: "[105,9,78]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [35]
      generators:
        - - "76602158800003871837672431641528852"
          - "71835068426685820483176327801015207"
          - "70250688351140816042078872581276633"
    expect: "n == 105 && k == 9 && d == 78"
  # The table has 71, and a later public code gives 72. Z35, index 3, multiplier of order 3
  - name: "[105,12,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [35]
      generators:
        - - "62665132280561374771207801581678621"
          - "64616052852272375820106717861813761"
          - "65728282761486312681006217371575610"
    expect: "n == 105 && k == 12 && d == 72"
  # The table has 82. Z13, index 8, multiplier of order 6, then added columns
  - name: "[106,7,83]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "8707200117212"
          - "8747344557353"
          - "1736724740636"
          - "7680254402250"
          - "1640632437776"
          - "7042085056242"
          - "1027643376647"
          - "7256248540002"
      add_columns:
        - "4351506"
        - "5556210"
    expect: "n == 106 && k == 7 && d == 83"
  # The table has 71, and a later public code gives 73. Z35, index 3, Construction X
  - name: "[106,12,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [35]
      generators:
        - - "66248675057343565243210247777660521"
          - "17710188870340258302274143531438886"
          - "52334548384118508727640813407642123"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "44623450705121040621687625555447068"
            - "85587833357127603176652821018213334"
            - "63778680708550640232184057842183537"
    expect: "n == 106 && k == 12 && d == 72"
  # The table has 70. Z35, index 3, multiplier of order 3, Construction X
  - name: "[106,13,71]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [35]
      generators:
        - - "75052324214077773376758282214807761"
          - "73778424227536700128350717774122856"
          - "70861774783315725721457260234272078"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "18385657547311116610182525547231104"
            - "16112757551860133452683141117455280"
            - "13204117126648158154781503567515312"
    expect: "n == 106 && k == 13 && d == 71"
  # The table has 83. Z13, index 8, multiplier of order 6, then added columns
  - name: "[107,7,84]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "8707200117212"
          - "8747344557353"
          - "1736724740636"
          - "7680254402250"
          - "1640632437776"
          - "7042085056242"
          - "1027643376647"
          - "7256248540002"
      add_columns:
        - "3682668"
        - "7175653"
        - "8412228"
    expect: "n == 107 && k == 7 && d == 84"
  # The table has 81. Z35, index 3, multiplier of order 3, Construction X
  - name: "[107,8,82]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [35]
      generators:
        - - "56465100522161866472000751452457126"
          - "56114240750642851555104766762210062"
          - "51022070741656816676201525042564415"
      add_columns:
        - "80772264"
        - "27121418"
    expect: "n == 107 && k == 8 && d == 82"
  # The table has 71. Z26, index 4, multiplier of order 3, then added columns
  - name: "[107,13,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [26]
      generators:
        - - "87070300170004737403107414"
          - "12032661772673508325241103"
          - "17222506237423165160018373"
          - "13677024022123851306765321"
      add_columns:
        - "0100001011022"
        - "0713882125253"
        - "2486885217140"
    expect: "n == 107 && k == 13 && d == 72"
  # The table has 80. Z22, index 5, multiplier of order 5
  - name: "[110,10,81]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [22]
      generators:
        - - "5767225702067018486202"
          - "5807426807662272005217"
          - "5208070067564222126778"
          - "5262170258660747720820"
          - "5752786262061807270042"
    expect: "n == 110 && k == 10 && d == 81"
  # The table has 78. Z11, index 10, multiplier of order 10
  - name: "[110,11,79]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "22350053155"
          - "10210353335"
          - "20505513325"
          - "13503132305"
          - "25552035301"
          - "11530035233"
          - "20120535553"
          - "10303325513"
          - "25305251503"
          - "13331053502"
    expect: "n == 110 && k == 11 && d == 79"
  # The table has 73. Z22, index 5
  - name: "[110,13,74]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [22]
      generators:
        - - "7817654471870477257401"
          - "0056156423736736321836"
          - "5103880405146332336601"
          - "4205656647237758250361"
          - "8247041327186205824757"
        - - "5555555555555555555555"
          - "6666666666666666666666"
          - "1111111111111111111111"
          - "3333333333333333333333"
          - "0000000000000000000000"
    expect: "n == 110 && k == 13 && d == 74"
  # The table has 78. Z22, index 5, multiplier of order 5, Construction X
  - name: "[111,11,79]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [22]
      generators:
        - - "4101388680271685858676"
          - "4581800521873618768686"
          - "4825718681878630860615"
          - "4088812685077681168536"
          - "4180158608878571362686"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1767055356847352525343"
            - "1257566287540375435353"
            - "1582475357545306536372"
            - "1655578352644357735203"
            - "1756725365545247038353"
    expect: "n == 111 && k == 11 && d == 79"
  # The table has 85. Z14 twisted by w, index 8, multiplier of order 4
  - name: "[112,8,86]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "42167877587280"
          - "64401508626668"
          - "41137475547180"
          - "68401704616364"
          - "56552458373411"
          - "67347431646005"
          - "53572854353812"
          - "65387832686007"
    expect: "n == 112 && k == 8 && d == 86"
  # The table has 81. Z37, index 3, multiplier of order 9, Construction X
  - name: "[112,10,82]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [37]
      generators:
        - - "4602233332652360227307237765762673325"
          - "4275532623273307336372326227205066637"
          - "4367723236326276630265330532577702232"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0587722227517258773283723351357532271"
            - "0731127572732283225237275773781855523"
            - "0253372725275735528751228127133387727"
    expect: "n == 112 && k == 10 && d == 82"
  # The table has 79. Z22, index 5, multiplier of order 5, Construction X
  - name: "[112,11,80]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [22]
      generators:
        - - "4547450380008803716764"
          - "4385704107604785680403"
          - "4503678865007440074381"
          - "4065050703406377848148"
          - "4700836445800165430877"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "6065605117571351082522"
            - "6110076855276510235251"
            - "6051251320570267556118"
            - "6720505551672105121863"
            - "6557112260175820615305"
    expect: "n == 112 && k == 11 && d == 80"
  # The table has 77. Z14 twisted by w, index 8, multiplier of order 4
  - name: "[112,12,78]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      twist: [3]
      generators:
        - - "12302231758260"
          - "15301766311670"
          - "11302132778160"
          - "17301563321370"
          - "50068446824063"
          - "60018612452074"
          - "50038843814066"
          - "60028311472078"
    expect: "n == 112 && k == 12 && d == 78"
  # The table has 75. Z14, index 8, multiplier of order 2
  - name: "[112,13,76]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "76386603834738"
          - "35745507478374"
          - "81850374655566"
          - "41460738566655"
          - "73518517228761"
          - "37614613224351"
          - "36086075726277"
          - "75045036325233"
    expect: "n == 112 && k == 13 && d == 76"
  # The table has 88. Z28, index 4, multiplier of order 3, Construction X
  - name: "[113,7,89]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [28]
      generators:
        - - "7372628363853255627236753382"
          - "6017858842302038506154072772"
          - "6701503880775030451224682287"
          - "6262407857882537800724105031"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0658253026328502255880528638"
            - "4631321228836682062401516405"
            - "4454068236010683223561226811"
            - "4825260204126281365161330684"
    expect: "n == 113 && k == 7 && d == 89"
  # The table has 82. Z37, index 3, multiplier of order 3, Construction X
  - name: "[113,10,83]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [37]
      generators:
        - - "1206417628684726211057360247236412246"
          - "1464602264272145840702171766226316238"
          - "1656676272468030431162421228744202617"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "7863174385351483877624036814803178813"
            - "7131368831848712516468747433883073805"
            - "7323343848135606107738187885411868374"
    expect: "n == 113 && k == 10 && d == 83"
  # The table has 85. Z19, index 6, multiplier of order 6
  - name: "[114,9,86]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "6647116325705325663"
          - "5615336257570156827"
          - "6072665651533743162"
          - "5755627603627511385"
          - "6324561036362577615"
          - "5251783776165655230"
    expect: "n == 114 && k == 9 && d == 86"
  # The table has 83. Z19, index 6, multiplier of order 6
  - name: "[114,10,84]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "3718510711756102244"
          - "3805762070154420017"
          - "3580041765274711121"
          - "3552210847007104607"
          - "3701125540171287416"
          - "3020007572487051164"
    expect: "n == 114 && k == 10 && d == 84"
  # The table has 83. Z19, index 6, multiplier of order 3, Construction X
  - name: "[115,10,84]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "0500434370406402222"
          - "0000420564232404327"
          - "0300024024457204236"
          - "5160652712641503761"
          - "5400262116371665571"
          - "5706276412511306651"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3833767613730735555"
            - "3333753807565737651"
            - "3633357357781537560"
            - "6514163253185647215"
            - "6844313551725116625"
            - "6241321853655741165"
    expect: "n == 115 && k == 10 && d == 84"
  # The table has 79. Z23, index 5
  - name: "[115,12,80]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [23]
      generators:
        - - "86166301765721088828183"
          - "12286412040044366865352"
          - "74781648485516125232337"
          - "42186737160818657507848"
          - "48358567406181782088407"
    expect: "n == 115 && k == 12 && d == 80"
  # The table has 84. Z19, index 6, multiplier of order 6, then added columns
  - name: "[116,10,85]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "3718510711756102244"
          - "3805762070154420017"
          - "3580041765274711121"
          - "3552210847007104607"
          - "3701125540171287416"
          - "3020007572487051164"
      add_columns:
        - "5103572412"
        - "4671743230"
    expect: "n == 116 && k == 10 && d == 85"
  # The table has 92. Z13, index 9, multiplier of order 6
  - name: "[117,7,93]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "8787788667767"
          - "3585788665767"
          - "5424122004101"
          - "6670618011382"
          - "1661302088761"
          - "6081271186603"
          - "1128160866307"
          - "6116387800216"
          - "1806726601183"
    expect: "n == 117 && k == 7 && d == 93"
  # The table has 87. Z13, index 9, multiplier of order 6
  - name: "[117,9,88]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "0121222111212"
          - "0747044447040"
          - "0383088883080"
          - "0773376732822"
          - "0233453237277"
          - "0362277327378"
          - "0337735372422"
          - "0277867273233"
          - "0752233723734"
    expect: "n == 117 && k == 9 && d == 88"
  # The table has 81. Z13, index 9, multiplier of order 3
  - name: "[117,12,82]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "3285251588388"
          - "3852318855882"
          - "3518885882253"
          - "1862372653557"
          - "1378526562753"
          - "1223767558365"
          - "6317737246515"
          - "6633571127547"
          - "6776513413725"
    expect: "n == 117 && k == 12 && d == 82"
  # The table has 97. Z40 twisted by 2, index 3
  - name: "[120,6,98]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [40]
      twist: [2]
      generators:
        - - "7263671822582110362131537424424587883423"
          - "7276746823575340387700518548575361420676"
          - "8218135151425731076635873331283607070782"
    expect: "n == 120 && k == 6 && d == 98"
  # The table has 86. Z41, index 3, multiplier of order 8
  - name: "[123,12,87]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [41]
      generators:
        - - "20708838000043044078448704403400008388070"
          - "56411178868347141348118431417438688711146"
          - "61358881717418514431441344158147171888531"
    expect: "n == 123 && k == 12 && d == 87"
  # The table has 92. Z14, index 9, multiplier of order 3
  - name: "[126,10,93]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "18335240704434"
          - "14723440583043"
          - "10547330344842"
          - "58554733518600"
          - "56575083480135"
          - "51405503563887"
          - "80148334044351"
          - "83031144805434"
          - "84810454133043"
    expect: "n == 126 && k == 10 && d == 93"
  # The table has 88. Z14, index 9, multiplier of order 3
  - name: "[126,12,89]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "13584786005841"
          - "18075156434088"
          - "10410846588357"
          - "33285544227342"
          - "33252274534248"
          - "32522844234375"
          - "76078272284082"
          - "70220242868877"
          - "78822782007642"
    expect: "n == 126 && k == 12 && d == 89"
  # The table has 90. Z4 x Z4 twisted by w,w, index 8, multiplier of order 8
  - name: "[128,12,91]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [4, 4]
      twist: [3, 3]
      generators:
        - - "7688872312864403"
          - "1824160718111635"
          - "8760803145110241"
          - "7385288863004723"
          - "7384471311838403"
          - "1428260714122665"
          - "8560406147120281"
          - "7687184866008713"
    expect: "n == 128 && k == 12 && d == 91"
  # The table has 88. Z16, index 8, Construction X
  - name: "[129,13,89]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [16]
      generators:
        - - "3300011636347250"
          - "6748633470060648"
          - "7123618406416362"
          - "8077274164004168"
          - "0502151436086558"
          - "4603027014055063"
          - "8774288016836074"
          - "2767645184712507"
      add_columns:
        - "2401504084110"
    expect: "n == 129 && k == 13 && d == 89"
  # The table has 95. Z13, index 10, multiplier of order 3
  - name: "[130,10,96]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "4222622772676"
          - "1584852567177"
          - "1755128754768"
          - "1427785675851"
          - "8377843366420"
          - "8643437237068"
          - "8736074623834"
          - "5673263081564"
          - "5166537603482"
          - "5331476866205"
    expect: "n == 130 && k == 10 && d == 96"
  # The table has 89. Z26, index 5, multiplier of order 3
  - name: "[130,13,90]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [26]
      generators:
        - - "34142012042223404110024101"
          - "10206122406261818021428040"
          - "12637554510052160663073022"
          - "11620360035772351056240256"
          - "13515667227402033265501600"
    expect: "n == 130 && k == 13 && d == 90"
