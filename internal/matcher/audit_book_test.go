package matcher_test

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// This file is where orders rest, and that none is left resting that could trade.

// checkPlace checks a report of where an order rests. No new display locks the away offer, unless it has been swept.
func (a *auditor) checkPlace(o *account, r report) {
	g, old := gridOf(a.sec), o.display
	o.display = r.DisplayPrice
	a.must(g.holds(r.DisplayPrice), "a displayed price is on the increment", o.id)
	a.must(!above(o.Side, r.Ranked, o.Price) && !above(o.Side, r.DisplayPrice, r.Ranked), "display, rank and limit are in order", o.id)
	mayBeOff := a.sec.Group == market.G3 || o.Retail == market.RPI || atMidpoint(&o.Terms) || o.Peg == market.AlternativeMidpoint || !a.trading()
	a.must(g.holds(r.Ranked) || mayBeOff, "a ranked price is on the increment", o.id)
	if a.trading() && r.DisplayPrice != old && atOrAbove(o.Side, r.DisplayPrice, a.away()[o.Side.Opposite()]) {
		swept := o.Sweep != market.NoSweep || a.sweeps(o, o.Price, true) || r.Leaves == 0 || o.Routing == market.Routable && !a.rests(o.id)
		a.must(swept && r.Kind != matcher.Repriced, "a new display does not lock an away quotation", o.id)
	}
	a.reached.when(r.Kind == matcher.Repriced && o.Peg == market.MarketMakerPeg, "a market maker peg is reset")
	a.reached.when(r.Kind == matcher.Repriced && r.Ranked%nickel != 0 && a.sec.Group == market.G3, "a slid order follows the midpoint")
}

func (a *auditor) rests(id matcher.OrderID) bool {
	return slices.ContainsFunc(a.got.Book, func(o placed) bool { return o.ID == id && o.Parked == matcher.NotParked })
}

func (a *auditor) checkBook() {
	book := a.got.Book
	nbbo, followed := a.nbbo(book), a.pegsFollow(book)
	for _, o := range book {
		a.must(o.Terms == a.orders[o.ID].Terms, "an order has the terms that it was given", o.ID)
		a.must(gridOf(a.sec).holds(o.DisplayPrice) && o.Shown <= o.Leaves() && (o.Shown == 0 || lit(&o.Terms)), "only displayed orders show, on the increment", o.ID)
		if o.Ending != matcher.NoCause {
			continue
		}
		a.must(a.allows(&o.Terms) && !a.blocked[o.Owner.Firm] && (o.Expire == 0 || o.Expire > a.now), "an order that is no longer valid has ended", o.ID)
		a.must(a.command.Verb != verbClose || !a.command.On || len(a.got.Reports) == 0, "no order outlasts the close", o.ID)
		switch {
		case o.Parked == matcher.ForAuction:
			a.must(!a.trading() || o.TIF == market.AtClose, "an order waits only for an auction to come", o.ID)
		case o.Parked == matcher.ForRoutes || !a.trading():
		case lit(&o.Terms):
			a.checkDisplayed(o, nbbo, followed)
		default:
			a.must(mayRest(&o.Terms) && o.rank == a.rankOf(&o.Terms, nbbo, followed), "a non-displayed order's rank", o.ID)
			if old, _ := a.was(o.ID); !a.enters(o.ID) && o.rank != old.rank {
				losesTime := o.Peg == market.PrimaryPeg || o.Peg == market.MarketPeg
				a.must(losesTime == (o.Time > old.Time), "primary and market pegs get a new time as they move, and no others", o.ID)
			}
		}
	}
	if a.trading() {
		a.checkAtRest(nbbo)
	}
}

