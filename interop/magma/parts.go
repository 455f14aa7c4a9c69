package magma

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/qacas/qacas/internal/crosscheck"
)

// What one run of the online calculator allows, less a margin: 50000 bytes in, 20 kB out and 60 s.
const (
	mostInput  = 48000
	mostOutput = 18000
	mostTime   = 50 * time.Second
	// mostWork is a number of words that is sure to fit in mostTime.
	mostWork = 5e8
)

// load is the share of each of the calculator's limits that some codes use.
type load struct{ input, output, work float64 }

func loadOf(c numberedCode) load {
	output := 200.0
	if c.Listable() {
		n, k, q := float64(c.Code.Code.Length()), float64(c.Code.Code.Dimension()), float64(c.Code.Code.Field().Order())
		output += min(n+1, math.Pow(q, k)) * (k*math.Log10(q) + math.Log10(n) + 8)
	}
	// A browser sends each line break as two bytes.
	text := statements(c, mostTime)
	return load{float64(len(text)+strings.Count(text, "\n")) / mostInput, output / mostOutput, c.work / mostWork}
}

// parts splits the job into scripts that each fit one run of the calculator.
func parts(job crosscheck.Job, limit time.Duration) (scripts, warnings []string) {
	var groups [][]numberedCode
	var sum load
	for _, c := range accepted(job) {
		l := loadOf(c)
		if l.input > 1 || l.output > 1 {
			warnings = append(warnings, fmt.Sprintf("code %d alone is too large for the online calculator; its part needs a MAGMA of your own", c.number))
		}
		sum = load{sum.input + l.input, sum.output + l.output, sum.work + l.work}
		if groups == nil || max(sum.input, sum.output, sum.work) > 1 {
			groups, sum = append(groups, nil), l
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], c)
	}
	for i, codes := range groups {
		part := ""
		if len(groups) > 1 {
			part = fmt.Sprintf(", part %d of %d", i+1, len(groups))
		}
		scripts = append(scripts, script(job, part, codes, cmp.Or(limit, mostTime)))
	}
	return scripts, warnings
}
