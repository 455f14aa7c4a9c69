# A first experiment: three ways to give a code, and what to expect of it
version: 1
name: first
tasks:
  # A generator matrix. A row is a list, or a string of digits.
  - name: Hamming
    code:
      q: 2
      matrix: ["1000110", "0100101", "0010011", "0001111"]
    expect: "n == 7 && k == 4 && d == 3"

  # A parity-check matrix over GF(4), where w^2 = w + 1. weights[i] is the number of words of weight i.
  - name: hexacode
    code:
      q: 4
      parity_check:
        - [1, 0, 0, 1, w, w]
        - [0, 1, 0, w, 1, w]
        - [0, 0, 1, w, w, 1]
    expect: "d == n - k + 1 && weights[4] == 45"

  # One generator (a, b) of two elements of F_2[Z3 x Z3], as polynomials in x and y.
  - name: quasi-abelian
    code:
      q: 2
      group: [3, 3]
      generators:
        - ["1", "1 + x + x^2 + y + y^2"]
    expect: "n == 18 && k == 9 && d == 4"
