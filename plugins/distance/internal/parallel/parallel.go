// Package parallel shares numbered tasks between goroutines.
package parallel

import (
	"context"
	"sync"
	"sync/atomic"
)

// For calls task for 0 to tasks-1, in order of starting, on up to the given number of workers, which count
// from 0. Once ctx has ended it starts no more, and then it returns false.
func For(ctx context.Context, workers, tasks int, task func(worker, i int)) bool {
	var next atomic.Int64
	work := func(worker int) {
		for ctx.Err() == nil {
			i := int(next.Add(1)) - 1
			if i >= tasks {
				return
			}
			task(worker, i)
		}
	}
	var wg sync.WaitGroup
	for worker := 1; worker < min(workers, tasks); worker++ {
		wg.Go(func() { work(worker) })
	}
	work(0)
	wg.Wait()
	return ctx.Err() == nil
}
