package main

import (
	"os/exec"
	"strings"
	"testing"
)

// Three rows of 65536 ones and a unit vector: their weights pass 16 bits, and d is 2.
func TestWeightsPassSixteenBits(t *testing.T) {
	ones := strings.Repeat("1", 65536)
	cmd := exec.CommandContext(t.Context(), "qacas", "distance", "-", "--q", "2", "--json")
	cmd.Stdin = strings.NewReader(ones + "100\n" + ones + "010\n" + ones + "001\n")
	if output, err := cmd.Output(); err != nil || !strings.Contains(string(output), `"n":65539,"k":3,"d":2,`) {
		t.Errorf("got %.100s, %v", output, err)
	}
}
