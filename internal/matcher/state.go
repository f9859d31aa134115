package matcher

import (
	"cmp"
	"maps"
	"slices"
)

// State returns all that Restore needs. It is valid until the next command.
func (m *Matcher) State() State {
	s := State{Counters: m.Counters, Conditions: m.conditions}
	m.eachBook(func(b *book) {
		s.Listings = append(s.Listings, Listing{b.sec, b.quotations})
		s.Open = b.appendOrders(s.Open, func(*Order) bool { return true })
		s.Principal = append(s.Principal, slices.SortedFunc(maps.Keys(b.principal), func(x, y PrincipalTrade) int {
			return cmp.Or(cmp.Compare(x.Firm, y.Firm), cmp.Compare(x.Price, y.Price))
		})...)
	})
	for _, symbol := range slices.Sorted(maps.Keys(m.standings)) {
		s.Standings = append(s.Standings, *m.standings[symbol])
	}
	for _, id := range slices.Sorted(maps.Keys(m.routes)) {
		s.Routes = append(s.Routes, m.routes[id])
	}
	return s
}
