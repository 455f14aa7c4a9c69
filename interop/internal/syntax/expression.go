package syntax

// The precedences of operators, weakest first. Both languages order the ones that they share alike.
const (
	repeats = iota + 1
	disjunction
	conjunction
	comparison
	union
	intersection
	sum
	product
	concatenation
	negation
	power
	coercion
	generator
	prefix
)

// precedence returns that of the binary operator at the current token, or 0.
func (p *Parser) precedence() int {
	if p.token.class != sign && p.token.class != word {
		return 0
	}
	switch p.token.text {
	case "or":
		return disjunction
	case "and":
		return conjunction
	case "in", "=":
		return comparison
	case "+", "-":
		return sum
	case "*", "/", "mod":
		return product
	case "^":
		return power
	case ".":
		return generator
	}
	if p.magma() {
		return magmaPrecedence(p.token.text)
	}
	if p.isAny("<", ">", "<=", ">=", "<>") {
		return comparison
	}
	return 0
}

func magmaPrecedence(operator string) int {
	switch operator {
	case "^^":
		return repeats
	case "xor":
		return disjunction
	case "eq", "ne", "lt", "le", "gt", "ge", "cmpeq", "cmpne", "notin", "subset", "notsubset":
		return comparison
	case "join", "diff", "sdiff":
		return union
	case "meet":
		return intersection
	case "div":
		return product
	case "cat":
		return concatenation
	case "!", "!!", "@":
		return coercion
	case "`":
		return generator
	}
	return 0
}

func (p *Parser) expressions() []*Node {
	items := []*Node{p.expression()}
	for p.accept(",") {
		items = append(items, p.expression())
	}
	return items
}

func (p *Parser) expression() *Node {
	defer func(depth int) { p.depth = depth }(p.depth)
	n := p.binary(repeats)
	if first := p.token; p.magma() && p.accept("select") {
		p.descend()
		chosen := p.expression()
		p.expect("else")
		n = &Node{Kind: Unread, Offset: first.offset, Text: "select ... else", Args: []*Node{n, chosen, p.expression()}}
	}
	for p.magma() && p.is("where") {
		p.descend()
		where, target := p.advance(), p.target()
		if !p.accept("is") {
			p.expect(":=")
		}
		n = node(Where, where, n, target, p.binary(repeats))
	}
	return n
}

// binary reads operands joined by operators of at least the given precedence. A run of operators of one
// precedence becomes one flat Chain, so a polynomial of many terms is not a deep tree.
func (p *Parser) binary(least int) *Node {
	depth := p.depth
	p.descend()
	left := p.unary(least)
	for level := p.precedence(); level >= least && !p.isCompound(); level = p.precedence() {
		left = &Node{Kind: Chain, Offset: left.Offset, Args: []*Node{left}}
		for p.precedence() == level && !p.isCompound() {
			operator, right := p.advance(), level+1
			if level == power {
				right = power // a^b^c groups from the right
			}
			left.Args = append(left.Args, node(Link, operator, p.binary(right)))
		}
	}
	p.depth = depth
	return left
}

func (p *Parser) unary(least int) *Node {
	switch t := p.token; {
	case t.class == number:
		return p.postfix()
	case p.isAny("-", "+"):
		return node(Unary, p.advance(), p.binary(max(least, negation)))
	case p.is("not"):
		return node(Unary, p.advance(), p.binary(comparison))
	case p.magma() && p.isAny("#", "~", "assigned", "eval"):
		return node(Unary, p.advance(), p.binary(prefix))
	case p.magma() && p.accept("&"):
		t.text += p.advance().text
		return node(Unary, t, p.binary(prefix))
	}
	return p.postfix()
}

