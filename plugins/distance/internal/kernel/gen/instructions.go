package main

import (
	"slices"

	b "github.com/mmcloughlin/avo/build"
	op "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// instructions is what differs between instruction sets. Lanes are 32 bits wide.
type instructions interface {
	name() string
	bytes() int
	vector() reg.VecVirtual
	// prepare loads the constants of count and widen.
	prepare()
	move(from, to op.Op)
	broadcast(from op.Mem) reg.VecVirtual
	// xor sets to = x ^ y, and orXor sets to |= x ^ y.
	xor(x op.Op, y, to reg.VecVirtual)
	orXor(x op.Op, y, to reg.VecVirtual)
	// majority sets to each bit that is set in two of x, y and to.
	majority(x, y, to reg.VecVirtual)
	// choose keeps the bits of to where mask is 0, and takes those of x elsewhere. It may overwrite x.
	choose(mask, x, to reg.VecVirtual)
	// count and then widen replace each lane by its number of ones. A few counts may be added in between.
	count(x reg.VecVirtual)
	widen(x reg.VecVirtual)
	// lookUp replaces each lane by the entry of a table of 16 that its lowest four bits select.
	lookUp(table op.Mem, x reg.VecVirtual)
	// jumpIfNear jumps when some sum is at most the limit. There, its result gives a bit for each such lane.
	jumpIfNear(sums []reg.VecVirtual, limit reg.VecVirtual, label string) func() reg.GPVirtual
}

// vectors returns the registers for 32 lanes.
func vectors(set instructions) []reg.VecVirtual {
	registers := make([]reg.VecVirtual, 4*lanes/set.bytes())
	for v := range registers {
		registers[v] = set.vector()
	}
	return registers
}

func zeroVectors(set instructions) []reg.VecVirtual {
	registers := vectors(set)
	for _, r := range registers {
		set.xor(r, r, r)
	}
	return registers
}

type avx512 struct{}

func (*avx512) name() string                        { return "AVX512" }
func (*avx512) bytes() int                          { return 64 }
func (*avx512) vector() reg.VecVirtual              { return b.ZMM() }
func (*avx512) prepare()                            {}
func (*avx512) move(from, to op.Op)                 { b.VMOVDQU32(from, to) }
func (*avx512) xor(x op.Op, y, to reg.VecVirtual)   { b.VPXORD(x, y, to) }
func (*avx512) orXor(x op.Op, y, to reg.VecVirtual) { b.VPTERNLOGD(op.U8(0xf6), x, y, to) }
func (*avx512) count(x reg.VecVirtual)              { b.VPOPCNTD(x, x) }
func (*avx512) widen(reg.VecVirtual)                {}
func (*avx512) lookUp(t op.Mem, x reg.VecVirtual)   { b.VPERMD(t, x, x) }

func (*avx512) majority(x, y, to reg.VecVirtual)  { b.VPTERNLOGD(op.U8(0xe8), x, y, to) }
func (*avx512) choose(mask, x, to reg.VecVirtual) { b.VPTERNLOGD(op.U8(0xb8), x, mask, to) }

func (*avx512) broadcast(from op.Mem) reg.VecVirtual {
	x := b.ZMM()
	b.VPBROADCASTD(from, x)
	return x
}

func (*avx512) jumpIfNear(sums []reg.VecVirtual, limit reg.VecVirtual, label string) func() reg.GPVirtual {
	const atMost = op.U8(2)
	low, high := b.K(), b.K()
	b.VPCMPUD(atMost, limit, sums[0], low)
	b.VPCMPUD(atMost, limit, sums[1], high)
	b.KORTESTW(low, high)
	b.JNZ(op.LabelRef(label))
	return func() reg.GPVirtual {
		mask := b.GP32()
		b.KUNPCKWD(low, high, low)
		b.KMOVD(low, mask)
		return mask
	}
}

// avx2 counts ones by looking up each nibble in a table, which leaves a count in each byte.
type avx2 struct {
	constants            op.Mem
	table, nibbles, ones reg.VecVirtual
}

func newAVX2() *avx2 {
	set := &avx2{constants: b.GLOBL("counting", b.RODATA|b.NOPTR)}
	const low, high, nibbles, byteOnes, wordOnes = 0x0302020102010100, 0x0403030203020201, 0x0f0f0f0f0f0f0f0f, 0x0101010101010101, 0x0001000100010001
	for i, pair := range [][2]uint64{{low, high}, {nibbles, nibbles}, {byteOnes, byteOnes}, {wordOnes, wordOnes}} {
		for j := range 4 {
			b.DATA(32*i+8*j, op.U64(pair[j%2]))
		}
	}
	return set
}

func (*avx2) name() string                      { return "AVX2" }
func (*avx2) bytes() int                        { return 32 }
func (*avx2) vector() reg.VecVirtual            { return b.YMM() }
func (*avx2) move(from, to op.Op)               { b.VMOVDQU(from, to) }
func (*avx2) xor(x op.Op, y, to reg.VecVirtual) { b.VPXOR(x, y, to) }

func (set *avx2) prepare() {
	set.table, set.nibbles, set.ones = b.YMM(), b.YMM(), b.YMM()
	b.VMOVDQU(set.constants, set.table)
	b.VMOVDQU(set.constants.Offset(32), set.nibbles)
	b.VMOVDQU(set.constants.Offset(64), set.ones)
}

func (*avx2) broadcast(from op.Mem) reg.VecVirtual {
	x := b.YMM()
	b.VPBROADCASTD(from, x)
	return x
}

func (*avx2) orXor(x op.Op, y, to reg.VecVirtual) {
	t := b.YMM()
	b.VPXOR(x, y, t)
	b.VPOR(t, to, to)
}

func (*avx2) majority(x, y, to reg.VecVirtual) {
	t := b.YMM()
	b.VPOR(x, y, t)
	b.VPAND(t, to, to)
	b.VPAND(x, y, t)
	b.VPOR(t, to, to)
}

func (*avx2) choose(mask, x, to reg.VecVirtual) {
	b.VPXOR(to, x, x)
	b.VPAND(mask, x, x)
	b.VPXOR(x, to, to)
}

func (set *avx2) count(x reg.VecVirtual) {
	high := b.YMM()
	b.VPSRLD(op.U8(4), x, high)
	for _, half := range []reg.VecVirtual{x, high} {
		b.VPAND(set.nibbles, half, half)
		b.VPSHUFB(half, set.table, half)
	}
	b.VPADDB(high, x, x)
}

func (set *avx2) widen(x reg.VecVirtual) {
	b.VPMADDUBSW(set.ones, x, x)
	b.VPMADDWD(set.constants.Offset(96), x, x)
}

func (*avx2) lookUp(table op.Mem, x reg.VecVirtual) {
	low, high := b.YMM(), b.YMM()
	b.VPERMD(table, x, low)
	b.VPERMD(table.Offset(32), x, high)
	b.VPSLLD(op.U8(28), x, x)
	b.VBLENDVPS(x, high, low, x)
}

func (*avx2) jumpIfNear(sums []reg.VecVirtual, limit reg.VecVirtual, label string) func() reg.GPVirtual {
	least, far := b.YMM(), b.GP32()
	b.VPMINUD(sums[0], sums[1], least)
	b.VPMINUD(sums[2], least, least)
	b.VPMINUD(sums[3], least, least)
	b.VPCMPGTD(limit, least, least)
	b.VMOVMSKPS(least, far)
	b.CMPL(far, op.U32(0xff))
	b.JNE(op.LabelRef(label))
	return func() reg.GPVirtual {
		mask := b.GP32()
		b.XORL(mask, mask)
		for _, sum := range slices.Backward(sums) {
			b.VPCMPGTD(limit, sum, least)
			b.VMOVMSKPS(least, far)
			b.SHLL(op.U8(8), mask)
			b.ORL(far, mask)
		}
		b.NOTL(mask)
		return mask
	}
}
