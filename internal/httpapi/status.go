package httpapi

import (
	"time"

	"fixgw/internal/market"
	"fixgw/internal/operator"
)

// Status is the answer to GET /api/v1/status. Its lists are never null.
type Status struct {
	Open       bool              `json:"open"`
	NextChange time.Time         `json:"next_change,omitzero"`
	Halted     []market.Symbol   `json:"halted"`
	SelfHelp   []market.Venue    `json:"self_help"`
	Blocked    []market.FirmName `json:"blocked"`
	Symbols    []Symbol          `json:"symbols"`
}

// Symbol is the answer to GET /api/v1/symbols/{symbol}.
type Symbol struct {
	Symbol   market.Symbol `json:"symbol"`
	Group    string        `json:"group"`     // empty outside the pilot
	RoundLot int64         `json:"round_lot"` // whole shares
	Tick     string        `json:"tick"`      // text, so that no reader makes it a float; empty if ordinary
	Tier     market.Tier   `json:"tier"`
	Halted   bool          `json:"halted"`
	Demoted  bool          `json:"moved_to_control"`
}

func statusOf(s operator.Status) Status {
	status := Status{
		Open: s.Open, NextChange: s.NextChange, Halted: []market.Symbol{}, Symbols: make([]Symbol, 0, len(s.Symbols)),
		SelfHelp: append([]market.Venue{}, s.SelfHelp...), Blocked: append([]market.FirmName{}, s.Blocked...),
	}
	for _, symbol := range s.Symbols {
		status.Symbols = append(status.Symbols, symbolOf(symbol))
		if symbol.Halted {
			status.Halted = append(status.Halted, symbol.Symbol)
		}
	}
	return status
}

func symbolOf(s operator.SymbolStatus) Symbol {
	symbol := Symbol{
		Symbol: s.Symbol, Group: s.Group.String(), RoundLot: int64(s.RoundLot / market.Share), Tier: s.Tier,
		Halted: s.Halted, Demoted: s.Demoted,
	}
	if s.Tick != 0 {
		symbol.Tick = s.Tick.String()
	}
	return symbol
}
