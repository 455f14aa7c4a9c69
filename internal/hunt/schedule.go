package hunt

import (
	"container/heap"
	"context"
	"time"

	"github.com/qacas/qacas/core/code"
)

// queue is a heap of prospects, the highest rate first.
type queue []*prospect

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].rate > q[j].rate }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(p any)        { *q = append(*q, p.(*prospect)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

// leastRate is the worth for each second below which a family is given up: a record in some years.
const leastRate = 1e-6

// Next returns the visit that promises most. It is false when ctx has ended, or when nothing is left to try unless
// a visit that is under way changes that.
func (h *Hunt) Next(ctx context.Context) (Visit, bool) {
	if h.worked >= h.nextReview {
		h.review(ctx)
	}
	// Between reviews, the first prospect that keeps its place when it is rated anew counts as the best.
	for len(h.waiting) > 0 && ctx.Err() == nil {
		p := heap.Pop(&h.waiting).(*prospect)
		if h.assess(p); p.survey == nil && p.sequel == nil && h.leads(p) {
			h.surveyed(p)
			h.assess(p)
		}
		if !h.leads(p) {
			h.wait(p)
			continue
		}
		if p.sequel != nil {
			return Visit{key: p.sequel.key, prospect: p}, true
		}
		k := p.key()
		k.target, k.round = h.target(p), p.rounds
		return Visit{key: k, prospect: p, size: p.size}, true
	}
	return Visit{}, false
}

// review rates all waiting prospects anew, since lessons raise rates as well as lower them. Reviews get rarer as the
// hunt goes on.
func (h *Hunt) review(ctx context.Context) {
	for _, p := range h.waiting {
		if ctx.Err() == nil {
			h.assess(p)
		}
	}
	heap.Init(&h.waiting)
	h.nextReview = h.worked + max(h.worked/4, time.Duration(len(h.waiting))*reviewPause)
}

// reviewPause is the least work between two reviews for each prospect, some twenty times what it takes to rate one.
const reviewPause = 30 * time.Microsecond

func (h *Hunt) leads(p *prospect) bool {
	return p.rate >= leastRate && (len(h.waiting) == 0 || p.rate >= 0.7*h.waiting[0].rate)
}

func (h *Hunt) wait(p *prospect) {
	if p.rate >= leastRate {
		heap.Push(&h.waiting, p)
	}
}

func (h *Hunt) surveyed(p *prospect) *prospect {
	if p.survey == nil {
		p.survey = h.model.look(p.family, h.board[p.length][p.dimension].lower-1)
	}
	return p
}

// Take learns from the outcome of a visit, and reports whether its find is worth keeping: the best so far of an open
// cell, and no worse than the table.
func (h *Hunt) Take(v Visit, o Outcome) (keep bool) {
	p := v.prospect
	if h.worked += o.Took; o.Find != nil && h.board.wants(o.N, o.K, o.Reached, !h.NoTies && p.sequel == nil) {
		keep = true
		h.board.enter(o.N, o.K, o.Reached)
	}
	if p.sequel != nil {
		h.learnSequel(p, keep, o.Took.Seconds())
		return keep
	}
	h.learn(p, v.key, o.Account, o.Took.Seconds())
	h.assess(p)
	if h.wait(p); o.Find != nil {
		c := o.Find.Code
		h.follow(p.family, v.key, o.Reached, func() (*code.Code, error) { return c, nil })
	}
	return keep
}

// Recall learns from a visit of an earlier run, whose code may have been kept. It comes before [Hunt.RecallFind].
func (h *Hunt) Recall(number int64, a Account, kept bool, took time.Duration) {
	if h.worked += took; kept {
		h.board.enter(a.N, a.K, a.Reached)
	}
	k := keyOf(number)
	switch p := h.prospects[k.family()]; {
	case p == nil:
	case k.sequel == 0:
		h.learn(h.surveyed(p), k, a, took.Seconds())
	default:
		h.tried[k] = true
		h.learnSequel(&prospect{family: p.family, sequel: &sequel{key: k, distance: k.target}}, kept, took.Seconds())
	}
}

// RecallFind queues the constructions that an earlier run has not tried on a code of distance d that it kept.
// build is called from any goroutine.
func (h *Hunt) RecallFind(number int64, d int, build func() (*code.Code, error)) {
	if k := keyOf(number); k.sequel == 0 && h.prospects[k.family()] != nil {
		h.follow(h.prospects[k.family()].family, k, d, build)
	}
}
