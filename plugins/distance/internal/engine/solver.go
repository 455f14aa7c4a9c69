// Package engine proves minimum distances. The built-in distance plugins are settings of its [Solver].
//
// A proof keeps the lightest word seen, and shows that no word is lighter by visiting all that could be: level
// by level on information sets (package level), until the bound of package infoset passes them.
package engine

import (
	"cmp"
	"context"
	"math/big"
	"runtime"

	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/distance/internal/kernel"
	"github.com/qacas/qacas/plugins/distance/internal/wholecode"
)

// Method is a way to prove a lower bound.
type Method int

const (
	// Cheapest picks a method for each code by estimated cost.
	Cheapest Method = iota
	// InformationSets enumerates combinations of few rows on several information sets.
	InformationSets
	// EveryWord visits the whole code.
	EveryWord
	// hyperplanes and circuits are the methods of package columns.
	hyperplanes
	circuits
)

// Solver is a [distance.Algorithm] and a [distance.WeightCounter].
type Solver struct {
	Method Method

	// The rest is for tests. kernel replaces the fastest one. pick replaces each choice by cost with a choice
	// among n alternatives, makes every shortcut worth its price, and leaves all finding to the proof.
	kernel *kernel.Kernel
	pick   func(n int) int
	// eager makes every report, each with a checkpoint.
	eager bool
}

func (s Solver) chooseKernel() (*kernel.Kernel, error) {
	if s.kernel != nil {
		return s.kernel, nil
	}
	return kernel.Choose()
}

func threadsOf(job distance.Job) int {
	return max(cmp.Or(job.Threads, runtime.GOMAXPROCS(0)), 1)
}

// Distance implements [distance.Algorithm].
func (s Solver) Distance(ctx context.Context, job distance.Job, report func(distance.Bounds)) (distance.Bounds, error) {
	p, err := newProof(s, job, report)
	if err != nil {
		return distance.Bounds{}, err
	}
	defer p.release()
	if len(job.Resume) > 0 {
		if err := p.resume(ctx); err != nil {
			return distance.Bounds{}, err
		}
	}
	p.run(ctx)
	return p.bounds(!p.settled()), nil
}

// Weights implements [distance.WeightCounter].
func (s Solver) Weights(ctx context.Context, job distance.Job, report func(float64)) ([]*big.Int, error) {
	k, err := s.chooseKernel()
	if err != nil {
		return nil, err
	}
	walker := wholecode.Walker{Field: job.Field, Kernel: k, Threads: threadsOf(job), Progress: report}
	return walker.Weights(ctx, job.Field.Reduce(job.Matrix))
}
