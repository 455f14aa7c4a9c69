package search

import (
	"context"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance"
)

// neighbours is the number of changes that a step compares.
const neighbours = 64

// walk is one running unit of a local search. Each step moves to the neighbour with the fewest words below the
// goal, even when that has more than the code it leaves. It tries no code twice, so it cannot circle in a valley.
type walk struct {
	*attempt
	// goal is the distance to reach. In a search for the best distance it is one above the best of this unit: the
	// floor only hides finds, since a walk must not depend on what other units have done.
	goal  int
	here  point // nil at a fresh start
	tried map[uint64]bool
}

func (a *attempt) local(ctx context.Context) error {
	w := walk{attempt: a, goal: a.target, tried: map[uint64]bool{}}
	if a.rising {
		w.goal = 1
	}
	for a.left > 0 {
		if err := w.step(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (w *walk) step(ctx context.Context) error {
	points, level, err := w.candidates()
	if err != nil {
		return err
	}
	s := w.newSweep(nil, [][]gf.Matrix{level})
	s.Target, s.Nearest, w.here = w.goal, true, nil
	nearest, err := w.sweep(ctx, s, func(h distance.Hit) error {
		if w.here = points[h.Choice[0]]; w.rising {
			w.goal = h.Bounds.Upper + 1
		}
		c, err := w.here.code()
		if err != nil {
			return err
		}
		return w.reportOnce(c, h.Bounds)
	})
	if err != nil {
		return err
	}
	if w.here == nil && nearest != nil {
		w.here = points[nearest.Choice[0]]
	}
	w.left -= int64(len(points))
	return nil
}

// candidates returns the codes of one step with their rows: new neighbours, or random codes when there are none.
func (w *walk) candidates() (points []point, level []gf.Matrix, err error) {
	const drawsEach = 3
	most, entries := int(min(w.left, neighbours)), 0
	wanted := func() bool { return len(points) < most && entries < maxEntries }
	take := func(p point) {
		rows := p.rows()
		w.tried[p.id()], points, level, entries = true, append(points, p), append(level, rows), entries+len(rows.Data)
	}
	for draws := 0; w.here != nil && draws < drawsEach*most && wanted(); draws++ {
		if p := w.here.neighbour(w.rng); !w.tried[p.id()] {
			take(p)
		}
	}
	for fresh := len(points) == 0; fresh && wanted(); {
		p, err := w.space.draw(w.rng)
		if err != nil {
			return nil, nil, err
		}
		take(p)
	}
	return points, level, nil
}
