package script

import (
	"fmt"
	"slices"

	"github.com/qacas/qacas/interop/internal/syntax"
)

// builtin computes a function of MAGMA or GAP from known arguments.
type builtin func(call) value

// call gives a builtin its arguments.
type call struct {
	*Reader
	name string
	args []value
}

// arity checks the number of arguments.
func (c call) arity(least, most int) {
	if len(c.args) < least || len(c.args) > most {
		fail("%s with %d arguments is not read", c.name, len(c.args))
	}
}

// arg returns the argument at index i.
func (c call) arg(i int) value {
	c.arity(i+1, len(c.args))
	return c.args[i]
}

func (c call) last() value { return c.arg(max(len(c.args)-1, 0)) }

func (c call) role(i int) string { return fmt.Sprintf("argument %d of %s", i+1, c.name) }

func argument[T value](c call, i int) T {
	if t, ok := c.arg(i).(T); ok {
		return t
	}
	return as[T](c.args[i], c.role(i))
}

func (c call) int(i int) int               { return int(argument[integer](c, i)) }
func (c call) field(i int) *field          { return argument[*field](c, i) }
func (c call) code(i int) *linear          { return argument[*linear](c, i) }
func (c call) polynomial(i int) polynomial { return argument[polynomial](c, i) }
func (c call) items(i int) []value         { return c.ordered(c.arg(i), c.role(i)) }
func (c call) matrix() [][]value           { return c.rows(c.arg(0), c.role(0)) }

// fixed returns a builtin that takes exactly n arguments.
func fixed(n int, f builtin) builtin {
	return func(c call) value {
		c.arity(n, n)
		return f(c)
	}
}

func (r *Reader) call(n *syntax.Node) value {
	name, own := n.Text, r.variables[n.Text]
	switch {
	case own != nil:
	case name == "Read" && !r.magma():
		abort(syntax.Errorf(n.Offset, "Read is not followed; paste the definitions into this file"))
	case name == "List" && len(n.Args) == 2 && !r.magma():
		return r.mapList(n)
	case isQuery(name) && r.builtins[name] == nil:
		return r.query(n)
	}
	if i := slices.IndexFunc(n.Args, isReference); i >= 0 {
		return r.procedure(n, n.Args[i].Args[0])
	}
	args := r.evalAll(n.Args)
	f := r.builtins[name]
	if f == nil || own != nil {
		return r.unreadCall(n, args)
	}
	result := r.apply(n, args, func(args []value) value { return f(call{r, name, args}) })
	if u, ok := result.(*unknown); ok {
		if makesCode(name) {
			r.abortCode(n, u.why)
		}
		if isMutator(name) && !r.magma() && len(args) > 0 {
			r.spoil(args[0], u.why)
		}
	}
	return result
}

// abortCode ends the reading because the code that n makes or uses depends on something that is not read.
func (r *Reader) abortCode(n *syntax.Node, why *syntax.Error) {
	if line := r.file.Line(n.Offset); line != r.file.Line(why.Offset) {
		why = syntax.Errorf(why.Offset, "%v; %s on line %d depends on that", why, n.Text, line)
	}
	abort(why)
}

// query evaluates the arguments of a function that tells something about them, for the codes among them.
func (r *Reader) query(n *syntax.Node) value {
	result := &unknown{why: syntax.Errorf(n.Offset, "%s is not computed while a file is read", n.Text), harmless: true, query: n.Text}
	r.spend(failureSteps)
	for i, arg := range n.Args {
		if isReference(arg) {
			continue
		}
		v := r.eval(arg)
		r.report(v, "")
		if u, ok := v.(*unknown); ok && i == 0 && isAboutCode(n.Text) {
			r.abortCode(n, u.why)
		}
		if c, ok := v.(*linear); ok && len(n.Args) == 1 {
			result.about = c
		}
		r.skip(v)
	}
	return result
}

// unreadCall accounts for a call of a function that is the user's own, or is not built in.
func (r *Reader) unreadCall(n *syntax.Node, args []value) value {
	why := syntax.Errorf(n.Offset, "the function %s is not read", n.Text)
	own := r.variables[n.Text]
	if own != nil {
		why = syntax.Errorf(n.Offset, "the file's own function %s is not run", n.Text)
	}
	if !is[function](own) && (makesCode(n.Text) || slices.ContainsFunc(args, is[*linear])) {
		abort(why)
	}
	for _, v := range append(args, own) {
		if f, ok := v.(function); ok {
			r.passOver(r.callOf(f), why)
		}
	}
	result := r.lose(why, args)
	result.harmless = false
	if !r.magma() {
		r.spoil(result, why)
	}
	return result
}

