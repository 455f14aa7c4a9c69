package construct

import (
	"math/rand/v2"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// hitter looks for a column that is nonzero on many messages.
type hitter struct {
	f        *gf.Field
	messages gf.Matrix // as columns
	rng      *rand.Rand
}

func newHitter(f *gf.Field, messages gf.Matrix, rng *rand.Rand) *hitter {
	return &hitter{f: f, messages: messages.Transpose(), rng: rng}
}

// best returns the column that misses the fewest messages, among those on some lines, and that number.
func (h *hitter) best(steps int) ([]gf.Elem, int) {
	f, k := h.f, h.messages.Rows
	column := make([]gf.Elem, k)
	values, missed := make([]gf.Elem, h.messages.Cols), h.messages.Cols
	zeros := make([]int, f.Order())
	for step := 0; missed == h.messages.Cols || step < steps*k && missed > 0; step++ {
		direction := randomVector(h.rng, f, k)
		slopes := f.Combine(direction, h.messages)
		clear(zeros)
		always := 0
		for w, slope := range slopes {
			if slope != 0 {
				zeros[f.Neg(f.Mul(values[w], f.Inv(slope)))]++
			} else if values[w] == 0 {
				always++
			}
		}
		t := slices.Index(zeros, slices.Min(zeros))
		f.AddScaled(column, gf.Elem(t), direction)
		f.AddScaled(values, gf.Elem(t), slopes)
		missed = always + zeros[t]
	}
	return column, missed
}
