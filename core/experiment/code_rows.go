package experiment

import (
	"fmt"

	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/experiment/internal/strict"
	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/internal/notation"
)

func (r codeReader) spanned(n strict.Node) (*code.Code, error) {
	return r.ofMatrix(n, "matrix", code.New)
}

func (r codeReader) checked(n strict.Node) (*code.Code, error) {
	return r.ofMatrix(n, "parity_check", code.FromChecks)
}

func (r codeReader) ofMatrix(n strict.Node, key string, build func(*gf.Field, gf.Matrix) (*code.Code, error)) (*code.Code, error) {
	a, err := r.alphabet(n)
	if err != nil {
		return nil, err
	}
	m, err := readMatrix(a, n.Get(key))
	if err != nil {
		return nil, err
	}
	c, err := build(a.Field(), m)
	return c, n.Get(key).Wrap(err)
}

// readMatrix reads a list of rows, or a block of text with a row on each line.
func readMatrix(a notation.Alphabet, n strict.Node) (gf.Matrix, error) {
	rows, ok := n.Lines()
	if !ok && !n.IsList() {
		return gf.Matrix{}, n.Mismatch("a list of rows, or | and then a row on each line")
	}
	if !ok {
		rows, _ = strict.List(strict.Raw)(n) // a list of anything cannot fail
	}
	if len(rows) == 0 {
		return gf.Matrix{}, n.Errorf("a matrix needs a row; one row of zeros will do")
	}
	m := gf.Matrix{Rows: len(rows)}
	for i, node := range rows {
		row, err := readRow(a, node)
		if i == 0 {
			m.Cols = len(row)
		}
		switch {
		case err != nil:
			return gf.Matrix{}, err
		case len(row) != m.Cols:
			return gf.Matrix{}, node.Errorf("row %d has %d entries, but the first has %d", i+1, len(row), m.Cols)
		}
		m.Data = append(m.Data, row...)
	}
	// [1, 0, 1] is three rows of one entry to YAML, and one row to whoever wrote it.
	if m.Cols == 1 && m.Rows > 1 && n.IsList() && !rows[0].IsList() {
		return gf.Matrix{}, n.Errorf("a matrix is a list of rows, so a single row needs two pairs of brackets: [[1, 0, 1]]")
	}
	return m, nil
}

func readRow(a notation.Alphabet, n strict.Node) ([]gf.Elem, error) {
	if n.IsList() {
		return strict.List(strict.Parsed(a.Element))(n)
	}
	return strict.Parsed(a.Row)(n)
}

// generated reads a quasi-abelian code.
func (r codeReader) generated(n strict.Node) (*code.Code, error) {
	ring, err := r.ring(n)
	if err != nil {
		return nil, err
	}
	list := n.Get("generators")
	qa := code.QuasiAbelian{Group: ring.Group, Twist: ring.Twist}
	if qa.Generators, err = readGenerators(ring, list); err != nil {
		return nil, err
	}
	c, err := code.NewQuasiAbelian(ring.Alphabet.Field(), qa)
	return c, list.Wrap(err)
}

func (r codeReader) ring(n strict.Node) (ring notation.Ring, err error) {
	if ring.Alphabet, err = r.alphabet(n); err != nil {
		return ring, err
	}
	ring.Style = notation.Style(r.options.Notation)
	if err := n.Pick(strict.Required("group", &ring.Group, readGroup)); err != nil {
		return ring, err
	}
	err = n.Pick(
		strict.Optional("twist", &ring.Twist, readTwist(ring.Alphabet, ring.Group)),
		strict.Optional("notation", &ring.Style, strict.Parsed(notation.ParseStyle)),
	)
	return ring, err
}

const generatorShape = "generators is a list of generators, and each generator a list of elements: [[a, b]] for the one generator (a, b)"

// readGenerators reads a list of generators, each a list of elements of the ring.
func readGenerators(ring notation.Ring, n strict.Node) ([][][]gf.Elem, error) {
	nodes, err := strict.List(strict.List(strict.Raw))(n)
	if err != nil || len(nodes) == 0 || len(nodes[0]) == 0 {
		return nil, n.Errorf(generatorShape)
	}
	order, index := ring.Group.Order(), len(nodes[0])
	// [[1, 0, 1], [0, 1, 1]] over Z3 could be two generators of three constants, but hardly ever is.
	if order > 1 && ring.Style == "" && (index > 2 || index == order) && allConstants(ring.Alphabet, nodes) {
		return nil, n.Errorf("a pair of brackets seems to be missing; %s", generatorShape)
	}
	if err := code.CheckSize(order*len(nodes), order*index); err != nil {
		return nil, n.Wrap(err)
	}
	generators := make([][][]gf.Elem, len(nodes))
	for g, elements := range nodes {
		if len(elements) != index {
			return nil, n.Errorf("generator %d has %d elements, but the first has %d", g+1, len(elements), index)
		}
		for i, node := range elements {
			element, err := readRingElement(ring, node.Labelled(fmt.Sprintf("generator %d, element %d", g+1, i+1)))
			if err != nil {
				return nil, err
			}
			generators[g] = append(generators[g], element)
		}
	}
	return generators, nil
}

// allConstants reports whether every element reads as an element of the field.
func allConstants(a notation.Alphabet, generators [][]strict.Node) bool {
	for _, elements := range generators {
		for _, n := range elements {
			if _, err := strict.Parsed(a.Element)(n); err != nil {
				return false
			}
		}
	}
	return true
}

// readRingElement reads a list of coefficients, a string of digits or a polynomial.
func readRingElement(ring notation.Ring, n strict.Node) ([]gf.Elem, error) {
	if !n.IsList() {
		return strict.Parsed(ring.Element)(n)
	}
	// Each entry is read alone first, so that an error has the entry's own line and column.
	entries, err := strict.List(strict.Parsed(func(s string) (string, error) {
		_, err := ring.Alphabet.Element(s)
		return s, err
	}))(n)
	if err != nil {
		return nil, err
	}
	element, err := ring.List(entries)
	return element, n.Wrap(err)
}
