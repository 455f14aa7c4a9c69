package crosscheck

import (
	"math/big"
	"slices"
	"strings"

	"github.com/qacas/qacas/core/code"
)

// findings holds, under each key, every value that a script printed about one subject. The keys are:
//
//	code         n and k; MAGMA may add d
//	d            a lower and an upper bound, printed again as they move
//	weights      pairs of a weight that occurs and its count
//	modulus      the coefficients of the field's modulus
//	digest       the checksum of the reduced echelon form
//	same         whether the code equals that of a given matrix
//	idempotents  pairs of a dimension and a checksum, sorted
//	codes        the size of a family
//	distances    pairs of a minimum distance that occurs and its count
//	done         nothing: the subject is finished
type findings map[string][]list

// part returns entry i of each value under key. A value that is too short gives an empty list.
func (f findings) part(key string, i int) []list {
	var parts []list
	for _, l := range f[key] {
		parts = append(parts, l[min(i, len(l)):min(i+1, len(l))])
	}
	return parts
}

// list is a printed value: a flat list of integers.
type list []*big.Int

// mostDigits is above the length of any count, and keeps a hostile number cheap to read.
const mostDigits = 100000

// parseList reads the first bracketed list of text, such as "[ <0, 1>, <3, 7> ]" or "[true]".
func parseList(text string) (list, bool) {
	inner, opened := strings.CutPrefix(strings.TrimSpace(text), "[")
	inner, _, closed := strings.Cut(inner, "]")
	if !opened || !closed {
		return nil, false
	}
	l := list{}
	for word := range strings.FieldsFuncSeq(inner, func(r rune) bool { return strings.ContainsRune(" \t,<>", r) }) {
		if truth := slices.Index([]string{"false", "true"}, word); truth >= 0 {
			l = append(l, big.NewInt(int64(truth)))
			continue
		}
		if len(word) > mostDigits {
			return nil, false
		}
		n, ok := new(big.Int).SetString(word, 10)
		if !ok {
			return nil, false
		}
		l = append(l, n)
	}
	return l, true
}

func integers(values ...int) list {
	l := make(list, len(values))
	for i, v := range values {
		l[i] = big.NewInt(int64(v))
	}
	return l
}

// sparse lists each index that has a nonzero count, followed by that count.
func sparse(counts []*big.Int) list {
	var l list
	for i, count := range counts {
		if count != nil && count.Sign() != 0 {
			l = append(l, big.NewInt(int64(i)), count)
		}
	}
	return l
}

func (l list) compare(other list) int { return slices.CompareFunc(l, other, (*big.Int).Cmp) }

func (l list) interval() (Interval, bool) {
	if len(l) != 2 || l[0].Sign() < 0 || l[0].Cmp(l[1]) > 0 || l[1].Cmp(big.NewInt(2*code.MaxLength)) > 0 {
		return Interval{}, false
	}
	return Interval{int(l[0].Int64()), int(l[1].Int64())}, true
}

// String returns the integers with commas between them.
func (l list) String() string {
	if len(l) == 0 {
		return "nothing"
	}
	words := make([]string, len(l))
	for i, n := range l {
		words[i] = n.String()
	}
	return strings.Join(words, ",")
}
