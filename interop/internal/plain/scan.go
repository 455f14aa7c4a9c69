package plain

import (
	"regexp"
	"strings"
	"sync"

	"github.com/qacas/qacas/internal/text"
)

type kind uint8

const (
	prose   kind = iota // a title, a line of column names, or what stands before a bracket
	comment             // the text after #, % or //
	entries             // a row, a part of one, or several
	end                 // the bracket that closes a list of rows
)

// piece is a stretch of one line.
type piece struct {
	from, to  int32
	kind      kind
	bracketed bool
	nested    bool // its brackets stand inside others
	closes    bool // its brackets close right after it
}

// scanner cuts a file into pieces.
type scanner struct {
	file   *text.File
	pieces []piece
	open   []bracket
}

type bracket struct {
	at       int
	hasChild bool
}

func scan(file *text.File) ([]piece, error) {
	s := scanner{file: file}
	at := 0
	for line := range strings.Lines(file.Text) {
		body, remark := cutComment(line)
		if err := s.line(at, body, file.Text[at+len(line):]); err != nil {
			return nil, err
		}
		if remark != "" {
			s.add(comment, at+len(line)-len(remark), at+len(line))
		}
		at += len(line)
	}
	if len(s.open) > 0 {
		return nil, file.Errorf(s.open[len(s.open)-1].at, "this bracket is never closed; is the file cut off?")
	}
	return s.pieces, nil
}

func (s *scanner) add(k kind, from, to int) {
	s.pieces = append(s.pieces, piece{from: int32(from), to: int32(to), kind: k})
}

var (
	// opening matches what stands before a matrix on its line: "G =", "sage: G = matrix(GF(5), ", "np.array(".
	opening = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\s*(?:sage:|>>>)?\s*(?:[A-Za-z][\w']*\s*=\s*)?(?:(?:[A-Za-z][\w.]+\((?:[^\[\]]*,)?\s*)+)?`)
	})
	closing = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\]\s*(,\s*(?:dtype|order)\s*=[\w.'"^ ]+\)[\s);]*|\)*\s*\.\s*)$`)
	})
	parameters = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[^\[]*\[ *\d+ *, *\d+ *(?:, *\d+ *)?\][^\[]*$`) })
)

func (s *scanner) line(at int, body, rest string) error {
	if isRule(body) {
		return nil
	}
	if len(s.open) == 0 {
		head, isProse := s.head(body, rest)
		if isProse {
			s.add(prose, at, at+len(body))
			return nil
		}
		if strings.ContainsAny(body[:head], "=(") {
			s.add(prose, at, at+head)
		}
		at, body = at+head, body[head:]
	}
	if last := strings.LastIndexByte(body, ']'); last >= 0 && strings.ContainsAny(body[last:], "=.") {
		if match := closing().FindStringSubmatchIndex(body[last:]); match != nil {
			body = body[:last+match[2]]
		}
	}
	return s.brackets(at, body)
}

// head returns the length of the name, call or row label that starts a line of entries.
func (s *scanner) head(body, rest string) (length int, isProse bool) {
	if s.isParameters(body, rest) {
		return 0, true
	}
	if isRow(body) {
		return 0, false
	}
	if length = len(opening().FindString(body[:min(len(body), 200)])); strings.ContainsAny(body[:length], "=(") {
		name, _, _ := strings.Cut(body[:length], "=")
		bracketed := length < len(body) && strings.IndexByte("[({", body[length]) >= 0
		all, like := census(body[length:])
		// "n = 7" is a remark, and "G = 1 0 1" a row.
		if (bracketed && (all == 0 || 2*like >= all)) || (all > 1 && like == all && name != "q") {
			return length, false
		}
	}
	length = labelLength(body)
	return length, length == 0
}

// isParameters reports whether a line such as "[7,4,3] code" is a title, and not a row of length 2 or 3.
func (s *scanner) isParameters(body, rest string) bool {
	const most = 200
	if len(body) > most || !strings.Contains(body, "[") || !parameters().MatchString(body) {
		return false
	}
	if last := len(s.pieces) - 1; last >= 0 && s.pieces[last].kind == entries && s.pieces[last].bracketed {
		return false
	}
	next, _, _ := strings.Cut(strings.TrimLeft(rest[:min(len(rest), most)], " \t\n"), "\n")
	all, like := census(next)
	return next != "" && (all != like || !parameters().MatchString(next))
}

// brackets adds the entries between the brackets of a line. A bracket that opens inside an entry, as in Z(4) or
// w^{10}, belongs to the entry.
func (s *scanner) brackets(at int, body string) error {
	from, inner := 0, 0
	for i := range len(body) {
		switch c := body[i]; {
		case (c == '(' || c == '{') && i > 0 && (body[i-1] == '^' || body[i-1] >= 'A' && body[i-1] != '[' && body[i-1] != ']' && body[i-1] < '{'):
			inner++
		case (c == ')' || c == '}') && inner > 0:
			inner--
		case c == '[' || c == '(' || c == '{':
			s.addEntries(at+from, at+i)
			if len(s.open) == text.MaxDepth {
				return s.file.Errorf(at+i, "brackets are nested deeper than the limit of %d", text.MaxDepth)
			}
			if len(s.open) > 0 {
				s.open[len(s.open)-1].hasChild = true
			}
			s.open, from = append(s.open, bracket{at: at + i}), i+1
		case c == ']' || c == ')' || c == '}':
			s.addEntries(at+from, at+i)
			if err := s.close(at + i); err != nil {
				return err
			}
			from = i + 1
		}
	}
	s.addEntries(at+from, at+len(body))
	return nil
}

func (s *scanner) close(at int) error {
	if len(s.open) == 0 {
		if s.file.Text[at] == ')' { // it ends a call
			return nil
		}
		return s.file.Errorf(at, "this bracket closes nothing")
	}
	if len(s.open) == 1 && strings.HasPrefix(s.file.Text[at+1:], "'") {
		return s.file.Errorf(at+1, "a transposed matrix is not read; write its rows")
	}
	closed := s.open[len(s.open)-1]
	s.open = s.open[:len(s.open)-1]
	for i := len(s.pieces) - 1; i >= 0 && !closed.hasChild && int(s.pieces[i].from) > closed.at; i-- {
		if s.pieces[i].kind == entries {
			s.pieces[i].closes = true
			break
		}
	}
	if closed.hasChild {
		s.add(end, at, at)
	}
	return nil
}

func (s *scanner) addEntries(from, to int) {
	if !isRule(s.file.Text[from:to]) {
		s.pieces = append(s.pieces, piece{from: int32(from), to: int32(to), kind: entries, bracketed: len(s.open) > 0, nested: len(s.open) > 1})
	}
}
