package infoset

import (
	"cmp"
	"encoding/binary"
	"math/rand/v2"
	"slices"
)

// maxElementEntries bounds the permutations that are listed, all together.
const maxElementEntries = 1 << 15

// listElements returns permutations of the group, the identity first.
func (c *Columns) listElements() [][]int {
	identity := make([]int, len(c.orbit))
	for j := range identity {
		identity[j] = j
	}
	elements := [][]int{identity}
	seen := map[string]bool{keyOf(identity): true}
	for next := 0; next < len(elements) && len(elements)*len(identity) < maxElementEntries; next++ {
		for _, perm := range c.perms {
			product := imageOf(elements[next], perm)
			if key := keyOf(product); !seen[key] {
				seen[key], elements = true, append(elements, product)
			}
		}
	}
	return elements
}

func imageOf(columns, perm []int) []int {
	image := make([]int, len(columns))
	for i, j := range columns {
		image[i] = perm[j]
	}
	return image
}

func keyOf(perm []int) string {
	var key []byte
	for _, j := range perm {
		key = binary.AppendUvarint(key, uint64(j))
	}
	return string(key)
}

// order returns the columns in the order in which sets take them. Within an orbit it follows the generators, so
// that a set is made of runs, which have images that do not meet it.
func (c *Columns) order() []int {
	n := len(c.orbit)
	order, seen := make([]int, 0, n), make([]bool, n)
	for _, first := range rand.New(rand.NewPCG(1, 1)).Perm(n) {
		if seen[first] {
			continue
		}
		start := len(order)
		order, seen[first] = append(order, first), true
		// The generator with the longest cycle comes last, and so moves the runs in the finest steps.
		perms := slices.Clone(c.perms)
		slices.SortStableFunc(perms, func(a, b []int) int { return cmp.Compare(cycleLength(a, first), cycleLength(b, first)) })
		for _, perm := range perms {
			for at := start; at < len(order); at++ {
				if j := perm[order[at]]; !seen[j] {
					order, seen[j] = append(order, j), true
				}
			}
		}
	}
	return order
}

func cycleLength(perm []int, first int) int {
	length := 1
	for j := perm[first]; j != first; j = perm[j] {
		length++
	}
	return length
}
