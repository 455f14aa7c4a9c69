package survey

import (
	"math/big"

	"github.com/qacas/qacas/internal/measure"
)

// Count is the size of a family.
type Count struct {
	Ring
	Index int           `json:"index"`
	N     int           `json:"n"`
	Codes measure.Count `json:"codes"`
	// Dimensions holds the number of codes of each dimension, when that was asked for.
	Dimensions measure.Distribution `json:"dimensions,omitempty"`
}

// Tally counts the family by the formula.
func (f Family) Tally(byDimension bool) (*Count, error) {
	total, err := f.Count()
	if err != nil {
		return nil, err
	}
	c := &Count{Ring: f.Ring(), Index: f.Spec().Index, N: f.Length(), Codes: measure.Count{Int: total}}
	if !byDimension {
		return c, nil
	}
	counts, err := f.CountByDimension()
	c.Dimensions = distribution(counts, f.Length())
	return c, err
}

// distribution lists counts at the keys 0 to n.
func distribution(counts map[int]*big.Int, n int) measure.Distribution {
	d, zero := make(measure.Distribution, n+1), new(big.Int)
	for i := range d {
		if d[i] = counts[i]; d[i] == nil {
			d[i] = zero
		}
	}
	return d
}
