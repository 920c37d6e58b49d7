// Package work bounds searches by counted steps. No search looks at the clock, so a verdict is the
// same on every machine.
package work

import "errors"

// ErrSpent tells that a search was given up. It says nothing about the answer.
var ErrSpent = errors.New("the work budget is spent")

// A Budget is a number of steps left. One step is about one access to a hash table.
// A Budget belongs to one goroutine.
type Budget struct{ left int64 }

// NewBudget gives a budget of so many steps.
func NewBudget(steps int64) *Budget { return &Budget{left: steps} }

// Spend takes steps from the budget and reports whether it held them.
func (b *Budget) Spend(steps int) bool {
	b.left -= int64(steps)
	return b.left >= 0
}

// Left gives the steps that remain.
func (b *Budget) Left() int64 { return max(b.left, 0) }

// Err gives [ErrSpent] once the budget is overdrawn, and nil before.
func (b *Budget) Err() error {
	if b.left < 0 {
		return ErrSpent
	}
	return nil
}
