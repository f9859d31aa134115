package matcher_test

import (
	"slices"

	"fixgw/internal/market"
)

// This file draws every kind of command.

func pilotWorlds() []world {
	const nearADollar = "0.30 0.85 0.90 0.95 1.00 1.05 1.10 1.15 1.75"
	routed := func(w *world) { w.router = true }
	tierOne := func(w *world) { w.sec.Tier = 1 }
	return []world{
		newWorld(market.G3, nickels, routed),
		newWorld(market.G3, nickels, tierOne),
		newWorld(market.G3, nickels, routed, func(w *world) { w.rules.FlickerException = true }),
		newWorld(market.G3, nearADollar, routed, func(w *world) { w.sec.RoundLot, w.rules.CrossExposure = market.Shares(40), 0 }),
		newWorld(market.G3, lowNickels, tierOne),
		newWorld(market.G2, nickels, routed),
		newWorld(market.G2, nearADollar, tierOne),
		newWorld(market.G1, nickels, routed),
		newWorld(market.Control, pennies, routed),
		newWorld(market.NotInPilot, pennies, routed),
		newWorld(market.NotInPilot, subPennies, tierOne),
		newWorld(market.NotInPilot, "9.40 10.00 10.005 10.01 10.015 10.02 10.025 10.03 10.70", routed, func(w *world) { w.sec.Tick = market.Cent / 2 }),
	}
}

var venues = []market.Venue{"N", "P", "Z"}

// step is the distance between the world's usual prices.
func (d dice) step() market.Price { return d.prices[7] - d.prices[6] }

// pilotTerms are any order's. Half are those that the twin models, and all may be post only, routable or a block.
func (d dice) pilotTerms() market.Terms {
	t := d.terms()
	if d.oneIn(2) {
		d.retype(&t)
	}
	switch roll := d.below(16); {
	case roll < 9:
	case roll < 12:
		t.Routing = market.Routable
	case roll < 14:
		if t.AddOnly = d.oneIn(2); !t.AddOnly {
			t.Routing = market.PostOnly
		}
	case roll < 15:
		t.Routing, t.MaxRemove = market.PartialPostOnly, oneOf[market.Percent](d, 0, 25, 50, 100)
	default:
		t.Claim, t.Qty = market.ClaimBlock, market.Shares(oneOf[int64](d, 5000, 5000, 4990))
	}
	if d.oneIn(8) {
		t.Unit = "U"
	}
	return t
}

// retype makes an order one of the types that the twin lacks.
func (d dice) retype(t *market.Terms) {
	t.Type, t.Price, t.Peg, t.Program, t.Retail, t.Sweep = market.Limit, d.price(), market.NoPeg, market.NoProgram, market.NotRetail, market.NoSweep
	peg := func(kind market.Peg) {
		t.Type, t.Peg, t.Price, t.HasMaxFloor, t.MaxFloor = market.Pegged, kind, oneOf(d, 0, 0, t.Price), false, 0
	}
	sometimesMarket := func() {
		if d.oneIn(3) {
			t.Type, t.Price = market.Market, 0
		}
	}
	switch d.below(16) {
	case 0, 1, 2:
		peg(oneOf(d, market.PrimaryPeg, market.MarketPeg))
		t.Offset = d.step() * oneOf[market.Price](d, 0, 0, 1, -1, 2, -2)
	case 3:
		peg(oneOf(d, market.AlternativeMidpoint, market.SupplementalPeg, market.SupplementalPeg))
	case 4:
		peg(market.MarketMakerPeg)
		t.Display, t.Price = market.SlideOnce, oneOf(d, 0, d.prices[4]-sign(t.Side)*d.prices[4]/market.Dollar*oneOf(d, 25*market.Cent, nickel))
	case 5, 6:
		t.Retail, t.HasMaxFloor, t.MaxFloor = market.RPI, false, 0
		t.Price += market.Cent / 10 * oneOf[market.Price](d, 0, 1, -1, 4, -4, 5, -5, 12, -12)
	case 7, 8:
		t.Retail, t.TIF, t.Expire = oneOf(d, market.RetailOrder, market.RetailImprovedOnly), market.IOC, 0
		sometimesMarket()
	case 9:
		t.Discretion = d.step() * oneOf[market.Price](d, 1, 2, 3)
	case 10:
		t.Sweep = oneOf(d, market.TradeAtISO, market.ISO)
	case 11:
		t.TIF, t.Expire = oneOf(d, market.AtClose, market.AtOpen), 0
		sometimesMarket()
	case 12, 13:
		t.Display, t.HasMaxFloor, t.MaxFloor = oneOf(d, market.SlideOnce, market.SlideMany), true, market.Shares(100)
	}
}

