package exchange

import (
	"fixgw/internal/fix"
	"fixgw/internal/fixmap"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// quote replaces a symbol's away quotations. Only a bad one gets an answer.
func (x *Exchange) quote(s *session, m fix.Message) {
	q, fault := fixmap.ReadQuote(m)
	if fault == nil {
		fault = x.checkListed(q.Symbol)
	}
	if fault == nil && q.Replaces {
		if refusal := x.matcher.Quote(q.Symbol, q.Quotations); refusal != nil {
			fault = fixmap.Blame(m, refusal)
		} else {
			x.storeListing(matcher.Listing{Security: x.listings[q.Symbol].Security, Quotations: q.Quotations})
		}
	}
	if fault != nil {
		x.send(s, fixmap.BusinessReject{Request: m, Fault: fault})
	}
}

func (x *Exchange) checkListed(symbol market.Symbol) *fixmap.Fault {
	if _, listed := x.listings[symbol]; listed {
		return nil
	}
	return &fixmap.Fault{Tag: fix.TagSymbol, Value: string(symbol), Ground: market.UnknownSymbol, Rule: "unknown symbol: this venue does not list it"}
}
