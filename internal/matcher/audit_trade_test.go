package matcher_test

import (
	"cmp"
	"math/bits"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// fill is one trade. In a cross or an auction, which are not onBook, the maker is the buyer.
type fill struct {
	matcher.Trade
	maker, taker *account
	onBook       bool
	index        int // of its second report
}

// What lifts each of the three tests.
const (
	liftsIncrement    = market.ExMidpoint | market.ExRetail | market.ExNegotiated | market.ExCustomerProtection
	liftsTradeThrough = market.ExISO | market.ExCrossedMarket | market.ExAuction | market.ExNegotiated
	liftsTradeAt      = market.ExDisplayed | market.ExOwnQuote | market.ExBlock | market.ExRetail | market.ExSelfHelp |
		market.ExNotRegularWay | market.ExAuction | market.ExCrossedMarket | market.ExTradeAtISO | market.ExRoutedISO |
		market.ExNegotiated | market.ExFlicker | market.ExStopped | market.ExFractional | market.ExError
)

// test is one that a trade's price triggers, and what would lift it.
type test struct {
	name  string
	lifts market.Exceptions
}

func (s *scene) tests(price market.Price, midpointPeg bool) (tests []test) {
	switch {
	case price%nickel == 0:
	case s.sec.Group >= market.G1 && midpointPeg:
		tests = append(tests, test{"the increment", market.ExMidpoint}) // BYX 11.27(c)(3)
	case s.sec.Group >= market.G2:
		tests = append(tests, test{"the increment", liftsIncrement})
	}
	if through(s.away(), price) {
		tests = append(tests, test{"trade-through", liftsTradeThrough})
	}
	if quoted, _ := s.quotedAt(price); quoted && s.sec.Group == market.G3 {
		tests = append(tests, test{"Trade-at", liftsTradeAt})
	}
	return tests
}

// barred returns the first test that some exceptions do not lift, or "".
func (s *scene) barred(price market.Price, midpointPeg bool, held market.Exceptions) string {
	for _, t := range s.tests(price, midpointPeg) {
		if t.lifts&held == 0 {
			return t.name
		}
	}
	return ""
}

func when(holds bool, e market.Exceptions) market.Exceptions {
	if holds {
		return e
	}
	return 0
}

// byMarket returns the exceptions that any trade at a price has.
func (s *scene) byMarket(price market.Price, nbbo market.BBO) market.Exceptions {
	_, excuse := s.quotedAt(price)
	return excuse | when(price == midpointOf(nbbo), market.ExMidpoint) | when(crossed(nbbo), market.ExCrossedMarket)
}

func blockSize(qty market.Qty, price market.Price) bool {
	return qty >= market.Shares(5000) || market.Price(qty/market.Share)*price >= 100_000*market.Dollar
}

// improvement is how much better than the NBBO a price is for a side. With no quotation there is none.
func improvement(s market.Side, price market.Price, nbbo market.BBO) market.Price {
	if nbbo[s.Opposite()] == 0 {
		return 0
	}
	return sign(s) * (nbbo[s.Opposite()] - price)
}

// byOrders returns those that the terms of a taker and a maker give. A sweep counts on arrival only.
func byOrders(taker, maker *market.Terms, arriving bool, price market.Price, nbbo market.BBO) market.Exceptions {
	return when(arriving && taker.Sweep != market.NoSweep, market.ExISO) |
		when(arriving && taker.Sweep == market.TradeAtISO, market.ExTradeAtISO) |
		when(taker.Claim == market.ClaimBlock && blockSize(taker.Qty, cmp.Or(taker.Price, price)), market.ExBlock) |
		when(taker.Cross == market.BlockCross || maker.Cross == market.BlockCross, market.ExBlock) |
		when(isRetail(taker) && improvement(taker.Side, price, nbbo) >= market.Cent/2, market.ExRetail)
}

func (f fill) check(a *auditor, auctionDue bool) {
	must := func(holds bool, rule string) { a.must(holds, rule, f.maker.id, f.taker.id) }
	a.lastMatch++
	must(f.Match == a.lastMatch && f.maker.Side != f.taker.Side && f.Group == a.sec.Group, "a trade has a buyer, a seller, the next ID and the group")
	away, excused := a.away(), a.best(true)
	for _, s := range market.Sides {
		must(f.Away[s] == highest(s, away[s], excused[s]), "a fill gives the away quotations")
		must(f.NBBO[s] == away[s] || !atOrAbove(s, away[s], f.NBBO[s]) && a.mayHaveShown(s, f.NBBO[s]), "a fill's NBBO is an away price or a better one of ours")
	}

	valid := a.byMarket(f.Price, f.NBBO) | when(through(excused, f.Price), market.ExSelfHelp)
	switch {
	case f.onBook:
		must(a.trading(), "nothing trades while halted or closed")
		valid |= byOrders(&f.taker.origin, &f.maker.Terms, a.arrives(f.taker.id), f.Price, f.NBBO) | a.byRouting(f) | when(a.wasDisplayed(f), market.ExDisplayed)
		f.checkMeeting(a, must)
	case f.maker.Cross != market.NoCross:
		must(a.trading(), "nothing crosses while halted or closed")
		must(f.taker.id == f.maker.id+1 && f.Price == f.maker.Price, "a cross trades with itself at its price")
		valid |= byCross(&f.maker.Terms, f.NBBO) | when(f.maker.Cross == market.BlockCross, market.ExStoppedStock)
		must(f.maker.Cross == market.PlainCross || !through(a.got.Reports[f.index-1].Quotation, f.Price), "stopped stock is at or within our quotation")
	default:
		must(auctionDue, "an auction is at the open, a reopening or the close")
		valid |= market.ExAuction
	}

	const marks = market.ExMidpoint | market.ExAuction | market.ExStoppedStock | market.ExOwnQuote
	must(f.Exceptions&^valid == 0, "each exception named is valid: "+(f.Exceptions&^valid).String())
	must(valid&marks&^f.Exceptions == 0, "a trade has its marks")
	usable := f.Exceptions &^ when(!a.sweptAt(f), market.ExRoutedISO) &^ market.ExSelfHelp
	usable |= f.Exceptions & a.byMarket(f.Price, f.NBBO)
	for _, t := range a.tests(f.Price, atMidpoint(&f.maker.Terms) || atMidpoint(&f.taker.Terms)) {
		relied := usable & t.lifts
		if must(relied != 0, t.name+" needs an exception"); bits.OnesCount32(uint32(relied)) == 1 {
			a.reached.add(t.name + " is lifted by " + relied.String() + " alone")
		}
	}
}

// checkMeeting is who may trade with whom on the book, for how many shares, and at what price.
func (f fill) checkMeeting(a *auditor, must func(bool, string)) {
	maker, taker, mid := f.maker, f.taker, midpointOf(f.NBBO)
	must(taker.SelfTrade == market.AllowSelfTrade || maker.owner.Firm != taker.owner.Firm, "self-trade prevention")
	must(taker.Program != market.RML && taker.Retail != market.RPI && taker.Peg != market.SupplementalPeg, "RML, RPI and supplemental orders never take")
	must(a.command.Verb != verbSubmit || !a.arrives(maker.id) || a.mayTakeNewOrder(taker, maker), "the later arrival is the taker")
	must(taker.Type != market.Market || a.withinCollar(taker.Side, f.Price, taker.arrivalNBBO), "a market order's collar")
	must(taker.Retail != market.RetailImprovedOnly || atMidpoint(&taker.Terms) || improvement(taker.Side, f.Price, f.NBBO) > 0, "price improvement only")
	must(!postOnly(&taker.Terms) || taker.Peg != market.NoPeg || taker.MaxRemove > 0 || a.worthTaking(&taker.Terms, 0, f.Price), "post only")
	// A market maker peg can set the NBBO, and then pegs follow another.
	pegsFollowNBBO := !slices.ContainsFunc(a.before, func(o placed) bool { return o.Peg == market.MarketMakerPeg }) && a.command.Terms[0].Peg != market.MarketMakerPeg

	for _, pair := range [][2]*account{{maker, taker}, {taker, maker}} {
		o, other := pair[0], pair[1]
		must(!forAuction(&o.Terms), "an order for an auction trades nowhere else")
		if o.Cross != market.NoCross {
			a.reached.add("a cross is broken up")
			must(above(o.Side, o.Price, f.Price) && !passesBy(o.owner, other.owner, other.Capacity), "NYSE 72(d): who may break a cross up, and where")
		}
		if (atMidpoint(&o.Terms) || o.Peg == market.AlternativeMidpoint) && pegsFollowNBBO {
			must(atOrAbove(o.Side, mid, f.Price) && (o.Peg != market.MidpointUnlocked || !locked(f.NBBO)), "a midpoint peg pays at most the midpoint")
		}
		// Only on entry may several orders together make a minimum. checkArrival adds those up.
		if least := minimumOf(&o.Terms, o.progress.Leaves); least > 0 && (o == maker || o.MinMode == market.EachOrder || !a.enters(o.id)) {
			a.reached.add("a single fill meets a minimum")
			must(f.Qty >= least, "no fill is under a minimum")
		}
	}

	switch {
	case maker.Program == market.RML:
		must(isRetail(&taker.Terms) && atMidpoint(&taker.Terms) && (f.Price == mid || !pegsFollowNBBO), "an RML Order meets Retail Midpoint Orders at the midpoint")
	case maker.Retail == market.RPI:
		must(isRetail(&taker.Terms) && improvement(taker.Side, f.Price, f.NBBO) >= a.rpiImprovement(), "an RPI order improves on the NBBO for retail")
		a.reached.add("an RPI order trades")
	case maker.Peg == market.SupplementalPeg:
		must(taker.Routing == market.Routable && mid != 0 && !locked(f.NBBO) || taker.Routing == market.Routable && f.NBBO[taker.Side] == 0,
			"a supplemental peg meets a routable order in an orderly market")
		a.reached.add("a supplemental peg trades")
	}
	a.reached.when(maker.Discretion != 0 && above(maker.Side, f.Price, maker.Price), "a resting order uses its discretion")
	a.reached.when(taker.Discretion != 0 && !a.enters(taker.id) && above(taker.Side, f.Price, taker.Price), "a resting order takes within its discretion")
	a.reached.when(maker.Peg == market.AlternativeMidpoint && f.Price != mid, "an alternative midpoint peg trades off the midpoint")
	a.reached.when(taker.MaxRemove > 0 && f.Price == taker.Price, "a partial post only order takes at its limit")
	a.reached.when(taker.Peg == market.MarketPeg && postOnly(&maker.Terms) && a.arrives(maker.id), "a market peg takes a post only order")
}

func (s *scene) rpiImprovement() market.Price {
	if s.sec.Group >= market.G2 {
		return market.Cent / 2
	}
	return market.Cent / 10
}

func passesBy(crossing, other market.Member, capacity market.Capacity) bool {
	return other.Firm == crossing.Firm || other.DMM && capacity == market.Principal
}

func (a *auditor) was(id matcher.OrderID) (placed, bool) {
	i, found := slices.BinarySearchFunc(a.before, id, func(o placed, id matcher.OrderID) int { return cmp.Compare(o.ID, id) })
	if !found {
		return placed{}, false
	}
	return a.before[i], true
}

// arrives reports whether the command brings an order from its sender.
func (a *auditor) arrives(id matcher.OrderID) bool {
	return slices.ContainsFunc(a.got.Reports, func(r report) bool { return r.ID == id && (r.Kind == matcher.Accepted || r.Kind == matcher.Replaced) })
}

// enters is arrives, or that the order had been waiting off the book.
func (a *auditor) enters(id matcher.OrderID) bool {
	o, found := a.was(id)
	return !found || o.Parked != matcher.NotParked || a.arrives(id)
}

// mayHaveShown reports whether one of our orders can have been displayed at a price during the command.
func (a *auditor) mayHaveShown(s market.Side, price market.Price) bool {
	return slices.ContainsFunc(a.before, func(o placed) bool {
		return o.Side == s && (o.DisplayPrice == price || o.Parked != matcher.NotParked && lit(&o.Terms) && o.Price == price)
	}) || slices.ContainsFunc(a.got.Reports, func(r report) bool { return r.DisplayPrice == price })
}

// wasDisplayed is CHX 13(a)(6)(D)(i): the shares were displayed at the price before the taker arrived.
func (a *auditor) wasDisplayed(f fill) bool {
	pair := [2]matcher.OrderID{f.taker.id, f.maker.id}
	if f.Exceptions&market.ExDisplayed == 0 || !lit(&f.maker.Terms) || f.maker.display != f.Price {
		return false
	}
	taker, rested := a.was(f.taker.id)
	if rested && taker.Parked == matcher.ForRoutes { // each route's shares arrive afresh when they come back
		a.drawn[pair] = 0
	}
	a.drawn[pair] += f.Qty
	shown := cmp.Or(f.maker.MaxFloor, f.maker.Qty)
	maker, _ := a.was(f.maker.id)
	untouched := !a.enters(f.maker.id) && maker.Out == 0 &&
		!slices.ContainsFunc(a.got.Reports[:f.index-1], func(r report) bool { return r.ID == f.maker.id })
	if untouched {
		shown = maker.Shown
	}
	moves := rested && (taker.SlideTo != 0 || taker.Peg == market.MarketMakerPeg) // and so arrives afresh
	return a.drawn[pair] <= shown && (a.enters(f.taker.id) || moves || maker.Order != nil && maker.Time < taker.Arrival)
}
