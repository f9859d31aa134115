package fixmap

import (
	"strconv"

	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/pilotrules"
)

// Target is how a request names an order: by a ClOrdID or, failing that, by its OrderID.
type Target struct {
	ClOrdID market.ClOrdID
	OrderID matcher.OrderID
	// Tag is the one that names it.
	Tag fix.Tag
}

// ReadTarget returns the order that a cancel, replace or status request is about.
func ReadTarget(m fix.Message) Target {
	tag := fix.TagOrigClOrdID
	if m.Type() == fix.OrderStatusRequest {
		tag = fix.TagClOrdID
	}
	if id := m.Get(tag); id != "" || !m.Has(fix.TagOrderID) {
		return Target{ClOrdID: market.ClOrdID(id), Tag: tag}
	}
	id, _ := strconv.ParseUint(m.Get(fix.TagOrderID), 10, 64) // no order has the ID that a failure gives
	return Target{OrderID: matcher.OrderID(id), Tag: fix.TagOrderID}
}

// RequestID returns a request's own ClOrdID.
func RequestID(m fix.Message) market.ClOrdID { return clOrdID(m) }

// SideOf returns the side that a request gives, if it is a buy or some kind of sell.
func SideOf(m fix.Message) (market.Side, bool) {
	var t market.Terms
	err := readSide(&t, m.Get(fix.TagSide))
	return t.Side, err == nil
}

// CheckCancel refuses a cancel whose symbol or side shows that it means some other order.
func CheckCancel(m fix.Message, o *matcher.Order) *Fault {
	if symbol, given := m.Lookup(fix.TagSymbol); given && market.Symbol(symbol) != o.Symbol {
		return Faultf(m, fix.TagSymbol, "the order is for %s", o.Symbol)
	}
	if side, valid := SideOf(m); m.Has(fix.TagSide) && (!valid || side != o.Side) {
		return Faultf(m, fix.TagSide, "the order is a %s", o.Side)
	}
	return nil
}

// ReadReplacement returns an order's terms as a replace leaves them. A tag that
// it omits keeps its value, unless the new terms have no use for it.
func ReadReplacement(m fix.Message, old market.Terms) (market.Terms, *Fault) {
	terms := old
	if fault := readTerms(m, &terms); fault != nil {
		return terms, fault
	}
	if terms.Type == market.Market && !m.Has(fix.TagPrice) {
		terms.Price = 0
	}
	if terms.TIF != market.GTT && !m.Has(fix.TagExpireTime) {
		terms.Expire = 0
	}
	if terms.Routing != market.PartialPostOnly && !m.Has(fix.TagMaxRemovePct) {
		terms.MaxRemove = 0
	}
	if !terms.Peg.TakesOffset() && !m.Has(fix.TagPegOffset) {
		terms.Offset = 0
	}
	resized := terms.Qty != old.Qty || terms.Price != old.Price
	if resized && !m.Has(fix.TagPilotException) && !pilotrules.IsBlockSize(terms.Qty, terms.Price) {
		terms.Claim = market.NoClaim
	}
	return terms, checkNoCross(m)
}

// CancelReason is a CxlRejReason.
type CancelReason uint8

// The reasons.
const (
	TooLate          CancelReason = 0
	UnknownOrder     CancelReason = 1
	VenueRule        CancelReason = 2
	AlreadyPending   CancelReason = 3
	DuplicateClOrdID CancelReason = 6
)

// CancelReject answers a cancel or replace that failed.
type CancelReject struct {
	Request fix.Message
	// Order is nil if the request named none.
	Order    *matcher.Order
	Progress matcher.Progress
	Reason   CancelReason
	Fault    *Fault
}

// LateReject answers a cancel or replace that failed after it had waited for routed shares.
func LateReject(r *matcher.Report) CancelReject {
	msgType := fix.OrderCancelRequest
	if r.Refused.IsReplace {
		msgType = fix.OrderCancelReplaceRequest
	}
	request := fix.Message{
		{Tag: fix.TagMsgType, Value: string(msgType)},
		{Tag: fix.TagClOrdID, Value: string(r.Refused.Request)},
		{Tag: fix.TagOrigClOrdID, Value: string(r.Order.ClOrdID)},
	}
	reason, rule := TooLate, "too late: the order ended while its shares were at other markets"
	if r.Refused.Refusal != nil {
		reason, rule = VenueRule, "once the order's shares were back from other markets, the replace was no longer valid: "+r.Refused.Refusal.Text
	}
	return CancelReject{request, r.Order, r.Progress, reason, Faultf(request, fix.TagOrigClOrdID, "%s", rule)}
}

// Type implements Outbound.
func (CancelReject) Type() fix.MsgType { return fix.OrderCancelReject }

// Append implements Outbound.
func (r CancelReject) Append(b *fix.Body, c Context) {
	orig, status := r.Request.Get(fix.TagOrigClOrdID), statusRejected
	if r.Order == nil {
		b.Add(fix.TagOrderID, none)
	} else {
		b.AddInt(fix.TagOrderID, int64(r.Order.ID))
		if status = ordStatus(r.Progress); orig == "" {
			orig = string(r.Order.ClOrdID)
		}
	}
	b.Add(fix.TagClOrdID, orNone(r.Request.Get(fix.TagClOrdID)))
	b.Add(fix.TagOrigClOrdID, orNone(orig))
	b.Add(fix.TagOrdStatus, status)
	b.AddTime(fix.TagTransactTime, c.Now)
	if r.Request.Type() == fix.OrderCancelRequest {
		b.Add(fix.TagCxlRejResponseTo, "1")
	} else {
		b.Add(fix.TagCxlRejResponseTo, "2")
	}
	if r.Reason == DuplicateClOrdID && c.Version == fix.V42 {
		r.Reason = VenueRule
	}
	b.AddInt(fix.TagCxlRejReason, int64(r.Reason))
	b.Add(fix.TagText, r.Fault.Text())
}
