package infoset

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
)

// maxImageColumns bounds the images kept of one set, in columns together.
const maxImageColumns = 1 << 13

// images returns a set of columns and some of its distinct images under the group.
func (c *Columns) images(set []int) [][]int {
	images := [][]int{slices.Sorted(slices.Values(set))}
	if len(c.perms) == 0 || 2*len(set) >= c.Nonzero {
		return images // an image would fill the redundancy, and leave no window
	}
	seen := map[string]bool{fmt.Sprint(images[0]): true}
	for next := 0; next < len(images) && len(images)*len(set) < maxImageColumns; next++ {
		for _, perm := range c.perms {
			image := make([]int, len(set))
			for i, j := range images[next] {
				image[i] = perm[j]
			}
			slices.Sort(image)
			if key := fmt.Sprint(image); !seen[key] {
				seen[key], images = true, append(images, image)
			}
		}
	}
	return images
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
