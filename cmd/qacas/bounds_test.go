package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// An update from a loopback server lands in the table, and a broken reply after it leaves the table as it was.
func TestBoundsUpdate(t *testing.T) {
	const page = `<HTML><H3>Bounds on linear codes [36,14] over GF(5)</H3><TABLE><TR><TD>lower bound:</TD><TD>%d</TD></TR><TR><TD>upper bound:</TD><TD>19</TD></TR></TABLE>`
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, "/cut/") {
			fmt.Fprintf(w, page, 16)
			return
		}
		fmt.Fprintf(w, page+"</HTML>", 15)
	}))
	defer server.Close()
	folder := t.TempDir()
	for _, step := range []struct {
		arguments string
		status    int
		output    string
	}{
		{"bounds update 5 36 14 --url " + server.URL, 0, "GF(5)"},
		{"bounds update 5 36 14 --url " + server.URL + "/cut", 3, "is as it was"},
		{"bounds update --q 11 --url " + server.URL, 2, "not 11"},
		{"bounds 5 36 14 --json", 0, `"lower":15,"upper":19,"source":"codetables.de"`},
	} {
		cmd := exec.CommandContext(t.Context(), "qacas", strings.Fields(step.arguments)...)
		cmd.Env = append(os.Environ(), "QACAS_BOUNDS="+folder)
		output, err := cmd.CombinedOutput()
		if cmd.ProcessState.ExitCode() != step.status || !strings.Contains(string(output), step.output) {
			t.Errorf("qacas %s: %v\n%s", step.arguments, err, output)
		}
	}
}
