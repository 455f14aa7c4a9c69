# Settle the paper's family: it holds no better codes of dimensions 11 and 14
version: 1
name: settled
tasks:
  # Every [36,11] code of the family with d >= 18 has d = 18, like the paper's C2.
  - name: k = 11
    search: {q: 5, group: [3, 6], index: 2, dimension: 11, min_distance: 18, strategy: complete}
    expect: "complete && covered == 7984284672 && codes == 6912 && best_d == 18"

  # None of the [36,14] codes is better than the paper's C1, which has d = 15.
  - name: k = 14
    search: {q: 5, group: [3, 6], index: 2, dimension: 14, min_distance: 16, strategy: complete}
    expect: "complete && covered == 375641583616 && codes == 0"
