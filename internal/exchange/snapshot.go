package exchange

import (
	"maps"
	"slices"

	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

// endedPerRecord keeps a snapshot's records small.
const endedPerRecord = 1 << 14

// Snapshot gives the records from which Restore makes the state as it is, just after Committed.
// Those that it gives to add must be encoded at once. Those that it returns go
// after them, and stay valid on any goroutine: a day's ClOrdIDs are too many to hold up trading for.
func (x *Exchange) Snapshot(add func(record.Record)) (later []record.Record) {
	state := x.matcher.State()
	add(&x.stored)
	add(&x.day)
	for _, symbol := range slices.Sorted(maps.Keys(x.configured)) {
		add(new(record.Configured(x.configured[symbol])))
	}
	for i := range state.Listings {
		add((*record.Listing)(&state.Listings[i]))
	}
	for i := range state.Standings {
		if s := &state.Standings[i]; *s != (matcher.Standing{Symbol: s.Symbol}) {
			add((*record.Standing)(s))
		}
	}
	for i := range state.Principal {
		add((*record.PrincipalTrade)(&state.Principal[i]))
	}
	for _, r := range state.Routes {
		add((*record.Route)(r))
	}
	for _, o := range state.Open {
		add((*record.Order)(o))
	}

	for _, page := range x.usedBefore.Pages() {
		later = append(later, &record.Names{DayBefore: true, Total: x.usedBefore.Len(), Page: page})
	}
	for _, page := range x.used.Pages() {
		later = append(later, &record.Names{Total: x.used.Len(), Page: page})
	}
	for first, rest := x.ended.First, slices.Clone(x.ended.At); ; first += endedPerRecord {
		n := min(len(rest), endedPerRecord)
		later = append(later, &record.Ended{First: first, At: rest[:n]})
		if rest = rest[n:]; len(rest) == 0 {
			return later
		}
	}
}
