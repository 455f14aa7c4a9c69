# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(5), above the table of 2026-10-12"
tasks:
  # The table has 9. Z4 twisted by 4, index 5, multiplier of order 2
  - name: "[20,8,10]"
    code:
      q: 5
      group: [4]
      twist: [4]
      generators:
        - - "2404"
          - "4334"
          - "4423"
          - "3321"
          - "3133"
        - - "4404"
          - "1000"
          - "1000"
          - "3141"
          - "3111"
    expect: "n == 20 && k == 8 && d == 10"
  # The table has 18, and a later public code gives 19. Z13, index 3, multiplier of order 3
  - name: "[39,12,19]"
    code:
      q: 5
      group: [13]
      generators:
        - - "4424111020033"
          - "4014012304321"
          - "4410321234100"
    expect: "n == 39 && k == 12 && d == 19"
  # The table has 8. Z13, index 3, multiplier of order 3
  - name: "[39,25,9]"
    code:
      q: 5
      group: [13]
      generators:
        - - "2022404130104"
          - "2000142012434"
          - "2240420300411"
        - - "3042412004212"
          - "3410224102204"
          - "3224241010402"
    expect: "n == 39 && k == 25 && d == 9"
  # The table has 11. Z13, index 3, multiplier of order 4, Construction X, then added columns
  - name: "[41,22,12]"
    code:
      q: 5
      group: [13]
      generators:
        - - "4311131131113"
          - "3301310013103"
          - "3110033330011"
        - - "3311434434113"
          - "0012320023210"
          - "0221003300122"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1033303303330"
            - "2240204402042"
            - "2004422224400"
          - - "3311434434113"
            - "3340103301043"
            - "3004331133400"
      add_columns:
        - "4143034144224423303324"
    expect: "n == 41 && k == 22 && d == 12"
  # The table has 10. Z39, index 1, multiplier of order 4, Construction X
  - name: "[41,23,11]"
    code:
      q: 5
      group: [39]
      generators:
        - - "223022432433102033132121020111422423012"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "412211121122341222321310214300111112201"
    expect: "n == 41 && k == 23 && d == 11"
  # The table has 16. Z14 twisted by 2, index 3
  - name: "[42,16,17]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "22202222024410"
          - "40014044012422"
          - "13433133300424"
        - - "01020403010204"
          - "01020403010204"
          - "02040301020403"
    expect: "n == 42 && k == 16 && d == 17"
  # The table has 9. Z14, index 3, multiplier of order 3
  - name: "[42,26,10]"
    code:
      q: 5
      group: [14]
      generators:
        - - "04404411123404"
          - "04144431440210"
          - "02441001441434"
        - - "22131112431301"
          - "23411112120313"
          - "23114302131211"
    expect: "n == 42 && k == 26 && d == 10"
  # The table has 12. Z21, index 2, Construction X
  - name: "[43,22,13]"
    code:
      q: 5
      group: [21]
      generators:
        - - "001130214244033010304"
          - "111104302014110403224"
        - - "444444444444444444444"
          - "222222222222222222222"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "334413042022311343132"
            - "333321024231332120441"
    expect: "n == 43 && k == 22 && d == 13"
  # The table has 11. Z21, index 2, Construction X
  - name: "[43,23,12]"
    code:
      q: 5
      group: [21]
      generators:
        - - "342113122214341224340"
          - "424230024214440102224"
        - - "401401401401401401401"
          - "424424424424424424424"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "403224233320402330401"
            - "202013302042223430002"
          - - "401401401401401401401"
            - "424424424424424424424"
    expect: "n == 43 && k == 23 && d == 12"
  # The table has 20. Z14, index 3, multiplier of order 3, Construction X
  - name: "[44,13,21]"
    code:
      q: 5
      group: [14]
      generators:
        - - "13444242343202"
          - "12324232430444"
          - "14423402424332"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "41222020121030"
            - "40102010213222"
            - "42201230202110"
    expect: "n == 44 && k == 13 && d == 21"
  # The table has 19. Z14 twisted by 2, index 3, multiplier of order 3, Construction X
  - name: "[44,14,20]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "24101324132010"
          - "20242034443110"
          - "23304024303343"
      add_columns:
        - "11334422113344"
        - "21133442211334"
    expect: "n == 44 && k == 14 && d == 20"
  # The table has 18. Z11, index 4
  - name: "[44,15,19]"
    code:
      q: 5
      group: [11]
      generators:
        - - "44231333403"
          - "13422001241"
          - "14213424031"
          - "40420314331"
        - - "33414041401"
          - "42023310140"
          - "12402300143"
          - "10234111232"
    expect: "n == 44 && k == 15 && d == 19"
  # The table has 16. Z11, index 4
  - name: "[44,17,17]"
    code:
      q: 5
      group: [11]
      generators:
        - - "34402011224"
          - "13114322001"
          - "23324144031"
          - "02433114224"
        - - "43420304003"
          - "11013213340"
          - "40121144400"
          - "42203403232"
    expect: "n == 44 && k == 17 && d == 17"
  # The table has 12. Z21, index 2, multiplier of order 2, Construction X
  - name: "[44,23,13]"
    code:
      q: 5
      group: [21]
      generators:
        - - "404303203304141201243"
          - "214124030243334403001"
        - - "334334334334334334334"
          - "221221221221221221221"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "030434334430222332324"
            - "232142003211302421024"
    expect: "n == 44 && k == 23 && d == 13"
  # The table has 21. Z22, index 2, Construction X
  - name: "[45,13,22]"
    code:
      q: 5
      group: [22]
      generators:
        - - "1320414144244144412301"
          - "2132433404220440342340"
        - - "2323232323232323232323"
          - "1414141414141414141414"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "4002232321012321230033"
            - "3041024313311304433204"
    expect: "n == 45 && k == 13 && d == 22"
  # The table has 17. Z22, index 2, Construction X
  - name: "[45,17,18]"
    code:
      q: 5
      group: [22]
      generators:
        - - "3444334032303400104441"
          - "3144200341140211123413"
        - - "1111111111111111111111"
          - "4444444444444444444444"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "2333223421242344043330"
            - "2033144230034100012302"
    expect: "n == 45 && k == 17 && d == 18"
  # The table has 16. Z22, index 2, Construction X
  - name: "[45,18,17]"
    code:
      q: 5
      group: [22]
      generators:
        - - "1314110331111320324134"
          - "4020222014200033413334"
        - - "0000000000000000000000"
          - "1111111111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0400024422020411233220"
            - "2202040241023210231011"
          - - "0000000000000000000000"
            - "1111111111111111111111"
    expect: "n == 45 && k == 18 && d == 17"
  # The table has 12. Z2 x Z24 twisted by 2,1, index 1
  - name: "[48,26,13]"
    code:
      q: 5
      group: [2, 24]
      twist: [2, 1]
      generators:
        - - "321402234333043021100200441112413011212402011321"
    expect: "n == 48 && k == 26 && d == 13"
  # The table has 11. Z12 twisted by 2, index 4, multiplier of order 4
  - name: "[48,28,12]"
    code:
      q: 5
      group: [12]
      twist: [2]
      generators:
        - - "240024112140"
          - "430040123303"
          - "314241431403"
          - "223200220220"
        - - "032141332004"
          - "343231202321"
          - "033111233004"
          - "242221303331"
        - - "012440232133"
          - "003311333322"
          - "042140222432"
          - "003214323223"
    expect: "n == 48 && k == 28 && d == 12"
  # The table has 10. Z12, index 4
  - name: "[48,29,11]"
    code:
      q: 5
      group: [12]
      generators:
        - - "130201410040"
          - "224131244202"
          - "440120310310"
          - "222134440130"
        - - "333141321130"
          - "311011231410"
          - "431042234344"
          - "433422120413"
        - - "242021134300"
          - "420134002343"
          - "122002312432"
          - "420413444401"
    expect: "n == 48 && k == 29 && d == 11"
  # The table has 29, and a later public code gives 30. Z24, index 2, Construction X
  - name: "[50,9,30]"
    code:
      q: 5
      group: [24]
      generators:
        - - "341444232242412201322243"
          - "310041412340210412330433"
      add_columns:
        - "230313044"
        - "110413243"
    expect: "n == 50 && k == 9 && d == 30"
  # The table has 24, and a later public code gives 25. Z13, index 4, multiplier of order 12, Construction X, then guided puncturing
  - name: "[50,13,25]"
    code:
      q: 5
      group: [13]
      generators:
        - - "2111111111111"
          - "2311030030113"
          - "2033101101330"
          - "2100313313001"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "4333333333333"
            - "1200424424002"
            - "1422040040224"
            - "1044202202440"
      puncture: [17, 30, 43, 54]
    expect: "n == 50 && k == 13 && d == 25"
  # The table has 9. Z17, index 3, multiplier of order 4
  - name: "[51,34,10]"
    code:
      q: 5
      group: [17]
      generators:
        - - "13203022222203023"
          - "31142222112222411"
          - "32121422112241212"
        - - "22042411001142402"
          - "12322003443002232"
          - "34124402002044214"
    expect: "n == 51 && k == 34 && d == 10"
  # The table has 26. Z13, index 4, multiplier of order 4, Construction X
  - name: "[53,13,27]"
    code:
      q: 5
      group: [13]
      generators:
        - - "4410230441004"
          - "1404331214213"
          - "4422242012131"
          - "4001140221312"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0021341002110"
            - "3121003431430"
            - "3311131401020"
            - "2334423004140"
    expect: "n == 53 && k == 13 && d == 27"
  # The table has 24. Z26, index 2, Construction X
  - name: "[53,15,25]"
    code:
      q: 5
      group: [26]
      generators:
        - - "03011221411340310023323121"
          - "40101212240220433113310100"
        - - "00000000000000000000000000"
          - "41414141414141414141414141"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "14122332022401421134434232"
            - "34040101134114322002204044"
          - - "00000000000000000000000000"
            - "41414141414141414141414141"
    expect: "n == 53 && k == 15 && d == 25"
  # The table has 22. Z26, index 2, Construction X
  - name: "[53,17,23]"
    code:
      q: 5
      group: [26]
      generators:
        - - "33202024110342011010304422"
          - "30201234044442443111211302"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "33202024110342011010304422"
            - "24140123433331332000100241"
    expect: "n == 53 && k == 17 && d == 23"
  # The table has 20. Z26, index 2, Construction X
  - name: "[53,19,21]"
    code:
      q: 5
      group: [26]
      generators:
        - - "21340420313113101443334021"
          - "12221222231400104113401304"
        - - "11111111111111111111111111"
          - "00000000000000000000000000"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "43012142030330323110001243"
            - "01110111120344043002340243"
    expect: "n == 53 && k == 19 && d == 21"
  # The table has 13. Z13, index 4, multiplier of order 4, Construction X
  - name: "[53,29,14]"
    code:
      q: 5
      group: [13]
      generators:
        - - "0012433134023"
          - "3201104231104"
          - "0230124221340"
          - "2104423104403"
        - - "4202420021102"
          - "3043234030404"
          - "0122340303011"
          - "1332002001431"
        - - "3300331342431"
          - "1301214121031"
          - "2421312422002"
          - "4420434143402"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3340211412301"
            - "4312210342210"
            - "2402341443012"
            - "1043312043342"
          - - "4202420021102"
            - "3043234030404"
            - "0122340303011"
            - "1332002001431"
          - - "3300331342431"
            - "1301214121031"
            - "2421312422002"
            - "4420434143402"
    expect: "n == 53 && k == 29 && d == 14"
  # The table has 27. Z13, index 4, multiplier of order 12, Construction X
  - name: "[54,13,28]"
    code:
      q: 5
      group: [13]
      generators:
        - - "2111111111111"
          - "2311030030113"
          - "2033101101330"
          - "2100313313001"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "4333333333333"
            - "1200424424002"
            - "1422040040224"
            - "1044202202440"
    expect: "n == 54 && k == 13 && d == 28"
  # The table has 26. Z18 twisted by 2, index 3, multiplier of order 3
  - name: "[54,14,27]"
    code:
      q: 5
      group: [18]
      twist: [2]
      generators:
        - - "123040123104214412"
          - "144042142131242400"
          - "111003131130231413"
    expect: "n == 54 && k == 14 && d == 27"
  # The table has 36. Z9, index 6, multiplier of order 3, Construction X
  - name: "[55,7,37]"
    code:
      q: 5
      group: [9]
      generators:
        - - "031202211"
          - "012231201"
          - "001211232"
          - "410224310"
          - "414210320"
          - "420210314"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "203424433"
            - "234403423"
            - "223433404"
            - "132441032"
            - "131432042"
            - "142432031"
    expect: "n == 55 && k == 7 && d == 37"
  # The table has 32. Z11, index 5, multiplier of order 5
  - name: "[55,10,33]"
    code:
      q: 5
      group: [11]
      generators:
        - - "42041431114"
          - "41124103441"
          - "44411410123"
          - "41144241310"
          - "44312114041"
    expect: "n == 55 && k == 10 && d == 33"
  # The table has 26. Z11, index 5, multiplier of order 5
  - name: "[55,15,27]"
    code:
      q: 5
      group: [11]
      generators:
        - - "21132423412"
          - "22414112233"
          - "24221341312"
          - "21343124221"
          - "23211232144"
        - - "01122132341"
          - "02311413122"
          - "01124231213"
          - "04212113321"
          - "02341221113"
    expect: "n == 55 && k == 15 && d == 27"
  # The table has 21. Z11, index 5, multiplier of order 5
  - name: "[55,20,22]"
    code:
      q: 5
      group: [11]
      generators:
        - - "23320130204"
          - "20231033420"
          - "21400223033"
          - "20012342303"
          - "22303004312"
        - - "33342313201"
          - "32233031143"
          - "33120423331"
          - "30334312123"
          - "34103231332"
    expect: "n == 55 && k == 20 && d == 22"
  # The table has 20. Z11, index 5, multiplier of order 5
  - name: "[55,21,21]"
    code:
      q: 5
      group: [11]
      generators:
        - - "32104144424"
          - "34421214404"
          - "31442041424"
          - "32410244441"
          - "30422444114"
        - - "01200122421"
          - "00411222102"
          - "01102042212"
          - "02210114202"
          - "00221021214"
    expect: "n == 55 && k == 21 && d == 21"
  # The table has 13. Z11, index 5, multiplier of order 5
  - name: "[55,31,14]"
    code:
      q: 5
      group: [11]
      generators:
        - - "40430404003"
          - "40004040334"
          - "44300304400"
          - "40443030004"
          - "43000043440"
        - - "24440344032"
          - "20043344244"
          - "23203404444"
          - "23434420404"
          - "24434042430"
        - - "43124030300"
          - "44330013020"
          - "40040231033"
          - "40002303341"
          - "42303400103"
    expect: "n == 55 && k == 31 && d == 14"
  # The table has 23. Z14 twisted by 2, index 4, multiplier of order 3
  - name: "[56,18,24]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "11142303310203"
          - "24320233001303"
          - "24011343040044"
          - "20040403442322"
        - - "40112223303012"
          - "21101010212444"
          - "22402430412230"
          - "21323030324240"
    expect: "n == 56 && k == 18 && d == 24"
  # The table has 21. Z11, index 5, multiplier of order 5, Construction X
  - name: "[56,21,22]"
    code:
      q: 5
      group: [11]
      generators:
        - - "13213000031"
          - "13030320110"
          - "10133102030"
          - "13001310032"
          - "11033301200"
        - - "24301142012"
          - "21041134202"
          - "21211003244"
          - "21210420413"
          - "20414122310"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "24324111142"
            - "24141431221"
            - "21244213141"
            - "24112421143"
            - "22144412311"
          - - "24301142012"
            - "21041134202"
            - "21211003244"
            - "21210420413"
            - "20414122310"
    expect: "n == 56 && k == 21 && d == 22"
  # The table has 35. Z19, index 3, multiplier of order 9
  - name: "[57,9,36]"
    code:
      q: 5
      group: [19]
      generators:
        - - "1033141041104131444"
          - "1411010430443414113"
          - "1144404114311343001"
    expect: "n == 57 && k == 9 && d == 36"
  # The table has 33. Z19, index 3, multiplier of order 9
  - name: "[57,10,34]"
    code:
      q: 5
      group: [19]
      generators:
        - - "0111222142414414224"
          - "0244121211421444221"
          - "0244212242124141114"
    expect: "n == 57 && k == 10 && d == 34"
  # The table has 31. Z19, index 3, multiplier of order 3
  - name: "[57,11,32]"
    code:
      q: 5
      group: [19]
      generators:
        - - "2422202432143121003"
          - "0022141031003020443"
          - "2222101201420424000"
        - - "1111111111111111111"
          - "1111111111111111111"
          - "1111111111111111111"
    expect: "n == 57 && k == 11 && d == 32"
  # The table has 24. Z19, index 3, multiplier of order 3
  - name: "[57,18,25]"
    code:
      q: 5
      group: [19]
      generators:
        - - "1301303234341122322"
          - "1412324313222301033"
          - "1220433423133213201"
    expect: "n == 57 && k == 18 && d == 25"
  # The table has 23. Z19, index 3, multiplier of order 3
  - name: "[57,19,24]"
    code:
      q: 5
      group: [19]
      generators:
        - - "1203100000003344344"
          - "1034040231404003030"
          - "1040031040320430403"
    expect: "n == 57 && k == 19 && d == 24"
  # The table has 11. Z19, index 3, multiplier of order 3
  - name: "[57,36,12]"
    code:
      q: 5
      group: [19]
      generators:
        - - "2302212241122040241"
          - "2224241322021100124"
          - "2240122212034021412"
        - - "0041124341113423344"
          - "0112441031334144234"
          - "0324131144404311423"
    expect: "n == 57 && k == 36 && d == 12"
  # The table has 34. Z19, index 3, multiplier of order 9, Construction X
  - name: "[58,10,35]"
    code:
      q: 5
      group: [19]
      generators:
        - - "2033444034003030443"
          - "2400040430343303443"
          - "2433404404340333000"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1422333423442424332"
            - "1344434324232242332"
            - "1322343343234222444"
    expect: "n == 58 && k == 10 && d == 35"
  # The table has 30. Z29, index 2, multiplier of order 7
  - name: "[58,14,31]"
    code:
      q: 5
      group: [29]
      generators:
        - - "11333331030303301303133111003"
          - "01114441444144141141114111444"
    expect: "n == 58 && k == 14 && d == 31"
  # The table has 24. Z19, index 3, multiplier of order 9, Construction X
  - name: "[58,19,25]"
    code:
      q: 5
      group: [19]
      generators:
        - - "0433202422042030002"
          - "0000424034203202223"
          - "0222040200320323440"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3211030200320313330"
            - "3333202312031030001"
            - "3000323033103101223"
    expect: "n == 58 && k == 19 && d == 25"
  # The table has 11. Z19, index 3, multiplier of order 9, Construction X
  - name: "[58,37,12]"
    code:
      q: 5
      group: [19]
      generators:
        - - "2344222312131141221"
          - "2211323243124111224"
          - "2211232212421414331"
        - - "3111434124312313332"
          - "3333141311231232441"
          - "3422313433143121113"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3400333423242202332"
            - "3322434304230222330"
            - "3322343323032020442"
          - - "3111434124312313332"
            - "3333141311231232441"
            - "3422313433143121113"
    expect: "n == 58 && k == 37 && d == 12"
  # The table has 33. Z19, index 3, multiplier of order 3, then added columns
  - name: "[59,11,34]"
    code:
      q: 5
      group: [19]
      generators:
        - - "2422202432143121003"
          - "0022141031003020443"
          - "2222101201420424000"
        - - "1111111111111111111"
          - "1111111111111111111"
          - "1111111111111111111"
      add_columns:
        - "10002020022"
        - "23432421003"
    expect: "n == 59 && k == 11 && d == 34"
  # The table has 28. Z29, index 2, Construction X
  - name: "[59,15,29]"
    code:
      q: 5
      group: [29]
      generators:
        - - "30442332432313102243434434433"
          - "43032034401220401204403322301"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "41003443043424213304040040044"
            - "10204201123442123421120044023"
    expect: "n == 59 && k == 15 && d == 29"
  # The table has 29. Z29, index 2, multiplier of order 7, Construction X
  - name: "[60,15,30]"
    code:
      q: 5
      group: [29]
      generators:
        - - "44112224323132134131412444332"
          - "10004440141014010010004000114"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "33001113212021023020301333221"
            - "21110001202120121121110111220"
    expect: "n == 60 && k == 15 && d == 30"
  # The table has 28. Z29, index 2, multiplier of order 7, Construction XX
  - name: "[60,16,29]"
    code:
      q: 5
      group: [29]
      generators:
        - - "04220004101210214212420444110"
          - "34331114111311314313431444111"
        - - "22222222222222222222222222222"
          - "11111111111111111111111111111"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "10331110212321320323031000221"
              - "01003331333033031030103111333"
        - auxiliary:
            - [1]
          generators:
            - - "04220004101210214212420444110"
              - "34331114111311314313431444111"
    expect: "n == 60 && k == 16 && d == 29"
  # The table has 29. Z29, index 2, multiplier of order 7, Construction X
  - name: "[61,16,30]"
    code:
      q: 5
      group: [29]
      generators:
        - - "11222221323232231232122111332"
          - "42443332030403402404243222003"
        - - "22222222222222222222222222222"
          - "11111111111111111111111111111"
      add_columns:
        - "3140010021333114"
        - "2400122442434404"
        - "0040132413212013"
    expect: "n == 61 && k == 16 && d == 30"
  # The table has 30. Z31, index 2, multiplier of order 3, Construction X
  - name: "[63,16,31]"
    code:
      q: 5
      group: [31]
      generators:
        - - "4231020022340121222300224204200"
          - "3303130100031303414011113303410"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "2014303300123404000133002032033"
            - "2242024044420242303400002242304"
    expect: "n == 63 && k == 16 && d == 31"
  # The table has 27. Z62, index 1, Construction X
  - name: "[63,19,28]"
    code:
      q: 5
      group: [62]
      generators:
        - - "01110401414440320313402023102422044303121112222140304120243432"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "33433133232122143040220200420104312030444344040322122302011114"
    expect: "n == 63 && k == 19 && d == 28"
  # The table has 22. Z62, index 1, multiplier of order 3, Construction X
  - name: "[63,25,23]"
    code:
      q: 5
      group: [62]
      generators:
        - - "11102141211100202321211341412141213120212141313111110311204100"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "20243000302014343230302200003000304034303000404020201220340014"
    expect: "n == 63 && k == 25 && d == 23"
  # The table has 13. Z62, index 1, multiplier of order 3, Construction X
  - name: "[63,38,14]"
    code:
      q: 5
      group: [62]
      generators:
        - - "02003222310230302421333422222323212224313123212030023432242034"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "20230040042003034244010240404141444042040441444303200200424302"
    expect: "n == 63 && k == 38 && d == 14"
  # The table has 11. Z62, index 1, Construction X
  - name: "[63,41,12]"
    code:
      q: 5
      group: [62]
      generators:
        - - "32044410122341112431333443030223120331133310142332403014242414"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "14312142440023430113101120303400443013401042410014221241010141"
    expect: "n == 63 && k == 41 && d == 12"
  # The table has 8. Z62, index 1, Construction X
  - name: "[63,47,9]"
    code:
      q: 5
      group: [62]
      generators:
        - - "42114021244123343310411031211001412402141412431401234131113420"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "01200430330032434224002440302410003311232321022310320040204334"
    expect: "n == 63 && k == 47 && d == 9"
  # The table has 38. Z31, index 2, multiplier of order 3, Construction X
  - name: "[64,10,39]"
    code:
      q: 5
      group: [31]
      generators:
        - - "1032200200311202101321001001110"
          - "2420340300204000131234330400140"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "0421144144200141040210440440004"
            - "4142012022421222303401002122312"
    expect: "n == 64 && k == 10 && d == 39"
  # The table has 31. Z8 twisted by 2, index 8, multiplier of order 8
  - name: "[64,16,32]"
    code:
      q: 5
      group: [8]
      twist: [2]
      generators:
        - - "34143043"
          - "10414341"
          - "23122044"
          - "40431143"
          - "31113042"
          - "10444244"
          - "22132041"
          - "40421442"
        - - "22303041"
          - "10331110"
          - "34302043"
          - "40344210"
          - "23303044"
          - "10321410"
          - "31302042"
          - "40314310"
    expect: "n == 64 && k == 16 && d == 32"
  # The table has 24. Z62, index 1, multiplier of order 3, Construction X
  - name: "[64,23,25]"
    code:
      q: 5
      group: [62]
      generators:
        - - "40304043043010000204422210400244240322440412040222331220221212"
      add_columns:
        - "41234012422031233041131"
        - "24444444223131214201422"
    expect: "n == 64 && k == 23 && d == 25"
  # The table has 23. Z4 x Z4 twisted by 2,2, index 4, multiplier of order 4
  - name: "[64,24,24]"
    code:
      q: 5
      group: [4, 4]
      twist: [2, 2]
      generators:
        - - "4111411333220422"
          - "3304344102020214"
          - "4001121413400414"
          - "4014444242410032"
        - - "0440413141201213"
          - "2224430022324104"
          - "1011241310023422"
          - "4432024434410021"
    expect: "n == 64 && k == 24 && d == 24"
  # The table has 10. Z62, index 1, multiplier of order 3, Construction XX
  - name: "[64,44,11]"
    code:
      q: 5
      group: [62]
      generators:
        - - "13222331032242024243224233324230430142230332030040214242423042"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "41000114310020302021002011102013213420013110313323042020201320"
        - auxiliary:
            - [1]
          generators:
            - - "40040013300424342420042410142412203324003014303222032424241224"
    expect: "n == 64 && k == 44 && d == 11"
  # The table has 8. Z2 x Z8 twisted by 1,2, index 4, multiplier of order 4
  - name: "[64,48,9]"
    code:
      q: 5
      group: [2, 8]
      twist: [1, 2]
      generators:
        - - "2144024111104023"
          - "3033211411432432"
          - "1211204111040423"
          - "0322121411214232"
        - - "2313041202111441"
          - "2321013102224123"
          - "2342044302441414"
          - "2334012402334132"
        - - "2024300043242420"
          - "1340130040403034"
          - "0342020021421302"
          - "2404240001040243"
    expect: "n == 64 && k == 48 && d == 9"
  # The table has 30. Z13, index 5, multiplier of order 4
  - name: "[65,17,31]"
    code:
      q: 5
      group: [13]
      generators:
        - - "1411343343114"
          - "3104221434112"
          - "3341114224012"
          - "3211434122401"
          - "3210422411143"
        - - "3311434434113"
          - "3430121034333"
          - "3303144130332"
          - "3333430121034"
          - "3233031441303"
    expect: "n == 65 && k == 17 && d == 31"
  # The table has 38. Z11, index 6, multiplier of order 5
  - name: "[66,11,39]"
    code:
      q: 5
      group: [11]
      generators:
        - - "20200022202"
          - "04240232131"
          - "00142323142"
          - "02103412243"
          - "03224411302"
          - "04334021221"
    expect: "n == 66 && k == 11 && d == 39"
  # The table has 37. Z62, index 1, multiplier of order 3, Construction X
  - name: "[67,12,38]"
    code:
      q: 5
      group: [62]
      generators:
        - - "42343230113224144441322432324234313031311132313020302422313021"
      construction_x:
        auxiliary:
          - "10013"
          - "01022"
          - "00131"
        generators:
          - - "00400013344200304340043330124413002303043034242030430332033003"
    expect: "n == 67 && k == 12 && d == 38"
  # The table has 29. Z16, index 4, multiplier of order 4, Construction X
  - name: "[67,19,30]"
    code:
      q: 5
      group: [16]
      generators:
        - - "0233303212034440"
          - "2240103144013011"
          - "4420010134004044"
          - "2110210203010122"
        - - "4134031041340310"
          - "1220044112200441"
          - "4134031041340310"
          - "1220044112200441"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "0442324114124104"
            - "2113140443243434"
            - "3100433121303224"
            - "3303334010441310"
          - - "2412314324123143"
            - "3442211334422113"
            - "2412314324123143"
            - "3442211334422113"
    expect: "n == 67 && k == 19 && d == 30"
  # The table has 28. Z62, index 1, Construction X
  - name: "[67,20,29]"
    code:
      q: 5
      group: [62]
      generators:
        - - "42004403220442330342422143410114213120314020231310103043112313"
      construction_x:
        auxiliary:
          - "10013"
          - "01022"
          - "00131"
        generators:
          - - "23344144410224301232022002134001134101240042034221143002240424"
    expect: "n == 67 && k == 20 && d == 29"
  # The table has 38. Z62, index 1, multiplier of order 3, Construction X
  - name: "[68,12,39]"
    code:
      q: 5
      group: [62]
      generators:
        - - "12331242143423133230111232443141000201141031040414322214013421"
      construction_x:
        auxiliary:
          - "100133"
          - "010224"
          - "001313"
        generators:
          - - "22042233310204340202241212320432021300213214111111030212001100"
    expect: "n == 68 && k == 12 && d == 39"
  # The table has 32. Z17, index 4, multiplier of order 8
  - name: "[68,17,33]"
    code:
      q: 5
      group: [17]
      generators:
        - - "24241124444211424"
          - "24442241111422444"
          - "21414442222444141"
          - "22124414444144212"
    expect: "n == 68 && k == 17 && d == 33"
  # The table has 9. Z17, index 4, multiplier of order 4
  - name: "[68,49,10]"
    code:
      q: 5
      group: [17]
      generators:
        - - "44143431404011102"
          - "14011412400413412"
          - "42011104041343414"
          - "12143140042141104"
        - - "14243332310230103"
          - "10134103202243333"
          - "13010320132333424"
          - "13333422023014310"
        - - "10422430440002333"
          - "24330101310041034"
          - "42223000110213310"
          - "31204100424040221"
    expect: "n == 68 && k == 49 && d == 10"
  # The table has 9. Z17, index 4, multiplier of order 8, Construction X
  - name: "[69,50,10]"
    code:
      q: 5
      group: [17]
      generators:
        - - "10434240220424340"
          - "23110043003400113"
          - "14220304444030224"
          - "20003134114313000"
        - - "14302000440002034"
          - "14403000220003044"
          - "12404000330004042"
          - "13204000440004023"
        - - "24112214444122114"
          - "24441112222111444"
          - "22424141111414242"
          - "21214421441244121"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "04323134114313234"
            - "01443321331233441"
            - "03114243333424113"
            - "03331412442141333"
          - - "03241444334441423"
            - "03342444114442433"
            - "01343444224443431"
            - "02143444334443412"
          - - "24112214444122114"
            - "24441112222111444"
            - "22424141111414242"
            - "21214421441244121"
    expect: "n == 69 && k == 50 && d == 10"
  # The table has 8. Only qacas has proved it. Z68 twisted by 2, index 1, multiplier of order 4, then added columns
  - name: "[69,52,9]"
    code:
      q: 5
      group: [68]
      twist: [2]
      generators:
        - - "31223303210432301440232321341234310443212330143344443222130014041124"
      add_columns:
        - "2040002340021414121312103221123120212043312133211220"
    expect: "n == 69 && k == 52 && d == 9"
  # The table has 39. Z14 twisted by 2, index 5, multiplier of order 3
  - name: "[70,12,40]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "44030113044331"
          - "23224404130104"
          - "43021342241411"
          - "42440142433324"
          - "44333422021123"
    expect: "n == 70 && k == 12 && d == 40"
  # The table has 38. Z14, index 5, multiplier of order 3
  - name: "[70,13,39]"
    code:
      q: 5
      group: [14]
      generators:
        - - "21040441014144"
          - "00333302300003"
          - "40113012243432"
          - "44201232303411"
          - "44322132141030"
    expect: "n == 70 && k == 13 && d == 39"
  # The table has 33. Z17, index 4, multiplier of order 8, then added columns
  - name: "[70,17,34]"
    code:
      q: 5
      group: [17]
      generators:
        - - "24241124444211424"
          - "24442241111422444"
          - "21414442222444141"
          - "22124414444144212"
      add_columns:
        - "03320040241342410"
        - "14313004014124313"
    expect: "n == 70 && k == 17 && d == 34"
  # The table has 32. Z14 twisted by 2, index 5, multiplier of order 3
  - name: "[70,18,33]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "24244301140303"
          - "04214222143312"
          - "21242202432214"
          - "21314432313103"
          - "23121322110242"
        - - "10413233202042"
          - "11331120413211"
          - "42111411421402"
          - "42322241420432"
          - "42311201324424"
    expect: "n == 70 && k == 18 && d == 33"
  # The table has 31. Z71, index 1, multiplier of order 5, Construction X
  - name: "[72,21,32]"
    code:
      q: 5
      group: [71]
      generators:
        - - "11411114114412111144141441414112444414111244411114441114411414421214441"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "00300003003301000033030330303001333303000133300003330003300303310103330"
    expect: "n == 72 && k == 21 && d == 32"
  # The table has 28. Z8 twisted by 2, index 9, multiplier of order 8
  - name: "[72,24,29]"
    code:
      q: 5
      group: [8]
      twist: [2]
      generators:
        - - "00000000"
          - "30410323"
          - "34330012"
          - "30120431"
          - "32210044"
          - "30440222"
          - "31320013"
          - "30130134"
          - "33240041"
        - - "20000000"
          - "02200102"
          - "03420200"
          - "01300304"
          - "04140100"
          - "03200403"
          - "02430300"
          - "04300201"
          - "01110400"
        - - "00000000"
          - "40213004"
          - "40442002"
          - "40323003"
          - "40132004"
          - "40243001"
          - "40412003"
          - "40333002"
          - "40122001"
    expect: "n == 72 && k == 24 && d == 29"
  # The table has 32. Z71, index 1, multiplier of order 5, Construction X, then added columns
  - name: "[75,21,33]"
    code:
      q: 5
      group: [71]
      generators:
        - - "11411114114412111144141441414112444414111244411114441114411414421214441"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "00300003003301000033030330303001333303000133300003330003300303310103330"
      add_columns:
        - "404240432441032321344"
        - "043133403010102343400"
        - "424322321443343211000"
    expect: "n == 75 && k == 21 && d == 33"
  # The table has 37. Z19, index 4, multiplier of order 9
  - name: "[76,18,38]"
    code:
      q: 5
      group: [19]
      generators:
        - - "0233222232323333223"
          - "1233343243224232444"
          - "1422232432443424333"
          - "1344424324332343222"
    expect: "n == 76 && k == 18 && d == 38"
  # The table has 33. Z38, index 2
  - name: "[76,21,34]"
    code:
      q: 5
      group: [38]
      generators:
        - - "14401402040334034330311343413333413030"
          - "31344443301123231314112412414434314241"
        - - "00000000000000000000000000000000000000"
          - "32323232323232323232323232323232323232"
    expect: "n == 76 && k == 21 && d == 34"
  # The table has 10. Z38, index 2, multiplier of order 3
  - name: "[76,55,11]"
    code:
      q: 5
      group: [38]
      generators:
        - - "43232323121313230314132202132313131303"
          - "01432021142112423010034434022202232032"
        - - "10120100421040101143121212140014121114"
          - "23203333434344242343102323113411404321"
    expect: "n == 76 && k == 55 && d == 11"
  # The table has 40. Z11, index 7, multiplier of order 5
  - name: "[77,15,41]"
    code:
      q: 5
      group: [11]
      generators:
        - - "20312220021"
          - "22002232110"
          - "22122103002"
          - "22021010223"
          - "21220201320"
          - "04044400040"
          - "03333333333"
        - - "34103221004"
          - "33042012401"
          - "32430001142"
          - "30120440231"
          - "30204314120"
          - "00000000000"
          - "04344433343"
    expect: "n == 77 && k == 15 && d == 41"
  # The table has 36. Z19, index 4, multiplier of order 9, Construction X
  - name: "[77,19,37]"
    code:
      q: 5
      group: [19]
      generators:
        - - "3144111141414444114"
          - "3322040320232222442"
          - "3422303423242222002"
          - "3022434024202222332"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "1422444424242222442"
            - "0044212042404444114"
            - "0144020140414444224"
            - "0244101241424444004"
    expect: "n == 77 && k == 19 && d == 37"
  # The table has 35. Z38, index 2, multiplier of order 3, Construction X
  - name: "[77,20,36]"
    code:
      q: 5
      group: [38]
      generators:
        - - "04331014433444340044433303401440333000"
          - "02424342201222420322224000244224121304"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "22013332110212022312110121133213010323"
            - "43333433110313334413133141103310030440"
    expect: "n == 77 && k == 20 && d == 36"
  # The table has 41. Z39, index 2, multiplier of order 2
  - name: "[78,15,42]"
    code:
      q: 5
      group: [39]
      generators:
        - - "434210241134410001444333140443103014102"
          - "444311334402112102322343300400412144222"
    expect: "n == 78 && k == 15 && d == 42"
  # The table has 39. Z39, index 2, multiplier of order 2
  - name: "[78,17,40]"
    code:
      q: 5
      group: [39]
      generators:
        - - "042023202310243404141422300322213441323"
          - "123424201122114030233120224422240334132"
    expect: "n == 78 && k == 17 && d == 40"
  # The table has 38. Z26 twisted by 2, index 3, multiplier of order 4
  - name: "[78,18,39]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "42414220104440213030422432"
          - "12004432403320121023142002"
          - "14321220340010300440423314"
    expect: "n == 78 && k == 18 && d == 39"
  # The table has 11. Z78, index 1, multiplier of order 2
  - name: "[78,55,12]"
    code:
      q: 5
      group: [78]
      generators:
        - - "411303403430443133300104313304240133103000143143201340303140344104404430443300"
    expect: "n == 78 && k == 55 && d == 12"
  # The table has 44. Z39, index 2, Construction X
  - name: "[79,13,45]"
    code:
      q: 5
      group: [39]
      generators:
        - - "043434034031341122031243243333221140042"
          - "431414203234110202433040114214244042210"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "432323423420230011420132132222110034431"
            - "214242031012443030211323442042022320043"
    expect: "n == 79 && k == 13 && d == 45"
  # The table has 37. Z39, index 2, multiplier of order 2, Construction X
  - name: "[79,19,38]"
    code:
      q: 5
      group: [39]
      generators:
        - - "200033343201333402034241402113240422444"
          - "231222311142221404230003340010403233320"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "422200010423000124201413124330412144111"
            - "014000144420004232013331123343231011103"
    expect: "n == 79 && k == 19 && d == 38"
  # The table has 36. Z38, index 2, multiplier of order 3, Construction XX
  - name: "[79,20,37]"
    code:
      q: 5
      group: [38]
      generators:
        - - "24110204404440103244211030230023414233"
          - "20210000330030202031412323430043010023"
      construction_xx:
        - auxiliary:
            - "11"
          generators:
            - - "24110204404440103244211030230023414233"
              - "11124141244121111122321414344134424114"
        - auxiliary:
            - [1]
          generators:
            - - "13004143343334042133100424124412303122"
              - "31321111441141313142023434041104121134"
    expect: "n == 79 && k == 20 && d == 37"
  # The table has 33. Z39, index 2, Construction X
  - name: "[79,23,34]"
    code:
      q: 5
      group: [39]
      generators:
        - - "121224421313222111114030401104224302412"
          - "223213200012230043201104333011342330013"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "010113310202111000003424340043113241301"
            - "001041033340013321034432111344120113341"
    expect: "n == 79 && k == 23 && d == 34"
  # The table has 7. Z78, index 1, multiplier of order 4, Construction X
  - name: "[79,64,8]"
    code:
      q: 5
      group: [78]
      generators:
        - - "103430121432024432023434100404143442144412101430123404123430000412040440143404"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "320102343104241104240101322121310114311134323102340121340102222134212112310121"
    expect: "n == 79 && k == 64 && d == 8"
  # The table has 39. Z26 twisted by 2, index 3, multiplier of order 4, then added columns
  - name: "[80,18,40]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "42414220104440213030422432"
          - "12004432403320121023142002"
          - "14321220340010300440423314"
      add_columns:
        - "403404140241213212"
        - "223414422013401403"
    expect: "n == 80 && k == 18 && d == 40"
  # The table has 34. Z39, index 2, Construction XX
  - name: "[80,22,35]"
    code:
      q: 5
      group: [39]
      generators:
        - - "441243143314021112300001044102112013212"
          - "132202400021333414102042231103320414233"
        - - "444444444444444444444444444444444444444"
          - "000000000000000000000000000000000000000"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "224021421142304440133334322430440341040"
              - "243313011132444020213103342214431020344"
        - auxiliary:
            - [1]
          generators:
            - - "441243143314021112300001044102112013212"
              - "132202400021333414102042231103320414233"
    expect: "n == 80 && k == 22 && d == 35"
  # The table has 8. Z39, index 2, Construction X
  - name: "[80,62,9]"
    code:
      q: 5
      group: [39]
      generators:
        - - "012001112012410103431043413303030143002"
          - "203333324130324032014313301211140142404"
        - - "422322302314101440144201442002403314441"
          - "034401203134001132422232441042113331311"
      add_columns:
        - "23200032201403342430011001000004223211210432101124014440034121"
        - "20211102214310032301144114111113220244230241303312032220042313"
    expect: "n == 80 && k == 62 && d == 9"
  # The table has 50. Z78 twisted by 2, index 1, multiplier of order 4, Construction X
  - name: "[81,10,51]"
    code:
      q: 5
      group: [78]
      twist: [2]
      generators:
        - - "041334240011412332213312440121212034142003310023421102214234424301222021423322"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "313321101032140340302341212113123000320011404002243144120200102314311000240314"
    expect: "n == 81 && k == 10 && d == 51"
  # The table has 44. Z39, index 2, Construction X
  - name: "[81,14,45]"
    code:
      q: 5
      group: [39]
      generators:
        - - "433343023140131114132203042221330420311"
          - "400040432314210212103440332333043221402"
      construction_x:
        auxiliary:
          - "101"
          - "011"
        generators:
          - - "442302032104140123141212001230344434320"
            - "031121013440341343234021413414124302033"
    expect: "n == 81 && k == 14 && d == 45"
  # The table has 40. Z78, index 1, Construction X, then added columns
  - name: "[81,17,41]"
    code:
      q: 5
      group: [78]
      generators:
        - - "302314234331412330320213324001300104341401442403121321443312220424033214222201"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "024031401003134002042430041223022321013123114120343043110034442141200431444423"
      add_columns:
        - "42121043403132304"
        - "22203312003311334"
    expect: "n == 81 && k == 17 && d == 41"
  # The table has 51. Z78 twisted by 2, index 1, Construction X
  - name: "[82,10,52]"
    code:
      q: 5
      group: [78]
      twist: [2]
      generators:
        - - "001311410032323043343103234033443342110301023412343320023330211031334421124012"
      construction_x:
        auxiliary:
          - "1043"
          - "0123"
        generators:
          - - "231432000340143422203340414104033100430230433104023441113143031410244113304133"
    expect: "n == 82 && k == 10 && d == 52"
  # The table has 10. Z82 twisted by 2, index 1, multiplier of order 4
  - name: "[82,60,11]"
    code:
      q: 5
      group: [82]
      twist: [2]
      generators:
        - - "4433102121132220243132043242401224011021201440340413202332410244141042122114403214"
    expect: "n == 82 && k == 60 && d == 11"
  # The table has 38. Z41, index 2, multiplier of order 5, Construction X
  - name: "[83,21,39]"
    code:
      q: 5
      group: [41]
      generators:
        - - "33333213223003133131323333130333330333023"
          - "21142414441114121111142222121442111211142"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "00000430440220300303040000302000002000240"
            - "04420242224442404444420000404220444044420"
    expect: "n == 83 && k == 21 && d == 39"
  # The table has 37. Z41, index 2, multiplier of order 5, Construction X
  - name: "[83,22,38]"
    code:
      q: 5
      group: [41]
      generators:
        - - "14310231224111304343320000301110331034120"
          - "21212311331441111111231212114112224121432"
        - - "33333333333333333333333333333333333333333"
          - "00000000000000000000000000000000000000000"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "31032403441333021010042222023332003201342"
            - "04040144114224444444014040442440002404210"
    expect: "n == 83 && k == 22 && d == 38"
  # The table has 48. Z21, index 4, multiplier of order 3, Construction X
  - name: "[85,13,49]"
    code:
      q: 5
      group: [21]
      generators:
        - - "444040024224023240220"
          - "424033132144333430113"
          - "434120334132013133443"
          - "432333034414143123130"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "444040024224023240220"
            - "202311410422111213441"
            - "212403112410341411221"
            - "210111312242421401413"
    expect: "n == 85 && k == 13 && d == 49"
  # The table has 43. Z17, index 5, multiplier of order 8
  - name: "[85,17,44]"
    code:
      q: 5
      group: [17]
      generators:
        - - "12212111221112122"
          - "22321340000431232"
          - "42420140330410242"
          - "04310032112300134"
          - "34201143333411024"
    expect: "n == 85 && k == 17 && d == 44"
  # The table has 49. Z14, index 6, multiplier of order 6, Construction X
  - name: "[86,13,50]"
    code:
      q: 5
      group: [14]
      generators:
        - - "31000134331411"
          - "00433113303301"
          - "34310114011330"
          - "03314133300013"
          - "33013014043111"
          - "00313303431031"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "04232402013234"
            - "32201340121033"
            - "02042432243103"
            - "30132310123240"
            - "01240332220434"
            - "32131030204213"
    expect: "n == 86 && k == 13 && d == 50"
  # The table has 47. Z29, index 3, multiplier of order 7
  - name: "[87,15,48]"
    code:
      q: 5
      group: [29]
      generators:
        - - "30220000202220220222020000220"
          - "34331114111311314313431444111"
          - "31223331030203201202123111003"
    expect: "n == 87 && k == 15 && d == 48"
  # The table has 43. Z17, index 5, multiplier of order 8, Construction XX
  - name: "[87,18,44]"
    code:
      q: 5
      group: [17]
      generators:
        - - "43313111331113133"
          - "33424433443344243"
          - "34334324444234334"
          - "34443233443323444"
          - "34434342332434344"
        - - "00000000000000000"
          - "44444444444444444"
          - "33333333333333333"
          - "11111111111111111"
          - "22222222222222222"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "10030333003330300"
              - "11202211221122021"
              - "01001041111401001"
              - "34443233443323444"
              - "40040403443040400"
        - auxiliary:
            - [1]
          generators:
            - - "43313111331113133"
              - "33424433443344243"
              - "34334324444234334"
              - "34443233443323444"
              - "34434342332434344"
    expect: "n == 87 && k == 18 && d == 44"
  # The table has 49. Z14 twisted by 2, index 6, multiplier of order 6, Construction X
  - name: "[88,14,50]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "12412320234423"
          - "13413210331413"
          - "13143240223433"
          - "13442220224122"
          - "12443310321112"
          - "12113340233132"
      construction_x:
        auxiliary:
          - "1043"
          - "0123"
        generators:
          - - "00223044112030"
            - "00204031204321"
            - "01404414101040"
            - "00233041142030"
            - "00204034204224"
            - "04404111101040"
    expect: "n == 88 && k == 14 && d == 50"
  # The table has 48. Z11, index 8, multiplier of order 5
  - name: "[88,15,49]"
    code:
      q: 5
      group: [11]
      generators:
        - - "02222222222"
          - "03233322232"
          - "02422244424"
          - "10121031411"
          - "11400113121"
          - "10111241103"
          - "11102014311"
          - "12310111104"
        - - "00000000000"
          - "01311133313"
          - "02122211121"
          - "11101320114"
          - "11113112400"
          - "13411011012"
          - "11030141211"
          - "10211104131"
    expect: "n == 88 && k == 15 && d == 49"
  # The table has 54. Z11, index 8, multiplier of order 5, Construction X
  - name: "[89,11,55]"
    code:
      q: 5
      group: [11]
      generators:
        - - "14344433343"
          - "02222222222"
          - "13033300030"
          - "12233200323"
          - "13322220330"
          - "12332332020"
          - "12023233032"
          - "13022303223"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "03233322232"
            - "02222222222"
            - "02422244424"
            - "01122144212"
            - "02211114224"
            - "01221221414"
            - "01412122421"
            - "02411242112"
    expect: "n == 89 && k == 11 && d == 55"
  # The table has 47. Z29, index 3, multiplier of order 7, Construction X
  - name: "[89,16,48]"
    code:
      q: 5
      group: [29]
      generators:
        - - "24332224020302304303432444002"
          - "00114440242124120121014000224"
          - "34222224424242244242422444442"
        - - "33333333333333333333333333333"
          - "22222222222222222222222222222"
          - "00000000000000000000000000000"
      add_columns:
        - "3212341141422331"
        - "1442240304224410"
    expect: "n == 89 && k == 16 && d == 48"
  # The table has 41. Z11, index 8, multiplier of order 5, Construction X
  - name: "[89,21,42]"
    code:
      q: 5
      group: [11]
      generators:
        - - "02222222222"
          - "13033300030"
          - "23133311131"
          - "00130312243"
          - "00203411332"
          - "03304321201"
          - "04233032101"
          - "03140023132"
        - - "00000000000"
          - "03433344434"
          - "02122211121"
          - "04243300211"
          - "03243120140"
          - "03131422040"
          - "01034412032"
          - "04014301232"
        - - "04244422242"
          - "02122211121"
          - "01311133313"
          - "31402344423"
          - "32413244304"
          - "33322044414"
          - "32430134424"
          - "30421243434"
      add_columns:
        - "431441000024322300000"
    expect: "n == 89 && k == 21 && d == 42"
  # The table has 57. Z31, index 3
  - name: "[93,11,58]"
    code:
      q: 5
      group: [31]
      generators:
        - - "1032000044003022034231333404330"
          - "3040420222344341112302423020200"
          - "0143100011312214004224203203132"
        - - "0000000000000000000000000000000"
          - "2222222222222222222222222222222"
          - "3333333333333333333333333333333"
    expect: "n == 93 && k == 11 && d == 58"
  # The table has 56. Z31, index 3, multiplier of order 3
  - name: "[93,12,57]"
    code:
      q: 5
      group: [31]
      generators:
        - - "0414241103132021032031340342402"
          - "0300144320121134430120433420221"
          - "0411332232000400244112332413014"
    expect: "n == 93 && k == 12 && d == 57"
  # The table has 54. Z31, index 3, multiplier of order 3
  - name: "[93,13,55]"
    code:
      q: 5
      group: [31]
      generators:
        - - "0040001314202041244420011130111"
          - "0140303241400140102201140011421"
          - "0021211044411010411432400010203"
    expect: "n == 93 && k == 13 && d == 55"
  # The table has 52. Z31, index 3, multiplier of order 15
  - name: "[93,15,53]"
    code:
      q: 5
      group: [31]
      generators:
        - - "0331331133311112313131121112122"
          - "0332312331112131321311112311311"
          - "0111131313321231113332211321311"
    expect: "n == 93 && k == 15 && d == 53"
  # The table has 49. Z31, index 3, multiplier of order 5
  - name: "[93,17,50]"
    code:
      q: 5
      group: [31]
      generators:
        - - "2333303430043441330404413441411"
          - "3003033003323202033032223022022"
          - "2114134413304041143430014401411"
        - - "1111111111111111111111111111111"
          - "1111111111111111111111111111111"
          - "0000000000000000000000000000000"
    expect: "n == 93 && k == 17 && d == 50"
  # The table has 48. Z31, index 3, multiplier of order 3
  - name: "[93,18,49]"
    code:
      q: 5
      group: [31]
      generators:
        - - "1433430314320014044024032210214"
          - "1200341211304443200341342342400"
          - "1334224441021310432330400402041"
    expect: "n == 93 && k == 18 && d == 49"
  # The table has 44. Z31, index 3, multiplier of order 3
  - name: "[93,21,45]"
    code:
      q: 5
      group: [31]
      generators:
        - - "0200122111013010323013221221332"
          - "4202320322022222040032442202020"
          - "1342034011423212222403222342234"
    expect: "n == 93 && k == 21 && d == 45"
  # The table has 58. Z31, index 3, Construction X
  - name: "[94,11,59]"
    code:
      q: 5
      group: [31]
      generators:
        - - "0231442224224204414214404424433"
          - "2240024100341224220303402211433"
          - "3004300344411412011231341130000"
        - - "0000000000000000000000000000000"
          - "3333333333333333333333333333333"
          - "1111111111111111111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3014220002002032242042232202211"
            - "4412241322013441442020124433100"
            - "0221022011133134233403013302222"
    expect: "n == 94 && k == 11 && d == 59"
  # The table has 55. Z31, index 3, multiplier of order 3, Construction X
  - name: "[94,13,56]"
    code:
      q: 5
      group: [31]
      generators:
        - - "1421131312320011001341242020313"
          - "1030342411201121320311402332101"
          - "1331403121321110143230020412012"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "4204414140103344334124020303141"
            - "4313120244034404103144230110434"
            - "4114231404104443421013303240340"
    expect: "n == 94 && k == 13 && d == 56"
  # The table has 53. Z31, index 3, Construction X
  - name: "[94,14,54]"
    code:
      q: 5
      group: [31]
      generators:
        - - "2120133103214221443121230222422"
          - "1341101021403444013302234243114"
          - "0312204200034424213013400130023"
        - - "0000000000000000000000000000000"
          - "4444444444444444444444444444444"
          - "2222222222222222222222222222222"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0403411431042004221404013000200"
            - "4124434304231222341130012021442"
            - "3140032033312202041341233413301"
    expect: "n == 94 && k == 14 && d == 54"
  # The table has 51. Z31, index 3, multiplier of order 3, Construction X
  - name: "[94,16,52]"
    code:
      q: 5
      group: [31]
      generators:
        - - "4320403442144343040040013004440"
          - "4003430444240320400144144003043"
          - "4013400424034043014244404334000"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "0431014003200404101101124110001"
            - "0114041000301431011200200114104"
            - "0124011030140104120300010440111"
    expect: "n == 94 && k == 16 && d == 52"
  # The table has 49. Z19, index 5, multiplier of order 9
  - name: "[95,18,50]"
    code:
      q: 5
      group: [19]
      generators:
        - - "4222222222222222222"
          - "2344333343434444334"
          - "2044434024302343332"
          - "2333040340234232444"
          - "2422303433443424003"
    expect: "n == 95 && k == 18 && d == 50"
  # The table has 48. Z19, index 5, multiplier of order 9
  - name: "[95,19,49]"
    code:
      q: 5
      group: [19]
      generators:
        - - "1000000000000000000"
          - "1344333343434444334"
          - "3133313143014030114"
          - "3100131131413404333"
          - "3344111301330343110"
    expect: "n == 95 && k == 19 && d == 49"
  # The table has 47. Z2 x Z12 twisted by 1,2, index 4, multiplier of order 4
  - name: "[96,20,48]"
    code:
      q: 5
      group: [2, 12]
      twist: [1, 2]
      generators:
        - - "003212232114321302032041"
          - "220343201034403441234134"
          - "443401432113210341243103"
          - "220204303232120402101310"
    expect: "n == 96 && k == 20 && d == 48"
  # The table has 49. Z19, index 5, multiplier of order 9, Construction X
  - name: "[97,19,50]"
    code:
      q: 5
      group: [19]
      generators:
        - - "3200222202020000220"
          - "2111111111111111111"
          - "1033131021202232332"
          - "1322010330233222113"
          - "1122303123312323002"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "4311333313131111331"
            - "2111111111111111111"
            - "0422020410141121221"
            - "0211404224122111002"
            - "0011242012201212441"
    expect: "n == 97 && k == 19 && d == 50"
  # The table has 59. Z14, index 7, multiplier of order 6
  - name: "[98,12,60]"
    code:
      q: 5
      group: [14]
      generators:
        - - "14032033012024"
          - "10243003230421"
          - "10000423242133"
          - "14202103302304"
          - "11240323003420"
          - "13312423240000"
          - "42121213121212"
    expect: "n == 98 && k == 12 && d == 60"
  # The table has 48. Z14 twisted by 2, index 7, multiplier of order 3
  - name: "[98,20,49]"
    code:
      q: 5
      group: [14]
      twist: [2]
      generators:
        - - "13214203130102"
          - "42021221340400"
          - "42110001420314"
          - "44302401023402"
          - "30142121433321"
          - "34332121301113"
          - "33131341343011"
        - - "20331114404031"
          - "01222303234131"
          - "03444113314104"
          - "03133413130233"
          - "12443301004322"
          - "14043211221003"
          - "10410341240433"
    expect: "n == 98 && k == 20 && d == 49"
  # The table has 60. Z31, index 3, multiplier of order 3, Construction X
  - name: "[99,12,61]"
    code:
      q: 5
      group: [31]
      generators:
        - - "1033233130422314132231100211120"
          - "1223101313311403111422032300223"
          - "1344320201202333201312311032111"
      construction_x:
        auxiliary:
          - "100133"
          - "010224"
          - "001313"
        generators:
          - - "3224441430242422342330343223343"
            - "3234422323230204333244444433221"
            - "3422323402334434243242433214302"
    expect: "n == 99 && k == 12 && d == 61"
  # The table has 52. Z33, index 3, Construction X
  - name: "[100,18,53]"
    code:
      q: 5
      group: [33]
      generators:
        - - "414044103143102430132210404341430"
          - "240013104312042422242313021110440"
          - "444422141422444034443344014114301"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "242322431421430213410043232124213"
            - "134402043201431311131202410004334"
            - "444422141422444034443344014114301"
    expect: "n == 100 && k == 18 && d == 53"
  # The table has 64. Z26 twisted by 2, index 4, multiplier of order 4
  - name: "[104,12,65]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "21242401322443333442142430"
          - "33242133040441222110214101"
          - "22404320141342112133440420"
          - "31212231331204034032132110"
    expect: "n == 104 && k == 12 && d == 65"
  # The table has 58. Z26 twisted by 2, index 4, multiplier of order 4
  - name: "[104,16,59]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "00203044112011421212001103"
          - "41401440140222032330212113"
          - "20412413314143300224413340"
          - "31403111203002423114113010"
    expect: "n == 104 && k == 16 && d == 59"
  # The table has 55. Z34 twisted by 2, index 3, multiplier of order 4, Construction X
  - name: "[104,18,56]"
    code:
      q: 5
      group: [34]
      twist: [2]
      generators:
        - - "1342214333123241334432432342311333"
          - "4232314121102410344024102114314312"
          - "4112214010142312241323112030311321"
      add_columns:
        - "111424223414003404"
        - "203200342343223431"
    expect: "n == 104 && k == 18 && d == 56"
  # The table has 61. Z21, index 5, multiplier of order 3
  - name: "[105,14,62]"
    code:
      q: 5
      group: [21]
      generators:
        - - "313012003243041212242"
          - "040140120040141040040"
          - "423322321011211144413"
          - "441324223411311023112"
          - "421243321113311422014"
    expect: "n == 105 && k == 14 && d == 62"
  # The table has 62. Z26 twisted by 2, index 4, multiplier of order 3, Construction X
  - name: "[107,14,63]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "22112341124424241411422314"
          - "40302333310100042321140001"
          - "40230332004200440131230140"
          - "41200324400320040021014233"
      add_columns:
        - "43443034030023"
        - "13001023022411"
        - "01444002002434"
    expect: "n == 107 && k == 14 && d == 63"
  # The table has 59. Z26 twisted by 2, index 4, multiplier of order 4, then added columns
  - name: "[107,16,60]"
    code:
      q: 5
      group: [26]
      twist: [2]
      generators:
        - - "00203044112011421212001103"
          - "41401440140222032330212113"
          - "20412413314143300224413340"
          - "31403111203002423114113010"
      add_columns:
        - "0221032103203130"
        - "0121341202144433"
        - "4410200302131200"
    expect: "n == 107 && k == 16 && d == 60"
  # The table has 63. Z18 twisted by 2, index 6, multiplier of order 6
  - name: "[108,14,64]"
    code:
      q: 5
      group: [18]
      twist: [2]
      generators:
        - - "420111243220304003"
          - "233411204020101122"
          - "404100242224330044"
          - "202430213021102144"
          - "421112200202331040"
          - "204413201012123140"
    expect: "n == 108 && k == 14 && d == 64"
  # The table has 64. Z18 twisted by 2, index 6, multiplier of order 6, Construction X
  - name: "[110,14,65]"
    code:
      q: 5
      group: [18]
      twist: [2]
      generators:
        - - "304023231342433010"
          - "030044414134203402"
          - "323041204340411032"
          - "002002414131220411"
          - "342020243331402034"
          - "032043400103223413"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "331210240221401323"
            - "012231423013221210"
            - "300233213224434340"
            - "034244423010243224"
            - "324212202210420342"
            - "014230414032241221"
    expect: "n == 110 && k == 14 && d == 65"
  # The table has 65. Z18 twisted by 2, index 6, multiplier of order 6, Construction X, then added columns
  - name: "[111,14,66]"
    code:
      q: 5
      group: [18]
      twist: [2]
      generators:
        - - "304023231342433010"
          - "030044414134203402"
          - "323041204340411032"
          - "002002414131220411"
          - "342020243331402034"
          - "032043400103223413"
      construction_x:
        auxiliary:
          - "10"
          - "01"
        generators:
          - - "331210240221401323"
            - "012231423013221210"
            - "300233213224434340"
            - "034244423010243224"
            - "324212202210420342"
            - "014230414032241221"
      add_columns:
        - "11000033000044"
    expect: "n == 111 && k == 14 && d == 66"
  # The table has 62. Z22, index 5, multiplier of order 5, Construction X
  - name: "[111,16,63]"
    code:
      q: 5
      group: [22]
      generators:
        - - "2304040331433241031022"
          - "2133010344130034220243"
          - "2441243213030201400333"
          - "2114434001032304323302"
          - "2401311204334323034200"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "3213131240024100122431"
            - "3042101203221443311102"
            - "3300334122121110041242"
            - "3023020410123213414211"
            - "3310402113420232120114"
    expect: "n == 111 && k == 16 && d == 63"
  # The table has 63. Z28 twisted by 2, index 4, multiplier of order 4
  - name: "[112,16,64]"
    code:
      q: 5
      group: [28]
      twist: [2]
      generators:
        - - "0032201101430112313403032022"
          - "0421110300344042004201444333"
          - "0033201404420413343102022023"
          - "0124140200314043004304414232"
    expect: "n == 112 && k == 16 && d == 64"
  # The table has 78, and a later public code gives 79. Z124, index 1, multiplier of order 3, Construction X
  - name: "[128,14,79]"
    code:
      q: 5
      group: [124]
      generators:
        - - "3200223103024200414121401232413024112224040413121001414222024213122312041240024044241103124412011202230111141042124012021042"
      construction_x:
        auxiliary:
          - "1043"
          - "0123"
        generators:
          - - "4303333414000303024432432330023330143322100224102104024033000311232123022343134300222201234223042300340422122140234323002140"
    expect: "n == 128 && k == 14 && d == 79"
  # The table has 75. Z16 twisted by 2, index 8, multiplier of order 8
  - name: "[128,16,76]"
    code:
      q: 5
      group: [16]
      twist: [2]
      generators:
        - - "2230411322044301"
          - "4322231244002303"
          - "3130131131031402"
          - "1424341412003401"
          - "2330441223014204"
          - "4223221341002202"
          - "3430121434021103"
          - "1121311113003104"
    expect: "n == 128 && k == 16 && d == 76"
  # The table has 76, and a later public code gives 77. Z124, index 1, multiplier of order 3, Construction X
  - name: "[130,16,77]"
    code:
      q: 5
      group: [124]
      generators:
        - - "0024301121213104221430213011201130213204202321241321322132243242010233040424211120031222341331242322310430242324032114223322"
      construction_x:
        auxiliary:
          - "100133"
          - "010224"
          - "001313"
        generators:
          - - "3131211421324401003223131112031202140214224031102234401202404211441130044311243302102041333030023002210213143210401323021212"
    expect: "n == 130 && k == 16 && d == 77"
