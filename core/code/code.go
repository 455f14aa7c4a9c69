// Package code holds linear codes: how each was built, the symmetry known from that, and derived codes.
//
// Positions count from 0 in this API and from 1 in its error messages, which are written for users.
package code

import (
	"errors"
	"fmt"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

const (
	// MaxLength is the length of the longest code.
	MaxLength = 1 << 20
	// MaxEntries is the most entries that a matrix of a code may have, dependent rows included.
	MaxEntries = 1 << 26
)

// Code is a linear code. It is immutable, and callers must not change what its methods return.
type Code struct {
	field    *gf.Field
	echelon  gf.Echelon
	symmetry []gf.Monomial
	origin   Origin
}

// Origin is the recipe of a code, from which another system can build it again: a [Rows], a [Checks], a
// [QuasiAbelian], a [Derived], a [Lengthened] or an [AddedColumns]. Later releases may add kinds.
type Origin interface{ origin() }

// Rows is the origin of the row space of a matrix, whose rows may be dependent.
type Rows struct{ Matrix gf.Matrix }

// Checks is the origin of the code with a given parity-check matrix.
type Checks struct{ Matrix gf.Matrix }

func (Rows) origin()   {}
func (Checks) origin() {}

// New returns the row space of m.
func New(f *gf.Field, m gf.Matrix) (*Code, error) {
	if err := checkMatrix(f, m); err != nil {
		return nil, err
	}
	return &Code{field: f, echelon: f.Reduce(m), origin: Rows{m.Clone()}}, nil
}

// FromChecks returns the code whose words are orthogonal to every row of m.
func FromChecks(f *gf.Field, m gf.Matrix) (*Code, error) {
	if err := checkMatrix(f, m); err != nil {
		return nil, err
	}
	echelon, err := complement(f, f.Reduce(m))
	if err != nil {
		return nil, err
	}
	return &Code{field: f, echelon: echelon, origin: Checks{m.Clone()}}, nil
}

// complement returns the reduced echelon form of the dual space.
func complement(f *gf.Field, e gf.Echelon) (gf.Echelon, error) {
	if err := CheckSize(e.Basis.Cols-e.Basis.Rows, e.Basis.Cols); err != nil {
		return gf.Echelon{}, err
	}
	// The complement of the last information set of a code is the first of its dual, so a basis that is
	// systematic from the right gives the dual's reduced form with no elimination on the larger matrix.
	backward := make([]int, e.Basis.Cols)
	for j := range backward {
		backward[j] = len(backward) - 1 - j
	}
	return f.Dual(f.ReduceInOrder(e.Basis, backward)), nil
}

func checkMatrix(f *gf.Field, m gf.Matrix) error {
	if err := CheckSize(m.Rows, m.Cols); err != nil {
		return err
	}
	return f.Check(m)
}

// CheckSize reports whether a matrix of this shape is within the limits. Call it before allocating one.
func CheckSize(rows, length int) error {
	switch {
	case length < 1:
		return errors.New("a code needs at least one position")
	case length > MaxLength:
		return fmt.Errorf("the length %d is above the limit of %d", length, MaxLength)
	case rows > MaxEntries/length:
		return fmt.Errorf("a matrix of %d rows and %d columns is above the limit of %d entries", rows, length, MaxEntries)
	}
	return nil
}

// Field returns the alphabet.
func (c *Code) Field() *gf.Field { return c.field }

// Length returns n.
func (c *Code) Length() int { return c.echelon.Basis.Cols }

// Dimension returns k.
func (c *Code) Dimension() int { return c.echelon.Basis.Rows }

// Generator returns the generator matrix in reduced row echelon form.
func (c *Code) Generator() gf.Matrix { return c.echelon.Basis }

// Pivots returns the pivot columns of [Code.Generator].
func (c *Code) Pivots() []int { return c.echelon.Pivots }

// Symmetry returns generators of the group of automorphisms that is known from the construction.
func (c *Code) Symmetry() []gf.Monomial { return c.symmetry }

// Origin returns how c was built.
func (c *Code) Origin() Origin { return c.origin }

// Contains reports whether word is a codeword.
func (c *Code) Contains(word []gf.Elem) bool { return c.field.Contains(c.echelon, word) }

// Equal reports whether c and other have the same words.
func (c *Code) Equal(other *Code) bool {
	return c.field.Order() == other.field.Order() && c.Length() == other.Length() &&
		slices.Equal(c.echelon.Basis.Data, other.echelon.Basis.Data)
}

// String returns a name such as "[36,14] over GF(5)".
func (c *Code) String() string {
	return fmt.Sprintf("[%d,%d] over %v", c.Length(), c.Dimension(), c.field)
}
