package exchange

import (
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

// store adds to the batch what the matcher has changed.
func (x *Exchange) store(out matcher.Output) {
	for i := range out.Listings {
		x.batch.Add((*record.Listing)(&out.Listings[i]))
	}
	for i := range out.Standings {
		x.batch.Add((*record.Standing)(&out.Standings[i]))
	}
	for _, o := range out.Changed {
		x.batch.Add((*record.Order)(o))
	}
	for _, r := range out.Routes {
		x.batch.Add((*record.Route)(r))
	}
	for i := range out.Principal {
		x.batch.Add((*record.PrincipalTrade)(&out.Principal[i]))
	}
}

// use notes that a session's ClOrdID has served, and which order it names.
func (x *Exchange) use(s *session, id market.ClOrdID, order matcher.OrderID) {
	x.used[request{s.CompID, id}] = order
	x.batch.Add(&record.Used{Session: s.CompID, ClOrdID: id, Order: order})
}

// Seal completes the batch with the counters, if any but the clock has moved.
func (x *Exchange) Seal() {
	x.stored.Now = x.matcher.Now
	if now := (record.Counters{Counters: x.matcher.Counters, LastExec: x.lastExec}); now != x.stored {
		x.stored = now
		x.batch.Add(&now)
	}
}
