package syntax

// list reads a list, sequence, set or tuple.
func (p *Parser) list() *Node {
	open := p.advance()
	bracket := "]"
	switch open.text {
	case "{":
		bracket = "}"
	case "<":
		bracket = ">"
	case "[*":
		bracket = "*]"
	case "{@", "{*":
		return p.unreadBrackets(open, "an indexed set or multiset")
	}
	var n *Node
	if first := p.item(bracket); first != nil && p.magma() && p.accept("|") {
		n = node(Typed, open, first, p.contents(open, p.item(bracket), bracket))
	} else {
		n = p.contents(open, first, bracket)
	}
	p.close(open, bracket)
	return n
}

// item reads an item of a list, or returns nil at its end. A matrix is mostly the same few numbers, so these
// share their nodes.
func (p *Parser) item(bracket string) *Node {
	const shared = 1 << 16
	switch {
	case p.is(bracket) || p.token.class == end:
		return nil
	case p.token.class != number || !p.peek().is(","):
		return p.expression()
	}
	t := p.advance()
	n := p.numbers[t.text]
	if n == nil {
		if n = node(Number, t); len(p.numbers) < shared && len(t.text) < 10 {
			p.numbers[t.text] = n
		}
	}
	return n
}

// contents reads the rest of a list after its first item.
func (p *Parser) contents(open token, first *Node, bracket string) *Node {
	n := node(List, open)
	for item := first; item != nil; item = p.item(bracket) {
		if n.Args = append(n.Args, item); !p.accept(",") {
			break
		}
	}
	switch count := len(n.Args); {
	case (count == 1 || count == 2 && !p.magma()) && p.accept(".."):
		r := p.rangeTo(open, first)
		r.Args = append(r.Args, n.Args[1:]...)
		return r
	case count == 1 && p.magma() && p.accept(":"):
		return p.comprehension(open, first)
	}
	return n
}

func (p *Parser) rangeTo(open token, from *Node) *Node {
	r := node(Range, open, from, p.expression())
	if p.magma() && p.accept("by") {
		r.Args = append(r.Args, p.expression())
	}
	return r
}

// comprehension reads the rest of [item : i in S, j in T | condition].
func (p *Parser) comprehension(open token, item *Node) *Node {
	n := node(Comprehension, open, item)
	for more := true; more; more = p.accept(",") {
		names := []token{p.name()}
		for p.accept(",") {
			names = append(names, p.name())
		}
		p.expect("in")
		domain := p.expression()
		for _, name := range names {
			p.descend()
			n.Args = append(n.Args, node(Binding, name, domain))
		}
	}
	if bar := p.token; p.accept("|") {
		return &Node{Kind: Unread, Offset: bar.offset, Text: "a condition in a sequence or set", Args: []*Node{item, p.expression()}}
	}
	return n
}
