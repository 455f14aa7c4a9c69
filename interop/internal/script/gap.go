package script

import (
	"slices"

	"github.com/qacas/qacas/core/gf"
)

func gapBuiltins() map[string]builtin {
	return byName(functions{
		"GF GaloisField":           gapField,
		"Z":                        func(c call) value { return primitive(magmaField(c).(*field)) },
		"PrimitiveRoot":            fixed(1, func(c call) value { return primitive(c.field(0)) }),
		"Int IntFFE":               fixed(1, func(c call) value { return c.coerce(integers{}, c.arg(0)) }),
		"LeftActingDomain":         fixed(1, func(c call) value { return c.code(0).field }),
		"Elements AsSSortedList":   fixed(1, func(c call) value { return c.unpackRow(c.field(0), sequence, c.sortedElements(c.field(0))) }),
		"Indeterminate X":          func(c call) value { return c.gapRing().of(0, 1) },
		"UnivariatePolynomialRing": func(c call) value { return c.gapRing() },
		"PolynomialRing":           func(c call) value { return c.gapRing() },
		"UnivariatePolynomial":     fixed(2, func(c call) value { return c.coerce(ring{field: c.field(0)}, argument[*list](c, 1)) }),
		"Value":                    fixed(2, evaluate),

		"IndeterminatesOfPolynomialRing":     fixed(1, func(c call) value { return &list{items: []value{argument[ring](c, 0).of(0, 1)}} }),
		"CoefficientsOfUnivariatePolynomial": fixed(1, coefficientList),

		"Length Size":              fixed(1, func(c call) value { return c.size(c.arg(0)) }),
		"Reversed":                 fixed(1, reversed),
		"Concatenation":            concatenation,
		"ListWithIdenticalEntries": fixed(2, func(c call) value { return c.generate(sequence, c.int(0), func(int) value { return c.arg(1) }) }),
		"ShallowCopy List":         fixed(1, func(c call) value { return &list{items: slices.Clone(c.items(0))} }),
		"Sum":                      fixed(1, func(c call) value { return c.reduce("+", c.items(0)) }),
		"Product":                  fixed(1, func(c call) value { return c.reduce("*", c.items(0)) }),
		"Add":                      fixed(2, func(c call) value { c.push(argument[*list](c, 0), c.arg(1)); return literal("") }),
		"Append":                   fixed(2, func(c call) value { c.push(argument[*list](c, 0), c.items(1)...); return literal("") }),
		"IdentityMat":              func(c call) value { return c.diagonal(c.optionalRing(1), c.int(0), c.int(0), integer(1)) },
		"NullMat":                  func(c call) value { return c.diagonal(c.optionalRing(2), c.int(0), c.int(1), integer(0)) },
		"TransposedMat":            fixed(1, func(c call) value { return c.transpose(c.arg(0)) }),
		"CirculantMatrix":          fixed(2, circulantMatrix),
		"MutableCopyMat":           fixed(1, func(c call) value { return c.transpose(c.transpose(c.arg(0))) }),
		"ImmutableMatrix":          fixed(2, func(c call) value { return c.matrixOver(c.fieldOrOrder(0), c.arg(1)) }),
		"NullspaceMat":             fixed(1, nullSpace),
		"BaseMat":                  fixed(1, func(c call) value { return span{c.rowSpace()} }),

		"GeneratorMatCode GeneratorMatCodeNC": generatorMatCode,
		"CheckMatCode CheckMatCodeMutable":    checkMatCode,
		"GeneratorPolCode":                    func(c call) value { return c.polynomialCode(false) },
		"CheckPolCode":                        func(c call) value { return c.polynomialCode(true) },
		"QuasiCyclicCode":                     guavaQuasiCyclic,
		"NullCode":                            fixed(2, func(c call) value { return c.zeroCode(c.fieldOrOrder(1), c.int(0)) }),
		"WholeSpaceCode":                      fixed(2, func(c call) value { return c.dual(c.zeroCode(c.fieldOrOrder(1), c.int(0))) }),
		"RepetitionCode":                      fixed(2, func(c call) value { return c.repetitionCode(c.fieldOrOrder(1), c.int(0)) }),
		"DualCode":                            fixed(1, func(c call) value { return c.dual(c.code(0)) }),
		"PuncturedCode":                       func(c call) value { return c.puncture(c.code(0), c.optional(1, integer(c.code(0).Length()))) },
		"ShortenedCode":                       func(c call) value { return c.shorten(c.code(0), c.optional(1, integer(1))) },
		"ExtendedCode":                        extendedCode,
		"DirectSumCode":                       directSum,
		"UUVCode":                             plotkinSum,
		"WordLength":                          fixed(1, func(c call) value { return integer(c.code(0).Length()) }),
		"GeneratorMat":                        fixed(1, func(c call) value { c.report(c.code(0), ""); return span{c.code(0)} }),
		"CheckMat":                            fixed(1, checkMatrix),
	})
}

