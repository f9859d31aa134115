// Package matcher is the order book: a deterministic state machine that takes
// commands and gives events. It has no goroutine, clock, log or FIX. Comments
// speak of a buy; a sell is its mirror.
package matcher

import (
	"time"

	"fixgw/internal/market"
)

// Rules are the settings that the matcher obeys.
type Rules struct {
	CrossExposure, RouteTimeout time.Duration
	TakeFee, MakeFee            market.Price
	FlickerException            bool
	Firms                       []market.Firm
}

// Counters is the matcher's clock and the last of each ID that it has given out.
type Counters struct {
	Now       market.Instant
	LastOrder OrderID
	LastMatch MatchID
	LastStamp Stamp
	LastRoute RouteID
}

// Matcher holds the books of all symbols.
type Matcher struct {
	Counters
	rules      Rules
	firms      map[market.FirmName]market.Firm
	conditions Conditions
	books      map[market.Symbol]*book
	// standings outlast their symbols' listings.
	standings map[market.Symbol]*Standing
	timers    timers
	out       Output

	canRoute bool
	routes   map[RouteID]*Route
	awaited  []*Route // by deadline; some may have ended

	// Scratch space, kept to save allocations.
	plan              plan
	walk, scan, probe walk
	facing            []taker
}

// New returns a Matcher with no symbols, whose day is open.
func New(rules Rules) *Matcher {
	m := &Matcher{
		rules:     rules,
		firms:     map[market.FirmName]market.Firm{},
		books:     map[market.Symbol]*book{},
		standings: map[market.Symbol]*Standing{},
		routes:    map[RouteID]*Route{},
	}
	for _, firm := range rules.Firms {
		m.firms[firm.Name] = firm
	}
	return m
}

func (m *Matcher) firm(name market.FirmName) market.Firm {
	firm := m.firms[name]
	firm.Name = name
	return firm
}

func (m *Matcher) stamp() Stamp {
	m.LastStamp++
	return m.LastStamp
}

// Submit enters a new order.
func (m *Matcher) Submit(o *Order) *market.Refusal {
	b, refusal := m.check(o.Owner, &o.Terms, nil)
	if refusal != nil {
		return refusal
	}
	m.admit(b, o)
	m.report(Accepted, o)
	m.receive(o)
	m.settle(b)
	return nil
}

func (m *Matcher) admit(b *book, o *Order) {
	m.LastOrder++
	o.ID, o.book = m.LastOrder, b
}
