package family

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"

	"github.com/qacas/qacas/core/algebra"
	"github.com/qacas/qacas/core/code"
)

// Sampler draws codes of a family. It is safe for concurrent use, each caller with a generator of its own.
type Sampler struct {
	family       *Family
	constituents []*Constituent
	lottery      *lottery
	modular      *modular
}

// Sampler prepares to draw codes. It fails when the family has none.
func (f *Family) Sampler(ctx context.Context, plugin algebra.Arithmetic) (*Sampler, error) {
	if err := f.Buildable(); err != nil {
		return nil, err
	}
	s := &Sampler{family: f}
	var err error
	if f.Semisimple() != nil {
		s.modular, err = newModular(ctx, plugin, f)
		return s, err
	}
	if err := f.countable(); err != nil {
		return nil, err
	}
	if s.constituents, err = f.Constituents(ctx, plugin); err != nil {
		return nil, err
	}
	s.lottery, err = newLottery(f.shapes, f.subspaceCounts)
	return s, err
}

// Shape returns the shape of a uniformly random code, as in [Family.Shapes]. It is nil when gcd(q, |H|) > 1.
func (s *Sampler) Shape(rng *rand.Rand) []int {
	if s.lottery == nil {
		return nil
	}
	return s.lottery.draw(rng)
}

// Code draws a code. When gcd(q, |H|) = 1, all codes of the family are equally likely.
//
// Otherwise they are not. If the p-part of H is not cyclic, a draw by dimension reaches only some of the codes,
// and fails when it finds none.
func (s *Sampler) Code(rng *rand.Rand) (*code.Code, error) {
	if s.modular != nil {
		return s.modular.draw(rng)
	}
	var parts []Part
	for slot, rank := range s.Shape(rng) {
		if rank > 0 {
			parts = append(parts, s.constituents[slot].Random(rank, rng))
		}
	}
	return s.family.Code(parts)
}

// lottery draws shapes, each with the product of the weights of its ranks as its weight.
type lottery struct {
	shapes
	// weights holds the weight of each rank, by the size of a slot.
	weights map[int][]*big.Int
	// rest[j][d] is the weight of all ways for the slots from j on to make the dimension d. It is nil when the
	// dimension is free.
	rest [][]big.Int
}

func newLottery(s shapes, weigh func(size, most int, work *meter) []*big.Int) (*lottery, error) {
	empty := fmt.Errorf("the family has no code of dimension %d", s.dimension)
	if s.dimension > s.top() {
		return nil, empty
	}
	var work meter
	l := &lottery{shapes: s, weights: map[int][]*big.Int{}}
	for _, k := range s.sizes {
		if l.weights[k] == nil {
			l.weights[k] = weigh(k, s.most, &work)
		}
	}
	if s.dimension > 0 {
		l.rest = make([][]big.Int, len(s.sizes)+1)
		l.rest[len(s.sizes)] = make([]big.Int, s.dimension+1)
		l.rest[len(s.sizes)][0].SetInt64(1)
		for j := len(s.sizes) - 1; j >= 0 && !work.spent(); j-- {
			l.fillRest(j, &work)
		}
	}
	switch {
	case work.spent():
		return nil, errors.New("the family is too large to sample")
	case s.dimension > 0 && l.rest[0][s.dimension].Sign() == 0:
		return nil, empty
	}
	return l, nil
}

func (l *lottery) fillRest(j int, work *meter) {
	k, row := l.sizes[j], make([]big.Int, l.dimension+1)
	for d := range row {
		for rank := l.least; rank <= min(l.most, d/k); rank++ {
			row[d].Add(&row[d], work.mul(l.weights[k][rank], &l.rest[j+1][d-rank*k]))
		}
	}
	l.rest[j] = row
}

func (l *lottery) draw(rng *rand.Rand) []int {
	ranks, odds := make([]int, len(l.sizes)), make([]big.Int, l.most+1)
	for {
		dimension := 0
		for j, k := range l.sizes {
			for rank := l.least; rank <= l.most; rank++ {
				switch left := l.dimension - dimension - rank*k; {
				case l.rest == nil:
					odds[rank].Set(l.weights[k][rank])
				case left < 0:
					odds[rank].SetInt64(0)
				default:
					odds[rank].Mul(l.weights[k][rank], &l.rest[j+1][left])
				}
			}
			ranks[j] = pick(odds, rng)
			dimension += ranks[j] * k
		}
		if dimension > 0 {
			return ranks
		}
	}
}

// pick returns i with a probability in proportion to odds[i].
func pick(odds []big.Int, rng *rand.Rand) int {
	var total, ticket big.Int
	for i := range odds {
		total.Add(&total, &odds[i])
	}
	// One word more than the total has leaves a bias below 2^-64.
	words := make([]big.Word, len(total.Bits())+1)
	for i := range words {
		words[i] = big.Word(rng.Uint64())
	}
	ticket.Mod(ticket.SetBits(words), &total)
	for i := 0; ; i++ {
		if ticket.Sub(&ticket, &odds[i]).Sign() < 0 {
			return i
		}
	}
}
