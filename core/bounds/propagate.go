package bounds

import (
	"fmt"
	"slices"
	"strings"
)

// Cells returns the table for GF(q), by length and then by dimension. It is empty when none has been imported.
func (t *Tables) Cells(q int) ([]Cell, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	cells, err := t.cells(q)
	return slices.Clone(cells), err
}

func (t *Tables) cells(q int) ([]Cell, error) {
	if cells, ok := t.parsed[q]; ok {
		return cells, nil
	}
	g := grid{}
	if err := t.load(q, g); err != nil {
		return nil, err
	}
	var cells []Cell
	for _, key := range g.keys() {
		cells = append(cells, g[key])
	}
	if t.parsed == nil {
		t.parsed = map[int][]Cell{}
	}
	t.parsed[q] = cells
	return cells, nil
}

// Improvement is a cell of a table whose lower bound a code raises.
type Improvement struct {
	N int `json:"n"`
	K int `json:"k"`
	// D is a distance that the steps are sure to reach.
	D int `json:"d"`
	// BestKnown is [Known.Lower] of the cell.
	BestKnown int `json:"best_known"`
	// Steps says how to get there, such as "shorten at 1 position, then puncture at 2 positions".
	Steps string `json:"steps"`
}

// Improvements lists, by length and then by dimension, the cells of the table for GF(q) that an [n,k,d] code would
// raise: its own, and those that shortening, subcodes, puncturing and extending reach.
func (t *Tables) Improvements(q, n, k, d int) ([]Improvement, error) {
	if err := (Cell{Q: q, N: n, K: k, Lower: d}).Check(); err != nil {
		return nil, err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	cells, err := t.cells(q)
	var raised []Improvement
	for _, cell := range cells {
		if cell.K > k {
			continue
		}
		r := routeTo(q, n, k, d, cell.N, cell.K)
		if r.d <= cell.Lower {
			continue
		}
		classical, err := ClassicalFor(q, cell.N, cell.K)
		if err != nil {
			return nil, err
		}
		if best := (Known{classical, &cell}).Lower(); r.d > best {
			raised = append(raised, Improvement{N: cell.N, K: cell.K, D: r.d, BestKnown: best, Steps: r.String()})
		}
	}
	return raised, err
}

// route leads from one code to another, by steps in the order of its fields, and ends at distance d.
type route struct {
	shorten, subcode, puncture, parity, zeros int
	d                                         int
}

// routeTo finds the best way from [n,k,d] to [toN,toK], for toK <= k. Shortening costs no distance, so it removes
// as many positions as the dimension allows. A parity bit after puncturing would only give back what that took.
func routeTo(q, n, k, d, toN, toK int) route {
	r := route{shorten: min(k-toK, max(n-toN, 0))}
	// A binary code of odd distance gains by giving one more position to shortening, and taking a parity bit for it.
	if q == 2 && d%2 == 1 && n-toN < k-toK {
		r.parity, r.shorten = 1, max(n-toN+1, 0)
	}
	r.subcode = k - toK - r.shorten
	excess := n - r.shorten + r.parity - toN
	r.puncture, r.zeros = max(excess, 0), max(-excess, 0)
	r.d = d - r.puncture + r.parity
	return r
}

func (r route) String() string {
	var steps []string
	for _, step := range []struct {
		count     int
		one, many string
	}{
		{r.shorten, "shorten at 1 position", "shorten at %d positions"},
		{r.subcode, "take a subcode of codimension 1", "take a subcode of codimension %d"},
		{r.puncture, "puncture at 1 position", "puncture at %d positions"},
		{r.parity, "add a parity bit", ""},
		{r.zeros, "add 1 zero column", "add %d zero columns"},
	} {
		switch {
		case step.count == 1:
			steps = append(steps, step.one)
		case step.count > 1:
			steps = append(steps, fmt.Sprintf(step.many, step.count))
		}
	}
	if steps == nil {
		return "the code itself"
	}
	return strings.Join(steps, ", then ")
}
