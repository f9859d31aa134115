package fixmap

import (
	"strconv"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// SessionReject refuses a message that no business message could answer.
type SessionReject struct {
	Request fix.Message
	Fault   *Fault
}

// Type implements Outbound.
func (SessionReject) Type() fix.MsgType { return fix.Reject }

// Append implements Outbound.
func (r SessionReject) Append(b *fix.Body, _ Context) {
	const tagMissing, noValue, badValue, badMsgType = "1", "4", "5", "11"
	reason := badValue
	switch {
	case r.Fault.Tag == fix.TagMsgType:
		reason = badMsgType
	case r.Fault.Absent:
		reason = tagMissing
	case r.Fault.Value == "":
		reason = noValue
	}
	addReference(b, r.Request)
	b.AddInt(fix.TagRefTagID, int64(r.Fault.Tag))
	b.Add(fix.TagSessionRejectReason, reason)
	b.Add(fix.TagText, r.Fault.Text())
}

// BusinessReject refuses a message that has no reject of its own.
type BusinessReject struct {
	Request fix.Message
	Fault   *Fault
}

// Type implements Outbound.
func (BusinessReject) Type() fix.MsgType { return fix.BusinessMessageReject }

// Append implements Outbound.
func (r BusinessReject) Append(b *fix.Body, _ Context) {
	const other, unknownSecurity, unsupportedType, fieldMissing = "0", "2", "3", "5"
	reason := other
	switch {
	case r.Fault.Tag == fix.TagMsgType:
		reason = unsupportedType
	case r.Fault.Absent:
		reason = fieldMissing
	case r.Fault.Ground == market.UnknownSymbol:
		reason = unknownSecurity
	}
	addReference(b, r.Request)
	b.Add(fix.TagBusinessRejectRefID, r.Request.Get(fix.TagClOrdID))
	b.Add(fix.TagBusinessRejectReason, reason)
	b.Add(fix.TagText, r.Fault.Text())
}

func addReference(b *fix.Body, request fix.Message) {
	n, _ := request.SeqNum(fix.TagMsgSeqNum) // the guard passes no message without one
	b.AddInt(fix.TagRefSeqNum, int64(n))
	b.Add(fix.TagRefMsgType, string(request.Type()))
}

// RejectReason returns a word for why a message rejects a request, from a small fixed set, or "" if it does not.
func RejectReason(message Outbound) string {
	var fault *Fault
	switch m := message.(type) {
	case OrderReject:
		fault = m.Fault
	case SessionReject:
		fault = m.Fault
	case BusinessReject:
		fault = m.Fault
	case SubscriptionReject:
		fault = m.Fault
	case MassCancelReport:
		fault = m.Fault
	case DuplicateReject:
		fault = &Fault{Ground: market.Duplicate}
	case CancelReject:
		if reason := map[CancelReason]string{TooLate: "too_late", UnknownOrder: "unknown_order", AlreadyPending: "already_pending"}[m.Reason]; reason != "" {
			return reason
		}
		fault = m.Fault
	}
	switch {
	case fault == nil:
		return ""
	case fault.Ground == market.BreaksRule:
		return "tag_" + strconv.Itoa(int(fault.Tag))
	default:
		return [...]string{market.UnknownSymbol: "unknown_symbol", market.OverLimit: "over_limit", market.Duplicate: "duplicate", market.NotTrading: "not_trading"}[fault.Ground]
	}
}
