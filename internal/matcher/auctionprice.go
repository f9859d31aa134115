package matcher

import (
	"cmp"
	"slices"
	"sort"

	"fixgw/internal/market"
	"fixgw/internal/pilotrules"
)

// wholeShares counts in shares and not in millionths, so that the sum of a whole book cannot overflow.
type wholeShares int64

// outcome is what an auction would do at one price.
type outcome struct {
	price             market.Price
	shares, imbalance wholeShares
	distance          market.Price
}

// clearingPrice returns the price that trades the most shares, then leaves the
// least imbalance, then is nearest the reference, then is lower. Each side's lots are best first.
func clearingPrice(sides [2][]lot, grid pilotrules.Grid, reference market.Price) (market.Price, wholeShares) {
	// Between two limits only the distance changes, so the best price is a limit, a neighbour of one, or next to the reference.
	candidates := []market.Price{grid.Within(market.Buy, reference), grid.Within(market.Sell, reference)}
	var totals [2][]wholeShares
	var lowest market.Price
	for _, side := range market.Sides {
		totals[side] = make([]wholeShares, len(sides[side])+1)
		for i, l := range sides[side] {
			totals[side][i+1] = totals[side][i] + wholeShares(l.shares/market.Share)
			if l.limit != 0 {
				candidates = append(candidates, l.limit, grid.Behind(market.Buy, l.limit), grid.Behind(market.Sell, l.limit))
				lowest = market.Buy.Cap(lowest, l.limit)
			}
		}
	}
	slices.Sort(candidates)

	var best outcome
	for _, price := range slices.Compact(candidates) {
		if price == 0 || price >= market.PriceCeiling {
			continue
		}
		var willing [2]wholeShares
		for side, lots := range sides {
			willing[side] = totals[side][sort.Search(len(lots), func(i int) bool {
				return lots[i].limit != 0 && market.Side(side).Beyond(price, lots[i].limit)
			})]
		}
		buys, sells := willing[market.Buy], willing[market.Sell]
		next := outcome{price, min(buys, sells), max(buys-sells, sells-buys), max(price-reference, reference-price)}
		if reference == 0 { // nothing but the lowest limit then keeps market sells from the lowest price there is
			next.distance = max(lowest-price, 0)
		}
		if cmp.Or(cmp.Compare(best.shares, next.shares), cmp.Compare(next.imbalance, best.imbalance), cmp.Compare(next.distance, best.distance)) < 0 {
			best = next
		}
	}
	return best.price, best.shares
}
