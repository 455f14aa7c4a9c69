package kernel

// MaxDigitBits is the most planes of a digit.
const MaxDigitBits = 16

// AddDigits adds 32 digits modulo a prime p to one digit of every vector. A digit is written in binary in
// b = len(y) planes of a word, from the given one on. y holds the digits to add, and reduced those digits plus
// 2^b - p. The lists have one length and do not overlap.
func (k *Kernel) AddDigits(dst, src *List, word, plane int, y, reduced []uint32) {
	if dst.Len != src.Len || len(y) != len(reduced) || plane+len(y) > min(dst.Planes, src.Planes) || word >= min(dst.Words, src.Words) {
		panic("kernel: AddDigits needs lists of one length that have the digit")
	}
	k.add(dst, src, word, plane, y, reduced)
}

// addPortable uses that x + y >= p exactly when x + reduced overflows, and that this sum is then the result.
func addPortable(dst, src *List, word, plane int, y, reduced []uint32) {
	if len(y) == 1 {
		to := dst.Row(word, plane)
		for i, x := range src.Row(word, plane)[:len(to)] {
			to[i] = x ^ y[0]
		}
		return
	}
	const block = 64
	for first := 0; first < dst.Len; first += block {
		var over, carry [block]uint32
		count := min(block, dst.Len-first)
		for bit, r := range reduced {
			for i, x := range src.Row(word, plane+bit)[first:][:count] {
				over[i] = x&r | over[i]&(x|r)
			}
		}
		for bit, r := range reduced {
			to, plain := dst.Row(word, plane+bit)[first:][:count], y[bit]
			for i, x := range src.Row(word, plane+bit)[first:][:count] {
				c := plain ^ (plain^r)&over[i]
				to[i], carry[i] = x^c^carry[i], x&c|carry[i]&(x|c)
			}
		}
	}
}
