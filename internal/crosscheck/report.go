package crosscheck

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Verdict is the outcome of one check.
type Verdict string

// The verdicts. One difference outweighs any number of open questions.
const (
	Agrees    Verdict = "agrees"
	Differs   Verdict = "differs"
	Undecided Verdict = "undecided"
)

// Report says what a check confirmed and what it did not.
type Report struct {
	Verdict     Verdict      `json:"verdict"`
	Confirmed   []string     `json:"confirmed"`
	Differences []Difference `json:"differences"`
	Unconfirmed []Omission   `json:"unconfirmed"`

	source string
	// silence says why a value is missing.
	silence string
	open    bool // something that had to be confirmed was not
}

// Difference is a value on which qacas and another source disagree.
type Difference struct {
	What string `json:"what"`
	// Ours is the value of qacas, and Theirs that of Source.
	Ours   string `json:"qacas"`
	Theirs string `json:"other"`
	Source string `json:"source"`
}

// Omission is something that was not confirmed.
type Omission struct {
	What string `json:"what"`
	Why  string `json:"why"`
}

// Everything is the omission of a check that came to nothing.
const Everything = "everything"

// NewReport starts the report of a comparison with source. It is undecided until something is confirmed.
func NewReport(source string) *Report {
	return &Report{Verdict: Undecided, Confirmed: []string{}, Differences: []Difference{}, Unconfirmed: []Omission{}, source: source,
		silence: source + " did not report it"}
}

// Confirm records that both sides have the same value.
func (r *Report) Confirm(what string) {
	r.Confirmed = append(r.Confirmed, what)
	r.settle()
}

// Differ records that they do not.
func (r *Report) Differ(what, ours, theirs string) {
	r.Differences = append(r.Differences, Difference{what, ours, theirs, r.source})
	r.settle()
}

// Omit records something that the check does not set out to confirm. It leaves the verdict as it is.
func (r *Report) Omit(what, why string) { r.Unconfirmed = append(r.Unconfirmed, Omission{what, why}) }

// Doubt records something that the check should have confirmed and did not. The verdict cannot be "agrees" then.
func (r *Report) Doubt(what, why string) {
	r.Omit(what, why)
	r.open = true
	r.settle()
}

func (r *Report) settle() {
	switch {
	case len(r.Differences) > 0:
		r.Verdict = Differs
	case r.open:
		r.Verdict = Undecided
	default:
		r.Verdict = Agrees
	}
}

// Contest adds the differences that another comparison of the same subject found.
func (r *Report) Contest(other *Report) {
	for _, d := range other.Differences {
		r.Differences = append(r.Differences, d)
		r.Confirmed = slices.DeleteFunc(r.Confirmed, func(what string) bool { return what == d.What })
		r.settle()
	}
}

// String says in one line what differs, what is confirmed and what is not.
func (r *Report) String() string {
	var parts []string
	for _, d := range r.Differences {
		parts = append(parts, fmt.Sprintf("%s: qacas has %s, %s has %s", d.What, d.Ours, d.Source, d.Theirs))
	}
	if len(r.Confirmed) > 0 {
		parts = append(parts, "confirmed "+strings.Join(r.Confirmed, ", "))
	}
	for _, o := range r.Unconfirmed {
		if o.What == Everything {
			parts = append(parts, "nothing confirmed: "+o.Why)
		} else {
			parts = append(parts, fmt.Sprintf("%s not confirmed (%s)", o.What, o.Why))
		}
	}
	return strings.Join(parts, "; ")
}

// match confirms what when the other side printed it, and printed our value each time.
func (r *Report) match(what string, ours list, printed []list, describe func(ours, theirs list) (string, string)) {
	if printed == nil {
		r.Doubt(what, r.silence)
		return
	}
	for _, theirs := range printed {
		if ours.compare(theirs) != 0 {
			a, b := describe(ours, theirs)
			r.Differ(what, a, b)
			return
		}
	}
	r.Confirm(what)
}

func (r *Report) compare(what string, ours list, printed []list) {
	r.match(what, ours, printed, func(ours, theirs list) (string, string) { return ours.String(), theirs.String() })
}

func (r *Report) compareMatrix(ours list, printed []list) {
	r.match("matrix", ours, printed, func(_, _ list) (string, string) { return "one row space", "another" })
}

// compareCounts compares flat lists of pairs of a key and a count, and names the first pair that differs.
func (r *Report) compareCounts(what, unit string, ours list, printed []list) {
	r.match(what, ours, printed, func(ours, theirs list) (string, string) {
		at := 0
		for at+2 <= min(len(ours), len(theirs)) && ours[at:at+2].compare(theirs[at:at+2]) == 0 {
			at += 2
		}
		describe := func(l list) string {
			if at+2 > len(l) {
				return "no more"
			}
			return fmt.Sprint(l[at+1], " ", unit, " ", l[at])
		}
		return describe(ours), describe(theirs)
	})
}

// CompareWeights compares two weight distributions, given as the number of words of each weight from 0.
func (r *Report) CompareWeights(ours, theirs []*big.Int) {
	r.compareCounts("weights", "words of weight", sparse(ours), []list{sparse(theirs)})
}

// Interval holds the values that a minimum distance may have.
type Interval struct{ Lower, Upper int }

// Exact reports whether there is only one.
func (i Interval) Exact() bool { return i.Lower == i.Upper }

// Meets reports whether some value lies in both intervals.
func (i Interval) Meets(other Interval) bool { return i.Lower <= other.Upper && other.Lower <= i.Upper }

// String returns "15" or "12..15".
func (i Interval) String() string {
	if i.Exact() {
		return strconv.Itoa(i.Lower)
	}
	return fmt.Sprintf("%d..%d", i.Lower, i.Upper)
}
