// Package emit writes values and codes as MAGMA and GAP source.
package emit

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/qacas/qacas/core/gf"
)

// MagmaField returns the statement that defines F, and over an extension field its generator w.
func MagmaField(f *gf.Field) string {
	if f.Degree() == 1 {
		return "F := " + f.String() + ";"
	}
	return "F<w> := " + f.String() + ";"
}

// MagmaList writes v as a sequence such as [1,0,w^2], broken into lines where it is long.
func MagmaList(f *gf.Field, v []gf.Elem) string { return list(v, f.Format) }

// MagmaMatrix writes m as Matrix(F, rows, columns, [...]), a row to a line. It relies on [MagmaField].
func MagmaMatrix(f *gf.Field, m gf.Matrix) string {
	entries := rows(m, func(row []gf.Elem) string { return items(row, f.Format) })
	if m.Rows == 0 {
		entries = "F|"
	}
	return "Matrix(F, " + strconv.Itoa(m.Rows) + ", " + strconv.Itoa(m.Cols) + ", [" + entries + "])"
}

// GAPElement writes a as 0*Z(q) or a power of Z(q).
func GAPElement(f *gf.Field, a gf.Elem) string {
	z := "Z(" + strconv.Itoa(f.Order()) + ")"
	switch {
	case a == 0:
		return "0*" + z
	case f.Log(a) == 1:
		return z
	}
	return z + "^" + strconv.Itoa(f.Log(a))
}

// GAPList writes v as a list of field elements, broken into lines where it is long.
func GAPList(f *gf.Field, v []gf.Elem) string { return gapList(f, v) + gapUnit(f) }

// GAPMatrix writes m, which has at least one row, as a list of rows of field elements.
func GAPMatrix(f *gf.Field, m gf.Matrix) string {
	return "[" + rows(m, func(row []gf.Elem) string { return gapList(f, row) }) + "]" + gapUnit(f)
}

// gapList writes integers over a prime field. They become field elements when multiplied by gapUnit.
func gapList(f *gf.Field, v []gf.Elem) string {
	if f.Degree() == 1 {
		return list(v, f.Format)
	}
	return list(v, func(a gf.Elem) string { return GAPElement(f, a) })
}

func gapUnit(f *gf.Field) string {
	if f.Degree() == 1 {
		return " * " + GAPElement(f, 1)
	}
	return ""
}

// Comment makes any text fit to stand in a one-line comment of either language. Line breaks and other control
// characters become blanks, and backslashes, which would continue the line, become slashes.
func Comment(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\\':
			return '/'
		case !unicode.IsPrint(r):
			return ' '
		}
		return r
	}, text)
}

// String writes any text as a string literal of either language. Control characters become blanks.
func String(text string) string {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}, text)
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}

// width is the length at which a list goes on in the next line.
const width = 120

func list(v []gf.Elem, format func(gf.Elem) string) string { return "[" + items(v, format) + "]" }

func items(v []gf.Elem, format func(gf.Elem) string) string {
	var b strings.Builder
	start := 0
	for i, a := range v {
		if i > 0 {
			b.WriteByte(',')
		}
		if b.Len()-start >= width {
			b.WriteString("\n    ")
			start = b.Len()
		}
		b.WriteString(format(a))
	}
	return b.String()
}

func rows(m gf.Matrix, format func([]gf.Elem) string) string {
	lines := make([]string, m.Rows)
	for i := range lines {
		lines[i] = "\n  " + format(m.Row(i))
	}
	return strings.Join(lines, ",") + "\n"
}
