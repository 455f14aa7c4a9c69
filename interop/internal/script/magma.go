package script

import (
	"slices"

	"github.com/qacas/qacas/core/gf"
)

func magmaBuiltins() map[string]builtin {
	return byName(functions{
		"GF FiniteField GaloisField": magmaField,
		"ExtensionField":             fieldExtension,
		"Integers IntegerRing":       magmaIntegers,
		"Generator":                  fixed(1, func(c call) value { return c.generator(c.field(0), 1) }),
		"Parent":                     fixed(1, parent),
		"Alphabet BaseRing BaseField CoefficientRing Field": fixed(1, baseRing),

		"PolynomialRing PolynomialAlgebra": fixed(1, func(c call) value { return ring{field: c.field(0)} }),
		"Polynomial":                       magmaPolynomial,
		"Coefficients":                     fixed(1, coefficientList),
		"ReciprocalPolynomial":             fixed(1, reciprocal),
		"Evaluate":                         fixed(2, evaluate),
		"GCD GreatestCommonDivisor":        greatestCommonDivisor,
		"LCM LeastCommonMultiple":          leastCommonMultiple,

		"Eltseq ElementToSequence": fixed(1, entries),
		"Reverse":                  fixed(1, reversed),
		"Rotate":                   fixed(2, rotate),
		"Append":                   fixed(2, func(c call) value { return c.concatenate(c.arg(0), c.arg(1)) }),

		"VectorSpace KSpace RSpace": fixed(2, func(c call) value { return newSpace(c.field(0), 0, c.int(1)) }),
		"KMatrixSpace RMatrixSpace": fixed(3, func(c call) value { return newMatrixSpace(c.field(0), c.int(1), c.int(2)) }),
		"MatrixAlgebra MatrixRing":  fixed(2, func(c call) value { return newMatrixSpace(c.field(0), c.int(1), c.int(1)) }),
		"Vector":                    magmaVector,
		"Matrix":                    magmaMatrix,
		"ChangeRing":                fixed(2, func(c call) value { return c.matrixOver(c.arg(1), c.arg(0)) }),
		"ZeroMatrix":                fixed(3, func(c call) value { return c.diagonal(c.arg(0), c.int(1), c.int(2), integer(0)) }),
		"IdentityMatrix":            fixed(2, func(c call) value { return c.diagonal(c.arg(0), c.int(1), c.int(1), integer(1)) }),
		"ScalarMatrix":              fixed(3, func(c call) value { return c.diagonal(c.arg(0), c.int(1), c.int(1), c.arg(2)) }),
		"Transpose":                 fixed(1, func(c call) value { return c.transpose(c.arg(0)) }),
		"HorizontalJoin":            func(c call) value { return c.joined(c.operands(), len(c.operands())) },
		"VerticalJoin":              func(c call) value { return c.joined(c.operands(), 1) },
		"BlockMatrix":               blockMatrix,
		"Submatrix":                 submatrix,
		"Nrows NumberOfRows":        fixed(1, func(c call) value { return integer(len(c.matrix())) }),
		"Ncols NumberOfColumns":     fixed(1, func(c call) value { return integer(len(c.matrix()[0])) }),
		"Rows":                      fixed(1, func(c call) value { return &list{items: slices.Clone(c.items(0))} }),
		"EchelonForm":               fixed(1, echelonForm),
		"RowSpace Image":            fixed(1, func(c call) value { return span{c.rowSpace()} }),

		"NullSpace Nullspace Kernel NullspaceMatrix KernelMatrix": fixed(1, nullSpace),

		"LinearCode":             fixed(1, func(c call) value { return c.rowSpace() }),
		"CyclicCode":             cyclicCode,
		"ConstaCyclicCode":       fixed(3, constacyclicCode),
		"QuasiCyclicCode":        func(c call) value { return c.blockCirculant(false) },
		"QuasiTwistedCyclicCode": func(c call) value { return c.blockCirculant(true) },
		"ZeroCode":               fixed(2, func(c call) value { return c.zeroCode(c.field(0), c.int(1)) }),
		"UniverseCode":           fixed(2, func(c call) value { return c.dual(c.zeroCode(c.field(0), c.int(1))) }),
		"RepetitionCode":         fixed(2, func(c call) value { return c.repetitionCode(c.field(0), c.int(1)) }),
		"ZeroSumCode":            fixed(2, func(c call) value { return c.dual(c.repetitionCode(c.field(0), c.int(1))) }),
		"Dual":                   fixed(1, func(c call) value { return c.dual(c.code(0)) }),
		"Hull":                   fixed(1, func(c call) value { return c.dual(c.sumOfCodes(c.code(0), c.dual(c.code(0)))) }),
		"PunctureCode":           fixed(2, func(c call) value { return c.puncture(c.code(0), c.arg(1)) }),
		"ShortenCode":            fixed(2, func(c call) value { return c.shorten(c.code(0), c.arg(1)) }),
		"ExtendCode":             extendedCode,
		"PadCode":                fixed(2, func(c call) value { return c.pad(c.code(0), c.int(1)) }),
		"DirectSum":              directSum,
		"PlotkinSum":             plotkinSum,
		"Length":                 fixed(1, func(c call) value { return integer(c.code(0).Length()) }),
		"GeneratorMatrix":        fixed(1, generatorMatrix),
		"ParityCheckMatrix":      fixed(1, checkMatrix),
	})
}

