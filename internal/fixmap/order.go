package fixmap

import (
	"slices"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// Ticket is the fields of one new order: a NewOrderSingle, or one side of a
// NewOrderCross. It has what a report needs to name the order.
type Ticket struct{ fix.Message }

// ReadTickets splits a NewOrderSingle or NewOrderCross into tickets. A Fault
// means that no ExecutionReport could name the order.
func ReadTickets(m fix.Message) ([]Ticket, *Fault) {
	tickets := []Ticket{{m}}
	if m.Type() == fix.NewOrderCross {
		var fault *Fault
		if tickets, fault = splitSides(m); fault != nil {
			return nil, fault
		}
	}
	for _, t := range tickets {
		if fault := t.checkNamed(); fault != nil {
			return nil, fault
		}
	}
	return tickets, nil
}

func (t Ticket) checkNamed() *Fault {
	for _, tag := range [...]fix.Tag{fix.TagClOrdID, fix.TagSymbol, fix.TagSide} {
		if t.Get(tag) == "" {
			return Faultf(t.Message, tag, "an order needs a ClOrdID, a Symbol and a Side")
		}
	}
	if !isStockSide(t.Get(fix.TagSide)) {
		return Faultf(t.Message, fix.TagSide, "valid values are %s", sells.valid)
	}
	return nil
}

// sideTags are those that each side of a NewOrderCross gives for itself. One outside the group is for both.
var sideTags = []fix.Tag{fix.TagSide, fix.TagClOrdID, fix.TagAccount, fix.TagOrderQty, fix.TagOrderCapacity, fix.TagRule80A}

func splitSides(m fix.Message) ([]Ticket, *Fault) {
	var common fix.Message
	var sides []Ticket
	inSide := false
	for _, f := range m {
		if f.Tag == fix.TagSide {
			sides, inSide = append(sides, Ticket{}), true
		}
		if last := len(sides) - 1; inSide && slices.Contains(sideTags, f.Tag) {
			sides[last].Message = append(sides[last].Message, f)
		} else {
			common = append(common, f)
			inSide = inSide && f.Tag != fix.TagSymbol && f.Tag != fix.TagOrdType && f.Tag != fix.TagPrice // which follow the group
		}
	}
	if len(sides) == 0 || len(sides) > 2 {
		return nil, Faultf(m, fix.TagNoSides, "a cross has two sides, each starting with Side(54), and this has %d", len(sides))
	}
	for i, own := range sides {
		sides[i].Message = slices.Concat(own.Message, slices.DeleteFunc(slices.Clone(common), func(f fix.Field) bool { return own.Has(f.Tag) }))
	}
	return sides, nil
}

// ClOrdID returns the ticket's name for the order.
func (t Ticket) ClOrdID() market.ClOrdID { return clOrdID(t.Message) }

func clOrdID(m fix.Message) market.ClOrdID {
	return market.ClOrdID(strings.Clone(m.Get(fix.TagClOrdID)))
}

// IsPossResend reports whether the sender says that it may have sent the request before.
func IsPossResend(m fix.Message) bool { return m.Get(fix.TagPossResend) == "Y" }

// CheckClOrdID applies the rules that every request's ClOrdID obeys.
func CheckClOrdID(m fix.Message) *Fault {
	id := m.Get(fix.TagClOrdID)
	switch {
	case id == "":
		return Faultf(m, fix.TagClOrdID, "every request needs a ClOrdID of its own")
	case len(id) > maxClOrdID:
		return Faultf(m, fix.TagClOrdID, "may have at most %d bytes, and this has %d", maxClOrdID, len(id))
	case slices.ContainsFunc(m, func(f fix.Field) bool { return f.Tag == fix.TagClOrdID && f.Value != id }):
		return Faultf(m, fix.TagClOrdID, "the message gives another ClOrdID too; give it once")
	}
	return nil
}

// ReadOrders returns one order, or the buy and the sell of a cross. For a
// NewOrderCross it puts the tickets in that order too.
func ReadOrders(tickets []Ticket, owner market.Member) ([]*matcher.Order, *Fault) {
	switch first := tickets[0]; {
	case first.Type() == fix.NewOrderCross:
		return readCross(tickets, owner)
	case first.Get(fix.TagSide) == sideCross:
		return readSingleCross(first, owner)
	default:
		o, fault := first.order(owner)
		if fault == nil {
			fault = checkNoCross(first.Message)
		}
		return []*matcher.Order{o}, fault
	}
}

func (t Ticket) order(owner market.Member) (*matcher.Order, *Fault) {
	o := &matcher.Order{ClOrdID: t.ClOrdID(), Owner: owner}
	fault := CheckClOrdID(t.Message)
	if fault == nil {
		fault = readTerms(t.Message, &o.Terms)
	}
	if fault == nil && !t.Has(fix.TagOrdType) {
		fault = Faultf(t.Message, fix.TagOrdType, "valid values are %s", ordTypes.valid)
	}
	return o, fault
}

func checkNoCross(m fix.Message) *Fault {
	for _, tag := range [...]fix.Tag{fix.TagCrossPriority, fix.TagSellAccount} {
		if value := m.Get(tag); value != "" && value != "0" {
			return Faultf(m, tag, "only a new cross has this tag; send one with Side(54)=8")
		}
	}
	return nil
}

// readSingleCross reads a NewOrderSingle whose Side is 8.
func readSingleCross(t Ticket, owner market.Member) ([]*matcher.Order, *Fault) {
	buying := Ticket{slices.Clone(t.Message)}
	for i, f := range buying.Message {
		if f.Tag == fix.TagSide && f.Value == sideCross {
			buying.Message[i].Value = "1"
		}
	}
	buy, fault := buying.order(owner)
	if fault != nil {
		return nil, fault
	}
	buy.Cross = max(buy.Cross, market.PlainCross)
	sell := *buy
	sell.Side, sell.Account = market.Sell, market.Account(strings.Clone(t.Get(fix.TagSellAccount)))
	return []*matcher.Order{buy, &sell}, nil
}

func readCross(tickets []Ticket, owner market.Member) ([]*matcher.Order, *Fault) {
	m := tickets[0].Message
	if count, given := m.Lookup(fix.TagNoSides); len(tickets) != 2 || given && strings.TrimLeft(count, "0") != "2" {
		return nil, Faultf(m, fix.TagNoSides, "a cross has two sides, a buy and a sell, and this lists %d", len(tickets))
	}
	if m.Has(fix.TagSellAccount) {
		return nil, Faultf(m, fix.TagSellAccount, "in a NewOrderCross each side gives its own Account(1)")
	}
	if tickets[0].Get(fix.TagSide) != "1" {
		slices.Reverse(tickets)
	}
	orders := make([]*matcher.Order, len(tickets))
	for i, t := range tickets {
		o, fault := t.order(owner)
		if fault != nil {
			return nil, fault
		}
		if o.Side != market.Sides[i] {
			return nil, Faultf(t.Message, fix.TagSide, "a cross needs one buy and one sell")
		}
		if err := readName(&o.CrossRef, m.Get(fix.TagCrossID)); err != nil {
			return nil, Faultf(m, fix.TagCrossID, "%v", err)
		}
		o.Cross = max(o.Cross, market.PlainCross)
		orders[i] = o
	}
	return orders, nil
}

// BlameTickets puts a refusal of new orders in the terms of the ticket at fault.
func BlameTickets(tickets []Ticket, refusal *market.Refusal) *Fault {
	return Blame(tickets[min(int(refusal.Side), len(tickets)-1)].Message, refusal)
}
