package market

import "strings"

// Exceptions is the set of exceptions that a trade relied on, and its other marks.
type Exceptions uint32

// The members of the set.
const (
	ExMidpoint Exceptions = 1 << iota
	ExISO
	ExCrossedMarket
	ExStoppedStock
	ExDisplayed
	ExOwnQuote
	ExBlock
	ExRetail
	ExSelfHelp
	ExNotRegularWay
	ExAuction
	ExTradeAtISO
	ExRoutedISO
	ExNegotiated
	ExFlicker
	ExStopped
	ExFractional
	ExError
	ExCustomerProtection
)

var exceptionNames = [...]string{
	"MIDPOINT", "ISO", "CROSSED_MARKET", "STOPPED_STOCK", "DISPLAYED", "OWN_QUOTE", "BLOCK", "RETAIL", "SELF_HELP",
	"NOT_REGULAR_WAY", "AUCTION", "TRADE_AT_ISO", "ROUTED_ISO", "NEGOTIATED", "FLICKER", "STOPPED", "FRACTIONAL",
	"ERROR", "CUSTOMER_PROTECTION",
}

// String returns the names, separated by spaces.
func (e Exceptions) String() string {
	var names []string
	for i, name := range exceptionNames {
		if e&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}
