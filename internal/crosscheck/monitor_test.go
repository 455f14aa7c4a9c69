package crosscheck

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"
)

func TestMonitorStopsASilentRun(t *testing.T) {
	ctx, stop := context.WithCancelCause(t.Context())
	defer newMonitor(1, time.Millisecond, stop, nil).close()
	<-ctx.Done()
	if !errors.Is(context.Cause(ctx), context.DeadlineExceeded) {
		t.Errorf("stopped by %v", context.Cause(ctx))
	}
}

// A program cannot win more time by reporting more subjects than there are.
func TestMonitorCountsWholeLinesOnce(t *testing.T) {
	var seen []int
	m := newMonitor(2, time.Hour, func(error) {}, func(done int) { seen = append(seen, done) })
	defer m.close()
	for _, piece := range []string{"QACAS 1 do", "ne []\nQACAS 2 d [1, 1]\n", "QACAS 2 done []", "\n", "QACAS 2 done []\n"} {
		if _, err := m.Write([]byte(piece)); err != nil {
			t.Fatal(err)
		}
	}
	if !slices.Equal(seen, []int{1, 2}) {
		t.Errorf("progress went %v", seen)
	}
}
