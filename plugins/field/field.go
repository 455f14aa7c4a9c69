// Package field is the contract of a field plugin: implement [Arithmetic], and serve it from an executable named
// qacas-field-NAME.
package field

import (
	"context"
	"math/big"

	"github.com/qacas/qacas/core/gf"
)

// Arithmetic is the source of all finite-field arithmetic. It is called from several goroutines at once, and
// must not change its arguments. Every question has exactly one right answer, so all plugins agree.
//
// Fields that are too large for tables are reached through the ring GF(q)[x]/(modulus). The modulus is monic of
// a degree k >= 1, lowest degree first, and need not be irreducible. A batch of elements of the ring is a matrix
// with k columns: each row holds the coefficients of one element on 1, x, ..., x^(k-1).
type Arithmetic interface {
	// Tables returns GF(q) on its Conway polynomial, for a prime power q up to [gf.MaxOrder].
	Tables(ctx context.Context, q int) (gf.Tables, error)
	// Multiply returns the batch whose row i is row i of a times row i of b.
	Multiply(ctx context.Context, q int, modulus []gf.Elem, a, b gf.Matrix) (gf.Matrix, error)
	// Power returns the batch whose row i is row i of a to the given power, which is not negative. 0^0 is 1.
	Power(ctx context.Context, q int, modulus []gf.Elem, a gf.Matrix, exponent *big.Int) (gf.Matrix, error)
}
