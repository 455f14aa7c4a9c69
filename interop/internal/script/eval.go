package script

import (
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

// with evaluates body while a name has another value.
func (r *Reader) with(name string, v value, body func()) {
	old := r.variables[name]
	defer func() { r.variables[name] = old }()
	r.variables[name] = v
	body()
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
