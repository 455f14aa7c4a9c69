// Package informationset is the built-in distance plugin "information-set".
//
// It looks for light words in the manner of Stern's algorithm, and proves nothing.
package informationset

import (
	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/distance/internal/engine"
)

// New returns the algorithm.
func New() distance.Algorithm { return engine.Finder{} }
