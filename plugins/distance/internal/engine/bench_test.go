package engine

import (
	"fmt"
	"testing"

	"github.com/qacas/qacas/internal/gftest"
	"github.com/qacas/qacas/plugins/distance"
)

// BenchmarkRandom is for profiling and for fitting the cost model: model/op is the estimate that ns/op should
// be near. Ratios against other programs come from internal/cmd/bench.
func BenchmarkRandom(b *testing.B) {
	for _, c := range []struct{ q, n, k int }{
		{2, 40, 20}, {5, 36, 14}, {2, 100, 50},
		{2, 144, 72}, {2, 150, 100}, {2, 140, 48}, {2, 168, 42}, {3, 88, 44}, {3, 93, 62}, {3, 104, 27}, {4, 74, 37}, {4, 78, 26},
		{5, 66, 33}, {5, 69, 46}, {5, 78, 20}, {7, 54, 27}, {7, 57, 19}, {8, 50, 29}, {8, 62, 16}, {9, 48, 32}, {9, 50, 21}, {9, 60, 15},
	} {
		b.Run(fmt.Sprintf("q%d_n%d_k%d", c.q, c.n, c.k), func(b *testing.B) {
			f := gftest.Field(b, c.q)
			job := distance.Job{Field: f, Matrix: f.Reduce(gftest.Matrix(gftest.Rand(c.n), f, c.k, c.n, 1)).Basis, Threads: 1}
			var p *proof
			for b.Loop() {
				p, _ = newProof(Solver{}, job, ignore)
				p.run(b.Context())
				p.release()
			}
			b.ReportMetric(p.spent+p.search.Spent, "model/op")
		})
	}
}
