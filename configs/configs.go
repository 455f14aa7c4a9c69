// Package configs holds the example experiments, so that the executable carries them.
package configs

import (
	"embed"
	"strings"
)

//go:embed *.yaml
var files embed.FS

// Names lists the experiments in alphabetical order.
func Names() []string {
	entries, _ := files.ReadDir(".") // the root of an embedded tree is always there
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return names
}

// Experiment returns the text of the experiment with the given name.
func Experiment(name string) (text string, ok bool) {
	content, err := files.ReadFile(name + ".yaml")
	return string(content), err == nil
}
