package matcher_test

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

func (w *twin) say(kind matcher.ReportKind, o *twinOrder) *event {
	w.events = append(w.events, event{Kind: kind, ID: o.id, Status: o.status, Qty: o.Qty, Cum: o.cum})
	return &w.events[len(w.events)-1]
}

func (w *twin) sayWhere(kind matcher.ReportKind, o *twinOrder) {
	e := w.say(kind, o)
	e.Ranked, e.Display = w.rank(o), o.display
}

func (w *twin) end(o *twinOrder, status matcher.Status) {
	o.posted, o.status = false, status
	w.say(matcher.Ended, o)
}

func (w *twin) valid(o *twinOrder) bool {
	retail, rml := o.Retail != market.NotRetail, o.Program == market.RML
	return w.quotable(o.Price) &&
		(o.TIF != market.GTT || o.Expire > w.now) &&
		(o.Sweep == market.NoSweep || o.Type == market.Limit && !o.pegged()) &&
		(o.Program == market.NoProgram || o.pegged()) &&
		(!rml || o.mayRest() && o.MinQty == 0) &&
		(!retail || o.owner.Retail && o.pegged() && o.TIF == market.IOC && o.Program == market.NoProgram)
}

func (w *twin) admit(o *twinOrder) {
	w.orders = append(w.orders, o)
	o.id = matcher.OrderID(len(w.orders))
}

func (w *twin) submit(owner market.Member, terms market.Terms) bool {
	o := &twinOrder{Terms: terms, owner: owner}
	if !w.valid(o) || o.least() > 0 && o.MinQty > o.Qty {
		return false
	}
	w.admit(o)
	w.enter(matcher.Accepted, o)
	return true
}

func (w *twin) replace(o *twinOrder, terms market.Terms) bool {
	if terms.Qty <= o.cum {
		w.reached.add("a replace down to the filled shares")
		w.cancel(o)
		return true
	}
	next := &twinOrder{Terms: terms, owner: o.owner}
	if !w.valid(next) || next.least() > 0 && terms.MinQty > terms.Qty && terms.MinQty != o.MinQty {
		return false
	}
	smaller, sameSize := terms.Qty < o.Qty, terms
	sameSize.Qty = o.Qty
	keeps := smaller && sameSize == o.Terms
	o.Terms = terms
	if keeps {
		w.reached.add("a replace that keeps priority")
		o.shown = min(o.shown, o.leaves())
		w.sayWhere(matcher.Replaced, o)
		w.settle()
		return true
	}
	o.posted, o.shown, o.ranked, o.display, o.target = false, 0, 0, 0, 0
	if o.pegged() {
		w.lookAtMarket()
	}
	w.enter(matcher.Replaced, o)
	return true
}

func (w *twin) cancel(orders ...*twinOrder) {
	for _, o := range orders {
		w.end(o, matcher.Canceled)
	}
	w.settle()
}

func (w *twin) enter(ack matcher.ReportKind, o *twinOrder) {
	o.arrival = w.tick()
	o.time, o.deadline = o.arrival, o.Expire
	if o.mayRest() {
		w.findPlace(o)
		w.sayWhere(ack, o)
	} else {
		w.say(ack, o)
	}

	limit := o.Price
	if quote := w.nbbo[o.Side.Opposite()]; o.pegged() {
		limit = w.rank(o)
	} else if o.Type == market.Market && quote != 0 {
		limit = max(quote+sign(o.Side)*max(market.Dollar/2, quote*5/100), 0)
		if w.sec.Group >= market.G1 && limit != 0 { // BYX 11.27(c)(1): any price short of the next nickel passes
			limit = gridOf(w.sec).floor(o.Side, limit) + sign(o.Side)*(nickel-1)
		}
	}
	acts := w.shop(o, limit, o.Sweep == market.ISO)
	var traded market.Qty
	for _, a := range acts {
		traded += a.qty
	}
	if o.TIF == market.FOK && traded < o.leaves() || o.MinMode == market.Aggregate && traded < o.least() {
		w.reached.when(slices.ContainsFunc(acts, func(a act) bool { return a.qty == 0 }), "all or nothing fails at an own order")
		acts = nil
	}
	w.do(o, acts)

	switch {
	case o.status != matcher.Open:
	case !o.mayRest() || o.lit() && o.display == 0:
		w.end(o, matcher.Canceled)
	case o.least() > 0 && above(o.Side, w.rank(o), w.showing(market.Share)[o.Side.Opposite()]):
		w.reached.add("a minimum would cross a displayed order")
		w.end(o, matcher.Canceled)
	case o.lit():
		o.posted, o.shown = true, o.toShow()
	default:
		o.posted = true
	}
	w.settle()
}

// findPlace gives a displayed order its prices, or none if it cannot rest.
func (w *twin) findPlace(o *twinOrder) {
	away := w.away[o.Side.Opposite()]
	switch {
	case !o.lit():
	case o.Sweep == market.ISO || !atOrAbove(o.Side, o.Price, away):
		o.ranked, o.display = o.Price, o.Price
	case o.Display != market.CancelNotSlide && w.nextBelow(o.Side, away) != 0:
		o.ranked, o.display, o.target = w.roundDown(o.Side, away), w.nextBelow(o.Side, away), o.Price
		if o.Display == market.SlideOnce {
			o.target = o.ranked
		}
	}
}

