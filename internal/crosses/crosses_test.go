package crosses_test

import (
	"strings"
	"testing"

	"fixgw/internal/crosses"
	"fixgw/internal/market"
)

const (
	cent   = market.Cent
	twenty = 20 * market.Dollar
)

// block is the cross of the filing's second example: 25,000 shares at 20.05.
func block() crosses.Sides {
	buy := market.Terms{Side: market.Buy, Qty: market.Shares(25_000), Price: twenty + 5*cent, Account: "C1", Cross: market.BlockCross}
	sell := buy
	sell.Side, sell.Account = market.Sell, "C2"
	return crosses.Sides{&buy, &sell}
}

func TestIsBlock(t *testing.T) {
	for _, c := range []struct {
		shares int64
		price  market.Price
		want   bool
	}{
		{10_000, cent, true},
		{9_999, twenty, false},
		{9_999, twenty + cent, true},
		{5_000, 2 * twenty, true},
		{5_000, 2*twenty - cent, false},
		{9_999, market.PriceCeiling - cent, true},
	} {
		if got := crosses.IsBlock(market.Shares(c.shares), c.price); got != c.want {
			t.Errorf("%d at %s: got %t", c.shares, c.price, got)
		}
	}
}

// refusalCase spoils one side of a good cross. With no phrase, it must still be accepted.
type refusalCase struct {
	side   market.Side
	spoil  func(*market.Terms)
	term   market.Term
	phrase string
}

func checkCases(t *testing.T, check func(crosses.Sides) *market.Refusal, cases map[string]refusalCase) {
	for name, c := range cases {
		sides := block()
		c.spoil(sides[c.side])
		switch got := check(sides); {
		case (got == nil) != (c.phrase == ""):
			t.Errorf("%s: got %+v, want %q", name, got, c.phrase)
		case got != nil && (got.Term != c.term || got.Side != c.side || !strings.Contains(got.Text, c.phrase)):
			t.Errorf("%s: got %+v, want term %d of the %s and %q", name, got, c.term, c.side, c.phrase)
		}
	}
}

func TestCheckShape(t *testing.T) {
	type terms = market.Terms
	checkCases(t, crosses.CheckShape, map[string]refusalCase{
		"IOC":           {spoil: func(t *terms) { t.TIF = market.IOC }},
		"a plain FOK":   {spoil: func(t *terms) { t.Cross, t.TIF = market.PlainCross, market.FOK }},
		"a block FOK":   {market.Buy, func(t *terms) { t.TIF = market.FOK }, market.TermTIF, "fill or kill"},
		"GTT":           {market.Buy, func(t *terms) { t.TIF = market.GTT }, market.TermTIF, "does not rest"},
		"unequal sides": {market.Sell, func(t *terms) { t.Qty -= market.Share }, market.TermQty, "25000"},
		"market":        {market.Buy, func(t *terms) { t.Type = market.Market }, market.TermOrdType, "limit order"},
		"pegged":        {market.Buy, func(t *terms) { t.Peg = market.MidpointPeg }, market.TermInstructions, "pegged"},
		"reserve":       {market.Buy, func(t *terms) { t.MaxFloor = market.Share }, market.TermMaxFloor, "displayed"},
		"routable":      {market.Buy, func(t *terms) { t.Routing = market.Routable }, market.TermRouting, "book only"},
		"self-trade":    {market.Buy, func(t *terms) { t.SelfTrade = market.CancelBoth }, market.TermSelfTrade, "one firm"},
	})
}

