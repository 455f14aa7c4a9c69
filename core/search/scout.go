package search

import (
	"context"
	"errors"
	"sync"

	"github.com/qacas/qacas/core/algebra"
	"github.com/qacas/qacas/plugins/distance"
)

// scout gives a complete search for the best distance a good floor, by a short random search. Without one, the
// early units prove and count the many codes that tie at distances which a later unit beats.
//
// The floor is the distance of a code of the family, so it changes nothing but the time.
type scout struct {
	random *trials
	// patience is the number of trials without a better code after which it stops.
	patience int64

	mu    sync.Mutex
	floor int
	done  bool
}

// newScout returns nil for a search that is too short to need one.
func newScout(ctx context.Context, p *Plan, plugin algebra.Arithmetic, grain int) (*scout, error) {
	const trialsPerCandidate, mostGrains = 16, 512
	if p.family.Spec().Dimension == 0 || p.Candidates() < 4*float64(grain) {
		return nil, nil
	}
	t, err := newTrials(ctx, p.family, plugin, Options{Strategy: Random}, grain)
	return &scout{random: t, patience: int64(min(trialsPerCandidate*p.Candidates(), mostGrains*float64(grain)))}, err
}

var errBetter = errors.New("a better code")

// reach returns the floor. The first unit to ask finds it, and the others wait.
func (s *scout) reach(ctx context.Context, p *Plan, sweeper distance.Sweeper) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for !s.done {
		r := newRunner(p, sweeper, 0, func(f Find) error {
			s.floor = f.Bounds.Upper
			return errBetter
		})
		r.target, r.rising = s.floor+1, false
		a := attempt{runner: r, space: s.random.space, rng: unitRand(0, s.floor), left: s.patience, seen: map[uint64]bool{}}
		if err := a.random(ctx, s.random.grain); err == nil {
			s.done = true
		} else if !errors.Is(err, errBetter) {
			return 0, err
		}
	}
	return s.floor, nil
}
