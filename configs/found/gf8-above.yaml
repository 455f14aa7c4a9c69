# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(8), above the table of 2026-10-12"
tasks:
  # The table has 8. Z9, index 3, multiplier of order 3
  - name: "[27,16,9]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "020661100"
          - "040221100"
          - "060441100"
        - - "315234030"
          - "517456050"
          - "713672070"
    expect: "n == 27 && k == 16 && d == 9"
  # The table has 17. Z5, index 6, multiplier of order 4, Construction X
  - name: "[31,9,18]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "64334"
          - "63443"
          - "11267"
          - "16172"
          - "17621"
          - "12716"
        - - "06006"
          - "00660"
          - "45375"
          - "47553"
          - "45735"
          - "43557"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "02552"
            - "05225"
            - "22154"
            - "25241"
            - "24512"
            - "21425"
          - - "06006"
            - "00660"
            - "45375"
            - "47553"
            - "45735"
            - "43557"
    expect: "n == 31 && k == 9 && d == 18"
  # The table has 20. Z5, index 6, multiplier of order 3, Construction XX
  - name: "[32,7,21]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "47367"
          - "63523"
          - "25745"
          - "57433"
          - "73655"
          - "35277"
        - - "66666"
          - "22222"
          - "44444"
          - "77777"
          - "33333"
          - "55555"
        - - "33333"
          - "55555"
          - "77777"
          - "44444"
          - "66666"
          - "22222"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "30410"
              - "50610"
              - "70210"
              - "46522"
              - "62744"
              - "24366"
            - - "33333"
              - "55555"
              - "77777"
              - "44444"
              - "66666"
              - "22222"
        - auxiliary:
            - [1]
          generators:
            - - "47367"
              - "63523"
              - "25745"
              - "57433"
              - "73655"
              - "35277"
            - - "33333"
              - "55555"
              - "77777"
              - "44444"
              - "66666"
              - "22222"
    expect: "n == 32 && k == 7 && d == 21"
  # The table has 21. Z5, index 6, multiplier of order 3, Construction XX
  - name: "[33,7,22]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "37611"
          - "53211"
          - "75411"
          - "53010"
          - "75010"
          - "37010"
        - - "66666"
          - "22222"
          - "44444"
          - "66666"
          - "22222"
          - "44444"
        - - "55555"
          - "77777"
          - "33333"
          - "55555"
          - "77777"
          - "33333"
      add_columns:
        - "3755335"
        - "3673257"
        - "7732011"
    expect: "n == 33 && k == 7 && d == 22"
  # The table has 17. Z11, index 3, multiplier of order 3, Construction X
  - name: "[34,11,18]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "53250561635"
          - "75470721257"
          - "37630341473"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "60163652506"
            - "20125274702"
            - "40147436304"
    expect: "n == 34 && k == 11 && d == 18"
  # The table has 16. Z11, index 3, multiplier of order 3, Construction X
  - name: "[34,12,17]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "23402675104"
          - "45604237106"
          - "67206453102"
        - - "33333333333"
          - "55555555555"
          - "77777777777"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "76157320451"
            - "32173540671"
            - "54135760231"
    expect: "n == 34 && k == 12 && d == 17"
  # The table has 19. Z7, index 5, multiplier of order 3
  - name: "[35,10,20]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "7552522"
          - "4553533"
          - "1526654"
          - "1655246"
          - "1264565"
        - - "1001011"
          - "6006066"
          - "5461273"
          - "5247631"
          - "5623417"
    expect: "n == 35 && k == 10 && d == 20"
  # The table has 17. Z11, index 3, multiplier of order 3, Construction XX
  - name: "[35,12,18]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "56710010555"
          - "72310010777"
          - "34510010333"
        - - "22222222222"
          - "44444444444"
          - "66666666666"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "65423323666"
              - "27645545222"
              - "43267767444"
        - auxiliary:
            - [1]
          generators:
            - - "56710010555"
              - "72310010777"
              - "34510010333"
    expect: "n == 35 && k == 12 && d == 18"
  # The table has 23. Z9, index 4, multiplier of order 3, Construction X
  - name: "[37,8,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "153135177"
          - "654177145"
          - "237166173"
          - "425133152"
        - - "111111111"
          - "777777777"
          - "333333333"
          - "555555555"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "153135177"
            - "745066054"
            - "326077062"
            - "534022043"
    expect: "n == 37 && k == 8 && d == 24"
  # The table has 16. Z9, index 4, multiplier of order 3, Construction X
  - name: "[37,14,17]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "064046122"
          - "247775744"
          - "436363367"
          - "623522555"
        - - "033075157"
          - "344247547"
          - "563466763"
          - "725625322"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "064046122"
            - "530002033"
            - "705050054"
            - "376077000"
          - - "122164046"
            - "700603103"
            - "305200105"
            - "507407100"
    expect: "n == 37 && k == 14 && d == 17"
  # The table has 20. Z13, index 3, multiplier of order 4
  - name: "[39,12,21]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "0411040040114"
          - "0455646646554"
          - "0611060060116"
    expect: "n == 39 && k == 12 && d == 21"
  # The table has 13. Z19, index 2, multiplier of order 9, Construction X
  - name: "[39,20,14]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "1100111101010000110"
          - "0455262432743757663"
        - - "1111111111111111111"
          - "1111111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0011000010101111001"
            - "0455262432743757663"
    expect: "n == 39 && k == 20 && d == 14"
  # The table has 12, and a later public code gives 13. Z13, index 3, Construction X
  - name: "[40,21,13]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "4717172374642"
          - "1156501070467"
          - "0521066224425"
        - - "4631670504761"
          - "0247411412424"
          - "2733520666675"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "5606063265753"
            - "4403054525132"
            - "1430177335534"
          - - "4631670504761"
            - "0247411412424"
            - "2733520666675"
    expect: "n == 40 && k == 21 && d == 13"
  # The table has 9. Z19, index 2, multiplier of order 9, Construction XX
  - name: "[40,26,10]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0066000040204262004"
          - "1666424644264262224"
        - - "0433262472547535667"
          - "0355757337733757553"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "1177111151315373115"
              - "0777535755375373335"
            - - "1522373563456424776"
              - "0355757337733757553"
        - auxiliary:
            - [1]
          generators:
            - - "0066000040204262004"
              - "1666424644264262224"
            - - "1522373563456424776"
              - "0355757337733757553"
    expect: "n == 40 && k == 26 && d == 10"
  # The table has 12. Z13, index 3, multiplier of order 2, Construction X
  - name: "[41,22,13]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "0041173371140"
          - "0511633754161"
          - "0161457336115"
        - - "7301774477103"
          - "7274161526350"
          - "7053625161472"
      add_columns:
        - "0746316327357140363041"
        - "4444444444444000000000"
    expect: "n == 41 && k == 22 && d == 13"
  # The table has 13. Z21, index 2, multiplier of order 6
  - name: "[42,22,14]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "037657413255231475673"
          - "034457206622660275443"
        - - "000000000000000000000"
          - "011011011011011011011"
    expect: "n == 42 && k == 22 && d == 14"
  # The table has 16. Z21, index 2, multiplier of order 2, Construction X
  - name: "[43,19,17]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "351557005147111555033"
          - "317041503155151037555"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "062664336274222666300"
            - "024372630266262304666"
    expect: "n == 43 && k == 19 && d == 17"
  # The table has 14. Z15, index 3, multiplier of order 3
  - name: "[45,23,15]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "016120657547270"
          - "012140273763430"
          - "014160435325650"
        - - "635446604436041"
          - "257662206652061"
          - "473224402274021"
    expect: "n == 45 && k == 23 && d == 15"
  # The table has 26. Z15, index 3, multiplier of order 3, Construction X
  - name: "[46,11,27]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "477762477721563"
          - "633324633341725"
          - "255546255561347"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "300015300056214"
            - "500017500072416"
            - "700013700034612"
    expect: "n == 46 && k == 11 && d == 27"
  # The table has 24. Z15, index 3, multiplier of order 3, Construction X
  - name: "[46,13,25]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "425270510243453"
          - "647430710465675"
          - "263650310627237"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "170725045716106"
            - "130347067312102"
            - "150563023514104"
    expect: "n == 46 && k == 13 && d == 25"
  # The table has 18. Z15, index 3, multiplier of order 3, Construction X
  - name: "[46,19,19]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "410106334606315"
          - "610102556202517"
          - "210104772404713"
        - - "053550363306566"
          - "075770525502722"
          - "037330747704344"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "501017225717204"
            - "701013447313406"
            - "301015663515602"
          - - "053550363306566"
            - "075770525502722"
            - "037330747704344"
    expect: "n == 46 && k == 19 && d == 19"
  # The table has 17. Z15, index 3, multiplier of order 3, Construction X
  - name: "[46,20,18]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "542021345075204"
          - "764041567037406"
          - "326061723053602"
        - - "407056642137235"
          - "603072264153457"
          - "205034426175673"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "235756432702573"
            - "457372654304735"
            - "673534276506357"
          - - "516147753026324"
            - "712163375042546"
            - "314125537064762"
    expect: "n == 46 && k == 20 && d == 18"
  # The table has 16. Z15, index 3, multiplier of order 3, Construction XX
  - name: "[47,22,17]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "706505734573420"
          - "302707356735640"
          - "504303572357260"
        - - "215042030745247"
          - "417064050367463"
          - "613026070523625"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "524727516751602"
              - "746343712371204"
              - "362565314531406"
            - - "651406474301603"
              - "271602636501205"
              - "431204252701407"
        - auxiliary:
            - [1]
          generators:
            - - "706505734573420"
              - "302707356735640"
              - "504303572357260"
            - - "651406474301603"
              - "271602636501205"
              - "431204252701407"
    expect: "n == 47 && k == 22 && d == 17"
  # The table has 28. Z13, index 4, multiplier of order 4
  - name: "[52,13,29]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "2134404355364"
          - "2546415443330"
          - "2463553404431"
          - "2033344514645"
    expect: "n == 52 && k == 13 && d == 29"
  # The table has 27. Z13, index 4, multiplier of order 3
  - name: "[52,14,28]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "0010711530375"
          - "5717554154534"
          - "7366617753717"
          - "3235321715233"
        - - "0000000000000"
          - "5555555555555"
          - "7777777777777"
          - "3333333333333"
    expect: "n == 52 && k == 14 && d == 28"
  # The table has 25. Z13, index 4, multiplier of order 4
  - name: "[52,16,26]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "7610507563442"
          - "7604763525140"
          - "7244365705016"
          - "7041525367406"
        - - "1706607175057"
          - "1765775671000"
          - "1750571706607"
          - "1000176577567"
    expect: "n == 52 && k == 16 && d == 26"
  # The table has 24. Z17, index 3, multiplier of order 3, Construction X
  - name: "[52,17,25]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [17]
      generators:
        - - "33652512370307440"
          - "55274714530503660"
          - "77436316750705220"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "44125265407470337"
            - "66147427603630553"
            - "22163643205250775"
    expect: "n == 52 && k == 17 && d == 25"
  # The table has 23. Z17, index 3, multiplier of order 3, Construction X
  - name: "[52,18,24]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [17]
      generators:
        - - "53316726624755711"
          - "75512342246377311"
          - "37714564462533511"
        - - "66666666666666666"
          - "22222222222222222"
          - "44444444444444444"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "24461051153022066"
            - "46621071175044022"
            - "62241031137066044"
    expect: "n == 52 && k == 18 && d == 24"
  # The table has 21. Z13, index 4, multiplier of order 2
  - name: "[52,20,22]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "3564706704107"
          - "3701407607465"
          - "4040624505541"
          - "4145505426040"
        - - "0323020231505"
          - "0505132020323"
          - "6221447402633"
          - "6336204744122"
    expect: "n == 52 && k == 20 && d == 22"
  # The table has 14. Only qacas has proved it. Z13, index 4, multiplier of order 3
  - name: "[52,29,15]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "1527364243765"
          - "5277637110202"
          - "7054433013412"
          - "3550657106416"
        - - "1244326626745"
          - "5016021014370"
          - "7640511302010"
          - "3412016150007"
        - - "1355637577432"
          - "6305503631013"
          - "2105050127557"
          - "4371700717340"
    expect: "n == 52 && k == 29 && d == 15"
  # The table has 31. Z3 x Z9, index 2, multiplier of order 2
  - name: "[54,12,32]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "564615141755675503116752057"
          - "546075725161530657755114651"
    expect: "n == 54 && k == 12 && d == 32"
  # The table has 47. Z19, index 4, multiplier of order 9
  - name: "[76,13,48]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0133111171517535117"
          - "6355010350635656115"
          - "2077151021702777552"
          - "4144707137313343003"
    expect: "n == 76 && k == 13 && d == 48"
  # The table has 50. Z11, index 7, multiplier of order 10
  - name: "[77,11,51]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "07677766676"
          - "06766677767"
          - "76005555006"
          - "75650000565"
          - "70506556050"
          - "75065005605"
          - "70550660550"
    expect: "n == 77 && k == 11 && d == 51"
  # The table has 56. Z19, index 4, multiplier of order 9, Construction X
  - name: "[78,8,57]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0322757367436424556"
          - "6111333153615616335"
          - "2577515525152171112"
          - "4744171711371343771"
        - - "0000000000000000000"
          - "1111111111111111111"
          - "1111111111111111111"
          - "1111111111111111111"
      add_columns:
        - "42111240"
        - "21264421"
    expect: "n == 78 && k == 8 && d == 57"
  # The table has 51. Z11, index 7, multiplier of order 10, Construction X
  - name: "[78,11,52]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "15355533353"
          - "13533355535"
          - "70346446430"
          - "74063443604"
          - "74430660344"
          - "76404334046"
          - "73644004463"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "62422244424"
            - "64244422242"
            - "07431331347"
            - "03714334173"
            - "03347117433"
            - "01373443731"
            - "04133773314"
    expect: "n == 78 && k == 11 && d == 52"
  # The table has 52. Z3 x Z9, index 3, multiplier of order 3, Construction X, then guided puncturing
  - name: "[80,11,53]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "543031561442244031435031763"
          - "765466325664051721657051051"
          - "327071071226071547273622341"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "761213743660066213617213541"
            - "321022761220415365213415415"
            - "541617617440617321415044527"
      puncture: [81, 82]
    expect: "n == 80 && k == 11 && d == 53"
  # The table has 58. Z9, index 9, multiplier of order 6
  - name: "[81,8,59]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "067566576"
          - "022733722"
          - "054344345"
          - "676035760"
          - "273322005"
          - "443050574"
          - "606753067"
          - "250022337"
          - "447505034"
    expect: "n == 81 && k == 8 && d == 59"
  # The table has 53. Z3 x Z9, index 3, multiplier of order 3
  - name: "[81,11,54]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "112460573667311350201733032"
          - "114511054223355735401620570"
          - "116577730445240076601711357"
    expect: "n == 81 && k == 11 && d == 54"
  # The table has 7. Z9 x Z9, index 1, multiplier of order 2
  - name: "[81,68,8]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9, 9]
      generators:
        - - "030422403050174163077441161266627456654741146664114745265472666016114477036147105"
    expect: "n == 81 && k == 68 && d == 8"
  # The table has 52. Z9, index 9, multiplier of order 3, Construction X
  - name: "[82,12,53]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "311006443"
          - "505061612"
          - "724017201"
          - "216117172"
          - "414132113"
          - "655116114"
          - "747476477"
          - "333633662"
          - "554225255"
        - - "716533116"
          - "352712115"
          - "517314174"
          - "543757650"
          - "770375263"
          - "335520437"
          - "676736637"
          - "253352232"
          - "474555474"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "644553116"
            - "272716165"
            - "417324132"
            - "034335350"
            - "050576557"
            - "033770772"
            - "565654655"
            - "777277226"
            - "332443433"
          - - "425600225"
            - "607247440"
            - "260463603"
            - "107313214"
            - "116513405"
            - "117702615"
            - "101041140"
            - "160061101"
            - "121000121"
    expect: "n == 82 && k == 12 && d == 53"
  # The table has 7. Z9 x Z9, index 1, multiplier of order 2, Construction X
  - name: "[82,69,8]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9, 9]
      generators:
        - - "367444476724463202344325427503172474457253247474235275547427130372452344720236442"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "054777745417750131077016714630241747764160174747106146674714203041761077413105771"
    expect: "n == 82 && k == 69 && d == 8"
  # The table has 5. Z9 x Z9, index 1, multiplier of order 2, Construction X
  - name: "[82,73,6]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9, 9]
      generators:
        - - "461055016567126062016010256647156451073023533033532037615465174065201061526062176"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "025411452123562426452454612203512015437467177477176473251021530421645425162426532"
    expect: "n == 82 && k == 73 && d == 6"
  # The table has 5. Z9 x Z9, index 1, multiplier of order 2, Construction X
  - name: "[83,74,6]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9, 9]
      generators:
        - - "045055054302036002017236163543673573746572260706227564537537634036163271320063020"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "001011010551665651574755400147277177423617105450171632177177274500455747515656615"
    expect: "n == 83 && k == 74 && d == 6"
  # The table has 4. Z9 x Z9, index 1, multiplier of order 2, Construction X
  - name: "[83,76,5]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9, 9]
      generators:
        - - "041433414374136477425205747430273306104327757175772340460337203474750252377463147"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "066266266613334312653753067242254553661640555655504616235545224676035735621343331"
    expect: "n == 83 && k == 76 && d == 5"
  # The table has 53. Z7, index 12, multiplier of order 6, Construction X
  - name: "[85,13,54]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "2236215"
          - "2162523"
          - "2221356"
          - "2512632"
          - "2325261"
          - "2653122"
          - "4021132"
          - "4310212"
          - "4103221"
          - "4231120"
          - "4212013"
          - "4122301"
        - - "6321262"
          - "6613222"
          - "6236221"
          - "6262123"
          - "6222316"
          - "6122632"
          - "2603777"
          - "2736770"
          - "2767073"
          - "2777306"
          - "2077637"
          - "2370767"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1105126"
            - "1251610"
            - "1112065"
            - "1621501"
            - "1016152"
            - "1560211"
            - "3756645"
            - "3467565"
            - "3674556"
            - "3546657"
            - "3565764"
            - "3655476"
          - - "6321262"
            - "6613222"
            - "6236221"
            - "6262123"
            - "6222316"
            - "6122632"
            - "2603777"
            - "2736770"
            - "2767073"
            - "2777306"
            - "2077637"
            - "2370767"
    expect: "n == 85 && k == 13 && d == 54"
  # The table has 51. Z21, index 4, multiplier of order 3, then added columns
  - name: "[85,14,52]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "115616635345641316346"
          - "310455416752542076667"
          - "372416510646462757055"
          - "356577412060452615746"
      add_columns:
        - "21231021210231"
    expect: "n == 85 && k == 14 && d == 52"
  # The table has 62. Z21, index 4, multiplier of order 2, Construction X
  - name: "[86,8,63]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "162373772602703252317"
          - "171325230720627737326"
          - "020526636370552262752"
          - "025726225507363662502"
      add_columns:
        - "66347713"
        - "54310606"
    expect: "n == 86 && k == 8 && d == 63"
  # The table has 64. Z15, index 6, multiplier of order 6
  - name: "[90,9,65]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "046310652613206"
          - "057521220206441"
          - "024710436417604"
          - "035361660604221"
          - "062510274215402"
          - "073741440402661"
    expect: "n == 90 && k == 9 && d == 65"
  # The table has 60. Z15, index 6, multiplier of order 6
  - name: "[90,11,61]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "536255461416120"
          - "722401624675117"
          - "374633241214160"
          - "566201462453115"
          - "752477621612140"
          - "344601246237113"
    expect: "n == 90 && k == 11 && d == 61"
  # The table has 57. Z15, index 6, multiplier of order 3
  - name: "[90,13,58]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "210563111034121"
          - "410725111056141"
          - "610347111072161"
          - "415334201232247"
          - "617556401454463"
          - "213772601676625"
    expect: "n == 90 && k == 13 && d == 58"
  # The table has 61. Z15, index 6, multiplier of order 3, Construction X
  - name: "[91,11,62]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "272007203344371"
          - "434003405566531"
          - "656005607722751"
          - "604105025460575"
          - "206107047620737"
          - "402103063240353"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "505770574433406"
            - "707330736655602"
            - "303550352277204"
            - "240541461024131"
            - "460761621046151"
            - "620321241062171"
    expect: "n == 91 && k == 11 && d == 62"
  # The table has 56. Z15, index 6, multiplier of order 3, Construction X
  - name: "[91,14,57]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "457306575576570"
          - "673502737732730"
          - "235704353354350"
          - "620035262032223"
          - "240057424054445"
          - "460073646076667"
        - - "111111111111111"
          - "111111111111111"
          - "111111111111111"
          - "555555555555555"
          - "777777777777777"
          - "333333333333333"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "764035646645643"
            - "326057262267265"
            - "542073424423427"
            - "513306151301110"
            - "715502171501110"
            - "317704131701110"
    expect: "n == 91 && k == 14 && d == 57"
  # The table has 69. Z15, index 6, multiplier of order 3, Construction X
  - name: "[92,7,70]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "561454272136446"
          - "721676434152662"
          - "341232656174224"
          - "435356243047763"
          - "657572465063325"
          - "273734627025547"
      add_columns:
        - "3636356"
        - "5353563"
    expect: "n == 92 && k == 7 && d == 70"
  # The table has 65. Z13, index 7, multiplier of order 6, Construction X
  - name: "[92,9,66]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "1446226622644"
          - "0513403146707"
          - "0663510153702"
          - "0774510203215"
          - "0707641304315"
          - "0207351015366"
          - "0512302015477"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0557337733755"
            - "3620730275434"
            - "5336045406257"
            - "7003267574562"
            - "3434572037026"
            - "5752604540633"
            - "7265475762300"
    expect: "n == 92 && k == 9 && d == 66"
  # The table has 58. Z15, index 6, multiplier of order 3, Construction X
  - name: "[92,13,59]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "702257115036210"
          - "304473117052410"
          - "506635113074610"
          - "214275403321125"
          - "416437605541147"
          - "612653207761163"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "164431773650476"
            - "126651335270632"
            - "142271557430254"
            - "472413265547743"
            - "634615427763365"
            - "256217643325527"
    expect: "n == 92 && k == 13 && d == 59"
  # The table has 56. Z15, index 6, multiplier of order 6, Construction X
  - name: "[92,14,58]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "567432435426355"
          - "777524675645632"
          - "345276273264733"
          - "555362453423476"
          - "723654657642577"
          - "333746237267254"
      add_columns:
        - "37037037037037"
        - "43043043043043"
    expect: "n == 92 && k == 14 && d == 58"
  # The table has 70. Z15, index 6, multiplier of order 3, Construction X
  - name: "[93,7,71]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "316414366663136"
          - "512616522225152"
          - "714212744447174"
          - "420057067754014"
          - "640073023376016"
          - "260035045532012"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "136634146443316"
            - "152256162665512"
            - "174472124227714"
            - "116561551262522"
            - "112721771424744"
            - "114341331646366"
    expect: "n == 93 && k == 7 && d == 71"
  # The table has 64. Z31, index 3, multiplier of order 3
  - name: "[93,10,65]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [31]
      generators:
        - - "1037465501311670700642452417165"
          - "1053627701511230300264674613127"
          - "1075243301711450500426236215143"
    expect: "n == 93 && k == 10 && d == 65"
  # The table has 57. Z7, index 13, multiplier of order 3, Construction XX
  - name: "[93,14,58]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "0101001"
          - "0114733"
          - "0116355"
          - "0112577"
          - "4051703"
          - "6071305"
          - "2031507"
          - "0353554"
          - "0575776"
          - "0737332"
          - "0006540"
          - "0002760"
          - "0004320"
        - - "0000111"
          - "0407463"
          - "0603625"
          - "0205247"
          - "7416766"
          - "3612322"
          - "5214544"
          - "7203244"
          - "3405466"
          - "5607622"
          - "2643360"
          - "4265520"
          - "6427740"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "0101001"
              - "1005622"
              - "1007244"
              - "1003466"
              - "3726074"
              - "5342036"
              - "7564052"
              - "5606001"
              - "7202001"
              - "3404001"
              - "1117451"
              - "1113671"
              - "1115231"
            - - "1111000"
              - "2625641"
              - "4247261"
              - "6463421"
              - "4725455"
              - "6347677"
              - "2563233"
              - "3647600"
              - "5263200"
              - "7425400"
              - "4025506"
              - "6047702"
              - "2063304"
        - auxiliary:
            - [1]
          generators:
            - - "0101001"
              - "0114733"
              - "0116355"
              - "0112577"
              - "4051703"
              - "6071305"
              - "2031507"
              - "0353554"
              - "0575776"
              - "0737332"
              - "0006540"
              - "0002760"
              - "0004320"
            - - "1111000"
              - "2625641"
              - "4247261"
              - "6463421"
              - "4725455"
              - "6347677"
              - "2563233"
              - "3647600"
              - "5263200"
              - "7425400"
              - "4025506"
              - "6047702"
              - "2063304"
    expect: "n == 93 && k == 14 && d == 58"
  # The table has 56. Z31, index 3, multiplier of order 3
  - name: "[93,15,57]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [31]
      generators:
        - - "3016600604005375047565013344606"
          - "3353604670145546600060140063750"
          - "3005636647530603716165404000054"
    expect: "n == 93 && k == 15 && d == 57"
  # The table has 71. Z15, index 6, multiplier of order 3, Construction X, then added columns
  - name: "[94,7,72]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "316414366663136"
          - "512616522225152"
          - "714212744447174"
          - "420057067754014"
          - "640073023376016"
          - "260035045532012"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "136634146443316"
            - "152256162665512"
            - "174472124227714"
            - "116561551262522"
            - "112721771424744"
            - "114341331646366"
      add_columns:
        - "1001111"
    expect: "n == 94 && k == 7 && d == 72"
  # The table has 68, and a later public code gives 69. Z15, index 6, multiplier of order 3, Construction XX
  - name: "[94,8,69]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "254432032272016"
          - "476654054434012"
          - "632276076656014"
          - "463652040733237"
          - "625274060355453"
          - "247436020577675"
        - - "666666666666666"
          - "222222222222222"
          - "444444444444444"
          - "111111111111111"
          - "111111111111111"
          - "111111111111111"
      construction_xx:
        - auxiliary:
            - "111"
          generators:
            - - "345523123363107"
              - "567745145525103"
              - "723367167747105"
              - "027216404377673"
              - "043412606533235"
              - "065614202755457"
        - auxiliary:
            - [1]
          generators:
            - - "254432032272016"
              - "476654054434012"
              - "632276076656014"
              - "463652040733237"
              - "625274060355453"
              - "247436020577675"
    expect: "n == 94 && k == 8 && d == 69"
  # The table has 63. Z31, index 3, multiplier of order 3, Construction X
  - name: "[94,11,64]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [31]
      generators:
        - - "4404344435741270232377166332514"
          - "6606566657361430454533122554716"
          - "2202722273521650676755144776312"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "5515255524650361323266077223405"
            - "7717477746270521545422033445607"
            - "3313633362430741767644055667203"
    expect: "n == 94 && k == 11 && d == 64"
  # The table has 72. Z19, index 5, multiplier of order 3
  - name: "[95,7,73]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "7746510774505613351"
          - "7061054755371546137"
          - "7714435010677365515"
          - "5666333673567565337"
          - "5700636716471404331"
    expect: "n == 95 && k == 7 && d == 73"
  # The table has 61. Z19, index 5, multiplier of order 9
  - name: "[95,13,62]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0033000070507535007"
          - "1044000020602646002"
          - "6411454434443414553"
          - "2655767667166151666"
          - "4322222312731727221"
    expect: "n == 95 && k == 13 && d == 62"
  # The table has 59. Z19, index 5, multiplier of order 9
  - name: "[95,14,60]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "1055000030703757003"
          - "1600424604060000220"
          - "7066454044704767554"
          - "3666707637263262003"
          - "5355020340234252224"
        - - "1111111111111111111"
          - "0000000000000000000"
          - "4444444444444444444"
          - "6666666666666666666"
          - "2222222222222222222"
    expect: "n == 95 && k == 14 && d == 60"
  # The table has 70, and a later public code gives 71. Z19, index 5, multiplier of order 9, Construction X
  - name: "[96,8,71]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0577373553355373775"
          - "0655424634763757223"
          - "4722767747674626664"
          - "6366232322432464332"
          - "2444555465246242556"
        - - "1111111111111111111"
          - "0000000000000000000"
          - "5555555555555555555"
          - "7777777777777777777"
          - "3333333333333333333"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1466262442244262664"
            - "1744535725672646332"
            - "3055010030103151113"
            - "5055101011701757001"
            - "7111000130713717003"
    expect: "n == 96 && k == 8 && d == 71"
  # The table has 60. Z19, index 5, multiplier of order 9, then added columns
  - name: "[96,14,61]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "1055000030703757003"
          - "1600424604060000220"
          - "7066454044704767554"
          - "3666707637263262003"
          - "5355020340234252224"
        - - "1111111111111111111"
          - "0000000000000000000"
          - "4444444444444444444"
          - "6666666666666666666"
          - "2222222222222222222"
      add_columns:
        - "21074000723357"
    expect: "n == 96 && k == 14 && d == 61"
  # The table has 71, and a later public code gives 72. Z19, index 5, multiplier of order 9, Construction X
  - name: "[97,8,72]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "0655424634763757223"
          - "1233646276527535447"
          - "2555777517251252771"
          - "4311373343734717774"
          - "6566353533153161553"
        - - "1111111111111111111"
          - "1111111111111111111"
          - "5555555555555555555"
          - "7777777777777777777"
          - "3333333333333333333"
      add_columns:
        - "56014071"
        - "14105231"
    expect: "n == 97 && k == 8 && d == 72"
  # The table has 74, and a later public code gives 75. Z7 twisted by w, index 14, multiplier of order 7
  - name: "[98,7,75]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7]
      twist: [2]
      generators:
        - - "4400343"
          - "5100665"
          - "3700754"
          - "1300527"
          - "6200132"
          - "2500276"
          - "7600411"
          - "2722406"
          - "7312301"
          - "4252603"
          - "5572705"
          - "3662504"
          - "1432107"
          - "6142202"
    expect: "n == 98 && k == 7 && d == 75"
  # The table has 75. Z9, index 11, multiplier of order 6
  - name: "[99,7,76]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [9]
      generators:
        - - "046022064"
          - "157133175"
          - "502777720"
          - "730344303"
          - "365500556"
          - "723351214"
          - "314451567"
          - "511762637"
          - "741215332"
          - "376515441"
          - "573626711"
        - - "000000000"
          - "062144126"
          - "016377361"
          - "031522513"
          - "045711754"
          - "711754045"
          - "361016377"
          - "522513031"
          - "754045711"
          - "377361016"
          - "513031522"
    expect: "n == 99 && k == 7 && d == 76"
  # The table has 69. Z11, index 9, multiplier of order 6
  - name: "[99,10,70]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "05332442335"
          - "07554664557"
          - "03776226773"
          - "31225232712"
          - "54134547441"
          - "71663676516"
          - "32172325221"
          - "51447454314"
          - "76156763661"
    expect: "n == 99 && k == 10 && d == 70"
  # The table has 67. Z33, index 3, multiplier of order 3
  - name: "[99,11,68]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "164744202251635255246044362536201"
          - "126366404471257477462066524752401"
          - "142522606631473633624022746374601"
    expect: "n == 99 && k == 11 && d == 68"
  # The table has 65. Z11, index 9, multiplier of order 3
  - name: "[99,12,66]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "41662270565"
          - "61224430727"
          - "21446650343"
          - "71041556540"
          - "31061772760"
          - "51021334320"
          - "70706061324"
          - "30302021546"
          - "50504041762"
        - - "66666666666"
          - "22222222222"
          - "44444444444"
          - "11111111111"
          - "11111111111"
          - "11111111111"
          - "77777777777"
          - "33333333333"
          - "55555555555"
    expect: "n == 99 && k == 12 && d == 66"
  # The table has 64. Z33, index 3, multiplier of order 3
  - name: "[99,13,65]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "435766323326702536502717660664026"
          - "657322545542304752704313220226042"
          - "273544767764506374306515440442064"
    expect: "n == 99 && k == 13 && d == 65"
  # The table has 79. Z7 x Z7, index 2, Construction X
  - name: "[100,6,80]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [7, 7]
      generators:
        - - "5645760635603244522370377043135653141473446154105"
          - "0411402346563265612457604620414237373623275042457"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "6151132316117402001467231560302715424644507531332"
            - "1074635037106037563033056551300465050137423561343"
    expect: "n == 100 && k == 6 && d == 80"
  # The table has 67. Z33, index 3, multiplier of order 3, Construction X
  - name: "[100,11,68]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "760455164353516455700216474514162"
          - "320677126575712677300412636716124"
          - "540233142737314233500614252312146"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "235100431606043100255743121041437"
            - "457100651202065100477365141061653"
            - "673100271404027100633527161021275"
    expect: "n == 100 && k == 11 && d == 68"
  # The table has 66. Z5 x Z5, index 4, multiplier of order 4
  - name: "[100,12,68]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5, 5]
      generators:
        - - "5120436624120252745417216"
          - "5014225744326461176212250"
          - "5402116127245471520234266"
          - "5241010522126713646224475"
    expect: "n == 100 && k == 12 && d == 68"
  # The table has 64. Z33, index 3, multiplier of order 3, Construction X
  - name: "[100,13,65]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "051004725456041727340574406710051"
          - "071006347672061343560736602310071"
          - "031002563234021565720352204510031"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "140115634547150636251465517601140"
            - "160117256763170252471627713201160"
            - "120113472325130474631243315401120"
    expect: "n == 100 && k == 13 && d == 65"
  # The table has 65. Z33, index 3, multiplier of order 3, Construction X
  - name: "[101,13,66]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "337450112746616736567133044512263"
          - "553670114362212352723155066714425"
          - "775230116524414574345177022316647"
      add_columns:
        - "6536555553653"
        - "5365333336536"
    expect: "n == 101 && k == 13 && d == 66"
  # The table has 68. Z5 x Z5, index 4, multiplier of order 4, then added columns
  - name: "[102,12,69]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5, 5]
      generators:
        - - "5120436624120252745417216"
          - "5014225744326461176212250"
          - "5402116127245471520234266"
          - "5241010522126713646224475"
      add_columns:
        - "352733527300"
        - "534025340200"
    expect: "n == 102 && k == 12 && d == 69"
  # The table has 66. Z33, index 3, multiplier of order 3, Construction X
  - name: "[102,13,67]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [33]
      generators:
        - - "440155231057414723245121043600445"
          - "660177451073616345467141065200667"
          - "220133671035212567623161027400223"
      add_columns:
        - "2312333331231"
        - "3123111112312"
        - "1231222223123"
    expect: "n == 102 && k == 13 && d == 67"
  # The table has 74. Z17, index 6, multiplier of order 12, Construction X
  - name: "[103,9,76]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [17]
      generators:
        - - "40221763663671220"
          - "61230452442540321"
          - "20661547447451660"
          - "41670236226320761"
          - "60441325225231440"
          - "21450674664760541"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "04665327227235664"
            - "07456234224326547"
            - "02443765665673442"
            - "05234672662764325"
            - "06227543443457226"
            - "03672456446542763"
    expect: "n == 103 && k == 9 && d == 76"
  # The table has 77. Z13, index 8, multiplier of order 4
  - name: "[104,8,78]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "6266112176574"
          - "6767226141651"
          - "6475671211662"
          - "6156141622767"
          - "4147340114410"
          - "4171014301444"
          - "4014411043741"
          - "4444103410171"
    expect: "n == 104 && k == 8 && d == 78"
  # The table has 73. Z17, index 6, multiplier of order 3, Construction XX
  - name: "[104,10,74]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [17]
      generators:
        - - "45370540206565310"
          - "67530760402727510"
          - "23750320604343710"
          - "01626165415470726"
          - "01242127617630342"
          - "01464143213250564"
        - - "22222222222222222"
          - "44444444444444444"
          - "66666666666666666"
          - "44444444444444444"
          - "66666666666666666"
          - "22222222222222222"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "23516326460303576"
              - "45712542620505732"
              - "67314764240707354"
              - "54373430140125273"
              - "76535650160147435"
              - "32757270120163657"
        - auxiliary:
            - [1]
          generators:
            - - "45370540206565310"
              - "67530760402727510"
              - "23750320604343710"
              - "01626165415470726"
              - "01242127617630342"
              - "01464143213250564"
    expect: "n == 104 && k == 10 && d == 74"
  # The table has 68. Z13, index 8, multiplier of order 6
  - name: "[104,13,69]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "5313311113313"
          - "6555555555555"
          - "7236304536030"
          - "7053233030646"
          - "7602043356033"
          - "7030635403632"
          - "7646030332350"
          - "7330653340206"
    expect: "n == 104 && k == 13 && d == 69"
  # The table has 78. Z15, index 7, multiplier of order 6
  - name: "[105,8,79]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "010010110100010"
          - "154657435037301"
          - "177573006651253"
          - "132435273075701"
          - "155357004431637"
          - "176273657053501"
          - "133735002271475"
    expect: "n == 105 && k == 8 && d == 79"
  # The table has 65. Z15, index 7, multiplier of order 3
  - name: "[105,15,66]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "011101101111111"
          - "442716356442647"
          - "664312572664263"
          - "226514734226425"
          - "213054257001474"
          - "415076473001636"
          - "617032635001252"
    expect: "n == 105 && k == 15 && d == 66"
  # The table has 77. Z15, index 7, multiplier of order 6, Construction X
  - name: "[106,9,78]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "111111011010110"
          - "143732364026422"
          - "156664045544322"
          - "127576742064266"
          - "134442023322766"
          - "165354526042644"
          - "172226067766544"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "000000100101001"
            - "052623275137533"
            - "047775154455233"
            - "036467653175377"
            - "025553132233677"
            - "074245437153755"
            - "063337176677455"
    expect: "n == 106 && k == 9 && d == 78"
  # The table has 72. Z15, index 7, multiplier of order 3, Construction X
  - name: "[106,11,73]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "111000001110010"
          - "005107647570050"
          - "007103263730070"
          - "003105425350030"
          - "334036616775307"
          - "556052212337503"
          - "772074414553705"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "000111110001101"
            - "114016756461141"
            - "116012372621161"
            - "112014534241121"
            - "225127707664216"
            - "447143303226412"
            - "663165505442614"
    expect: "n == 106 && k == 11 && d == 73"
  # The table has 79. Z21, index 5, multiplier of order 2, Construction X
  - name: "[107,8,80]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "053166036711763066135"
          - "007524375343747667714"
          - "041776674734357342570"
          - "146037745767270707200"
          - "100270707276754773064"
      add_columns:
        - "73331706"
        - "60713337"
    expect: "n == 107 && k == 8 && d == 80"
  # The table has 73. Z15, index 7, multiplier of order 6, Construction X
  - name: "[107,11,74]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "110111100111101"
          - "232030276447301"
          - "433016440605525"
          - "676070654225701"
          - "277014220403363"
          - "454050432663501"
          - "655012660207747"
      add_columns:
        - "55610472765"
        - "44370226136"
    expect: "n == 107 && k == 11 && d == 74"
  # The table has 83. Z3 x Z9, index 4, multiplier of order 3
  - name: "[108,7,84]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "723174652377150355010460143"
          - "345170165533620274010136577"
          - "567240733755152127010130436"
          - "100553151000337171011775131"
    expect: "n == 108 && k == 7 && d == 84"
  # The table has 80. Z15, index 7, multiplier of order 6, then added columns
  - name: "[108,8,81]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "010010110100010"
          - "154657435037301"
          - "177573006651253"
          - "132435273075701"
          - "155357004431637"
          - "176273657053501"
          - "133735002271475"
      add_columns:
        - "10101101"
        - "01101010"
        - "10001011"
    expect: "n == 108 && k == 8 && d == 81"
  # The table has 84. Z3 x Z9, index 4, multiplier of order 6, Construction X
  - name: "[110,7,86]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "111337535011775757011553373"
          - "533501311042345354024311510"
          - "755567710064511511046701576"
          - "377711732026301310062723711"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "000226424100664646100442262"
            - "066054644517610601571644045"
            - "022210067713266266731076201"
            - "044422401315032023351410422"
    expect: "n == 110 && k == 7 && d == 86"
  # The table has 76. Z11, index 10, multiplier of order 10
  - name: "[110,11,77]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "16431472064"
          - "17624036144"
          - "13766124440"
          - "12347464601"
          - "16243640714"
          - "14602741346"
          - "14416304267"
          - "10444216673"
          - "11064647432"
          - "14170463426"
    expect: "n == 110 && k == 11 && d == 77"
  # The table has 77. Z11, index 10, multiplier of order 10, then added columns
  - name: "[111,11,78]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "16431472064"
          - "17624036144"
          - "13766124440"
          - "12347464601"
          - "16243640714"
          - "14602741346"
          - "14416304267"
          - "10444216673"
          - "11064647432"
          - "14170463426"
      add_columns:
        - "11111111111"
    expect: "n == 111 && k == 11 && d == 78"
  # The table has 74. Z37, index 3, multiplier of order 6
  - name: "[111,13,75]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [37]
      generators:
        - - "6774452421771527175571725177124254477"
          - "4243344340220444044440444022043443342"
          - "1522246260550462024420264055062642225"
    expect: "n == 111 && k == 13 && d == 75"
  # The table has 87. Z3 x Z9, index 4, multiplier of order 6, Construction X, then added columns
  - name: "[113,7,88]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [3, 9]
      generators:
        - - "111337535011775757011553373"
          - "533501311042345354024311510"
          - "755567710064511511046701576"
          - "377711732026301310062723711"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "000226424100664646100442262"
            - "066054644517610601571644045"
            - "022210067713266266731076201"
            - "044422401315032023351410422"
      add_columns:
        - "1230550"
        - "6602570"
        - "2756060"
    expect: "n == 113 && k == 7 && d == 88"
  # The table has 78. Z19, index 6, multiplier of order 6
  - name: "[114,12,79]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [19]
      generators:
        - - "6426220016637541164"
          - "6726661145043216240"
          - "6364066472104625211"
          - "6461145736610022624"
          - "6042612340541166627"
          - "6112526401274660463"
    expect: "n == 114 && k == 12 && d == 79"
  # The table has 76. Z117, index 1, multiplier of order 2, Construction X
  - name: "[118,15,77]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [117]
      generators:
        - - "472603005662275024656603004667657074360053645054613054066647445073233671036635304344643624650313401647350045636653644"
      add_columns:
        - "140761603110361"
    expect: "n == 118 && k == 15 && d == 77"
  # The table has 90. Z5, index 24, multiplier of order 12
  - name: "[120,8,91]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "56461"
          - "72216"
          - "31424"
          - "54166"
          - "72621"
          - "34412"
          - "51646"
          - "76122"
          - "34241"
          - "56614"
          - "71262"
          - "32144"
          - "07304"
          - "00365"
          - "02075"
          - "03470"
          - "03506"
          - "00527"
          - "04037"
          - "05630"
          - "05702"
          - "00743"
          - "06053"
          - "07250"
        - - "45221"
          - "64714"
          - "21663"
          - "42152"
          - "67441"
          - "26316"
          - "41225"
          - "64174"
          - "23661"
          - "42512"
          - "61447"
          - "26136"
          - "56737"
          - "75233"
          - "35754"
          - "57763"
          - "72353"
          - "37455"
          - "57376"
          - "73325"
          - "34575"
          - "53677"
          - "73532"
          - "35547"
    expect: "n == 120 && k == 8 && d == 91"
  # The table has 82. Z15, index 8, multiplier of order 4
  - name: "[120,12,83]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "447131515514577"
          - "474511147515537"
          - "435541577517114"
          - "417571534117545"
          - "741377307321410"
          - "711307340427371"
          - "777447311320301"
          - "700317471321347"
    expect: "n == 120 && k == 12 && d == 83"
  # The table has 89. Z5, index 24, multiplier of order 12, Construction X
  - name: "[121,9,90]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "37336"
          - "55325"
          - "74775"
          - "33673"
          - "53552"
          - "77547"
          - "36337"
          - "55235"
          - "75774"
          - "33763"
          - "52553"
          - "77457"
          - "51604"
          - "70162"
          - "32041"
          - "56410"
          - "71206"
          - "30124"
          - "54061"
          - "72610"
          - "31402"
          - "50146"
          - "76021"
          - "34210"
        - - "46534"
          - "65267"
          - "22734"
          - "45463"
          - "62756"
          - "27423"
          - "44356"
          - "67625"
          - "24372"
          - "43645"
          - "66572"
          - "23247"
          - "04334"
          - "05665"
          - "02772"
          - "03443"
          - "06556"
          - "07227"
          - "04334"
          - "05665"
          - "02772"
          - "03443"
          - "06556"
          - "07227"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "15114"
            - "11761"
            - "12113"
            - "11451"
            - "17116"
            - "11321"
            - "14115"
            - "11671"
            - "13112"
            - "11541"
            - "16117"
            - "11231"
            - "37062"
            - "52340"
            - "76405"
            - "30276"
            - "53024"
            - "74560"
            - "32607"
            - "50432"
            - "75046"
            - "36720"
            - "54203"
            - "70654"
          - - "46534"
            - "65267"
            - "22734"
            - "45463"
            - "62756"
            - "27423"
            - "44356"
            - "67625"
            - "24372"
            - "43645"
            - "66572"
            - "23247"
            - "04334"
            - "05665"
            - "02772"
            - "03443"
            - "06556"
            - "07227"
            - "04334"
            - "05665"
            - "02772"
            - "03443"
            - "06556"
            - "07227"
    expect: "n == 121 && k == 9 && d == 90"
  # The table has 85. Z11, index 11, multiplier of order 10
  - name: "[121,11,86]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "35555555555"
          - "42433115606"
          - "41254630361"
          - "43102356416"
          - "45361401263"
          - "40513266134"
          - "46065113342"
          - "41630364521"
          - "46146532013"
          - "43621041635"
          - "44316623150"
    expect: "n == 121 && k == 11 && d == 86"
  # The table has 81. Z15, index 8, multiplier of order 4, Construction X
  - name: "[121,13,82]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "117466431014401"
          - "104036411411467"
          - "161416007411434"
          - "131406464417011"
          - "270670013163207"
          - "203110677263070"
          - "273270100067613"
          - "217000273660173"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "442133164541154"
            - "451563144144132"
            - "434143552144161"
            - "464153131142544"
            - "507107764614570"
            - "574667100514707"
            - "504507677710164"
            - "560777504117604"
    expect: "n == 121 && k == 13 && d == 82"
  # The table has 86. Z11, index 11, multiplier of order 10, Construction X
  - name: "[122,11,87]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [11]
      generators:
        - - "12222222222"
          - "70140217436"
          - "71071443062"
          - "74130076124"
          - "77461132040"
          - "73724064101"
          - "76347120410"
          - "72603441701"
          - "74216700314"
          - "70402311647"
          - "71014604273"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "03333333333"
            - "07637560341"
            - "06706334715"
            - "03647701653"
            - "00316645737"
            - "04053713676"
            - "01430657367"
            - "05174336076"
            - "03561077463"
            - "07375466130"
            - "06763173504"
    expect: "n == 122 && k == 11 && d == 87"
  # The table has 82. Z5, index 24, multiplier of order 12, Construction X
  - name: "[122,13,83]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [5]
      generators:
        - - "14610"
          - "11602"
          - "10142"
          - "16041"
          - "16210"
          - "11204"
          - "10164"
          - "12061"
          - "12410"
          - "11406"
          - "10126"
          - "14021"
          - "01571"
          - "03117"
          - "01531"
          - "05117"
          - "01731"
          - "05113"
          - "01751"
          - "07113"
          - "01351"
          - "07115"
          - "01371"
          - "03115"
        - - "37141"
          - "56311"
          - "71215"
          - "31174"
          - "53161"
          - "72511"
          - "31417"
          - "51136"
          - "75121"
          - "34711"
          - "51613"
          - "71152"
          - "65726"
          - "24723"
          - "44653"
          - "67652"
          - "27342"
          - "46345"
          - "66275"
          - "23274"
          - "43564"
          - "62567"
          - "22437"
          - "45436"
        - - "53262"
          - "72544"
          - "36467"
          - "52236"
          - "75424"
          - "34766"
          - "52623"
          - "74452"
          - "37646"
          - "56322"
          - "74245"
          - "36674"
          - "45616"
          - "61722"
          - "24143"
          - "46651"
          - "67212"
          - "21344"
          - "46165"
          - "62271"
          - "23414"
          - "41566"
          - "62127"
          - "24431"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "36432"
            - "55246"
            - "76724"
            - "34263"
            - "52654"
            - "77462"
            - "32346"
            - "56425"
            - "74276"
            - "33624"
            - "54562"
            - "72647"
            - "23753"
            - "47553"
            - "67357"
            - "27335"
            - "45375"
            - "63775"
            - "23573"
            - "43557"
            - "67537"
            - "25337"
            - "45735"
            - "65773"
          - - "37141"
            - "56311"
            - "71215"
            - "31174"
            - "53161"
            - "72511"
            - "31417"
            - "51136"
            - "75121"
            - "34711"
            - "51613"
            - "71152"
            - "65726"
            - "24723"
            - "44653"
            - "67652"
            - "27342"
            - "46345"
            - "66275"
            - "23274"
            - "43564"
            - "62567"
            - "22437"
            - "45436"
          - - "53262"
            - "72544"
            - "36467"
            - "52236"
            - "75424"
            - "34766"
            - "52623"
            - "74452"
            - "37646"
            - "56322"
            - "74245"
            - "36674"
            - "45616"
            - "61722"
            - "24143"
            - "46651"
            - "67212"
            - "21344"
            - "46165"
            - "62271"
            - "23414"
            - "41566"
            - "62127"
            - "24431"
    expect: "n == 122 && k == 13 && d == 83"
  # The table has 89. Z63, index 2, multiplier of order 2
  - name: "[126,11,90]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [63]
      generators:
        - - "556515756460363002720552123054126740155466270107125115541612050"
          - "560166115422762666734251502007121305101056545155735150505022474"
    expect: "n == 126 && k == 11 && d == 90"
  # The table has 87. Z63, index 2
  - name: "[126,12,88]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [63]
      generators:
        - - "346270424476566105227536014123215366566470717463411103111215626"
          - "050470701750105716523647056762460756327602672110365663063264042"
    expect: "n == 126 && k == 12 && d == 88"
  # The table has 82. Z63, index 2, Construction X
  - name: "[127,15,83]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [63]
      generators:
        - - "214615502246012130703617101427245512105043241260042451012477013"
          - "255437120655513372454633510174024276727342736031345607146564125"
      add_columns:
        - "410536564501153"
    expect: "n == 127 && k == 15 && d == 83"
  # The table has 91. Z63, index 2, multiplier of order 2, Construction X
  - name: "[129,11,92]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [63]
      generators:
        - - "167377652451203424144661371544743216034641617117207203104501614"
          - "122334246447210575111670314561217244070670643131636741145414670"
      construction_x:
        auxiliary:
          - "111"
        generators:
          - - "076266743540312535055770260455652307125750706006316312015410705"
            - "033225357556301464000761205470306355161761752020727650054505761"
    expect: "n == 129 && k == 11 && d == 92"
  # The table has 91. Z65, index 2, multiplier of order 4
  - name: "[130,12,92]"
    code:
      q: 8
      modulus: "x^3 + x + 1"
      elements: digits
      group: [65]
      generators:
        - - "02724451647604351307315275315415665145135725137031534067461544272"
          - "00461554365213675723105724451731441371544275013275763125634551640"
    expect: "n == 130 && k == 12 && d == 92"
