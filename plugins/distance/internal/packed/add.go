package packed

import "github.com/qacas/qacas/plugins/distance/internal/kernel"

const maxDigitBits = 16

// Add sets dst to x + y. dst may be either of them.
func (l Layout) Add(dst, x, y []uint32) {
	p := l.Field.Characteristic()
	if p == 2 {
		for i := range dst {
			dst[i] = x[i] ^ y[i]
		}
		return
	}
	for i := 0; i < len(dst); i += l.DigitBits {
		addDigits(dst[i:i+l.DigitBits], x[i:], y[i:], p)
	}
}

// addDigits adds 32 pairs of digits modulo p. With b planes, x + y >= p exactly when x + y + (2^b - p)
// overflows, and then that sum is the result.
func addDigits(dst, x, y []uint32, p int) {
	var reduced [maxDigitBits]uint32
	var carry, carryReduced uint32
	for b := range dst {
		dst[b], carry = fullAdd(x[b], y[b], carry)
		reduced[b], carryReduced = fullAdd(dst[b], -uint32(-p>>b&1), carryReduced)
	}
	for b := range dst {
		dst[b] = choose(carry|carryReduced, reduced[b], dst[b])
	}
}

func fullAdd(x, y, carry uint32) (sum, carryOut uint32) { return x ^ y ^ carry, x&y | carry&(x^y) }

func choose(mask, yes, no uint32) uint32 { return no ^ (no^yes)&mask }

// AddToEach sets each vector of dst to that of src plus v. The lists have one length and do not overlap.
func (l Layout) AddToEach(dst, src *kernel.List, v []uint32) {
	p := l.Field.Characteristic()
	for w := range l.Words {
		for plane := 0; plane < l.Planes; plane += l.DigitBits {
			y := v[w*l.Planes+plane:]
			switch p {
			case 2:
				addEachMod2(dst.Row(w, plane), src.Row(w, plane), y[0])
			case 3:
				addEachMod3(dst.Row(w, plane), dst.Row(w, plane+1), src.Row(w, plane), src.Row(w, plane+1), y[0], y[1])
			case 5, 7:
				addEachOfThreeBits(dst, src, w, plane, y, p)
			default:
				l.addEachDigit(dst, src, w, plane, y)
			}
		}
	}
}

func addEachMod2(z, x []uint32, y uint32) {
	x = x[:len(z)]
	for i := range z {
		z[i] = x[i] ^ y
	}
}

// addEachMod3 uses that plane 0 marks the ones and plane 1 the twos.
func addEachMod3(z0, z1, x0, x1 []uint32, y0, y1 uint32) {
	z1, x0, x1 = z1[:len(z0)], x0[:len(z0)], x1[:len(z0)]
	for i := range z0 {
		a, b := x0[i], x1[i]
		unequal := (a | y1) ^ (b | y0)
		z0[i], z1[i] = (b|y1)^unequal, (a|y0)^unequal
	}
}

// addEachOfThreeBits is addDigits unrolled, with y + (8 - p) worked out once.
func addEachOfThreeBits(dst, src *kernel.List, w, plane int, y []uint32, p int) {
	y0, y1, y2 := y[0], y[1], y[2]
	u0, carry := fullAdd(y0, ^uint32(0), 0)
	u1, carry := fullAdd(y1, -uint32((8-p)>>1&1), carry)
	u2 := y2 ^ carry
	z0 := dst.Row(w, plane)
	z1, z2 := dst.Row(w, plane+1)[:len(z0)], dst.Row(w, plane+2)[:len(z0)]
	x0, x1, x2 := src.Row(w, plane)[:len(z0)], src.Row(w, plane+1)[:len(z0)], src.Row(w, plane+2)[:len(z0)]
	for i := range z0 {
		a, b, c := x0[i], x1[i], x2[i]
		r1, over := fullAdd(b, u1, a&u0)
		r2, over := fullAdd(c, u2, over)
		s1, carry := fullAdd(b, y1, a&y0)
		z0[i], z1[i], z2[i] = a^y0^over, choose(over, r1, s1), choose(over, r2, c^y2^carry)
	}
}

func (l Layout) addEachDigit(dst, src *kernel.List, w, plane int, y []uint32) {
	var to, from [maxDigitBits][]uint32
	for b := range l.DigitBits {
		to[b], from[b] = dst.Row(w, plane+b), src.Row(w, plane+b)
	}
	var buffer [maxDigitBits]uint32
	x, p := buffer[:l.DigitBits], l.Field.Characteristic()
	for i := range dst.Len {
		for b := range x {
			x[b] = from[b][i]
		}
		addDigits(x, x, y, p)
		for b := range x {
			to[b][i] = x[b]
		}
	}
}

// Span sets dst to all combinations of the basis over the prime field. The span of the first j vectors is a
// prefix of it.
func (l Layout) Span(dst *kernel.List, basis [][]uint32) {
	p, size := l.Field.Characteristic(), 1
	for range basis {
		size *= p
	}
	dst.Resize(l.Shape, size)
	dst.Set(0, l.Vector())
	size = 1
	for _, v := range basis {
		for c := 1; c < p; c++ {
			from, to := dst.Slice((c-1)*size, c*size), dst.Slice(c*size, (c+1)*size)
			l.AddToEach(&to, &from, v)
		}
		size *= p
	}
}
