package script

import (
	"cmp"
	"slices"

	"github.com/qacas/qacas/interop/internal/syntax"
)

func shapeOf(n *syntax.Node) shape {
	switch n.Text {
	case "{":
		return set
	case "<":
		return tuple
	}
	return sequence
}

func (r *Reader) list(n *syntax.Node) value {
	items := make([]value, 0, len(n.Args))
	for _, arg := range n.Args {
		if arg.Kind != syntax.Chain || len(arg.Args) != 2 || arg.Args[1].Text != "^^" {
			items = append(items, r.eval(arg))
			continue
		}
		repeated := r.apply(arg, []value{r.eval(arg.Args[0]), r.eval(arg.Args[1].Args[0])}, func(x []value) value {
			return r.generate(sequence, int(as[integer](x[1], "a multiplicity")), func(int) value { return x[0] })
		})
		if l, ok := repeated.(*list); ok {
			items = append(items, l.items...)
		} else {
			items = append(items, repeated)
		}
	}
	return r.collect(n, items)
}

// collect returns the list, set or tuple n with the given items.
func (r *Reader) collect(n *syntax.Node, items []value) value {
	r.spend(listSteps)
	return r.apply(n, items, func(items []value) value {
		if n.Text == "{" {
			items = r.distinct(items)
		}
		return &list{shape: shapeOf(n), items: items}
	})
}

// distinct drops the repeats from a set of integers. Other sets can only be spanned, where repeats do no harm.
func (r *Reader) distinct(items []value) []value {
	if slices.ContainsFunc(items, func(v value) bool { return !is[integer](v) }) {
		return items
	}
	r.spend(len(items))
	slices.SortFunc(items, func(a, b value) int { return cmp.Compare(a.(integer), b.(integer)) })
	return slices.Compact(items)
}

// typed evaluates [universe | ...].
func (r *Reader) typed(n *syntax.Node) value {
	universe := n.Args[0]
	if universe.Kind == syntax.Call && slices.Contains([]string{"PowerStructure", "PowerSequence", "PowerSet"}, universe.Text) {
		return r.eval(n.Args[1])
	}
	return r.apply(n, r.evalAll(n.Args), func(x []value) value {
		return r.each(x[1].(*list), func(_ int, item value) value { return r.coerce(x[0], item) })
	})
}

// interval returns a range from its first item, its last, and maybe MAGMA's step or GAP's second item.
func (r *Reader) interval(s shape, x []value) value {
	first, last, step := as[integer](x[0], "the start of a range"), as[integer](x[1], "the end of a range"), integer(1)
	if len(x) == 3 {
		if step = as[integer](x[2], "the step of a range"); !r.magma() {
			step = integerOperation("-", step, first)
		}
	}
	if step == 0 {
		fail("the step of a range cannot be 0")
	}
	count := 0
	if last == first || (last > first) == (step > 0) {
		count = int((last-first)/step) + 1
	}
	return r.generate(s, count, func(i int) value { return first + integer(i)*step })
}

// comprehension evaluates [item : i in S, j in T], in which the first variable runs fastest.
func (r *Reader) comprehension(n *syntax.Node) value {
	var items []value
	var run func(bindings []*syntax.Node) bool
	run = func(bindings []*syntax.Node) (known bool) {
		if len(bindings) == 0 {
			r.spend(2)
			items = append(items, r.eval(n.Args[0]))
			return !is[*unknown](items[len(items)-1])
		}
		outer := bindings[len(bindings)-1]
		domain := r.apply(outer, r.evalAll(outer.Args), func(x []value) value {
			if n.Text == "{" {
				return &list{items: r.members(x[0], "the range of "+outer.Text)}
			}
			return &list{items: r.ordered(x[0], "the range of "+outer.Text)}
		})
		if u, ok := domain.(*unknown); ok {
			items = append(items, r.passOver(&syntax.Body{Mentioned: n.Args[0].Mentions()}, u.why))
			return false
		}
		for _, item := range domain.(*list).items {
			if r.with(outer.Text, item, func() { known = run(bindings[:len(bindings)-1]) }); !known {
				return false
			}
		}
		return true
	}
	if !run(n.Args[1:]) && r.madeCode {
		// The items after an unknown one were not evaluated, and their codes would be lost.
		r.passOver(&syntax.Body{Mentioned: n.Args[0].Mentions()}, items[len(items)-1].(*unknown).why)
	}
	return r.collect(n, items)
}

// selection evaluates s[i], M[i, j] or L{positions}. In GAP each { } in a row moves the selections after it one
// level down, so that M{rows}{columns} is a submatrix; level counts them.
func (r *Reader) selection(n *syntax.Node) (v value, level int) {
	if base := n.Args[0]; base.Kind == syntax.Index || base.Kind == syntax.Sublist {
		v, level = r.selection(base)
	} else {
		v = r.eval(base)
	}
	v = r.apply(n, append([]value{v}, r.evalAll(n.Args[1:])...), func(x []value) value { return r.pick(x[0], x[1:], level) })
	if n.Kind == syntax.Sublist {
		level++
	}
	return v, level
}

func (r *Reader) pick(v value, indices []value, level int) value {
	if level > 0 {
		return r.each(as[*list](v, "what is indexed"), func(_ int, item value) value { return r.pick(item, indices, level-1) })
	}
	for _, index := range indices {
		l := as[*list](v, "what is indexed")
		if l.shape == set {
			fail("a set has no positions")
		}
		items := l.peek()
		if !is[*list](index) {
			v = items[position(index, len(items))]
			continue
		}
		chosen := r.ordered(index, "the positions")
		v = r.generate(sequence, len(chosen), func(i int) value { return items[position(chosen[i], len(items))] })
	}
	return v
}
