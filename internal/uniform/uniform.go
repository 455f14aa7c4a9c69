// Package uniform draws uniformly random vectors and matrices. Each takes one number from the generator for each
// entry, in order. Seeded results and stored searches depend on that.
package uniform

import (
	"math/rand/v2"

	"github.com/qacas/qacas/core/gf"
)

// Fill overwrites v with random elements of f.
func Fill(rng *rand.Rand, f *gf.Field, v []gf.Elem) {
	for i := range v {
		v[i] = gf.Elem(rng.IntN(f.Order()))
	}
}

// Vector returns n random elements of f.
func Vector(rng *rand.Rand, f *gf.Field, n int) []gf.Elem {
	v := make([]gf.Elem, n)
	Fill(rng, f, v)
	return v
}

// Matrix returns a random matrix, of any rank.
func Matrix(rng *rand.Rand, f *gf.Field, rows, cols int) gf.Matrix {
	return gf.Matrix{Rows: rows, Cols: cols, Data: Vector(rng, f, rows*cols)}
}