func magmaField(c call) value {
	if c.arity(1, 2); len(c.args) == 1 {
		return c.standard(c.int(0))
	}
	prime := c.standard(c.int(0))
	if prime.Degree() > 1 {
		fail("%s(p, n) needs a prime p, not %d", c.name, c.int(0))
	}
	return c.extension(prime, c.int(1))
}

// fieldExtension extends a field by a polynomial or by a degree.
func fieldExtension(c call) value {
	c.arity(2, 2)
	ground := c.field(0)
	if modulus, ok := c.arg(1).(polynomial); ok {
		return c.adjoin(ground, modulus)
	}
	f := c.extension(ground, c.int(1))
	if ground.Degree() == 1 {
		return f
	}
	c.spend(f.Order())
	return &field{Field: f.Field, ground: ground, values: make([]value, f.Order())}
}

func magmaIntegers(c call) value {
	if len(c.args) > 0 {
		fail("the ring %s(m) is not read; codes are over fields, such as GF(p)", c.name)
	}
	return integers{}
}

func parent(c call) value {
	if p, ok := c.arg(0).(polynomial); ok {
		return p.ring
	}
	return argument[element](c, 0).field
}

func baseRing(c call) value {
	switch v := c.arg(0).(type) {
	case *linear:
		return v.field
	case ring:
		return v.field
	case space:
		return v.field
	case polynomial:
		return v.field
	}
	return c.ringOf(argument[*list](c, 0))
}

func magmaPolynomial(c call) value {
	if c.arity(1, 2); len(c.args) == 2 {
		return c.coerce(ring{field: c.field(0)}, c.arg(1))
	}
	return c.coerce(ring{field: as[*field](c.ringOf(c.arg(0)), "the ring of the coefficients")}, c.arg(0))
}

// entries lists the coefficients of a polynomial, or the entries of a vector or matrix.
func entries(c call) value {
	if is[polynomial](c.arg(0)) {
		return coefficientList(c)
	}
	if argument[*list](c, 0).shape == matrix {
		return &list{items: slices.Concat(c.matrix()...)}
	}
	return &list{items: slices.Clone(c.items(0))}
}

// rotate shifts a sequence or a vector to the right.
func rotate(c call) value {
	items, by := c.items(0), c.int(1)
	n := len(items)
	return c.generate(argument[*list](c, 0).shape, n, func(i int) value { return items[((i-by)%n+n)%n] })
}

