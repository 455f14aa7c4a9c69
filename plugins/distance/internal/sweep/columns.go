package sweep

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// columnOrder returns the order in which columns are taken as pivots. A light word has a copy for each
// automorphism, and one copy with few symbols on the pivots is enough. The copies are most nearly independent
// when the pivots are scattered, and spread evenly over the orbits. A false claim of symmetry costs only time.
func columnOrder(n int, symmetry []gf.Monomial) []int {
	orbit := make([]int, n)
	for first := range n {
		for stack := []int{first}; len(stack) > 0; {
			column := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if column < 0 || column >= n || orbit[column] != 0 {
				continue
			}
			orbit[column] = first + 1
			for _, m := range symmetry {
				if len(m.Perm) == n {
					stack = append(stack, m.Perm[column])
				}
			}
		}
	}
	order := rand.New(rand.NewPCG(1, 1)).Perm(n)
	turn, taken := make([]int, n), make([]int, n+1)
	for _, column := range order {
		turn[column] = taken[orbit[column]]
		taken[orbit[column]]++
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(turn[a], turn[b]) })
	return order
}
