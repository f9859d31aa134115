package matcher

import (
	"slices"

	"fixgw/internal/market"
)

// placement is where an order rests. A displayed order with no display price cannot rest.
type placement struct{ ranked, display, slideTo market.Price }

// place returns where an arriving order would rest.
func (b *book) place(o *Order) placement {
	switch {
	case !o.Displayed():
		return placement{ranked: b.rank(o)}
	case !o.CanRest():
		return placement{}
	case o.Sweep != market.NoSweep:
		// Its sender has taken the quotations that it would lock.
		return placement{ranked: o.Price, display: o.Price}
	}
	p := b.slide(o.Side, o.Price)
	switch {
	case p.slideTo == 0:
		return p
	case o.Display == market.CancelNotSlide || p.display == 0:
		return placement{}
	case o.Display == market.SlideOnce:
		return b.slide(o.Side, p.ranked)
	default:
		return p
	}
}

// slide is display-price sliding: a bid that would lock or cross the away offer
// is ranked at that offer and displayed one increment below it.
func (b *book) slide(side market.Side, target market.Price) placement {
	away := b.away[side.Opposite()]
	if away == 0 || side.Beyond(away, target) {
		return placement{ranked: target, display: target}
	}
	return placement{b.grid.Within(side, away), b.grid.Behind(side, away), target}
}

// slidPlace returns where a slid order belongs now. It is never displayed lower than it has been.
func (b *book) slidPlace(o *Order) placement {
	p := b.slide(o.Side, o.SlideTo)
	if p.display == 0 || o.Side.Beyond(o.DisplayPrice, p.display) {
		return placement{o.DisplayPrice, o.DisplayPrice, o.SlideTo}
	}
	return p
}

// moveSlid moves slid orders after a change of away quotations, oldest first.
// All that must step back do so before any advances, lest it meet a stale price.
func (m *Matcher) moveSlid(b *book) {
	orders := slices.Clone(b.sliding)
	for _, o := range orders {
		if p := b.slidPlace(o); o.Side.Beyond(o.Ranked, p.ranked) {
			b.remove(o)
			m.repost(o, p)
		}
	}
	for _, o := range orders {
		if o.Status != Open {
			continue
		}
		if p := b.slidPlace(o); p != (placement{o.Ranked, o.DisplayPrice, o.SlideTo}) {
			m.advance(o, p)
		}
	}
}

// advance lets a slid order take what it can at its new price, and then rests it there with a new time.
func (m *Matcher) advance(o *Order, p placement) {
	b := o.book
	b.refreshNBBO()
	b.remove(o)
	m.draft(taker{Order: o, limit: p.ranked})
	m.commit()
	m.refill(b)
	if o.Status == Open {
		o.Time, o.Shown = m.stamp(), o.displaySize()
		m.repost(o, p)
	}
}

func (m *Matcher) repost(o *Order, p placement) {
	o.Ranked, o.DisplayPrice, o.SlideTo = p.ranked, p.display, p.slideTo
	o.book.add(o)
	r := m.report(Repriced, o)
	r.Ranked, r.DisplayPrice = p.ranked, p.display
}
