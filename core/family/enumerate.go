package family

import (
	"context"
	"errors"
	"iter"
	"math"
	"slices"

	"github.com/qacas/qacas/core/algebra"
	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/gf"
)

// Member is a code of a family.
type Member struct {
	// Code has a [code.QuasiAbelian] origin, which holds its generators.
	Code *code.Code
	// Orbit is the number of codes that it stands for.
	Orbit int
}

// Codes streams every code exactly once, in constant memory, with an Orbit of 1. The stream ends at its first
// error, which may be that of ctx.
//
// For 1-generator codes it is the six-step algorithm of Jitman and Udomkavanich: (1) the cyclotomic classes, (2) the
// primitive idempotents, (3) the representatives B_j, (4) the idempotents e, in the order of [Family.Shapes], (5)
// for one e every sum of one element of each of its B_j, the last running fastest, (6) for every e. A constituent
// of a higher rank, or whose B_j is [algebra.ErrTooLarge], runs through its numbered alternatives instead.
func (f *Family) Codes(ctx context.Context, plugin algebra.Arithmetic) (iter.Seq2[Member, error], error) {
	d, err := f.decompose(ctx, plugin)
	if err != nil {
		return nil, err
	}
	splitting, err := f.split(ctx, plugin, d)
	if err != nil {
		return nil, err
	}
	return func(yield func(Member, error) bool) {
		w := walk{family: f, ctx: ctx, decomposition: d, splitting: splitting, choices: map[level]iter.Seq[gf.Matrix]{}, yield: yield}
		for ranks := range f.shapes.all {
			if !w.shape(ranks) {
				return
			}
		}
	}, nil
}

// split returns nil where the representatives B_j are out of reach.
func (f *Family) split(ctx context.Context, plugin algebra.Arithmetic, d *algebra.Decomposition) (splitting *algebra.Splitting, err error) {
	if float64(f.spec.Index)*math.Log2(float64(f.spec.Field.Order())) > 62 {
		return nil, nil
	}
	x, err := algebra.NewExtension(ctx, plugin, f.spec.Field, f.spec.Index)
	if err != nil {
		return nil, err
	}
	if splitting, err = d.Split(ctx, plugin, x); errors.Is(err, algebra.ErrTooLarge) {
		return nil, nil
	}
	return splitting, err
}

// level is a constituent with a positive rank.
type level struct{ slot, rank int }

// walk is one run through a family.
type walk struct {
	family        *Family
	ctx           context.Context
	decomposition *algebra.Decomposition
	splitting     *algebra.Splitting
	// choices holds, for the levels met so far, the stream of the generators of each subspace.
	choices map[level]iter.Seq[gf.Matrix]
	yield   func(Member, error) bool
}

func (w *walk) shape(ranks []int) bool {
	var levels []iter.Seq[gf.Matrix]
	for slot, rank := range ranks {
		at := level{slot, rank}
		if rank == 0 {
			continue
		}
		if w.choices[at] == nil {
			choices, err := w.prepare(at)
			if err != nil {
				return w.fail(err)
			}
			w.choices[at] = choices
		}
		levels = append(levels, w.choices[at])
	}
	return w.sums(gf.NewMatrix(slices.Max(ranks), w.family.Length()), levels)
}

func (w *walk) prepare(at level) (iter.Seq[gf.Matrix], error) {
	n := w.family.Length()
	if at.rank == 1 && w.splitting != nil {
		representatives, err := w.splitting.Representatives(w.family.chosen[at.slot])
		if !errors.Is(err, algebra.ErrTooLarge) {
			return func(yield func(gf.Matrix) bool) {
				for a := range representatives {
					if !yield(gf.Matrix{Rows: 1, Cols: n, Data: w.splitting.Extension().PhiInverse(a.Coefficients)}) {
						return
					}
				}
			}, err
		}
	}
	c := w.family.constituent(w.decomposition, at.slot)
	count := uint64(math.MaxUint64)
	if c.fieldPower(at.rank*(c.index-at.rank)) < count {
		if exact := c.Alternatives(at.rank); exact.IsUint64() {
			count = exact.Uint64()
		}
	}
	return func(yield func(gf.Matrix) bool) {
		for i := range count {
			p, words := c.Alternative(at.rank, i), gf.NewMatrix(at.rank, n)
			for g := range at.rank {
				copy(words.Row(g), p.Rows.Row(g*c.Dimension()))
			}
			if !yield(words) {
				return
			}
		}
	}, nil
}

// sums yields the code of base plus one choice from each level.
func (w *walk) sums(base gf.Matrix, levels []iter.Seq[gf.Matrix]) bool {
	if len(levels) == 0 {
		if err := w.ctx.Err(); err != nil {
			return w.fail(err)
		}
		c, err := w.family.fromWords(base)
		if err != nil {
			return w.fail(err)
		}
		return w.yield(Member{c, 1}, nil)
	}
	sum := base.Clone()
	for words := range levels[0] {
		copy(sum.Data, base.Data)
		if w.family.spec.Field.AddScaled(sum.Data, 1, words.Data); !w.sums(sum, levels[1:]) {
			return false
		}
	}
	return true
}

func (w *walk) fail(err error) bool {
	w.yield(Member{}, err)
	return false
}
