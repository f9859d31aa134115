package matcher_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// auditor checks each command's outcome against the filings and the manual. It
// keeps its own record of the market and of each order, and uses none of the
// matcher's logic, nor that of the rule modules. Its comments speak of a buy.
//
// This file follows the orders and their shares. The other audit files have the rules.
type auditor struct {
	t       failer
	reached tally
	scene

	orders    map[matcher.OrderID]*account
	routes    map[matcher.RouteID]*routeAccount
	principal map[matcher.PrincipalTrade]bool
	lastMatch matcher.MatchID
	depth     [2]map[market.Price]market.Qty
	retail    matcher.RetailLiquidity

	// The command in hand, what it gave, and the book before it.
	command command
	got     outcome
	before  []placed
	drawn   map[[2]matcher.OrderID]market.Qty // displayed shares that a taker has had from a maker
}

// account is the auditor's record of an order.
type account struct {
	market.Terms
	id       matcher.OrderID
	owner    market.Member
	progress matcher.Progress
	asked    market.Terms // by its latest replace
	origin   market.Terms // before any self-trade prevention
	display  market.Price
	// arrivalNBBO is as it stood when the order was accepted or replaced.
	arrivalNBBO market.BBO
}

func newAuditor(t failer, w world, reached tally) *auditor {
	return &auditor{
		t: t, reached: reached,
		scene: scene{
			sec: w.sec, rules: w.rules, router: w.router,
			shown: map[marketSide]map[market.Price]market.Instant{}, selfHelp: map[market.Venue]bool{}, blocked: map[market.FirmName]bool{},
		},
		orders: map[matcher.OrderID]*account{}, routes: map[matcher.RouteID]*routeAccount{}, principal: map[matcher.PrincipalTrade]bool{},
		depth: [2]map[market.Price]market.Qty{{}, {}},
	}
}

// must fails with all that is needed to follow what happened.
func (a *auditor) must(holds bool, rule string, orders ...matcher.OrderID) {
	if holds {
		return
	}
	var b strings.Builder
	fmt.Fprintf(&b, "broken for orders %v: %s\ngroup %q, quotations %v, self-help %v, trading %t%#v\nrefusal: %v\n",
		orders, rule, a.sec.Group, a.quotations, a.selfHelp, a.trading(), a.command, a.got.Refusal)
	for _, r := range a.got.Reports {
		fmt.Fprintf(&b, "report %d%s\n", r.ID, brief(r.Report))
	}
	for i, book := range [][]placed{a.before, a.got.Book} {
		for _, o := range book {
			fmt.Fprintf(&b, "%s %d: %s of firm %s, rank %s, shows %s at %s, arrival %d, time %d, filled %s, out %s, parked %d;%s\n", [...]string{"before", "after"}[i],
				o.ID, o.Side, o.Owner.Firm, o.rank, o.Shown, o.DisplayPrice, o.Arrival, o.Time, o.Cum, o.Out, o.Parked, brief(o.Terms))
		}
	}
	a.t.Helper()
	a.t.Fatalf("%s", &b)
}

func (a *auditor) check(c command, got outcome) {
	a.command, a.got, a.before, a.drawn = c, got, a.got.Book, map[[2]matcher.OrderID]market.Qty{}
	a.must(got.Refusal == nil || len(got.Reports)+len(got.Feed)+len(got.Routed) == 0, "a refused command changes nothing")
	for _, o := range a.before {
		if o.Parked != matcher.NotParked { // its owner takes it to be at its limit
			a.orders[o.ID].display = o.Price
		}
	}
	auction, due := a.follow(c)
	if due {
		a.checkAuction(auction)
	}
	switch {
	case c.Verb == verbCross:
		a.checkCrossEntry()
	case c.Verb == verbSubmit && got.Refusal == nil:
		a.checkArrival()
	case c.Verb == verbReplace && c.Order != 0 && got.Refusal == nil:
		a.orders[c.Order].asked = c.Terms[0]
	}
	a.followRoutes()
	a.checkReports(due)
	a.checkSlideCancels()
	a.checkRoutes()
	a.checkBook()
	a.checkFeed()
}

func (a *auditor) checkReports(auctionDue bool) {
	prints := slices.DeleteFunc(slices.Clone(a.got.Feed), func(u matcher.Update) bool { return u.Kind != matcher.Printed })
	reports := a.got.Reports
	for i := 0; i < len(reports); i++ {
		r := reports[i]
		if r.Kind != matcher.Traded || r.Liquidity == matcher.Routed {
			a.book(r)
			continue
		}
		i++
		a.must(i < len(reports) && reports[i].Trade == r.Trade && len(prints) > 0, "a trade is two fills and a print", r.ID)
		f := fill{r.Trade, a.orders[r.ID], a.orders[reports[i].ID], r.Liquidity == matcher.Added, i}
		f.check(a, auctionDue)
		stopped := f.Exceptions&market.ExStoppedStock != 0
		a.must(prints[0].Price == f.Price && prints[0].Qty == f.Qty && prints[0].Stopped == stopped, "a print is true", r.ID)
		if prints = prints[1:]; f.maker.Settlement == 0 && f.Qty.Whole() || f.onBook {
			a.lastSale = f.Price
		}
		a.book(r)
		a.book(reports[i])
	}
	a.must(len(prints) == 0, "a print has its fills")
}

