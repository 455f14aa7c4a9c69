// Package packed keeps vectors over any GF(q) as bit planes, and adds them.
//
// Each base-p digit of a symbol is written in binary in planes of its own, so addition never needs the field's
// tables: it is addition modulo p, digit by digit.
package packed

import (
	"math/bits"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance/internal/kernel"
)

// Layout is the packing of vectors of one length over one field.
type Layout struct {
	kernel.Shape
	Field *gf.Field
	// DigitBits is the number of planes of one base-p digit.
	DigitBits int
}

// NewLayout returns the layout of vectors with the given number of positions. It has at least one word.
func NewLayout(f *gf.Field, positions int) Layout {
	digitBits := bits.Len(uint(f.Characteristic() - 1))
	words := max((positions+kernel.WordBits-1)/kernel.WordBits, 1)
	return Layout{kernel.Shape{Planes: digitBits * f.Degree(), Words: words}, f, digitBits}
}

// Vector returns a zero vector.
func (l Layout) Vector() []uint32 { return make([]uint32, l.Rows()) }

// Bits returns the planes of a symbol, one in each bit.
func (l Layout) Bits(a gf.Elem) uint32 {
	p := uint32(l.Field.Characteristic())
	if p == 2 || l.Planes == l.DigitBits {
		return uint32(a)
	}
	var planes uint32
	for shift, rest := 0, uint32(a); rest > 0; shift, rest = shift+l.DigitBits, rest/p {
		planes |= rest % p << shift
	}
	return planes
}

// Pack sets dst to v, followed by zeros.
func (l Layout) Pack(dst []uint32, v []gf.Elem) {
	clear(dst)
	var symbols [kernel.WordBits]uint32
	for w := 0; w*kernel.WordBits < len(v); w++ {
		some := v[w*kernel.WordBits : min((w+1)*kernel.WordBits, len(v))]
		for j, a := range some {
			symbols[j] = l.Bits(a)
		}
		for p := range l.Planes {
			var plane uint32
			for j, s := range symbols[:len(some)] {
				plane |= s >> (p & 31) & 1 << (j & 31)
			}
			dst[w*l.Planes+p] = plane
		}
	}
}

// Symbol returns the symbol of v at a position.
func (l Layout) Symbol(v []uint32, position int) gf.Elem {
	word := v[position/kernel.WordBits*l.Planes:][:l.Planes]
	symbol := 0
	for top := l.Planes; top > 0; top -= l.DigitBits {
		digit := 0
		for b, plane := range word[top-l.DigitBits : top] {
			digit |= int(plane>>(position%kernel.WordBits)&1) << b
		}
		symbol = symbol*l.Field.Characteristic() + digit
	}
	return gf.Elem(symbol)
}

// PrimeBasis returns v, w*v, w^2*v, ...: packed vectors whose span over the prime field is all multiples of v.
func (l Layout) PrimeBasis(v []gf.Elem) [][]uint32 {
	basis := make([][]uint32, l.Field.Degree())
	scaled := append([]gf.Elem(nil), v...)
	for i := range basis {
		if i > 0 {
			l.Field.Scale(scaled, l.Field.Exp(1))
		}
		basis[i] = l.Vector()
		l.Pack(basis[i], scaled)
	}
	return basis
}

// Distance returns the distance between vector i of a and vector j of b.
func Distance(a *kernel.List, i int, b *kernel.List, j int) int {
	d := 0
	for w := range a.Words {
		d += bits.OnesCount32(kernel.Differ(a, i, b, j, w))
	}
	return d
}
