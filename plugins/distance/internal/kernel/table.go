package kernel

// Term is a part of a key: the entry of Table that four bits of a vector select. The assembly knows its layout.
type Term struct {
	Table       [16]uint32
	Word, Plane uint32
	// Shift is the place of the lowest of the four bits.
	Shift uint32
}

// Key maps a vector to a bucket: the sum of the terms modulo 2^32, shifted right. Every result is below Buckets.
type Key struct {
	Terms   []Term
	Shift   int
	Buckets int
}

// Keys sets out[i] to the key of vector i. It grows out as needed.
func (k *Kernel) Keys(l *List, key *Key, out []uint32) []uint32 {
	out = padded(out, l.Len)
	for i := range key.Terms {
		if t := &key.Terms[i]; int(t.Word) >= l.Words || int(t.Plane) >= l.Planes {
			panic("kernel: a key reads outside the vector")
		}
	}
	if l.Len == 0 || len(key.Terms) == 0 {
		clear(out)
		return out
	}
	k.keys(l, key.Terms, key.Shift, out)
	return out
}

// Table is a list of tails sorted by key, for [Matcher.Join].
type Table struct {
	key    *Key
	tails  List
	starts []uint32 // bucket b is tails starts[b] up to starts[b+1]
	origin []uint32 // the index that each tail had before sorting
	keys   []uint32
}

// Build sorts the tails by key, and keeps the part of each that test describes.
func (t *Table) Build(k *Kernel, tails *List, key *Key, test Shape) {
	t.key = key
	t.keys = k.Keys(tails, key, t.keys)
	t.origin = padded(t.origin, tails.Len)
	t.starts = padded(t.starts, key.Buckets+1)
	countingSort(t.keys, t.starts, t.origin)
	t.tails.Resize(test, tails.Len)
	for w := range test.Words {
		for p := range test.Planes {
			gather(t.tails.Row(w, p), tails.Row(w, p), t.origin)
		}
	}
}

func countingSort(keys, starts, origin []uint32) {
	next := starts[1:]
	clear(starts)
	for _, key := range keys {
		next[key]++
	}
	var sum uint32
	for b, count := range next {
		next[b], sum = sum, sum+count
	}
	for i, key := range keys {
		at := next[key]
		origin[at], next[key] = uint32(i), at+1
	}
}

func gather(dst, src, index []uint32) {
	dst = dst[:len(index)]
	for i, from := range index {
		dst[i] = src[from]
	}
}
