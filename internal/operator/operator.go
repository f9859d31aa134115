// Package operator is what the venue's operator can do and see.
package operator

import (
	"errors"
	"time"

	"fixgw/internal/market"
)

// Kind names an action. The journal stores these names.
type Kind string

// The kinds.
const (
	CloseDay        Kind = "close-day"
	OpenDay         Kind = "open-day"
	Halt            Kind = "halt"
	Resume          Kind = "resume"
	DeclareSelfHelp Kind = "declare-self-help"
	RevokeSelfHelp  Kind = "revoke-self-help"
	Block           Kind = "block"
	Unblock         Kind = "unblock"
	// Define adds a symbol, or changes one.
	Define Kind = "define"
)

// Action is one act of the operator's. Each kind uses the fields that it needs.
// One that asks for what already holds succeeds and changes nothing.
type Action struct {
	Kind   Kind
	Symbol market.Symbol
	Market market.Venue
	Firm   market.FirmName

	// For Define. What is nil stays as it is, or takes its default in a new symbol.
	Group    *market.Group
	RoundLot *market.Qty
	Tick     *market.Price
	Tier     *market.Tier
}

// The error of an action that changed nothing wraps one of these.
var (
	ErrUnknown = errors.New("unknown")
	ErrRefused = errors.New("refused")
	ErrStopped = errors.New("the venue is not running")
)

// Status is the state that actions change. Its lists are in order.
type Status struct {
	Open bool
	// NextChange is when the schedule next opens or closes the day; zero without one.
	NextChange time.Time
	SelfHelp   []market.Venue
	Blocked    []market.FirmName
	Symbols    []SymbolStatus
}

// SymbolStatus is a listed symbol.
type SymbolStatus struct {
	market.Security
	Halted bool
	// Demoted is set once a close under $1.00 has moved it to the control group.
	Demoted bool
}

// Desk is a running venue, as its operator sees it.
type Desk interface {
	// Act returns once the action is journalled and applied.
	Act(Action) error
	Status() (Status, error)
}
