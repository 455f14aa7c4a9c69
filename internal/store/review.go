package store

import "encoding/json"

// Review is what other systems said of one code of a task. It comes after the code's unit, and may be replaced.
type Review struct {
	Checks []Check `json:"checks"`
	// Result is the task's own account of it.
	Result json.RawMessage `json:"result,omitempty"`
}

// Check is the verdict of another system on a code.
type Check struct {
	System  string `json:"system"`
	Verdict string `json:"verdict"`
	Detail  string `json:"detail,omitempty"`
}

// digestedReview is a stored review. It repeats the digest, so that the checksum covers it.
type digestedReview struct {
	Digest string `json:"digest"`
	Review
}

// SetReview stores the review of the code with the given digest.
func (w *Writer) SetReview(task int, digest string, r Review) error {
	record, err := json.Marshal(digestedReview{digest, r})
	if err != nil {
		return err
	}
	return w.exec("INSERT OR REPLACE INTO reviews VALUES (?, ?, ?, ?)", task, digest, string(record), checksum(record, int64(task)))
}

// Reviews returns the reviews of a task's codes, by digest.
func (f *Folder) Reviews(task int) (map[string]Review, error) {
	list, err := collect(f,
		func(r *row) []any { return []any{&r.text, &r.sum} },
		func(r row) (digestedReview, error) { return decode[digestedReview](f.dir, r, int64(task)) },
		"SELECT record, checksum FROM reviews WHERE task = ?", task)
	reviews := map[string]Review{}
	for _, r := range list {
		reviews[r.Digest] = r.Review
	}
	return reviews, err
}

func (w *Writer) absorbReviews(f *Folder, task int) error {
	reviews, err := f.Reviews(task)
	for digest, r := range reviews {
		if err == nil {
			err = w.SetReview(task, digest, r)
		}
	}
	return err
}
