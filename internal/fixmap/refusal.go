package fixmap

import (
	"cmp"

	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// Values of OrdRejReason.
const (
	rejectVenueRule     = "0"
	rejectUnknownSymbol = "1"
	rejectClosed        = "2"
	rejectOverLimit     = "3"
	rejectUnknownOrder  = "5"
	rejectDuplicate     = "6"
)

// OrderReject refuses a new order.
type OrderReject struct {
	Ticket Ticket
	ID     market.ExecID
	Fault  *Fault
}

// Type implements Outbound.
func (OrderReject) Type() fix.MsgType { return fix.ExecutionReport }

// Append implements Outbound.
func (r OrderReject) Append(b *fix.Body, c Context) {
	reason := rejectVenueRule
	switch r.Fault.Ground {
	case market.UnknownSymbol:
		reason = rejectUnknownSymbol
	case market.OverLimit:
		reason = rejectOverLimit
	case market.NotTrading:
		reason = rejectClosed
	case market.Duplicate:
		reason = rejectDuplicate
	}
	head{exec: r.ID, execType: statusRejected}.appendNoOrder(b, c, r.Ticket.Message)
	echoRequest(b, c.Version, r.Ticket.Message)
	if c.Version == fix.V44 {
		b.Add(fix.TagCrossID, r.Ticket.Get(fix.TagCrossID))
	}
	b.Add(fix.TagOrdRejReason, reason)
	b.Add(fix.TagText, r.Fault.Text())
}

// appendNoOrder appends the required fields of a report that is about no order of the venue's.
func (h head) appendNoOrder(b *fix.Body, c Context, request fix.Message) {
	h.status, h.clOrdID = statusRejected, clOrdID(request)
	b.Add(fix.TagOrderID, none)
	h.append(b, c)
	appendNames(b, request)
	appendProgress(b, matcher.Progress{})
}

// appendNames repeats a message's symbol and side, or stands in for them.
func appendNames(b *fix.Body, m fix.Message) {
	const undisclosed = "7"
	side := m.Get(fix.TagSide)
	if !isStockSide(side) {
		side = undisclosed
	}
	b.Add(fix.TagSymbol, cmp.Or(m.Get(fix.TagSymbol), "[N/A]"))
	b.Add(fix.TagSide, side)
}

// Repeated returns the Fault of a request whose ClOrdID has served already.
func Repeated(m fix.Message) *Fault {
	fault := Faultf(m, fix.TagClOrdID, "duplicate: a ClOrdID serves once per session and trading day; send a new one")
	fault.Ground = market.Duplicate
	return fault
}

// DuplicateReject refuses a new order that has the ClOrdID of an earlier one.
// As the order state matrices ask, it shows the earlier order, which is unchanged.
type DuplicateReject struct {
	Ticket Ticket
	ID     market.ExecID
	First  *matcher.Order
}

// Type implements Outbound.
func (DuplicateReject) Type() fix.MsgType { return fix.ExecutionReport }

// Append implements Outbound.
func (r DuplicateReject) Append(b *fix.Body, c Context) {
	p := r.First.Progress()
	head{exec: r.ID, execType: statusRejected, status: ordStatus(p), clOrdID: r.Ticket.ClOrdID()}.appendOrder(b, c, r.First, p)
	b.Add(fix.TagOrdRejReason, rejectDuplicate)
	b.Add(fix.TagText, Repeated(r.Ticket.Message).Text())
}

// UnknownStatus answers a status request that names no order.
type UnknownStatus struct {
	Request fix.Message
	Fault   *Fault
}

// Type implements Outbound.
func (UnknownStatus) Type() fix.MsgType { return fix.ExecutionReport }

// Append implements Outbound.
func (s UnknownStatus) Append(b *fix.Body, c Context) {
	head{execType: execStatus}.appendNoOrder(b, c, s.Request)
	b.Add(fix.TagOrdRejReason, rejectUnknownOrder)
	appendStatusReqID(b, c, s.Request)
	b.Add(fix.TagText, s.Fault.Text())
}
