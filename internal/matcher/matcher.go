// Package matcher is the order book: a deterministic state machine that takes
// commands and gives events. It has no goroutine, clock, log or FIX. Comments
// speak of a buy; a sell is its mirror.
package matcher

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"fixgw/internal/market"
)

// Rules are the settings that the matcher obeys.
type Rules struct {
	CrossExposure time.Duration
	Firms         []market.Firm
}

// Counters is the matcher's state outside its books.
type Counters struct {
	Now       market.Instant
	LastOrder OrderID
	LastMatch MatchID
	LastStamp Stamp
}

// Matcher holds the books of all symbols.
type Matcher struct {
	Counters
	exposure time.Duration
	firms    map[market.FirmName]market.Firm
	books    map[market.Symbol]*book
	timers   timers
	out      Output

	// Scratch space, kept to save allocations.
	plan              plan
	walk, scan, probe walk
	facing            []taker
}

// New returns a Matcher with no symbols.
func New(rules Rules) *Matcher {
	m := &Matcher{
		exposure: rules.CrossExposure,
		firms:    map[market.FirmName]market.Firm{},
		books:    map[market.Symbol]*book{},
	}
	for _, firm := range rules.Firms {
		m.firms[firm.Name] = firm
	}
	return m
}

func (m *Matcher) stamp() Stamp {
	m.LastStamp++
	return m.LastStamp
}

// Submit enters a new order.
func (m *Matcher) Submit(o *Order) *market.Refusal {
	b, refusal := m.check(o.Owner, &o.Terms, nil)
	if refusal != nil {
		return refusal
	}
	m.admit(b, o)
	m.enter(o, m.report(Accepted, o))
	m.settle(b)
	return nil
}

func (m *Matcher) admit(b *book, o *Order) {
	m.LastOrder++
	o.ID, o.book = m.LastOrder, b
}

// Cancel ends an open order that is no cross, at its owner's request.
func (m *Matcher) Cancel(o *Order, request market.ClOrdID) { m.cancel(o, request, Requested) }

func (m *Matcher) cancel(o *Order, request market.ClOrdID, cause Cause) {
	r := m.end(o, cause, 0)
	r.Orig, o.ClOrdID = o.ClOrdID, request
	m.settle(o.book)
}

// Replace gives new terms to an open order that is no cross. Their Qty counts the shares already filled.
func (m *Matcher) Replace(o *Order, request market.ClOrdID, terms market.Terms) *market.Refusal {
	switch {
	case terms.Symbol != o.Symbol:
		return market.Refuse(market.TermSymbol, "a replace cannot change the symbol, which is %s", o.Symbol)
	case terms.Side != o.Side || terms.Short != o.Short:
		return market.Refuse(market.TermSide, "a replace cannot change the side; cancel the order and send a new one")
	case terms.Qty >= 0 && terms.Qty <= o.Cum && terms.Qty.Whole():
		m.cancel(o, request, ReplacedToFilled)
		return nil
	}
	b, refusal := m.check(o.Owner, &terms, &o.Terms)
	if refusal != nil {
		return refusal
	}
	orig := o.ClOrdID
	o.ClOrdID = request
	if keepsPriority(o.Terms, terms) {
		b.shrink(o, o.Qty-terms.Qty)
		o.Terms = terms
		r := m.report(Replaced, o)
		r.Orig, r.Ranked, r.DisplayPrice = orig, b.rank(o), o.DisplayPrice
	} else {
		m.withdraw(o)
		o.Terms = terms
		if o.Peg != market.NoPeg {
			b.refreshNBBO() // lest it follow the price that it displayed itself
		}
		r := m.report(Replaced, o)
		r.Orig = orig
		m.enter(o, r)
	}
	m.settle(b)
	return nil
}

// keepsPriority holds for a smaller size with no other change that the book could notice.
func keepsPriority(old, next market.Terms) bool {
	smaller := next.Qty < old.Qty
	old.Qty, old.Account = next.Qty, next.Account
	return smaller && old == next
}

// CancelAll cancels the open orders that match, but for crosses, and returns
// how many there were. None of them trades on the way.
func (m *Matcher) CancelAll(cause Cause, match func(*Order) bool) int {
	var orders []*Order
	for _, b := range m.books {
		orders = b.appendOrders(orders, func(o *Order) bool { return o.Cross == market.NoCross && match(o) })
	}
	m.endAll(orders, cause)
	m.settleBooksOf(orders)
	return len(orders)
}

func (m *Matcher) endAll(orders []*Order, cause Cause) {
	slices.SortFunc(orders, func(a, b *Order) int { return cmp.Compare(a.ID, b.ID) })
	for _, o := range orders {
		m.end(o, cause, 0)
	}
}

// end cancels or expires what is left of an order.
func (m *Matcher) end(o *Order, cause Cause, obstacle market.Price) *Report {
	m.withdraw(o)
	o.Status = Canceled
	if cause == TimeExpired {
		o.Status = Expired
	}
	r := m.report(Ended, o)
	r.Cause, r.Obstacle = cause, obstacle
	return r
}

// withdraw takes an order off the book, if it is there.
func (m *Matcher) withdraw(o *Order) {
	o.book.remove(o)
	m.timers.remove(o)
	o.Shown, o.DisplayPrice, o.Ranked, o.SlideTo, o.Deadline = 0, 0, 0, 0, 0
}

// Quote replaces all away quotations of a listed symbol.
func (m *Matcher) Quote(symbol market.Symbol, quotations []market.Quotation) *market.Refusal {
	b, refusal := m.bookOf(symbol)
	if refusal != nil {
		return refusal
	}
	before := b.away
	b.setQuotations(quotations)
	if b.away != before {
		m.moveSlid(b)
		m.settle(b)
	}
	return nil
}

func (m *Matcher) bookOf(symbol market.Symbol) (*book, *market.Refusal) {
	if b := m.books[symbol]; b != nil {
		return b, nil
	}
	return nil, market.Refuse(market.TermSymbol, "unknown symbol: this venue does not list it").On(market.UnknownSymbol)
}

// List adds a symbol or changes its definition. Orders at prices that are no longer valid are cancelled.
func (m *Matcher) List(sec market.Security) {
	b := m.books[sec.Symbol]
	if b == nil {
		m.books[sec.Symbol] = newBook(sec)
		return
	}
	if sec == b.sec {
		return
	}
	b.define(sec)
	m.endAll(b.appendOrders(nil, func(o *Order) bool {
		return o.Cross != market.NoCross || !b.grid.Holds(o.Price) || !b.grid.Holds(o.DisplayPrice) || !b.grid.Holds(o.Ranked) || !b.grid.Holds(o.SlideTo)
	}), SettingsChanged)
	m.moveSlid(b)
	m.settle(b)
}

// Delist cancels a listed symbol's orders and forgets it.
func (m *Matcher) Delist(symbol market.Symbol) {
	b := m.books[symbol]
	m.endAll(b.appendOrders(nil, func(*Order) bool { return true }), SettingsChanged)
	m.settle(b)
	delete(m.books, symbol)
}

// Symbols returns the listed symbols in order.
func (m *Matcher) Symbols() []market.Symbol { return slices.Sorted(maps.Keys(m.books)) }

// Security returns a symbol's definition, and whether it is listed.
func (m *Matcher) Security(symbol market.Symbol) (market.Security, bool) {
	if b := m.books[symbol]; b != nil {
		return b.sec, true
	}
	return market.Security{}, false
}