// book follows an order from report to report: no share comes from nowhere or goes missing.
func (a *auditor) book(r report) {
	o := a.orders[r.ID]
	a.must((o == nil) == (r.Kind == matcher.Accepted), "an order is acknowledged first, and once", r.ID)
	if o == nil {
		o = &account{id: r.ID, owner: a.command.Member, asked: a.command.Terms[0]}
		if a.command.Verb == verbCross && r.ID != a.got.Reports[0].ID {
			o.asked = a.command.Terms[market.Sell]
		}
		a.orders[r.ID] = o
	}
	want := o.progress
	a.must(want.Status == matcher.Open || r.Refused, "nothing happens to an order that has ended", r.ID)
	switch r.Kind {
	case matcher.Accepted, matcher.Replaced:
		o.Terms, o.origin, o.arrivalNBBO = o.asked, o.asked, a.nbbo(a.before)
		a.checkAccepted(o)
		a.checkPlace(o, r)
	case matcher.Repriced:
		a.checkPlace(o, r)
	case matcher.Decremented:
		a.must(r.Qty < o.Qty, "self-trade prevention lowers the size", r.ID)
		o.Qty = r.Qty
	case matcher.Traded:
		want.Cum, want.Value = want.Cum+r.Trade.Qty, want.Value.Plus(market.ValueOf(r.Trade.Price, r.Trade.Qty))
		a.must(r.Trade.Qty > 0 && r.Trade.Price > 0 && !above(o.Side, r.Trade.Price, furthest(&o.Terms)), "a fill is within the limit", r.ID)
		if o.Capacity == market.Principal && a.sec.Group >= market.G1 && r.Trade.Price%nickel != 0 {
			a.principal[matcher.PrincipalTrade{Symbol: symbol, Firm: o.owner.Firm, Price: r.Trade.Price}] = true
		}
	case matcher.Ended:
		a.must(o.TIF != market.FOK || o.Cross != market.NoCross || r.Cum == 0 || a.command.Verb != verbSubmit, "a FOK order fills whole or not at all", r.ID)
		a.reached.add("an order ends: " + causes[r.Cause])
	case matcher.Refused:
		a.reached.add("a change fails after waiting for a route")
	}
	switch want.Qty, want.Leaves = o.Qty, o.Qty-want.Cum; {
	case r.Kind == matcher.Ended && (r.Cause == matcher.TimeExpired || r.Cause == matcher.DayEnded):
		want.Status, want.Leaves = matcher.Expired, 0
	case r.Kind == matcher.Ended && r.Cause != matcher.NoCause:
		want.Status, want.Leaves = matcher.Canceled, 0
	case want.Status != matcher.Open:
		want.Leaves = 0
	case want.Leaves == 0:
		want.Status = matcher.Filled
	}
	a.must(r.Progress == want && want.Leaves >= 0, "a report's quantities follow from the last", r.ID)
	if o.progress = want; r.Kind == matcher.Traded && r.Liquidity == matcher.Routed {
		a.lastMatch++
	}
}

// checkAccepted is BYX 11.27(a)(4) to (6) and the bars of (c)(2), (3), (4) and (7), and what a halt allows.
func (a *auditor) checkAccepted(o *account) {
	a.must(a.allows(&o.Terms), "the symbol's group allows the order", o.id)
	a.must(!a.blocked[o.owner.Firm], "a blocked firm's orders are refused", o.id)
	waits := forAuction(&o.Terms) || o.Type == market.Limit && mayRest(&o.Terms) && o.Cross == market.NoCross
	a.must(a.trading() && o.TIF != market.AtOpen || !a.trading() && waits, "the phase of the day allows the order", o.id)
}

// checkFeed compares the sum of the feed, the view and the stored orders.
func (a *auditor) checkFeed() {
	for _, u := range a.got.Feed {
		switch u.Kind {
		case matcher.DepthChanged:
			was := a.depth[u.Side][u.Price]
			a.must(u.Before == was && u.Qty != was, "a change of depth follows from the last")
			if a.depth[u.Side][u.Price] = u.Qty; u.Qty == 0 {
				delete(a.depth[u.Side], u.Price)
			}
		case matcher.RetailChanged:
			a.retail = u.Retail
		}
	}
	view := a.got.View
	a.must(view.NBBO == a.nbbo(a.got.Book) && view.Retail == a.retail, "the view has the NBBO and the identifier")
	for _, s := range market.Sides {
		viewed, stored := map[market.Price]market.Qty{}, map[market.Price]market.Qty{}
		for i, level := range view.Depth[s] {
			viewed[level.Price] = level.Shares
			a.must(i == 0 || above(s, view.Depth[s][i-1].Price, level.Price), "depth is best first")
		}
		for _, o := range a.got.Book {
			if o.Side == s && o.Shown > 0 {
				stored[o.DisplayPrice] += o.Shown
			}
		}
		a.must(maps.Equal(viewed, a.depth[s]) && maps.Equal(viewed, stored), "the view, the feed and the orders show the same depth")
	}
}
