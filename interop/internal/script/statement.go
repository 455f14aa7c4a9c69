package script

import (
	"slices"
	"strings"

	"github.com/qacas/qacas/interop/internal/syntax"
)

// statement evaluates a statement whose last token stands at the offset end.
func (r *Reader) statement(n *syntax.Node, end int) {
	r.madeCode, r.offset = false, n.Offset
	r.tables.startStatement()
	// GAP prints the value of every statement but those that end in two semicolons.
	silent := !r.magma() && strings.HasPrefix(r.file.Text[end:], ";;")
	switch n.Kind {
	case syntax.Load:
		abort(syntax.Errorf(n.Offset, "%s is not followed; paste the definitions into this file", n.Text))
	case syntax.Block:
		what := "a " + n.Text + " statement"
		if n.Text == "if" {
			what = "an if statement"
		}
		r.skip(r.passOver(n.Body, syntax.Errorf(n.Offset, "%s is not run", what)))
		r.echo(nil, end)
	case syntax.Assign:
		if v := r.assign(n); !r.magma() && !silent {
			r.echo(v, end)
		}
	default:
		for _, arg := range n.Args {
			v := r.eval(arg)
			r.report(v, "")
			r.skip(v)
			if r.tables.show(v, arg.Offset); !silent {
				r.echo(v, end)
			}
		}
	}
}

func (r *Reader) echo(v value, end int) {
	e := Echo{Line: r.file.Line(end), Entry: -1}
	if u, ok := v.(*unknown); ok && u.about != nil {
		v, e.Query = u.about, u.query
	}
	if c, ok := v.(*linear); ok {
		e.Entry = c.entry - 1
	}
	r.result.Echoes = append(r.result.Echoes, e)
}

// skip tells the user when the value of a statement is unknown, and might have been a code or a matrix.
func (r *Reader) skip(v value) {
	u, ok := v.(*unknown)
	if !ok || u.harmless || u.why == r.lastSkipped {
		return
	}
	if r.lastSkipped = u.why; r.skipped == nil {
		r.skipped = u.why
	}
	r.note(u.why.Offset, "skipped: %v", u.why)
}

func (r *Reader) assign(n *syntax.Node) value {
	targets, v := n.Args[:len(n.Args)-1], r.eval(n.Args[len(n.Args)-1])
	if n.Text != "" {
		v = r.link(n, r.eval(variable(targets[0])), v)
	}
	r.store(targets[0], v)
	for _, target := range targets[1:] {
		r.store(target, &unknown{why: syntax.Errorf(target.Offset, "only the first result of a function is read"), harmless: true})
	}
	r.skip(v)
	return v
}

// variable returns the expression for the present value of a target.
func variable(target *syntax.Node) *syntax.Node {
	if target.Kind == syntax.Target {
		return &syntax.Node{Kind: syntax.Name, Offset: target.Offset, Text: target.Text}
	}
	return target
}

func (r *Reader) store(target *syntax.Node, v value) {
	if target.Kind == syntax.Name || target.Kind == syntax.Target {
		r.report(v, target.Text)
		r.variables[target.Text] = v
		r.tables.assign(target.Text, v, target.Offset)
		for i, name := range target.Args {
			r.variables[name.Text] = r.namedGenerator(target, v, i)
		}
		return
	}
	root, path, plain := target, []*syntax.Node(nil), true
	for root.Kind != syntax.Name {
		if len(root.Args) == 0 || root.Kind != syntax.Index && root.Kind != syntax.Sublist && root.Kind != syntax.Chain && root.Kind != syntax.Unread {
			abort(syntax.Errorf(target.Offset, "only a variable or a part of one can stand before :="))
		}
		path, plain, root = slices.Concat(root.Args[1:], path), plain && root.Kind == syntax.Index, root.Args[0]
	}
	r.report(v, root.Text)
	old := r.eval(root)
	if is[*linear](old) && !plain {
		return // an attribute, such as a known minimum weight, leaves the words as they are
	}
	var changed value = &unknown{why: syntax.Errorf(target.Offset, "this form of assignment is not read"), holds: []value{old, v}}
	if plain {
		changed = r.apply(target, append([]value{old, v}, r.evalAll(path)...), func(x []value) value { return r.replace(x[0], x[2:], x[1]) })
	}
	r.change(root.Text, changed)
}

// change gives a variable the value that a change in place leaves.
func (r *Reader) change(name string, v value) {
	if u, ok := v.(*unknown); ok && !r.magma() {
		r.spoil(r.variables[name], u.why)
	}
	r.variables[name] = v
	r.tables.change(name, v)
}

// replace returns the container with v at the given path. GAP changes the list itself, which other variables
// may share; MAGMA changes a copy.
func (r *Reader) replace(container value, path []value, v value) value {
	if len(path) == 0 {
		return v
	}
	l := as[*list](container, "what is indexed")
	if l.shape == set {
		fail("a set has no positions")
	}
	if len(path) == 1 && path[0] == value(integer(len(l.peek())+1)) && l.shape == sequence {
		return r.push(l, v)
	}
	i := position(path[0], len(l.peek()))
	r.descend()
	defer r.ascend()
	item := r.replace(l.items[i], path[1:], v)
	switch {
	case l.shape == vector:
		item = r.entry(r.ringOf(l.items[i]), item)
	case l.shape == matrix && len(path) == 1:
		item = r.intoSpace(space{field: as[*field](r.ringOf(l.items[i]), "the ring of the matrix"), cols: len(l.items[i].(*list).items)}, item)
	}
	if r.magma() {
		r.spend(len(l.items) + listSteps)
		l = &list{shape: l.shape, items: slices.Clone(l.items)}
	}
	l.items[i] = item
	return l
}

// push appends items to a list, in place in GAP.
func (r *Reader) push(l *list, items ...value) *list {
	if r.magma() {
		return r.concatenate(l, items...)
	}
	r.spend(2 * len(items))
	l.items = append(l.peek(), items...)
	return l
}
