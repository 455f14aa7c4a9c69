# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(9), ties with the table of 2026-10-12"
tasks:
  # Z29, index 1, multiplier of order 7, Construction X
  - name: "[30,15,12]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [29]
      generators:
        - - "75118885585158155151518555558"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "64007774474047044040407444447"
    expect: "n == 30 && k == 15 && d == 12"
  # Z10, index 3, Construction X
  - name: "[31,15,12]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [10]
      generators:
        - - "4876821721"
          - "1112500622"
          - "2626171448"
        - - "3130633412"
          - "5756032211"
          - "7021031628"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "2354368568"
            - "4445833055"
            - "0707282556"
          - - "1817411286"
            - "0504716688"
            - "4687607385"
    expect: "n == 31 && k == 15 && d == 12"
  # Z31, index 1, multiplier of order 10, Construction X
  - name: "[32,16,12]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [31]
      generators:
        - - "1773703770003073730700033703733"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "2884814881114184841811144814844"
    expect: "n == 32 && k == 16 && d == 12"
  # Z11, index 3, Construction X
  - name: "[34,11,18]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "83167674300"
          - "30633320581"
          - "57820650348"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "26401017633"
            - "41744401362"
            - "57820650348"
    expect: "n == 34 && k == 11 && d == 18"
  # Z5, index 7, multiplier of order 4
  - name: "[35,8,22]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5]
      generators:
        - - "48888"
          - "22002"
          - "20220"
          - "44835"
          - "43458"
          - "45384"
          - "48543"
        - - "00000"
          - "56886"
          - "58668"
          - "53781"
          - "58317"
          - "51873"
          - "57138"
    expect: "n == 35 && k == 8 && d == 22"
  # Z7, index 5, Construction X
  - name: "[36,7,24]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "5035480"
          - "5634217"
          - "5455156"
          - "2502240"
          - "7017687"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "4254372"
            - "1520763"
            - "1011615"
            - "5835573"
            - "4674354"
    expect: "n == 36 && k == 7 && d == 24"
  # Z13, index 3, multiplier of order 3
  - name: "[39,7,27]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "5346378124233"
          - "5473284316323"
          - "5684347233312"
    expect: "n == 39 && k == 7 && d == 27"
  # Z10, index 4, multiplier of order 4
  - name: "[40,7,28]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [10]
      generators:
        - - "4352625183"
          - "5152752363"
          - "4381526253"
          - "5363257251"
    expect: "n == 40 && k == 7 && d == 28"
  # Z41, index 1, multiplier of order 4
  - name: "[41,13,21]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [41]
      generators:
        - - "08456642383374576342662436754733832466548"
    expect: "n == 41 && k == 13 && d == 21"
  # Z14, index 3, Construction X
  - name: "[43,8,28]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [14]
      generators:
        - - "61205401345102"
          - "64080841500885"
          - "41610605540646"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "15346845786543"
            - "31656517266552"
            - "74043038873070"
    expect: "n == 43 && k == 8 && d == 28"
  # Z5, index 9, multiplier of order 4
  - name: "[45,8,30]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [5]
      generators:
        - - "00000"
          - "84237"
          - "83472"
          - "87324"
          - "82743"
          - "40245"
          - "44052"
          - "45420"
          - "42504"
        - - "36666"
          - "45042"
          - "44520"
          - "42405"
          - "40254"
          - "52551"
          - "55215"
          - "51552"
          - "55125"
    expect: "n == 45 && k == 8 && d == 30"
  # Z11, index 4, multiplier of order 2, Construction X
  - name: "[47,7,33]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "82565608366"
          - "31848423644"
          - "83315264585"
          - "58827036757"
        - - "33333333333"
          - "55555555555"
          - "44444444444"
          - "44444444444"
      add_columns:
        - "6078457"
        - "6064814"
        - "3040032"
    expect: "n == 47 && k == 7 && d == 33"
  # Z7, index 7, multiplier of order 6, Construction X
  - name: "[50,7,36]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "8666666"
          - "6612178"
          - "6726811"
          - "6167182"
          - "6871216"
          - "6118627"
          - "6281761"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0111111"
            - "2234301"
            - "2042133"
            - "2320314"
            - "2103432"
            - "2331240"
            - "2413023"
    expect: "n == 50 && k == 7 && d == 36"
  # Z13, index 4, multiplier of order 3
  - name: "[52,10,33]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "3030033770070"
          - "2753274241480"
          - "2177445823042"
          - "2341057487224"
    expect: "n == 52 && k == 10 && d == 33"
  # Z11, index 5, multiplier of order 5
  - name: "[55,11,34]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [11]
      generators:
        - - "50037166400"
          - "57401006036"
          - "51070340606"
          - "50613004670"
          - "53600760014"
    expect: "n == 55 && k == 11 && d == 34"
  # Z19, index 3, multiplier of order 3
  - name: "[57,10,37]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [19]
      generators:
        - - "0821662817126573788"
          - "0217287866388125671"
          - "0872776282581311866"
    expect: "n == 57 && k == 10 && d == 37"
  # Z2 x Z10 twisted by w,w, index 3, multiplier of order 2
  - name: "[60,8,42]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [2, 10]
      twist: [3, 3]
      generators:
        - - "30122300440263006811"
          - "80310341025522335635"
          - "80378157367507280832"
    expect: "n == 60 && k == 8 && d == 42"
  # Z7, index 9, multiplier of order 6
  - name: "[63,9,43]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [7]
      generators:
        - - "1617315"
          - "1135671"
          - "1361157"
          - "4843845"
          - "8874648"
          - "4884453"
          - "8684784"
          - "4485834"
          - "8768844"
        - - "2744883"
          - "2483748"
          - "2878434"
          - "2057508"
          - "2030466"
          - "2500587"
          - "2406360"
          - "2558070"
          - "2346006"
    expect: "n == 63 && k == 9 && d == 43"
  # Z67, index 1, multiplier of order 11
  - name: "[67,11,44]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [67]
      generators:
        - - "1327172173211233222211323317212111111212317727112222772112731231327"
    expect: "n == 67 && k == 11 && d == 44"
  # Z73, index 1, multiplier of order 6, Construction X
  - name: "[74,7,57]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [73]
      generators:
        - - "8407556144122472010671127627541455725527554145726721176010274221441655704"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0842661588533823454125532132685866236632668586231235521454328335885166248"
    expect: "n == 74 && k == 7 && d == 57"
  # Z13, index 6, multiplier of order 6, Construction X
  - name: "[79,7,61]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "5744441880435"
          - "2151405112671"
          - "5047414384584"
          - "2201655711114"
          - "5410544837484"
          - "2152150171416"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "8177774223768"
            - "8727162778347"
            - "8371747627827"
            - "8867322477771"
            - "8743877261727"
            - "8728726747173"
    expect: "n == 79 && k == 7 && d == 61"
  # Z82, index 1, multiplier of order 8
  - name: "[82,8,62]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [82]
      generators:
        - - "0804140678751878150615143514083636181474323474181636380415341516051878157876041408"
    expect: "n == 82 && k == 8 && d == 62"
  # Z82, index 1, multiplier of order 8, Construction X
  - name: "[86,8,64]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [82]
      generators:
        - - "1040738330313187814387417730877141417381404183714141778037714783418781313033837040"
      add_columns:
        - "61380050"
        - "51848035"
        - "06207263"
        - "24277506"
    expect: "n == 86 && k == 8 && d == 64"
  # Z91, index 1
  - name: "[91,7,71]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [91]
      generators:
        - - "1236727252645862534650273215004148326636642522485835204715586671026120458135683461083063230"
    expect: "n == 91 && k == 7 && d == 71"
  # Z91, index 1, Construction X
  - name: "[93,10,66]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [91]
      generators:
        - - "6073136818261371807070000206722148864273080778274750606738336053753242775802243118881222352"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "1427571050315725042424444341233580018327404220328264141270771467267383226043387550005333763"
    expect: "n == 93 && k == 10 && d == 66"
  # Z8 twisted by 2, index 12, multiplier of order 4
  - name: "[96,8,72]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [8]
      twist: [2]
      generators:
        - - "14600115"
          - "61241643"
          - "18600217"
          - "62281346"
          - "34834608"
          - "54308530"
          - "38864304"
          - "58308730"
          - "77440420"
          - "44541502"
          - "75480820"
          - "48581701"
    expect: "n == 96 && k == 8 && d == 72"
  # Z13, index 8, multiplier of order 6, Construction X
  - name: "[105,7,82]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "6282588332535"
          - "7464266004202"
          - "6035456252863"
          - "8503781850102"
          - "6562335560428"
          - "8310208505781"
          - "6250863625354"
          - "8085110083257"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0525822665868"
            - "0626422556454"
            - "2587672474128"
            - "2836124283435"
            - "2724887725641"
            - "2643532838124"
            - "2475128247876"
            - "2328443326581"
    expect: "n == 105 && k == 7 && d == 82"
  # Z28, index 4, multiplier of order 3
  - name: "[112,7,88]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [28]
      generators:
        - - "3365831383176337836563676315"
          - "8283517368681156674751047084"
          - "8007616352845758618471461873"
          - "8844678360767154510311885267"
    expect: "n == 112 && k == 7 && d == 88"
  # Z13, index 9, multiplier of order 3, Construction X
  - name: "[118,10,86]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [13]
      generators:
        - - "3667126547333"
          - "3726366357341"
          - "3767362436153"
          - "2362318250348"
          - "2013386422853"
          - "2280861543323"
          - "5287366201537"
          - "5162568327703"
          - "5761786032325"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1445864025111"
            - "1564144105128"
            - "1545146214801"
            - "3713750364780"
            - "3457701833067"
            - "3304015687737"
            - "7410822453780"
            - "7324721840058"
            - "7023012584847"
    expect: "n == 118 && k == 10 && d == 86"
  # Z41, index 3, multiplier of order 8, Construction X
  - name: "[127,9,95]"
    code:
      q: 9
      modulus: "x^2 + 2*x + 2"
      elements: digits
      group: [41]
      generators:
        - - "61055545414014511005115001154104145455501"
          - "33258813737411514423443244151147373188523"
          - "21525530010783282750220572823870100355251"
      add_columns:
        - "510546753"
        - "208874181"
        - "174830460"
        - "837025407"
    expect: "n == 127 && k == 9 && d == 95"
