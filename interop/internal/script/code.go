package script

import (
	"slices"

	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/core/group"
)

func (r *Reader) newCode(f *field, c *code.Code) *linear {
	r.madeCode = true
	return &linear{Code: c, field: f, offset: r.offset}
}

// spanned returns the row space of m.
func (r *Reader) spanned(f *field, m gf.Matrix) *linear {
	r.eliminate(m.Rows, m.Cols, m.Rows)
	return r.newCode(f, must(code.New(f.Field, m)))
}

// checked returns the code with the parity-check matrix m.
func (r *Reader) checked(f *field, m gf.Matrix) *linear {
	r.eliminate(m.Rows, m.Cols, m.Rows)
	r.eliminate(max(m.Cols-m.Rows, 0), m.Cols, 1)
	c := must(code.FromChecks(f.Field, m))
	r.spend(c.Dimension() * m.Cols / elementsPerStep)
	return r.newCode(f, c)
}

// generators returns rows over f that span a matrix, a vector, a subspace, a code or a collection of those.
// length is their number of entries, or 0 when any will do.
func (r *Reader) generators(f *field, length int, v value) gf.Matrix {
	m := gf.Matrix{Cols: length}
	add := func(row []gf.Elem) {
		if m.Cols == 0 {
			m.Cols = len(row)
		}
		if m.Rows++; len(row) != m.Cols {
			fail("row %d has %d entries, not %d", m.Rows, len(row), m.Cols)
		}
		checkShape(m.Rows, m.Cols)
		m.Data = append(m.Data, row...)
	}
	var walk func(v value)
	walk = func(v value) {
		if s, ok := v.(span); ok {
			v = s.linear
		}
		if c, ok := v.(*linear); ok {
			r.addBasis(f, c, add)
			return
		}
		items := as[*list](v, "a row").peek()
		if len(items) > 0 && (is[integer](items[0]) || is[element](items[0])) {
			add(r.scalars(f, v, "a row"))
			return
		}
		r.descend()
		defer r.ascend()
		for _, item := range r.members(v, "") {
			walk(item)
		}
	}
	walk(v)
	return m
}

// addBasis passes the rows of a code over f to add. The zero code has one row of zeros, which tells its length.
func (r *Reader) addBasis(f *field, c *linear, add func([]gf.Elem)) {
	basis := c.Generator()
	if basis.Rows == 0 {
		basis = gf.NewMatrix(1, basis.Cols)
	}
	r.spend(len(basis.Data))
	for i := range basis.Rows {
		row := slices.Clone(basis.Row(i))
		for j, a := range row {
			row[j] = r.embed(f, c.field, a)
		}
		add(row)
	}
}

// quasiTwisted returns the code that rows of blocks span under multiplication by x modulo x^m - twist.
func (r *Reader) quasiTwisted(f *field, generators [][][]gf.Elem, twist gf.Elem) *linear {
	m, index := len(generators[0][0]), len(generators[0])
	qa := code.QuasiAbelian{Group: must(group.New(m)), Generators: generators}
	if twist != 1 {
		qa.Twist = []gf.Elem{twist}
	}
	checkShape(m*len(generators), m*index)
	dimension := m * len(generators)
	if len(generators) == 1 && index == 1 {
		p := ring{field: f}
		dimension -= r.commonDivisor(r.binomial(p, m, twist), p.of(generators[0][0]...)).degree()
	}
	r.eliminate(m*len(generators), m*index, dimension)
	return r.newCode(f, must(code.NewQuasiAbelian(f.Field, qa)))
}

// constacyclic returns the ideal that g generates modulo x^n - twist.
func (r *Reader) constacyclic(g polynomial, n int, twist gf.Elem) *linear {
	return r.quasiTwisted(g.field, [][][]gf.Elem{{r.residue(g, n, twist)}}, twist)
}

