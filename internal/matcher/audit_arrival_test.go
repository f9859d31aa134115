package matcher_test

import (
	"cmp"
	"slices"
	"sync"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// This file works out what a new order takes, in a book that is not locked inside. The twin has the rest.

// The classes of the priority list, with those that the twin lacks.
const (
	lotDisplayed = iota
	lotExposed
	lotHidden
	lotPegged
	lotRML
	lotMidpoint
	lotReserve
	lotDiscretion
	lotSupplemental
)

// lot is resting shares that have one place in the queue.
type lot struct {
	placed
	price  market.Price
	shares market.Qty
	class  int
}

type taken struct {
	from   matcher.OrderID
	price  market.Price
	shares market.Qty
}

func (a *auditor) checkArrival() {
	t, ack := &a.command.Terms[0], a.got.Reports[0]
	if !a.trading() || forAuction(t) {
		return
	}
	nbbo, followed := a.nbbo(a.before), a.pegsFollow(a.before)
	limit := furthest(t)
	if t.Peg == market.MarketMakerPeg {
		limit, _ = a.makerPeg(t.Side, 0, followed, a.barrier(t.Side, a.before))
		a.must(ack.DisplayPrice == limit, "a market maker peg starts at its distance", ack.ID)
	} else if t.Peg != market.NoPeg {
		limit = a.rankOf(t, nbbo, followed)
	}

	var got []taken
	total, size := market.Qty(0), t.Qty
	for i, r := range a.got.Reports {
		if r.ID == ack.ID {
			size = r.Qty // self-trade prevention may lower it
		}
		if r.ID == ack.ID && r.Kind == matcher.Traded && r.Liquidity == matcher.Removed {
			got, total = append(got, taken{a.got.Reports[i-1].ID, r.Trade.Price, r.Trade.Qty}), total+r.Trade.Qty
			a.must(mayRest(t) || r.Trade.NBBO == nbbo, "an order meets the NBBO as it stood on arrival", r.ID)
		}
	}
	a.must(total == 0 || total >= minimumOf(t, size), "fills on entry add up to the minimum", ack.ID)

	asleep := t.Peg != market.NoPeg && limit == 0 || t.Peg == market.MidpointUnlocked && locked(nbbo) ||
		t.Program == market.RML || t.Retail == market.RPI || t.Peg == market.SupplementalPeg
	eachOrder := minimumOf(t, t.Qty) > 0 && t.MinMode == market.EachOrder
	if asleep || eachOrder || t.SelfTrade != market.AllowSelfTrade || t.MaxRemove > 0 || a.lockedInside() {
		return
	}
	a.checkMarketPegs(t, ack, nbbo)
	want, left := a.shop(t, limit, nbbo, followed)
	if t.TIF == market.FOK && left > 0 || t.Qty-left < minimumOf(t, t.Qty) {
		a.reached.when(len(want) > 0 && a.sec.Group == market.G3, "all or nothing fails in G3")
		want = nil
	}
	goesOn := mayRest(t) || len(a.got.Routed) > 0
	a.must(slices.Equal(got, want) || goesOn && len(got) > len(want) && slices.Equal(got[:len(want)], want), "a new order takes all that it may, in priority", ack.ID)

	offer := a.away()[t.Side.Opposite()]
	inItsWay := offer != 0 && !above(t.Side, offer, limit) && (t.Type != market.Market || a.withinCollar(t.Side, offer, nbbo))
	routes := a.router && t.Routing == market.Routable && t.Peg == market.NoPeg && t.Sweep == market.NoSweep && t.TIF != market.FOK && t.Retail != market.RetailImprovedOnly
	a.must((len(a.got.Routed) > 0) == (routes && inItsWay && left > 0), "a routable order routes what it has left", ack.ID)
}

func (a *auditor) lockedInside() bool {
	var top market.BBO
	for _, o := range a.before {
		top[o.Side] = highest(o.Side, top[o.Side], o.rank)
		if o.Discretion != 0 && o.rank != 0 {
			top[o.Side] = highest(o.Side, top[o.Side], furthest(&o.Terms))
		}
	}
	return locked(top) || crossed(top)
}

// shop returns what a taker with no self-trade prevention and no each-order minimum takes, and what it has left.
func (a *auditor) shop(t *market.Terms, limit market.Price, nbbo, followed market.BBO) (takes []taken, left market.Qty) {
	left = t.Qty
	lots := a.lotsFacing(t, limit, nbbo)
	supplemented := sync.OnceValue(func() bool { return fills(lots, left) }) // as the taker comes to the first of them
	for _, l := range lots {
		switch {
		case left == 0 || above(t.Side, l.price, limit) || t.Type == market.Market && !a.withinCollar(t.Side, l.price, nbbo):
			return takes, left
		case !a.meets(t, l, nbbo, followed) || left < minimumOf(&l.Terms, l.Leaves()) || l.class == lotSupplemental && !supplemented():
			continue
		case postOnly(t) && !a.worthTaking(t, limit, l.price):
			return takes, left
		}
		held := a.byMarket(l.price, nbbo) | byOrders(t, &l.Terms, true, l.price, nbbo) | when(l.class == lotDisplayed, market.ExDisplayed)
		switch a.barred(l.price, atMidpoint(t) || atMidpoint(&l.Terms), held) {
		case "":
			takes, left = append(takes, taken{l.ID, l.price, min(left, l.shares)}), left-min(left, l.shares)
		case "Trade-at":
			a.reached.when(l.class == lotReserve, "Trade-at keeps a taker from reserve shares")
			a.reached.when(l.class == lotHidden, "Trade-at keeps a taker from a non-displayed order")
			if slices.ContainsFunc(a.quotations, func(q market.Quotation) bool { return q.Side != t.Side && q.Price == l.price && !a.selfHelp[q.Venue] }) {
				return takes, left
			}
		}
	}
	return takes, left
}

// fills reports whether the supplemental pegs among some lots can fill a taker.
func fills(lots []lot, left market.Qty) bool {
	for _, l := range lots {
		if l.class == lotSupplemental && left >= minimumOf(&l.Terms, l.Leaves()) {
			left -= min(left, l.shares)
		}
	}
	return left == 0
}

func (a *auditor) meets(t *market.Terms, l lot, nbbo, followed market.BBO) bool {
	retailMidpoint, gain := isRetail(t) && atMidpoint(t), improvement(t.Side, l.price, nbbo)
	switch {
	case l.Peg == market.MidpointUnlocked && locked(nbbo),
		l.Cross != market.NoCross && passesBy(l.Owner, a.command.Member, t.Capacity),
		l.Retail == market.RPI && (!isRetail(t) || gain < a.rpiImprovement()),
		l.class == lotSupplemental && t.Routing != market.Routable:
		return false
	case retailMidpoint: // MEMX 11.22(c)
		mid := midpointOf(followed)
		return l.class != lotDiscretion && (above(l.Side, l.price, mid) || l.price == mid && l.Program != market.NoProgram)
	default:
		return l.class != lotRML && (t.Retail != market.RetailImprovedOnly || gain > 0)
	}
}

// lotsFacing returns the resting shares on the other side, in priority.
func (a *auditor) lotsFacing(t *market.Terms, limit market.Price, nbbo market.BBO) (lots []lot) {
	// The least that a discretionary bid must pay is the seller's limit, or the away bid if that protects the seller.
	needed := limit
	switch quote := nbbo[t.Side.Opposite()]; {
	case quote == 0:
	case t.Retail == market.RetailImprovedOnly:
		needed = lowest(t.Side, needed, quote-sign(t.Side))
	case t.Type == market.Market:
		needed = max(quote+sign(t.Side)*max(market.Dollar/2, quote/20), 0)
	}
	if t.Sweep == market.NoSweep && !crossed(nbbo) {
		needed = lowest(t.Side, needed, a.away()[t.Side.Opposite()])
	}
	if needed != midpointOf(nbbo) {
		needed = gridOf(a.sec).floor(t.Side, needed)
	}
	for _, o := range a.before {
		switch {
		case o.Side == t.Side || o.Parked != matcher.NotParked:
		case o.Discretion != 0 && atOrAbove(o.Side, furthest(&o.Terms), needed) && !atOrAbove(o.Side, o.rank, needed):
			lots = append(lots, lot{o, needed, o.Leaves(), lotDiscretion})
		case o.rank != 0:
			front := cmp.Or(o.Shown, o.Leaves())
			if lots = append(lots, lot{o, o.rank, front, classOf(o)}); o.Leaves() > front {
				lots = append(lots, lot{o, o.rank, o.Leaves() - front, lotReserve})
			}
		}
	}
	slices.SortFunc(lots, func(x, y lot) int {
		return cmp.Or(cmp.Compare(sign(t.Side)*x.price, sign(t.Side)*y.price), cmp.Compare(x.class, y.class), cmp.Compare(x.Time, y.Time))
	})
	return lots
}

func classOf(o placed) int {
	switch {
	case o.DisplayPrice == o.rank:
		return lotDisplayed
	case o.Cross != market.NoCross:
		return lotExposed
	case o.Program == market.RML:
		return lotRML
	case o.Peg == market.NoPeg:
		return lotHidden
	case o.Peg == market.PrimaryPeg || o.Peg == market.MarketPeg:
		return lotPegged
	case o.Peg == market.SupplementalPeg:
		return lotSupplemental
	default:
		return lotMidpoint
	}
}
