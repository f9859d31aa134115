package exchange

import (
	"fixgw/internal/fix"
	"fixgw/internal/fixmap"
	"fixgw/internal/market"
)

// quote takes a symbol's away quotations, last sale or closing price. Only a bad one gets an answer.
func (x *Exchange) quote(s *session, m fix.Message) {
	q, fault := fixmap.ReadQuote(m)
	if fault == nil {
		fault = x.checkListed(q.Symbol)
	}
	if fault == nil && q.Replaces {
		if refusal := x.matcher.Quote(q.Symbol, q.Quotations); refusal != nil {
			fault = fixmap.Blame(m, refusal)
		}
	}
	if fault == nil && (q.LastSale != 0 || q.Close != 0) {
		x.matcher.Prices(q.Symbol, q.LastSale, q.Close)
	}
	if fault != nil {
		x.send(s, fixmap.BusinessReject{Request: m, Fault: fault})
	}
}

func (x *Exchange) checkListed(symbol market.Symbol) *fixmap.Fault {
	if _, listed := x.matcher.Security(symbol); listed {
		return nil
	}
	return &fixmap.Fault{Tag: fix.TagSymbol, Value: string(symbol), Ground: market.UnknownSymbol, Rule: "unknown symbol: this venue does not list it"}
}
