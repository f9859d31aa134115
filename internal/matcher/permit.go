package matcher

import "fixgw/internal/market"

// ruling says whether a trade may happen.
type ruling struct {
	exceptions market.Exceptions
	// cause is NoCause if it may. Else obstacle is the away quotation, on side, that forbids it.
	cause    Cause
	obstacle market.Price
	side     market.Side
}

// permit is the one place that weighs a trade against other markets'
// quotations. Neither the buyer nor the seller may do worse than one of them
// (Regulation NMS Rule 611), unless the taker has swept them or they are crossed.
func (b *book) permit(price market.Price, sweep market.Sweep) ruling {
	var r ruling
	if price == b.nbbo.Midpoint() {
		r.exceptions |= market.ExMidpoint
	}
	side, through := b.away.Through(price)
	switch {
	case sweep != market.NoSweep:
		r.exceptions |= market.ExISO
	case through && b.nbbo.Crossed():
		r.exceptions |= market.ExCrossedMarket
	case through:
		r.cause, r.obstacle, r.side = TradeThrough, b.away[side], side
	}
	return r
}
