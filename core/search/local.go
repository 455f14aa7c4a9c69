package search

import (
	"context"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance"
)

// neighbours is the number of changes that a step compares.
const neighbours = 64

// local moves, step by step, to the neighbour with the fewest words below the goal, even when that has more than
// the code it leaves. It starts afresh after a find.
//
// In a search for the best distance the goal is one above the best of this unit. The floor only hides finds: the
// walk must not depend on what other units have done.
func (a *attempt) local(ctx context.Context) error {
	goal := a.target
	if a.rising {
		goal = 1
	}
	var here point
	for a.left > 0 {
		points, err := a.around(here)
		if err != nil {
			return err
		}
		level := make([]gf.Matrix, len(points))
		for i, p := range points {
			level[i] = p.rows()
		}
		s := a.newSweep(nil, [][]gf.Matrix{level})
		s.Target, s.Nearest = goal, true
		hit := -1
		nearest, err := a.sweep(ctx, s, func(h distance.Hit) error {
			if hit = h.Choice[0]; a.rising {
				goal = max(goal, h.Bounds.Upper+1)
			}
			c, err := points[hit].code()
			if err != nil {
				return err
			}
			return a.reportOnce(c, h.Bounds)
		})
		switch {
		case err != nil:
			return err
		case hit >= 0 && a.rising:
			here = points[hit]
		case hit < 0 && nearest != nil:
			here = points[nearest.Choice[0]]
		default:
			here = nil
		}
		a.left -= int64(len(points))
	}
	return nil
}

// around returns the candidates of one step: neighbours of a code, or random codes when there is none.
func (a *attempt) around(here point) (points []point, err error) {
	for entries := 0; len(points) < int(min(a.left, neighbours)) && entries < maxEntries; {
		var p point
		if here != nil {
			p = here.neighbour(a.rng)
		} else if p, err = a.space.draw(a.rng); err != nil {
			return nil, err
		}
		points, entries = append(points, p), entries+len(p.rows().Data)
	}
	return points, nil
}
