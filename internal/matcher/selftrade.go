package matcher

import "fixgw/internal/market"

// preventSelfTrade plans what the taker asked for on meeting its own firm, and reports whether it goes on.
func (p *plan) preventSelfTrade(maker *Order) bool {
	p.steps = append(p.steps, step{maker: maker})
	maker.struck = p.id
	switch p.taker.SelfTrade {
	case market.CancelOldest:
		return true
	case market.Decrement:
		p.left -= min(p.left, maker.Leaves())
		return true
	default:
		return false
	}
}

func (m *Matcher) applySelfTrade(taker, maker *Order) {
	switch taker.SelfTrade {
	case market.CancelNewest:
		m.end(taker, SelfTradePrevented, 0)
	case market.CancelOldest:
		m.end(maker, SelfTradePrevented, 0)
	case market.CancelBoth:
		m.end(maker, SelfTradePrevented, 0)
		m.end(taker, SelfTradePrevented, 0)
	default:
		overlap := min(taker.Leaves(), maker.Leaves())
		m.decrement(maker, overlap)
		m.decrement(taker, overlap)
	}
}

func (m *Matcher) decrement(o *Order, by market.Qty) {
	if by == o.Leaves() {
		m.end(o, SelfTradePrevented, 0)
		return
	}
	o.book.shrink(o, by)
	if o.resting {
		m.reportPlace(Decremented, o)
	} else {
		m.report(Decremented, o)
	}
}
