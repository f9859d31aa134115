package matcher

import (
	"fixgw/internal/crosses"
	"fixgw/internal/market"
)

// taker is an order that is looking for liquidity.
type taker struct {
	*Order
	limit market.Price // zero for none
	sweep market.Sweep // honoured on arrival only
	idle  bool         // it may not trade at all just now
}

// step is one trade, or one act of self-trade prevention if it has no price.
type step struct {
	maker      *Order
	price      market.Price
	qty        market.Qty
	exceptions market.Exceptions
}

// plan is what a taker would do. Drafting it changes no order, so an
// all-or-nothing test counts only shares that would really trade, and leaves no mark if it fails.
type plan struct {
	taker        taker
	id           Stamp
	steps        []step
	left, traded market.Qty
	// cause and obstacle say what kept the taker from shares within its limit.
	cause    Cause
	obstacle market.Price

	// passedLater says that a resting taker went past an order that arrived after it.
	passedLater bool
	// held is a reserve order whose displayed shares alone are under the taker's minimum.
	held *Order
	// blockers is worked out once, if a non-displayed order is met.
	blockers      blockers
	knowsBlockers bool
}

// draft fills m.plan.
func (m *Matcher) draft(t taker) {
	p := &m.plan
	*p = plan{taker: t, id: p.id + 1, steps: p.steps[:0], left: t.Leaves()}
	if t.idle || t.Program == market.RML {
		return
	}
	among := ordinary
	if t.isRetailMidpoint() {
		among = allClasses
	}
	m.walk.start(t.book, t.Side.Opposite(), among, t.limit)
	for p.left > 0 {
		in, found := m.walk.next()
		if !found || !m.consider(in) {
			return
		}
	}
}

// consider plans the taker's meeting with some interest, and reports whether it goes on.
func (m *Matcher) consider(in interest) bool {
	p := &m.plan
	t, maker, b := p.taker, in.order, p.taker.book
	if t.resting && maker.Arrival > t.Arrival {
		// The later arrival is the taker, and has its turn before this one goes further.
		if maker.ready || len(p.steps) > 0 {
			return false
		}
		p.passedLater = true
		return true
	}
	if maker.struck == p.id || !b.meets(t.Order, in) || p.left < maker.minimum() {
		return true
	}
	if price, cedes := m.restriction(in); cedes {
		m.walk.cede(in, price)
		return true
	}
	ruling := b.permit(in.price, t.sweep)
	if ruling.cause != NoCause {
		p.cause, p.obstacle = ruling.cause, ruling.obstacle
		// Past a quotation that the taker could have had, every further price is barred too.
		return ruling.side == t.Side
	}

	own := t.SelfTrade != market.AllowSelfTrade && maker.Owner.Firm == t.Owner.Firm
	if own && t.resting && t.aggregates() {
		// It may be resting because its minimum failed on entry, which must change no order.
		return false
	}
	shares, goOn := m.satisfying(in)
	switch {
	case shares == 0:
		return goOn
	case own:
		return p.preventSelfTrade(maker)
	}
	p.trade(step{maker, in.price, min(shares, p.left), ruling.exceptions})
	// A resting minimum's restrictions are worked out afresh for each trade.
	return !t.resting || t.minimum() == 0
}

// trade adds a trade to the plan.
func (p *plan) trade(s step) {
	if s.qty < p.need() {
		p.steps[len(p.steps)-1].qty += s.qty // see follows
	} else {
		p.steps = append(p.steps, s)
	}
	p.left -= s.qty
	p.traded += s.qty
}

// meets reports whether the two orders may trade with each other at some price.
func (b *book) meets(taker *Order, in interest) bool {
	maker := in.order
	switch {
	case b.sitsOutLock(maker):
		return false
	case in.class == exposed && maker.Ranked == 0:
		return false
	case maker.Cross != market.NoCross && !crosses.MayBreakUp(maker.Owner.Firm, taker.Owner, taker.Capacity):
		return false
	case taker.Cross != market.NoCross && !crosses.MayBreakUp(taker.Owner.Firm, maker.Owner, maker.Capacity):
		return false
	case taker.isRetailMidpoint():
		return b.meetsRetailMidpoint(in)
	default:
		return true
	}
}

// shortfall applies an arriving order's all-or-nothing test, if it has one.
func (p *plan) shortfall() Cause {
	switch t := p.taker; {
	case t.idle:
		return NoCause
	case t.TIF == market.FOK && p.traded < t.Leaves():
		return FillOrKill
	case t.aggregates() && p.traded < t.minimum():
		return MinimumNotMet
	default:
		return NoCause
	}
}

// commit carries out m.plan.
func (m *Matcher) commit() {
	t := m.plan.taker
	for _, s := range m.plan.steps {
		if s.price == 0 {
			m.applySelfTrade(t.Order, s.maker)
			continue
		}
		trade := m.print(t.book, s.price, s.qty, s.exceptions)
		m.fill(s.maker, trade, Added)
		m.fill(t.Order, trade, Removed)
	}
}

// print makes a trade public.
func (m *Matcher) print(b *book, price market.Price, qty market.Qty, exceptions market.Exceptions) Trade {
	m.LastMatch++
	m.out.Feed = append(m.out.Feed, Update{
		Kind: Printed, Symbol: b.sec.Symbol, Price: price, Qty: qty, Stopped: exceptions&market.ExStoppedStock != 0,
	})
	return Trade{m.LastMatch, price, qty, b.nbbo, b.away, b.sec.Group, exceptions}
}

func (m *Matcher) fill(o *Order, trade Trade, liquidity Liquidity) {
	o.book.fill(o, trade.Price, trade.Qty)
	if o.Leaves() == 0 {
		m.withdraw(o)
		o.Status = Filled
	}
	r := m.report(Traded, o)
	r.Trade, r.Liquidity = trade, liquidity
}
