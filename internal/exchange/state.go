package exchange

import (
	"fixgw/internal/config"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

// Restore takes in one of the journal's records.
func (x *Exchange) Restore(stored record.Record) {
	switch r := stored.(type) {
	case *record.Counters:
		x.stored = *r
	case *record.Listing:
		x.listings[r.Symbol] = matcher.Listing(*r)
	case *record.Delisted:
		delete(x.listings, r.Symbol)
	case *record.Order:
		x.orders[r.ID] = (*matcher.Order)(r)
	case *record.Used:
		x.used[request{r.Session, r.ClOrdID}] = r.Order
	}
}

// Resume puts the restored orders back on their books. It then applies what
// has changed meanwhile: connections have ended, and time and settings moved on.
func (x *Exchange) Resume(now market.Instant) error {
	var listings []matcher.Listing
	for _, listing := range x.listings {
		listings = append(listings, listing)
	}
	var open []*matcher.Order
	for _, o := range x.orders {
		if o.Status == matcher.Open {
			open = append(open, o)
		}
	}
	if err := x.matcher.Restore(x.stored.Counters, listings, open); err != nil {
		return err
	}
	x.lastExec = x.stored.LastExec

	x.matcher.Resume(now, x.causeOnResume)
	x.applySecurities()
	x.publish()
	return nil
}

// causeOnResume says why an order may not outlast a restart, if it may not.
func (x *Exchange) causeOnResume(o *matcher.Order) matcher.Cause {
	switch s := x.sessions[o.Owner.Session]; {
	case s == nil || s.Role != config.Orders:
		return matcher.SettingsChanged
	case s.CancelOnDisconnect:
		return matcher.Disconnected
	default:
		return matcher.NoCause
	}
}

func (x *Exchange) applySecurities() {
	wanted := map[market.Symbol]bool{}
	for _, sec := range x.settings.Securities {
		wanted[sec.Symbol] = true
		if listing := x.listings[sec.Symbol]; listing.Security != sec {
			x.matcher.List(sec)
			x.storeListing(matcher.Listing{Security: sec, Quotations: listing.Quotations})
		}
	}
	for _, symbol := range x.matcher.Symbols() {
		if !wanted[symbol] {
			x.matcher.Delist(symbol)
			delete(x.listings, symbol)
			x.batch.Add(&record.Delisted{Symbol: symbol})
		}
	}
}

func (x *Exchange) storeListing(listing matcher.Listing) {
	x.listings[listing.Symbol] = listing
	x.batch.Add((*record.Listing)(&listing))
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