// callOf sums up a call of f.
func (r *Reader) callOf(f function) *syntax.Body {
	if r.magma() {
		return &syntax.Body{Mentioned: f.body.Mentioned}
	}
	return f.body
}

func isReference(n *syntax.Node) bool { return n.Kind == syntax.Unary && n.Text == "~" }

// procedure evaluates a call of MAGMA that changes the variables marked with ~, of which target is the first.
func (r *Reader) procedure(n *syntax.Node, target *syntax.Node) value {
	done := &unknown{why: syntax.Errorf(n.Offset, "a procedure has no value"), harmless: true}
	switch {
	case n.Text == "AssignNames":
		return done
	case n.Text == "Append" && len(n.Args) == 2 && isReference(n.Args[0]) && target.Kind == syntax.Name:
		operands := []value{r.eval(target), r.eval(n.Args[1])}
		r.report(operands[1], target.Text)
		r.change(target.Text, r.apply(n, operands, func(x []value) value { return r.concatenate(x[0], x[1]) }))
		return done
	}
	body := &syntax.Body{Mentioned: n.Mentions()}
	for _, arg := range n.Args {
		if names := arg.Mentions(); isReference(arg) && len(names) > 0 {
			body.Assigned = append(body.Assigned, names[0].Text)
		}
	}
	return r.passOver(body, syntax.Errorf(n.Offset, "the procedure %s is not run", n.Text))
}

// mapList evaluates GAP's List(items, x -> image) and List(items, Function).
func (r *Reader) mapList(n *syntax.Node) value {
	f := n.Args[1]
	if f.Kind == syntax.Name {
		// No identifier holds a blank, so this one hides none of the file's.
		item := &syntax.Node{Kind: syntax.Name, Offset: f.Offset, Text: " item"}
		f = &syntax.Node{Kind: syntax.Lambda, Text: item.Text, Args: []*syntax.Node{{Kind: syntax.Call, Offset: f.Offset, Text: f.Text, Args: []*syntax.Node{item}}}}
	}
	if f.Kind != syntax.Lambda {
		return r.unreadCall(n, r.evalAll(n.Args))
	}
	binding := &syntax.Node{Kind: syntax.Binding, Offset: n.Offset, Text: f.Text, Args: n.Args[:1]}
	return r.comprehension(&syntax.Node{Kind: syntax.Comprehension, Offset: n.Offset, Text: "[", Args: []*syntax.Node{f.Args[0], binding}})
}

// constructor evaluates MAGMA's LinearCode<F, n | ...>, sub<V | ...> and ext<F | ...>.
func (r *Reader) constructor(n *syntax.Node) value {
	left := r.eval(n.Args[0])
	result := r.apply(n, []value{left, r.eval(n.Args[1])}, func(x []value) value {
		c := call{r, n.Text + "<>", x[0].(*list).items}
		switch n.Text {
		case "LinearCode":
			c.arity(2, 2)
			checkShape(0, c.int(1))
			return r.spanned(c.field(0), r.generators(c.field(0), c.int(1), x[1]))
		case "sub":
			c.arity(1, 1)
			return r.substructure(c.arg(0), x[1])
		}
		c.arity(1, 1)
		c.args = append(c.args, x[1].(*list).items...)
		return fieldExtension(c)
	})
	if u, ok := result.(*unknown); ok {
		if l, ok := left.(*list); n.Text == "LinearCode" || ok && slices.ContainsFunc(l.items, is[*linear]) {
			r.abortCode(n, u.why)
		}
	}
	return result
}

// substructure returns the subspace or subcode that some generators span.
func (r *Reader) substructure(whole, generators value) value {
	if s, ok := whole.(space); ok && s.rows == 0 {
		return span{r.spanned(s.field, r.generators(s.field, s.cols, generators))}
	}
	c := as[*linear](whole, "the left side of sub<>, if not a vector space,")
	sub := r.spanned(c.field, r.generators(c.field, c.Length(), generators))
	r.operate(sub.Dimension() * c.Dimension() * c.Length())
	for i := range sub.Dimension() {
		if !c.Contains(sub.Generator().Row(i)) {
			fail("the generators of the subcode do not all lie in the code")
		}
	}
	return sub
}
