package code

import (
	"encoding/binary"
	"slices"
	"strings"

	"github.com/qacas/qacas/core/gf"
)

// stabiliserWork limits, in operations on symbols, the search for the symmetry that a derived code keeps. Symmetry
// only saves time, so a search that is cut short does no harm.
const stabiliserWork = 1 << 27

// stabiliser returns products of the known automorphisms that fix some object. name(m) tells the object's image
// under m from all others, at the given cost.
//
// For each generator in turn it finds the least power that the earlier generators can undo. As the generators of
// a quasi-abelian code commute, these products generate the whole stabiliser.
func (c *Code) stabiliser(name func(gf.Monomial) string, cost int) []gf.Monomial {
	one := identity(c.Length())
	orbit, undo := []gf.Monomial{one}, map[string]int{name(one): 0}
	steps := max(stabiliserWork/(cost+32*c.Length()), len(c.symmetry))
	var kept []gf.Monomial
	for _, s := range c.symmetry {
		earlier := orbit
		if m := c.compose(one, s); name(m) == name(one) {
			kept = append(kept, m)
			continue
		}
		for power := c.compose(one, s); ; power = c.compose(power, s) {
			if at, ok := undo[name(power)]; ok {
				if m := c.compose(c.inverse(orbit[at]), power); !slices.Equal(m.Perm, one.Perm) && name(m) == name(one) {
					kept = append(kept, m)
				}
				break
			}
			if steps -= len(earlier); steps < 0 {
				break
			}
			for _, m := range earlier {
				m = c.compose(power, m)
				undo[name(m)], orbit = len(orbit), append(orbit, m)
			}
		}
	}
	return kept
}

func identity(n int) gf.Monomial {
	m := gf.Monomial{Perm: make([]int, n), Scale: slices.Repeat([]gf.Elem{1}, n)}
	for i := range m.Perm {
		m.Perm[i] = i
	}
	return m
}

// compose returns the map that applies first and then second. Here, as in every Code, Scale is never nil.
func (c *Code) compose(first, second gf.Monomial) gf.Monomial {
	m := identity(len(first.Perm))
	for i, to := range first.Perm {
		m.Perm[i], m.Scale[i] = second.Perm[to], c.field.Mul(first.Scale[i], second.Scale[to])
	}
	return m
}

func (c *Code) inverse(s gf.Monomial) gf.Monomial {
	m := identity(len(s.Perm))
	for i, to := range s.Perm {
		m.Perm[to], m.Scale[to] = i, c.field.Inv(s.Scale[i])
	}
	return m
}

// symmetryWith returns the known automorphisms that extend to the added columns. A column is a linear form t on the
// code, and m extends just when the forms t(m(word)) are multiples of the forms t(word), in some order.
func (c *Code) symmetryWith(columns gf.Matrix) []gf.Monomial {
	n, k := c.Length(), c.Dimension()
	name := func(m gf.Monomial) string {
		names, _ := c.forms(m, columns)
		slices.Sort(names)
		return strings.Join(names, "")
	}
	names, leads := c.forms(identity(n), columns)
	kept := c.stabiliser(name, k*(n+k*columns.Cols))
	for i, m := range kept {
		moved, movedLeads := c.forms(m, columns)
		places := map[string][]int{}
		for j, form := range moved {
			places[form] = append(places[form], j)
		}
		for j, form := range names {
			to := places[form][0]
			places[form] = places[form][1:]
			m.Perm, m.Scale = append(m.Perm, n+to), append(m.Scale, c.field.Mul(movedLeads[to], c.field.Inv(leads[j])))
		}
		kept[i] = m
	}
	return kept
}

// forms names, up to a scalar, the form t(m(word)) for each column t, and returns those scalars too.
func (c *Code) forms(m gf.Monomial, columns gf.Matrix) (names []string, leads []gf.Elem) {
	values := gf.NewMatrix(columns.Rows, columns.Cols)
	image := make([]gf.Elem, c.Length())
	for i := range values.Rows {
		c.field.Apply(m, image, c.Generator().Row(i))
		for j, p := range c.Pivots() {
			c.field.AddScaled(values.Row(i), image[p], columns.Row(j))
		}
	}
	values = values.Transpose()
	for j := range values.Rows {
		form, lead := values.Row(j), gf.Elem(1)
		if at := slices.IndexFunc(form, func(a gf.Elem) bool { return a != 0 }); at >= 0 {
			lead = form[at]
		}
		c.field.Scale(form, c.field.Inv(lead))
		var name []byte
		for _, a := range form {
			name = binary.LittleEndian.AppendUint16(name, uint16(a))
		}
		names, leads = append(names, string(name)), append(leads, lead)
	}
	return names, leads
}

// symmetryWithout returns the known automorphisms that map the given positions to each other.
func (c *Code) symmetryWithout(positions []int) []gf.Monomial {
	return c.stabiliser(func(m gf.Monomial) string {
		marks := make([]byte, (c.Length()+7)/8)
		for _, p := range positions {
			marks[m.Perm[p]/8] |= 1 << (m.Perm[p] % 8)
		}
		return string(marks)
	}, c.Length())
}
