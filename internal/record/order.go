package record

import (
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// Used is a ClOrdID that has served. Order is zero if it named no order.
type Used struct {
	Session market.CompID
	ClOrdID market.ClOrdID
	Order   matcher.OrderID
}

func (*Used) kind() kind { return kindUsed }

func (r *Used) code(c *codec) {
	name(c, &r.Session)
	text(c, &r.ClOrdID)
	number(c, &r.Order)
}

// Order is an order, whole, after a command that changed it.
type Order matcher.Order

func (*Order) kind() kind { return kindOrder }

func (r *Order) code(c *codec) {
	number(c, &r.ID)
	text(c, &r.ClOrdID)
	text(c, &r.CrossRef)
	codeMember(c, &r.Owner)
	codeTerms(c, &r.Terms)
	number(c, &r.Status)
	number(c, &r.Cum)
	number(c, &r.Value.Hi)
	number(c, &r.Value.Lo)
	number(c, &r.Arrival)
	number(c, &r.Time)
	number(c, &r.Shown)
	number(c, &r.DisplayPrice)
	number(c, &r.Ranked)
	number(c, &r.SlideTo)
	number(c, &r.Deadline)
	number(c, &r.CrossID)
	flag(c, &r.Excused)
	number(c, &r.Parked)
	number(c, &r.Lent)
	number(c, &r.Collar)
	number(c, &r.Out)
	number(c, &r.Ending)
	text(c, &r.Request)
	replacing := r.Replacement != nil
	if flag(c, &replacing); replacing {
		if c.reading {
			r.Replacement = new(market.Terms)
		}
		codeTerms(c, r.Replacement)
	}
}

// codeMember and codeTerms stand inside Order, so a new field of theirs goes at its end instead.
func codeMember(c *codec, m *market.Member) {
	name(c, &m.Session)
	name(c, &m.Firm)
	flag(c, &m.Retail)
	flag(c, &m.MarketMaker)
	flag(c, &m.DMM)
}

func codeTerms(c *codec, t *market.Terms) {
	name(c, &t.Symbol)
	text(c, &t.Account)
	text(c, &t.Unit)
	number(c, &t.Qty)
	number(c, &t.Price)
	number(c, &t.Expire)
	number(c, &t.MinQty)
	number(c, &t.MaxFloor)
	flag(c, &t.HasMaxFloor)
	number(c, &t.Side)
	number(c, &t.Short)
	number(c, &t.Type)
	number(c, &t.TIF)
	number(c, &t.Peg)
	number(c, &t.Sweep)
	number(c, &t.Program)
	number(c, &t.Retail)
	number(c, &t.MinMode)
	number(c, &t.Display)
	number(c, &t.Routing)
	number(c, &t.SelfTrade)
	number(c, &t.Capacity)
	number(c, &t.Cross)
	number(c, &t.Offset)
	number(c, &t.Discretion)
	number(c, &t.MaxRemove)
	flag(c, &t.AddOnly)
	number(c, &t.Claim)
	number(c, &t.Settlement)
}

// Route is an order sent to another market, after a change to it.
type Route matcher.Route

func (*Route) kind() kind { return kindRoute }

func (r *Route) code(c *codec) {
	number(c, &r.ID)
	number(c, &r.OrderID)
	text(c, &r.Venue)
	number(c, &r.Price)
	number(c, &r.Qty)
	number(c, &r.Cum)
	number(c, &r.Sweep)
	number(c, &r.State)
	list(c, &r.ExecRefs, text)
}
