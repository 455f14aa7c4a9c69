# New codes from old: extend, dual, puncture, shorten and subcode of the Golay code
version: 1
name: derived
tasks:
  # A cyclic code is a quasi-abelian code of index 1 over a cyclic group.
  - name: Golay
    code:
      q: 2
      group: [23]
      generators: [["1 + x^2 + x^4 + x^5 + x^6 + x^10 + x^11"]]
    expect:
      - "k == 12 && d == 7"
      - "2^k * sum(map(0..3, binomial(n, #))) == 2^n" # it is perfect

  - name: extended
    code: {from: Golay, extend: true}
    expect: "d == 8 && minimum_words == 759"

  - name: self-dual
    code: {from: extended, dual: true}
    expect: 'equals("extended")'

  # Positions count from 1.
  - name: punctured back
    code: {from: extended, puncture: [24]}
    expect: 'equals("Golay")'

  # Several changes apply in the order in which they are written.
  - name: shortened subcode
    code: {from: extended, shorten: [1..4], subcode: 5}
    expect: "n == 20 && k == 5 && d >= 8"
