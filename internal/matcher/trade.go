package matcher

import (
	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// PrincipalTrade is a price off the increment at which a firm has traded for its own account today.
type PrincipalTrade struct {
	Symbol market.Symbol
	Firm   market.FirmName
	Price  market.Price
}

// print makes a trade on the book or in an auction public.
func (m *Matcher) print(b *book, price market.Price, qty market.Qty, exceptions market.Exceptions) Trade {
	if b.standing.LastSale != price {
		b.standing.LastSale = price
		m.noteStanding(b)
	}
	return m.printOnly(b, price, qty, exceptions)
}

// printOnly is print for a trade that sets no last sale.
func (m *Matcher) printOnly(b *book, price market.Price, qty market.Qty, exceptions market.Exceptions) Trade {
	m.LastMatch++
	m.out.Feed = append(m.out.Feed, Update{
		Kind: Printed, Symbol: b.sec.Symbol, Price: price, Qty: qty, Stopped: exceptions&market.ExStoppedStock != 0,
	})
	return b.tradeAt(m.LastMatch, price, qty, exceptions)
}

func (b *book) tradeAt(match MatchID, price market.Price, qty market.Qty, exceptions market.Exceptions) Trade {
	return Trade{Match: match, Price: price, Qty: qty, NBBO: b.nbbo, Away: b.away.With(b.excused), Group: b.sec.Group, Exceptions: exceptions}
}

// fill books a trade of shares that are here.
func (m *Matcher) fill(o *Order, trade Trade, liquidity Liquidity) {
	o.book.fill(o, trade.Price, trade.Qty)
	if o.Leaves() == 0 && o.Out > 0 {
		m.park(o, ForRoutes)
	}
	m.reportFill(o, trade, liquidity)
}

func (m *Matcher) reportFill(o *Order, trade Trade, liquidity Liquidity) {
	if o.Cum == o.Qty {
		m.withdraw(o)
		o.Status = Filled
	}
	r := m.report(Traded, o)
	r.Trade, r.Liquidity = trade, liquidity

	b := o.book
	if o.Capacity == market.Principal && b.sec.Group.IsTest() && trade.Price%pilotrules.Nickel != 0 {
		if p := (PrincipalTrade{o.Symbol, o.Owner.Firm, trade.Price}); !b.principal[p] {
			b.remember(p)
			m.out.Principal = append(m.out.Principal, p)
		}
	}
}

func (b *book) remember(p PrincipalTrade) {
	if b.principal == nil {
		b.principal = map[PrincipalTrade]bool{}
	}
	b.principal[p] = true
}
