package pilotrules_test

import (
	"strings"
	"testing"

	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

func price(t *testing.T, s string) market.Price {
	t.Helper()
	p, err := market.ParsePrice(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func in(group market.Group) market.Security { return market.Security{Symbol: "ABC", Group: group} }

var (
	plain  = in(market.NotInPilot)
	ticked = market.Security{Symbol: "ABC", Tick: market.Cent / 2}
	// A test group's increment outranks the symbol's tick.
	tickedG1 = market.Security{Symbol: "ABC", Group: market.G1, Tick: market.Cent / 2}
)

// checkRefusal wants no refusal if there are no phrases.
func checkRefusal(t *testing.T, label string, refusal *market.Refusal, phrases []string) {
	t.Helper()
	if (refusal != nil) != (len(phrases) > 0) {
		t.Errorf("%s: got %+v, want %q", label, refusal, phrases)
		return
	}
	for _, phrase := range phrases {
		if refusal.Term != market.TermPrice || !strings.Contains(refusal.Text, phrase) {
			t.Errorf("%s: got %+v, want a refusal of the price that says %q", label, refusal, phrase)
		}
	}
}

func TestQuotingIncrement(t *testing.T) {
	for _, c := range []struct {
		sec     market.Security
		price   string
		peg     market.Peg
		refusal []string
	}{
		{sec: plain, price: "10.01"},
		{sec: plain, price: "0.9999"},
		{sec: plain, price: "1.0001", refusal: []string{"$0.01", "Rule 612", "1.00 and 1.01"}},
		{sec: plain, price: "0.99995", refusal: []string{"$0.0001", "0.9999 and 1.00"}},
		{sec: plain, price: "0.00005", refusal: []string{"price is 0.0001"}},
		{sec: plain, price: "9999999.995", refusal: []string{"price is 9999999.99"}},
		{sec: ticked, price: "10.005"},
		{sec: ticked, price: "0.501", refusal: []string{"$0.005", "tick", "0.50 and 0.505"}},
		{sec: in(market.Control), price: "10.03"},
		{sec: in(market.G1), price: "10.05"},
		{sec: in(market.G1), price: "10.03", refusal: []string{"$0.05", "G1", "11.27(a)(4)", "10.00 and 10.05"}},
		{sec: in(market.G2), price: "10.03", refusal: []string{"G2", "11.27(a)(5)(A)"}},
		{sec: in(market.G3), price: "10.03", refusal: []string{"G3", "11.27(a)(6)(A)"}},
		{sec: in(market.G3), price: "0.97", refusal: []string{"0.95 and 1.00"}},
		{sec: tickedG1, price: "10.005", refusal: []string{"$0.05"}},
		{sec: in(market.G2), price: "10.025", peg: market.MidpointPeg, refusal: []string{"11.27(c)(3)"}},
		{sec: in(market.G2), price: "0", peg: market.MidpointPeg},
	} {
		refusal := pilotrules.CheckQuotingIncrement(c.sec, &market.Terms{Price: price(t, c.price), Peg: c.peg})
		checkRefusal(t, c.sec.Group.String()+" "+c.price, refusal, c.refusal)
	}
}

func TestTradingIncrement(t *testing.T) {
	nbbo := market.BBO{price(t, "10.00"), price(t, "10.05")}
	for _, c := range []struct {
		sec     market.Security
		price   string
		nbbo    market.BBO
		refusal []string
	}{
		{plain, "10.03", nbbo, nil},
		{plain, "10.025", nbbo, []string{"$0.01 (Regulation NMS Rule 612)", "10.02 and 10.03"}},
		{in(market.Control), "10.025", nbbo, []string{"Rule 612"}},
		{in(market.G1), "10.03", nbbo, nil},
		{in(market.G1), "10.025", nbbo, nil},
		{in(market.G1), "10.035", nbbo, []string{"$0.01 or at the midpoint"}},
		{tickedG1, "10.035", nbbo, nil},
		{in(market.G2), "10.05", nbbo, nil},
		{in(market.G2), "10.025", nbbo, nil},
		{in(market.G2), "10.03", nbbo, []string{"$0.05 or at the midpoint", "13(a)(5)(B)", "10.00 and 10.05"}},
		{in(market.G3), "10.025", nbbo, nil},
		{in(market.G3), "10.03", nbbo, []string{"13(a)(6)(B)"}},
		{in(market.G3), "10.025", market.BBO{nbbo[market.Sell], nbbo[market.Buy]}, []string{"13(a)(6)(B)"}},
		{in(market.G3), "5.025", market.BBO{0, nbbo[market.Sell]}, []string{"13(a)(6)(B)"}},
	} {
		checkRefusal(t, c.sec.Group.String()+" "+c.price, pilotrules.CheckTradingIncrement(c.sec, &market.Terms{Price: price(t, c.price)}, c.nbbo), c.refusal)
	}
}

func TestGridSteps(t *testing.T) {
	for _, c := range []struct {
		sec                market.Security
		side               market.Side
		at, within, behind string
	}{
		{plain, market.Buy, "10.05", "10.05", "10.04"},
		{plain, market.Sell, "10.05", "10.05", "10.06"},
		{plain, market.Buy, "10.055", "10.05", "10.05"},
		{plain, market.Sell, "10.055", "10.06", "10.06"},
		{plain, market.Buy, "1.00", "1.00", "0.9999"},
		{plain, market.Sell, "1.00", "1.00", "1.01"},
		{plain, market.Sell, "0.9999", "0.9999", "1.00"},
		{plain, market.Buy, "0.0001", "0.0001", "0"},
		{in(market.G1), market.Buy, "1.00", "1.00", "0.95"},
		{in(market.G2), market.Sell, "10.03", "10.05", "10.05"},
		{in(market.G3), market.Buy, "0.03", "0", "0"},
	} {
		grid, at := pilotrules.Quoting(c.sec), price(t, c.at)
		if within, behind := grid.Within(c.side, at), grid.Behind(c.side, at); within.String() != c.within || behind.String() != c.behind {
			t.Errorf("%+v: got within %s and behind %s", c, within, behind)
		}
	}
}
