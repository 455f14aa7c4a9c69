package experiment

import (
	"context"
	"errors"
	"fmt"

	"github.com/qacas/qacas/internal/measure"
	"github.com/qacas/qacas/internal/progress"
	"github.com/qacas/qacas/internal/status"
	"github.com/qacas/qacas/plugins/host"
)

// Run runs the tasks in order, and passes the result of each to report as it comes. A task that fails its claims
// or reaches its own time limit does not stop the others; a plugin that fails and the end of ctx do.
//
// The error is nil when every task ran and every claim held.
func (e *Experiment) Run(ctx context.Context, report func(Result)) error {
	var failed, open int
	var cause error // why the first open task is open
	for i, t := range e.tasks {
		if ctx.Err() != nil {
			return measure.Stopped(ctx, fmt.Sprintf("after %d of %d tasks", i, len(e.tasks)))
		}
		r := e.run(ctx, t)
		report(r)
		if _, fatal := errors.AsType[*host.Error](r.Err); fatal || r.Err != nil && ctx.Err() != nil {
			return fmt.Errorf("%s (task %d of %d): %w", t.name, i+1, len(e.tasks), r.Err)
		}
		switch err := r.failure(); {
		case status.Of(err) == status.Failed:
			failed++
		case err != nil:
			if open++; cause == nil {
				cause = fmt.Errorf("%s: %w", t.name, err)
			}
		}
	}
	switch {
	case failed > 0:
		return status.Failed.Errorf("%d of %d tasks failed", failed, len(e.tasks))
	case open > 0:
		return fmt.Errorf("%d of %d tasks could not be settled; %w", open, len(e.tasks), cause)
	}
	return nil
}

func (e *Experiment) run(ctx context.Context, t *task) Result {
	if t.limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, t.limit)
		defer cancel()
	}
	meter := progress.Start(e.options.Progress, t.name)
	defer meter.Stop()

	done, err := t.work(ctx, meter)
	r := Result{Name: t.name, Claims: done.claims, kind: t.kind, result: done.result}
	if done.result != nil {
		r.Summary = done.result.summary()
	}
	for _, s := range t.steps {
		if err != nil {
			break
		}
		var more outcome
		more, err = s.step(ctx, meter, done.result)
		r.Claims = append(r.Claims, more.claims...)
		if more.result != nil {
			r.sequels = append(r.sequels, map[string]result{s.key: more.result})
		}
	}
	if err != nil && ctx.Err() != nil && !errors.As(err, new(status.Carrier)) {
		err = measure.Stopped(ctx, "before the end of the task")
	}
	r.Err = err
	return r
}