func newSpace(f *field, rows, cols int) space {
	checkShape(rows, cols)
	return space{f, rows, cols}
}

func newMatrixSpace(f *field, rows, cols int) space {
	if rows == 0 {
		fail("a space of matrices with no rows is not read")
	}
	return newSpace(f, rows, cols)
}

// ringAndSizes splits the arguments before the last into an optional ring and integers.
func (c call) ringAndSizes() (over value, sizes []int) {
	first := 0
	if len(c.args) > 1 && !is[integer](c.arg(0)) {
		over, first = c.arg(0), 1
	} else {
		over = c.ringOf(c.last())
	}
	for i := first; i < len(c.args)-1; i++ {
		sizes = append(sizes, c.int(i))
	}
	return over, sizes
}

func magmaVector(c call) value {
	over, sizes := c.ringAndSizes()
	items := c.items(len(c.args) - 1)
	if len(sizes) > 1 || len(sizes) == 1 && sizes[0] != len(items) {
		fail("the vector has %d entries, which is not its declared length", len(items))
	}
	return c.generate(vector, len(items), func(i int) value { return c.entry(over, items[i]) })
}

func magmaMatrix(c call) value {
	over, sizes := c.ringAndSizes()
	switch len(sizes) {
	case 0:
		return c.matrixOver(over, c.last())
	case 1:
		cols, rows := sizes[0], len(c.items(len(c.args)-1))
		if checkShape(0, cols); rank(c.last()) == 1 {
			if rows%cols != 0 {
				fail("%d entries do not fill rows of %d", rows, cols)
			}
			rows /= cols
		}
		return c.shaped(over, rows, cols, c.last())
	case 2:
		return c.shaped(over, sizes[0], sizes[1], c.last())
	}
	c.arity(1, 3)
	return nil
}

func (r *Reader) matrixOver(over, v value) value {
	rows := r.rows(v, "the matrix")
	return r.newMatrix(len(rows), len(rows[0]), func(i, j int) value { return r.entry(over, rows[i][j]) })
}

// joined is [Reader.blocks] with all entries in one ring.
func (r *Reader) joined(parts []value, across int) value {
	whole := r.blocks(parts, across)
	return r.matrixOver(r.ringOf(whole), whole)
}

func blockMatrix(c call) value {
	if len(c.args) == 1 {
		rows := c.matrix()
		return c.joined(slices.Concat(rows...), len(rows[0]))
	}
	c.arity(3, 3)
	parts := c.items(2)
	if checkShape(c.int(0), c.int(1)); len(parts) != c.int(0)*c.int(1) {
		fail("a %d by %d block matrix cannot have %d blocks", c.int(0), c.int(1), len(parts))
	}
	return c.joined(parts, c.int(1))
}

// submatrix takes lists of rows and columns, or a corner and a size.
func submatrix(c call) value {
	rows := c.matrix()
	if len(c.args) == 3 {
		down, across := c.items(1), c.items(2)
		return c.newMatrix(len(down), len(across), func(i, j int) value {
			return rows[position(down[i], len(rows))][position(across[j], len(rows[0]))]
		})
	}
	c.arity(5, 5)
	top, left := c.int(1), c.int(2)
	return c.newMatrix(c.int(3), c.int(4), func(i, j int) value {
		return rows[position(integer(top+i), len(rows))][position(integer(left+j), len(rows[0]))]
	})
}

// echelonForm keeps the zero rows, as MAGMA does.
func echelonForm(c call) value {
	reduced, rows := c.rowSpace(), len(c.matrix())
	m := gf.NewMatrix(rows, reduced.Length())
	copy(m.Data, reduced.Generator().Data)
	return c.unpack(reduced.field, m)
}

func generatorMatrix(c call) value {
	if c.report(c.code(0), ""); c.code(0).Dimension() == 0 {
		return span{c.code(0)}
	}
	return c.unpack(c.code(0).field, c.code(0).Generator())
}
