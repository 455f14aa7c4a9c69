package crosscheck

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/qacas/qacas/internal/child"
	"github.com/qacas/qacas/internal/status"
)

// DefaultLimit is the time that a system gets for each subject when the user sets no limit.
const DefaultLimit = 5 * time.Minute

// System is another computer algebra system.
type System struct {
	// Name is "GAP" or "MAGMA".
	Name string
	// Advice says how to get the system.
	Advice string
	// Arguments come before the path of the script on the command line.
	Arguments []string
	// Script writes one script for the whole job, which gives each subject at most limit.
	Script func(job Job, limit time.Duration) string
	// Parts writes the scripts for a run elsewhere, with a warning for each limit of that place which they
	// pass. A limit of 0 asks for the one that suits the place.
	Parts func(job Job, limit time.Duration) (scripts, warnings []string)
	// Unwrap splits output into whole lines, and finds the errors among them.
	Unwrap func(text string) (lines, errors []Line)
	// Refuses says why scripts leave a subject out, or returns "".
	Refuses func(Subject) string
	// Omits lists what scripts take on trust about a subject.
	Omits func(Subject) []Omission
}

// Key returns the name of the system in flags and experiments, which is also that of its program.
func (s System) Key() string { return strings.ToLower(s.Name) }

// Setting returns the environment variable that names the program.
func (s System) Setting() string { return "QACAS_" + s.Name }

// Locate returns the path of the program: that of [System.Setting], or else the one on PATH. The error says how
// to get the system.
func (s System) Locate() (string, error) {
	name, problem := s.Key(), fmt.Sprintf("%s is not installed: there is no %q on PATH", s.Name, s.Key())
	if set := os.Getenv(s.Setting()); set != "" {
		name, problem = set, fmt.Sprintf("%s is %q, which is not a program", s.Setting(), set)
	}
	path, err := exec.LookPath(name)
	if err != nil {
		return "", status.Unfinished.Errorf("%s. %s, or set %s to its path", problem, s.Advice, s.Setting())
	}
	return filepath.Abs(path)
}

// Run checks all subjects in one process, and returns a report for each. When ctx reaches its deadline, those
// that are not finished are undecided; without a deadline each gets [DefaultLimit]. progress may be nil.
func (s System) Run(ctx context.Context, subjects []Subject, progress func(done int)) ([]*Report, error) {
	path, err := s.Locate()
	if err != nil {
		return nil, err
	}
	limit := DefaultLimit
	if deadline, ok := ctx.Deadline(); ok {
		limit = max(time.Until(deadline), time.Millisecond)
	}
	job := NewJob(subjects)
	run, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	out := newMonitor(len(subjects), limit+grace, stop, progress)
	defer out.close()
	err = child.RunScript(run, path, s.Arguments, s.Script(job, limit), out)
	if errors.Is(ctx.Err(), context.Canceled) {
		return nil, ctx.Err()
	}
	if err != nil && run.Err() == nil && !errors.As(err, new(*exec.ExitError)) {
		return nil, status.Unfinished.Errorf("cannot run %s: %w", s.Name, err)
	}
	found, missing := s.conclude(job, out.text(), err, context.Cause(run))
	return s.reports(subjects, found, missing), nil
}

// conclude decides what to believe of a run that ended with exit, and that qacas ended if stopped is not nil.
func (s System) conclude(job Job, output string, exit, stopped error) (found map[int]findings, missing string) {
	if errors.Is(stopped, errFlood) {
		return nil, s.Name + " " + errFlood.Error()
	}
	late := exit != nil && errors.Is(stopped, context.DeadlineExceeded)
	if late {
		output = output[:strings.LastIndexByte(output, '\n')+1]
	}
	read := s.read(job, output)
	switch {
	case read.fault != "":
		return nil, "output " + read.fault
	case late && read.working(job):
		// We cut this run off ourselves in the middle of a subject, which takes nothing from those before it.
		return read.found, s.Name + " ran out of time"
	case late:
		return nil, s.Name + " ran out of time"
	case exit != nil:
		return nil, fmt.Sprintf("%s ended with %v%s", s.Name, exit, lastWords(output))
	case read.open || !read.begun:
		return nil, s.Name + " ended before the script did" + lastWords(output)
	}
	return read.found, s.Name + " did not report on it"
}

// working reports whether the run had subjects left when its output ended.
func (s *session) working(job Job) bool {
	return s.open && slices.ContainsFunc(job.Subjects, func(n Numbered) bool { return s.found[n.Number]["done"] == nil })
}

func lastWords(output string) string {
	output = strings.TrimSpace(output)
	if output == "" {
		return ""
	}
	return fmt.Sprintf(" after %.200q", output[strings.LastIndexByte(output, '\n')+1:])
}
