# Codes that `qacas hunt` found, one for each cell; docs/found.md says how they were checked.
version: 1
name: "GF(3), above the table of 2026-10-12"
tasks:
  # The table has 9. Z20 twisted by 2, index 2, multiplier of order 2
  - name: "[40,22,10]"
    code:
      q: 3
      group: [20]
      twist: [2]
      generators:
        - - "21100110220001010102"
          - "12201221110211002200"
        - - "02110122021101220211"
          - "01220211012202110122"
    expect: "n == 40 && k == 22 && d == 10"
  # The table has 6. Z2 x Z26, index 1, multiplier of order 3, Construction X
  - name: "[54,40,7]"
    code:
      q: 3
      group: [2, 26]
      generators:
        - - "2022202200002020022200200000010001012000022001010201"
      add_columns:
        - "1212122100211200210000121221120000121221"
        - "1221120012121212120000122121002112000012"
    expect: "n == 54 && k == 40 && d == 7"
