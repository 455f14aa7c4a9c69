package algebra

import (
	"fmt"
	"iter"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/internal/numbers"
)

// Representatives streams B_j, for primitive idempotent j of R counted from 0: one element of S from each class of
// nonzero elements of Se_j under multiplication by the units of Re_j.
//
// With a primitive element p_i of each field Se_ji, which has Q elements, they are the sums
// p_t^n_t + ... + p_s^n_s, where 0 <= n_t < (Q-1)/(q^k_j - 1) and each later term is 0 or any power of its p_i. The
// last term runs fastest, from 0 through p^0, p^1, ...
//
// To prove an element primitive needs the prime factors of Q-1, so a Q above 2^62 is [ErrTooLarge].
func (s *Splitting) Representatives(j int) (iter.Seq[gf.Matrix], error) {
	q, l, k := s.extension.base.Order(), s.extension.Degree(), len(s.decomposition.classes[j])
	if l == 1 {
		e := s.PrimitiveIdempotents(j)[0].Coefficients
		return func(yield func(gf.Matrix) bool) { yield(e) }, nil
	}
	order, ok := numbers.Pow(q, numbers.LCM(l, k), numbers.MaxFactored)
	if !ok {
		return nil, fmt.Errorf("B_%d needs a primitive element of GF(%d^%d), which is %w: the limit is 2^62 elements", j+1, q, numbers.LCM(l, k), ErrTooLarge)
	}
	subfield, _ := numbers.Pow(q, k, order)
	ideal, rng := s.decomposition.Ideal(j), newRand()
	b := representatives{tensor: tensor{s.extension, ideal.Modulus}, ideal: ideal, units: order - 1, leading: (order - 1) / (subfield - 1)}
	for _, part := range s.PrimitiveIdempotents(j) {
		e := gf.Matrix{Rows: l, Cols: k, Data: ideal.Coordinates(part.Coefficients.Data)}
		p, err := b.primitiveElement(e, b.units, rng)
		if err != nil {
			return nil, err
		}
		b.identities, b.primitives = append(b.identities, e), append(b.primitives, p)
	}
	return b.all, nil
}

type representatives struct {
	tensor
	ideal                  *Ideal
	identities, primitives []gf.Matrix
	units, leading         int
}

func (b representatives) all(yield func(gf.Matrix) bool) {
	for t := range b.identities {
		if !b.addPowers(b.zero(), t, b.leading, yield) {
			return
		}
	}
}

// addPowers goes on from sum with each of the first count powers of p_i.
func (b representatives) addPowers(sum gf.Matrix, i, count int, yield func(gf.Matrix) bool) bool {
	power := b.identities[i]
	for range count {
		if !b.complete(b.add(sum, power), i+1, yield) {
			return false
		}
		power = b.mul(b.primitives[i], power)
	}
	return true
}

// complete goes on from sum with every choice of the terms from i on.
func (b representatives) complete(sum gf.Matrix, i int, yield func(gf.Matrix) bool) bool {
	if i == len(b.identities) {
		return yield(gf.Matrix{Rows: sum.Rows, Cols: b.ideal.Basis.Cols, Data: b.ideal.Word(sum.Data)})
	}
	return b.complete(sum, i+1, yield) && b.addPowers(sum, i, b.units, yield)
}
