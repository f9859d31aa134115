package fixmap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const (
	defaultVenue market.Venue = "AWAY"
	// maxQuotations is a bid and an offer from each of 64 markets.
	maxQuotations = 128
)

// entryTypes are the values of MDEntryType for the sides of a book.
var entryTypes = [...]string{market.Buy: "0", market.Sell: "1"}

const entryTrade, entryClose = "2", "5"

// Quote is a quotes session's MarketDataSnapshot.
type Quote struct {
	Symbol     market.Symbol
	Quotations []market.Quotation
	// Replaces is false if the message has only entries of other kinds, such as a last sale.
	Replaces bool
	// LastSale and Close are zero unless given.
	LastSale, Close market.Price
}

// ReadQuote reads one. Of a market's several bids or offers, it keeps the best.
func ReadQuote(m fix.Message) (Quote, *Fault) {
	q := Quote{Symbol: market.Symbol(m.Get(fix.TagSymbol))}
	if q.Symbol == "" {
		return q, Faultf(m, fix.TagSymbol, "a quote needs a symbol")
	}
	entries := m.Group(fix.TagMDEntryType)
	if count, err := strconv.Atoi(m.Get(fix.TagNoMDEntries)); err != nil || count != len(entries) {
		return q, Faultf(m, fix.TagNoMDEntries, "must count the entries, each of which starts with MDEntryType(269), and there are %d", len(entries))
	}
	q.Replaces = len(entries) == 0
	for _, entry := range entries {
		side := slices.Index(entryTypes[:], entry[0].Value)
		if kind := entry[0].Value; len(kind) != 1 || !strings.ContainsAny(kind, "0123456789ABC") {
			return q, Faultf(entry, fix.TagMDEntryType, "valid values are 0 bid, 1 offer, 2 last sale and 5 closing price")
		}
		if side < 0 {
			if fault := q.readPrice(entry); fault != nil {
				return q, fault
			}
			continue
		}
		quotation, fault := readQuotation(entry, market.Sides[side])
		if fault != nil {
			return q, fault
		}
		q.Replaces = true
		if q.add(quotation); len(q.Quotations) > maxQuotations {
			return q, Faultf(m, fix.TagNoMDEntries, "a symbol may have at most %d away quotations", maxQuotations)
		}
	}
	return q, nil
}

func (q *Quote) readPrice(entry fix.Message) *Fault {
	into := map[string]*market.Price{entryTrade: &q.LastSale, entryClose: &q.Close}[entry[0].Value]
	if into != nil && (readPrice(into, entry.Get(fix.TagMDEntryPx)) != nil || *into < 0 || *into >= market.PriceCeiling) {
		return Faultf(entry, fix.TagMDEntryPx, "a last sale or closing price needs a price under $10,000,000")
	}
	return nil
}

func (q *Quote) add(next market.Quotation) {
	if next.Price == 0 || next.Size == 0 { // how feeds say that a market has no quotation
		return
	}
	i := slices.IndexFunc(q.Quotations, func(o market.Quotation) bool { return o.Venue == next.Venue && o.Side == next.Side })
	switch {
	case i < 0:
		q.Quotations = append(q.Quotations, next)
	case next.Price == q.Quotations[i].Price:
		q.Quotations[i].Size += next.Size
	case next.Side.Beyond(next.Price, q.Quotations[i].Price):
		q.Quotations[i] = next
	}
}

func readQuotation(entry fix.Message, side market.Side) (market.Quotation, *Fault) {
	q := market.Quotation{Side: side}
	if err := readName(&q.Venue, cmp.Or(entry.Get(fix.TagMDMkt), string(defaultVenue))); err != nil {
		return q, Faultf(entry, fix.TagMDMkt, "%v", err)
	}
	if readPrice(&q.Price, entry.Get(fix.TagMDEntryPx)) != nil || q.Price < 0 || q.Price >= market.PriceCeiling || q.Price%market.SubPenny != 0 {
		return q, Faultf(entry, fix.TagMDEntryPx, "each %s needs a price under $10,000,000 with at most four decimals", side.Quoted())
	}
	if readQty(&q.Size, entry.Get(fix.TagMDEntrySize)) != nil || q.Size < 0 || q.Size > market.MaxQty || !q.Size.Whole() {
		return q, Faultf(entry, fix.TagMDEntrySize, "each %s needs a size in whole shares, up to %s", side.Quoted(), market.MaxQty)
	}
	return q, nil
}
