// Package gf holds elements, vectors and matrices over a finite field GF(q) with q up to [MaxOrder].
//
// The package derives no field of its own: a [Field] is built from the [Tables] that a field plugin hands
// over, and checks them first.
//
// An element of GF(p^e) is the integer whose base-p digits, least significant first, are its coefficients on
// 1, w, w^2, ..., where w is the root of the modulus. Rows, columns and positions count from 0.
package gf
