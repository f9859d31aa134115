package matcher_test

import (
	"cmp"
	"slices"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// The twin is the core of docs/market.md written out the slow way, for one symbol:
// limit and market orders, midpoint pegs, minimums and crosses. It is a flat
// list of orders that is filtered and sorted for every question. It uses the
// matcher's vocabulary and none of its logic, nor that of the rule modules.
//
// This file is its state and what follows from it. Its commands are in
// twin_commands_test.go, and its trading is in twin_trading_test.go.
type twin struct {
	sec        market.Security
	exposure   time.Duration
	away, nbbo market.BBO
	orders     []*twinOrder // by ID, from 1
	now        market.Instant
	ticks      int
	drawnDown  []*twinOrder
	events     []event
	reached    tally
}

type twinOrder struct {
	market.Terms
	id            matcher.OrderID
	owner         market.Member
	status        matcher.Status
	cum, shown    market.Qty
	arrival, time int
	posted        bool

	// Where a displayed order or an exposed side is, and where a slid order wants to be.
	ranked, display, target market.Price

	deadline market.Instant
	other    *twinOrder
	excused  bool
}

func (o *twinOrder) leaves() market.Qty { return o.Qty - o.cum }
func (o *twinOrder) pegged() bool       { return o.Peg != market.NoPeg }
func (o *twinOrder) crossing() bool     { return o.Cross != market.NoCross }

func (o *twinOrder) lit() bool {
	dark := o.Display == market.NonDisplayed || o.HasMaxFloor && o.MaxFloor == 0
	return !dark && !o.pegged() && !o.crossing()
}

func (o *twinOrder) mayRest() bool {
	return o.TIF != market.IOC && o.TIF != market.FOK && (o.Type != market.Market || o.pegged())
}

func (o *twinOrder) least() market.Qty {
	if o.Routing != market.BookOnly || o.crossing() || o.lit() && o.TIF != market.IOC {
		return 0
	}
	return min(o.MinQty, o.leaves())
}

func (o *twinOrder) toShow() market.Qty {
	if o.HasMaxFloor {
		return min(o.MaxFloor, o.leaves())
	}
	return o.leaves()
}

// sign turns a sell into a buy: for either side, a greater sign × price is more aggressive.
func sign(s market.Side) market.Price { return 1 - 2*market.Price(s) }

// above reports whether both prices exist and a is the more aggressive for the side.
func above(s market.Side, a, b market.Price) bool { return a != 0 && b != 0 && sign(s)*a > sign(s)*b }

func atOrAbove(s market.Side, a, b market.Price) bool { return above(s, a, b) || a != 0 && a == b }

func (w *twin) tick() int {
	w.ticks++
	return w.ticks
}

func ordinaryPrice(sec market.Security, p market.Price) bool {
	switch {
	case sec.Tick != 0:
		return p%sec.Tick == 0
	case p >= market.Dollar:
		return p%market.Cent == 0
	default:
		return p%market.SubPenny == 0
	}
}

func (w *twin) quotable(p market.Price) bool {
	if w.sec.Group >= market.G1 {
		return p%(5*market.Cent) == 0
	}
	return ordinaryPrice(w.sec, p)
}

// roundDown steps back from a multiple of $0.0001 to the first valid price, or zero.
func (w *twin) roundDown(s market.Side, p market.Price) market.Price {
	for !w.quotable(p) {
		p -= sign(s) * market.SubPenny
	}
	return p
}

func (w *twin) nextBelow(s market.Side, p market.Price) market.Price {
	return w.roundDown(s, p-sign(s)*market.SubPenny)
}

func (w *twin) posted(keep func(*twinOrder) bool) []*twinOrder {
	var orders []*twinOrder
	for _, o := range w.orders {
		if o.posted && keep(o) {
			orders = append(orders, o)
		}
	}
	return orders
}

func (w *twin) side(s market.Side) []*twinOrder {
	return w.posted(func(o *twinOrder) bool { return o.Side == s })
}

func (w *twin) depth(s market.Side) map[market.Price]market.Qty {
	depth := map[market.Price]market.Qty{}
	for _, o := range w.side(s) {
		if o.shown > 0 {
			depth[o.display] += o.shown
		}
	}
	return depth
}

// showing returns the best prices that each display so many shares.
func (w *twin) showing(shares market.Qty) (best market.BBO) {
	for _, s := range market.Sides {
		for price, shown := range w.depth(s) {
			if shown >= shares && !atOrAbove(s, best[s], price) {
				best[s] = price
			}
		}
	}
	return best
}

func (w *twin) lookAtMarket() {
	w.nbbo = w.showing(w.sec.RoundLot)
	for _, s := range market.Sides {
		if w.nbbo[s] == 0 || above(s, w.away[s], w.nbbo[s]) {
			w.nbbo[s] = w.away[s]
		}
	}
}

func crossed(b market.BBO) bool { return above(market.Buy, b[market.Buy], b[market.Sell]) }

func through(b market.BBO, p market.Price) bool {
	return above(market.Buy, b[market.Buy], p) || above(market.Sell, b[market.Sell], p)
}

func (w *twin) midpoint() market.Price {
	if w.nbbo[market.Buy] == 0 || w.nbbo[market.Sell] == 0 || crossed(w.nbbo) {
		return 0
	}
	return (w.nbbo[market.Buy] + w.nbbo[market.Sell]) / 2
}

func (w *twin) rank(o *twinOrder) market.Price {
	switch away := w.away[o.Side.Opposite()]; {
	case o.lit() || o.crossing():
		return o.ranked
	case o.pegged() && above(o.Side, w.midpoint(), o.Price):
		return o.Price
	case o.pegged():
		return w.midpoint()
	case above(o.Side, o.Price, away):
		return w.roundDown(o.Side, away)
	default:
		return o.Price
	}
}

// asleep reports whether a peg may not trade just now.
func (w *twin) asleep(o *twinOrder) bool {
	return o.pegged() && w.midpoint() == 0 || o.Peg == market.MidpointUnlocked && w.nbbo[market.Buy] == w.nbbo[market.Sell]
}

func (w *twin) identifier() (shown matcher.RetailLiquidity) {
	mid := w.midpoint()
	for _, s := range market.Sides {
		var shares market.Qty
		for _, o := range w.side(s) {
			if o.Program == market.RML && w.rank(o) == mid {
				shares += o.leaves()
			}
		}
		shown[s] = mid != 0 && shares >= w.sec.RoundLot && sign(s)*(mid-w.nbbo[s]) >= market.Dollar/1000
	}
	return shown
}

// The classes of the priority list.
const (
	classDisplayed = iota + 1
	classExposed
	classHidden
	classRML
	classPeg
	classReserve
	classCeded
)

// piece is shares that have one place in the queue.
type piece struct {
	*twinOrder
	shares  market.Qty
	price   market.Price
	class   int
	reserve bool
}

// queue returns a side's pieces in priority order.
func (w *twin) queue(s market.Side) []piece {
	var pieces []piece
	for _, o := range w.side(s) {
		p := piece{twinOrder: o, shares: o.leaves(), price: w.rank(o), class: classHidden}
		switch {
		case p.price == 0:
			continue
		case o.crossing():
			p.class = classExposed
		case o.Program == market.RML:
			p.class = classRML
		case o.pegged():
			p.class = classPeg
		case o.lit():
			if p.shares = o.shown; o.display == o.ranked {
				p.class = classDisplayed
			}
			if o.leaves() > o.shown {
				pieces = append(pieces, piece{o, o.leaves() - o.shown, p.price, classReserve, true})
			}
		}
		pieces = append(pieces, p)
	}
	slices.SortFunc(pieces, func(a, b piece) int { return cmp.Or(byPriceAndClass(a, b), cmp.Compare(a.time, b.time)) })
	return pieces
}

func byPriceAndClass(a, b piece) int {
	return cmp.Or(cmp.Compare(sign(b.Side)*b.price, sign(a.Side)*a.price), cmp.Compare(a.class, b.class))
}
