package matcher

import "fixgw/internal/market"

// Rank lets the tests see where a resting order is ranked, which no report says of a non-displayed one.
func (o *Order) Rank() market.Price { return o.book.rank(o) }
