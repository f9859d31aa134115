package matcher

import (
	"cmp"
	"iter"
	"slices"

	"fixgw/internal/market"
)

// settle ends every command that touched a book. Reserve orders refill, the
// NBBO moves, the orders that follow it move, and resting orders that now can trade do so.
func (m *Matcher) settle(b *book) {
	for {
		m.refill(b)
		if m.follow(b) {
			continue
		}
		if !b.trading() {
			break
		}
		t, found := m.nextTaker(b)
		if !found {
			t, found = m.nextDiscretionary(b)
		}
		if !found {
			break
		}
		m.draft(t)
		m.commit()
	}
	m.publish(b)
}

// settleBooksOf settles each of the orders' books once.
func (m *Matcher) settleBooksOf(orders []*Order) {
	if len(orders) == 0 {
		return
	}
	settled := map[*book]bool{}
	for _, o := range orders {
		if !settled[o.book] {
			settled[o.book] = true
			m.settle(o.book)
		}
	}
}

// refill tops up the reserve orders that show less than a round lot, with a new time.
func (m *Matcher) refill(b *book) {
	for _, o := range b.refills {
		if o.DisplayPrice != 0 && o.Shown < o.displaySize() {
			b.remove(o)
			o.Shown, o.Lent, o.Time = o.displaySize(), min(o.Lent, o.Shown), m.stamp()
			b.add(o)
			m.touch(o)
		}
	}
	b.refills = b.refills[:0]
}

// nextTaker returns a resting order that is ready to take an earlier one. Each
// side puts forward its first such order in priority. The earlier of the two
// goes first, since the other may be behind an order that it is about to fill.
func (m *Matcher) nextTaker(b *book) (taker, bool) {
	tops := market.BBO{b.top(market.Buy, ordinary), b.top(market.Sell, ordinary)}
	if !tops.Locked() && !tops.Crossed() {
		return taker{}, false
	}
	// Nearly always the first order on one side takes the first on the other, and no more need be known.
	for _, side := range market.Sides {
		for t := range m.reaching(b, side, tops[side.Opposite()]) {
			if m.draft(t); len(m.plan.steps) > 0 && !m.plan.passedLater {
				return t, true
			}
			break
		}
	}
	m.facing = m.facing[:0]
	for _, side := range market.Sides {
		m.facing = slices.AppendSeq(m.facing, m.reaching(b, side, tops[side.Opposite()]))
	}
	return m.firstReady(dropMisfits(m.facing))
}

// dropMisfits drops the orders that size alone keeps from all that face them.
// Minimums can lock a book for hours, and each command would try every pair again.
func dropMisfits(facing []taker) []taker {
	least, most := [2]market.Qty{market.MaxQty, market.MaxQty}, [2]market.Qty{}
	for _, t := range facing {
		least[t.Side], most[t.Side] = min(least[t.Side], t.minimum()), max(most[t.Side], t.Leaves())
	}
	return slices.DeleteFunc(facing, func(t taker) bool {
		return t.Leaves() < least[t.Side.Opposite()] || t.minimum() > most[t.Side.Opposite()]
	})
}

// firstReady chooses among orders that are in priority order on each side.
func (m *Matcher) firstReady(facing []taker) (first taker, found bool) {
	// Whether an order is ready depends only on those that arrived after it.
	latestFirst := func(a, b taker) int { return cmp.Compare(b.Arrival, a.Arrival) }
	for _, t := range slices.SortedFunc(slices.Values(facing), latestFirst) {
		m.draft(t)
		t.ready = len(m.plan.steps) > 0
	}
	var seen [2]bool
	for _, t := range facing {
		if t.ready && !seen[t.Side] && (!found || t.Arrival < first.Arrival) {
			first, found = t, true
		}
		seen[t.Side], t.ready = seen[t.Side] || t.ready, false
	}
	return first, found
}

// reaching yields, in priority order, the orders on a side that are ranked at a price or beyond it.
func (m *Matcher) reaching(b *book, side market.Side, price market.Price) iter.Seq[taker] {
	return func(yield func(taker) bool) {
		m.scan.start(b, side, ordinary&^(1<<reserve), price)
		for in, more := m.scan.next(); more; in, more = m.scan.next() {
			if !yield(taker{Order: in.order, limit: in.price, idle: b.sitsOutLock(in.order)}) {
				return
			}
		}
	}
}
