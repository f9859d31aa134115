package matcher

import (
	"cmp"

	"fixgw/internal/crosses"
	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// check decides whether terms may be accepted. For a replace, old is the terms that they replace.
func (m *Matcher) check(owner market.Member, t, old *market.Terms) (*book, *market.Refusal) {
	b, refusal := m.bookOf(t.Symbol)
	if refusal == nil {
		refusal = checkAmounts(t)
	}
	if refusal == nil && t.Cross == market.NoCross {
		refusal = pilotrules.CheckQuotingIncrement(b.sec, t)
	}
	if refusal == nil {
		refusal = m.checkInstructions(t)
	}
	if refusal == nil {
		refusal = checkMidpoint(owner, t)
	}
	if refusal == nil {
		refusal = checkMinimum(t, old)
	}
	if refusal == nil {
		refusal = b.checkLimits(m.firms[owner.Firm], t)
	}
	return b, refusal
}

func checkAmounts(t *market.Terms) *market.Refusal {
	switch {
	case t.Qty <= 0 || !t.Qty.Whole():
		return market.Refuse(market.TermQty, "must be a whole number of shares, from 1 to %s", market.MaxQty)
	case t.Qty > market.MaxQty:
		return market.Refuse(market.TermQty, "an order may be for at most %s shares", market.MaxQty).On(market.OverLimit)
	case t.MinQty < 0 || !t.MinQty.Whole():
		return market.Refuse(market.TermMinQty, "must be a whole number of shares")
	case t.MaxFloor < 0 || !t.MaxFloor.Whole():
		return market.Refuse(market.TermMaxFloor, "must be a whole number of shares, or 0 to display none")
	case t.Type == market.Market && t.Price != 0:
		return market.Refuse(market.TermPrice, "a market order takes no price; send a limit order to set one")
	case t.Price < 0 || t.Price == 0 && t.Type == market.Limit || t.Price >= market.PriceCeiling:
		return market.Refuse(market.TermPrice, "a limit price must be above 0 and under $10,000,000")
	}
	return nil
}

func (m *Matcher) checkInstructions(t *market.Terms) *market.Refusal {
	switch {
	case t.TIF == market.GTT && t.Expire <= m.Now:
		return market.Refuse(market.TermExpire, "a good-till-time order needs a time, in UTC, that has not passed")
	case t.TIF != market.GTT && t.Expire != 0:
		return market.Refuse(market.TermExpire, "only a good-till-time order expires at a time")
	case t.Type == market.Pegged && t.Peg == market.NoPeg:
		return market.Refuse(market.TermInstructions, "a pegged order must name its peg: M, or m to sit out a locked market")
	case t.Sweep != market.NoSweep && (t.Type != market.Limit || t.Peg != market.NoPeg):
		return market.Refuse(market.TermInstructions, "an intermarket sweep order must be a limit order (Regulation NMS Rule 600)")
	case t.MaxFloor > 0 && t.Cross == market.NoCross && !t.Displayed():
		return market.Refuse(market.TermMaxFloor, "a pegged or non-displayed order shows no shares; leave this out or send 0")
	}
	return nil
}

// checkLimits applies a firm's risk limits. An order with no price is valued at
// the quotation that it would take or, with none, at the first order in its way.
func (b *book) checkLimits(firm market.Firm, t *market.Terms) *market.Refusal {
	price, contra := t.Price, t.Side.Opposite()
	if price == 0 {
		price = max(b.nbbo[market.Buy], cmp.Or(b.nbbo[contra], b.top(contra, ordinary&^(1<<exposed))))
	}
	switch {
	case firm.MaxOrderShares != 0 && t.Qty > firm.MaxOrderShares:
		return market.Refuse(market.TermQty, "over firm %s's limit of %s shares an order (max_order_shares)",
			firm.Name, firm.MaxOrderShares).On(market.OverLimit)
	case firm.MaxOrderValue != 0 && market.Dollars(firm.MaxOrderValue).Less(market.ValueOf(price, t.Qty)):
		return market.Refuse(market.TermQty, "at %s this is over firm %s's limit of $%s an order (max_order_value)",
			price, firm.Name, firm.MaxOrderValue).On(market.OverLimit)
	}
	return nil
}

// checkCross decides whether a cross may be accepted, and returns the exceptions that it relies on.
func (m *Matcher) checkCross(buy, sell *Order) (*book, market.Exceptions, *market.Refusal) {
	sides := crosses.Sides{&buy.Terms, &sell.Terms}
	if refusal := crosses.CheckShape(sides); refusal != nil {
		return nil, 0, refusal
	}
	b, refusal := m.check(buy.Owner, &buy.Terms, nil)
	if refusal == nil {
		refusal = pilotrules.CheckTradingIncrement(b.sec, buy.Price, b.nbbo)
	}
	if refusal != nil {
		return nil, 0, refusal
	}
	if buy.Cross == market.BlockCross {
		refusal = crosses.CheckBlock(sides, m.firms[buy.Owner.Firm], b.quotation())
	} else {
		refusal = crosses.CheckPlain(buy.Price, b.bestDisplayed(market.Share))
	}
	ruling := b.permit(buy.Price, buy.Sweep)
	if refusal == nil && ruling.cause != NoCause {
		refusal = market.Refuse(market.TermPrice, "the cross would trade through another market's %s of %s (Regulation NMS Rule 611)",
			ruling.side.Quoted(), ruling.obstacle)
	}
	return b, ruling.exceptions, refusal
}
