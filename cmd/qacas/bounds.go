package main

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/qacas/qacas/core/bounds"
	"github.com/qacas/qacas/internal/measure"
)

func newBoundsCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "bounds Q N K",
		Short: "Show how large the distance of an [N,K] code over GF(Q) can be",
		Long: `Show the distance of the best known [N,K] code over GF(Q), and the most that is possible.

qacas ships no table. Until one is imported, the answer comes from the classical bounds.
Tables are kept in the folder that QACAS_BOUNDS names, or else in the user's configuration folder.`,
		Example: `  qacas bounds 5 36 14
  qacas bounds import gf5.csv --date 2026-10-12
  qacas bounds update --q 5`,
		GroupID: groupCodes,
		Args:    arguments("Q N K", "N and K", "K"),
		RunE: func(cmd *cobra.Command, args []string) error {
			p, err := parseCell(args)
			if err != nil {
				return usageError(cmd, err)
			}
			return a.showBounds(p)
		},
	}
	a.jsonFlag(cmd)
	cmd.AddCommand(newBoundsImportCommand(a), newBoundsUpdateCommand(a))
	return cmd
}

// parseCell reads the arguments Q N K.
func parseCell(args []string) (p measure.Parameters, err error) {
	for i, target := range []*int{&p.Q, &p.N, &p.K} {
		if *target, err = strconv.Atoi(args[i]); err != nil {
			return p, fmt.Errorf("%c is a whole number, not %q", "QNK"[i], args[i])
		}
	}
	_, err = bounds.ClassicalFor(p.Q, p.N, p.K)
	return p, err
}

// boundsResult is the JSON of qacas bounds.
type boundsResult struct {
	measure.Parameters
	Lower     int              `json:"lower"`
	Upper     int              `json:"upper"`
	Source    string           `json:"source"`
	Date      string           `json:"date,omitempty"`
	Classical bounds.Classical `json:"classical"`
}

func (a *app) showBounds(p measure.Parameters) error {
	known, err := measure.Tables().Lookup(p.Q, p.N, p.K)
	if err != nil {
		return err
	}
	r := boundsResult{Parameters: p, Lower: known.Lower(), Upper: known.Upper(), Source: "classical", Classical: known.Classical}
	source := "the classical bounds; no table has this code: " + measure.HowToImport
	if known.Cell != nil {
		r.Source, r.Date = known.Cell.Source, known.Cell.Date
		source = r.Source + ", as of " + r.Date
	}
	if a.json {
		return a.printJSON(r)
	}
	c := known.Classical
	return a.printTable([][]string{
		{"code", p.Describe(nil)},
		{"lower", strconv.Itoa(r.Lower)},
		{"upper", strconv.Itoa(r.Upper)},
		{"source", source},
		{"classical", fmt.Sprintf("at least %d (Gilbert-Varshamov); at most %d (Singleton), %d (Griesmer), %d (Hamming), %d (Plotkin)",
			c.GilbertVarshamov, c.Singleton, c.Griesmer, c.Hamming, c.Plotkin)},
	})
}
