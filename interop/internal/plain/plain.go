// Package plain reads and writes matrices as rows of text.
package plain

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/internal/text"
	"github.com/qacas/qacas/interop/internal/format"
)

// Read reads a line "q n k", which --q makes optional, and one row to a line.
func Read(file *text.File, o format.Options) ([]format.Entry, error) {
	lines := strings.Split(file.Text, "\n")
	var q, n, k, first int
	if _, err := fmt.Sscanf(lines[0]+"\n", "%d %d %d\n", &q, &n, &k); err == nil && q >= o.Q {
		first = 1
	} else {
		q, n = 0, 0
	}
	alphabet, err := format.Alphabet(o, q)
	if err != nil {
		return nil, file.Errorf(0, "%w", err)
	}
	var rows [][]gf.Elem
	for i := first; i < len(lines); i++ {
		row, err := alphabet.Row(lines[i])
		if err != nil {
			return nil, text.Errorf(file.Name, i+1, 0, "%w", err)
		}
		if n == 0 {
			n = len(row)
		}
		if len(row) > 0 {
			rows = append(rows, row)
		}
	}
	if first == 1 && len(rows) != k {
		return nil, file.Errorf(0, "the first line promises %d rows, and there are %d", k, len(rows))
	}
	m, err := gf.FromRows(n, rows)
	if err != nil {
		return nil, file.Errorf(0, "%w", err)
	}
	c, err := code.New(alphabet.Field(), m)
	if err != nil {
		return nil, file.Errorf(0, "%w", err)
	}
	return []format.Entry{{Code: c, Line: 1}}, nil
}

// Write writes each code as a line "q n k" and its k rows.
func Write(w io.Writer, entries []format.Entry) error {
	out := bufio.NewWriter(w)
	for _, e := range entries {
		g := e.Code.Generator()
		fmt.Fprintln(out, e.Code.Field().Order(), g.Cols, g.Rows)
		for i := range g.Rows {
			fmt.Fprintln(out, strings.Trim(fmt.Sprint(g.Row(i)), "[]"))
		}
	}
	return out.Flush()
}
