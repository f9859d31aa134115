package play

import (
	"strings"

	"fixgw/internal/market"
	"fixgw/internal/symbolfile"
	"fixgw/internal/table"
)

const (
	roundLot      = 100 * market.Share
	unnamedMarket = "AWAY"
)

// level is one side of a quote. Its zero value is no quote.
type level struct {
	price market.Price
	size  market.Qty
}

// quoteEvent is one market's new bid and offer.
type quoteEvent struct {
	event
	symbol market.Symbol // empty if the file has no such column
	market market.Venue
	sides  [2]level
}

type quoteColumns struct {
	time, symbol, suffix, market table.Column
	// TAQ counts round lots, under names of its own. Any other size is in shares.
	price, lots, shares [2]table.Column
}

func findQuoteColumns(h table.Header) quoteColumns {
	return quoteColumns{
		time:   h.Find("DT", "TIME_M", "time", "timestamp", "datetime"),
		symbol: h.Find("symbol", "SYM_ROOT", "ticker"),
		suffix: h.Find("SYM_SUFFIX"),
		market: h.Find("EX", "exchange", "market"),
		price:  [2]table.Column{h.Find("bid", "bid price"), h.Find("OFR", "ask", "offer", "ask price", "offer price")},
		lots:   [2]table.Column{h.Find("BIDSIZ"), h.Find("OFRSIZ", "ASKSIZ")},
		shares: [2]table.Column{h.Find("bid size", "bid shares"), h.Find("ask size", "offer size", "ask shares", "offer shares")},
	}
}

func (c quoteColumns) complete() bool {
	return c.price[market.Buy].Found() && c.price[market.Sell].Found()
}

func readQuotes(rows *table.Reader, visit func(quoteEvent) error) error {
	header := rows.Header()
	c := findQuoteColumns(header)
	used := []table.Column{c.time, c.symbol, c.market, c.price[0], c.price[1], c.lots[0], c.lots[1], c.shares[0], c.shares[1]}
	if err := header.Unique(used...); err != nil {
		return err
	}
	return eachRow(rows, func(row table.Row) error {
		for _, column := range used {
			if column.Found() && !row.Has(column) {
				return row.Errorf("the row ends before the column %s", column.Name)
			}
		}
		q, err := c.read(row)
		if err != nil {
			return err
		}
		return visit(q)
	})
}

func (c quoteColumns) read(row table.Row) (q quoteEvent, err error) {
	q = quoteEvent{event: event{row: row}, market: unnamedMarket}
	if c.time.Found() {
		if q.at, err = timeOfDay(row, c.time); err != nil {
			return q, err
		}
	}
	if c.symbol.Found() {
		var ok bool
		if q.symbol, ok = symbolfile.ParseSymbol(strings.TrimSpace(row.Text(c.symbol) + " " + row.Text(c.suffix))); !ok {
			return q, row.Invalid(c.symbol, symbolfile.WantSymbol)
		}
	}
	if c.market.Found() {
		name, ok := symbolfile.ParseSymbol(row.Text(c.market))
		if !ok {
			return q, row.Invalid(c.market, "a market's code, such as N or ARCX")
		}
		q.market = market.Venue(name)
	}
	for _, side := range market.Sides {
		if q.sides[side], err = c.readLevel(row, side); err != nil {
			return q, err
		}
	}
	return q, nil
}

func (c quoteColumns) readLevel(row table.Row, side market.Side) (level, error) {
	text, err := row.Decimal(c.price[side])
	if err != nil || text == "" || text == "NA" { // R writes a missing value so
		return level{}, err
	}
	price, err := market.ParsePrice(text)
	if err != nil || price < 0 || price >= market.PriceCeiling || price%market.SubPenny != 0 {
		return level{}, row.Invalid(c.price[side], "dollars with at most four decimals, or 0 for no quote")
	}
	if price == 0 {
		return level{}, nil
	}
	column, unit := c.shares[side], market.Share
	if !column.Found() {
		column, unit = c.lots[side], roundLot
	}
	if !column.Found() {
		return level{price, roundLot}, nil
	}
	size, err := row.Int(column, 0, int64(market.MaxQty/unit))
	if err != nil || size == 0 {
		return level{}, err
	}
	return level{price, market.Qty(size) * unit}, nil
}
