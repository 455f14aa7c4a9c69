package level

import (
	"cmp"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// Suit returns the task's plan, or a plainer one when the code is far from the random one that the estimates
// assume. In a sparse code, for instance, most words are zero on most masks, and a join would meet them again
// and again. It judges by a sample of words that depends on the task alone.
func (r *Runner) Suit(task Task) *Plan {
	const samples = 128
	plan := task.Plan
	if plan.Cost < worthRefining || r.Planner.Pick != nil {
		return plan
	}
	largest := slices.MaxFunc(plan.tiles, func(a, b tile) int { return cmp.Compare(a.cost, b.cost) })
	r.rows.load(r.Planner.layout(plan.Problem), task.Matrix, task.Columns, plan.Window)
	masks := masksOf(nil, largest.design, r.rows.Layout, 0)
	rng := rand.New(rand.NewPCG(1, 1))
	meetings, suspects := 0, 0
	for range samples {
		word := r.rows.sample(rng, plan.Weight)
		support := make([]uint32, r.rows.Words)
		narrow, full := 0, 0
		for w := range support {
			for p, plane := range word[w*r.rows.Planes:][:r.rows.Planes] {
				if support[w] |= plane; p == largest.test.Planes-1 && w < largest.test.Words {
					narrow += bits.OnesCount32(support[w])
				}
			}
			full += bits.OnesCount32(support[w])
		}
		if narrow <= plan.limitOf(largest.test) && full > plan.Limit {
			suspects++
		}
		for i := range masks {
			if masks[i].misses(support) {
				meetings++
			}
		}
	}
	plainer := plan.Problem
	plainer.NoNarrow = suspects > 2
	plainer.NoJoin = largest.design != nil && float64(meetings)/samples > 0.3+2*largest.design.Rate
	if !plainer.NoNarrow && !plainer.NoJoin {
		return plan
	}
	plainer.NoNarrow, plainer.NoJoin = plainer.NoNarrow || plan.NoNarrow, plainer.NoJoin || plan.NoJoin
	return r.Planner.Plan(plainer)
}

// sample returns a random combination of rows.
func (r *rows) sample(rng *rand.Rand, weight int) []uint32 {
	word, next := r.Vector(), r.Vector()
	for _, row := range rng.Perm(r.symbols.Rows)[:weight] {
		r.addMultiple(next, word, gf.Elem(1+rng.IntN(r.Field.Order()-1)), row)
		word, next = next, word
	}
	return word
}
