package matcher

import (
	"cmp"
	"slices"

	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// roster is resting orders that are moved one by one when the market moves, oldest first.
type roster []*Order

func (r roster) index(o *Order) int {
	i, _ := slices.BinarySearchFunc(r, o.Arrival, func(s *Order, at Stamp) int { return cmp.Compare(s.Arrival, at) })
	return i
}

func (r *roster) add(o *Order) { *r = slices.Insert(*r, r.index(o), o) }

func (r *roster) remove(o *Order) {
	i := r.index(o)
	*r = slices.Delete(*r, i, i+1)
}

func (b *book) rosterOf(o *Order) *roster {
	switch {
	case o.Parked != NotParked:
		return nil
	case o.SlideTo != 0:
		return &b.sliding
	case o.Peg.TakesOffset():
		return &b.pegs
	case o.Peg == market.MarketMakerPeg:
		return &b.makers
	default:
		return nil
	}
}

// surroundings is all that the orders on a book's rosters are priced from.
type surroundings struct {
	sec                             market.Security
	away, barriers, nbbo, reference market.BBO
	lastSale                        market.Price
	wideBands                       bool
}

func (b *book) surroundings() surroundings {
	barriers := market.BBO{b.barrier(market.Buy), b.barrier(market.Sell)}
	return surroundings{b.sec, b.away, barriers, b.nbbo, b.reference, b.standing.LastSale, b.conditions.WideBands}
}

// follow refreshes the NBBO and moves the orders that depend on it: slid orders
// first, then the rest. It reports whether it must be called again.
func (m *Matcher) follow(b *book) bool {
	b.refreshForSliding()
	now := b.surroundings()
	if len(b.sliding)+len(b.pegs)+len(b.makers) == 0 || now == b.followed || !b.trading() {
		b.hiddenMidpoint = b.nbbo.Midpoint()
		if now != b.followed {
			b.followed = surroundings{}
		}
		return false
	}
	if now.away != b.followed.away || now.sec != b.followed.sec || pilotrules.RanksAtMidpoint(b.sec) {
		m.moveSlid(b)
	}
	b.followed = now
	if b.refreshForSliding(); b.surroundings() == now {
		b.refreshNBBO()
		m.movePegs(b)
		m.moveMakers(b)
	}
	return true
}