func TestCheckBlock(t *testing.T) {
	type terms = market.Terms
	firm := market.Firm{Name: "A", OwnAccounts: []market.Account{"PROP1", "PROP2"}, ErrorAccount: "ERR"}
	check := func(sides crosses.Sides) *market.Refusal {
		return crosses.CheckBlock(sides, firm, market.BBO{twenty, twenty + 35*cent})
	}
	checkCases(t, check, map[string]refusalCase{
		"at the bid":         {spoil: func(t *terms) { t.Price = twenty }},
		"at the offer":       {spoil: func(t *terms) { t.Price = twenty + 35*cent }},
		"under the bid":      {market.Buy, func(t *terms) { t.Price = twenty - cent }, market.TermPrice, "bid is 20.00"},
		"over the offer":     {market.Buy, func(t *terms) { t.Price = twenty + 36*cent }, market.TermPrice, "offer is 20.35"},
		"too small":          {market.Buy, func(t *terms) { t.Qty = market.Shares(9_975) }, market.TermQty, "72.10"},
		"principal":          {market.Buy, func(t *terms) { t.Capacity = market.Principal }, market.TermCapacity, "agency"},
		"riskless principal": {market.Sell, func(t *terms) { t.Capacity = market.RisklessPrincipal }, market.TermCapacity, "agency"},
		"no account":         {market.Sell, func(t *terms) { t.Account = "" }, market.TermAccount, "seller's account"},
		"an own account":     {market.Sell, func(t *terms) { t.Account = "PROP2" }, market.TermAccount, "firm A"},
		"the error account":  {market.Buy, func(t *terms) { t.Account = "ERR" }, market.TermAccount, "firm A"},
	})
	for _, quotation := range []market.BBO{{}, {twenty, 0}, {0, twenty + 35*cent}} {
		if refusal := crosses.CheckBlock(block(), firm, quotation); refusal != nil {
			t.Errorf("a missing side of %v set a bound: %s", quotation, refusal.Text)
		}
	}
}

func TestCheckPlain(t *testing.T) {
	both := market.BBO{twenty, twenty + 2*cent}
	for _, c := range []struct {
		price     market.Price
		displayed market.BBO
		accepted  bool
	}{
		{twenty - cent, both, false},
		{twenty, both, false},
		{twenty + cent, both, true},
		{twenty + 2*cent, both, false},
		{twenty + 3*cent, both, false},
		{twenty + 3*cent, market.BBO{twenty, 0}, true},
		{twenty, market.BBO{}, true},
	} {
		if refusal := crosses.CheckPlain(c.price, c.displayed, market.NoClaim); (refusal == nil) != c.accepted {
			t.Errorf("%s in %v: got %+v", c.price, c.displayed, refusal)
		}
	}
}

func TestExposedPrice(t *testing.T) {
	for _, c := range []struct {
		group            market.Group
		cross, bid, sell market.Price
	}{
		{market.NotInPilot, twenty, twenty - cent, twenty + cent},
		{market.NotInPilot, twenty + 5*cent, twenty + 4*cent, twenty + 6*cent},
		{market.NotInPilot, market.Dollar, market.Dollar - market.SubPenny, market.Dollar + cent},
		{market.G1, twenty + 2*cent, twenty, twenty + 5*cent},
		{market.G3, twenty + 5*cent, twenty, twenty + 10*cent},
		{market.G3, 5 * cent, 0, 10 * cent},
	} {
		for side, want := range (market.BBO{c.bid, c.sell}) {
			terms := market.Terms{Side: market.Sides[side], Price: c.cross}
			if got := crosses.ExposedPrice(market.Security{Group: c.group}, &terms); got != want {
				t.Errorf("%s side of %s in %q: got %s, want %s", terms.Side, c.cross, c.group, got, want)
			}
		}
	}
}

func TestMayBreakUp(t *testing.T) {
	for _, c := range []struct {
		other    market.Member
		capacity market.Capacity
		want     bool
	}{
		{market.Member{Firm: "B"}, market.Agency, true},
		{market.Member{Firm: "B"}, market.Principal, true},
		{market.Member{Firm: "A", Session: "A2"}, market.Agency, false},
		{market.Member{Firm: "B", DMM: true}, market.Principal, false},
		{market.Member{Firm: "B", DMM: true}, market.Agency, true},
		{market.Member{Firm: "B", DMM: true}, market.RisklessPrincipal, true},
	} {
		if got := crosses.MayBreakUp("A", c.other, c.capacity); got != c.want {
			t.Errorf("%+v: got %t", c, got)
		}
	}
}