func (p *Parser) postfix() *Node {
	n := p.primary()
	for {
		switch open := p.token; {
		case p.accept("["):
			n = node(Index, open, append([]*Node{n}, p.indices()...)...)
			p.close(open, "]")
		case !p.magma() && p.accept("{"):
			n = node(Sublist, open, n, p.expression())
			p.close(open, "}")
		case !p.magma() && p.accept("!"):
			n = &Node{Kind: Unread, Offset: open.offset, Text: "access to an object's components", Args: []*Node{n}}
		case n.Kind != Number && p.accept("("):
			applied := p.unreadBrackets(open, "applying the result of an expression")
			applied.Args, n = []*Node{n}, applied
		default:
			return n
		}
		p.descend()
	}
}

// indices reads what stands in the brackets of s[i], M[i, j] or s[1..3].
func (p *Parser) indices() []*Node {
	items := p.expressions()
	if dots := p.token; p.magma() && len(items) == 1 && p.accept("..") {
		return []*Node{p.rangeTo(dots, items[0])}
	}
	return items
}

func (p *Parser) primary() *Node {
	t := p.token
	switch {
	case t.class == number:
		return node(Number, p.advance())
	case t.class == quoted:
		return node(String, p.advance())
	case t.class == decimal:
		return unread(p.advance(), "a number with a decimal point")
	case p.isAny("function", "procedure"):
		return p.function()
	case t.class == word && p.precedence() == 0:
		return p.named()
	case p.is("$"):
		return node(Name, p.advance())
	case p.accept("("):
		if p.accept(")") {
			return unread(t, "a permutation")
		}
		items := p.expressions()
		if p.close(t, ")"); len(items) > 1 {
			return unread(t, "a permutation")
		}
		return items[0]
	case p.magma() && p.is(`\`) && p.peek().is("["):
		p.advance()
		return p.list()
	case p.is("["), p.magma() && p.isAny("{", "<", "[*", "{@", "{*"):
		return p.list()
	case p.accept("{"):
		lambda := p.unreadBrackets(t, "a function of several arguments")
		p.expect("->")
		lambda.Args = []*Node{p.expression()}
		return lambda
	}
	p.fail("a value")
	return nil
}

// named reads what starts with an identifier.
func (p *Parser) named() *Node {
	name := p.advance()
	switch open := p.token; {
	case p.magma() && (name.is("exists") || name.is("forall")) && p.isAny("(", "{"):
		if p.accept("(") {
			p.skipBrackets(open)
		}
		p.expect("{")
		return p.unreadBrackets(name, name.text)
	case p.accept("("):
		return node(Call, name, p.arguments(open)...)
	case p.magma() && p.accept("<"):
		return p.constructor(name, open)
	case !p.magma() && p.accept("->"):
		return node(Lambda, name, p.expression())
	}
	return node(Name, name)
}

func (p *Parser) arguments(open token) []*Node {
	var args []*Node
	for more := !p.isAny(")", ":"); more; more = p.accept(",") {
		if p.token.class == word && p.peek().is(":=") {
			return append(args, p.unreadBrackets(open, "a record"))
		}
		args = append(args, p.expression())
	}
	if colon := p.token; p.accept(":") {
		options := unread(colon, "an optional parameter")
		options.Body = p.skipBrackets(open)
		return append(args, options)
	}
	p.close(open, ")")
	return args
}

// constructor reads the rest of name<left | right>.
func (p *Parser) constructor(name, open token) *Node {
	switch name.text {
	case "LinearCode", "ext", "ExtensionField", "sub":
	case "func", "proc":
		return &Node{Kind: Function, Offset: name.offset, Body: p.skipBrackets(open)}
	default:
		n := p.unreadBrackets(open, name.text+"<...>")
		n.Offset, n.Body.Mentioned = name.offset, append(n.Body.Mentioned, node(Call, name))
		return n
	}
	left, right := node(List, open, p.expressions()...), node(List, p.token)
	if p.expect("|"); !p.is(">") {
		right.Args = p.expressions()
	}
	p.close(open, ">")
	return node(Constructor, name, left, right)
}
