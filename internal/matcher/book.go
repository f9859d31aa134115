package matcher

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// book is one symbol's resting orders and quotations.
type book struct {
	sec     market.Security
	grid    pilotrules.Grid
	ladders [2][classCount]ladder

	quotations []market.Quotation
	away       market.BBO
	// nbbo is refreshed only between takers, so each meets the NBBO as it stood on its arrival.
	nbbo market.BBO

	sliding []*Order // those with a SlideTo, oldest first
	refills []*Order // reserve orders that the present taker has drawn down

	moved  []depthChange
	retail RetailLiquidity
}

func newBook(sec market.Security) *book {
	b := new(book)
	b.define(sec)
	for _, side := range market.Sides {
		for c := range classCount {
			b.ladders[side][c].side = side
		}
	}
	return b
}

func (b *book) define(sec market.Security) { b.sec, b.grid = sec, pilotrules.Quoting(sec) }

func (b *book) setQuotations(quotations []market.Quotation) {
	b.quotations = append(b.quotations[:0], quotations...)
	b.away = market.BestOf(quotations)
}

// bestDisplayed returns the best prices at which at least the given shares are displayed.
func (b *book) bestDisplayed(shares market.Qty) market.BBO {
	return market.BBO{
		b.ladders[market.Buy][displayed].bestWith(shares),
		b.ladders[market.Sell][displayed].bestWith(shares),
	}
}

// quotation is our own: the best prices that each show a round lot.
func (b *book) quotation() market.BBO { return b.bestDisplayed(b.sec.RoundLot) }

func (b *book) refreshNBBO() { b.nbbo = b.away.With(b.quotation()) }

// add rests an order where its fields say.
func (b *book) add(o *Order) {
	ladders := &b.ladders[o.Side]
	o.resting = true
	ladders[o.class()].at(o.key()).link(&o.front, o)
	if o.Displayed() && o.Leaves() > o.Shown {
		ladders[reserve].at(o.Ranked).link(&o.reserve, o)
	}
	b.count(o, o.counted())
	if o.SlideTo != 0 {
		b.sliding = slices.Insert(b.sliding, b.slidingIndex(o), o)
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
	if o.SlideTo != 0 {
		i := b.slidingIndex(o)
		b.sliding = slices.Delete(b.sliding, i, i+1)
	}
}

func (b *book) slidingIndex(o *Order) int {
	i, _ := slices.BinarySearchFunc(b.sliding, o.Arrival, func(s *Order, at Stamp) int { return cmp.Compare(s.Arrival, at) })
	return i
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
		for c := range reserve { // a reserve entry's order is in another ladder too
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
