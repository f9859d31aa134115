// Package crosses holds the rules for a member's buy and sell of equal size:
// NYSE Rule 72(d) for blocks, and the venue's own rule for the rest. It answers
// the matcher's questions and keeps no state.
package crosses

import (
	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// The block of Rule 72.10.
const (
	blockShares = 10_000 * market.Share
	blockValue  = 200_000 * market.Dollar
)

// Sides holds a cross's two orders, indexed by market.Side.
type Sides [2]*market.Terms

// IsBlock is Rule 72.10: either the shares or the value suffices.
func IsBlock(qty market.Qty, price market.Price) bool {
	return qty >= blockShares || !market.ValueOf(price, qty).Less(market.Dollars(blockValue))
}

// CheckShape refuses what no cross may be: anything but two plain limit orders of one size.
func CheckShape(sides Sides) *market.Refusal {
	t := sides[market.Buy]
	switch {
	case t.Qty != sides[market.Sell].Qty:
		return market.Refuse(market.TermQty, "both sides of a cross must be for the same number of shares (NYSE Rule 72(d)), and the buy is for %s", t.Qty).OfSide(market.Sell)
	case t.Type != market.Limit:
		return market.Refuse(market.TermOrdType, "a cross must be a limit order at the cross price")
	case t.Peg != market.NoPeg:
		return market.Refuse(market.TermInstructions, "a cross cannot be pegged; give the cross price")
	case t.MaxFloor > 0:
		return market.Refuse(market.TermMaxFloor, "a cross is never displayed on the book")
	case t.AddOnly:
		return market.Refuse(market.TermInstructions, "a cross cannot be post only")
	case t.Retail != market.NotRetail:
		return market.Refuse(market.TermRetail, "a cross cannot be a retail or RPI order")
	case t.Discretion != 0:
		return market.Refuse(market.TermDiscretion, "a cross has one price and no discretion")
	case t.AuctionOnly():
		return market.Refuse(market.TermTIF, "a cross takes no part in an auction; send it as Day")
	case t.Routing != market.BookOnly:
		return market.Refuse(market.TermRouting, "a cross must be book only")
	case t.SelfTrade != market.AllowSelfTrade:
		return market.Refuse(market.TermSelfTrade, "a cross is a trade within one firm, so it cannot ask for self-trade prevention")
	case t.TIF == market.GTT:
		return market.Refuse(market.TermTIF, "a cross does not rest, so it cannot be good till a time; send it as Day")
	case t.Cross == market.BlockCross && t.TIF == market.FOK:
		return market.Refuse(market.TermTIF, "another member may break up a NYSE Rule 72(d) cross, so it cannot be fill or kill; send it as Day")
	}
	return nil
}

// CheckPlain refuses a cross without priority that does not better every
// displayed order here, odd lots included. One against the firm's own quotation may match them.
func CheckPlain(price market.Price, displayed market.BBO, claim market.Claim) *market.Refusal {
	for _, s := range market.Sides {
		if displayed[s] != 0 && s.Reaches(displayed[s], price) && (claim != market.ClaimOwnQuote || displayed[s] != price) {
			return market.Refuse(market.TermPrice,
				"a cross without NYSE Rule 72(d) priority must be strictly between the best displayed bid and offer here, and the best %s is %s",
				s.Quoted(), displayed[s])
		}
	}
	return nil
}

// CheckBlock is the first sentence of Rule 72(d): two blocks, neither for the
// member's own account, at or within the exchange's quotation.
func CheckBlock(sides Sides, firm market.Firm, quotation market.BBO) *market.Refusal {
	qty, price := sides[market.Buy].Qty, sides[market.Buy].Price
	if !IsBlock(qty, price) {
		return market.Refuse(market.TermQty, "a NYSE Rule 72(d) cross must be a block: at least 10,000 shares or $200,000 (Rule 72.10)")
	}
	for _, s := range market.Sides {
		if refusal := checkCustomer(sides[s], firm); refusal != nil {
			return refusal.OfSide(s)
		}
	}
	if s, through := quotation.Through(price); through {
		return market.Refuse(market.TermPrice,
			"a NYSE Rule 72(d) cross must be at or within the exchange's quotation, and its %s is %s", s.Quoted(), quotation[s])
	}
	return nil
}

func checkCustomer(t *market.Terms, firm market.Firm) *market.Refusal {
	switch {
	case t.Capacity != market.Agency:
		return market.Refuse(market.TermCapacity, "both sides of a NYSE Rule 72(d) cross must be agency orders")
	case t.Account == "":
		return market.Refuse(market.TermAccount, "a NYSE Rule 72(d) cross must name the %ser's account", t.Side)
	case firm.Owns(t.Account):
		return market.Refuse(market.TermAccount, "this is an account of firm %s itself, and NYSE Rule 72(d) is only for customers' orders", firm.Name)
	}
	return nil
}

// ExposedPrice is Rule 76 made electronic: each side is open to others one
// increment better for it than the cross price, so nobody can break the cross
// up at the cross price. It is zero if there is no such price.
func ExposedPrice(sec market.Security, t *market.Terms) market.Price {
	return pilotrules.Quoting(sec).Behind(t.Side, t.Price)
}

// MayBreakUp reports whether an order may trade with an exposed side. Rule
// 72(d) leaves that to another member, and bars a DMM's proprietary orders.
func MayBreakUp(crossing market.FirmName, other market.Member, capacity market.Capacity) bool {
	return other.Firm != crossing && (!other.DMM || capacity != market.Principal)
}
