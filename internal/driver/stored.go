package driver

import (
	"github.com/qacas/qacas/internal/store"
)

// trim drops the stored codes that later finds have made pointless.
func (t *tally) trim(w *store.Writer) error {
	if t.best == nil || t.goal.MinDistance > 0 && !t.goal.First {
		return nil
	}
	return w.Trim(t.task.Number, t.least(), t.lastUnit())
}

func loadTally(f *store.Folder, task store.Task) (*tally, error) {
	goal, err := GoalOf(task)
	if err != nil {
		return nil, err
	}
	t := newTally(goal, task, f.Run.Shard)
	return t, t.load(f, func(int64) {})
}

// Stored sums up the units of a search that a folder holds.
func Stored(f *store.Folder, task store.Task) (Summary, error) {
	t, err := loadTally(f, task)
	if err != nil {
		return Summary{}, err
	}
	missing, err := f.Missing()
	if err != nil {
		return Summary{}, err
	}
	s, err := t.summary()
	// A shard of a small search may have no units, but a user who lost it has still lost track of a job.
	if missing != nil {
		s.Complete, s.Finished = false, false
	}
	// Only time ends a search without end, and so it has had its time once its run is finished.
	s.stored, s.timedOut = true, t.goal.Endless() && f.Finished
	return s, err
}

// Reconcile drops the codes of a merged search that the finds of other shards have made pointless.
func Reconcile(w *store.Writer, task store.Task) error {
	t, err := loadTally(&w.Folder, task)
	if err != nil {
		return err
	}
	return t.trim(w)
}
