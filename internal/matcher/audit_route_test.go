package matcher_test

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// routeAccount is the auditor's record of a route.
type routeAccount struct {
	order    matcher.OrderID
	price    market.Price
	open     market.Qty
	refs     []market.ExecRef
	deadline market.Instant
	lapsed   bool
}

// followRoutes applies the clock and the router's answer, and requires that a fill is booked if it fits, and only then.
func (a *auditor) followRoutes() {
	c := a.command
	for _, r := range a.routes {
		if c.Verb == verbRestart {
			r.deadline = a.now + market.Instant(a.rules.RouteTimeout)
			a.reached.when(!r.lapsed, "a restart with shares out")
		}
		a.reached.when(!r.lapsed && r.deadline <= a.now, "a route lapses")
		r.lapsed = r.lapsed || r.deadline <= a.now
	}
	var want, got []awayFill
	r, f := a.routes[c.Route], c.Fill
	if r != nil {
		o, resting := a.was(r.order)
		if resting && f.Qty > 0 && f.Qty <= r.open && !slices.Contains(r.refs, f.Ref) &&
			!above(o.Side, f.Price, lowest(o.Side, r.price, furthest(&o.Terms))) && (!r.lapsed || f.Qty <= o.Leaves()) {
			want, r.open, r.refs = []awayFill{{Price: f.Price, Qty: f.Qty}}, r.open-f.Qty, append(r.refs, f.Ref)
			a.reached.when(r.lapsed, "a late fill is booked")
			a.reached.when(r.open > 0, "a route fills in part")
		}
		a.reached.when(f.Qty > 0 && want == nil, "a fill that does not fit is not booked")
		if f.Last || r.open == 0 {
			delete(a.routes, c.Route)
		}
	}
	for _, rep := range a.got.Reports {
		if rep.Kind == matcher.Traded && rep.Liquidity == matcher.Routed {
			a.must(r != nil && rep.ID == r.order, "a routed fill goes to the route's order", rep.ID)
			got = append(got, awayFill{Price: rep.Trade.Price, Qty: rep.Trade.Qty})
		}
	}
	a.must(slices.Equal(got, want), "another market's fill is booked if it fits, and only then")
}

// checkRoutes checks those that the command sent, and that every order's shares are accounted for.
func (a *auditor) checkRoutes() {
	for _, r := range a.got.Routed {
		o := a.orders[r.OrderID]
		a.must(a.router && a.trading() && o.Routing == market.Routable && a.enters(o.id), "only a routable order routes, on entry", o.id)
		a.must(r.Qty > 0 && slices.ContainsFunc(a.quotations, func(q market.Quotation) bool {
			return q.Venue == r.Venue && q.Side != o.Side && q.Price == r.Price && q.Size >= r.Qty && !a.selfHelp[q.Venue]
		}), "a route is for an away quotation", o.id)
		a.must(!above(o.Side, r.Price, furthest(&o.Terms)) && (o.Type != market.Market || a.withinCollar(o.Side, r.Price, o.arrivalNBBO)), "a route is within the limit", o.id)
		a.must(a.sweeps(o, r.Price, false), "a route goes to the better quotations first", o.id)
		a.must(r.Sweep != market.NoSweep && (r.Sweep == market.TradeAtISO) == (a.sec.Group == market.G3), "a route is an ISO, and in G3 a Trade-at ISO", o.id)
		a.routes[r.ID] = &routeAccount{order: o.id, price: r.Price, open: r.Qty, deadline: a.now + market.Instant(a.rules.RouteTimeout)}
	}
	out := map[matcher.OrderID]market.Qty{}
	for id, r := range a.routes {
		if !r.lapsed {
			out[r.order] += r.open
		} else if a.orders[r.order].progress.Status != matcher.Open {
			delete(a.routes, id)
		}
	}
	for _, o := range a.got.Book {
		a.must(o.Out == out[o.ID] && o.Cum+o.Out <= o.Qty && o.Progress() == a.orders[o.ID].progress, "an order's shares are filled, out or here", o.ID)
		a.must(o.Out > 0 || o.Parked != matcher.ForRoutes && !o.Pending(), "an order waits only while shares are out", o.ID)
		a.reached.when(o.Replacement != nil, "a replace waits for a route")
		a.reached.when(o.Ending == matcher.Requested, "a cancel waits for a route")
		delete(out, o.ID)
	}
	a.must(len(out) == 0, "no order ends while it has shares out")
}

// sweeps reports whether the command routed an order to the full size of each away quotation better than a price, or at it too.
func (a *auditor) sweeps(o *account, price market.Price, atItToo bool) bool {
	for _, q := range a.quotations {
		inTheWay := q.Side != o.Side && !a.selfHelp[q.Venue] && (above(o.Side, price, q.Price) || atItToo && price == q.Price)
		if inTheWay && !slices.ContainsFunc(a.got.Routed, func(r *matcher.Route) bool { return r.OrderID == o.id && r.Venue == q.Venue && r.Qty == q.Size }) {
			return false
		}
	}
	return slices.ContainsFunc(a.got.Routed, func(r *matcher.Route) bool { return r.OrderID == o.id })
}

// byRouting returns what a taker has from the venue's own sweep.
func (a *auditor) byRouting(f fill) market.Exceptions {
	return when(a.sweeps(f.taker, f.Price, false), cmp.Or(when(a.sec.Group == market.G3, market.ExISO|market.ExRoutedISO), market.ExISO))
}

// sweptAt is CHX 13(a)(6)(D)(ii)(i).
func (a *auditor) sweptAt(f fill) bool { return a.sweeps(f.taker, f.Price, true) }
