package kernel

// WordBits is the number of positions in a word.
const WordBits = 32

// lanes is the number of vectors that a routine reads at once, and so how far it may read past an end.
const lanes = 32

// Shape is the size of a packed vector: Words words of 32 positions, each in Planes bit planes. A single
// vector is a []uint32 with plane p of word w at index w*Planes + p.
type Shape struct{ Planes, Words int }

// Rows returns the number of uint32s in a vector.
func (s Shape) Rows() int { return s.Planes * s.Words }

// List is a sequence of packed vectors, stored so that one plane of one word of consecutive vectors is
// contiguous. Copies and views of a List share its storage.
type List struct {
	Shape
	Len int

	data                    []uint32
	planeStride, wordStride int
}

// Resize gives l a new shape and length, reusing its storage when that suffices. The contents are arbitrary.
func (l *List) Resize(s Shape, n int) {
	// An odd number of cache lines a row keeps the rows from competing for the same cache sets.
	stride := ((n+lanes+15)/16 | 1) * 16
	if need := stride * s.Rows(); cap(l.data) < need {
		l.data = allocate(need)
	}
	*l = List{Shape: s, Len: n, data: l.data[:cap(l.data)], planeStride: stride, wordStride: stride * s.Planes}
}

// allocate leaves room to grow. Untouched memory is free, while the first touch of a page costs as much as
// thousands of comparisons, so a list that grows level by level should keep its pages.
func allocate(n int) []uint32 {
	const small, roomy = 1 << 12, 1 << 20
	if n < small {
		return make([]uint32, n)
	}
	return make([]uint32, n, max(n, min(8*n, roomy)))
}

// Row returns one plane of one word of every vector.
func (l *List) Row(word, plane int) []uint32 {
	return l.data[word*l.wordStride+plane*l.planeStride:][:l.Len]
}

// Slice returns a view of the vectors from lo up to hi.
func (l *List) Slice(lo, hi int) List {
	if lo < 0 || lo > hi || hi > l.Len {
		panic("kernel: slice outside the list")
	}
	view := *l
	view.Len, view.data = hi-lo, l.data[lo:]
	return view
}

// Narrow returns a view of the first planes of the first words. Distances in it are at most those in l.
func (l *List) Narrow(s Shape) List {
	view := *l
	view.Shape = Shape{min(s.Planes, l.Planes), min(s.Words, l.Words)}
	return view
}

// Set stores vector i.
func (l *List) Set(i int, v []uint32) {
	for w := range l.Words {
		for p := range l.Planes {
			l.Row(w, p)[i] = v[w*l.Planes+p]
		}
	}
}

// Get copies vector i to v.
func (l *List) Get(i int, v []uint32) {
	for w := range l.Words {
		for p := range l.Planes {
			v[w*l.Planes+p] = l.Row(w, p)[i]
		}
	}
}

// Differ returns the positions of a word at which vector i of a and vector j of b differ.
func Differ(a *List, i int, b *List, j int, word int) uint32 {
	var differ uint32
	i, j = i+word*a.wordStride, j+word*b.wordStride
	for range a.Planes {
		differ |= a.data[i] ^ b.data[j]
		i, j = i+a.planeStride, j+b.planeStride
	}
	return differ
}
