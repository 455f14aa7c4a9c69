package script

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"github.com/qacas/qacas/internal/text"
	"github.com/qacas/qacas/interop/internal/syntax"
)

// eval returns the value of an expression, which is unknown when it cannot be computed.
func (r *Reader) eval(n *syntax.Node) value {
	if n.Kind != syntax.Number {
		r.offset = n.Offset
	}
	r.spend(1)
	switch n.Kind {
	case syntax.Number:
		return number(n)
	case syntax.String:
		return literal(n.Text)
	case syntax.Name:
		return r.lookUp(n)
	case syntax.Chain:
		return r.chain(n)
	case syntax.Call:
		return r.call(n)
	case syntax.Constructor:
		return r.constructor(n)
	case syntax.List:
		return r.list(n)
	case syntax.Typed:
		return r.typed(n)
	case syntax.Comprehension:
		return r.comprehension(n)
	case syntax.Where:
		return r.where(n)
	case syntax.Index, syntax.Sublist:
		v, _ := r.selection(n)
		return v
	case syntax.Unary:
		return r.apply(n, r.evalAll(n.Args), func(x []value) value { return r.unary(n.Text, x[0]) })
	case syntax.Range:
		return r.apply(n, r.evalAll(n.Args), func(x []value) value { return r.interval(shapeOf(n), x) })
	case syntax.Function:
		return function{n.Body}
	case syntax.Lambda:
		return function{&syntax.Body{Mentioned: n.Mentions()}}
	}
	return r.passOver(&syntax.Body{Mentioned: n.Mentions()}, syntax.Errorf(n.Offset, "%s is not read", n.Text))
}

func (r *Reader) evalAll(nodes []*syntax.Node) []value {
	values := make([]value, len(nodes))
	for i, n := range nodes {
		values[i] = r.eval(n)
	}
	return values
}

func number(n *syntax.Node) value {
	i, err := strconv.ParseInt(n.Text, 10, integerBits+1)
	if err != nil {
		return &unknown{why: syntax.Errorf(n.Offset, "%s is above the limit of 2^%d on integers", text.Quote(n.Text), integerBits), harmless: true}
	}
	return integer(i)
}

// apply returns operation(operands), or an unknown value when an operand is unknown or the operation fails.
func (r *Reader) apply(n *syntax.Node, operands []value, operation func([]value) value) (result value) {
	for _, operand := range operands {
		if u, ok := operand.(*unknown); ok {
			return r.lose(u.why, operands)
		}
	}
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case failure:
			r.spend(failureSteps)
			why, ok := errors.AsType[*syntax.Error](stop.err)
			if !ok {
				why = &syntax.Error{Offset: n.Offset, Message: stop.err.Error()}
			}
			result = r.lose(why, operands)
		default:
			panic(stop)
		}
	}()
	r.offset = n.Offset
	return operation(operands)
}

// failureSteps is the cost of an operation that fails.
const failureSteps = 64

// lose returns the unknown result of an operation. Codes among its operands are still reported.
func (r *Reader) lose(why *syntax.Error, operands []value) *unknown {
	r.spend(len(operands) + 2*listSteps)
	lost := &unknown{why: why, harmless: true, holds: operands}
	for _, operand := range operands {
		r.report(operand, "")
		switch operand := operand.(type) {
		case *unknown:
			lost.harmless = lost.harmless && operand.harmless
		case integer, literal, element:
		default:
			lost.harmless = false
		}
	}
	return lost
}

func (r *Reader) lookUp(n *syntax.Node) value {
	if v := r.variables[n.Text]; v != nil {
		r.tables.read(n.Text)
		return v
	}
	r.spend(failureSteps)
	hint := ""
	if r.magma() && slices.Contains([]string{"w", "a", "z", "alpha", "omega", "$"}, n.Text) {
		hint = "; a field's generator is named as in F<w> := GF(4)"
	}
	return &unknown{why: syntax.Errorf(n.Offset, "%s is not defined%s", text.Quote(n.Text), hint), harmless: true}
}

func (r *Reader) chain(n *syntax.Node) value {
	left := r.eval(n.Args[0])
	for _, link := range n.Args[1:] {
		left = r.link(link, left, r.eval(link.Args[0]))
	}
	return left
}

// link applies the binary operator n.
func (r *Reader) link(n *syntax.Node, left, right value) value {
	result := r.apply(n, []value{left, right}, func(x []value) value { return r.binary(n.Text, x[0], x[1]) })
	if u, ok := result.(*unknown); ok {
		switch n.Text {
		case "eq", "ne", "lt", "le", "gt", "ge", "cmpeq", "cmpne", "in", "notin", "subset", "notsubset", "=", "<", ">", "<=", ">=", "<>", "and", "or", "`":
			u.harmless = true
		default:
			// Whatever else is made of a code by an operator is a code.
			if is[*linear](left) && n.Text != "!" && n.Text != "." || is[*linear](right) && r.magma() {
				abort(u.why)
			}
		}
	}
	return result
}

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

// with evaluates body while a name has another value.
func (r *Reader) with(name string, v value, body func()) {
	old := r.variables[name]
	defer func() { r.variables[name] = old }()
	r.variables[name] = v
	body()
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

func (r *Reader) where(n *syntax.Node) (result value) {
	target, v := n.Args[1], r.eval(n.Args[2])
	var bind func(i int)
	bind = func(i int) {
		if i == len(target.Args) {
			result = r.eval(n.Args[0])
			return
		}
		r.with(target.Args[i].Text, r.namedGenerator(target, v, i), func() { bind(i + 1) })
	}
	r.with(target.Text, v, func() { bind(0) })
	return result
}

// namedGenerator returns the value of the name at index i in a target such as F<w>.
func (r *Reader) namedGenerator(target *syntax.Node, v value, i int) value {
	return r.apply(target, []value{v}, func(x []value) value { return r.generator(x[0], i+1) })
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
