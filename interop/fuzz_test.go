package interop_test

import (
	"errors"
	"regexp"
	"slices"
	"testing"

	"github.com/qacas/qacas/internal/text"
	"github.com/qacas/qacas/interop"
)

// fuzz gives one reader any text. It may refuse, with a place; what it reads is written and read back.
func fuzz(f *testing.F, from interop.Format) {
	flags := []options{
		{}, {Q: 5}, {Q: 9}, {Q: 2, Group: []int{7}}, {Q: 4, ParityCheck: true}, {Q: 5, Length: 4},
		{Q: 2, Group: []int{7}, Notation: "octal"}, {Q: 9, Modulus: "x^2+1", Group: []int{2, 3}, Notation: "ascending"},
	}
	seeds := slices.Concat(matrixReadings(), extensionReadings(), polynomialReadings())
	for _, r := range refusals() {
		seeds = append(seeds, reading{r.content, r.o})
	}
	for _, seed := range seeds {
		if len(seed.content) < 300 && (from == "" || interop.Detect(seed.content, seed.o) == from) {
			f.Add(seed.content, uint8(max(0, slices.IndexFunc(flags, func(o options) bool { return o.Q == seed.o.Q }))))
		}
	}
	// Elimination is cubic in the order of a group, which would take the time from the parsers.
	large := regexp.MustCompile(`(?i)(?:\b[mn]|length|group)\W*(?:\d{3}|\d\d\W+\d\d|(?:\d+\W+){2}\d)`)
	f.Fuzz(func(t *testing.T, content string, choice uint8) {
		if large.MatchString(content) {
			t.Skip()
		}
		o := flags[int(choice)%len(flags)]
		o.From = string(from)
		entries, err := read(content, o)
		if _, placed := errors.AsType[*text.Error](err); err != nil && !placed {
			t.Fatalf("an error without a place: %v", err)
		}
		if err == nil && entries[0].Code != nil && entries[0].Code.Length() < 100 {
			formats := writtenFormats()
			entry := entries[0]
			roundTrip(t, formats[len(content)%len(formats)], entry)
		}
	})
}

func FuzzDetect(f *testing.F)      { fuzz(f, "") }
func FuzzMatrix(f *testing.F)      { fuzz(f, interop.Matrix) }
func FuzzCSV(f *testing.F)         { fuzz(f, interop.CSV) }
func FuzzJSON(f *testing.F)        { fuzz(f, interop.JSON) }
func FuzzLaTeX(f *testing.F)       { fuzz(f, interop.LaTeX) }
func FuzzPolynomials(f *testing.F) { fuzz(f, interop.Polynomials) }
