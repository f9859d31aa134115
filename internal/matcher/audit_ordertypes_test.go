package matcher_test

import (
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// This file is the paragraphs of BYX 11.27(c) that make something happen, and not only forbid it.

func (s *scene) convertsMarketPegs() bool {
	return s.sec.Group == market.G1 || s.sec.Group == market.G2
}

// mayTakeNewOrder reports whether a resting order may be the taker against the one that has just been sent.
func (a *auditor) mayTakeNewOrder(taker, maker *account) bool {
	return lit(&taker.Terms) || taker.Discretion != 0 || taker.Peg == market.MarketPeg && postOnly(&maker.Terms) && a.convertsMarketPegs()
}

// checkMarketPegs is (c)(2): a market peg that is first in the queue takes a new post only order that locks it.
func (a *auditor) checkMarketPegs(t *market.Terms, ack report, nbbo market.BBO) {
	lots := a.lotsFacing(t, t.Price, nbbo)
	if !postOnly(t) || !a.convertsMarketPegs() || !lit(t) || len(lots) == 0 {
		return
	}
	first := lots[0]
	if first.Peg == market.MarketPeg && first.MinQty == 0 && !postOnly(&first.Terms) && first.price == ack.Ranked && a.barred(first.price, false, a.byMarket(first.price, nbbo)) == "" {
		a.reached.add("a post only order locks a market peg")
		a.must(len(a.got.Reports) > 1, "a market peg takes a post only order that locks it", first.ID, ack.ID)
	}
}

// checkSlideCancels is the second sentence of (c)(8).
func (a *auditor) checkSlideCancels() {
	for i, r := range a.got.Reports {
		if r.Cause == matcher.SlideMeetsHidden {
			a.must(a.sec.Group == market.G3 && a.orders[r.ID].Display == market.SlideOnce, "only in G3, and only an order that slides once, is cancelled so", r.ID)
		}
		o, rested := a.was(r.ID)
		if a.command.Verb != verbQuote || a.sec.Group != market.G3 || r.Kind != matcher.Repriced || !rested || o.Display != market.SlideOnce ||
			r.DisplayPrice != o.SlideTo || r.DisplayPrice == o.DisplayPrice {
			continue
		}
		a.must(!a.hiddenAt(o, a.got.Reports[:i]), "an order that slides once does not move to a non-displayed order's price", r.ID)
	}
	for i, r := range a.got.Reports {
		o, rested := a.was(r.ID)
		if a.command.Verb == verbQuote && a.sec.Group == market.G3 && r.Liquidity == matcher.Removed && rested && o.Display == market.SlideOnce &&
			r.Trade.Price == o.SlideTo && o.SlideTo != o.DisplayPrice && !atOrAbove(o.Side, o.SlideTo, a.barrier(o.Side, a.before)) {
			a.must(!a.hiddenAt(o, a.got.Reports[:i-1]), "an order that slides once does not take a non-displayed order at its new price", r.ID)
		}
	}
}

// hiddenAt reports whether a non-displayed offer still rests at the price that a slid bid makes for.
func (a *auditor) hiddenAt(slid placed, sofar []report) bool {
	away := a.away()
	if above(slid.Side, away[slid.Side], slid.SlideTo) || a.barrier(slid.Side, a.before) != away[slid.Side.Opposite()] {
		return false // the offer, or the bid, has first to move for another reason
	}
	return slices.ContainsFunc(a.before, func(o placed) bool {
		return o.Side != slid.Side && o.rank == slid.SlideTo && o.Price == o.rank && classOf(o) == lotHidden && !lit(&o.Terms) && o.Retail != market.RPI &&
			!slices.ContainsFunc(sofar, func(r report) bool { return r.ID == o.ID })
	})
}
