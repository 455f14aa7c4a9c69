package packed

import "github.com/qacas/qacas/plugins/distance/internal/kernel"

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
	var reduced [kernel.MaxDigitBits]uint32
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
func (l Layout) AddToEach(k *kernel.Kernel, dst, src *kernel.List, v []uint32) {
	p := l.Field.Characteristic()
	var buffer [kernel.MaxDigitBits]uint32
	reduced := buffer[:l.DigitBits]
	for w := range l.Words {
		for plane := 0; plane < l.Planes; plane += l.DigitBits {
			y := v[w*l.Planes+plane:][:l.DigitBits]
			var carry uint32
			for b := range y {
				reduced[b], carry = fullAdd(y[b], -uint32(-p>>b&1), carry)
			}
			k.AddDigits(dst, src, w, plane, y, reduced)
		}
	}
}

// Span sets dst to all combinations of the basis over the prime field. The span of the first j vectors is a
// prefix of it.
func (l Layout) Span(k *kernel.Kernel, dst *kernel.List, basis [][]uint32) {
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
			l.AddToEach(k, &to, &from, v)
		}
		size *= p
	}
}
