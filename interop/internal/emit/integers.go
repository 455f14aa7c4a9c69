package emit

import (
	"strconv"
	"strings"
)

// Integers writes the values, each raised by offset, with commas between them.
func Integers(values []int, offset int) string {
	words := make([]string, len(values))
	for i, v := range values {
		words[i] = strconv.Itoa(v + offset)
	}
	return strings.Join(words, ", ")
}
