//go:build !purego

package kernel

// NEON is part of every arm64 processor.
func native() []*Kernel {
	return []*Kernel{{
		Name: "neon", Slowness: 6,
		probe:     probeRoutine(probeNEON).call,
		distances: distancesRoutine(distancesNEON).call,
		keys:      keysPortable,
	}}
}

//go:noescape
func probeNEON(heads *uint32, headPlane, headWord int, tails *uint32, tailPlane, tailWord, planes, words int,
	keys, starts *uint32, count, limit int, hits *uint32) (done, found int)

//go:noescape
func distancesNEON(head *uint32, headPlane, headWord int, tails *uint32, tailPlane, tailWord, planes, words int,
	count int, out *uint32)
