package record

import (
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// Counters is the last of each ID that the venue has given out.
type Counters struct {
	matcher.Counters
	LastExec market.ExecID
}

func (*Counters) kind() kind { return kindCounters }

func (r *Counters) code(c *codec) {
	number(c, &r.Now)
	number(c, &r.LastOrder)
	number(c, &r.LastMatch)
	number(c, &r.LastStamp)
	number(c, &r.LastExec)
}

// Listing is a symbol's definition and away quotations, after a change to either.
type Listing matcher.Listing

func (*Listing) kind() kind { return kindListing }

func (r *Listing) code(c *codec) {
	text(c, &r.Symbol)
	number(c, &r.Group)
	number(c, &r.RoundLot)
	number(c, &r.Tick)
	number(c, &r.Tier)
	if n := c.count(len(r.Quotations)); c.reading {
		r.Quotations = make([]market.Quotation, n)
	}
	for i := range r.Quotations {
		q := &r.Quotations[i]
		text(c, &q.Venue)
		number(c, &q.Side)
		number(c, &q.Price)
		number(c, &q.Size)
	}
}

// Delisted removes a symbol.
type Delisted struct{ Symbol market.Symbol }

func (*Delisted) kind() kind      { return kindDelisted }
func (r *Delisted) code(c *codec) { text(c, &r.Symbol) }

// Used is a ClOrdID that has served. Order is zero if it named no order.
type Used struct {
	Session market.CompID
	ClOrdID market.ClOrdID
	Order   matcher.OrderID
}

func (*Used) kind() kind { return kindUsed }

func (r *Used) code(c *codec) {
	text(c, &r.Session)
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
}

// codeMember and codeTerms stand inside Order, so a new field of theirs goes at its end instead.
func codeMember(c *codec, m *market.Member) {
	text(c, &m.Session)
	text(c, &m.Firm)
	flag(c, &m.Retail)
	flag(c, &m.MarketMaker)
	flag(c, &m.DMM)
}

func codeTerms(c *codec, t *market.Terms) {
	text(c, &t.Symbol)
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
}
