package matcher

import (
	"slices"

	"fixgw/internal/market"
)

// entry is an order's place in one queue. A reserve or discretionary order has more than one.
type entry struct {
	order      *Order
	level      *level
	prev, next *entry
}

// level is the queue at one price, oldest first.
type level struct {
	price      market.Price
	head, tail *entry
	// shares is kept only where it is needed: on the displayed ladder, where it
	// counts slid orders that queue elsewhere, and on the RML ladder.
	shares market.Qty
	// pegged is those of the shares that market maker pegs display.
	pegged market.Qty
	ladder *ladder
}

// ladder is the levels of one class on one side. The best is last, where most changes are.
type ladder struct {
	side   market.Side
	levels []*level
	spare  *level
}

func (l *ladder) search(price market.Price) (int, bool) {
	low, high := 0, len(l.levels)
	for low < high {
		if middle := (low + high) / 2; l.side.Beyond(price, l.levels[middle].price) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low, low < len(l.levels) && l.levels[low].price == price
}

// at returns the level at a price, making it if need be.
func (l *ladder) at(price market.Price) *level {
	i, found := l.search(price)
	if !found {
		lv := l.spare
		if l.spare = nil; lv == nil {
			lv = &level{ladder: l}
		}
		lv.price = price
		l.levels = slices.Insert(l.levels, i, lv)
	}
	return l.levels[i]
}

// sharesAt returns the shares counted at a price.
func (l *ladder) sharesAt(price market.Price) market.Qty {
	if i, found := l.search(price); found {
		return l.levels[i].shares
	}
	return 0
}

// first returns the head of the queue at a price, or nil.
func (l *ladder) first(price market.Price) *entry {
	if i, found := l.search(price); found {
		return l.levels[i].head
	}
	return nil
}

// bestWith returns the best price that has at least the given shares, or zero.
func (l *ladder) bestWith(shares market.Qty) market.Price {
	for _, lv := range slices.Backward(l.levels) {
		if lv.shares >= shares {
			return lv.price
		}
	}
	return 0
}

// bestUnpegged is bestWith, without the shares of pegs.
func (l *ladder) bestUnpegged(shares market.Qty) market.Price {
	for _, lv := range slices.Backward(l.levels) {
		if lv.shares-lv.pegged >= shares {
			return lv.price
		}
	}
	return 0
}

// prune drops the level if nothing is left in it.
func (lv *level) prune() {
	if lv.head == nil && lv.shares == 0 {
		l := lv.ladder
		i, _ := l.search(lv.price)
		l.levels, l.spare = slices.Delete(l.levels, i, i+1), lv
	}
}

// link queues an order by its Time, which is nearly always the latest.
func (lv *level) link(e *entry, o *Order) {
	*e = entry{order: o, level: lv, prev: lv.tail}
	for e.prev != nil && e.prev.order.Time > o.Time {
		e.prev, e.next = e.prev.prev, e.prev
	}
	*lv.forward(e.prev), *lv.backward(e.next) = e, e
}

func (e *entry) unlink() {
	lv := e.level
	if lv == nil {
		return
	}
	*lv.forward(e.prev), *lv.backward(e.next) = e.next, e.prev
	*e = entry{}
	lv.prune()
}

// forward returns the pointer to what follows e, where nil stands before the head.
func (lv *level) forward(e *entry) **entry {
	if e == nil {
		return &lv.head
	}
	return &e.next
}

// backward returns the pointer to what precedes e, where nil stands after the tail.
func (lv *level) backward(e *entry) **entry {
	if e == nil {
		return &lv.tail
	}
	return &e.prev
}
