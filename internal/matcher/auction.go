package matcher

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
)

func checkAuctionOrder(t *market.Terms) *market.Refusal {
	plain := t.Peg == market.NoPeg && t.Retail == market.NotRetail && t.Sweep == market.NoSweep && !t.PostsOnly() && t.Discretion == 0
	switch {
	case t.AuctionOnly() && !plain:
		return market.Refuse(market.TermTIF, "an order for an auction must be a plain limit or market order")
	case t.AuctionOnly() && t.HonoursMinQty():
		return market.Refuse(market.TermMinQty, "a Minimum Quantity Order takes no part in an auction")
	}
	return nil
}

// lot is shares that take part in an auction. A reserve order has two.
type lot struct {
	order  *Order
	limit  market.Price // zero for a market order
	class  class
	shares market.Qty
}

// lots returns each side's, best first. The orders whose time in force is one auction's take part only in that.
func (b *book) lots(auction market.TimeInForce) (sides [2][]lot) {
	for _, o := range b.appendOrders(nil, func(o *Order) bool {
		return o.Peg == market.NoPeg && o.Cross == market.NoCross && o.Retail != market.RPI && o.minimum() == 0 &&
			o.Parked != ForRoutes && o.Leaves() > 0 && (!o.AuctionOnly() || o.TIF == auction)
	}) {
		front := lot{o, o.Price, displayed, o.Shown}
		switch {
		case !o.Displayed():
			front.class, front.shares = hidden, o.Leaves()
		case o.Parked != NotParked:
			front.shares = o.displaySize()
		case o.DisplayPrice != o.Price:
			front.class = slid
		}
		sides[o.Side] = append(sides[o.Side], front)
		if rest := o.Leaves() - front.shares; rest > 0 {
			sides[o.Side] = append(sides[o.Side], lot{o, o.Price, reserve, rest})
		}
	}
	for _, side := range market.Sides {
		slices.SortFunc(sides[side], func(x, y lot) int {
			ahead := side.Advance(0, cmp.Or(y.limit, outermost(side))-cmp.Or(x.limit, outermost(side)))
			return cmp.Or(cmp.Compare(ahead, 0), cmp.Compare(priority[x.class], priority[y.class]), byTime(x.order, y.order))
		})
	}
	return sides
}

// auction trades a book at one price, which it returns, or at none.
func (m *Matcher) auction(b *book, which market.TimeInForce) market.Price {
	b.refreshNBBO()
	sides := b.lots(which)
	price, shares := clearingPrice(sides, b.grid, cmp.Or(b.away.Midpoint(), b.standing.LastSale))
	if shares == 0 {
		return 0
	}
	ruling := m.permit(b, deal{price: price, held: market.ExAuction})
	for buys, sells := sides[market.Buy], sides[market.Sell]; shares > 0; {
		qty := min(buys[0].shares, sells[0].shares)
		trade := m.print(b, price, qty, ruling.exceptions)
		for _, lots := range [...]*[]lot{&buys, &sells} {
			first := &(*lots)[0]
			m.fill(first.order, trade, Crossed)
			if first.shares -= qty; first.shares == 0 {
				*lots = (*lots)[1:]
			}
		}
		shares -= wholeShares(qty / market.Share)
	}
	return price
}
