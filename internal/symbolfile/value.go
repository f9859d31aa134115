package symbolfile

import (
	"strings"

	"fixgw/internal/market"
)

// What is valid, as errors put it. The settings share these rules.
const (
	WantSymbol = "a ticker of 1 to 32 printable ASCII characters, without , ; | or \""
	WantGroup  = "C, G1, G2 or G3, or nothing for a symbol outside the pilot"
	WantTick   = "a positive multiple of 0.0001, such as 0.005"
)

// ParseSymbol checks a ticker. A separator in one is the sign of a row that was
// split wrongly.
func ParseSymbol(text string) (market.Symbol, bool) {
	bad := func(c rune) bool { return c < ' ' || c > '~' || strings.ContainsRune(`,;|"`, c) }
	return market.Symbol(text), text != "" && len(text) <= 32 && text == strings.TrimSpace(text) && !strings.ContainsFunc(text, bad)
}

// ParseTick reads a symbol's own price increment.
func ParseTick(text string) (market.Price, bool) {
	tick, err := market.ParsePrice(text)
	return tick, err == nil && tick > 0 && tick < market.PriceCeiling && tick%market.SubPenny == 0
}
