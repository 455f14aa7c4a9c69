package script

import (
	"math/big"
	"slices"
)

// binary applies a binary operator to known values.
func (r *Reader) binary(operator string, x, y value) value {
	switch operator {
	case "+", "-", "*", "/", "div", "mod":
		return r.arithmetic(operator, x, y)
	case "^":
		return r.power(x, as[integer](y, "an exponent"))
	case "!":
		return r.coerce(x, y)
	case ".":
		return r.generator(x, int(as[integer](y, "the number of a generator")))
	case "cat":
		return r.concatenate(x, r.ordered(y, "an operand of cat")...)
	case "meet":
		return r.dual(r.sumOfCodes(r.dual(as[*linear](x, "an operand of meet")), r.dual(as[*linear](y, "an operand of meet"))))
	}
	fail("the operator %s is not read", operator)
	return nil
}

func (r *Reader) arithmetic(operator string, x, y value) value {
	r.spend(1)
	switch {
	case is[integer](x) && is[integer](y):
		return integerOperation(operator, x.(integer), y.(integer))
	case is[*list](x) || is[*list](y):
		return r.listOperation(operator, x, y)
	case is[polynomial](x) || is[polynomial](y):
		return r.polynomialOperation(operator, x, y)
	case is[*linear](x) && is[*linear](y) && operator == "+" && r.magma():
		return r.sumOfCodes(x.(*linear), y.(*linear))
	case is[element](x) || is[element](y):
		f := r.join(r.fieldOf(x), r.fieldOf(y))
		switch a, b := r.scalar(f, x), r.scalar(f, y); operator {
		case "+":
			return f.value(f.Add(a, b))
		case "-":
			return f.value(f.Sub(a, b))
		case "*":
			return f.value(f.Mul(a, b))
		case "/":
			if b == 0 {
				fail("division by zero")
			}
			return f.value(f.Mul(a, f.Inv(b)))
		}
	}
	fail("%s %s %s is not read", x.sort(), operator, y.sort())
	return nil
}

func integerOperation(operator string, x, y integer) integer {
	a, b := big.NewInt(int64(x)), big.NewInt(int64(y))
	switch {
	case operator == "+":
		a.Add(a, b)
	case operator == "-":
		a.Sub(a, b)
	case operator == "*":
		a.Mul(a, b)
	case y == 0:
		fail("division by zero")
	case operator == "/" && x%y != 0:
		fail("the fraction %d/%d is not read; divide elements of the field instead", x, y)
	case operator != "/" && y < 0:
		fail("%s by a negative number is not read", operator)
	case operator == "mod":
		a.Mod(a, b)
	default:
		a.Div(a, b)
	}
	if a.BitLen() > integerBits {
		fail("%d %s %d is above the limit of 2^%d on integers", x, operator, y, integerBits)
	}
	return integer(a.Int64())
}

// integerBits bounds the size of integers, so that the difference of two never overflows.
const integerBits = 62

func integerPower(x, n integer) integer {
	switch {
	case x == 1 || x == -1 && n%2 == 0 || n == 0:
		return 1
	case x == -1 || x == 0 && n > 0:
		return x
	case n < 0:
		fail("the fraction %d^%d is not read; invert an element of the field instead", x, n)
	case n > integerBits:
		fail("%d^%d is above the limit of 2^%d on integers", x, n, integerBits)
	}
	power := x
	for range n - 1 {
		power = integerOperation("*", power, x)
	}
	return power
}

func (r *Reader) power(x value, n integer) value {
	checkExponent(n)
	switch x := x.(type) {
	case integer:
		return integerPower(x, n)
	case element:
		if x.a == 0 && n < 0 {
			fail("division by zero")
		}
		return x.field.value(x.field.Pow(x.a, int(n)))
	case polynomial:
		return r.polynomialPower(x, int(n))
	case *list:
		return r.matrixPower(x, int(n))
	}
	fail("a power of %s is not read", x.sort())
	return nil
}

// listOperation is the arithmetic of vectors and matrices.
func (r *Reader) listOperation(operator string, x, y value) value {
	a, _ := x.(*list)
	b, _ := y.(*list)
	scales := operator == "*" || !r.magma() && (operator == "+" || operator == "-")
	switch {
	case a != nil && a.shape == set || b != nil && b.shape == set:
	case b == nil && (scales || operator == "/" || operator == "mod" && !r.magma()):
		return r.each(a, func(_ int, item value) value { return r.arithmetic(operator, item, y) })
	case a == nil && scales:
		return r.each(b, func(_ int, item value) value { return r.arithmetic(operator, x, item) })
	case a == nil || b == nil:
	case operator == "*":
		return r.product(a, b)
	case (operator == "+" || operator == "-") && rank(a) == rank(b):
		if len(a.items) != len(b.peek()) {
			fail("the operands of %s have the lengths %d and %d", operator, len(a.items), len(b.items))
		}
		return r.each(a, func(i int, item value) value { return r.arithmetic(operator, item, b.items[i]) })
	}
	fail("%s %s %s is not read", x.sort(), operator, y.sort())
	return nil
}

// generator returns MAGMA's x.i.
func (r *Reader) generator(x value, i int) value {
	switch x := x.(type) {
	case *field:
		if x.generator == nil {
			fail("MAGMA's choice of a generator of this field cannot be foreseen; give ext<> a polynomial")
		}
		if i == 1 && r.magma() {
			return x.generator
		}
	case ring:
		if i == 1 {
			return x.of(0, 1)
		}
	}
	fail("generator %d of %s is not read", i, x.sort())
	return nil
}

// concatenate returns a sequence with more items. A run of appends takes linear time in all.
func (r *Reader) concatenate(x value, more ...value) *list {
	l := as[*list](x, "the start of a concatenation")
	if l.shape != sequence && l.shape != tuple {
		fail("%s cannot be concatenated", l.sort())
	}
	items := l.peek()
	if l.grown {
		r.spend(len(items))
		items = slices.Clip(items)
	}
	r.spend(2*len(more) + listSteps)
	l.grown = true
	return &list{shape: l.shape, items: append(items, more...)}
}

// reduce returns MAGMA's &op items.
func (r *Reader) reduce(operator string, items []value) value {
	if len(items) == 0 {
		fail("&%s of an empty sequence is not read", operator)
	}
	result := items[0]
	for _, item := range items[1:] {
		result = r.binary(operator, result, item)
	}
	return result
}

func (r *Reader) unary(operator string, x value) value {
	switch operator {
	case "+":
		return x
	case "-":
		return r.arithmetic("*", integer(-1), x)
	case "#":
		return r.size(x)
	case "&+", "&*", "&meet":
		return r.reduce(operator[1:], r.members(x, "the operand of "+operator))
	case "&cat":
		return r.reduce("cat", r.ordered(x, "the operand of &cat"))
	}
	fail("the operator %s is not read", operator)
	return nil
}

func (r *Reader) size(x value) value {
	switch x := x.(type) {
	case *field:
		return integer(x.Order())
	case *linear:
		return integerPower(integer(x.field.Order()), integer(x.Dimension()))
	}
	return integer(len(as[*list](x, "what is counted").peek()))
}
