package hunt

import (
	"context"
	"math/rand/v2"
)

func (h *Hunt) continueFrom(context.Context, Visit, *rand.Rand, *Outcome) error { return nil }
