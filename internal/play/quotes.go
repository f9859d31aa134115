package play

import (
	"context"
	"slices"
	"strconv"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// marketQuote is one market's latest bid and offer.
type marketQuote struct {
	market market.Venue
	sides  [2]level
}

// newQuoteSender returns what plays one row. A row changes one market's quote,
// but a snapshot replaces them all, so it keeps the latest of each.
func newQuoteSender(ctx context.Context, p *player, r *Recording) func(quoteEvent) error {
	latest := map[market.Symbol][]marketQuote{}
	return func(q quoteEvent) error {
		if !r.plays(q) {
			return nil
		}
		if err := p.advance(ctx, q.event); err != nil {
			return err
		}
		if len(r.Symbols) == 1 {
			q.symbol = r.Symbols[0]
		}
		quotes := latest[q.symbol]
		i := slices.IndexFunc(quotes, func(m marketQuote) bool { return m.market == q.market })
		if i < 0 {
			i, quotes = len(quotes), append(quotes, marketQuote{market: q.market})
			latest[q.symbol] = quotes
		}
		quotes[i].sides = q.sides
		return p.send(fix.MarketDataSnapshot, snapshot(q.symbol, quotes)...)
	}
}

func snapshot(symbol market.Symbol, quotes []marketQuote) []fix.Field {
	fields := []fix.Field{{Tag: fix.TagSymbol, Value: string(symbol)}, {Tag: fix.TagNoMDEntries}}
	entries := 0
	for _, q := range quotes {
		for side, l := range q.sides {
			if l == (level{}) {
				continue
			}
			entries++
			fields = append(fields,
				fix.Field{Tag: fix.TagMDEntryType, Value: [...]string{market.Buy: "0", market.Sell: "1"}[side]},
				fix.Field{Tag: fix.TagMDEntryPx, Value: l.price.String()},
				fix.Field{Tag: fix.TagMDEntrySize, Value: l.size.String()},
				fix.Field{Tag: fix.TagMDMkt, Value: string(q.market)})
		}
	}
	fields[1].Value = strconv.Itoa(entries)
	return fields
}
