package exchange

import (
	"errors"

	"go.uber.org/zap"

	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

// ending is where in the batch an order's last record is.
type ending struct {
	order  matcher.OrderID
	offset int
}

// store adds to the batch what the matcher has changed.
func (x *Exchange) store(out matcher.Output) {
	for i := range out.Listings {
		x.batch.Add((*record.Listing)(&out.Listings[i]))
	}
	for i := range out.Standings {
		x.batch.Add((*record.Standing)(&out.Standings[i]))
	}
	for _, o := range out.Changed {
		if offset := x.batch.Add((*record.Order)(o)); o.Status != matcher.Open {
			x.ending = append(x.ending, ending{o.ID, offset})
		}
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
	x.used.Add(s.CompID, id, order)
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

// Committed takes note of where the batch was stored. The orders that ended in it leave memory.
func (x *Exchange) Committed(batch journal.Position) {
	for _, e := range x.ending {
		x.ended.Set(e.order, batch+journal.Position(e.offset))
		delete(x.orders, e.order)
	}
	x.ending = x.ending[:0]
	x.metrics.OpenOrders.Set(float64(len(x.orders)))
}

// order returns an order, or nil. One that has ended is read back from the journal.
func (x *Exchange) order(id matcher.OrderID) *matcher.Order {
	at := x.ended.Get(id)
	if at == 0 {
		return x.orders[id]
	}
	stored, err := record.ReadOrder(x.journal, at)
	if err == nil && stored.ID == id {
		return (*matcher.Order)(stored)
	}
	if !errors.Is(err, journal.ErrArchived) {
		x.log.Error("cannot read an order back from the journal, so it is taken as unknown", zap.Uint64("order", uint64(id)), zap.Error(err))
	}
	return nil
}
