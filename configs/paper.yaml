# Every computed claim of "One-Generator Quasi-Abelian Codes Revisited"
#
# The generators and matrices are those of the authors, Somphong Jitman and Patanee Udomkavanich.
version: 1
name: paper
tasks:
  # The worked example: H = Z3 x 2Z6 in G = Z3 x Z6 over GF(2). Coefficients stand in the order a_0, ..., a_8.
  - name: classes
    idempotents: {q: 2, group: [3, 6], subgroup: [[1, 0], [0, 2]]}
    expect:
      - "index == 2 && idempotents == 5"
      - "class(1) == [[0, 0]]"
      - "class(2) == [[1, 0], [2, 0]]"
      - "class(3) == [[0, 2], [0, 4]]"
      - "class(4) == [[1, 2], [2, 4]]"
      - "class(5) == [[2, 2], [1, 4]]"

  - name: idempotents
    idempotents: {q: 2, group: [3, 6], subgroup: [[1, 0], [0, 2]]}
    expect:
      - "e(1) == [1, 1, 1, 1, 1, 1, 1, 1, 1]"
      - "e(2) == [0, 1, 1, 0, 1, 1, 0, 1, 1]"
      - "e(3) == [0, 0, 0, 1, 1, 1, 1, 1, 1]"
      - "e(4) == [0, 1, 1, 1, 1, 0, 1, 0, 1]"
      - "e(5) == [0, 1, 1, 1, 0, 1, 1, 1, 0]"

  # The paper's alpha is w, and its e_21 is part(2, 1).
  - name: splitting
    idempotents: &example {q: 2, group: [3, 6], subgroup: [[1, 0], [0, 2]], classes: [[0, 0], [1, 0], [0, 2]]}
    expect:
      - 'part(2, 1) == "1 w^2 w 1 w^2 w 1 w^2 w" && part_class(2, 1) == [[1, 0]]'
      - 'part(2, 2) == "1 w w^2 1 w w^2 1 w w^2" && part_class(2, 2) == [[2, 0]]'
      - 'part(3, 1) == "1 1 1 w^2 w^2 w^2 w w w" && part_class(3, 1) == [[0, 2]]'
      - 'part(3, 2) == "1 1 1 w w w w^2 w^2 w^2" && part_class(3, 2) == [[0, 4]]'
      - "[k(1), k(2), k(3)] == [1, 2, 2]"
      - "[d(1), d(2), d(3)] == [1, 1, 1]"
      - "[s(1), s(2), s(3)] == [1, 2, 2]"
      - "[L(1), L(2), L(3)] == [3, 1, 1]"

  # The paper prints the name B_2 twice; the second is B_3.
  - name: representatives
    representatives: *example
    expect:
      - 'B(1) == ["e1", "w*e1", "w^2*e1"]'
      - 'B(2) == ["e2_1", "e2_1 + e2_2", "e2_1 + w*e2_2", "e2_1 + w^2*e2_2", "e2_2"]'
      - 'B(3) == ["e3_1", "e3_1 + e3_2", "e3_1 + w*e3_2", "e3_1 + w^2*e3_2", "e3_2"]'

  # The codes with the idempotent generator e_1 + e_2 + e_3: by the counting theorem, and as sums A_1 + A_2 + A_3.
  - name: counted
    count: *example
    expect: "codes == 3 * 5 * 5"

  - name: seventy-five
    enumerate: *example
    expect: "codes == 75"

  # The new codes of the last section: {(fa, fb) : f in F_5[Z3 x Z6]} for one generator (a, b).
  - name: C1
    code:
      q: 5
      group: [3, 6]
      generators:
        - - [3, 3, 3, 0, 0, 1, 4, 3, 4, 0, 4, 4, 4, 4, 3, 0, 1, 0]
          - [2, 4, 1, 1, 3, 3, 0, 0, 4, 4, 1, 0, 0, 1, 4, 2, 2, 4]
    expect: "n == 36 && k == 14 && d == 15"

  - name: C2
    code:
      q: 5
      group: [3, 6]
      generators:
        - - [2, 4, 4, 3, 4, 4, 3, 2, 4, 3, 4, 4, 3, 4, 2, 3, 4, 4]
          - [3, 0, 0, 0, 3, 3, 3, 0, 3, 0, 3, 0, 1, 1, 1, 1, 1, 1]
    expect: "n == 36 && k == 11 && d == 18"

  # The paper announces this code as a shortening, and then rightly punctures.
  - name: C2 punctured
    code: {from: C2, puncture: [1]}
    expect: "n == 35 && k == 11 && d == 17"

  - name: G1
    code:
      q: 5
      matrix: |
        10000000000000 | 1303413204121404104304
        01000000000000 | 1344314024130224311340
        00100000000000 | 1443404001031201032444
        00010000000000 | 4433423313403321111030
        00001000000000 | 4334324232322303210143
        00000100000000 | 4424414124214001120404
        00000010000000 | 0211314112101142001323
        00000001000000 | 0121431211110214100332
        00000000100000 | 0112143121011421010233
        00000000010000 | 1222344441314433101224
        00000000001000 | 1231402243404122011332
        00000000000100 | 1132213423413041002143
        00000000000010 | 4041032401032221104140
        00000000000001 | 4140230041230343014104
    expect: 'equals("C1") && d == 15'

  # The printed G2 does not generate C2 itself, whose pivots are columns 1 to 10 and 13. It generates the
  # equivalent code that has those columns first.
  - name: C2 reordered
    code: {from: C2, permute: [1..10, 13, 11, 12, 14..36]}
    distance: false

  - name: G2
    code:
      q: 5
      matrix: |
        10000000000 | 0104400144041323311332014
        01000000000 | 4411212414321443242011012
        00100000000 | 1040004441410233113323140
        00010000000 | 0100404103130314134143341
        00001000000 | 4400001143341431413031301
        00000100000 | 1000044031301143341431413
        00000010000 | 1140404321004131233234242
        00000001000 | 4004001410233113323140441
        00000000100 | 0411211213212422443120033
        00000000010 | 1100444222222000000333333
        00000000001 | 0011111222444111111111444
    expect: '!equals("C2") && equals("C2 reordered") && d == 18'
