package matcher

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
)

// Conditions is what holds for every symbol. Its lists are in order.
type Conditions struct {
	Closed bool
	// WideBands is set near the open and the close, when tier 1 market makers may quote further away.
	WideBands bool
	SelfHelp  []market.Venue
	Blocked   []market.FirmName
}

func (c *Conditions) excuses(venue market.Venue) bool { return slices.Contains(c.SelfHelp, venue) }

// Conditions returns them. Store them after each command of this file and of day.go.
func (m *Matcher) Conditions() Conditions { return m.conditions }

// with returns a new sorted list, with or without a name.
func with[S cmp.Ordered](list []S, name S, present bool) []S {
	list = slices.DeleteFunc(slices.Clone(list), func(other S) bool { return other == name })
	if present {
		list = append(list, name)
	}
	slices.Sort(list)
	return list
}

// SetSelfHelp declares or revokes self-help against a market: Regulation NMS Rule 611(b)(1) and CHX 13(a)(6)(D)(ii)(d).
func (m *Matcher) SetSelfHelp(venue market.Venue, declared bool) {
	m.conditions.SelfHelp = with(m.conditions.SelfHelp, venue, declared)
	m.eachBook(func(b *book) {
		b.rankQuotations()
		m.settle(b)
	})
}

// SetWideBands sets Conditions.WideBands.
func (m *Matcher) SetWideBands(wide bool) {
	m.conditions.WideBands = wide
	m.eachBook(m.settle)
}

// SetBlocked cancels a firm's orders and exposed crosses and refuses its new ones, or lets it trade again.
func (m *Matcher) SetBlocked(firm market.FirmName, blocked bool) {
	m.conditions.Blocked = with(m.conditions.Blocked, firm, blocked)
	m.cancelAll(FirmBlocked, func(o *Order) bool { return blocked && o.Owner.Firm == firm })
}

func (m *Matcher) eachBook(visit func(*book)) {
	for _, symbol := range m.Symbols() {
		visit(m.books[symbol])
	}
}
