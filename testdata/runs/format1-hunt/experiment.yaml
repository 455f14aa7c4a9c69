version: 1
name: format 1, hunts and constructions
tasks:
  - name: hunt
    hunt: {q: 5, seed: 2, visits: 12}
    expect: "visits == 12"
  - name: X
    code:
      q: 2
      group: [7]
      generators: [["1 + x + x^3"]]
      construction_x: {without: [[0]], auxiliary_distance: 1}
  - name: columns
    code: {q: 2, group: [7], generators: [["1 + x + x^3"]], add_columns: {at_most: 1, distance: 4}}
