package main

import (
	"context"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/distance/exhaustive"
)

const pausingName = "qacas-distance-pausing"

// pausing stands in for a long proof on a code with d >= 2: it reports a checkpoint and waits to be stopped, and
// gives the answer only when it is resumed from that checkpoint.
type pausing struct{}

func servePausing() { distance.Serve(pausing{}) }

func (pausing) Distance(ctx context.Context, job distance.Job, report func(distance.Bounds)) (distance.Bounds, error) {
	if string(job.Resume) == "halfway" {
		job.Resume = nil
		b, err := exhaustive.New().Distance(ctx, job, func(distance.Bounds) {})
		b.Method = "resumed"
		return b, err
	}
	row := job.Matrix.Row(0)
	b := distance.Bounds{Lower: 2, Upper: gf.Weight(row), Witness: row, Checkpoint: []byte("halfway")}
	report(b)
	<-ctx.Done()
	return b, nil
}
