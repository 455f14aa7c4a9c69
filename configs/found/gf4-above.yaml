# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(4), above the table of 2026-10-12"
tasks:
  # The table has 12. Z7, index 4, multiplier of order 2
  - name: "[28,10,13]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "3232022"
          - "2323033"
          - "1030312"
          - "1020213"
        - - "3211302"
          - "2311203"
          - "0121332"
          - "0131223"
    expect: "n == 28 && k == 10 && d == 13"
  # The table has 8. Z15, index 2, Construction XX
  - name: "[32,18,9]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "310100000113331"
          - "120032203333001"
        - - "122021332310030"
          - "200102330321131"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "310100000113331"
              - "213301130000332"
            - - "033130223201121"
              - "022320112103313"
        - auxiliary:
            - [1]
          generators:
            - - "310100000113331"
              - "012100331201133"
            - - "122021332310030"
              - "200102330321131"
    expect: "n == 32 && k == 18 && d == 9"
  # The table has 9, and a later public code gives 10. Z21, index 2, multiplier of order 2
  - name: "[42,25,10]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "201302001133203221102"
          - "303121303301102002231"
        - - "202021123313230311132"
          - "321113233331200122012"
    expect: "n == 42 && k == 25 && d == 10"
  # The table has 10. Z21, index 2, Construction X
  - name: "[43,24,11]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "002221031010230003323"
          - "231300211121311203302"
        - - "123101301103323303121"
          - "011222320203113301030"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "323100310331111322002"
            - "231300211121311203302"
          - - "202220020222002022200"
            - "123310212331021233102"
    expect: "n == 43 && k == 24 && d == 11"
  # The table has 19. Z7, index 6, multiplier of order 6, Construction X
  - name: "[44,13,20]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [7]
      generators:
        - - "3212122"
          - "3013303"
          - "3112222"
          - "3133030"
          - "3122122"
          - "3300133"
        - - "2312121"
          - "1231221"
          - "2111322"
          - "1321212"
          - "2132112"
          - "1222311"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "0121211"
            - "2102212"
            - "0221111"
            - "2022121"
            - "0211211"
            - "2211022"
          - - "2312121"
            - "1231221"
            - "2111322"
            - "1321212"
            - "2132112"
            - "1222311"
    expect: "n == 44 && k == 13 && d == 20"
  # The table has 16. Z21, index 2, multiplier of order 2, Construction X
  - name: "[44,16,17]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "301033030310302031012"
          - "201022020210203021013"
      construction_x:
        auxiliary:
          - "11"
        generators:
          - - "032300303023031302321"
            - "023200202032021203231"
    expect: "n == 44 && k == 16 && d == 17"
  # The table has 14. Z21, index 2, multiplier of order 2, Construction XX
  - name: "[44,19,15]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [21]
      generators:
        - - "313231323312231301003"
          - "212321232213321201002"
        - - "111111111111111111111"
          - "111111111111111111111"
      construction_xx:
        - auxiliary:
            - [1]
          generators:
            - - "020102010021102032330"
              - "030103010031103023220"
        - auxiliary:
            - [1]
          generators:
            - - "313231323312231301003"
              - "212321232213321201002"
    expect: "n == 44 && k == 19 && d == 15"
  # The table has 18. Z15 twisted by w, index 3, multiplier of order 6
  - name: "[45,15,19]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [15]
      twist: [2]
      generators:
        - - "032311222233121"
          - "023332213221112"
          - "011323231212133"
    expect: "n == 45 && k == 15 && d == 19"
  # The table has 16. Z15, index 3
  - name: "[45,17,17]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [15]
      generators:
        - - "201222012302213"
          - "011020012012222"
          - "132111200231302"
        - - "302003212231011"
          - "231011302003212"
          - "000000000000000"
    expect: "n == 45 && k == 17 && d == 17"
  # The table has 21. Z23, index 2, multiplier of order 2, Construction X
  - name: "[47,13,22]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [23]
      generators:
        - - "12312130130133222100200"
          - "13213120120122333100300"
        - - "11111111111111111111111"
          - "11111111111111111111111"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "30130312312311000322022"
            - "20120213213211000233033"
    expect: "n == 47 && k == 13 && d == 22"
  # The table has 6. Z23, index 2, multiplier of order 2, Construction X
  - name: "[47,35,7]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [23]
      generators:
        - - "32011131312323120132011"
          - "23011121213232130123011"
        - - "30221320133013223033122"
          - "20331230122012332022133"
      construction_x:
        auxiliary:
          - [1]
        generators:
          - - "23100020203232031023100"
            - "32100030302323021032100"
          - - "12003102311231001211300"
            - "13002103211321001311200"
    expect: "n == 47 && k == 35 && d == 7"
  # The table has 23, and a later public code gives 24. Z5 x Z5, index 2
  - name: "[50,13,24]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [5, 5]
      generators:
        - - "2122032302023332032301031"
          - "2100003010110311323012020"
    expect: "n == 50 && k == 13 && d == 24"
  # The table has 22. Z5 x Z5, index 2, multiplier of order 2
  - name: "[50,14,23]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [5, 5]
      generators:
        - - "3220112103011331031213220"
          - "3102210223121300331113012"
    expect: "n == 50 && k == 14 && d == 23"
  # The table has 16. Z5 x Z5, index 2, multiplier of order 2
  - name: "[50,21,17]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [5, 5]
      generators:
        - - "2221201022111332201022302"
          - "3331301033111223301033203"
    expect: "n == 50 && k == 21 && d == 17"
  # The table has 19. Z13, index 4, multiplier of order 6
  - name: "[52,19,20]"
    code:
      q: 4
      modulus: "x^2 + x + 1"
      elements: digits
      group: [13]
      generators:
        - - "3030033330030"
          - "3202232232202"
          - "3222203302222"
          - "3232220022232"
        - - "0121122221121"
          - "0020223322020"
          - "0032022220230"
          - "0220032230022"
    expect: "n == 52 && k == 19 && d == 20"
