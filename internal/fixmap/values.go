package fixmap

import (
	"errors"
	"slices"

	"fixgw/internal/market"
)

const (
	sideCross = "8"
	postOnly  = "6"
)

// codes gives an enumeration's FIX values, indexed by its constants. "" is a constant that has none.
type codes[T ~uint8] struct {
	values []string
	valid  string
}

func (c codes[T]) read(into *T, value string) error {
	i := slices.Index(c.values, value)
	if i < 0 {
		return errors.New("valid values are " + c.valid)
	}
	*into = T(i)
	return nil
}

// unlessDefault returns "" for the zero constant, so that a report leaves the tag out.
func (c codes[T]) unlessDefault(constant T) string {
	if constant == 0 {
		return ""
	}
	return c.values[constant]
}

var (
	ordTypes = codes[market.OrdType]{
		[]string{market.Limit: "2", market.Market: "1", market.Pegged: "P"},
		"1 market, 2 limit and P pegged",
	}
	timesInForce = codes[market.TimeInForce]{
		[]string{market.Day: "0", market.IOC: "3", market.FOK: "4", market.GTT: "6", market.RHO: "R", market.AtOpen: "2", market.AtClose: "7"},
		"0 or 1 Day, 2 at the open, 3 IOC, 4 FOK, 6 until ExpireTime(126), 7 at the close and R regular hours only",
	}
	capacities = codes[market.Capacity]{
		[]string{market.Agency: "A", market.Principal: "P", market.RisklessPrincipal: "R"},
		"A agency, P principal and R riskless principal",
	}
	minQtyModes = codes[market.MinQtyMode]{
		[]string{market.Aggregate: "A", market.EachOrder: "E"},
		"A aggregate and E each order (BYX Rule 11.9(c)(5))",
	}
	routings = codes[market.Routing]{
		[]string{market.BookOnly: "B", market.Routable: "R", market.PostOnly: "P", market.PartialPostOnly: "Q"},
		"B book only, R routable, P post only and Q partial post only at limit",
	}
	displayModes = codes[market.DisplayMode]{
		[]string{market.SlideOnce: "S", market.SlideMany: "M", market.CancelNotSlide: "R", market.NonDisplayed: "I"},
		"S slide once, M slide many times, R cancel rather than slide and I non-displayed",
	}
	selfTrades = codes[market.SelfTrade]{
		[]string{market.CancelNewest: "NF", market.CancelOldest: "OF", market.CancelBoth: "BF", market.Decrement: "DF"},
		"NF cancel newest, OF cancel oldest, BF cancel both and DF decrement",
	}
	retailKinds = codes[market.RetailKind]{
		[]string{market.RetailOrder: "R", market.RetailImprovedOnly: "P", market.RPI: "T"},
		"R retail, P retail with price improvement only and T RPI order",
	}
	programs = codes[market.Program]{
		[]string{market.RML: "L", market.EligiblePeg: "E"},
		"L RML Order and E Eligible Midpoint Peg (MEMX Rule 11.22(a))",
	}
	crossKinds = codes[market.CrossKind]{
		[]string{market.BlockCross: "3"},
		"3, for NYSE Rule 72(d) priority, or no tag for a plain cross",
	}
	claims = codes[market.Claim]{
		[]string{
			market.ClaimBlock: "BLOCK", market.ClaimOwnQuote: "OWN_QUOTE", market.ClaimNegotiated: "NEGOTIATED",
			market.ClaimStoppedBuy: "STOPPED_BUY", market.ClaimStoppedSell: "STOPPED_SELL", market.ClaimError: "ERROR",
			market.ClaimCustomerProtection: "CUSTOMER_PROTECTION",
		},
		"BLOCK, OWN_QUOTE, NEGOTIATED, STOPPED_BUY, STOPPED_SELL, ERROR and CUSTOMER_PROTECTION; the venue finds the other exceptions of CHX Article 20 Rule 13(a) by itself",
	}
	settlements = codes[market.Settlement]{
		[]string{"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"},
		"0, regular way, and on a cross 1 to 9",
	}
	pegs = codes[market.Peg]{values: []string{
		market.MidpointPeg: "M", market.MidpointUnlocked: "m", market.PrimaryPeg: "R", market.MarketPeg: "P",
		market.AlternativeMidpoint: "L", market.MarketMakerPeg: "Q", market.SupplementalPeg: "U",
	}}
	sweeps = codes[market.Sweep]{values: []string{market.ISO: "f", market.TradeAtISO: "y"}}
	sells  = codes[market.ShortSale]{
		[]string{market.NotShort: "2", market.Short: "5", market.ShortExempt: "6"},
		"1 buy, 2 sell, 5 sell short, 6 sell short exempt and, on a new order, 8 cross",
	}
)

func readSide(t *market.Terms, value string) error {
	if value == "1" {
		t.Side, t.Short = market.Buy, market.NotShort
		return nil
	}
	t.Side = market.Sell
	return sells.read(&t.Short, value)
}

func sideCode(t *market.Terms) string {
	if t.Side == market.Buy {
		return "1"
	}
	return sells.values[t.Short]
}

// isStockSide reports whether both versions define a Side, so that any report may carry it.
func isStockSide(value string) bool { return len(value) == 1 && value >= "1" && value <= "9" }
