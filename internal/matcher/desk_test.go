package matcher_test

import (
	"strings"

	"fixgw/internal/market"
)

const symbol market.Symbol = "ABC"

func prices(list string) []market.Price {
	var prices []market.Price
	for word := range strings.FieldsSeq(list) {
		p, err := market.ParsePrice(word)
		if err != nil {
			panic(err)
		}
		prices = append(prices, p)
	}
	return prices
}
