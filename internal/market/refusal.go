package market

import "fmt"

// Term names the part of an order that a Refusal is about.
type Term uint8

// The terms.
const (
	TermSymbol Term = iota
	TermSide
	TermQty
	TermPrice
	TermOrdType
	TermTIF
	TermExpire
	TermInstructions
	TermMinQty
	TermMaxFloor
	TermDisplay
	TermRouting
	TermRetail
	TermProgram
	TermSelfTrade
	TermCapacity
	TermAccount
	TermOffset
	TermDiscretion
	TermMaxRemove
	TermClaim
	TermSettlement
	TermMember
)

// Ground is the broad kind of a Refusal, for systems that do not read text.
type Ground uint8

// The grounds.
const (
	BreaksRule Ground = iota
	UnknownSymbol
	OverLimit
	Duplicate
	NotTrading
)

// Refusal says why a request was not accepted. A refused request changes nothing.
type Refusal struct {
	Term   Term
	Ground Ground
	// Side is the side of a cross that holds the term.
	Side Side
	// Text gives the rule, and what would be valid.
	Text string
}

// Refuse returns a Refusal of a term that breaks a rule.
func Refuse(term Term, format string, args ...any) *Refusal {
	return &Refusal{Term: term, Text: fmt.Sprintf(format, args...)}
}

// On sets the ground.
func (r *Refusal) On(ground Ground) *Refusal {
	r.Ground = ground
	return r
}

// OfSide names the side of a cross.
func (r *Refusal) OfSide(side Side) *Refusal {
	r.Side = side
	return r
}
