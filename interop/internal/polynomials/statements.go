package polynomials

import (
	"regexp"
	"strings"
	"sync"

	"github.com/qacas/qacas/internal/text"
)

// Span is a stretch of text, and the offset in the file to which its errors point.
type Span struct {
	At   int
	Text string
}

func (s Span) trim() Span {
	trimmed := strings.TrimLeft(s.Text, " \t\n")
	return Span{s.At + len(s.Text) - len(trimmed), strings.TrimRight(trimmed, " \t\n")}
}

func (s Span) slice(from, to int) Span { return Span{s.At + from, s.Text[from:to]}.trim() }

// statement is "key = value", or a value alone.
type statement struct {
	key   string
	value Span
}

var keyword = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:([A-Za-z][\w{}]{0,20})(?:\([xX]\))?[ \t]*[=:]|(tailPatterns|tails?)[ \t])`)
})

// withoutComments blanks comments, so that offsets stay.
func withoutComments(content string) string {
	if !strings.ContainsAny(content, "#%") {
		return content
	}
	var out strings.Builder
	for line := range strings.Lines(content) {
		if at := strings.IndexAny(line, "#%"); at >= 0 {
			line = line[:at] + strings.Repeat(" ", len(line)-at-1) + "\n"
		}
		out.WriteString(line)
	}
	return out.String()
}

// statements cuts a file, outside brackets, at semicolons, before keys, and at the line ends that do not
// fall inside a sum or a list.
func statements(file *text.File) ([]statement, error) {
	all := Span{0, withoutComments(file.Text)}
	var found []statement
	var open []int
	key, from := "", 0
	flush := func(to int) {
		if value := all.slice(from, to); value.Text != "" {
			value.Text = strings.TrimRight(value.Text, ",. \t\n")
			found, key = append(found, statement{key, value}), ""
		}
		from = to
	}
	for i := 0; i < len(all.Text); i++ {
		switch c := all.Text[i]; {
		case c == '(' || c == '[' || c == '{':
			if open = append(open, i); len(open) > text.MaxDepth {
				return nil, file.Errorf(i, "brackets are nested deeper than the limit of %d", text.MaxDepth)
			}
		case c == ')' || c == ']' || c == '}':
			if len(open) == 0 {
				return nil, file.Errorf(i, "this bracket closes nothing")
			}
			open = open[:len(open)-1]
		case len(open) > 0:
		case c == ';':
			flush(i)
			from++
		case c == '\n' && i > 0 && all.Text[i-1] != '\n' && !continues(all.Text[max(from, i-lookAround):i], all.Text[i:min(len(all.Text), i+lookAround)]):
			flush(i)
		case c >= 'A' && c <= 'z' && (i == 0 || strings.IndexByte(" \t\n,;", all.Text[i-1]) >= 0):
			if match := keyword().FindStringSubmatch(all.Text[i:min(len(all.Text), i+lookAround)]); match != nil {
				flush(i)
				key, from = match[1]+match[2], i+len(match[0])
				i = from - 1
			}
		}
	}
	if len(open) > 0 {
		return nil, file.Errorf(open[len(open)-1], "this bracket is never closed; is the file cut off?")
	}
	flush(len(all.Text))
	return found, nil
}

// lookAround is how many bytes are looked at to find a key, or the sign that carries a line on.
const lookAround = 80

func continues(before, after string) bool {
	before, after = strings.TrimSpace(before), strings.TrimSpace(after)
	return strings.TrimRight(before, "+-*,") != before || strings.HasPrefix(after, "+") || strings.HasPrefix(after, "- ")
}
