package pilotrules

import "fixgw/internal/market"

// This file is BYX 11.27(c), how order types work in pilot securities, and CHX 13(a)(3).

// CheckOrderType refuses the types that (c)(2), (3), (4) and (7) bar.
func CheckOrderType(sec market.Security, t *market.Terms) *market.Refusal {
	refuse := func(term market.Term, what, paragraph, instead string) *market.Refusal {
		return market.Refuse(term, "%s is in Tick Size Pilot group %s, which takes no %s (BYX Rule 11.27%s); %s", sec.Symbol, sec.Group, what, paragraph, instead)
	}
	switch {
	case t.Peg == market.MarketPeg && sec.Group == market.G3:
		return refuse(market.TermInstructions, "market pegs", "(c)(2)", "a primary or midpoint peg is valid")
	case t.Peg == market.AlternativeMidpoint && sec.Group.IsTest():
		return refuse(market.TermInstructions, "alternative midpoint pegs", "(c)(3)", "a plain midpoint peg is valid")
	case t.Discretion != 0 && sec.Group != market.NotInPilot:
		return refuse(market.TermDiscretion, "discretionary orders", "(c)(4)", "leave this out")
	case t.Peg == market.SupplementalPeg && sec.Group == market.G3:
		return refuse(market.TermInstructions, "supplemental pegs", "(c)(7)", "a primary peg is valid")
	}
	return nil
}

// CollarLimit is (c)(1). A buy's execution price is rounded down to a nickel
// before it is tested, so all prices short of the next nickel pass.
func CollarLimit(sec market.Security, side market.Side, collar market.Price) market.Price {
	if !sec.Group.IsTest() || collar == 0 {
		return collar
	}
	return side.Advance(Quoting(sec).Within(side, collar), Nickel-1)
}

// MarketPegTakesPostOnly is (c)(2): a post only order that locks market pegs is taken by them.
func MarketPegTakesPostOnly(sec market.Security) bool {
	return sec.Group == market.G1 || sec.Group == market.G2
}

// RanksAtMidpoint is (c)(5) and (c)(8): non-displayed and slid orders rank no
// further than the midpoint, where Trade-at cannot keep them from trading.
func RanksAtMidpoint(sec market.Security) bool { return sec.Group == market.G3 }

// RoundMarketMakerPeg is (c)(6): a bid is rounded up to the increment.
func RoundMarketMakerPeg(sec market.Security, side market.Side, price market.Price) market.Price {
	return Quoting(sec).Within(side.Opposite(), price)
}

// LeavesTestGroup is CHX 13(a)(3): a closing price under $1.00 moves a security to the control group.
func LeavesTestGroup(sec market.Security, closing market.Price) bool {
	return sec.Group.IsTest() && closing != 0 && closing < market.Dollar
}
