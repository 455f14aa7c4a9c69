package tables

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/qacas/qacas/core/bounds"
	"github.com/qacas/qacas/internal/notation"
	"github.com/qacas/qacas/internal/text"
)

var fieldInName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(?:^|[^a-z])(?:gf|q)[_(-]?(\d{1,5})\b|(?:^|[^a-z])(?:gf|q)(\d{1,5})_`)
})

// sheet knows the columns of a CSV file by their names.
type sheet map[string]int

// findSheet returns the first line that names the columns n, k and lower or d, with its offset and delimiter.
func findSheet(content string) (s sheet, at int, delimiter rune) {
	for line := range strings.Lines(content) {
		if cut := strings.IndexAny(line, ",;\t|"); cut >= 0 && strings.ContainsAny(line, "kK") {
			s = sheet{}
			for i, name := range strings.Split(strings.ToLower(line), line[cut:cut+1]) {
				name = strings.Trim(name, "\" \t\n")
				s[strings.TrimSuffix(strings.TrimSuffix(name, "_bound"), " bound")] = i
			}
			if !s.has("lower") && s.has("d") {
				s["lower"] = s["d"]
			}
			if s.has("n") && s.has("k") && s.has("lower") {
				return s, at, rune(line[cut])
			}
		}
		at += len(line)
	}
	return nil, 0, 0
}

func (s sheet) has(name string) bool {
	_, ok := s[name]
	return ok
}

func (s sheet) cell(record []string, name string) string {
	if i, ok := s[name]; ok && i < len(record) {
		return strings.TrimSpace(record[i])
	}
	return ""
}

func readCSV(file *text.File, q int) ([]bounds.Cell, error) {
	s, at, delimiter := findSheet(file.Text)
	if s == nil {
		return nil, text.Errorf(file.Name, 0, 0, "this is neither a CSV file with the columns n, k, lower and upper, nor a page of codetables.de, nor a table of GUAVA")
	}
	if match := fieldInName().FindStringSubmatch(filepath.Base(file.Name)); match != nil && q == 0 {
		q, _ = strconv.Atoi(match[1] + match[2])
	}
	if q == 0 && !s.has("q") {
		return nil, file.Errorf(at, "no field is named: give --q, add a column q, or name the file like gf5.csv")
	}
	records := csv.NewReader(strings.NewReader(file.Text[at:]))
	records.Comma, records.Comment, records.FieldsPerRecord, records.ReuseRecord = delimiter, '#', -1, true
	records.TrimLeadingSpace = delimiter != '\t'
	var cells []bounds.Cell
	for above := file.Line(at) - 1; ; {
		record, err := records.Read()
		if errors.Is(err, io.EOF) {
			return cells, nil
		}
		if parse, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, text.Errorf(file.Name, above+parse.Line, parse.Column, "%w", parse.Err)
		} else if err != nil {
			return nil, err
		}
		if strings.EqualFold(s.cell(record, "k"), "k") || !slices.ContainsFunc(record, func(cell string) bool { return strings.TrimSpace(cell) != "" }) {
			continue
		}
		c, err := s.read(record, q)
		if err != nil {
			line, _ := records.FieldPos(0)
			return nil, text.Errorf(file.Name, above+line, 0, "%w", err)
		}
		cells = append(cells, c)
	}
}

func (s sheet) read(record []string, q int) (bounds.Cell, error) {
	c := bounds.Cell{Q: q, Date: s.cell(record, "date"), Source: s.cell(record, "source")}
	for _, column := range [...]struct {
		name   string
		target *int
	}{{"q", &c.Q}, {"n", &c.N}, {"k", &c.K}, {"lower", &c.Lower}, {"upper", &c.Upper}} {
		cell := s.cell(record, column.name)
		if !s.has(column.name) || (column.name == "upper" && cell == "" && s["upper"] < len(record)) {
			continue
		}
		var ok bool
		if *column.target, ok = notation.Integer(cell); !ok {
			return c, fmt.Errorf("%s is a whole number, not %s", column.name, text.Quote(cell))
		}
	}
	if _, err := time.Parse(time.DateOnly, c.Date); err != nil && c.Date != "" {
		return c, fmt.Errorf("a date is written as 2026-01-31, not %s", text.Quote(c.Date))
	}
	return c, c.Check()
}
