package infoset

import (
	"cmp"
	"slices"
)

// Window is the first Size columns of a redundancy. A word that has escaped the other sets has at least Outside
// nonzero symbols in the rest of it.
type Window struct{ Size, Outside int }

// Windows orders the redundancy of one set, and returns windows of it from the whole to the smallest.
//
// A word that has escaped set i has more than done[i] nonzero symbols on it. If all but m of that set's columns
// are moved out of the window, done[i] + 1 - m of those symbols move with them. The columns moved for different
// sets are disjoint, so these numbers add up.
func (f *Frame) Windows(set int, done []int) (columns []int, windows []Window) {
	taken := make([]bool, len(f.columns.orbit))
	for _, j := range f.Sets[set].Pivots {
		taken[j] = true
	}
	others := make([]int, len(f.Sets))
	for i := range others {
		others[i] = i
	}
	slices.SortStableFunc(others, func(i, j int) int { return cmp.Compare(done[j], done[i]) })

	redundancy := f.columns.Redundancy(f.Sets[set])
	window := Window{Size: len(redundancy)}
	windows = []Window{window}
	var moved []int
	for _, i := range others {
		fresh := slices.DeleteFunc(slices.Clone(f.Sets[i].Pivots), func(j int) bool { return taken[j] })
		gain := done[i] + 1 - (len(f.Sets[i].Pivots) - len(fresh))
		if gain <= 0 || len(fresh) == 0 || len(fresh) == window.Size {
			continue
		}
		for _, j := range fresh {
			taken[j] = true
		}
		window = Window{window.Size - len(fresh), window.Outside + gain}
		windows, moved = append(windows, window), append(moved, fresh...)
	}
	slices.Reverse(moved)
	return append(slices.DeleteFunc(redundancy, func(j int) bool { return taken[j] }), moved...), windows
}
