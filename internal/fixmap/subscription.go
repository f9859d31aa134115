package fixmap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// MDReqID is a market data session's name for a subscription.
type MDReqID string

// RequestKind is a SubscriptionRequestType.
type RequestKind string

// The kinds.
const (
	SnapshotOnly RequestKind = "0"
	Subscribe    RequestKind = "1"
	Unsubscribe  RequestKind = "2"
)

// Subscription is a MarketDataRequest.
type Subscription struct {
	ID      MDReqID
	Kind    RequestKind
	Symbols []market.Symbol
	// Depth is how many prices of each side to show; zero is all.
	Depth int
	// Sides, indexed by market.Side, and Trades say which entries are wanted.
	Sides  [2]bool
	Trades bool
}

// ReadSubscription reads one. Its ID is empty if no MarketDataRequestReject could answer it.
func ReadSubscription(m fix.Message) (Subscription, *Fault) {
	s := Subscription{Kind: RequestKind(m.Get(fix.TagSubscriptionRequestType))}
	if readName(&s.ID, m.Get(fix.TagMDReqID)) != nil || s.ID == "" {
		return s, Faultf(m, fix.TagMDReqID, "a market data request needs an ID of up to %d bytes", maxName)
	}
	var err error
	s.Depth, err = strconv.Atoi(cmp.Or(m.Get(fix.TagMarketDepth), "0"))
	switch {
	case s.Kind == Unsubscribe:
		return s, nil
	case s.Kind != SnapshotOnly && s.Kind != Subscribe:
		return s, Faultf(m, fix.TagSubscriptionRequestType, "valid values are 0 snapshot, 1 subscribe and 2 unsubscribe")
	case err != nil || s.Depth < 0:
		return s, Faultf(m, fix.TagMarketDepth, "give the number of prices to show on each side, or 0 for all")
	case s.Kind == Subscribe && cmp.Or(m.Get(fix.TagMDUpdateType), "1") != "1":
		return s, Faultf(m, fix.TagMDUpdateType, "updates are incremental; send 1 or leave this out")
	case m.Get(fix.TagAggregatedBook) == "N":
		return s, Faultf(m, fix.TagAggregatedBook, "depth is shown by price and not by order; send Y or leave this out")
	case !m.Has(fix.TagSymbol):
		return s, Faultf(m, fix.TagSymbol, "name at least one symbol")
	}
	for _, entry := range m.Group(fix.TagSymbol) {
		s.Symbols = append(s.Symbols, market.Symbol(strings.Clone(entry[0].Value)))
	}
	if len(slices.Compact(slices.Sorted(slices.Values(s.Symbols)))) < len(s.Symbols) {
		return s, Faultf(m, fix.TagNoRelatedSym, "name each symbol once")
	}
	fault := s.readEntryTypes(m)
	return s, fault
}

func (s *Subscription) readEntryTypes(m fix.Message) *Fault {
	if !m.Has(fix.TagMDEntryType) {
		s.Sides, s.Trades = [2]bool{true, true}, true
	}
	for _, entry := range m.Group(fix.TagMDEntryType) {
		switch side := slices.Index(entryTypes[:], entry[0].Value); {
		case side >= 0:
			s.Sides[side] = true
		case entry[0].Value == entryTrade:
			s.Trades = true
		default:
			return Faultf(entry, fix.TagMDEntryType, "valid values are 0 bids, 1 offers and 2 trades")
		}
	}
	return nil
}

// SubscriptionReject refuses a MarketDataRequest.
type SubscriptionReject struct {
	ID    MDReqID
	Fault *Fault
}

// mdRejectReasons gives the MDReqRejReason for the tag at fault.
var mdRejectReasons = map[fix.Tag]string{
	fix.TagSymbol: "0", fix.TagSubscriptionRequestType: "4", fix.TagMarketDepth: "5",
	fix.TagMDUpdateType: "6", fix.TagAggregatedBook: "7", fix.TagMDEntryType: "8",
}

// Type implements Outbound.
func (SubscriptionReject) Type() fix.MsgType { return fix.MarketDataRequestReject }

// Append implements Outbound.
func (r SubscriptionReject) Append(b *fix.Body, _ Context) {
	const duplicateID, noBandwidth = "1", "2"
	reason := mdRejectReasons[r.Fault.Tag]
	switch r.Fault.Ground {
	case market.Duplicate:
		reason = duplicateID
	case market.OverLimit:
		reason = noBandwidth
	}
	b.Add(fix.TagMDReqID, string(r.ID))
	b.Add(fix.TagMDReqRejReason, reason)
	b.Add(fix.TagText, r.Fault.Text())
}
