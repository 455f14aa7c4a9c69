package crosscheck

import (
	"bytes"
	"context"
	"errors"
	"time"
)

const (
	// grace is how long a system may overrun the limit for a subject, starting up included, before it is ended.
	grace = 30 * time.Second
	// mostOutput is far above what any script prints.
	mostOutput = 64 << 20
)

var errFlood = errors.New("printed more than 64 MiB")

// monitor collects the output of a run, and stops the run when it floods or goes too long without finishing a
// subject. Scripts watch the clock themselves, but cannot while a library routine is at work.
type monitor struct {
	output      []byte
	scanned     int // output before this offset has been searched for finished subjects
	done, total int
	patience    time.Duration
	timer       *time.Timer
	stop        context.CancelCauseFunc
	progress    func(done int)
}

func newMonitor(total int, patience time.Duration, stop context.CancelCauseFunc, progress func(int)) *monitor {
	timer := time.AfterFunc(patience, func() { stop(context.DeadlineExceeded) })
	return &monitor{total: total, patience: patience, timer: timer, stop: stop, progress: progress}
}

func (m *monitor) Write(p []byte) (int, error) {
	if len(m.output)+len(p) > mostOutput {
		m.stop(errFlood)
		return 0, errFlood
	}
	m.output = append(m.output, p...)
	if newline := bytes.LastIndexByte(p, '\n'); newline >= 0 {
		end := len(m.output) - len(p) + newline
		done := min(m.done+bytes.Count(m.output[m.scanned:end], []byte(" done []")), m.total)
		m.scanned = end
		if done > m.done {
			m.done = done
			m.timer.Reset(m.patience)
			if m.progress != nil {
				m.progress(done)
			}
		}
	}
	return len(p), nil
}

func (m *monitor) text() string { return string(m.output) }

func (m *monitor) close() { m.timer.Stop() }
