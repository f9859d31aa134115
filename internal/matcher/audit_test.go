package matcher_test

import (
	"maps"

	"pgregory.net/rapid"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// auditor checks what must hold whatever the rules of priority are. It sees only the matcher's output.
type auditor struct {
	orders    map[matcher.OrderID]matcher.Progress
	lastMatch matcher.MatchID
	depth     [2]map[market.Price]market.Qty
	retail    matcher.RetailLiquidity
}

func newAuditor() *auditor {
	return &auditor{orders: map[matcher.OrderID]matcher.Progress{}, depth: [2]map[market.Price]market.Qty{{}, {}}}
}

func (a *auditor) check(t *rapid.T, got outcome) {
	if got.Refusal != nil && len(got.Reports)+len(got.Feed) > 0 {
		t.Fatalf("a refused command had output: %+v", got)
	}
	var fills []report
	for _, r := range got.Reports {
		a.checkShares(t, r)
		if r.Kind == matcher.Traded {
			checkFill(t, r)
			fills = append(fills, r)
		}
		if r.Terms.TIF == market.FOK && r.Kind == matcher.Ended && len(fills) > 0 && fills[len(fills)-1].ID == r.ID {
			t.Fatalf("a FOK order was partly filled: %+v", r)
		}
	}
	for _, u := range got.Feed {
		switch u.Kind {
		case matcher.Printed:
			if len(fills) < 2 {
				t.Fatalf("a print without two fills: %+v", u)
			}
			a.checkPair(t, u, fills[0], fills[1])
			fills = fills[2:]
		case matcher.DepthChanged:
			if was := a.depth[u.Side][u.Price]; u.Before != was || u.Qty == was {
				t.Fatalf("%+v follows a depth of %s", u, was)
			}
			if a.depth[u.Side][u.Price] = u.Qty; u.Qty == 0 {
				delete(a.depth[u.Side], u.Price)
			}
		case matcher.RetailChanged:
			a.retail = u.Retail
		case matcher.CrossExposed:
		}
	}
	if len(fills) > 0 {
		t.Fatalf("fills without a print: %+v", fills)
	}
}

// checkShares follows an order from report to report: no share comes from nowhere or goes missing.
func (a *auditor) checkShares(t *rapid.T, r report) {
	want, known := a.orders[r.ID]
	if known == (r.Kind == matcher.Accepted) || want.Status != matcher.Open {
		t.Fatalf("%+v cannot follow %+v", r, want)
	}
	switch r.Kind {
	case matcher.Accepted, matcher.Replaced, matcher.Decremented:
		want.Qty = r.Qty
	case matcher.Traded:
		want.Cum, want.Value = want.Cum+r.Trade.Qty, want.Value.Plus(market.ValueOf(r.Trade.Price, r.Trade.Qty))
	case matcher.Repriced, matcher.Ended:
	}
	switch want.Leaves = want.Qty - want.Cum; {
	case r.Kind == matcher.Ended && r.Cause == matcher.TimeExpired:
		want.Status, want.Leaves = matcher.Expired, 0
	case r.Kind == matcher.Ended && r.Cause != matcher.NoCause:
		want.Status, want.Leaves = matcher.Canceled, 0
	case want.Leaves == 0:
		want.Status = matcher.Filled
	}
	if r.Progress != want || want.Leaves < 0 {
		t.Fatalf("%+v should show %+v", r, want)
	}
	a.orders[r.ID] = want
}

func checkFill(t *rapid.T, r report) {
	trade, terms := r.Trade, r.Terms
	twiceMidpoint := trade.NBBO[market.Buy] + trade.NBBO[market.Sell]
	excused := trade.Exceptions&market.ExISO != 0 || trade.Exceptions&market.ExCrossedMarket != 0 && crossed(trade.NBBO)
	single := terms.HonoursMinQty() && (terms.MinMode == market.EachOrder || r.Liquidity == matcher.Added)
	for rule, broken := range map[string]bool{
		"a positive price and size":   trade.Price <= 0 || trade.Qty <= 0,
		"the order's limit":           above(terms.Side, trade.Price, terms.Price),
		"trade-through protection":    through(trade.Away, trade.Price) && !excused,
		"a peg's midpoint":            terms.Peg != market.NoPeg && above(terms.Side, 2*trade.Price, twiceMidpoint),
		"RML only at the midpoint":    terms.Program == market.RML && 2*trade.Price != twiceMidpoint,
		"the minimum quantity":        single && trade.Qty < terms.MinQty && r.Leaves > 0,
		"no break-up at cross price":  terms.Cross != market.NoCross && (trade.Price == terms.Price) != (r.Liquidity == matcher.Crossed),
		"the G2 and G3 trading ticks": trade.Group >= market.G2 && trade.Price%(5*market.Cent) != 0 && 2*trade.Price != twiceMidpoint,
	} {
		if broken {
			t.Fatalf("a fill breaks %s: %+v", rule, r)
		}
	}
}

func (a *auditor) checkPair(t *rapid.T, printed matcher.Update, maker, taker report) {
	a.lastMatch++
	trade := maker.Trade
	for rule, broken := range map[string]bool{
		"one buyer and one seller": maker.Terms.Side == taker.Terms.Side || taker.Trade != trade,
		"one match ID each":        trade.Match != a.lastMatch,
		"a true print":             printed.Price != trade.Price || printed.Qty != trade.Qty,
		"stopped stock":            printed.Stopped != (maker.Terms.Cross == market.BlockCross && maker.Liquidity == matcher.Crossed),
		"ISO only if so marked":    trade.Exceptions&market.ExISO != 0 && taker.Terms.Sweep != market.ISO,
		"self-trade prevention":    taker.Terms.SelfTrade != market.AllowSelfTrade && maker.Owner.Firm == taker.Owner.Firm,
		"RML only with retail":     maker.Terms.Program == market.RML && taker.Terms.Retail == market.NotRetail,
	} {
		if broken {
			t.Fatalf("a trade breaks %s:\n%+v\n%+v", rule, maker, taker)
		}
	}
}

// checkPublic compares the view, the sum of the feed, and the twin.
func (a *auditor) checkPublic(t *rapid.T, view matcher.View, naive *twin) {
	if view.NBBO != naive.nbbo || view.Retail != naive.identifier() || view.Retail != a.retail {
		t.Fatalf("the view is %+v; the feed has %v; the twin has %v and %v", view, a.retail, naive.nbbo, naive.identifier())
	}
	for _, s := range market.Sides {
		depth := map[market.Price]market.Qty{}
		for i, level := range view.Depth[s] {
			if depth[level.Price] = level.Shares; i > 0 && !above(s, view.Depth[s][i-1].Price, level.Price) {
				t.Fatalf("depth out of order: %v", view.Depth[s])
			}
		}
		if !maps.Equal(depth, a.depth[s]) || !maps.Equal(depth, naive.depth(s)) {
			t.Fatalf("%s depth: the view has %v, the feed %v and the twin %v", s, depth, a.depth[s], naive.depth(s))
		}
	}
}
