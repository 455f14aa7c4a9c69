package script

import (
	"fmt"

	"github.com/qacas/qacas/core/code"
	"github.com/qacas/qacas/interop/internal/syntax"
)

// A few bytes of source can ask for any amount of work, so all work is paid for before it is done. Each budget
// has a fixed part, and a part for each byte of the file that covers whatever is written out in full.
const (
	// A step makes or visits one value, which takes about 16 bytes.
	baseSteps, stepsPerByte = 1 << 24, 8
	// An operation is a multiplication and an addition within a row or a polynomial.
	baseOperations, operationsPerByte = 1 << 33, 1 << 11
	// elementsPerStep is the number of packed field elements that take the room of one value.
	elementsPerStep = 8
)

type budget struct{ steps, operations int }

func newBudget(size int) budget {
	return budget{baseSteps + size*stepsPerByte, baseOperations + size*operationsPerByte}
}

// spend pays for n steps.
func (r *Reader) spend(n int) {
	r.afford(n)
	r.budget.steps -= n
}

// afford checks that n steps, which will be paid for bit by bit, are within the budget.
func (r *Reader) afford(n int) {
	if n > r.budget.steps {
		panic(fatal{r.offset, fmt.Errorf("the file computes more values than the limit of %d and %d for each of its bytes", baseSteps, stepsPerByte)})
	}
}

// operate pays for n operations.
func (r *Reader) operate(n int) {
	if n > r.budget.operations {
		panic(fatal{r.offset, fmt.Errorf("building the file's codes takes more field operations than the limit of %d and %d for each of its bytes", baseOperations, operationsPerByte)})
	}
	r.budget.operations -= n
}

// eliminate checks the shape of a packed matrix, and pays for making it and for reducing it to the given rank.
func (r *Reader) eliminate(rows, cols, rank int) {
	checkShape(rows, cols)
	r.spend(rows*cols/elementsPerStep + cols + listSteps)
	r.operate(rows * cols * min(rank, rows, cols))
}

func checkShape(rows, cols int) {
	if rows < 0 {
		fail("a matrix cannot have %d rows", rows)
	}
	if err := code.CheckSize(rows, cols); err != nil {
		panic(failure{err})
	}
}

// descend enters a list within a list. Lists can be nested by assignment, and in GAP can hold themselves.
func (r *Reader) descend() {
	if r.depth++; r.depth > syntax.MaxDepth {
		panic(fatal{r.offset, fmt.Errorf("lists are nested deeper than the limit of %d", syntax.MaxDepth)})
	}
}

func (r *Reader) ascend() { r.depth-- }
