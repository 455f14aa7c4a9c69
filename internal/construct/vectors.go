package construct

import (
	"math/rand/v2"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

func randomVector(rng *rand.Rand, f *gf.Field, n int) []gf.Elem {
	v := make([]gf.Elem, n)
	for i := range v {
		v[i] = gf.Elem(rng.IntN(f.Order()))
	}
	return v
}

// leading returns the place of the first nonzero entry, or -1.
func leading(v []gf.Elem) int { return slices.IndexFunc(v, func(a gf.Elem) bool { return a != 0 }) }

// proportional reports whether u is a multiple of the nonzero v.
func proportional(f *gf.Field, u, v []gf.Elem) bool {
	at := leading(v)
	for i := range v {
		if f.Mul(u[i], v[at]) != f.Mul(v[i], u[at]) {
			return false
		}
	}
	return true
}
