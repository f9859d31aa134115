package matcher

import "fixgw/internal/market"

// enter handles an arriving order: it takes what it may, then rests or is
// cancelled. It notes in ack where the order will rest.
func (m *Matcher) enter(o *Order, ack *Report) {
	b := o.book
	o.Arrival = m.stamp()
	o.Time = o.Arrival
	place := b.place(o)
	if o.CanRest() {
		ack.Ranked, ack.DisplayPrice = place.ranked, place.display
	}

	m.draft(b.arriving(o))
	shortfall := m.plan.shortfall()
	if shortfall == NoCause {
		m.commit()
		m.refill(b) // before the rest is weighed against what is displayed
	}
	if o.Status != Open {
		return
	}

	switch contra := o.Side.Opposite(); {
	case !o.CanRest() && shortfall != NoCause:
		m.end(o, shortfall, 0)
	case !o.CanRest():
		m.endUnfilled(o)
	case o.Displayed() && place.display == 0:
		m.end(o, WouldLock, b.away[contra])
	case b.minimumWouldCross(o, place.ranked):
		m.end(o, MinimumWouldCross, b.bestDisplayed(market.Share)[contra])
	default:
		m.rest(o, place)
	}
}

// arriving returns an incoming order as a taker.
func (b *book) arriving(o *Order) taker {
	t := taker{Order: o, limit: o.Price, sweep: o.Sweep}
	switch {
	case o.Peg != market.NoPeg:
		t.limit = b.rank(o)
		t.idle = !b.pegCanTake(o)
	case o.Type == market.Market:
		t.limit = b.collar(o.Side)
	}
	return t
}

// collar returns the furthest that a market order trades: the greater of $0.50
// and 5% beyond the NBBO. It is zero if there is no bound.
func (b *book) collar(side market.Side) market.Price {
	quote := b.nbbo[side.Opposite()]
	if quote == 0 {
		return 0
	}
	return max(side.Advance(quote, max(50*market.Cent, quote/20)), 0)
}

// endUnfilled cancels an order that cannot rest, naming what stopped it.
func (m *Matcher) endUnfilled(o *Order) {
	b, p := o.book, &m.plan
	beyond := b.top(o.Side.Opposite(), ordinary)
	switch {
	case p.taker.idle:
		m.end(o, NoMidpoint, 0)
	case p.cause != NoCause:
		m.end(o, p.cause, p.obstacle)
	case o.Type == market.Market && o.Peg == market.NoPeg && p.taker.limit != 0 && beyond != 0 && o.Side.Beyond(beyond, p.taker.limit):
		m.end(o, Collar, p.taker.limit)
	default:
		m.end(o, NothingToTake, 0)
	}
}

// rest puts an order on the book.
func (m *Matcher) rest(o *Order, place placement) {
	if o.Displayed() {
		o.Ranked, o.DisplayPrice, o.SlideTo, o.Shown = place.ranked, place.display, place.slideTo, o.displaySize()
	}
	o.Deadline = o.Expire
	o.book.add(o)
	m.timers.add(o)
}
