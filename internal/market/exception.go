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
)

var exceptionNames = [...]string{"MIDPOINT", "ISO", "CROSSED_MARKET", "STOPPED_STOCK"}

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
