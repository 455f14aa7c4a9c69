package engine

import (
	"math/big"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/qacas/qacas/core/gf"
	"github.com/qacas/qacas/plugins/distance/internal/symmetry"
)

// lightest keeps the lightest word seen.
type lightest struct {
	// heaviest gives the weight still of interest, from that of the lightest word.
	heaviest func(upper int) int
	// improved, when not nil, is called after each lighter word. It is set only while no search runs.
	improved func()

	mu    sync.Mutex
	word  []gf.Elem
	upper atomic.Int64
}

func (l *lightest) weight() int { return int(l.upper.Load()) }

func (l *lightest) witness() []gf.Elem {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.word
}

func (l *lightest) Limit() int { return l.heaviest(l.weight()) }

func (l *lightest) Found(word []gf.Elem) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if weight := gf.Weight(word); l.word == nil || weight < l.weight() {
		l.word = word
		l.upper.Store(int64(weight))
		if l.improved != nil {
			l.improved()
		}
	}
}

// census counts the words of the least weight, up to scalars.
type census struct {
	weight int
	method string // by which that weight was proved least
	count  atomic.Int64

	// While campaign is nil, each word arrives once. Otherwise the campaign is working on its set with the
	// given index, and a word stands for its orbit under the group.
	campaign *campaign
	set      int
	group    *symmetry.Group
}

func (c *census) Limit() int { return c.weight }

// Found counts an orbit at the first step that meets any of its words, and there at the least word that the
// step meets. That word does arrive: no earlier step met it, so it obeys the limit of the step's window.
func (c *census) Found(word []gf.Elem) {
	if c.campaign == nil {
		c.count.Add(1)
		return
	}
	sets, done := c.campaign.frame.Sets, c.campaign.done
	var self []gf.Elem
	c.count.Add(int64(c.group.Walk(word, func(image []gf.Elem) bool {
		if self == nil {
			self = image
		}
		for i, set := range sets {
			weight := 0
			for _, j := range set.Pivots {
				weight += min(int(image[j]), 1)
			}
			if weight <= done[i] || (i == c.set && weight == done[i]+1 && slices.Compare(image, self) < 0) {
				return false
			}
		}
		return true
	})))
}

// words returns the count with all scalar multiples.
func (c *census) words(f *gf.Field) *big.Int {
	count := big.NewInt(c.count.Load())
	return count.Mul(count, big.NewInt(int64(f.Order()-1)))
}
