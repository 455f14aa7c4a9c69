package syntax

import "slices"

// Parser reads statements one at a time, so that the tree of a long file is never held whole.
// Its unexported methods report a fault by a panic with an [Error], which [Parser.Next] turns into a result.
type Parser struct {
	lexer   lexer
	token   token // the first that is not consumed yet
	last    int   // the offset of the token before it
	started bool
	depth   int
	tokens  int
	numbers map[string]*Node
}

// NewParser returns a parser at the start of source.
func NewParser(language Language, source string) *Parser {
	return &Parser{lexer: lexer{language: language, source: source}, numbers: map[string]*Node{}}
}

// Next returns the next statement, or nil at the end of the source or at a quit statement.
// After an error the parser must not be used again.
func (p *Parser) Next() (statement *Node, err *Error) {
	defer func() {
		if r := recover(); r != nil {
			fault, ok := r.(*Error)
			if !ok {
				panic(r)
			}
			statement, err = nil, fault
		}
	}()
	if !p.started {
		p.started = true
		p.advance()
	}
	for p.tokens = 0; p.accept(";"); {
		p.tokens = 0
	}
	if p.token.class == end || p.isAny("quit", "QUIT", "exit") {
		return nil, nil
	}
	statement = p.statement()
	// What a session prints has no semicolon after it.
	if !p.is(";") && p.token.class != end {
		p.fail("a semicolon or an operator")
	}
	return statement, nil
}

// End returns the offset of the last token of the statement that [Parser.Next] returned.
func (p *Parser) End() int {
	if p.token.class == end {
		return p.last
	}
	return p.token.offset
}

func (p *Parser) magma() bool { return p.lexer.language == Magma }

func (p *Parser) advance() token {
	t := p.token
	if p.tokens++; p.tokens > MaxTokens {
		panic(Errorf(t.offset, "the statement is above the limit of %d names, numbers and signs", MaxTokens))
	}
	p.token, p.last = p.lexer.next(), t.offset
	return t
}

// peek returns the token after the current one.
func (p *Parser) peek() token {
	ahead := p.lexer
	return ahead.next()
}

func (t token) is(text string) bool { return t.text == text && t.class != quoted }

func (p *Parser) is(text string) bool { return p.token.is(text) }

func (p *Parser) isAny(texts ...string) bool { return slices.ContainsFunc(texts, p.is) }

func (p *Parser) accept(text string) bool {
	found := p.is(text)
	if found {
		p.advance()
	}
	return found
}

func (p *Parser) expect(text string) {
	if !p.accept(text) {
		p.fail(`"` + text + `"`)
	}
}

// close consumes the bracket that ends a list.
func (p *Parser) close(open token, bracket string) {
	if p.token.class == end {
		panic(Errorf(open.offset, "this %v is never closed; is the file cut off?", open))
	}
	if !p.accept(bracket) {
		p.fail(`a comma or "` + bracket + `"`)
	}
}

func (p *Parser) name() token {
	if p.token.class != word {
		p.fail("a name")
	}
	return p.advance()
}

func (p *Parser) fail(wanted string) {
	panic(Errorf(p.token.offset, "%s needs %s here, not %v", p.lexer.language, wanted, p.token))
}

// descend counts one more level of the tree.
func (p *Parser) descend() {
	if p.depth++; p.depth > MaxDepth {
		panic(Errorf(p.token.offset, "brackets and operators are nested deeper than the limit of %d", MaxDepth))
	}
}

func node(kind Kind, t token, args ...*Node) *Node {
	return &Node{Kind: kind, Offset: t.offset, Text: t.text, Args: args}
}

func unread(t token, what string) *Node { return &Node{Kind: Unread, Offset: t.offset, Text: what} }

func (p *Parser) statement() *Node {
	first := p.token
	if p.magma() {
		if s := p.magmaKeyword(); s != nil {
			return s
		}
	}
	if p.opensBlock() && !p.is("function") {
		return &Node{Kind: Block, Offset: first.offset, Text: first.text, Body: p.block()}
	}
	items := []*Node{p.targetOrExpression()}
	for p.magma() && p.accept(",") {
		items = append(items, p.targetOrExpression())
	}
	assign := &Node{Kind: Assign, Offset: first.offset}
	if p.isCompound() {
		assign.Text = p.advance().text
	}
	if p.accept(":=") {
		items = append(items, p.expression())
		assign.Args = items
		return assign
	}
	return p.show(first, items)
}

// isCompound reports whether the parser is at the operator of an assignment such as +:= or cat:=.
func (p *Parser) isCompound() bool {
	return p.magma() && p.precedence() > 0 && p.peek().is(":=")
}

// show ends a statement that prints items, maybe at a print level.
func (p *Parser) show(first token, items []*Node) *Node {
	if p.magma() && p.accept(":") {
		p.name()
	}
	return &Node{Kind: Show, Offset: first.offset, Args: items}
}

// magmaKeyword reads a statement that starts with a keyword, or returns nil.
func (p *Parser) magmaKeyword() *Node {
	for p.accept("time") {
		continue
	}
	first := p.token
	switch {
	case p.isAny("print", "printf", "fprintf", "assert", "assert2", "assert3", "error"):
		p.advance()
		p.accept("if")
		return p.show(first, p.expressions())
	case p.isAny("load", "iload", "restore", "import", "read", "readi"):
		p.skipStatement()
		return node(Load, first)
	case p.isAny("vprint", "vprintf", "forward", "declare", "freeze", "save", "delete", "clear", "local"):
		p.skipStatement()
		return &Node{Kind: Show, Offset: first.offset}
	case p.isAny("function", "procedure", "intrinsic"):
		name := p.peek()
		return &Node{Kind: Assign, Offset: first.offset, Args: []*Node{node(Name, name), p.function()}}
	}
	return nil
}

// targetOrExpression reads an expression, or a name with names for its generators, as in F<w> :=.
func (p *Parser) targetOrExpression() *Node {
	if !p.magma() || p.token.class != word || !p.peek().is("<") {
		return p.expression()
	}
	ahead := p.lexer
	ahead.next()
	t := ahead.next()
	for t.class == word || t.is(",") || t.is("[") || t.is("]") {
		t = ahead.next()
	}
	if !t.is(">") {
		return p.expression()
	}
	return p.target()
}

func (p *Parser) target() *Node {
	target := node(Target, p.name())
	if p.accept("<") {
		for !p.accept(">") {
			if len(target.Args) == MaxDepth {
				panic(Errorf(p.token.offset, "there are more names of generators than the limit of %d", MaxDepth))
			}
			if !p.accept(",") && !p.accept("[") && !p.accept("]") {
				target.Args = append(target.Args, node(Name, p.name()))
			}
		}
	}
	return target
}