// rankOf returns that of an order that is not displayed, or zero for none.
func (s *scene) rankOf(t *market.Terms, nbbo, followed market.BBO) market.Price {
	g, side, contra := gridOf(s.sec), t.Side, t.Side.Opposite()
	// upTo returns the lowest of some prices and the limit, if there are all those prices.
	upTo := func(prices ...market.Price) market.Price {
		if slices.Min(prices) <= 0 {
			return 0
		}
		return lowest(side, t.Price, lowest(side, prices...))
	}
	bound := []market.Price{cmp.Or(t.Price, [2]market.Price{market.PriceCeiling, 1}[side])}
	if mid, offer := midpointOf(nbbo), s.away()[contra]; s.sec.Group == market.G3 && mid != 0 && t.Retail != market.RPI {
		bound[0] = mid // BYX 11.27(c)(5)
	} else if offer != 0 {
		bound[0] = g.floor(side, offer)
	}

	switch t.Peg {
	case market.MidpointPeg, market.MidpointUnlocked:
		return upTo(midpointOf(followed))
	case market.AlternativeMidpoint:
		return upTo(midpointOf(followed), cmp.Or(g.under(contra, followed[side]), midpointOf(followed)))
	case market.SupplementalPeg:
		if price := g.floor(side, followed[side]); !locked(nbbo) && !crossed(nbbo) && upTo(price) == price {
			return price
		}
		return 0
	case market.PrimaryPeg, market.MarketPeg:
		reference := followed[side]
		if t.Peg == market.MarketPeg {
			reference = followed[contra]
		}
		if reference == 0 || reference+t.Offset <= 0 {
			return 0
		}
		return upTo(bound[0], g.floor(side, reference+t.Offset))
	}
	if t.Cross != market.NoCross {
		return g.under(side, t.Price)
	}
	return upTo(bound[0])
}

// barrier returns what a bid must be displayed under: the away offer or, in G3, an offer of ours that the away bid locks.
func (s *scene) barrier(side market.Side, book []placed) market.Price {
	away := s.away()
	if s.sec.Group == market.G3 && slices.ContainsFunc(book, func(o placed) bool { return o.Side != side && o.Shown > 0 && o.DisplayPrice == away[side] }) {
		return lowest(side, away[side], away[side.Opposite()])
	}
	return away[side.Opposite()]
}

func (a *auditor) checkDisplayed(o placed, nbbo, followed market.BBO) {
	g, side, offer := gridOf(a.sec), o.Side, a.barrier(o.Side, a.got.Book)
	full := min(cmp.Or(o.MaxFloor, o.Qty), o.Leaves())
	a.must(mayRest(&o.Terms) && o.Shown <= full && o.Shown >= min(full, a.sec.RoundLot) && (o.HasMaxFloor || o.Shown == full), "a displayed order shows its shares", o.ID)
	a.must(o.DisplayPrice == a.orders[o.ID].display, "each move of a displayed order is reported", o.ID)
	want := o.DisplayPrice
	switch {
	case o.Peg == market.MarketMakerPeg:
		price, drifted := a.makerPeg(side, o.DisplayPrice, followed, offer)
		a.must(!drifted || price == 0 || price == o.DisplayPrice, "a market maker peg that has drifted is reset", o.ID)
	case o.SlideTo == 0:
		a.must(o.DisplayPrice == o.Price || o.Display == market.SlideOnce, "only an order that slides once stays short of its limit", o.ID)
	case atOrAbove(side, o.DisplayPrice, offer):
	default:
		a.must(atOrAbove(side, o.SlideTo, offer) && o.DisplayPrice == g.under(side, offer), "a slid order is displayed just under the offer", o.ID)
		a.must(o.SlideTo == o.Price || o.Display == market.SlideOnce && above(side, o.Price, o.SlideTo), "a slid order makes for its limit", o.ID)
		if want = g.floor(side, offer); a.sec.Group == market.G3 { // BYX 11.27(c)(8)
			want = highest(side, o.DisplayPrice, lowest(side, cmp.Or(midpointOf(nbbo), o.DisplayPrice), o.SlideTo))
		}
		a.reached.when(offer != a.away()[side.Opposite()], "an order slides behind an offer of ours")
	}
	a.must(o.rank == want, "a displayed order's rank", o.ID)
}

// makerPeg returns where a market maker peg is set, by BYX 11.27(c)(6), and whether one at a price has drifted.
func (s *scene) makerPeg(side market.Side, at market.Price, followed market.BBO, offer market.Price) (price market.Price, drifted bool) {
	g, reference, percent := gridOf(s.sec), cmp.Or(followed[side], s.lastSale), market.Price(28)
	switch {
	case s.sec.Tier == 1 && s.wideBands:
		percent = 20
	case s.sec.Tier == 1:
		percent = 8
	case reference < market.Dollar:
		percent = 30
	}
	if price = g.floor(side.Opposite(), reference*(100-sign(side)*percent)/100); atOrAbove(side, price, offer) {
		price = g.under(side, offer)
	}
	drift := sign(side)*(reference-at)*1000 - reference*percent*10
	return price, drift >= 15*reference || drift <= -40*reference
}

