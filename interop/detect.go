package interop

import "strings"

// Detect returns the format of a text: the one that o.From names, or else the one that its content shows.
func Detect(content string, o Options) Format {
	switch {
	case o.From != "":
		return Format(strings.ToLower(o.From))
	case isYAML(content):
		return YAML
	}
	if language := detectLanguage(content); language != "" {
		return language
	}
	return Matrix
}

// isYAML looks for a key that only a code or an experiment in YAML starts a line with.
func isYAML(content string) bool {
	for line := range strings.Lines(content) {
		key, _, found := strings.Cut(strings.TrimSpace(line), ":")
		if found && (key == "q" || key == "tasks" || key == "generators" || key == "file") && !strings.Contains(line, ":=") {
			return true
		}
	}
	return false
}
