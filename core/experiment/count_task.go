package experiment

import (
	"context"
	"math/big"

	"github.com/qacas/qacas/core/experiment/internal/strict"
	"github.com/qacas/qacas/internal/expression"
	"github.com/qacas/qacas/internal/measure"
	"github.com/qacas/qacas/internal/progress"
	"github.com/qacas/qacas/internal/survey"
)

// countResult is the result of a count task.
type countResult struct{ *survey.Count }

func (r countResult) summary() string { return survey.Abridged(r.Codes.Int) + " codes by the formula" }

func loadCountTask(s *spec) (work, error) {
	f, err := readFamily(s)
	if err != nil {
		return nil, err
	}
	if err := f.Semisimple(); err != nil {
		return nil, s.body.Wrap(err)
	}
	expect, err := expected(s, familyScope[countResult](f).With(expression.Scope[countResult]{
		"codes":      expression.Var(func(r countResult) *big.Int { return r.Codes.Int }),
		"dimensions": expression.Var(func(r countResult) measure.Distribution { return r.Dimensions }),
	}))
	if err != nil {
		return nil, err
	}
	var byDimension bool
	if err := s.node.Pick(strict.Optional("by_dimension", &byDimension, strict.Bool)); err != nil {
		return nil, err
	}
	return func(context.Context, *progress.Meter) (outcome, error) {
		count, err := f.Tally(byDimension || expect.uses("dimensions"))
		if err != nil {
			return outcome{}, err
		}
		r := countResult{count}
		return outcome{r, expect.claims(r)}, nil
	}, nil
}
