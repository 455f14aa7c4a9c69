package text

import (
	"fmt"
	"strconv"
	"unicode/utf8"
)

// Error is a fault in a user's file. It prints as "file:line:column: cause", without the parts that are unknown.
type Error struct {
	File string
	// Line and Column count from 1, and are 0 when the fault has no such place.
	Line, Column int
	Err          error
}

// Errorf returns an [*Error]. The format may use %w.
func Errorf(file string, line, column int, format string, args ...any) error {
	return &Error{File: file, Line: line, Column: column, Err: fmt.Errorf(format, args...)}
}

func (e *Error) Error() string {
	place := e.File
	if e.Line > 0 {
		place += ":" + strconv.Itoa(e.Line)
		if e.Column > 0 {
			place += ":" + strconv.Itoa(e.Column)
		}
	}
	if place == "" {
		return e.Err.Error()
	}
	return place + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

// Quote shows a piece of input in a message: quoted, with control characters escaped, and cut when it is long.
func Quote(s string) string {
	const most = 40
	if len(s) <= most {
		return strconv.Quote(s)
	}
	end := most
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return strconv.Quote(s[:end] + "...")
}
