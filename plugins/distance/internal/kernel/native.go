//go:build (amd64 || arm64) && !purego

package kernel

// The assembly takes a list as its address and the distances, in bytes, between planes and between words.
type (
	probeRoutine func(heads *uint32, headPlane, headWord int, tails *uint32, tailPlane, tailWord, planes, words int,
		keys, starts *uint32, count, limit int, hits *uint32) (done, found int)
	distancesRoutine func(head *uint32, headPlane, headWord int, tails *uint32, tailPlane, tailWord, planes, words int,
		count int, out *uint32)
)

func (routine probeRoutine) call(heads, tails *List, keys, starts []uint32, limit int, hits []hit) (done, found int) {
	return routine(&heads.data[0], 4*heads.planeStride, 4*heads.wordStride, &tails.data[0], 4*tails.planeStride, 4*tails.wordStride,
		tails.Planes, tails.Words, &keys[0], &starts[0], heads.Len, limit, &hits[0].head)
}

func (routine distancesRoutine) call(heads *List, head int, tails *List, out []uint32) {
	routine(&heads.data[head], 4*heads.planeStride, 4*heads.wordStride, &tails.data[0], 4*tails.planeStride, 4*tails.wordStride,
		tails.Planes, tails.Words, tails.Len, &out[0])
}
