//go:build !purego

#include "textflag.h"

// Instructions that the assembler lacks, by register number.
#define UADDLP_B(n, d) WORD $(0x6e202800 | (n<<5) | d) // Vd.8H = sums of pairs of Vn.16B
#define UADALP_H(n, d) WORD $(0x6e606800 | (n<<5) | d) // Vd.4S += sums of pairs of Vn.8H
#define CMHS_S(n, m, d) WORD $(0x6ea03c00 | (m<<16) | (n<<5) | d) // Vd.4S = Vn.4S >= Vm.4S

#define HEAD R0
#define HEADPLANE R1
#define HEADWORD R2
#define TAILS R3
#define TAILPLANE R4
#define TAILWORD R5
#define PLANES R6
#define WORDS R7
#define FIRST R8

// SUMS sets V0 to V3 to the distances between HEAD and the 16 tails from FIRST. It uses R9 to R14 and V4 to V12.
#define SUMS \
	VEOR V0.B16, V0.B16, V0.B16; VEOR V1.B16, V1.B16, V1.B16; VEOR V2.B16, V2.B16, V2.B16; VEOR V3.B16, V3.B16, V3.B16 \
	MOVD HEAD, R9; ADD FIRST<<2, TAILS, R10; MOVD WORDS, R11 \
word: \
	VEOR V4.B16, V4.B16, V4.B16; VEOR V5.B16, V5.B16, V5.B16; VEOR V6.B16, V6.B16, V6.B16; VEOR V7.B16, V7.B16, V7.B16 \
	MOVD R9, R12; MOVD R10, R13; MOVD PLANES, R14 \
plane: \
	VLD1R (R12), [V12.S4]; VLD1 (R13), [V8.S4, V9.S4, V10.S4, V11.S4] \
	VEOR V12.B16, V8.B16, V8.B16; VEOR V12.B16, V9.B16, V9.B16; VEOR V12.B16, V10.B16, V10.B16; VEOR V12.B16, V11.B16, V11.B16 \
	VORR V8.B16, V4.B16, V4.B16; VORR V9.B16, V5.B16, V5.B16; VORR V10.B16, V6.B16, V6.B16; VORR V11.B16, V7.B16, V7.B16 \
	ADD HEADPLANE, R12; ADD TAILPLANE, R13; SUBS $1, R14; BNE plane \
	VCNT V4.B16, V4.B16; VCNT V5.B16, V5.B16; VCNT V6.B16, V6.B16; VCNT V7.B16, V7.B16 \
	UADDLP_B(4, 4); UADDLP_B(5, 5); UADDLP_B(6, 6); UADDLP_B(7, 7) \
	UADALP_H(4, 0); UADALP_H(5, 1); UADALP_H(6, 2); UADALP_H(7, 3) \
	ADD HEADWORD, R9; ADD TAILWORD, R10; SUBS $1, R11; BNE word

// laneBits holds 1<<i for each of 4 lanes.
DATA laneBits<>+0(SB)/8, $0x0000000200000001
DATA laneBits<>+8(SB)/8, $0x0000000800000004
GLOBL laneBits<>(SB), RODATA|NOPTR, $16

// probeNEON is probePortable.
TEXT ·probeNEON(SB), NOSPLIT, $0-120
	MOVD heads+0(FP), HEAD
	MOVD headPlane+8(FP), HEADPLANE
	MOVD headWord+16(FP), HEADWORD
	MOVD tails+24(FP), TAILS
	MOVD tailPlane+32(FP), TAILPLANE
	MOVD tailWord+40(FP), TAILWORD
	MOVD planes+48(FP), PLANES
	MOVD words+56(FP), WORDS
	MOVD keys+64(FP), R19
	MOVD starts+72(FP), R20
	MOVD count+80(FP), R21
	MOVD limit+88(FP), R9
	MOVD hits+96(FP), R22
	VDUP R9, V16.S4
	MOVD $laneBits<>(SB), R9
	VLD1 (R9), [V20.S4]
	VSHL $4, V20.S4, V21.S4
	VSHL $8, V20.S4, V22.S4
	VSHL $12, V20.S4, V23.S4
	MOVD $0, R23 // heads done
	MOVD $0, R24 // hits found

head:
	MOVWU (R19)(R23<<2), R9
	ADD   R9<<2, R20, R9
	MOVWU (R9), FIRST
	MOVWU 4(R9), R25

span:
	CMP R25, FIRST
	BGE next
	SUMS
	CMHS_S(16, 0, 0)
	CMHS_S(16, 1, 1)
	CMHS_S(16, 2, 2)
	CMHS_S(16, 3, 3)
	VAND  V20.B16, V0.B16, V0.B16
	VAND  V21.B16, V1.B16, V1.B16
	VAND  V22.B16, V2.B16, V2.B16
	VAND  V23.B16, V3.B16, V3.B16
	VORR  V1.B16, V0.B16, V0.B16
	VORR  V3.B16, V2.B16, V2.B16
	VORR  V2.B16, V0.B16, V0.B16
	VADDV V0.S4, V0
	VMOV  V0.S[0], R9
	CBZ   R9, miss
	MOVW  R23, (R22)
	MOVW  FIRST, 4(R22)
	MOVW  R9, 8(R22)
	ADD   $12, R22
	ADD   $1, R24

miss:
	ADD $16, FIRST
	B   span

next:
	ADD $4, HEAD
	ADD $1, R23
	CMP $64, R24 // hitBatch
	BGE finish
	CMP R21, R23
	BLT head

finish:
	MOVD R23, done+104(FP)
	MOVD R24, found+112(FP)
	RET

// distancesNEON is distancesPortable.
TEXT ·distancesNEON(SB), NOSPLIT, $0-80
	MOVD head+0(FP), HEAD
	MOVD headPlane+8(FP), HEADPLANE
	MOVD headWord+16(FP), HEADWORD
	MOVD tails+24(FP), TAILS
	MOVD tailPlane+32(FP), TAILPLANE
	MOVD tailWord+40(FP), TAILWORD
	MOVD planes+48(FP), PLANES
	MOVD words+56(FP), WORDS
	MOVD count+64(FP), R21
	MOVD out+72(FP), R22
	MOVD $0, FIRST

span:
	SUMS
	VST1.P [V0.S4, V1.S4, V2.S4, V3.S4], 64(R22)
	ADD    $16, FIRST
	CMP    R21, FIRST
	BLT    span
	RET
