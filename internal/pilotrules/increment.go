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
	if t.Retail == market.RPI {
		return checkRPIIncrement(t)
	}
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

// checkRPIIncrement is the retail liquidity programme's freedom from the
// increment, in BYX 11.27(a)(4), (a)(5)(A) and (a)(6)(A).
func checkRPIIncrement(t *market.Terms) *market.Refusal {
	if grid := (Grid{RPIStep}); !grid.Holds(t.Price) {
		return market.Refuse(market.TermPrice, "an RPI order is priced in increments of $%s (BYX Rules 11.24 and 11.27(a)); %s", RPIStep, grid.nearest(t.Price))
	}
	return nil
}

// CheckStep refuses a peg's offset or a discretion amount that would lead from a valid price to an invalid one.
func CheckStep(sec market.Security, term market.Term, step, from market.Price) *market.Refusal {
	grid := Grid{Quoting(sec).Increment(from)}
	if grid.Holds(step) {
		return nil
	}
	rule := ordinaryRule(sec)
	if sec.Group.IsTest() {
		rule = fmt.Sprintf("Tick Size Pilot group %s, BYX Rule 11.27(a)", sec.Group)
	}
	below := step - (step%grid.step+grid.step)%grid.step
	return market.Refuse(term, "%s is quoted in increments of $%s (%s); the nearest valid amounts are %s and %s",
		sec.Symbol, grid.step, rule, below, below+grid.step)
}

// IncrementExceptions returns the exceptions of which a trade needs one on
// account of its price, or none if it needs none: CHX 13(a)(5)(C) and (a)(6)(C).
// In any test group a midpoint peg has only the first, by BYX 11.27(c)(3).
func IncrementExceptions(sec market.Security, p market.Price, midpointPeg bool) market.Exceptions {
	switch {
	case !sec.Group.IsTest() || p%Nickel == 0:
		return 0
	case midpointPeg:
		return market.ExMidpoint
	case TradesInNickels(sec.Group):
		return market.ExMidpoint | market.ExRetail | market.ExNegotiated | market.ExCustomerProtection
	default:
		return 0
	}
}

// CheckTradingIncrement refuses a cross off the trading increment, unless a
// claim lifts that or it is in a test group and at the midpoint.
func CheckTradingIncrement(sec market.Security, t *market.Terms, nbbo market.BBO) *market.Refusal {
	grid, p := Trading(sec), t.Price
	if grid.Holds(p) || sec.Group.IsTest() && p == nbbo.Midpoint() || t.Claim == market.ClaimCustomerProtection {
		return nil
	}
	if finest := (Grid{market.SubPenny}); t.Claim == market.ClaimNegotiated {
		if finest.Holds(p) {
			return nil
		}
		return market.Refuse(market.TermPrice, "a negotiated trade (CHX Article 20 Rule 13(a)(6)(C)(iii)) is priced in increments of $%s; %s", finest.step, finest.nearest(p))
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
