// Package engine proves minimum distances. The built-in distance plugins are settings of its [Solver].
package engine

import (
	"cmp"
	"context"
	"math/big"
	"runtime"
	"sync"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/distance/internal/kernel"
	"github.com/qacas/qacas/plugins/distance/internal/wholecode"
)

// Solver is a [distance.Algorithm] and a [distance.WeightCounter].
type Solver struct{}

type lightest struct {
	mu   sync.Mutex
	word []gf.Elem
}

func (l *lightest) Limit() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return gf.Weight(l.word) - 1
}

func (l *lightest) Found(word []gf.Elem) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if gf.Weight(word) < gf.Weight(l.word) {
		l.word = word
	}
}

// Distance implements [distance.Algorithm].
func (Solver) Distance(ctx context.Context, job distance.Job, _ func(distance.Bounds)) (distance.Bounds, error) {
	k, err := kernel.Choose()
	if err != nil {
		return distance.Bounds{}, err
	}
	best := &lightest{word: job.Matrix.Row(0)}
	ended := wholecode.Walker{Field: job.Field, Kernel: k, Threads: cmp.Or(job.Threads, runtime.GOMAXPROCS(0))}.Light(ctx, job.Matrix, best)
	b := distance.Bounds{Lower: 1, Upper: gf.Weight(best.word), Witness: best.word}
	if ended {
		b.Lower, b.Method = b.Upper, "every word"
	}
	return b, nil
}

// Weights implements [distance.WeightCounter].
func (Solver) Weights(ctx context.Context, job distance.Job, report func(float64)) ([]*big.Int, error) {
	k, err := kernel.Choose()
	if err != nil {
		return nil, err
	}
	return wholecode.Walker{Field: job.Field, Kernel: k, Threads: cmp.Or(job.Threads, runtime.GOMAXPROCS(0)), Progress: report}.Weights(ctx, job.Field.Reduce(job.Matrix))
}
