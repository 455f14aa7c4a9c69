package engine

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/qacas/qacas/core/gf"
)

// checkpointVersion changes whenever a field changes its meaning, or a digest the batches that it stands for.
const checkpointVersion = 1

// checkpoint is the state of a proof. It is stored as JSON, followed by the SHA-256 of that and of the job, so
// that neither damage nor another job's checkpoint can pass for work done.
type checkpoint struct {
	Version int
	Witness []gf.Elem
	Floor   int
	Method  string
	// Counting marks the second pass, and Proved is the method of the first.
	Counting bool
	Proved   string
	// The rest describes the current campaign.
	Effort    effort
	Scheme    scheme
	Pivots    [][]int
	Done      []int
	Step      progress
	Joined    bool
	PlanTrail uint64
	// Searched and Spent are the estimated costs so far of the search for light words and of the proof.
	Searched, Spent float64
}

// seal returns the SHA-256 of a checkpoint's text and of all that decides what its work means.
func (p *proof) seal(text []byte) []byte {
	job := fmt.Appendf(nil, "%v %d %d %d %t %v\n", p.job.Field.Tables().Modulus, p.job.Field.Order(), p.code.Basis.Cols,
		p.job.Target, p.job.CountWords, p.job.Shard)
	job = fmt.Appendln(job, p.job.Symmetry)
	for _, a := range p.code.Basis.Data {
		job = binary.LittleEndian.AppendUint16(job, uint16(a))
	}
	sum := sha256.Sum256(append(job, text...))
	return sum[:]
}

func (p *proof) checkpoint() []byte {
	saved := checkpoint{
		Version: checkpointVersion, Witness: p.best.witness(), Floor: p.floor, Method: p.method, PlanTrail: p.planTrail,
		Searched: p.search.Spent + p.searchedBefore, Spent: p.spent + p.spentBefore,
	}
	if p.census != nil {
		saved.Counting, saved.Proved = true, p.census.method
	}
	if c := p.current; c != nil && !p.previewing {
		saved.Scheme = c.scheme
		saved.Effort, saved.Done, saved.Step, saved.Joined = p.effort, c.done, c.step, c.joined
		for _, set := range c.frame.Sets {
			saved.Pivots = append(saved.Pivots, set.Pivots)
		}
	} else if p.census != nil {
		saved.Floor = 1 // a walk over every word starts its count again
	}
	text, err := json.Marshal(saved)
	if err != nil {
		return nil // only an infinite cost does this, and the proof goes on without a checkpoint
	}
	return append(text, p.seal(text)...)
}

func (p *proof) resume(ctx context.Context) error {
	data := p.job.Resume
	text := data[:max(len(data)-sha256.Size, 0)]
	var saved checkpoint
	if !slices.Equal(data[len(text):], p.seal(text)) || json.Unmarshal(text, &saved) != nil {
		return errors.New("the checkpoint is damaged, or belongs to another code or question")
	}
	if saved.Version != checkpointVersion {
		return fmt.Errorf("the checkpoint has version %d, and this qacas reads version %d", saved.Version, checkpointVersion)
	}
	if gf.Weight(saved.Witness) == 0 || !p.job.Field.Contains(p.code, saved.Witness) || len(saved.Done) != len(saved.Pivots) || len(saved.Done) != saved.Scheme.Sets {
		return errors.New("the checkpoint does not fit the code")
	}
	p.prepare()
	p.previewed = len(saved.Pivots) > 0
	p.best.Found(saved.Witness)
	p.floor, p.method, p.planTrail = saved.Floor, saved.Method, saved.PlanTrail
	p.searchedBefore, p.spentBefore = saved.Searched, saved.Spent
	if saved.Counting {
		p.census = &census{weight: p.best.weight(), method: saved.Proved}
		p.census.count.Store(saved.Step.Count)
	}
	if len(saved.Pivots) == 0 {
		return nil
	}
	// The sets were balanced for a group, and a count goes on by its orbits.
	for p.effort < min(saved.Effort, triedShifts) {
		p.findSymmetry(context.WithoutCancel(ctx), math.Inf(1))
	}
	frame, err := p.columns.Restore(saved.Pivots)
	if err != nil {
		return fmt.Errorf("the checkpoint does not fit the code: %w", err)
	}
	if saved.Scheme.Slide {
		c := p.campaigns[sliding]
		if c == nil || !slices.Equal(c.frame.Sets[0].Pivots, saved.Pivots[0]) {
			return errors.New("the checkpoint does not fit the code: its set is not the one that this qacas chooses")
		}
		frame = c.frame
	}
	p.current = &campaign{scheme: saved.Scheme, frame: frame, done: saved.Done, step: saved.Step, joined: saved.Joined}
	p.campaigns[p.current.scheme], p.chosenFor = p.current, p.heaviest()
	return nil
}
