package matcher

import (
	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// book is one symbol's resting orders and quotations.
type book struct {
	sec     market.Security
	grid    pilotrules.Grid
	ladders [2][classCount]ladder

	conditions *Conditions
	standing   *Standing

	// quotations has every market's. The best are away, of those that count, and excused, of those under self-help.
	quotations    []market.Quotation
	away, excused market.BBO
	history       pilotrules.History
	// nbbo is refreshed only between takers, so each meets the NBBO as it stood on its arrival.
	nbbo market.BBO
	// reference is the NBBO that pegs follow, in which no peg counts.
	reference market.BBO
	// hiddenMidpoint is where non-displayed orders stand in G3. It lags the NBBO while slid orders move.
	hiddenMidpoint market.Price
	// followed is what the orders on the rosters were last priced from.
	followed surroundings

	sliding, pegs, makers roster
	refills               []*Order // reserve orders that the present taker has drawn down

	moved  []depthChange
	retail RetailLiquidity
	// principal holds the day's trades that a cross may follow to protect a customer.
	principal map[PrincipalTrade]bool
}

func newBook(sec market.Security, conditions *Conditions, standing *Standing) *book {
	b := &book{conditions: conditions, standing: standing}
	b.define(sec)
	for _, side := range market.Sides {
		for c := range classCount {
			b.ladders[side][c].side = side
		}
	}
	return b
}

func (b *book) define(sec market.Security) { b.sec, b.grid = sec, pilotrules.Quoting(sec) }

// trading reports whether orders may trade just now.
func (b *book) trading() bool { return !b.conditions.Closed && !b.standing.Halted }

// bestDisplayed returns the best prices at which at least the given shares are displayed.
func (b *book) bestDisplayed(shares market.Qty) market.BBO {
	return market.BBO{
		b.ladders[market.Buy][displayed].bestWith(shares),
		b.ladders[market.Sell][displayed].bestWith(shares),
	}
}

// quotation is our own: the best prices that each show a round lot.
func (b *book) quotation() market.BBO { return b.bestDisplayed(b.sec.RoundLot) }

// refreshNBBO moves the NBBO, and all that is ranked by it.
func (b *book) refreshNBBO() {
	b.refreshForSliding()
	b.hiddenMidpoint = b.nbbo.Midpoint()
}

// refreshForSliding leaves non-displayed limit orders where they are, since slid orders move before them.
func (b *book) refreshForSliding() {
	b.nbbo = b.away.With(b.quotation())
	b.reference = b.nbbo
	if len(b.makers) > 0 {
		for _, side := range market.Sides {
			b.reference[side] = side.Best(b.away[side], b.ladders[side][displayed].bestUnpegged(b.sec.RoundLot))
		}
	}
}

// add rests an order where its fields say.
func (b *book) add(o *Order) {
	ladders := &b.ladders[o.Side]
	o.resting = true
	ladders[o.class()].at(o.key()).link(&o.front, o)
	if o.Parked != NotParked {
		return
	}
	if o.Displayed() && o.Leaves() > o.Shown {
		ladders[reserve].at(o.Ranked).link(&o.reserve, o)
	}
	if o.Discretion != 0 {
		ladders[discretion].at(o.reach()).link(&o.hiddenRange, o)
	}
	b.count(o, o.counted())
	if r := b.rosterOf(o); r != nil {
		r.add(o)
	}
}

// remove undoes add. It must come before any change to the fields that place the order.
func (b *book) remove(o *Order) {
	if !o.resting {
		return
	}
	o.resting = false
	b.count(o, -o.counted())
	o.front.unlink()
	o.reserve.unlink()
	o.hiddenRange.unlink()
	if r := b.rosterOf(o); r != nil {
		r.remove(o)
	}
}

// counted returns the order's part of a level's shares.
func (o *Order) counted() market.Qty {
	if o.Program == market.RML {
		return o.Leaves()
	}
	return o.Shown
}

func (b *book) count(o *Order, shares market.Qty) {
	if shares == 0 {
		return
	}
	lv := o.front.level
	if o.DisplayPrice != 0 {
		if o.DisplayPrice != o.Ranked {
			lv = b.ladders[o.Side][displayed].at(o.DisplayPrice)
		}
		b.moved = append(b.moved, depthChange{o.Side, lv.price, lv.shares})
	}
	lv.shares += shares
	if o.Peg == market.MarketMakerPeg {
		lv.pegged += shares
	}
	lv.prune()
}

// shrink lowers an order's size in place, taking reserve shares first. Some must be left.
func (b *book) shrink(o *Order, by market.Qty) {
	before := o.counted()
	o.Qty -= by
	o.Shown = min(o.Shown, o.Leaves())
	b.recount(o, before)
}

// fill books a trade to an order, taking displayed shares first.
func (b *book) fill(o *Order, price market.Price, qty market.Qty) {
	before := o.counted()
	o.Cum += qty
	o.Value = o.Value.Plus(market.ValueOf(price, qty))
	o.Shown = max(o.Shown-qty, 0)
	b.recount(o, before)
	if o.reserve.level != nil && o.Shown < b.sec.RoundLot {
		b.refills = append(b.refills, o)
	}
}

func (b *book) recount(o *Order, before market.Qty) {
	if !o.resting {
		return
	}
	b.count(o, o.counted()-before)
	if o.Leaves() == o.Shown {
		o.reserve.unlink()
	}
}

// appendOrders appends the resting orders that match, in no useful order.
func (b *book) appendOrders(orders []*Order, match func(*Order) bool) []*Order {
	for _, side := range market.Sides {
		for c := range reserve { // an order in a later ladder is in one of these too
			for _, lv := range b.ladders[side][c].levels {
				for e := lv.head; e != nil; e = e.next {
					if match(e.order) {
						orders = append(orders, e.order)
					}
				}
			}
		}
	}
	return orders
}
