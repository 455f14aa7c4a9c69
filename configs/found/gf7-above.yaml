# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(7), above the table of 2026-10-12"
tasks:
  # The table has 8. Z9, index 3, multiplier of order 3, Construction XX
  - name: "[29,17,9]"
    code:
      q: 7
      group: [9]
      generators:
        - - "304420502"
          - "334222623"
          - "322521165"
        - - "164140042"
          - "615114151"
          - "525133524"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "415531613"
              - "223111512"
              - "100306643"
            - - "420403305"
              - "463662636"
              - "414022413"
        - auxiliary:
            - [1]
          generators:
            - - "304420502"
              - "055643344"
              - "250456023"
            - - "236212114"
              - "336535502"
              - "032340031"
    expect: "n == 29 && k == 17 && d == 9"
  # The table has 6. Z9, index 3, Construction XX
  - name: "[29,20,7]"
    code:
      q: 7
      group: [9]
      generators:
        - - "042532525"
          - "130515055"
          - "242530020"
        - - "220561010"
          - "222346554"
          - "033016612"
        - - "034034034"
          - "340340340"
          - "520520520"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "042532525"
              - "202650120"
              - "521116306"
            - - "362633152"
              - "364411626"
              - "105151054"
            - - "241241241"
              - "412412412"
              - "241241241"
        - auxiliary:
            - [1]
          generators:
            - - "166656642"
              - "254632102"
              - "654242432"
            - - "632203422"
              - "222346554"
              - "616662565"
            - - "563563563"
              - "635635635"
              - "356356356"
    expect: "n == 29 && k == 20 && d == 7"
  # The table has 10. Z15, index 2, multiplier of order 2, Construction XX
  - name: "[32,17,11]"
    code:
      q: 7
      group: [15]
      generators:
        - - "022040514036155"
          - "042403010655636"
        - - "460460460460460"
          - "245245245245245"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "500525362514633"
              - "305036343211262"
            - - "356356356356356"
              - "356356356356356"
        - auxiliary:
            - [1]
          generators:
            - - "443461235450506"
              - "256610224162143"
            - - "111111111111111"
              - "666666666666666"
    expect: "n == 32 && k == 17 && d == 11"
  # The table has 16. Z11, index 3, multiplier of order 2
  - name: "[33,11,17]"
    code:
      q: 7
      group: [11]
      generators:
        - - "00406666040"
          - "53455424263"
          - "53624245543"
    expect: "n == 33 && k == 11 && d == 17"
  # The table has 14. Z16, index 2, multiplier of order 2, Construction X
  - name: "[33,13,15]"
    code:
      q: 7
      group: [16]
      generators:
        - - "6302154106016225"
          - "2634534254451325"
        - - "6666666666666666"
          - "1111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "2036420533352652"
            - "5361100611024052"
          - - "6666666666666666"
            - "1111111111111111"
    expect: "n == 33 && k == 13 && d == 15"
  # The table has 7. Z11, index 3, multiplier of order 2
  - name: "[33,22,8]"
    code:
      q: 7
      group: [11]
      generators:
        - - "20055335500"
          - "53052150323"
          - "53230512503"
        - - "66401001046"
          - "31512222330"
          - "52554444303"
    expect: "n == 33 && k == 22 && d == 8"
  # The table has 20. Z16, index 2, Construction XX
  - name: "[34,8,21]"
    code:
      q: 7
      group: [16]
      generators:
        - - "4311530225646330"
          - "2300601531465444"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "1055204662313004"
              - "6044345205132111"
        - auxiliary:
            - [1]
          generators:
            - - "1654264561303603"
              - "1461510622304535"
    expect: "n == 34 && k == 8 && d == 21"
  # The table has 19. Z13, index 3, multiplier of order 3, Construction X
  - name: "[40,13,20]"
    code:
      q: 7
      group: [13]
      generators:
        - - "3003203054132"
          - "6100260606434"
          - "5552100650104"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1551051532610"
            - "2433523232060"
            - "4441066546063"
    expect: "n == 40 && k == 13 && d == 20"
  # The table has 21. Z25, index 2, multiplier of order 2
  - name: "[50,18,22]"
    code:
      q: 7
      group: [25]
      generators:
        - - "0243556536041162413520561"
          - "1452124066112101110246100"
        - - "3333333333333333333333333"
          - "4444444444444444444444444"
    expect: "n == 50 && k == 18 && d == 22"
  # The table has 30. Z24 twisted by 6, index 2, multiplier of order 2, Construction X
  - name: "[51,10,31]"
    code:
      q: 7
      group: [24]
      twist: [6]
      generators:
        - - "030156345004434552505522"
          - "044523235521300052442102"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "103323244342065566122212"
            - "145255604514053362515346"
    expect: "n == 51 && k == 10 && d == 31"
  # The table has 34. Z11, index 5, multiplier of order 5
  - name: "[55,10,35]"
    code:
      q: 7
      group: [11]
      generators:
        - - "02651522302"
          - "01325062252"
          - "05210536222"
          - "00255223216"
          - "05202122653"
    expect: "n == 55 && k == 10 && d == 35"
  # The table has 35. Z19, index 3, multiplier of order 3
  - name: "[57,10,36]"
    code:
      q: 7
      group: [19]
      generators:
        - - "0161455652500640120"
          - "0014522104060566515"
          - "0646214005615015250"
    expect: "n == 57 && k == 10 && d == 36"
  # The table has 34. Z19, index 3, multiplier of order 3
  - name: "[57,11,35]"
    code:
      q: 7
      group: [19]
      generators:
        - - "6344326205230140436"
          - "6556665446631426623"
          - "6535555256262401505"
        - - "5555555555555555555"
          - "3333333333333333333"
          - "6666666666666666666"
    expect: "n == 57 && k == 11 && d == 35"
  # The table has 36. Z19, index 3, multiplier of order 3, Construction X
  - name: "[58,10,37]"
    code:
      q: 7
      group: [19]
      generators:
        - - "1013165650160550160"
          - "5644325563654423503"
          - "6050150336054524132"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "6561643435645335645"
            - "4533214452543312462"
            - "2313413662310150465"
    expect: "n == 58 && k == 10 && d == 37"
  # The table has 34. Z19, index 3, Construction X
  - name: "[58,11,35]"
    code:
      q: 7
      group: [19]
      generators:
        - - "4206325110325254601"
          - "0421110221134426342"
          - "3304133111356416666"
        - - "3333333333333333333"
          - "4444444444444444444"
          - "2222222222222222222"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "5310436221436365012"
            - "1532221332245530453"
            - "5526355333501631111"
    expect: "n == 58 && k == 11 && d == 35"
  # The table has 25. Z19, index 3, multiplier of order 9, Construction X
  - name: "[58,20,26]"
    code:
      q: 7
      group: [19]
      generators:
        - - "2344060310231242661"
          - "4144525165316343226"
          - "5344262352035040665"
        - - "4444444444444444444"
          - "4444444444444444444"
          - "4444444444444444444"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3455101421342353002"
            - "3033414054205232115"
            - "3122040130513525443"
    expect: "n == 58 && k == 20 && d == 26"
  # The table has 6. Z57, index 1, multiplier of order 3, then added columns
  - name: "[58,47,7]"
    code:
      q: 7
      group: [57]
      generators:
        - - "645236244261565246541244531534234266532245244234244244544"
      add_columns:
        - "10631220161130261023336314456252110006124364116"
    expect: "n == 58 && k == 47 && d == 7"
  # The table has 35. Z19, index 3, multiplier of order 3, Construction X
  - name: "[59,11,36]"
    code:
      q: 7
      group: [19]
      generators:
        - - "4206656624656126142"
          - "2340422044440456360"
          - "5031520630233000560"
        - - "3333333333333333333"
          - "3333333333333333333"
          - "3333333333333333333"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "6421101146101341364"
            - "6014166411114123034"
            - "6142631041344111601"
    expect: "n == 59 && k == 11 && d == 36"
  # The table has 25. Z19, index 3, multiplier of order 3, Construction XX
  - name: "[59,20,26]"
    code:
      q: 7
      group: [19]
      generators:
        - - "3542016506633443656"
          - "2006123442505305143"
          - "1540510246133345420"
        - - "4322320365205614146"
          - "6243260505651441431"
          - "3201402656525311314"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "6105342132266006212"
              - "3110234553616416254"
              - "4103143502466601053"
            - - "2100105143053462624"
              - "2506523131214004064"
              - "2160361545414200203"
        - auxiliary:
            - [1]
          generators:
            - - "3542016506633443656"
              - "2006123442505305143"
              - "1540510246133345420"
            - - "2100105143053462624"
              - "2506523131214004064"
              - "2160361545414200203"
    expect: "n == 59 && k == 20 && d == 26"
  # The table has 11. Only qacas has proved it. Z57, index 1, multiplier of order 3, Construction XX
  - name: "[59,39,12]"
    code:
      q: 7
      group: [57]
      generators:
        - - "401400605645041520015463105004204440100261623203505564125"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "615614112152255034222600312211411654314405130410012001332"
        - auxiliary:
            - [1]
          generators:
            - - "256255453423526305563241653552052225655046401051353342603"
    expect: "n == 59 && k == 39 && d == 12"
  # The table has 6. Z19, index 3, multiplier of order 9, Construction XX
  - name: "[59,48,7]"
    code:
      q: 7
      group: [19]
      generators:
        - - "5544252532653646553"
          - "4455414434243252113"
          - "0455000410641656001"
        - - "0300505355235202005"
          - "2244505225022040002"
          - "6444626416641646221"
        - - "1000646066406404446"
          - "1444060400640646660"
          - "1666404644064060004"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "5544252532653646553"
              - "0011040060506515446"
              - "4122444154315323445"
            - - "6266464244124161664"
              - "6611242662466414446"
              - "6444626416641646221"
            - - "0666535655365363335"
              - "0333656366536535556"
              - "0555363533653656663"
        - auxiliary:
            - [1]
          generators:
            - - "5544252532653646553"
              - "4455414434243252113"
              - "0455000410641656001"
            - - "6266464244124161664"
              - "6611242662466414446"
              - "6444626416641646221"
            - - "0666535655365363335"
              - "0333656366536535556"
              - "0555363533653656663"
    expect: "n == 59 && k == 48 && d == 7"
  # The table has 39. Z15, index 4, multiplier of order 4
  - name: "[60,9,40]"
    code:
      q: 7
      group: [15]
      generators:
        - - "233150145011522"
          - "010042255315025"
          - "255530023112141"
          - "045012320215055"
    expect: "n == 60 && k == 9 && d == 40"
  # The table has 35. Z15 twisted by 3, index 4, multiplier of order 4
  - name: "[60,12,36]"
    code:
      q: 7
      group: [15]
      twist: [3]
      generators:
        - - "453462560220034"
          - "310655245050462"
          - "420012356126350"
          - "346335030653110"
    expect: "n == 60 && k == 12 && d == 36"
  # The table has 26. Z30 twisted by 6, index 2, multiplier of order 2
  - name: "[60,20,27]"
    code:
      q: 7
      group: [30]
      twist: [6]
      generators:
        - - "152001106225303325234655233405"
          - "155044150535350440255120265363"
    expect: "n == 60 && k == 20 && d == 27"
  # The table has 24. Only qacas has proved it. Z30 twisted by 6, index 2
  - name: "[60,22,25]"
    code:
      q: 7
      group: [30]
      twist: [6]
      generators:
        - - "612605215266646400212535540416"
          - "140050540245523632131003223250"
    expect: "n == 60 && k == 22 && d == 25"
  # The table has 12. Only qacas has proved it. Z20 twisted by 3, index 3
  - name: "[60,38,13]"
    code:
      q: 7
      group: [20]
      twist: [3]
      generators:
        - - "04301065054530221231"
          - "42630523633040333323"
          - "61466304332030211414"
        - - "14436450466524465062"
          - "42401134044013444403"
          - "20015460542033655105"
        - - "15456322016301512611"
          - "01063212202426210152"
          - "14212516151654422205"
    expect: "n == 60 && k == 38 && d == 13"
  # The table has 10. Only qacas has proved it. Z15, index 4
  - name: "[60,41,11]"
    code:
      q: 7
      group: [15]
      generators:
        - - "201302463632402"
          - "643604051455001"
          - "326565426452425"
          - "605554113611055"
        - - "315540444113313"
          - "660466656614511"
          - "204054411123350"
          - "432446443606046"
        - - "334400004351224"
          - "103060356454122"
          - "643241106114450"
          - "612130140504456"
    expect: "n == 60 && k == 41 && d == 11"
  # The table has 8. Z19, index 3, multiplier of order 3, Construction XX
  - name: "[60,45,9]"
    code:
      q: 7
      group: [19]
      generators:
        - - "5454266106425301663"
          - "1611366341302241003"
          - "0532626004412025622"
        - - "6513532036620343032"
          - "6335325622432220030"
          - "6200405260400404133"
        - - "6611340121043041305"
          - "4505561566626011043"
          - "3621114234510530254"
      add_columns:
        - "412624651051424431440015344425300513303224603"
        - "105451460260151130145532644412655236651336201"
        - "634146103203646653603341600051633146633224603"
    expect: "n == 60 && k == 45 && d == 9"
  # The table has 34. Z15, index 4, multiplier of order 4, Construction X
  - name: "[61,13,35]"
    code:
      q: 7
      group: [15]
      generators:
        - - "252452320640025"
          - "220622455040352"
          - "250052622345420"
          - "225322050442650"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "603103041361446"
            - "641343106461003"
            - "601403343066141"
            - "646043401163301"
    expect: "n == 61 && k == 13 && d == 35"
  # The table has 31. Z29, index 2, multiplier of order 7, Construction X
  - name: "[61,16,32]"
    code:
      q: 7
      group: [29]
      generators:
        - - "62333332131313312313233222113"
          - "61664441040604601606164111004"
        - - "55555555555555555555555555555"
          - "22222222222222222222222222222"
      add_columns:
        - "3066161406352363"
        - "4050525622440262"
        - "0046616321022555"
    expect: "n == 61 && k == 16 && d == 32"
  # The table has 30. Z31, index 2, multiplier of order 5
  - name: "[62,17,31]"
    code:
      q: 7
      group: [31]
      generators:
        - - "3224264526654555246565554555555"
          - "1664644264444421644244414241211"
        - - "5555555555555555555555555555555"
          - "3333333333333333333333333333333"
    expect: "n == 62 && k == 17 && d == 31"
  # The table has 12. Only qacas has proved it. Z20, index 3, Construction XX
  - name: "[62,39,13]"
    code:
      q: 7
      group: [20]
      generators:
        - - "41323522553325246140"
          - "55612516310323311620"
          - "06306644155023510344"
        - - "66036232421323455141"
          - "53342316125545611325"
          - "61056016430101130346"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "30212411442214135036"
              - "11245142643656644253"
              - "43043311522460254011"
            - - "66036232421323455141"
              - "20016053562212355062"
              - "13201231652323352561"
        - auxiliary:
            - [1]
          generators:
            - - "41323522553325246140"
              - "55612516310323311620"
              - "06306644155023510344"
            - - "66036232421323455141"
              - "20016053562212355062"
              - "13201231652323352561"
    expect: "n == 62 && k == 39 && d == 13"
  # The table has 8. Z31, index 2
  - name: "[62,47,9]"
    code:
      q: 7
      group: [31]
      generators:
        - - "2213542463036315214132051114624"
          - "4425065225035400460460635654011"
        - - "1321225400266422640310646354450"
          - "3345051563313600260241256030661"
    expect: "n == 62 && k == 47 && d == 9"
  # The table has 41. Z3 x Z3 twisted by 3,3, index 7, multiplier of order 3
  - name: "[63,9,42]"
    code:
      q: 7
      group: [3, 3]
      twist: [3, 3]
      generators:
        - - "100002050"
          - "566540112"
          - "553320414"
          - "535610211"
          - "514550632"
          - "522360334"
          - "541630531"
    expect: "n == 63 && k == 9 && d == 42"
  # The table has 32. Z31, index 2, multiplier of order 3, Construction X
  - name: "[63,16,33]"
    code:
      q: 7
      group: [31]
      generators:
        - - "5045203233410535303420001031303"
          - "1152413466534262535544333133543"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1301536566043161636053334364636"
            - "2263524500645303646655444244654"
    expect: "n == 63 && k == 16 && d == 33"
  # The table has 31. Z31, index 2, multiplier of order 3, Construction X
  - name: "[63,17,32]"
    code:
      q: 7
      group: [31]
      generators:
        - - "2452641600533202535563333413531"
          - "3045006000451505131401335065116"
        - - "1111111111111111111111111111111"
          - "3333333333333333333333333333333"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3563052011644313646604444524642"
            - "1523554555236353616256113543664"
    expect: "n == 63 && k == 17 && d == 32"
  # The table has 42. Z9, index 7, multiplier of order 6, Construction X
  - name: "[64,9,43]"
    code:
      q: 7
      group: [9]
      generators:
        - - "111011011"
          - "400233424"
          - "104146610"
          - "201052215"
          - "442433200"
          - "101664140"
          - "251225010"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "111011011"
            - "033566050"
            - "063035506"
            - "056530063"
            - "005066533"
            - "060553036"
            - "036003565"
    expect: "n == 64 && k == 9 && d == 43"
  # The table has 38. Z16 twisted by 3, index 4, multiplier of order 4
  - name: "[64,12,39]"
    code:
      q: 7
      group: [16]
      twist: [3]
      generators:
        - - "4525002102434110"
          - "6552231532346206"
          - "4222002605444610"
          - "6255241235336501"
    expect: "n == 64 && k == 12 && d == 39"
  # The table has 35. Z2 x Z8 twisted by 3,1, index 4, multiplier of order 2
  - name: "[64,14,36]"
    code:
      q: 7
      group: [2, 8]
      twist: [3, 1]
      generators:
        - - "2642234601243542"
          - "6246301535402653"
          - "3434232013126254"
          - "6004332250065626"
    expect: "n == 64 && k == 14 && d == 36"
  # The table has 33. Z16 twisted by 3, index 4, multiplier of order 4
  - name: "[64,16,34]"
    code:
      q: 7
      group: [16]
      twist: [3]
      generators:
        - - "0460513021611221"
          - "0215544525101350"
          - "0360563026661526"
          - "0512534222101450"
    expect: "n == 64 && k == 16 && d == 34"
  # The table has 28. Z2 x Z8 twisted by 1,3, index 4
  - name: "[64,20,29]"
    code:
      q: 7
      group: [2, 8]
      twist: [1, 3]
      generators:
        - - "3654555342302202"
          - "3565201346250643"
          - "0134013544036411"
          - "4611562666565224"
        - - "2602336320352425"
          - "6053252022141331"
          - "5204106410443112"
          - "3565123442145366"
    expect: "n == 64 && k == 20 && d == 29"
  # The table has 13. Only qacas has proved it. Z8, index 8
  - name: "[64,39,14]"
    code:
      q: 7
      group: [8]
      generators:
        - - "65202435"
          - "12165664"
          - "60122536"
          - "52132332"
          - "30116400"
          - "53611624"
          - "31410463"
          - "30556120"
        - - "41236066"
          - "50624115"
          - "04636646"
          - "24143335"
          - "52402234"
          - "04145522"
          - "13245100"
          - "56144012"
        - - "16105353"
          - "36224003"
          - "14510552"
          - "25106526"
          - "24021444"
          - "40165652"
          - "04145251"
          - "04401065"
        - - "02354411"
          - "00600246"
          - "21610624"
          - "23210062"
          - "23036216"
          - "33646656"
          - "41440232"
          - "50122603"
        - - "26115166"
          - "50540501"
          - "15003644"
          - "55434153"
          - "11616414"
          - "13630424"
          - "33541261"
          - "34400562"
        - - "66666666"
          - "00000000"
          - "11111111"
          - "33333333"
          - "22222222"
          - "33333333"
          - "66666666"
          - "44444444"
    expect: "n == 64 && k == 39 && d == 14"
  # The table has 37. Z13, index 5, multiplier of order 12
  - name: "[65,13,38]"
    code:
      q: 7
      group: [13]
      generators:
        - - "3555555555555"
          - "5333033663060"
          - "5636333006303"
          - "5060366330333"
          - "5303600333636"
    expect: "n == 65 && k == 13 && d == 38"
  # The table has 32. Z31, index 2, multiplier of order 5, Construction XX
  - name: "[65,17,33]"
    code:
      q: 7
      group: [31]
      generators:
        - - "6442442344432336424343362336366"
          - "1006066006626203066062236023033"
        - - "3333333333333333333333333333333"
          - "2222222222222222222222222222222"
      construction_xx:
        - auxiliary:
            - "11"
          generators:
            - - "3116116011106003161010036003033"
              - "0665655665515162655651125612622"
        - auxiliary:
            - [1]
          generators:
            - - "6442442344432336424343362336366"
              - "1006066006626203066062236023033"
    expect: "n == 65 && k == 17 && d == 33"
  # The table has 31. Z32, index 2, Construction X
  - name: "[65,18,32]"
    code:
      q: 7
      group: [32]
      generators:
        - - "20025442402134164253626065523343"
          - "41151005101313442410351142336103"
        - - "00000000000000000000000000000000"
          - "11111111111111111111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "05503220250612642031404543301121"
            - "63303220323535664632503364551325"
    expect: "n == 65 && k == 18 && d == 32"
  # The table has 43. Z9, index 7, multiplier of order 6, Construction X, then added columns
  - name: "[66,9,44]"
    code:
      q: 7
      group: [9]
      generators:
        - - "111011011"
          - "400233424"
          - "104146610"
          - "201052215"
          - "442433200"
          - "101664140"
          - "251225010"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "111011011"
            - "033566050"
            - "063035506"
            - "056530063"
            - "005066533"
            - "060553036"
            - "036003565"
      add_columns:
        - "320320320"
        - "111145063"
    expect: "n == 66 && k == 9 && d == 44"
  # The table has 42. Z11, index 6, multiplier of order 5
  - name: "[66,10,43]"
    code:
      q: 7
      group: [11]
      generators:
        - - "66466644464"
          - "61123435003"
          - "63014013325"
          - "64330201513"
          - "60542130331"
          - "62301353140"
    expect: "n == 66 && k == 10 && d == 43"
  # The table has 40. Z11, index 6, multiplier of order 5
  - name: "[66,11,42]"
    code:
      q: 7
      group: [11]
      generators:
        - - "36066600060"
          - "36153255016"
          - "33062115655"
          - "32631501565"
          - "31525660531"
          - "35516356120"
    expect: "n == 66 && k == 11 && d == 42"
  # The table has 39. Z22 twisted by 3, index 3, multiplier of order 2
  - name: "[66,12,40]"
    code:
      q: 7
      group: [22]
      twist: [3]
      generators:
        - - "4211666535302441214566"
          - "1445240432151410362260"
          - "1016312065523345036435"
    expect: "n == 66 && k == 12 && d == 40"
  # The table has 41. Z11, index 6, multiplier of order 5, Construction X
  - name: "[67,11,42]"
    code:
      q: 7
      group: [11]
      generators:
        - - "62533055313"
          - "63320155335"
          - "60331335525"
          - "61503233535"
          - "63512353503"
          - "31111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "40311533161"
            - "41105633113"
            - "45116113303"
            - "46351011313"
            - "41360131351"
            - "53333333333"
    expect: "n == 67 && k == 11 && d == 42"
  # The table has 43. Z11, index 6, multiplier of order 5, then added columns
  - name: "[68,10,44]"
    code:
      q: 7
      group: [11]
      generators:
        - - "66466644464"
          - "61123435003"
          - "63014013325"
          - "64330201513"
          - "60542130331"
          - "62301353140"
      add_columns:
        - "5622663406"
        - "0066612150"
    expect: "n == 68 && k == 10 && d == 44"
  # The table has 42. Z11, index 6, multiplier of order 5, Construction X
  - name: "[68,11,43]"
    code:
      q: 7
      group: [11]
      generators:
        - - "36666666666"
          - "44035615422"
          - "45446201235"
          - "46252340541"
          - "42563424150"
          - "43124552064"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "36666666666"
            - "22513463200"
            - "23224056013"
            - "24030125326"
            - "20341202635"
            - "21602330542"
    expect: "n == 68 && k == 11 && d == 43"
  # The table has 44. Z12 twisted by 3, index 6, multiplier of order 6
  - name: "[72,12,45]"
    code:
      q: 7
      group: [12]
      twist: [3]
      generators:
        - - "426230515632"
          - "160240326556"
          - "123430316531"
          - "260440623353"
          - "225130613334"
          - "460140525655"
    expect: "n == 72 && k == 12 && d == 45"
  # The table has 9. Z75, index 1, multiplier of order 2
  - name: "[75,58,10]"
    code:
      q: 7
      group: [75]
      generators:
        - - "350105554223613654115500214101113351410421356102151212526121640641223521114"
    expect: "n == 75 && k == 58 && d == 10"
  # The table has 5. Z75, index 1, multiplier of order 4
  - name: "[75,66,6]"
    code:
      q: 7
      group: [75]
      generators:
        - - "053002253533523223012003012503212222524534253203550053033014254552512233052"
    expect: "n == 75 && k == 66 && d == 6"
  # The table has 50. Z38, index 2, multiplier of order 3
  - name: "[76,10,51]"
    code:
      q: 7
      group: [38]
      generators:
        - - "14014644411443033641510131524352111632"
          - "32636462125215653414536232556555535435"
    expect: "n == 76 && k == 10 && d == 51"
  # The table has 47. Z38, index 2, multiplier of order 3
  - name: "[76,12,48]"
    code:
      q: 7
      group: [38]
      generators:
        - - "03304343515350300351403101424042505302"
          - "66222526116615255511322151342534626554"
    expect: "n == 76 && k == 12 && d == 48"
  # The table has 54, and a later public code gives 55. Z38, index 2, multiplier of order 3, Construction X
  - name: "[77,8,55]"
    code:
      q: 7
      group: [38]
      generators:
        - - "45654645352534641633256515224422252612"
          - "34622324532452626356526363512251222361"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "11311211016100305206613151651065616255"
            - "00356660266025353622253636246524656634"
    expect: "n == 77 && k == 8 && d == 55"
  # The table has 49. Z11, index 7, multiplier of order 5
  - name: "[77,11,50]"
    code:
      q: 7
      group: [11]
      generators:
        - - "12122211121"
          - "63433344434"
          - "41266330166"
          - "46113623660"
          - "43666612013"
          - "46036161362"
          - "46361606231"
    expect: "n == 77 && k == 11 && d == 50"
  # The table has 42. Z38, index 2, multiplier of order 3, Construction X
  - name: "[77,16,43]"
    code:
      q: 7
      group: [38]
      generators:
        - - "03046663333331010636040303046104343604"
          - "61663631160110605611166656103010060650"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "46403236060604444202404646403440000240"
            - "52502022006201514002005040012101606041"
    expect: "n == 77 && k == 16 && d == 43"
  # The table has 55, and a later public code gives 56. Z38, index 2, multiplier of order 3, Construction X
  - name: "[78,8,56]"
    code:
      q: 7
      group: [38]
      generators:
        - - "30126660625064146666421262436443525663"
          - "25166065431540105046161353146014161054"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "41230001036105250000532303540554636004"
            - "36200106542651216150202464250125202165"
    expect: "n == 78 && k == 8 && d == 56"
  # The table has 50. Z11, index 7, multiplier of order 5, then added columns
  - name: "[78,11,51]"
    code:
      q: 7
      group: [11]
      generators:
        - - "12122211121"
          - "63433344434"
          - "41266330166"
          - "46113623660"
          - "43666612013"
          - "46036161362"
          - "46361606231"
      add_columns:
        - "11111111111"
    expect: "n == 78 && k == 11 && d == 51"
  # The table has 48. Z20 twisted by 3, index 4, multiplier of order 4, Construction X
  - name: "[82,14,49]"
    code:
      q: 7
      group: [20]
      twist: [3]
      generators:
        - - "25164252450533552224"
          - "65135051121403622102"
          - "26435264130253353243"
          - "61055032031135322241"
      add_columns:
        - "24032532466341"
        - "25543205030262"
    expect: "n == 82 && k == 14 && d == 49"
  # The table has 44. Z9, index 9, multiplier of order 3, Construction X
  - name: "[82,17,45]"
    code:
      q: 7
      group: [9]
      generators:
        - - "430425411"
          - "155111140"
          - "433412460"
          - "144453105"
          - "665131144"
          - "664611556"
          - "021063355"
          - "455203434"
          - "324431410"
        - - "010411313"
          - "605306001"
          - "651552254"
          - "366125041"
          - "314633456"
          - "310236562"
          - "522023455"
          - "546600142"
          - "340011113"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "430425411"
            - "443406435"
            - "604653631"
            - "603212634"
            - "012255261"
            - "664611556"
            - "316351643"
            - "160615146"
            - "200314363"
          - - "422123025"
            - "022423125"
            - "122023425"
            - "001530453"
            - "431050503"
            - "551400033"
            - "405606331"
            - "305436601"
            - "635306401"
    expect: "n == 82 && k == 17 && d == 45"
  # The table has 53. Z2 x Z6 twisted by 3,3, index 7, multiplier of order 6
  - name: "[84,12,54]"
    code:
      q: 7
      group: [2, 6]
      twist: [3, 3]
      generators:
        - - "200000020000"
          - "552342262536"
          - "526513561115"
          - "554621264353"
          - "525345562246"
          - "551514261665"
          - "523626564423"
    expect: "n == 84 && k == 12 && d == 54"
  # The table has 48. Z17, index 5, multiplier of order 4
  - name: "[85,16,49]"
    code:
      q: 7
      group: [17]
      generators:
        - - "21131355115531311"
          - "26106336611145146"
          - "25136113141606466"
          - "26415411166336016"
          - "26646061413116315"
    expect: "n == 85 && k == 16 && d == 49"
  # The table has 47. Z17, index 5, multiplier of order 8
  - name: "[85,17,48]"
    code:
      q: 7
      group: [17]
      generators:
        - - "11151555115551511"
          - "42501404554041052"
          - "60460226336220640"
          - "41542040550402451"
          - "60320662442660230"
    expect: "n == 85 && k == 17 && d == 48"
  # The table has 49. Z29, index 3
  - name: "[87,16,50]"
    code:
      q: 7
      group: [29]
      generators:
        - - "02604330225521655600255550335"
          - "62315524300460521225631601242"
          - "20223336522024322515621013541"
        - - "33333333333333333333333333333"
          - "00000000000000000000000000000"
          - "22222222222222222222222222222"
    expect: "n == 87 && k == 16 && d == 50"
  # The table has 59. Z22 twisted by 3, index 4, multiplier of order 2
  - name: "[88,10,60]"
    code:
      q: 7
      group: [22]
      twist: [3]
      generators:
        - - "5226220545500242644166"
          - "5213634336001431056256"
          - "6233544203402621525241"
          - "6536451554305106631146"
    expect: "n == 88 && k == 10 && d == 60"
  # The table has 57. Z11, index 8, multiplier of order 5
  - name: "[88,11,58]"
    code:
      q: 7
      group: [11]
      generators:
        - - "40500055505"
          - "22622266626"
          - "26266622262"
          - "06205332252"
          - "05263523202"
          - "03255022263"
          - "05230622352"
          - "00356522232"
    expect: "n == 88 && k == 11 && d == 58"
  # The table has 58. Z11, index 8, multiplier of order 5, Construction X
  - name: "[89,11,59]"
    code:
      q: 7
      group: [11]
      generators:
        - - "40600066606"
          - "42022200020"
          - "30000000000"
          - "52611261544"
          - "51522466411"
          - "52414156126"
          - "54121245616"
          - "51642114625"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "62122211121"
            - "42022200020"
            - "41111111111"
            - "15244524100"
            - "14155022044"
            - "15040412452"
            - "10454501242"
            - "14205440251"
    expect: "n == 89 && k == 11 && d == 59"
  # The table has 64, and a later public code gives 65. Z10, index 9, multiplier of order 4
  - name: "[90,8,65]"
    code:
      q: 7
      group: [10]
      generators:
        - - "1566423206"
          - "1245026636"
          - "1602324665"
          - "1636620542"
          - "4051226341"
          - "4320425161"
          - "4143622150"
          - "4161524023"
          - "3313121313"
    expect: "n == 90 && k == 8 && d == 65"
  # The table has 63. Z9 twisted by 3, index 10, multiplier of order 9
  - name: "[90,9,64]"
    code:
      q: 7
      group: [9]
      twist: [3]
      generators:
        - - "600000000"
          - "220246341"
          - "231460521"
          - "211133630"
          - "240213314"
          - "264450544"
          - "224165660"
          - "210225322"
          - "252430512"
          - "242156650"
    expect: "n == 90 && k == 9 && d == 64"
  # The table has 58. Z11, index 8, multiplier of order 5, Construction X
  - name: "[90,11,59]"
    code:
      q: 7
      group: [11]
      generators:
        - - "14044400040"
          - "36066600060"
          - "36166611161"
          - "06346356554"
          - "06563535446"
          - "03465453665"
          - "05634645563"
          - "04556664335"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "14044400040"
            - "03433344434"
            - "40200022202"
            - "43013023221"
            - "43230202113"
            - "40132120332"
            - "42301312230"
            - "41223331002"
    expect: "n == 90 && k == 11 && d == 59"
  # The table has 58. Z15 twisted by 3, index 6, multiplier of order 6
  - name: "[90,12,59]"
    code:
      q: 7
      group: [15]
      twist: [3]
      generators:
        - - "102233363556546"
          - "126205442231532"
          - "104256336565525"
          - "115203424252554"
          - "101265355533513"
          - "143206411264561"
    expect: "n == 90 && k == 12 && d == 59"
  # The table has 67. Z9, index 10, multiplier of order 6, Construction X
  - name: "[91,7,68]"
    code:
      q: 7
      group: [9]
      generators:
        - - "233033033"
          - "245411454"
          - "214455441"
          - "251444415"
          - "103646513"
          - "160531634"
          - "116603543"
          - "131564630"
          - "143613506"
          - "134530661"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "600400400"
            - "134300343"
            - "103344330"
            - "140333304"
            - "436202146"
            - "423164260"
            - "442236106"
            - "464120263"
            - "406246132"
            - "460163224"
    expect: "n == 91 && k == 7 && d == 68"
  # The table has 59. Z11, index 8, multiplier of order 5, Construction X, then added columns
  - name: "[91,11,60]"
    code:
      q: 7
      group: [11]
      generators:
        - - "40600066606"
          - "42022200020"
          - "30000000000"
          - "52611261544"
          - "51522466411"
          - "52414156126"
          - "54121245616"
          - "51642114625"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "62122211121"
            - "42022200020"
            - "41111111111"
            - "15244524100"
            - "14155022044"
            - "15040412452"
            - "10454501242"
            - "14205440251"
      add_columns:
        - "64413400241"
        - "40321355310"
    expect: "n == 91 && k == 11 && d == 60"
  # The table has 58. Z13, index 7, multiplier of order 6
  - name: "[91,12,59]"
    code:
      q: 7
      group: [13]
      generators:
        - - "5232233332232"
          - "3156605465602"
          - "3646106052556"
          - "3501655046266"
          - "3206564506651"
          - "3655250601646"
          - "3662640556105"
    expect: "n == 91 && k == 12 && d == 59"
  # The table has 54. Z31, index 3, multiplier of order 3
  - name: "[93,16,55]"
    code:
      q: 7
      group: [31]
      generators:
        - - "2252520522566222333556336206360"
          - "0423044044214343555204551441544"
          - "3336133122364626121314226336143"
    expect: "n == 93 && k == 16 && d == 55"
  # The table has 55. Z31, index 3, multiplier of order 5, Construction X
  - name: "[94,16,56]"
    code:
      q: 7
      group: [31]
      generators:
        - - "5555515351115135551311155315355"
          - "3330330433340441303434410441411"
          - "2445465646645466456664465646666"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "5555515351115135551311155315355"
            - "5552552655562663525656632663633"
            - "1334354535534355345553354535555"
    expect: "n == 94 && k == 16 && d == 56"
  # The table has 53. Only qacas has proved it. Z31, index 3, multiplier of order 5, Construction X
  - name: "[94,17,55]"
    code:
      q: 7
      group: [31]
      generators:
        - - "5555505650005065550600055605655"
          - "4331311231161621311216611261211"
          - "0335335233315124353231145214244"
        - - "1111111111111111111111111111111"
          - "6666666666666666666666666666666"
          - "1111111111111111111111111111111"
      add_columns:
        - "26260325013046255"
    expect: "n == 94 && k == 17 && d == 55"
  # The table has 61. Z19, index 5, multiplier of order 3
  - name: "[95,12,62]"
    code:
      q: 7
      group: [19]
      generators:
        - - "3666565665566565666"
          - "2566626536353363223"
          - "4202426266363340442"
          - "4624646234022303246"
          - "4240644626326023423"
    expect: "n == 95 && k == 12 && d == 62"
  # The table has 57. Z48, index 2, multiplier of order 2, Construction X
  - name: "[97,16,58]"
    code:
      q: 7
      group: [48]
      generators:
        - - "232265251122406103526264262441340002140304362640"
          - "434115556104446032343402530116614235260646435043"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "653616602543120524240615613162061423561025013361"
            - "155536200525160453064123251530335656611360156464"
    expect: "n == 97 && k == 16 && d == 58"
