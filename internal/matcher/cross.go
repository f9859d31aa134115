package matcher

import (
	"fixgw/internal/crosses"
	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// Cross enters a member's buy and sell, whose terms differ only in side,
// account, capacity and perhaps size. A plain cross trades at once. A Rule
// 72(d) cross is exposed to price improvement first.
func (m *Matcher) Cross(buy, sell *Order) *market.Refusal {
	b, exceptions, refusal := m.checkCross(buy, sell)
	if refusal != nil {
		return refusal
	}
	_, through := b.away.Through(buy.Price)
	for _, o := range [...]*Order{buy, sell} {
		m.admit(b, o)
		o.CrossID, o.Excused, o.Arrival = buy.ID, through || buy.Claim == market.ClaimNegotiated, m.stamp()
		o.Time = o.Arrival
		ack := m.report(Accepted, o)
		ack.Trade = b.tradeAt(0, 0, 0, 0)
		if o.Cross == market.BlockCross {
			m.expose(o)
			ack.Ranked = o.Ranked
		}
	}
	m.useOwnQuotes(buy, sell)
	if buy.Cross == market.PlainCross {
		m.tradeCross(buy, sell, exceptions)
	} else {
		buy.partner, sell.partner = sell, buy
		m.out.Feed = append(m.out.Feed, Update{Kind: CrossExposed, Symbol: buy.Symbol, Price: buy.Price, Qty: buy.Qty, CrossID: buy.ID})
	}
	m.settle(b)
	m.Advance(m.Now) // an exposure of no length is over already
	return nil
}

// expose rests one side, where other members may trade with it until the deadline.
func (m *Matcher) expose(o *Order) {
	o.Ranked = crosses.ExposedPrice(o.book.sec, &o.Terms)
	o.Deadline = m.Now + market.Instant(m.rules.CrossExposure)
	o.book.add(o)
	m.timers.add(o)
}

// completeCross ends an exposure: the balance trades at the cross price as
// stopped stock, ahead of whatever rests there, and one side's excess is cancelled.
func (m *Matcher) completeCross(o *Order) {
	b := o.book
	if o.partner == nil || o.partner.Status != Open {
		m.end(o, CrossExcess, 0)
		return
	}
	var sides [2]*Order
	sides[o.Side], sides[o.partner.Side] = o, o.partner

	b.refreshNBBO()
	ruling := m.permitCross(sides[market.Buy], sides[market.Sell], b)
	guarded := b.nbbo
	if o.Excused && ruling.cause == NoCause {
		guarded = b.quotation()
	}
	cause, obstacle := CrossExcess, market.Price(0)
	switch side, through := guarded.Through(o.Price); {
	case !b.trading():
		cause = CrossHalted
	case through:
		cause, obstacle = CrossThrough, guarded[side]
	case ruling.cause != NoCause || pilotrules.CheckTradingIncrement(b.sec, &o.Terms, b.nbbo) != nil:
		cause = CrossOffMidpoint
	default:
		m.tradeCross(sides[market.Buy], sides[market.Sell], ruling.exceptions|market.ExStoppedStock)
	}
	for _, side := range sides {
		if side.Status == Open {
			m.end(side, cause, obstacle)
		}
	}
}

func (m *Matcher) permitCross(buy, sell *Order, b *book) ruling {
	return m.permit(b, deal{price: buy.Price, held: pilotrules.CrossExceptions(crosses.Sides{&buy.Terms, &sell.Terms}, b.nbbo)})
}

func (m *Matcher) tradeCross(buy, sell *Order, exceptions market.Exceptions) {
	publish := m.print
	if buy.Settlement != 0 || !buy.Qty.Whole() {
		publish = m.printOnly
	}
	trade := publish(buy.book, buy.Price, min(buy.Leaves(), sell.Leaves()), exceptions)
	m.fill(buy, trade, Crossed)
	m.fill(sell, trade, Crossed)
}
