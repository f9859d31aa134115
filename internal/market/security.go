package market

import "slices"

// Symbol is a ticker. It may contain spaces, as "BIO B" does.
type Symbol string

// Group is a security's place in the Tick Size Pilot.
type Group uint8

// The groups. The journal stores these numbers.
const (
	NotInPilot Group = iota
	Control
	G1
	G2
	G3
)

var groupNames = []string{"", "C", "G1", "G2", "G3"}

// ParseGroup reads "C", "G1", "G2", "G3", or "" for outside the pilot.
func ParseGroup(s string) (Group, bool) {
	i := slices.Index(groupNames, s)
	return Group(max(i, 0)), i >= 0
}

func (g Group) String() string { return groupNames[g] }

// IsTest reports whether g is one of the three test groups.
func (g Group) IsTest() bool { return g >= G1 }

// Tier is a security's Limit Up-Limit Down tier, 1 or 2.
type Tier uint8

// Security is what the venue knows of a symbol.
type Security struct {
	Symbol   Symbol
	Group    Group
	RoundLot Qty
	// Tick replaces the ordinary increment when it is not zero. It is a multiple of SubPenny.
	Tick Price
	Tier Tier
}
