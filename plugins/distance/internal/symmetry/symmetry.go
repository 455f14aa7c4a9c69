// Package symmetry verifies and finds monomial automorphisms of a code, and computes their orbits.
package symmetry

import (
	"encoding/binary"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// Group is the group that some verified automorphisms of a code generate.
type Group struct {
	field      *gf.Field
	code       gf.Echelon
	generators []gf.Monomial
	parent     []int // a forest whose trees are the orbits of columns
}

// Trivial returns the trivial group of a code.
func Trivial(f *gf.Field, code gf.Echelon) *Group {
	g := &Group{field: f, code: code, parent: make([]int, code.Basis.Cols)}
	for c := range g.parent {
		g.parent[c] = c
	}
	return g
}

// Offer adds m to the generators if it joins two orbits of columns, which is all that helps a bound, and really
// is an automorphism.
func (g *Group) Offer(m gf.Monomial) {
	if !g.joinsOrbits(m.Perm) || !g.field.Preserves(m, g.code) {
		return
	}
	g.generators = append(g.generators, m)
	for from, to := range m.Perm {
		a, b := g.root(from), g.root(to)
		g.parent[max(a, b)] = min(a, b)
	}
}

func (g *Group) joinsOrbits(perm []int) bool {
	for from, to := range perm {
		if len(perm) == len(g.parent) && to >= 0 && to < len(perm) && g.root(from) != g.root(to) {
			return true
		}
	}
	return false
}

func (g *Group) root(c int) int {
	for g.parent[c] != c {
		g.parent[c] = g.parent[g.parent[c]]
		c = g.parent[c]
	}
	return c
}

// IsTrivial reports whether the group has no generators.
func (g *Group) IsTrivial() bool { return len(g.generators) == 0 }

// Perms returns the permutations of the generators.
func (g *Group) Perms() [][]int {
	perms := make([][]int, len(g.generators))
	for i, m := range g.generators {
		perms[i] = m.Perm
	}
	return perms
}

// Orbits returns, for each column, the first column of its orbit.
func (g *Group) Orbits() []int {
	orbits := make([]int, len(g.parent))
	for c := range orbits {
		orbits[c] = g.root(c)
	}
	return orbits
}

// Walk visits the orbit of a nonzero word, one of each set of scalar multiples, scaled so that its first
// nonzero symbol is 1. The word's own multiple comes first. Walk returns the number of words in the orbit, up to
// scalars, or 0 as soon as visit returns false. It may be called concurrently.
func (g *Group) Walk(word []gf.Elem, visit func(image []gf.Elem) bool) int {
	seen := map[string]bool{}
	var queue [][]gf.Elem
	var key []byte
	add := func(image []gf.Elem) bool {
		g.field.Scale(image, g.field.Inv(image[slices.IndexFunc(image, func(a gf.Elem) bool { return a != 0 })]))
		key = key[:0]
		for _, a := range image {
			key = binary.LittleEndian.AppendUint16(key, uint16(a))
		}
		if seen[string(key)] {
			return true
		}
		seen[string(key)], queue = true, append(queue, image)
		return visit(image)
	}
	if !add(slices.Clone(word)) {
		return 0
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, m := range g.generators {
			image := make([]gf.Elem, len(word))
			if g.field.Apply(m, image, queue[0]); !add(image) {
				return 0
			}
		}
	}
	return len(seen)
}
