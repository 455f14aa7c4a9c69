package packed

import (
	"testing"

	"github.com/qacas/qacas/internal/gftest"
	"github.com/qacas/qacas/plugins/distance/internal/kernel"
)

func TestAdditionIsTheFields(t *testing.T) {
	const positions = 70
	for _, q := range []int{2, 3, 4, 5, 7, 8, 9, 11, 13, 17, 25, 27, 49, 121, 256, 257, 59049, 65521} {
		f := gftest.Field(t, q)
		m := gftest.Matrix(gftest.Rand(q), f, 40, positions, 0.9)
		l := NewLayout(f, positions)
		var list, sums kernel.List
		list.Resize(l.Shape, m.Rows)
		sums.Resize(l.Shape, m.Rows)
		x, y, fromList := l.Vector(), l.Vector(), l.Vector()
		for i := range m.Rows {
			l.Pack(x, m.Row(i))
			list.Set(i, x)
		}
		l.Pack(y, m.Row(0))
		l.AddToEach(&sums, &list, y)
		for i := range m.Rows {
			list.Get(i, x)
			l.Add(x, x, y)
			sums.Get(i, fromList)
			for j := range positions {
				want := f.Add(m.At(i, j), m.At(0, j))
				if a, b := l.Symbol(x, j), l.Symbol(fromList, j); a != want || b != want {
					t.Fatalf("%v: %d + %d gives %d alone and %d in a list, want %d", f, m.At(i, j), m.At(0, j), a, b, want)
				}
			}
		}
	}
}
