package dayindex

import (
	"slices"

	"fixgw/internal/journal"
	"fixgw/internal/matcher"
)

// Ended is where the journal holds the last record of each order that has ended.
type Ended struct {
	// First is the ID of the order that At starts with. Earlier ones are forgotten.
	First matcher.OrderID
	// At is zero for an order that is open.
	At []journal.Position
}

// Set notes an order's last record.
func (e *Ended) Set(id matcher.OrderID, at journal.Position) {
	if id < e.First {
		return
	}
	i := int(id - e.First)
	if i >= len(e.At) {
		e.At = append(e.At, make([]journal.Position, i+1-len(e.At))...)
	}
	e.At[i] = at
}

// Get returns zero unless the order has ended and is remembered.
func (e *Ended) Get(id matcher.OrderID) journal.Position {
	if id < e.First || id-e.First >= matcher.OrderID(len(e.At)) {
		return 0
	}
	return e.At[id-e.First]
}

// ForgetBefore forgets the orders that came before one.
func (e *Ended) ForgetBefore(id matcher.OrderID) {
	if id > e.First {
		e.First, e.At = id, slices.Clone(e.At[min(int(id-e.First), len(e.At)):])
	}
}
