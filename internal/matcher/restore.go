package matcher

import (
	"cmp"
	"fmt"
	"slices"

	"fixgw/internal/market"
)

// Listing is a symbol's state apart from its orders.
type Listing struct {
	market.Security
	Quotations []market.Quotation
}

// Restore puts stored state into a new Matcher. It applies no rule and gives
// no output, so a book comes back as it was even if the rules have changed.
func (m *Matcher) Restore(counters Counters, listings []Listing, open []*Order) error {
	m.Counters = counters
	for _, l := range listings {
		m.books[l.Symbol] = newBook(l.Security)
		m.books[l.Symbol].setQuotations(l.Quotations)
	}
	slices.SortFunc(open, func(a, b *Order) int { return cmp.Compare(a.Time, b.Time) })
	crosses := map[OrderID]*Order{}
	for _, o := range open {
		if o.book = m.books[o.Symbol]; o.book == nil {
			return fmt.Errorf("order %d is open in %s, which is not listed", o.ID, o.Symbol)
		}
		o.book.add(o)
		m.timers.add(o)
		if other := crosses[o.CrossID]; other != nil {
			o.partner, other.partner = other, o
		} else if o.CrossID != 0 {
			crosses[o.CrossID] = o
		}
	}
	for _, b := range m.books {
		b.refreshNBBO()
		b.retail, b.moved = b.retailLiquidity(), nil
	}
	return nil
}
