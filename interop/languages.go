package interop

import (
	"github.com/qacas/qacas/interop/internal/printed"
	"github.com/qacas/qacas/interop/internal/syntax"
)

// detectLanguage returns Magma or GAP for the source or the output of those systems, and otherwise "".
func detectLanguage(content string) Format {
	switch printed.Detect(content) {
	case syntax.Magma:
		return Magma
	case syntax.GAP:
		return GAP
	}
	return ""
}
