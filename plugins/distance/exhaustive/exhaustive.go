// Package exhaustive is the built-in distance plugin "exhaustive".
//
// It visits every word, and so relies on no bound.
package exhaustive

import (
	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/distance/internal/engine"
)

// New returns the algorithm.
func New() distance.Algorithm { return engine.Solver{Method: engine.EveryWord} }
