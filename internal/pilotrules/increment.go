// Package pilotrules holds the Tick Size Pilot's rules, as BYX Rule 11.27 and
// CHX Article 20 Rule 13 state them. It answers the matcher's questions and keeps no state.
package pilotrules

import (
	"fmt"

	"fixgw/internal/market"
)

// Nickel is the increment of the test groups.
const Nickel = 5 * market.Cent

// Grid is a set of valid prices.
type Grid struct {
	// step is zero for the ordinary grid: pennies from $1.00 up, $0.0001 below.
	step market.Price
}

// Quoting returns the prices at which orders may be accepted, ranked and
// displayed: paragraphs (a)(4), (a)(5)(A) and (a)(6)(A) of both filings.
func Quoting(sec market.Security) Grid {
	if sec.Group.IsTest() {
		return Grid{Nickel}
	}
	return Grid{sec.Tick}
}

// Trading returns the prices at which trades need no exception. G1 keeps the
// ordinary ones, by CHX 13(a)(4); G2 and G3 do not, by (a)(5)(B) and (a)(6)(B).
func Trading(sec market.Security) Grid {
	if TradesInNickels(sec.Group) {
		return Grid{Nickel}
	}
	return Grid{sec.Tick}
}

// TradesInNickels reports whether the group's trading increment is $0.05.
func TradesInNickels(g market.Group) bool { return g == market.G2 || g == market.G3 }

// Increment returns the step at a price.
func (g Grid) Increment(p market.Price) market.Price {
	switch {
	case g.step != 0:
		return g.step
	case p < market.Dollar:
		return market.SubPenny
	default:
		return market.Cent
	}
}

// Holds reports whether p is on the grid.
func (g Grid) Holds(p market.Price) bool { return p%g.Increment(p) == 0 }

// Within returns the most aggressive valid price that does not pass p: for a
// buy, p rounded down. It is zero if there is none.
func (g Grid) Within(side market.Side, p market.Price) market.Price {
	step := g.Increment(p)
	if side == market.Sell {
		p += step - 1
	}
	return p - p%step
}

// Behind returns the next valid price less aggressive than p, or zero.
func (g Grid) Behind(side market.Side, p market.Price) market.Price {
	return g.Within(side, side.Advance(p, -1))
}

func (g Grid) nearest(p market.Price) string {
	below, above := g.Within(market.Buy, p), g.Within(market.Sell, p)
	switch {
	case below == 0:
		return fmt.Sprintf("the nearest valid price is %s", above)
	case above >= market.PriceCeiling:
		return fmt.Sprintf("the nearest valid price is %s", below)
	default:
		return fmt.Sprintf("the nearest valid prices are %s and %s", below, above)
	}
}

// CheckQuotingIncrement refuses a limit off the quoting increment. A midpoint
// peg's limit obeys it too, by BYX 11.27(c)(3).
func CheckQuotingIncrement(sec market.Security, t *market.Terms) *market.Refusal {
	grid := Quoting(sec)
	if grid.Holds(t.Price) {
		return nil
	}
	rule := ordinaryRule(sec)
	if sec.Group.IsTest() {
		paragraph := map[market.Group]string{market.G1: "(a)(4)", market.G2: "(a)(5)(A)", market.G3: "(a)(6)(A)"}[sec.Group]
		rule = fmt.Sprintf("Tick Size Pilot group %s, BYX Rule 11.27%s", sec.Group, paragraph)
		if t.Peg.IsMidpoint() {
			rule += " and 11.27(c)(3)"
		}
	}
	return market.Refuse(market.TermPrice, "%s is quoted in increments of $%s (%s); %s",
		sec.Symbol, grid.Increment(t.Price), rule, grid.nearest(t.Price))
}

// CheckTradingIncrement refuses a cross off the trading increment, unless it is
// in a test group and at the midpoint: CHX 13(a)(4), (a)(5)(C)(i) and (a)(6)(C)(i).
func CheckTradingIncrement(sec market.Security, p market.Price, nbbo market.BBO) *market.Refusal {
	grid := Trading(sec)
	if grid.Holds(p) || sec.Group.IsTest() && p == nbbo.Midpoint() {
		return nil
	}
	rule := ordinaryRule(sec)
	if TradesInNickels(sec.Group) {
		paragraph := map[market.Group]string{market.G2: "(a)(5)(B)", market.G3: "(a)(6)(B)"}[sec.Group]
		rule = fmt.Sprintf("Tick Size Pilot group %s, CHX Article 20 Rule 13%s", sec.Group, paragraph)
	}
	exception := ""
	if sec.Group.IsTest() {
		exception = " or at the midpoint"
	}
	return market.Refuse(market.TermPrice, "%s trades in increments of $%s%s (%s); %s",
		sec.Symbol, grid.Increment(p), exception, rule, grid.nearest(p))
}

func ordinaryRule(sec market.Security) string {
	if sec.Tick != 0 {
		return "the symbol's tick"
	}
	return "Regulation NMS Rule 612"
}
