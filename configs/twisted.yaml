# Twisted codes, and a choice of plugins and of what to compute
version: 1
name: twisted
plugins: {field: zech, distance: brouwer-zimmermann}
tasks:
  # With twist: [-1], x^10 is -1 and not 1, so this code is negacyclic.
  - name: negacyclic
    code:
      q: 3
      group: [10]
      twist: [-1]
      generators: [["x^4 + x^3 + 2x + 1"]]
    weights: true
    expect: "k == 6 && d == 4"

  # A task may choose its own plugins, and its own time limit.
  - name: its dual
    code: {from: negacyclic, dual: true}
    plugins: {distance: exhaustive}
    time: 1m
    expect: "k == 4 && d == 6"

  # at_least asks only for a yes or a no, which can be much less work than d itself.
  - name: quasi-twisted
    code:
      q: 4
      group: [5]
      twist: [w]
      generators: [["1", "1 + x + w*x^2"]]
    at_least: 4
