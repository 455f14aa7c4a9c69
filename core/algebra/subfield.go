package algebra

import (
	"context"
	"fmt"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// tabulate returns the extension of f with the given order, from the plugin's tables.
func tabulate(ctx context.Context, plugin Arithmetic, f *gf.Field, order int) (*gf.Field, error) {
	if order == f.Order() {
		return f, nil
	}
	tables, err := plugin.Tables(ctx, order)
	if err != nil {
		return nil, err
	}
	large, err := gf.New(tables)
	if err != nil {
		return nil, err
	}
	if large.Order() != order {
		return nil, errArithmetic
	}
	var value gf.Elem
	w := transfer(f, large, f.Order(), f.Exp(1))
	for _, c := range slices.Backward(f.Tables().Modulus) {
		value = large.Add(large.Mul(value, w), gf.Elem(c))
	}
	if value != 0 {
		return nil, pluginError(fmt.Sprintf("the field plugin's %v and %v are not both on Conway polynomials", f, large))
	}
	return large, nil
}

// transfer rewrites an element of the common subfield of the given order from one field to another. Conway
// polynomials are chosen so that w^((Q-1)/(order-1)) is the same element of that subfield in every GF(Q).
func transfer(from, to *gf.Field, order int, a gf.Elem) gf.Elem {
	if a == 0 {
		return 0
	}
	return to.Exp(from.Log(a) / ((from.Order() - 1) / (order - 1)) * ((to.Order() - 1) / (order - 1)))
}