// optional returns the argument at index i, which is the last if it is there.
func (c call) optional(i int, otherwise value) value {
	if c.arity(i, i+1); len(c.args) > i {
		return c.args[i]
	}
	return otherwise
}

// optionalRing returns the ring that an optional last argument is or lies in.
func (c call) optionalRing(i int) value {
	over := c.optional(i, integers{})
	if e, ok := over.(element); ok {
		return e.field
	}
	return over
}

func (c call) fieldOrOrder(i int) *field {
	if q, ok := c.arg(i).(integer); ok {
		return c.standard(int(q))
	}
	return c.field(i)
}

// nameAndField reads the arguments from index i on: an optional name, and a field or its order.
func (c call) nameAndField(i int) (f *field, name string) {
	if c.arity(i+1, i+2); len(c.args) == i+2 {
		name = string(argument[literal](c, i))
	}
	return c.fieldOrOrder(len(c.args) - 1), name
}

// gapField reads GF(q), GF(p, n) and GF(p, polynomial). GAP writes the elements of each as powers of Z(q),
// so the polynomial only gives the degree.
func gapField(c call) value {
	if c.arity(1, 2); len(c.args) == 1 {
		return c.standard(c.int(0))
	}
	if modulus, ok := c.arg(1).(polynomial); ok {
		return c.extension(c.fieldOrOrder(0), modulus.degree())
	}
	return c.extension(c.fieldOrOrder(0), c.int(1))
}

// gapRing returns the polynomials over a field in an indeterminate that is given by name, by number, or not.
// A new name takes the first number that has none.
func (c call) gapRing() ring {
	f, which := c.field(0), c.optional(1, integer(1))
	if l, ok := which.(*list); ok && len(l.peek()) == 1 {
		which = l.items[0]
	} else if n, ok := which.(integer); ok && c.name == "PolynomialRing" && n != 1 {
		fail("polynomials in several variables are not read")
	}
	if n, ok := which.(integer); ok {
		return ring{f, int(n) - 1}
	}
	name, names := string(as[literal](which, c.role(1))), c.indeterminates[f.Characteristic()]
	if c.spend(len(names)); !slices.Contains(names, name) {
		names = append(names, name)
		c.indeterminates[f.Characteristic()] = names
	}
	return ring{f, slices.Index(names, name)}
}

func concatenation(c call) value {
	whole := &list{}
	for _, part := range c.operands() {
		c.push(whole, c.ordered(part, "a part of a concatenation")...)
	}
	return whole
}

func extendedCode(c call) value {
	return c.extend(c.code(0), int(as[integer](c.optional(1, integer(1)), c.role(1))))
}

func generatorMatCode(c call) value {
	f, title := c.nameAndField(1)
	result := c.spanned(f, c.generators(f, 0, c.arg(0)))
	result.title = title
	return result
}

func checkMatCode(c call) value {
	f, title := c.nameAndField(1)
	var m gf.Matrix
	if f.Degree() > 1 && is[*list](c.arg(0)) {
		m = c.pack(f, c.labelsOfGUAVA(f, c.matrix()))
	} else {
		m = c.generators(f, 0, c.arg(0))
	}
	result := c.checked(f, m)
	result.title = title
	return result
}

// labelsOfGUAVA reads rows as CheckMatCode does, which unlike GeneratorMatCode takes an integer over an
// extension field for a position in GAP's sorted list of the field.
func (r *Reader) labelsOfGUAVA(f *field, rows [][]value) [][]value {
	sorted := r.sortedElements(f)
	for i, row := range rows {
		if is[integer](row[0]) {
			rows[i] = r.generate(sequence, len(row), func(j int) value {
				label := int(as[integer](row[j], "an entry of a row that starts with an integer"))
				return f.value(sorted[(label%len(sorted)+len(sorted))%len(sorted)])
			}).items
		}
	}
	return rows
}