// slidTo returns where a slid order belongs under the away quotations of now.
func (w *twin) slidTo(o *twinOrder) (ranked, display market.Price) {
	switch away := w.away[o.Side.Opposite()]; {
	case !atOrAbove(o.Side, o.target, away):
		return o.target, o.target
	case atOrAbove(o.Side, o.display, away):
		return o.display, o.display
	default:
		return w.roundDown(o.Side, away), w.nextBelow(o.Side, away)
	}
}

func (w *twin) quote(quotations []market.Quotation) {
	w.away = market.BBO{}
	for _, q := range quotations {
		if !atOrAbove(q.Side, w.away[q.Side], q.Price) {
			w.away[q.Side] = q.Price
		}
	}
	slid := w.posted(func(o *twinOrder) bool { return o.target != 0 })
	slices.SortFunc(slid, func(a, b *twinOrder) int { return cmp.Compare(a.arrival, b.arrival) })
	for _, o := range slid {
		if ranked, _ := w.slidTo(o); above(o.Side, o.ranked, ranked) {
			w.reached.add("a slid order steps back")
			o.ranked = ranked
			w.sayWhere(matcher.Repriced, o)
		}
	}
	for _, o := range slid {
		ranked, display := w.slidTo(o)
		if !o.posted || ranked == o.ranked && display == o.display {
			continue
		}
		w.lookAtMarket()
		o.posted = false
		acts := w.shop(o, ranked, false)
		w.reached.when(len(acts) > 0, "a slid order takes as it steps up")
		if w.do(o, acts); o.status == matcher.Open {
			o.posted, o.ranked, o.display, o.shown, o.time = true, ranked, display, o.toShow(), w.tick()
			w.sayWhere(matcher.Repriced, o)
		}
	}
	w.settle()
}

func (w *twin) crossable(price market.Price) bool {
	group := w.sec.Group
	return w.quotable(price) || group == market.G1 && ordinaryPrice(w.sec, price) || group >= market.G1 && price == w.midpoint()
}

func (w *twin) validCross(buy, sell *twinOrder) bool {
	price := buy.Price
	if _, allowed := w.protection(price, buy.Sweep == market.ISO); !allowed || !w.crossable(price) {
		return false
	}
	if buy.Cross == market.PlainCross {
		shown := w.showing(market.Share)
		return !through(shown, price) && !slices.Contains(shown[:], price)
	}
	for _, o := range []*twinOrder{buy, sell} {
		if o.Capacity != market.Agency || o.Account == "" || o.owner.Firm == firmA.Name && o.Account == firmA.OwnAccounts[0] {
			return false
		}
	}
	shares := market.Price(buy.Qty / market.Share)
	return (shares >= 10_000 || shares*price >= 200_000*market.Dollar) && !through(w.showing(w.sec.RoundLot), price)
}

func (w *twin) cross(owner market.Member, terms [2]market.Terms) bool {
	buy, sell := &twinOrder{Terms: terms[market.Buy], owner: owner}, &twinOrder{Terms: terms[market.Sell], owner: owner}
	if !w.validCross(buy, sell) {
		return false
	}
	buy.other, sell.other = sell, buy
	for _, o := range []*twinOrder{buy, sell} {
		w.admit(o)
		if o.Cross == market.BlockCross {
			o.posted, o.arrival, o.deadline = true, w.tick(), w.now+market.Instant(w.exposure)
			o.time, o.excused = o.arrival, through(w.away, o.Price)
			// A midpoint may have a fifth decimal, which roundDown does not expect.
			if o.ranked = o.Price; o.Price%market.SubPenny != 0 {
				o.ranked += sign(o.Side) * market.SubPenny / 2
			}
			o.ranked = w.nextBelow(o.Side, o.ranked)
		}
		w.sayWhere(matcher.Accepted, o)
	}
	if buy.Cross == market.PlainCross {
		marks, _ := w.protection(buy.Price, buy.Sweep == market.ISO)
		w.trade(act{buy, buy.Price, buy.Qty, marks}, sell, matcher.Crossed, matcher.Crossed)
	}
	w.settle()
	w.advance(w.now)
	return true
}

func (w *twin) advance(now market.Instant) {
	w.now = now
	due := w.posted(func(o *twinOrder) bool { return o.deadline != 0 && o.deadline <= now })
	slices.SortStableFunc(due, func(a, b *twinOrder) int { return cmp.Compare(a.deadline, b.deadline) })
	for _, o := range due {
		if !o.crossing() {
			w.reached.add("an order expires")
			w.end(o, matcher.Expired)
		}
	}
	w.lookAtMarket()
	for _, o := range due {
		if o.posted {
			w.endExposure(o)
		}
	}
	w.settle()
}

// endExposure is given the buy side, or the sell side if the buy has been filled.
func (w *twin) endExposure(o *twinOrder) {
	marks, allowed := w.protection(o.Price, o.Sweep == market.ISO)
	barred := through(w.showing(w.sec.RoundLot), o.Price) || through(w.away, o.Price) && (!o.excused || !allowed)
	w.reached.when(barred, "the market moves through an exposed cross")
	if o.other.posted && !barred && w.crossable(o.Price) {
		w.trade(act{o, o.Price, min(o.leaves(), o.other.leaves()), marks | market.ExStoppedStock}, o.other, matcher.Crossed, matcher.Crossed)
	}
	for _, side := range []*twinOrder{o, o.other} {
		if side.posted {
			w.end(side, matcher.Canceled)
		}
	}
}
