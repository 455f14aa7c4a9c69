//go:build !amd64 || purego

package kernel

func (*Kernel) add(dst, src *List, word, plane int, y, reduced []uint32) {
	addPortable(dst, src, word, plane, y, reduced)
}
