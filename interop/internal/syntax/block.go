package syntax

// skipStatement moves to the next semicolon.
func (p *Parser) skipStatement() {
	for !p.is(";") && p.token.class != end {
		p.advance()
	}
}

// skipBrackets moves past the bracket that closes open, and sums up what stands before it.
func (p *Parser) skipBrackets(open token) *Body {
	body := &Body{}
	for depth := 1; depth > 0; {
		switch {
		case p.token.class == end:
			p.close(open, "")
		case p.isAny("(", "[", "{", "[*", "{@", "{*"), p.magma() && p.is("<"):
			depth++
		case p.isAny(")", "]", "}", "*]", "@}", "*}"), p.magma() && p.is(">"):
			depth--
		}
		p.mention(body)
	}
	return body
}

// unreadBrackets returns a node for a construct that is skipped up to the bracket that closes open.
func (p *Parser) unreadBrackets(open token, what string) *Node {
	n := unread(open, what)
	n.Body = p.skipBrackets(open)
	return n
}

// mention consumes a token, and adds it to body if it is a name.
func (p *Parser) mention(body *Body) token {
	t := p.advance()
	if t.class == word {
		kind := Name
		if p.is("(") || p.magma() && p.is("<") {
			kind = Call
		}
		body.Mentioned = append(body.Mentioned, node(kind, t))
	}
	return t
}

func (p *Parser) opensBlock() bool {
	if !p.magma() {
		return p.isAny("for", "while", "if", "repeat", "function")
	}
	return p.isAny("for", "while", "if", "repeat", "function", "procedure", "intrinsic", "try") || p.is("case") && !p.peek().is("<")
}

func (p *Parser) function() *Node {
	first := p.token
	return &Node{Kind: Function, Offset: first.offset, Body: p.block()}
}

// block moves past a loop, conditional or function, and sums it up.
func (p *Parser) block() *Body {
	open, body := p.token, &Body{}
	// A loop's variable outlives it in GAP only, and only MAGMA passes variables by reference.
	scan := assignments{marker: "for"}
	if p.magma() {
		scan.marker = "~"
	}
	for depth := 0; ; {
		closing := p.isAny("end", "until") || !p.magma() && p.isAny("od", "fi")
		switch {
		case p.token.class == end:
			panic(Errorf(open.offset, "this %v is never ended; is the file cut off?", open))
		case closing:
			depth--
		case p.opensBlock() && !scan.previous.is("error"):
			depth++
		}
		t := p.mention(body)
		scan.see(t, body)
		if t.is("end") && p.magma() {
			p.name()
		}
		if depth == 0 {
			if t.is("until") {
				body.Mentioned = append(body.Mentioned, mentions(nil, p.expression())...)
			}
			return body
		}
	}
}

// mentions appends the names and calls within n.
func mentions(found []*Node, n *Node) []*Node {
	if n.Kind == Name || n.Kind == Call || n.Kind == Constructor {
		found = append(found, n)
	}
	for _, arg := range n.Args {
		found = mentions(found, arg)
	}
	if n.Body != nil {
		found = append(found, n.Body.Mentioned...)
	}
	return found
}

// Mentions returns the nodes of kind Name, Call and Constructor within n.
func (n *Node) Mentions() []*Node { return mentions(nil, n) }

// assignments finds, token by token, the variables that statements assign.
type assignments struct {
	marker   string // the token that makes the next name an assigned one
	previous token
	brackets int      // the number of open round, square and curly brackets
	names    []string // the names since the start of the statement that stand in none of them
	indexed  bool     // whether there was such a bracket, or a component, since then
}

func (a *assignments) see(t token, body *Body) {
	if t.class == word && a.previous.is(a.marker) {
		body.Assigned = append(body.Assigned, t.text)
	}
	a.previous = t
	if t.class == quoted {
		return
	}
	switch t.text {
	case ":=":
		if a.brackets == 0 {
			body.Assigned, a.names = append(body.Assigned, a.names...), a.names[:0]
			body.Indexed = body.Indexed || a.indexed
		}
	case ";", "do", "then", "else", "repeat", "where":
		// A function may stand in brackets; its statements start afresh.
		a.names, a.indexed, a.brackets = a.names[:0], false, 0
	case "(":
		a.brackets++
	case "[", "{":
		a.indexed = true
		a.brackets++
	case ")", "]", "}":
		a.brackets = max(a.brackets-1, 0)
	case "function", "procedure":
		a.names, a.indexed, a.brackets = a.names[:0], false, 0
	default:
		if t.class == word && a.brackets == 0 {
			a.names = append(a.names, t.text)
		}
	}
}
