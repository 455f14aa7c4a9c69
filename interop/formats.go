package interop

import (
	"io"

	"github.com/qacas/qacas/internal/text"
	"github.com/qacas/qacas/interop/internal/emit"
	"github.com/qacas/qacas/interop/internal/plain"
	"github.com/qacas/qacas/interop/internal/printed"
)

// reader returns nil for a format that is not read here.
func reader(from Format) func(*text.File, Options) ([]Entry, error) {
	switch from {
	case Matrix:
		return plain.Read
	case Magma:
		return printed.ReadMagma
	case GAP:
		return printed.ReadGAP
	default:
		return nil
	}
}

// writer returns nil for a format that is not written.
func writer(to Format) func(io.Writer, []Entry) error {
	switch to {
	case Matrix:
		return plain.Write
	case Magma:
		return emit.Magma
	case GAP:
		return emit.GAP
	default:
		return nil
	}
}