// sumOfCodes keeps the symmetry of two modules over one algebra.
func (r *Reader) sumOfCodes(a, b *linear) *linear {
	sameSpace(a, b)
	x, isModule := a.Origin().(code.QuasiAbelian)
	y, alsoModule := b.Origin().(code.QuasiAbelian)
	if isModule && alsoModule && x.Group.Order() == y.Group.Order() && slices.Equal(x.Twist, y.Twist) {
		return r.quasiTwisted(a.field, slices.Concat(x.Generators, y.Generators), append(slices.Clone(x.Twist), 1)[0])
	}
	return r.spanned(a.field, r.generators(a.field, a.Length(), &list{items: []value{a, b}}))
}

func sameSpace(a, b *linear) {
	if a.field != b.field || a.Length() != b.Length() {
		fail("the codes %v and %v do not lie in one space", a.Code, b.Code)
	}
}

func (r *Reader) dual(c *linear) *linear {
	r.eliminate(c.Dimension(), c.Length(), c.Dimension())
	r.eliminate(c.Length()-c.Dimension(), c.Length(), 1)
	return r.newCode(c.field, must(c.Dual()))
}

// derive pays for an operation that reduces the matrix of c and tests its symmetry again.
func (r *Reader) derive(c *linear, operation func() (*code.Code, error)) *linear {
	r.eliminate(c.Dimension(), c.Length(), c.Dimension())
	return r.newCode(c.field, must(operation()))
}

// positions returns the indices from 0 for one position of c or a collection of them.
func (r *Reader) positions(c *linear, v value) []int {
	items := []value{v}
	if is[*list](v) {
		items = r.members(v, "")
	}
	indices := make([]int, len(items))
	for i, item := range items {
		indices[i] = position(item, c.Length())
	}
	slices.Sort(indices)
	return slices.Compact(indices)
}

func (r *Reader) puncture(c *linear, at value) *linear {
	return r.derive(c, func() (*code.Code, error) { return c.Puncture(r.positions(c, at)) })
}

func (r *Reader) shorten(c *linear, at value) *linear {
	return r.derive(c, func() (*code.Code, error) { return c.Shorten(r.positions(c, at)) })
}

// extend appends a parity symbol the given number of times. All but the first are zero.
func (r *Reader) extend(c *linear, times int) *linear {
	if times < 1 {
		fail("a code cannot be extended %d times", times)
	}
	return r.pad(r.derive(c, c.Extend), times-1)
}

// pad appends zeros.
func (r *Reader) pad(c *linear, zeros int) *linear {
	if zeros == 0 {
		return r.newCode(c.field, c.Code)
	}
	checkShape(0, zeros)
	return r.stack(c.field, c.Length()+zeros, placed{c, []int{0}})
}

// placed is a code whose words are written at some offsets of a longer word.
type placed struct {
	code    *linear
	offsets []int
}

// stack returns the sum of codes that are placed in words of the given length.
func (r *Reader) stack(f *field, length int, parts ...placed) *linear {
	rows := 0
	for _, part := range parts {
		if rows += part.code.Dimension(); part.code.field != f {
			fail("the codes are over different fields, %v and %v", f, part.code.field)
		}
	}
	r.eliminate(rows, length, 1)
	m, next := gf.NewMatrix(rows, length), 0
	for _, part := range parts {
		for i := range part.code.Dimension() {
			for _, offset := range part.offsets {
				copy(m.Row(next)[offset:], part.code.Generator().Row(i))
			}
			next++
		}
	}
	return r.spanned(f, m)
}

func directSum(c call) value {
	c.arity(2, 2)
	a, b := c.code(0), c.code(1)
	return c.stack(a.field, a.Length()+b.Length(), placed{a, []int{0}}, placed{b, []int{a.Length()}})
}

// plotkinSum returns the words (u, u + v).
func plotkinSum(c call) value {
	c.arity(2, 2)
	u, v := c.code(0), c.code(1)
	sameSpace(u, v)
	return c.stack(u.field, 2*u.Length(), placed{u, []int{0, u.Length()}}, placed{v, []int{u.Length()}})
}

func (r *Reader) zeroCode(f *field, n int) *linear { return r.spanned(f, gf.Matrix{Cols: n}) }

func (r *Reader) repetitionCode(f *field, n int) *linear {
	checkShape(1, n)
	return r.spanned(f, gf.Matrix{Rows: 1, Cols: n, Data: slices.Repeat([]gf.Elem{1}, n)})
}
