package algebra

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// A polynomial is its coefficients, lowest degree first.

func trim(a []gf.Elem) []gf.Elem {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// divide divides a by a monic m. The remainder has exactly as many coefficients as the degree of m.
func divide(f *gf.Field, a, m []gf.Elem) (quotient, remainder []gf.Elem) {
	k := len(m) - 1
	work := make([]gf.Elem, max(len(a), k))
	copy(work, a)
	for i := len(work) - 1; i >= k; i-- {
		f.AddScaled(work[i-k:], f.Neg(work[i]), m[:k])
	}
	return work[k:], work[:k:k]
}

func remainder(f *gf.Field, a, m []gf.Elem) []gf.Elem {
	_, rest := divide(f, a, m)
	return rest
}

// gcd returns the monic greatest common divisor of a monic m and any a.
func gcd(f *gf.Field, m, a []gf.Elem) []gf.Elem {
	for a = trim(slices.Clone(a)); len(a) > 0; m, a = a, trim(remainder(f, m, a)) {
		f.Scale(a, f.Inv(a[len(a)-1]))
	}
	return m
}

// recurrence returns the monic polynomial of least degree k whose linear recurrence gives s, from at least 2k
// terms, by the Berlekamp-Massey algorithm.
func recurrence(f *gf.Field, s []gf.Elem) []gf.Elem {
	current, previous := make([]gf.Elem, len(s)+1), []gf.Elem{1}
	current[0] = 1
	degree, gap, previousMiss := 0, 1, gf.Elem(1)
	for n := range s {
		var miss gf.Elem
		for i, c := range current[:degree+1] {
			miss = f.Add(miss, f.Mul(c, s[n-i]))
		}
		if miss != 0 {
			before := slices.Clone(current[:degree+1])
			f.AddScaled(current[gap:], f.Neg(f.Mul(miss, f.Inv(previousMiss))), previous)
			if 2*degree <= n {
				degree, previous, previousMiss, gap = n+1-degree, before, miss, 0
			}
		}
		gap++
	}
	slices.Reverse(current[:degree+1])
	return current[:degree+1]
}

// batch returns a matrix with the one row a.
func batch(a []gf.Elem) gf.Matrix { return gf.Matrix{Rows: 1, Cols: len(a), Data: a} }

// power asks the plugin for a^exponent modulo m.
func power(ctx context.Context, plugin Arithmetic, f *gf.Field, m, a []gf.Elem, exponent *big.Int) ([]gf.Elem, error) {
	result, err := plugin.Power(ctx, f.Order(), m, batch(remainder(f, a, m)), exponent)
	return result.Data, err
}

// newRand returns the generator behind every trial-and-error step. Its seed is fixed, so that results repeat.
func newRand() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }
