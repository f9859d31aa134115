package matcher_test

import (
	"cmp"
	"maps"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

const nickel = 5 * market.Cent

// grid gives the quoting increment at a price.
type grid func(market.Price) market.Price

func gridOf(sec market.Security) grid {
	return func(p market.Price) market.Price {
		switch {
		case sec.Group >= market.G1:
			return nickel
		case sec.Tick != 0:
			return sec.Tick
		case p < market.Dollar:
			return market.SubPenny
		default:
			return market.Cent
		}
	}
}

func (g grid) holds(p market.Price) bool { return p%g(p) == 0 }

// floor rounds a bid down, and an offer up.
func (g grid) floor(s market.Side, p market.Price) market.Price {
	down := p / g(p) * g(p)
	if s == market.Sell && down != p {
		return down + g(p)
	}
	return down
}

func (g grid) under(s market.Side, p market.Price) market.Price { return g.floor(s, p-sign(s)) }

// lowest returns the least aggressive of the prices that are not zero.
func lowest(s market.Side, prices ...market.Price) (least market.Price) {
	for _, p := range prices {
		if least == 0 || above(s, least, p) {
			least = p
		}
	}
	return least
}

func highest(s market.Side, prices ...market.Price) market.Price {
	return lowest(s.Opposite(), prices...)
}

func midpointOf(b market.BBO) market.Price {
	if b[market.Buy] == 0 || b[market.Sell] == 0 || crossed(b) {
		return 0
	}
	return (b[market.Buy] + b[market.Sell]) / 2
}

func locked(b market.BBO) bool { return b[market.Buy] != 0 && b[market.Buy] == b[market.Sell] }

func forAuction(t *market.Terms) bool { return t.TIF == market.AtOpen || t.TIF == market.AtClose }

func mayRest(t *market.Terms) bool {
	return t.TIF != market.IOC && t.TIF != market.FOK && t.Type != market.Market
}

func atMidpoint(t *market.Terms) bool {
	return t.Peg == market.MidpointPeg || t.Peg == market.MidpointUnlocked
}

func isRetail(t *market.Terms) bool {
	return t.Retail == market.RetailOrder || t.Retail == market.RetailImprovedOnly
}

func postOnly(t *market.Terms) bool { return t.AddOnly || t.Routing >= market.PostOnly }

func lit(t *market.Terms) bool {
	dark := t.Display == market.NonDisplayed || t.HasMaxFloor && t.MaxFloor == 0 || t.Retail == market.RPI || t.Cross != market.NoCross
	return !dark && (t.Peg == market.NoPeg || t.Peg == market.MarketMakerPeg)
}

// furthest returns the limit with its discretion, or zero.
func furthest(t *market.Terms) market.Price { return t.Price + sign(t.Side)*t.Discretion }

// minimumOf is BYX 11.9(c)(5): whose minimum is honoured, and that it shrinks to the shares left.
func minimumOf(t *market.Terms, leaves market.Qty) market.Qty {
	if t.Routing == market.Routable || lit(t) && t.TIF != market.IOC {
		return 0
	}
	return min(t.MinQty, leaves)
}

// scene is the market around the book, as the commands have made it.
type scene struct {
	sec   market.Security
	rules matcher.Rules
	now   market.Instant

	quotations []market.Quotation
	// shown has, for each market and side, each price that it has quoted in G3 and until when.
	shown    map[marketSide]map[market.Price]market.Instant
	selfHelp map[market.Venue]bool
	blocked  map[market.FirmName]bool

	router, halted, closed, wideBands, demoted bool
	lastSale, quotedClose, auctionClose        market.Price
}

type marketSide struct {
	venue market.Venue
	side  market.Side
}

// remember notes that the quotations have stood until now, and forgets what is over a second old.
func (s *scene) remember() {
	for _, q := range s.quotations {
		key := marketSide{q.Venue, q.Side}
		if s.shown[key] == nil {
			s.shown[key] = map[market.Price]market.Instant{}
		}
		s.shown[key][q.Price] = s.now
		maps.DeleteFunc(s.shown[key], func(_ market.Price, until market.Instant) bool { return !s.recent(until) })
	}
}

func (s *scene) recent(at market.Instant) bool { return s.now-at <= market.Instant(time.Second) }

// flickered reports whether a quotation's market showed an inferior price within the last second.
func (s *scene) flickered(q market.Quotation) bool {
	for price, until := range s.shown[marketSide{q.Venue, q.Side}] {
		if above(q.Side, q.Price, price) && s.recent(until) {
			return true
		}
	}
	return false
}

func (s *scene) trading() bool { return !s.halted && !s.closed }

// follow applies a command to the scene, and says which auction it starts, if any.
func (a *auditor) follow(c command) (auction market.TimeInForce, due bool) {
	wasTrading := a.trading()
	switch c.Verb {
	case verbQuote:
		if a.sec.Group == market.G3 && a.rules.FlickerException {
			a.remember()
		}
		a.quotations = c.Quotations
	case verbWait:
		a.now = c.Wait
	case verbRouter:
		a.router = c.On
	case verbPrices:
		a.lastSale, a.quotedClose = cmp.Or(c.LastSale, a.lastSale), cmp.Or(c.Closing, a.quotedClose)
	case verbSelfHelp:
		a.selfHelp[c.Venue] = c.On
	case verbBands:
		a.wideBands = c.On
	case verbBlock:
		a.blocked[c.Member.Firm] = c.On
	case verbList:
		if !a.demoted {
			a.sec.Group = c.Group
		}
	case verbHalt:
		a.halted = c.On
	case verbRestart:
		a.closed = a.closed || c.On
	case verbClose:
		if a.closed && !c.On {
			a.startDay()
		}
		if a.closed = c.On; c.On {
			return market.AtClose, wasTrading
		}
	}
	return market.AtOpen, !wasTrading && a.trading()
}

// startDay is CHX 13(a)(3).
func (a *auditor) startDay() {
	if closing := cmp.Or(a.quotedClose, a.auctionClose); closing != 0 && closing < market.Dollar && a.sec.Group >= market.G1 {
		a.reached.add("a close under $1.00 moves a symbol to group C")
		a.sec.Group, a.demoted = market.Control, true
	}
	a.quotedClose, a.auctionClose = 0, 0
	clear(a.principal)
}

// allows reports whether the symbol's group and increment allow an order.
func (s *scene) allows(t *market.Terms) bool {
	group := s.sec.Group
	switch {
	case t.Cross != market.NoCross:
		return true
	case t.Retail == market.RPI:
		return t.Price%(market.Cent/10) == 0
	case group == market.G3 && (t.Peg == market.MarketPeg || t.Peg == market.SupplementalPeg),
		group >= market.G1 && t.Peg == market.AlternativeMidpoint,
		group >= market.Control && t.Discretion != 0:
		return false
	}
	return gridOf(s.sec).holds(t.Price)
}

// best returns the best of the away quotations that count, or else of those under self-help.
func (s *scene) best(excused bool) (best market.BBO) {
	for _, q := range s.quotations {
		if s.selfHelp[q.Venue] == excused {
			best[q.Side] = highest(q.Side, best[q.Side], q.Price)
		}
	}
	return best
}

func (s *scene) away() market.BBO { return s.best(false) }

// showing improves some prices by those at which a book displays so many shares.
func showing(best market.BBO, book []placed, shares market.Qty, withPegs bool) market.BBO {
	counts := func(o placed) bool { return o.Shown > 0 && (withPegs || o.Peg == market.NoPeg) }
	for _, o := range book {
		if !counts(o) || atOrAbove(o.Side, best[o.Side], o.DisplayPrice) {
			continue
		}
		var total market.Qty
		for _, other := range book {
			if counts(other) && other.Side == o.Side && other.DisplayPrice == o.DisplayPrice {
				total += other.Shown
			}
		}
		if total >= shares {
			best[o.Side] = o.DisplayPrice
		}
	}
	return best
}

func (s *scene) nbbo(book []placed) market.BBO { return showing(s.away(), book, s.sec.RoundLot, true) }

// pegsFollow is the NBBO without pegged orders.
func (s *scene) pegsFollow(book []placed) market.BBO {
	return showing(s.away(), book, s.sec.RoundLot, false)
}

// quotedAt says whether another market quotes a price, and what lets a trade there off Trade-at: CHX 13(a)(6)(D)(ii)(d) and (k).
func (s *scene) quotedAt(price market.Price) (quoted bool, excuse market.Exceptions) {
	counted, flickered := 0, 0
	for _, q := range s.quotations {
		if quoted = quoted || q.Price == price; q.Price != price || s.selfHelp[q.Venue] {
			continue
		}
		if counted++; s.flickered(q) {
			flickered++
		}
	}
	switch {
	case quoted && counted == 0:
		return true, market.ExSelfHelp
	case quoted && counted == flickered:
		return true, market.ExFlicker
	}
	return quoted, 0
}

// worthTaking reports whether a post only order takes at a price. It gains from its rank if it has one, else from its limit.
func (s *scene) worthTaking(t *market.Terms, rank, price market.Price) bool {
	gain := sign(t.Side) * (cmp.Or(rank, t.Price) - price)
	if t.Routing == market.PartialPostOnly {
		return gain > 0
	}
	return price < market.Dollar || gain >= s.rules.TakeFee-s.rules.MakeFee
}

// withinCollar is the market order's bound, with the rounding of BYX 11.27(c)(1).
func (s *scene) withinCollar(side market.Side, price market.Price, onArrival market.BBO) bool {
	quote := onArrival[side.Opposite()]
	if s.sec.Group >= market.G1 {
		price = gridOf(s.sec).floor(side, price)
	}
	return quote == 0 || sign(side)*(price-quote) <= max(market.Dollar/2, quote*5/100)
}
