package matcher

import "fixgw/internal/market"

// class is a kind of resting interest. Each has a ladder on each side.
//
// The ladders of hidden, rml and midpoint are keyed by limit, not by rank. Such
// an order ranks at its limit or at the class's ceiling, whichever is less
// aggressive, so a quote change moves none of them and all keep their time.
type class uint8

const (
	displayed class = iota
	exposed         // a side of a Rule 72(d) cross
	slid            // ranked at a better price than it is displayed
	hidden
	rml
	midpoint
	reserve
	classCount
)

// priority orders the classes at one price, lowest first. Time decides between
// equals. RML orders stand ahead of other midpoint pegs by MEMX 11.22(c)(4).
var priority = [classCount]uint8{displayed: 0, exposed: 1, slid: 2, hidden: 2, rml: 3, midpoint: 4, reserve: 5}

// ceded is the priority of an order that locks or crosses one that it cannot trade with.
const ceded = 6

// classes is a set of them.
type classes uint16

const (
	allClasses classes = 1<<classCount - 1
	// ordinary is all that an order other than a Retail Midpoint Order can meet.
	ordinary = allClasses &^ (1 << rml)
)

func (cs classes) has(c class) bool { return cs&(1<<c) != 0 }

// class returns the class of the order's front entry.
func (o *Order) class() class {
	switch {
	case o.Cross != market.NoCross:
		return exposed
	case o.Program == market.RML:
		return rml
	case o.Peg.IsMidpoint():
		return midpoint
	case !o.Displayed():
		return hidden
	case o.Ranked != o.DisplayPrice:
		return slid
	default:
		return displayed
	}
}

// key returns the price of the order's level.
func (o *Order) key() market.Price {
	switch {
	case o.Ranked != 0:
		return o.Ranked
	case o.Cross != market.NoCross:
		return outermost(o.Side.Opposite()) // a side with no price to be exposed at
	case o.Price != 0:
		return o.Price
	default:
		return outermost(o.Side)
	}
}

// outermost returns a price more aggressive than any valid one.
func outermost(side market.Side) market.Price {
	return [2]market.Price{market.Buy: 2 * market.PriceCeiling, market.Sell: 1}[side]
}

// ceiling returns the most aggressive rank of a class, or zero if it has none.
// While ranked is false the class has no rank at all.
func (b *book) ceiling(side market.Side, c class) (price market.Price, ranked bool) {
	switch c {
	case rml, midpoint:
		price = b.nbbo.Midpoint()
		return price, price != 0
	case hidden:
		if away := b.away[side.Opposite()]; away != 0 {
			price = b.grid.Within(side, away)
			return price, price != 0
		}
	default:
	}
	return 0, true
}

// rank returns an order's ranked price, or zero while it has none.
func (b *book) rank(o *Order) market.Price {
	ceiling, ranked := b.ceiling(o.Side, o.class())
	switch {
	case !ranked:
		return 0
	case o.Ranked != 0 || o.Cross != market.NoCross:
		return o.Ranked
	default:
		return o.Side.Cap(o.Price, ceiling)
	}
}

// top returns the best ranked price among some classes, or zero.
func (b *book) top(side market.Side, among classes) market.Price {
	var best market.Price
	for c := range classCount {
		levels := b.ladders[side][c].levels
		if len(levels) == 0 || !among.has(c) {
			continue
		}
		if ceiling, ranked := b.ceiling(side, c); ranked {
			best = side.Best(best, side.Cap(levels[len(levels)-1].price, ceiling))
		}
	}
	return best
}
