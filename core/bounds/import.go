package bounds

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode"
)

// Imported says what an import did to the table of one field.
type Imported struct {
	Q int `json:"q"`
	// Read counts the given cells, New those that the table lacked, and Improved those that moved a bound.
	Read     int `json:"read"`
	New      int `json:"new"`
	Improved int `json:"improved"`
	// Cells is the size of the table now.
	Cells int `json:"cells"`
	// Dropped lists, as (n, k), the cells whose upper bound a known code contradicts. They keep only Lower.
	Dropped [][2]int `json:"dropped_upper_bounds,omitempty"`
}

type grid map[[2]int]Cell

// Import adds cells to the tables. Each cell keeps the best bounds of all imports, so an old table never hides
// a newer code; with replace, the earlier table of each given field is dropped first. A file is replaced
// in one step, and none is touched unless all cells are valid.
func (t *Tables) Import(cells []Cell, replace bool) ([]Imported, error) {
	if t.dir == "" {
		return nil, errors.New("there is no folder for the tables: set QACAS_BOUNDS or HOME")
	}
	byField := map[int][]Cell{}
	for _, c := range cells {
		if err := c.Check(); err != nil {
			return nil, err
		}
		if _, err := time.Parse(time.DateOnly, c.Date); err != nil {
			return nil, fmt.Errorf("a date is written as 2026-01-31, not %q", c.Date)
		}
		byField[c.Q] = append(byField[c.Q], c)
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	defer func() { t.files, t.known, t.parsed = nil, nil, nil }()
	var reports []Imported
	for _, q := range slices.Sorted(maps.Keys(byField)) {
		g := grid{}
		if !replace {
			if err := t.load(q, g); err != nil {
				return reports, err
			}
		}
		report := g.merge(byField[q])
		if err := t.save(q, g); err != nil {
			return reports, err
		}
		reports = append(reports, report)
	}
	return reports, nil
}

func (t *Tables) load(q int, g grid) error {
	delete(t.files, q)
	content, err := t.file(q)
	for line := range strings.Lines(strings.TrimPrefix(content, columns+"\n")) {
		c, err := t.parse(q, strings.TrimSuffix(line, "\n"))
		if err != nil {
			return err
		}
		g[[2]int{c.N, c.K}] = c
	}
	return err
}

func (g grid) merge(cells []Cell) Imported {
	report := Imported{Q: cells[0].Q, Read: len(cells)}
	for _, c := range cells {
		key := [2]int{c.N, c.K}
		old, had := g[key]
		if had {
			c = better(old, c)
		}
		switch g[key] = c; {
		case !had:
			report.New++
		case c.Lower != old.Lower || c.Upper != old.Upper:
			report.Improved++
		}
	}
	// A wrong upper bound would make a code "optimal". Puncturing, a subcode and shortening give codes that test it.
	for _, key := range g.keys() {
		c := g[key]
		n, k := c.N, c.K
		if c.Upper != 0 && c.Upper < max(c.Lower, g[[2]int{n - 1, k}].Lower, g[[2]int{n + 1, k}].Lower-1, g[[2]int{n, k + 1}].Lower, g[[2]int{n + 1, k + 1}].Lower) {
			c.Upper, report.Dropped = 0, append(report.Dropped, key)
			g[key] = c
		}
	}
	report.Cells = len(g)
	return report
}

// better joins two cells for one length and dimension.
func better(old, c Cell) Cell {
	upper := min(cmp.Or(old.Upper, c.Upper), cmp.Or(c.Upper, old.Upper))
	if old.Lower > c.Lower || (old.Lower == c.Lower && old.Date > c.Date) {
		c = old
	}
	c.Upper = upper
	return c
}

func (g grid) keys() [][2]int {
	return slices.SortedFunc(maps.Keys(g), func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
}

func (t *Tables) save(q int, g grid) error {
	if err := os.MkdirAll(t.dir, 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(t.dir, "."+filepath.Base(t.path(q))+"*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	printable := func(r rune) rune {
		if unicode.IsControl(r) || r == ',' || r == '"' {
			return ' '
		}
		return r
	}
	out := bufio.NewWriter(file)
	fmt.Fprintln(out, columns)
	for _, key := range g.keys() {
		c := g[key]
		fmt.Fprintf(out, "%d,%d,%d,%d,%s,%s\n", c.N, c.K, c.Lower, c.Upper, c.Date, strings.Map(printable, c.Source))
	}
	if err := errors.Join(out.Flush(), file.Chmod(0o644), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), t.path(q))
}
