package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/qacas/qacas/internal/measure"
	"github.com/qacas/qacas/internal/status"
	"github.com/qacas/qacas/internal/units"
	"github.com/qacas/qacas/interop"
	"github.com/qacas/qacas/plugins/distance"
	"github.com/qacas/qacas/plugins/host"
)

// distanceCommand holds the flags of qacas distance.
type distanceCommand struct {
	*app
	request    measure.Request
	checkpoint string
}

func newDistanceCommand(a *app) *cobra.Command {
	d := &distanceCommand{app: a}
	cmd := &cobra.Command{
		Use:   "distance FILE",
		Short: "Prove the minimum distance of each code in a file",
		Long: `Prove the minimum distance d of each code in FILE, and give a word of that weight.
FILE is in any format that qacas reads; - is stdin.

At --time or Ctrl-C, the bounds reached so far are printed, and the exit status is 3 or 130.`,
		Example: `  qacas distance matrix.txt
  qacas distance matrix.txt --at-least 16
  qacas distance large.txt --checkpoint large.ckpt --time 8h
  qacas distance large.txt --algorithm information-set --time 1m`,
		GroupID:     groupCodes,
		Annotations: map[string]string{},
		Args:        arguments("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := d.checkFlags(); err != nil {
				return usageError(cmd, err)
			}
			if d.request.Target > 0 {
				cmd.Annotations[verdict] = "--at-least"
			}
			return d.run(cmd.Context(), args[0])
		},
	}
	a.jsonFlag(cmd)
	a.computeFlags(cmd)
	a.inputFlags(cmd)
	memoryFlag(cmd, &d.request.Memory)
	flags := cmd.Flags()
	flags.Var(intBetween(&d.request.Target, 1, math.MaxInt32), "at-least", "only decide whether d >= `D`; exit status 1 when it is not")
	flags.BoolVar(&d.request.CountWords, "count-words", false, "also count the words of weight d")
	flags.Var(parsed(&d.request.Seed, parseSeed, func(s uint64) string { return strconv.FormatUint(s, 10) }), "seed",
		"`SEED` of random choices, which may change the witness but never d")
	flags.StringVar(&d.checkpoint, "checkpoint", "", "keep the progress in `FILE`, and go on from it when started again")
	flags.Var(parsed(&d.request.Shard, parseProofShard, func(s distance.Shard) string { return fmt.Sprintf("%d/%d", s.Index, s.Count) }),
		"shard", "do part `I/N` of the proof of --at-least")
	return cmd
}

func memoryFlag(cmd *cobra.Command, target *int64) {
	cmd.Flags().Var(parsed(target, units.Bytes, func(n int64) string { return fmt.Sprintf("%dMiB", n>>20) }),
		"memory", "keep the algorithm's tables under `SIZE`, such as 512MiB")
}

func parseSeed(s string) (uint64, error) {
	seed, err := strconv.ParseUint(s, 10, 64)
	if err != nil {
		return 0, errors.New("it must be a whole number from 0 to 2^64 - 1")
	}
	return seed, nil
}

func parseProofShard(s string) (shard distance.Shard, err error) {
	shard.Index, shard.Count, err = units.Shard(s)
	return shard, err
}

func (d *distanceCommand) checkFlags() error {
	switch r := d.request; {
	case r.CountWords && r.Target > 0:
		return errors.New("--at-least stops before d is known, so it cannot go with --count-words")
	case r.Shard.Count > 0 && r.Target == 0:
		return errors.New("--shard splits the proof that d >= D, so it needs --at-least D; --algorithm information-set finds a likely D")
	}
	return nil
}

// distanceResult is a line of the JSON.
type distanceResult struct {
	measure.Parameters
	*measure.Bounds
	place

	entry interop.Entry
}

func (d *distanceCommand) run(ctx context.Context, path string) error {
	plugin, err := d.distancePlugin()
	if err != nil {
		return err
	}
	codes, unread, err := d.measurable(ctx, path)
	if err != nil {
		return err
	}
	d.request.Threads = d.threads
	if d.checkpoint != "" {
		if len(codes) > 1 {
			return fmt.Errorf("--checkpoint keeps the progress of one code, and the file has %d", len(codes))
		}
		if d.request.Checkpoint, err = measure.OpenCheckpoint(d.checkpoint, codes[0].Code, plugin.Name(), d.request.Options, d.warn); err != nil {
			return err
		}
	}
	results, err := d.measureAll(ctx, plugin, codes)
	if !d.json && results != nil {
		err = cmp.Or(d.printTable(distanceTable(results, len(codes) > 1)), err)
	}
	return errors.Join(unread, err)
}

// measureAll prints JSON as it goes. After the time limit, the remaining codes still get their first bounds.
func (d *distanceCommand) measureAll(ctx context.Context, plugin *host.DistancePlugin, codes []interop.Entry) ([]distanceResult, error) {
	var results []distanceResult
	var refuted, unfinished error
	for i, e := range codes {
		meter := d.progress(label(codes, i))
		bounds, err := measure.Distance(ctx, plugin, e.Code, d.request, meter)
		meter.Stop()
		if err != nil {
			return results, err
		}
		r := distanceResult{measure.ParametersOf(e.Code), bounds, placeOf(e), e}
		results = append(results, r)
		if d.json {
			if err := d.printJSON(r); err != nil {
				return results, err
			}
		}
		if r.Decision != nil && r.Holds != nil && !*r.Holds && refuted == nil {
			refuted = status.Failed.Errorf("d >= %d does not hold: %v has a word of weight %d", r.AtLeast, label(codes, i), r.Upper)
		}
		unfinished = cmp.Or(unfinished, bounds.Unfinished(ctx))
		if errors.Is(ctx.Err(), context.Canceled) && i+1 < len(codes) {
			return results, measure.Stopped(ctx, fmt.Sprintf("after %d of %d codes", i+1, len(codes)))
		}
	}
	return results, cmp.Or(refuted, unfinished)
}
