package market_test

import (
	"testing"

	"fixgw/internal/market"
)

func TestSidesMirrorEachOther(t *testing.T) {
	for side, p := range map[market.Side]struct{ bold, timid market.Price }{market.Buy: {11, 10}, market.Sell: {10, 11}} {
		for claim, holds := range map[string]bool{
			"Beyond":           side.Beyond(p.bold, p.timid) && !side.Beyond(p.timid, p.bold) && !side.Beyond(p.bold, p.bold),
			"Reaches":          side.Reaches(p.bold, p.timid) && !side.Reaches(p.timid, p.bold) && side.Reaches(p.bold, p.bold),
			"Advance":          side.Advance(p.timid, 1) == p.bold,
			"Cap":              side.Cap(p.bold, p.timid) == p.timid && side.Cap(p.timid, p.bold) == p.timid,
			"Best":             side.Best(p.bold, p.timid) == p.bold && side.Best(p.timid, p.bold) == p.bold,
			"Cap of no price":  side.Cap(0, p.bold) == p.bold && side.Cap(p.bold, 0) == p.bold,
			"Best of no price": side.Best(0, p.bold) == p.bold && side.Best(p.bold, 0) == p.bold,
		} {
			if !holds {
				t.Errorf("%s: %s", side, claim)
			}
		}
	}
}

func TestBBO(t *testing.T) {
	for _, c := range []struct {
		bbo             market.BBO
		locked, crossed bool
		midpoint        market.Price
	}{
		{market.BBO{100, 200}, false, false, 150},
		{market.BBO{100, 100}, true, false, 100},
		{market.BBO{200, 100}, false, true, 0},
		{market.BBO{100, 0}, false, false, 0},
		{market.BBO{0, 100}, false, false, 0},
		{market.BBO{}, false, false, 0},
	} {
		if b := c.bbo; b.Locked() != c.locked || b.Crossed() != c.crossed || b.Midpoint() != c.midpoint {
			t.Errorf("%+v: got %t, %t, %s", c, b.Locked(), b.Crossed(), b.Midpoint())
		}
	}

	away := market.BBO{100, 210}.With(market.BBO{90, 200})
	if nbbo := away.With(market.BBO{110, 0}); away != (market.BBO{100, 200}) || nbbo != (market.BBO{110, 200}) {
		t.Errorf("got %v and %v", away, nbbo)
	}
	for price, want := range map[market.Price]string{99: "bid", 100: "", 200: "", 201: "offer"} {
		if side, through := away.Through(price); through != (want != "") || through && side.Quoted() != want {
			t.Errorf("%d: got %s, %t; want %q", price, side, through, want)
		}
	}
}

func TestHonoursMinQty(t *testing.T) {
	for name, c := range map[string]struct {
		terms market.Terms
		want  bool
	}{
		"displayed":     {market.Terms{}, false},
		"displayed FOK": {market.Terms{TIF: market.FOK}, false},
		"reserve":       {market.Terms{HasMaxFloor: true, MaxFloor: market.Share}, false},
		"routable IOC":  {market.Terms{TIF: market.IOC, Routing: market.Routable}, false},
		"a cross":       {market.Terms{Cross: market.PlainCross}, false},
		"IOC":           {market.Terms{TIF: market.IOC}, true},
		"non-displayed": {market.Terms{Display: market.NonDisplayed}, true},
		"MaxFloor 0":    {market.Terms{HasMaxFloor: true}, true},
		"pegged":        {market.Terms{Peg: market.MidpointPeg}, true},
	} {
		if c.terms.MinQty = market.Share; c.terms.HonoursMinQty() != c.want {
			t.Errorf("%s: want %t", name, c.want)
		}
	}
}

func TestNames(t *testing.T) {
	for name, want := range map[string]market.Group{"": market.NotInPilot, "C": market.Control, "G1": market.G1, "G2": market.G2, "G3": market.G3} {
		if got, ok := market.ParseGroup(name); !ok || got != want || got.String() != name || got.IsTest() != (len(name) == 2) {
			t.Errorf("%q: got %d, %t", name, got, ok)
		}
	}
	if _, ok := market.ParseGroup("G4"); ok {
		t.Error("G4 is no group")
	}
	all := market.ExMidpoint | market.ExISO | market.ExCrossedMarket | market.ExStoppedStock
	if got, want := all.String(), "MIDPOINT ISO CROSSED_MARKET STOPPED_STOCK"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
