version: 1
name: format 1
tasks:
  - name: hamming
    code: {q: 2, group: [7], generators: [["1 + x + x^3"]]}
    weights: true
    check: gap
    expect: "d == 3"
  - name: derived
    code: {from: hamming, extend: true, puncture: [2], shorten: [1], dual: true, subcode: 2}
  - name: checks
    code: {q: 4, parity_check: [[1, 1, 1, 0], [0, 1, w, 1]]}
  - name: unmeasured
    code: {q: 3, matrix: [[1, 2, 0]]}
    distance: false
  - name: count
    count: {q: 2, group: [3, 3], index: 2}
    expect: "codes == 5183"
  - name: complete
    search: {q: 2, group: [3, 3], index: 2, dimension: 7, min_distance: 4}
    keep: "d >= 5"
    expect: "codes == 996"
  - name: sample
    search: {q: 4, group: [5], twist: [w], index: 2, dimension: 4, min_distance: 5, strategy: random, seed: 7, trials: 40}
    max_codes: 3
