package pilotrules_test

import (
	"testing"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

func TestBlockSize(t *testing.T) {
	for _, c := range []struct {
		shares int64
		price  string
		want   bool
	}{{5000, "0.05", true}, {4999, "20.00", false}, {4999, "20.05", true}, {1000, "100.00", true}, {1000, "99.95", false}} {
		if got := pilotrules.IsBlockSize(market.Shares(c.shares), price(t, c.price)); got != c.want {
			t.Errorf("%+v: got %t", c, got)
		}
	}
}

func TestRPIImprovement(t *testing.T) {
	nbbo := market.BBO{price(t, "10.00"), price(t, "10.10")}
	for _, c := range []struct {
		group  market.Group
		retail market.Side
		price  string
		want   bool
	}{
		{market.G1, market.Sell, "10.00", false}, {market.G1, market.Sell, "10.001", true}, {market.Control, market.Buy, "10.099", true},
		{market.G2, market.Sell, "10.004", false}, {market.G2, market.Sell, "10.005", true},
		{market.G3, market.Buy, "10.096", false}, {market.G3, market.Buy, "10.095", true},
	} {
		if got := pilotrules.RPIMayTrade(in(c.group), c.retail, price(t, c.price), nbbo); got != c.want {
			t.Errorf("%+v: got %t", c, got)
		}
	}
}

func TestFlickerLastsOneSecondForOneMarketAndSide(t *testing.T) {
	const second = market.Instant(time.Second)
	bid := func(venue market.Venue, p string) market.Quotation {
		return market.Quotation{Venue: venue, Side: market.Buy, Price: price(t, p)}
	}
	var history pilotrules.History
	history.Record([]market.Quotation{bid("N", "10.00"), bid("P", "10.10")}, []market.Quotation{bid("N", "10.05"), bid("P", "10.05")}, second)
	for name, c := range map[string]struct {
		quotation market.Quotation
		at        market.Instant
		want      bool
	}{
		"a bid that rose":     {bid("N", "10.05"), 2 * second, true},
		"over a second later": {bid("N", "10.05"), 2*second + 1, false},
		"a bid that fell":     {bid("P", "10.05"), second, false},
		"a new market":        {bid("Z", "10.05"), second, false},
		"the other side":      {market.Quotation{Venue: "P", Side: market.Sell, Price: price(t, "10.05")}, second, false},
	} {
		if got := history.Flickered(c.quotation, c.at); got != c.want {
			t.Errorf("%s: got %t", name, got)
		}
	}
}