func (d dice) pilotCrossTerms() [2]market.Terms {
	sides := d.crossTerms()
	buy, sell := &sides[market.Buy], &sides[market.Sell]
	if !d.oneIn(4) {
		buy.Cross, buy.Sweep = market.PlainCross, oneOf(d, market.NoSweep, market.NoSweep, market.NoSweep, market.NoSweep, market.ISO, market.TradeAtISO)
		buy.Qty = oneOf(d, d.size(), d.size(), d.size(), market.Shares(5000), market.Share/2)
	}
	buy.Claim = oneOf(d, market.NoClaim, market.NoClaim, market.ClaimBlock, market.ClaimOwnQuote, market.ClaimOwnQuote,
		market.ClaimNegotiated, market.ClaimStoppedBuy, market.ClaimStoppedSell, market.ClaimError, market.ClaimCustomerProtection)
	if d.oneIn(8) {
		buy.Settlement = 1
	}
	if d.oneIn(8) {
		buy.Unit = "U"
	}
	account, capacity := sell.Account, sell.Capacity
	if buy.Claim == market.ClaimError && !d.oneIn(4) {
		account = firmA.ErrorAccount
	}
	*sell = *buy
	sell.Side, sell.Account, sell.Capacity = market.Sell, account, capacity
	return sides
}

// severalMarkets has one bid and one offer for each, most at or just behind the first's.
func (d dice) severalMarkets() []market.Quotation {
	quotations := slices.DeleteFunc(d.quotations(), func(q market.Quotation) bool { return q.Venue != venues[0] })
	for _, lead := range quotations {
		for _, venue := range venues[1:] {
			price := lead.Price - sign(lead.Side)*d.step()*oneOf[market.Price](d, 0, 1, 1, 2)
			if d.oneIn(10) {
				price = d.price()
			}
			if price > 0 && d.oneIn(2) {
				quotations = append(quotations, market.Quotation{Venue: venue, Side: lead.Side, Price: price, Size: d.size()})
			}
		}
	}
	return quotations
}

// orderFlow is what members and the router send.
func (d dice) orderFlow() command {
	c := command{Member: oneOf(d, members...), Pick: d.below(32)}
	switch roll := d.below(64); {
	case roll < 42:
		c.Verb, c.Terms[0], c.On = verbSubmit, d.pilotTerms(), d.oneIn(2)
		if c.Terms[0].Retail.IsRetail() && !d.oneIn(8) {
			c.Member.Retail = true
		}
	case roll < 45:
		c.Verb, c.On = verbCancel, d.oneIn(2)
	case roll < 51:
		c.Verb, c.Terms[0], c.On = verbReplace, d.pilotTerms(), d.oneIn(2)
		c.Amend = oneOf(d, amendSize, amendSize, amendPrice, amendAll)
	case roll < 57:
		c.Verb, c.Terms, c.On = verbCross, d.pilotCrossTerms(), !d.oneIn(3)
	default:
		c.Verb, c.Answer, c.On = verbAnswer, answer(d.below(int(answerCount))), d.oneIn(2)
	}
	return c
}

func (d dice) pilotCommand() command {
	switch roll := d.below(128); {
	case roll < 84:
		return d.orderFlow()
	case roll < 102:
		return command{Verb: verbQuote, Quotations: d.severalMarkets()}
	case roll < 108:
		return command{Verb: verbWait, Wait: market.Instant(1 + d.below(12))}
	case roll < 112:
		return command{Verb: verbRestart, On: d.oneIn(40)}
	case roll < 118:
		return command{Verb: verbHalt, On: d.oneIn(8)}
	case roll < 123:
		return command{Verb: verbClose, On: d.oneIn(8)}
	}
	switch d.below(8) {
	case 0, 1:
		return command{Verb: verbSelfHelp, Venue: oneOf(d, venues...), On: d.oneIn(2)}
	case 2:
		return command{Verb: verbPrices, LastSale: oneOf(d, 0, d.price()), Closing: oneOf(d, 0, d.price())}
	case 3:
		return command{Verb: verbRouter, On: !d.oneIn(4)}
	case 4:
		return command{Verb: verbBands, On: d.oneIn(2)}
	case 5:
		return command{Verb: oneOf(d, verbCancelAll, verbBlock), Member: oneOf(d, members...), On: d.oneIn(3)}
	default:
		return command{Verb: verbList, Group: oneOf(d, d.sec.Group, d.sec.Group, market.Group(d.below(5)))}
	}
}
