package matcher_test

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// checkAuction compares an auction with a search of every price.
func (a *auditor) checkAuction(which market.TimeInForce) {
	orders := slices.DeleteFunc(slices.Clone(a.before), func(o placed) bool {
		outlawed := slices.ContainsFunc(a.got.Reports, func(r report) bool { return r.ID == o.ID && r.Cause == matcher.SettingsChanged })
		return outlawed || o.Peg != market.NoPeg || o.Retail == market.RPI || o.Cross != market.NoCross || minimumOf(&o.Terms, o.Leaves()) > 0 ||
			o.Parked == matcher.ForRoutes || forAuction(&o.Terms) && o.TIF != which
	})
	price, shares := a.searchAuction(orders)
	filled := map[matcher.OrderID]market.Qty{}
	var total market.Qty
	for _, r := range a.got.Reports {
		if r.Trade.Exceptions&market.ExAuction != 0 {
			a.must(r.Trade.Price == price, "an auction trades at the best price, "+price.String(), r.ID)
			a.must(slices.ContainsFunc(orders, func(o placed) bool { return o.ID == r.ID }), "who takes part in an auction", r.ID)
			filled[r.ID], total = filled[r.ID]+r.Trade.Qty, total+r.Trade.Qty
		}
	}
	a.must(total == 2*shares, "an auction trades the most shares, "+shares.String())
	for _, o := range orders {
		for _, other := range orders {
			if o.Side == other.Side && filled[other.ID] > 0 && filled[o.ID] < o.Leaves() {
				older := o.Price == other.Price && o.Time < other.Time && !lit(&o.Terms) && !lit(&other.Terms)
				better := above(o.Side, o.Price, other.Price) || o.Price == 0 && other.Price != 0
				a.must(!better && !older, "an auction fills by price, then time", o.ID, other.ID)
			}
		}
	}
	if which == market.AtClose {
		a.auctionClose = price
	}
	a.reached.when(shares > 0, map[verb]string{verbHalt: "a reopening trades", verbClose: "an open or a close trades"}[a.command.Verb])
	a.reached.when(shares > 0 && !slices.ContainsFunc(orders, func(o placed) bool { return o.Price == price }), "an auction trades at nobody's limit")
}

func (a *auditor) searchAuction(orders []placed) (best market.Price, most market.Qty) {
	reference := cmp.Or(midpointOf(a.away()), a.lastSale)
	low, high := reference, reference
	for _, o := range orders {
		low, high = lowest(market.Buy, low, o.Price), max(high, o.Price)
	}
	if high == 0 {
		return 0, 0
	}
	g := gridOf(a.sec)
	var leastImbalance market.Qty
	var nearest market.Price
	for p := g.under(market.Sell, max(low-3*nickel, 0)); p <= high+3*nickel; p = g.under(market.Sell, p) {
		var willing [2]market.Qty
		for _, o := range orders {
			if !above(o.Side, p, o.Price) {
				willing[o.Side] += o.Leaves()
			}
		}
		shares, distance := min(willing[0], willing[1]), max(p-reference, reference-p)
		if reference == 0 {
			distance = max(low-p, 0)
		}
		imbalance := willing[0] + willing[1] - 2*shares
		if shares > most || shares == most && shares > 0 && (imbalance < leastImbalance || imbalance == leastImbalance && distance < nearest) {
			best, most, leastImbalance, nearest = p, shares, imbalance, distance
		}
	}
	return best, most
}
