package pilotrules

import (
	"cmp"

	"fixgw/internal/market"
)

// This file is the exceptions that rest on a member's word. The venue checks all that it can see.

const tradeAtRule = "CHX Article 20 Rule 13(a)(6)(D)(ii)"

// CheckOrderClaim refuses a claim on an order that is no cross: only (b) applies to one.
func CheckOrderClaim(t *market.Terms, nbbo market.BBO) *market.Refusal {
	switch {
	case t.Settlement != 0:
		return market.Refuse(market.TermSettlement, "the book trades regular way; only a cross may settle otherwise (%s(e))", tradeAtRule)
	case t.Claim == market.NoClaim:
		return nil
	case t.Claim != market.ClaimBlock:
		return market.Refuse(market.TermClaim, "only a cross may claim this; an order may claim BLOCK (%s(b))", tradeAtRule)
	case t.Routing == market.Routable:
		return market.Refuse(market.TermClaim, "a block may not trade on several markets, so it must be book only (%s(b)(3))", tradeAtRule)
	default:
		return checkBlockSize(t.Qty, cmp.Or(t.Price, nbbo[t.Side.Opposite()]))
	}
}

func checkBlockSize(qty market.Qty, price market.Price) *market.Refusal {
	if IsBlockSize(qty, price) {
		return nil
	}
	return market.Refuse(market.TermClaim, "Block Size is at least 5,000 shares or $100,000 (%s(b))", tradeAtRule)
}

// OrderExceptions returns those that a taker's own terms give a trade.
func OrderExceptions(t *market.Terms, price market.Price, nbbo market.BBO) (e market.Exceptions) {
	if t.Claim == market.ClaimBlock && IsBlockSize(t.Qty, cmp.Or(t.Price, price)) {
		e |= market.ExBlock
	}
	if t.Retail.IsRetail() && RetailImproved(t.Side, price, nbbo) {
		e |= market.ExRetail
	}
	return e
}

// Cross is a cross, and what the venue can see around it.
type Cross struct {
	// Sides is indexed by market.Side.
	Sides [2]*market.Terms
	Firm  market.Firm
	NBBO  market.BBO
	// OwnQuote is the firm's displayed shares that the cross may use.
	OwnQuote market.Qty
	// FollowsPrincipal says that the firm has traded as principal at this price, off the increment, today.
	FollowsPrincipal bool
}

// MayUseQuote is the conditions of (a): the same aggregation unit, and a quotation
// displayed as agent or riskless principal supports no trade as principal.
func MayUseQuote(cross [2]*market.Terms, quote *market.Terms) bool {
	asPrincipal := cross[market.Buy].Capacity == market.Principal || cross[market.Sell].Capacity == market.Principal
	return quote.Unit == cross[market.Buy].Unit && (quote.Capacity == market.Principal || !asPrincipal)
}

// CheckCrossClaim refuses a claim that the facts contradict.
func CheckCrossClaim(c Cross) *market.Refusal {
	buy, sell := c.Sides[market.Buy], c.Sides[market.Sell]
	switch buy.Claim {
	case market.ClaimOwnQuote:
		if buy.Qty > c.OwnQuote {
			return market.Refuse(market.TermClaim, "firm %s displays %s unused shares at %s in this aggregation unit and in a capacity that allows this cross, which may be for no more (%s(a))",
				c.Firm.Name, c.OwnQuote, buy.Price, tradeAtRule)
		}
	case market.ClaimBlock:
		return checkBlockSize(buy.Qty, buy.Price)
	case market.ClaimStoppedBuy:
		return checkStopped(buy, c)
	case market.ClaimStoppedSell:
		return checkStopped(sell, c)
	case market.ClaimError:
		if account := c.Firm.ErrorAccount; account == "" || buy.Account != account && sell.Account != account {
			return market.Refuse(market.TermClaim, "the correction of an error must have firm %s's error_account on one side (%s(n))", c.Firm.Name, tradeAtRule)
		}
	case market.ClaimCustomerProtection:
		return checkCustomerProtection(c)
	}
	return nil
}

// checkStopped is (l).
func checkStopped(customer *market.Terms, c Cross) *market.Refusal {
	side := customer.Side
	switch {
	case c.Firm.Owns(customer.Account):
		return market.Refuse(market.TermClaim, "a stopped order must be a customer's, and %s is an account of firm %s itself (%s(l)(1))", customer.Account, c.Firm.Name, tradeAtRule)
	case !underwater(customer, c.NBBO):
		quoted := "and there is none"
		if c.NBBO[side] != 0 {
			quoted = "which is " + c.NBBO[side].String()
		}
		return market.Refuse(market.TermClaim, "a stopped %s must be priced at or %s the national best %s, %s (%s(l)(3))",
			side, [...]string{market.Buy: "below", market.Sell: "above"}[side], side.Quoted(), quoted, tradeAtRule)
	}
	return nil
}

// underwater is the price test of (l)(3).
func underwater(customer *market.Terms, nbbo market.BBO) bool {
	return nbbo[customer.Side] != 0 && customer.Side.Reaches(nbbo[customer.Side], customer.Price)
}

// checkCustomerProtection is (a)(5)(C)(iv) and (a)(6)(C)(iv).
func checkCustomerProtection(c Cross) *market.Refusal {
	const rule = "CHX Article 20 Rule 13(a)(5)(C)(iv) and (a)(6)(C)(iv)"
	switch buy, sell := c.Sides[market.Buy], c.Sides[market.Sell]; {
	case !c.FollowsPrincipal:
		return market.Refuse(market.TermClaim, "this must follow a trade that firm %s made today as principal, off the $0.05 increment and at the same price, and there is none at %s (%s)",
			c.Firm.Name, buy.Price, rule)
	case c.Firm.Owns(buy.Account) && c.Firm.Owns(sell.Account):
		return market.Refuse(market.TermClaim, "one side must be a customer's, and both accounts are firm %s's own (%s)", c.Firm.Name, rule)
	}
	return nil
}

// CrossExceptions returns those that an accepted cross has: its marking, its claim, (e) and (m).
func CrossExceptions(sides [2]*market.Terms, nbbo market.BBO) market.Exceptions {
	t := sides[market.Buy]
	e := SweepExceptions(t.Sweep) | [...]market.Exceptions{
		market.ClaimBlock: market.ExBlock, market.ClaimOwnQuote: market.ExOwnQuote, market.ClaimNegotiated: market.ExNegotiated,
		market.ClaimError: market.ExError, market.ClaimCustomerProtection: market.ExCustomerProtection,
	}[t.Claim]
	// The price test is of the time of execution, which for an exposed cross is not that of its claim.
	if t.Claim == market.ClaimStoppedBuy && underwater(t, nbbo) || t.Claim == market.ClaimStoppedSell && underwater(sides[market.Sell], nbbo) {
		e |= market.ExStopped
	}
	if t.Cross == market.BlockCross { // a block of Rule 72 is always of Block Size
		e |= market.ExBlock
	}
	if t.Settlement != 0 {
		e |= market.ExNotRegularWay
	}
	if t.Qty < market.Share {
		e |= market.ExFractional
	}
	return e
}
