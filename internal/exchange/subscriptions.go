package exchange

import (
	"slices"

	"fixgw/internal/fix"
	"fixgw/internal/fixmap"
	"fixgw/internal/market"
)

// maxFeedsPerSymbol bounds the work that one session can attach to a change of one book.
const maxFeedsPerSymbol = 16

// subscribe handles a MarketDataRequest.
func (x *Exchange) subscribe(s *session, m fix.Message) {
	sub, fault := fixmap.ReadSubscription(m)
	if sub.ID == "" {
		x.send(s, fixmap.SessionReject{Request: m, Fault: fault})
		return
	}
	if fault == nil {
		fault = x.checkSubscription(s, m, &sub)
	}
	switch {
	case fault != nil:
		x.send(s, fixmap.SubscriptionReject{ID: sub.ID, Fault: fault})
	case sub.Kind == fixmap.Unsubscribe:
		x.unsubscribe(s, sub.ID)
	default:
		for _, symbol := range sub.Symbols {
			x.openFeed(&feed{Subscription: &sub, session: s, symbol: symbol})
		}
	}
}

func (x *Exchange) checkSubscription(s *session, m fix.Message, sub *fixmap.Subscription) *fixmap.Fault {
	switch _, live := s.feeds[sub.ID]; {
	case sub.Kind == fixmap.Unsubscribe && !live:
		return fixmap.Faultf(m, fix.TagMDReqID, "this connection has no such subscription")
	case sub.Kind != fixmap.Unsubscribe && live:
		fault := fixmap.Faultf(m, fix.TagMDReqID, "duplicate: a subscription has this ID already; send a new one")
		fault.Ground = market.Duplicate
		return fault
	}
	for _, symbol := range sub.Symbols {
		if fault := x.checkListed(symbol); fault != nil {
			return fault
		}
		own := slices.DeleteFunc(slices.Clone(x.feeds[symbol]), func(f *feed) bool { return f.session != s })
		if sub.Kind == fixmap.Subscribe && len(own) >= maxFeedsPerSymbol {
			fault := fixmap.Faultf(m, fix.TagMDReqID, "a session may have %d subscriptions to %s; end one first", maxFeedsPerSymbol, symbol)
			fault.Ground = market.OverLimit
			return fault
		}
	}
	return nil
}

func (x *Exchange) openFeed(f *feed) {
	view := x.matcher.View(f.symbol)
	depth := f.visible(view)
	x.send(f.session, fixmap.Snapshot{ID: f.ID, Symbol: f.symbol, Depth: depth})
	x.send(f.session, fixmap.SecurityStatus{Symbol: f.symbol, Retail: view.Retail, Phase: &view.Phase})
	if f.Kind != fixmap.Subscribe {
		return
	}
	if f.Depth > 0 {
		f.top = depth
	}
	f.session.feeds[f.ID] = append(f.session.feeds[f.ID], f)
	x.feeds[f.symbol] = append(x.feeds[f.symbol], f)
}

func (x *Exchange) unsubscribe(s *session, id fixmap.MDReqID) {
	for _, ended := range s.feeds[id] {
		x.feeds[ended.symbol] = slices.DeleteFunc(x.feeds[ended.symbol], func(f *feed) bool { return f == ended })
	}
	delete(s.feeds, id)
}
