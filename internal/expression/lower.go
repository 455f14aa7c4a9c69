package expression

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/qacas/qacas/internal/spelling"
)

// lowering checks the types of a tree and rewrites it to use exact operations.
type lowering struct {
	literals map[int]literal
	names    map[string]name
	uses     map[string]bool
	done     map[ast.Node]lowered
	nodes    int
	// items holds the type of # in each enclosing predicate.
	items []typ
}

type lowered struct {
	node ast.Node
	typ  typ
	// varies says that the value depends on the subject.
	varies bool
}

func (l *lowering) lower(node ast.Node) (lowered, error) {
	// The parser shares the middle of a < b < c, so the nodes visited can far outnumber those it made.
	if l.nodes++; l.nodes > maxNodes {
		return lowered{}, fmt.Errorf("the expression has more than %d parts", maxNodes)
	}
	result, err := l.rewrite(node)
	if l.done == nil {
		l.done = map[ast.Node]lowered{}
	}
	l.done[node] = result
	return result, err
}

func (l *lowering) lowerAll(nodes ...ast.Node) ([]lowered, error) {
	results := make([]lowered, len(nodes))
	for i, node := range nodes {
		var err error
		if results[i], err = l.lower(node); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func (l *lowering) rewrite(node ast.Node) (lowered, error) {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return lowered{node: &ast.ConstantNode{Value: l.literals[n.Location().From].value}, typ: numberType}, nil
	case *ast.NilNode:
		return lowered{node: n, typ: numberType}, nil
	case *ast.BoolNode:
		return lowered{node: n, typ: boolType}, nil
	case *ast.StringNode:
		return lowered{node: n, typ: textType}, nil
	case *ast.IdentifierNode:
		return l.variable(n)
	case *ast.PointerNode:
		if n.Name == "" && len(l.items) > 0 {
			return lowered{node: n, typ: l.items[len(l.items)-1]}, nil
		}
	case *ast.ArrayNode:
		return l.list(n)
	case *ast.UnaryNode:
		return l.operator(n, n.Operator, n.Node)
	case *ast.BinaryNode:
		return l.operator(n, n.Operator, n.Left, n.Right)
	case *ast.MemberNode:
		if _, named := n.Property.(*ast.StringNode); !named {
			return l.operator(n, "[]", n.Node, n.Property)
		}
	case *ast.ConditionalNode:
		return l.conditional(n)
	case *ast.BuiltinNode:
		return l.function(n, n.Name, n.Arguments)
	case *ast.CallNode:
		if callee, ok := n.Callee.(*ast.IdentifierNode); ok {
			return l.function(callee, callee.Value, n.Arguments)
		}
	}
	return lowered{}, failAt(node, "this form is not supported")
}

func failAt(node ast.Node, format string, args ...any) error {
	return errorAt(node.Location().From, format, args...)
}

// call returns the node that applies op to args.
func call(t typ, op operation, args ...lowered) lowered {
	nodes := []ast.Node{&ast.IdentifierNode{Value: "$env"}, &ast.ConstantNode{Value: op}}
	for _, arg := range args {
		nodes = append(nodes, arg.node)
	}
	return combine(&ast.CallNode{Callee: &ast.IdentifierNode{Value: applyName}, Arguments: nodes}, t, args...)
}

func combine(node ast.Node, t typ, parts ...lowered) lowered {
	return lowered{node, t, slices.ContainsFunc(parts, func(p lowered) bool { return p.varies })}
}

func (l *lowering) variable(n *ast.IdentifierNode) (lowered, error) {
	key := n.Value
	found, ok := l.names[key]
	switch {
	case key == "null":
		return lowered{node: &ast.NilNode{}, typ: numberType}, nil
	case !ok:
		return lowered{}, unknown(n, "name", key, slices.Collect(maps.Keys(l.names)))
	case found.params != nil:
		return lowered{}, failAt(n, "%s is a function: write %s(...)", key, key)
	}
	l.uses[key] = true
	result := call(found.typ, func(e *evaluation, _ []value) (value, error) {
		if v, ok := e.cache[key]; ok {
			return v, nil
		}
		v, err := found.get(e.subject, nil)
		if err != nil {
			return nil, err
		}
		if e.cache == nil {
			e.cache = map[string]value{}
		}
		e.cache[key] = v
		return v, nil
	})
	result.varies = true
	return result, nil
}

func unknown(at ast.Node, what, key string, known []string) error {
	slices.Sort(known)
	hint := spelling.Hint(key, known)
	if hint == "" {
		hint = "; here there are " + strings.Join(known, ", ")
	}
	return failAt(at, "unknown %s %q%s", what, key, hint)
}

func (l *lowering) list(n *ast.ArrayNode) (lowered, error) {
	items, err := l.lowerAll(n.Nodes...)
	if err != nil {
		return lowered{}, err
	}
	t := emptyType
	for _, item := range items {
		var ok bool
		if t, ok = unify(t, item.typ.list()); !ok {
			return lowered{}, failAt(n, "%v cannot hold %v", t, item.typ)
		}
	}
	return call(t, func(e *evaluation, args []value) (value, error) {
		return append([]value{}, args...), e.spend(len(args))
	}, items...), nil
}

func (l *lowering) conditional(n *ast.ConditionalNode) (lowered, error) {
	parts, err := l.lowerAll(n.Cond, n.Exp1, n.Exp2)
	if err != nil {
		return lowered{}, err
	}
	t, ok := unify(parts[1].typ, parts[2].typ)
	if !ok || parts[0].typ != boolType {
		return lowered{}, failAt(n.Cond, "a ? b : c needs a truth value and two values of one type")
	}
	return combine(&ast.ConditionalNode{Cond: parts[0].node, Exp1: parts[1].node, Exp2: parts[2].node}, t, parts...), nil
}

func (l *lowering) operator(at ast.Node, symbol string, operands ...ast.Node) (lowered, error) {
	args, err := l.lowerAll(operands...)
	if err != nil {
		return lowered{}, err
	}
	if result, ok := operator(symbol, args); ok {
		return result, nil
	}
	return lowered{}, failAt(at, "%s cannot be applied to %s", symbol, describe(args))
}

func describe(args []lowered) string {
	if len(args) == 0 {
		return "nothing"
	}
	names := make([]string, len(args))
	for i, arg := range args {
		names[i] = arg.typ.String()
	}
	return strings.Join(names, " and ")
}

// fits reports whether args have the given types.
func fits(args []lowered, types ...typ) bool {
	return slices.EqualFunc(args, types, func(arg lowered, t typ) bool {
		_, ok := unify(arg.typ, t)
		return ok
	})
}

func (l *lowering) function(at ast.Node, key string, operands []ast.Node) (lowered, error) {
	if slices.Contains(loops(), key) && len(operands) == 2 {
		return l.loop(at, key, operands[0], operands[1])
	}
	own, ok := l.names[key]
	known := slices.Concat(loops(), functionNames())
	if ok && own.params == nil && !slices.Contains(known, key) {
		return lowered{}, failAt(at, "%s is not a function", key)
	}
	if !ok && !slices.Contains(known, key) {
		for other, n := range l.names {
			if n.params != nil {
				known = append(known, other)
			}
		}
		return lowered{}, unknown(at, "function", key, known)
	}
	args, err := l.lowerAll(operands...)
	if err != nil {
		return lowered{}, err
	}
	if own.params != nil && fits(args, own.params...) {
		l.uses[key] = true
		return own.call(args)
	}
	if result, ok := function(key, args); ok {
		return result, nil
	}
	return lowered{}, failAt(at, "%s cannot be applied to %s", key, describe(args))
}

// call lowers a call of a function of the scope.
func (n name) call(args []lowered) (lowered, error) {
	for _, arg := range args {
		if s, ok := arg.node.(*ast.StringNode); ok && n.check != nil {
			if err := n.check(s.Value); err != nil {
				return lowered{}, failAt(s, "%w", err)
			}
		}
	}
	result := call(n.typ, func(e *evaluation, args []value) (value, error) {
		// What the function costs is unknown here, so few calls of it are allowed.
		if err := e.spend(maxSteps / maxCalls); err != nil {
			return nil, err
		}
		return n.get(e.subject, args)
	}, args...)
	result.varies = true
	return result, nil
}

// maxCalls is how often one evaluation may call the functions of its scope.
const maxCalls = 1000

// loops lists the machine's own functions of a list and a predicate.
func loops() []string { return []string{"all", "any", "none", "one", "count", "filter", "map"} }

func (l *lowering) loop(at ast.Node, key string, over, predicate ast.Node) (lowered, error) {
	list, err := l.lower(over)
	if err != nil {
		return lowered{}, err
	}
	inner, ok := predicate.(*ast.PredicateNode)
	if !ok || list.typ.depth == 0 || list.typ.base == "" {
		return lowered{}, failAt(at, "%s needs a list and an expression in #, like %s(1..5, # > 2)", key, key)
	}
	l.items = append(l.items, list.typ.item())
	before := l.nodes
	body, err := l.lower(inner.Node)
	l.items = l.items[:len(l.items)-1]
	if err != nil {
		return lowered{}, err
	}
	if key != "map" && body.typ != boolType {
		return lowered{}, failAt(at, "the second argument of %s must be true or false, but is %v", key, body.typ)
	}
	// Each turn pays for the size of the body, since the machine's own operators in it spend nothing.
	toll := (l.nodes - before) / 8
	body = call(body.typ, func(e *evaluation, args []value) (value, error) { return args[0], e.spend(toll) }, body)
	node := &ast.BuiltinNode{Name: key, Arguments: []ast.Node{list.node, &ast.PredicateNode{Node: body.node}}}
	result := combine(node, boolType, list, body)
	switch key {
	case "count":
		return call(numberType, func(_ *evaluation, args []value) (value, error) { return fromInt(args[0].(int)), nil }, result), nil
	case "filter":
		result.typ = list.typ
	case "map":
		result.typ = body.typ.list()
	}
	return result, nil
}
