//go:build unix

package main

import (
	"fmt"
	"testing"
)

func TestAbsurdRequestsAreRefusedUnderACap(t *testing.T) {
	bomb := "a0: &a0 [1, 1, 1, 1]\n"
	for i := range 40 {
		bomb += fmt.Sprintf("a%d: &a%d [*a%d, *a%[3]d, *a%[3]d]\n", i+1, i+1, i)
	}
	task := func(s string) string { return "{version: 1, tasks: [{" + s + "}]}" }
	for source, cause := range map[string]string{
		bomb: "aliases",
		task("code: {q: 2, group: [99999, 99999], generators: [[x]]}"):                         "65536 elements",
		task("code: {q: 2, group: [65535], generators: [[x, x, x]]}"):                          "limit",
		task("code: {q: 2, length: 1000000, matrix: [], dual: true}"):                          "limit",
		task("code: {q: 2, matrix: [11]}, expect: '9^9^9 > 0'"):                                "limit",
		task("code: {q: 2, matrix: [11]}, expect: 'all(1..99999, all(1..99999, true))'"):       "steps",
		task("count: {q: 2, group: [3], index: 2000000000}"):                                   "limit",
		task("count: {group: [3]}, sweep: {q: 2..65536, index: 1..60000}"):                     "combinations",
		task("count: {q: 2, group: [3]}, sweep: {index: 1..2000000000}"):                       "more than",
		task("count: {q: 2, group: [3]}, sweep: {index: 1..9999}, where: 'max(1..99999) < 0'"): "steps",
	} {
		p := newProcess(t, "", source, "run", "-")
		// The cap is on data and not on address space, of which the Go runtime reserves much.
		p.Path, p.Args = "/bin/sh", []string{"sh", "-c", "ulimit -d 1000000; ulimit -t 30; exec qacas run -"}
		p.ends(t, 2, cause)
	}
}
