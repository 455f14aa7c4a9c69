package cover

import (
	"math/bits"
	"slices"
	"testing"
)

func TestEveryLightWordIsZeroOnAMask(t *testing.T) {
	designs := 0
	for columns := 1; columns <= 15; columns++ {
		for weight := range columns {
			// Over a large field every design saves comparisons, and so is offered.
			for _, d := range Designs(65536, columns, weight) {
				designs++
				var masks []uint
				for _, mask := range d.Masks() {
					var set uint
					for _, c := range mask {
						set |= 1 << c
					}
					masks = append(masks, set)
				}
				if len(masks) != d.Count || slices.Max(masks) >= 1<<columns {
					t.Fatalf("%d columns, design %v: masks %b", columns, d, masks)
				}
				for support := range uint(1) << columns {
					if bits.OnesCount(support) == weight && !slices.ContainsFunc(masks, func(m uint) bool { return m&support == 0 }) {
						t.Fatalf("%d columns, design %v: every mask meets %b", columns, d.Parts, support)
					}
				}
			}
		}
	}
	if designs < 200 {
		t.Errorf("only %d designs were offered", designs)
	}
}
