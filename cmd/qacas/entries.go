package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/qacas/qacas/internal/text"
	"github.com/qacas/qacas/interop"
)

// measurable returns the entries of a FILE that have a code. unread holds the faults of the others, to be reported
// after the codes have been.
func (a *app) measurable(ctx context.Context, path string) (codes []interop.Entry, unread, err error) {
	entries, err := a.readCodes(ctx, path)
	if err != nil {
		return nil, nil, err
	}
	if path == "-" {
		path = text.Stdin
	}
	var faults []error
	for _, e := range entries {
		switch {
		case e.Code != nil:
			codes = append(codes, e)
		case e.Err != nil:
			faults = append(faults, e.Err)
		default:
			a.warn(fmt.Sprintf("%s:%d: only the parameters of this code are printed, and no matrix", path, e.Line))
		}
	}
	unread = errors.Join(faults...)
	if codes == nil {
		return nil, nil, cmp.Or(unread, text.Errorf(path, 0, 0, "no code in this file comes with its matrix"))
	}
	return codes, unread, nil
}

// place is where in its file a code stands, as JSON gives it.
type place struct {
	Name string `json:"name,omitempty"`
	Line int    `json:"line,omitempty"`
}

func placeOf(e interop.Entry) place { return place{e.Name, e.Line} }

func (p place) String() string { return cmp.Or(p.Name, "line "+strconv.Itoa(p.Line)) }

// label names the work on code i, from 0, of a file in a progress line.
func label(codes []interop.Entry, i int) string {
	if len(codes) == 1 {
		return codes[i].Code.String()
	}
	return fmt.Sprintf("%v (%d of %d)", codes[i].Code, i+1, len(codes))
}