// tradable reports whether any order may meet a resting one just now.
func tradable(o placed, nbbo market.BBO) bool {
	return o.rank != 0 && o.Program != market.RML && o.Retail != market.RPI && o.Peg != market.SupplementalPeg &&
		(o.Peg != market.MidpointUnlocked || !locked(nbbo))
}

// checkAtRest requires a reason for each pair of orders that reach each other and have not traded.
func (a *auditor) checkAtRest(nbbo market.BBO) {
	for _, taker := range a.got.Book {
		if !tradable(taker, nbbo) {
			continue
		}
		for _, maker := range a.got.Book {
			if taker.Side == maker.Side || !tradable(maker, nbbo) {
				continue
			}
			inRange := taker.Discretion != 0 && atOrAbove(taker.Side, furthest(&taker.Terms), maker.rank)
			if inRange || taker.Arrival > maker.Arrival && atOrAbove(taker.Side, taker.rank, maker.rank) {
				reason := a.keptApart(taker, maker, nbbo)
				a.must(reason != "", "nothing rests that could trade", taker.ID, maker.ID)
				a.reached.add("resting orders are kept apart by " + reason)
			}
			if taker.Shown > 0 && atOrAbove(taker.Side, taker.DisplayPrice, maker.DisplayPrice) {
				a.must(a.mayLock(taker, maker), "our display locks only at a price through an away quotation", taker.ID, maker.ID)
			}
		}
	}
}

// mayLock reports whether two displayed orders came to lock each other while one could not trade at its price.
func (a *auditor) mayLock(x, y placed) bool {
	stood := func(o placed) bool {
		old, found := a.was(o.ID)
		return found && old.DisplayPrice == o.DisplayPrice
	}
	return through(a.away(), x.DisplayPrice) || through(a.away(), y.DisplayPrice) || stood(x) && stood(y)
}

func (a *auditor) keptApart(taker, maker placed, nbbo market.BBO) string {
	bar := func(maker placed, displayed bool) string {
		held := a.byMarket(maker.rank, nbbo) | byOrders(&taker.Terms, &maker.Terms, false, maker.rank, nbbo) |
			when(displayed && maker.DisplayPrice == maker.rank && maker.Time < taker.Arrival, market.ExDisplayed)
		return a.barred(maker.rank, atMidpoint(&taker.Terms) || atMidpoint(&maker.Terms), held)
	}
	least := minimumOf(&taker.Terms, taker.Leaves())
	// another reports whether a third order on a side reaches a price, and is of a kind.
	another := func(side market.Side, price market.Price, kind func(placed) bool) bool {
		return slices.ContainsFunc(a.got.Book, func(o placed) bool {
			return o.ID != taker.ID && o.ID != maker.ID && o.Side == side && atOrAbove(side, o.rank, price) && kind(o)
		})
	}
	shows, anyKind := func(o placed) bool { return o.Shown > 0 }, func(placed) bool { return true }
	switch {
	case maker.Cross != market.NoCross && passesBy(maker.Owner, taker.Owner, taker.Capacity),
		taker.Cross != market.NoCross && passesBy(taker.Owner, maker.Owner, maker.Capacity):
		return "who may break a cross up"
	case bar(maker, true) != "":
		return bar(maker, true)
	case postOnly(&taker.Terms) && !a.worthTaking(&taker.Terms, taker.rank, maker.rank):
		return "post only"
	case maker.Leaves() < least || taker.Leaves() < minimumOf(&maker.Terms, maker.Leaves()) || maker.Shown < least && bar(maker, false) != "":
		return "a minimum"
	case least > 0 && (another(maker.Side, maker.rank, anyKind) || taker.SelfTrade != market.AllowSelfTrade && taker.Owner.Firm == maker.Owner.Firm),
		maker.MinQty > 0 && another(taker.Side, maker.rank, anyKind):
		return "a minimum's restrictions"
	case maker.DisplayPrice != maker.rank && another(taker.Side, maker.rank, shows),
		taker.Shown == 0 && another(maker.Side, maker.rank, func(o placed) bool { return shows(o) && postOnly(&o.Terms) }):
		return "a book locked inside"
	case another(maker.Side, maker.rank, func(o placed) bool { return bar(o, false) == "Trade-at" }):
		return "Trade-at at a better price"
	case postOnly(&taker.Terms) && another(maker.Side, maker.rank, func(o placed) bool { return !a.worthTaking(&taker.Terms, taker.rank, o.rank) }):
		return "post only"
	}
	return ""
}
