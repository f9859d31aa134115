package matcher_test

import (
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// underwater is the price test of CHX 13(a)(6)(D)(ii)(l)(3).
func underwater(t *market.Terms, nbbo market.BBO) bool {
	return t.Claim == market.ClaimStoppedBuy && atOrAbove(market.Buy, nbbo[market.Buy], t.Price) ||
		t.Claim == market.ClaimStoppedSell && atOrAbove(market.Sell, nbbo[market.Sell], t.Price)
}

// byCross returns the exceptions of a cross whose claim checkCrossEntry has borne out.
func byCross(t *market.Terms, nbbo market.BBO) market.Exceptions {
	return byOrders(t, t, true, t.Price, nbbo) |
		when(t.Claim == market.ClaimOwnQuote, market.ExOwnQuote) |
		when(t.Claim == market.ClaimNegotiated, market.ExNegotiated) |
		when(t.Claim == market.ClaimError, market.ExError) |
		when(t.Claim == market.ClaimCustomerProtection, market.ExCustomerProtection) |
		when(underwater(t, nbbo), market.ExStopped) |
		when(t.Settlement != 0, market.ExNotRegularWay) |
		when(t.Qty < market.Share, market.ExFractional)
}

// checkCrossEntry requires that a cross is accepted if the rules allow it, and only then.
func (a *auditor) checkCrossEntry() {
	buy, nbbo := &a.command.Terms[market.Buy], a.nbbo(a.before)
	price, ordinary := buy.Price, a.sec
	ordinary.Group = market.NotInPilot
	onIncrement := gridOf(a.sec).holds(price) || a.sec.Group == market.G1 && gridOf(ordinary).holds(price) ||
		a.sec.Group >= market.G1 && price == midpointOf(nbbo) ||
		buy.Claim == market.ClaimNegotiated && price%market.SubPenny == 0 || buy.Claim == market.ClaimCustomerProtection
	bar := a.barred(price, false, byCross(buy, nbbo)|a.byMarket(price, nbbo))
	claimHolds := a.claimHolds(nbbo)
	otherwise := a.trading() && !a.blocked[a.command.Member.Firm] && onIncrement && a.mayGoAhead()

	a.must((a.got.Refusal == nil) == (otherwise && claimHolds && bar == ""), "a cross is accepted if the rules allow it, and only then")
	a.reached.when(otherwise && claimHolds && bar == "Trade-at", "Trade-at refuses a cross")
	a.reached.when(otherwise && !claimHolds, "a false claim refuses a cross")
	if a.got.Refusal == nil && buy.Claim == market.ClaimOwnQuote && buy.Cross == market.PlainCross && len(a.got.Reports) == 4 {
		a.must(a.ownQuote(a.before)-a.ownQuote(a.got.Book) == buy.Qty, "each displayed share serves one cross")
	}
}

func (a *auditor) owned(account market.Account) bool {
	return a.command.Member.Firm == firmA.Name && (account == firmA.ErrorAccount || slices.Contains(firmA.OwnAccounts, account))
}

// mayGoAhead is a cross's standing against our displayed orders: NYSE 72(d), or the rule for a plain one.
func (a *auditor) mayGoAhead() bool {
	buy := a.command.Terms[market.Buy]
	if buy.Cross == market.PlainCross {
		shown := showing(market.BBO{}, a.before, market.Share, true)
		return !through(shown, buy.Price) && (buy.Claim == market.ClaimOwnQuote || !slices.Contains(shown[:], buy.Price))
	}
	for _, t := range a.command.Terms {
		if t.Capacity != market.Agency || t.Account == "" || a.owned(t.Account) {
			return false
		}
	}
	shares := market.Price(buy.Qty / market.Share)
	return (shares >= 10_000 || shares*buy.Price >= 200_000*market.Dollar) && !through(showing(market.BBO{}, a.before, a.sec.RoundLot, true), buy.Price)
}

func (a *auditor) claimHolds(nbbo market.BBO) bool {
	buy, sell, firm := &a.command.Terms[market.Buy], &a.command.Terms[market.Sell], a.command.Member.Firm
	switch buy.Claim {
	case market.ClaimBlock:
		return blockSize(buy.Qty, buy.Price)
	case market.ClaimOwnQuote:
		return buy.Qty <= a.ownQuote(a.before)
	case market.ClaimStoppedBuy:
		return underwater(buy, nbbo) && !a.owned(buy.Account)
	case market.ClaimStoppedSell:
		return underwater(sell, nbbo) && !a.owned(sell.Account)
	case market.ClaimError:
		return firm == firmA.Name && (buy.Account == firmA.ErrorAccount || sell.Account == firmA.ErrorAccount)
	case market.ClaimCustomerProtection:
		return a.principal[matcher.PrincipalTrade{Symbol: symbol, Firm: firm, Price: buy.Price}] && (!a.owned(buy.Account) || !a.owned(sell.Account))
	default:
		return true
	}
}

// ownQuote returns the shares of a book that CHX 13(a)(6)(D)(ii)(a) lets the cross in hand use.
func (a *auditor) ownQuote(book []placed) (shares market.Qty) {
	buy, sell := a.command.Terms[market.Buy], a.command.Terms[market.Sell]
	asAgent := buy.Capacity != market.Principal && sell.Capacity != market.Principal
	for _, o := range book {
		if o.Owner.Firm == a.command.Member.Firm && o.DisplayPrice == buy.Price && o.Unit == buy.Unit && (asAgent || o.Capacity == market.Principal) {
			shares += max(o.Shown-o.Lent, 0)
		}
	}
	return shares
}
