package script

import (
	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/interop/internal/syntax"
)

// value is the result of an expression. Only lists, and only in GAP, are ever changed in place.
type value interface {
	// sort names the type for a message, with its article.
	sort() string
}

type (
	integer int
	literal string
	// integers is the ring Z.
	integers struct{}

	element struct {
		field *field
		a     gf.Elem
	}

	// ring is the ring of polynomials in one variable.
	ring struct {
		field *field
		// variable tells GAP's indeterminates apart.
		variable int
	}

	polynomial struct {
		ring
		// coefficients runs from the constant term to the last that is not zero.
		coefficients []gf.Elem
	}

	// space is a full space of vectors, or of matrices when rows is positive.
	space struct {
		field      *field
		rows, cols int
	}

	// linear is a code.
	linear struct {
		*code.Code
		field  *field
		offset int
		title  string
		// entry is 1 more than its index in the result, or 0 while it is not reported.
		entry int
	}

	// span is a subspace, or a matrix of which only the row space is certain, such as a parity-check matrix.
	span struct{ *linear }

	// function is a function of the user's, which is never called.
	function struct{ body *syntax.Body }

	// unknown stands for a value that was not computed.
	unknown struct {
		why *syntax.Error
		// harmless says that the value is certainly neither a code nor a matrix.
		harmless bool
		// holds are the values of which this one may be a part, or which may be parts of it.
		holds []value
		// The value is query(about), when about is not nil.
		about *linear
		query string
	}
)

type shape uint8

const (
	sequence shape = iota // every list of GAP, and a sequence of MAGMA
	set
	tuple
	vector
	matrix // its items are vectors
)

// listSteps is the cost of a list apart from its items.
const listSteps = 4

type list struct {
	shape shape
	items []value
	// grown says that a longer list already uses the spare capacity of items.
	grown bool
	// spoiled is set once something that is not read may have changed the list.
	spoiled *syntax.Error
}

func (integer) sort() string    { return "an integer" }
func (literal) sort() string    { return "a string" }
func (integers) sort() string   { return "the ring of integers" }
func (*field) sort() string     { return "a finite field" }
func (element) sort() string    { return "a field element" }
func (ring) sort() string       { return "a polynomial ring" }
func (polynomial) sort() string { return "a polynomial" }
func (space) sort() string      { return "a space of vectors or matrices" }
func (*linear) sort() string    { return "a code" }
func (span) sort() string       { return "a subspace or a matrix whose basis the system chooses" }
func (function) sort() string   { return "a function" }
func (*unknown) sort() string   { return "a value that is not read" }

func (l *list) sort() string {
	if l == nil {
		return "a list"
	}
	return [...]string{"a list", "a set", "a tuple", "a vector", "a matrix"}[l.shape]
}

// as returns v as a T. role names v for the message when it is something else.
func as[T value](v value, role string) T {
	t, ok := v.(T)
	if !ok {
		fail("%s must be %s, not %s", role, t.sort(), v.sort())
	}
	return t
}

func is[T value](v value) bool {
	_, ok := v.(T)
	return ok
}

// members returns the items of a list or set, and pays for visiting them.
func (r *Reader) members(v value, role string) []value {
	l := as[*list](v, role)
	r.spend(len(l.items) + 1)
	return l.peek()
}

// ordered is [Reader.members] where their order matters.
func (r *Reader) ordered(v value, role string) []value {
	if as[*list](v, role).shape == set {
		fail("%s is a set, whose order MAGMA does not fix; write a sequence in [ ]", role)
	}
	return r.members(v, role)
}

// peek returns the items of a list that is still known.
func (l *list) peek() []value {
	if l.spoiled != nil {
		panic(failure{l.spoiled})
	}
	return l.items
}

// rank returns 0 for a scalar, 1 for a list of them, 2 for a list of such lists and 3 for anything deeper.
// It looks at first items only.
func rank(v value) int {
	depth := 0
	for l, ok := v.(*list); ok && depth < 3; l, ok = l.items[0].(*list) {
		if depth++; len(l.items) == 0 {
			break
		}
	}
	return depth
}

// each returns the list of the images of the items of l.
func (r *Reader) each(l *list, image func(i int, item value) value) *list {
	r.descend()
	defer r.ascend()
	items := r.members(l, "")
	return r.generate(l.shape, len(items), func(i int) value { return image(i, items[i]) })
}

// generate returns the list of item(0), ..., item(n-1).
func (r *Reader) generate(s shape, n int, item func(i int) value) *list {
	if n < 0 {
		fail("a list cannot have %d items", n)
	}
	r.spend(n)
	r.spend(listSteps)
	l := &list{shape: s, items: make([]value, n)}
	for i := range l.items {
		l.items[i] = item(i)
	}
	return l
}
