# One task for many families: the best binary codes of index 2 and small dimension, group by group
version: 1
name: sweep
tasks:
  # order stands for all abelian groups of those orders, and where selects among the combinations.
  - name: best
    enumerate: {q: 2, index: 2}
    sweep: {order: 5..9, dimension: 4..5}
    where: "gcd(q, order) == 1 && 3 * k > order"
    # A family may have no code of some dimension, and then best_d is null.
    expect: "best_d == null || 2 * best_d <= n"
