package exchange

import (
	"fixgw/internal/fix"
	"fixgw/internal/fixmap"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// newOrder handles an order or a cross. One that is rejected does not use up its ClOrdID.
func (x *Exchange) newOrder(s *session, m fix.Message) {
	tickets, fault := fixmap.ReadTickets(m)
	if fault != nil {
		x.send(s, fixmap.SessionReject{Request: m, Fault: fault})
		return
	}
	for _, t := range tickets {
		if _, served := x.served(s, t.Message); served {
			x.repeated(s, m, tickets, fixmap.Repeated(t.Message))
			return
		}
	}
	if fault := x.enter(s, tickets); fault != nil {
		for _, t := range tickets {
			x.report(s.member, fixmap.OrderReject{Ticket: t, ID: x.nextExec(), Fault: fault})
		}
	}
}

func (x *Exchange) enter(s *session, tickets []fixmap.Ticket) *fixmap.Fault {
	orders, fault := fixmap.ReadOrders(tickets, s.member)
	if fault != nil {
		return fault
	}
	var refusal *market.Refusal
	if len(orders) == 1 {
		refusal = x.matcher.Submit(orders[0])
	} else {
		refusal = x.matcher.Cross(orders[market.Buy], orders[market.Sell])
	}
	if refusal != nil {
		return fixmap.BlameTickets(tickets, refusal)
	}
	for i, o := range orders {
		x.orders[o.ID] = o
		s.accepted.Inc()
		if i == 0 || o.ClOrdID != orders[0].ClOrdID {
			x.use(s, o.ClOrdID, o.ID)
		}
	}
	return nil
}

// repeated answers new orders of which at least one has a ClOrdID that has served.
func (x *Exchange) repeated(s *session, m fix.Message, tickets []fixmap.Ticket, fault *fixmap.Fault) {
	firsts := make([]*matcher.Order, len(tickets))
	for i, t := range tickets {
		firsts[i], _ = x.served(s, t.Message)
	}
	if x.putOff(s, m) {
		return
	}
	for i, t := range tickets {
		switch first := firsts[i]; {
		case first == nil:
			x.report(s.member, fixmap.OrderReject{Ticket: t, ID: x.nextExec(), Fault: fault})
		case fixmap.IsPossResend(t.Message):
			x.reportStatus(t.Message, first)
		default:
			x.report(s.member, fixmap.DuplicateReject{Ticket: t, ID: x.nextExec(), First: first})
		}
	}
}

// served reports whether a request's ClOrdID has served, and returns the order that
// it names, if any. One of the day before is free again, except to a possible resend.
func (x *Exchange) served(s *session, m fix.Message) (*matcher.Order, bool) {
	name := market.ClOrdID(m.Get(fix.TagClOrdID))
	id, served := x.used.Find(s.CompID, name)
	if !served && fixmap.IsPossResend(m) {
		id, served = x.usedBefore.Find(s.CompID, name)
	}
	return x.order(id), served
}

// find returns the order that a request names. To a session, another's orders do not exist.
func (x *Exchange) find(s *session, m fix.Message) (*matcher.Order, *fixmap.Fault) {
	target := fixmap.ReadTarget(m)
	if target.ClOrdID != "" {
		var today bool
		if target.OrderID, today = x.used.Find(s.CompID, target.ClOrdID); !today {
			target.OrderID, _ = x.usedBefore.Find(s.CompID, target.ClOrdID)
		}
	}
	if o := x.order(target.OrderID); o != nil && o.Owner.Session == s.CompID {
		return o, nil
	}
	return nil, fixmap.Faultf(m, target.Tag, "unknown order: this must name an order that session %s sent today and the venue accepted", s.CompID)
}

func (x *Exchange) status(s *session, m fix.Message) {
	if o, fault := x.find(s, m); fault == nil {
		x.reportStatus(m, o)
	} else if !x.putOff(s, m) {
		x.report(s.member, fixmap.UnknownStatus{Request: m, Fault: fault})
	}
}

// reportStatus reports an order. If both sides of a cross have its ClOrdID, it
// reports the side that the request gives, or else both.
func (x *Exchange) reportStatus(m fix.Message, o *matcher.Order) {
	orders := []*matcher.Order{o}
	var sell *matcher.Order
	if o.CrossID == o.ID {
		sell = x.order(o.ID + 1)
	}
	if sell != nil && sell.ClOrdID == o.ClOrdID {
		orders = append(orders, sell)
		if side, given := fixmap.SideOf(m); given {
			orders = orders[side : side+1]
		}
	}
	for _, o := range orders {
		x.report(o.Owner, fixmap.Status{Request: m, Order: o})
	}
}
