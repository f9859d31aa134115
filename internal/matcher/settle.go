package matcher

import "fixgw/internal/market"

// settle ends every command that touched a book. Reserve orders refill, the
// NBBO moves, and resting orders that now can trade do so.
func (m *Matcher) settle(b *book) {
	for {
		m.refill(b)
		b.refreshNBBO()
		t, found := m.nextTaker(b)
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
		if o.resting && o.Shown < o.displaySize() {
			b.remove(o)
			o.Shown, o.Time = o.displaySize(), m.stamp()
			b.add(o)
			m.touch(o)
		}
	}
	b.refills = b.refills[:0]
}

// nextTaker returns a resting order that can take an earlier one. Each side
// puts forward its first such order in priority. The earlier of the two goes
// first, since the other may be behind an order that it is about to fill.
func (m *Matcher) nextTaker(b *book) (first taker, found bool) {
	tops := market.BBO{b.top(market.Buy, ordinary), b.top(market.Sell, ordinary)}
	if !tops.Locked() && !tops.Crossed() {
		return first, false
	}
	for _, side := range market.Sides {
		m.scan.start(b, side, ordinary&^(1<<reserve), tops[side.Opposite()])
		for in, more := m.scan.next(); more; in, more = m.scan.next() {
			t := taker{Order: in.order, limit: in.price, idle: b.sitsOutLock(in.order)}
			if m.draft(t); len(m.plan.steps) == 0 {
				continue
			}
			if !found || t.Arrival < first.Arrival {
				first, found = t, true
			}
			break
		}
	}
	return first, found
}
