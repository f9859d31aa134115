package pilotrules

import (
	"slices"
	"time"

	"fixgw/internal/market"
)

// This file is the Trade-at Prohibition, CHX 13(a)(6)(D). The matcher's permit applies it.

// TradeAtExceptions are (D)(ii)(a) to (n). A trade at the price of another market's quotation needs one.
const TradeAtExceptions = market.ExDisplayed | market.ExOwnQuote | // (a)
	market.ExBlock | // (b)
	market.ExRetail | // (c)
	market.ExSelfHelp | // (d)
	market.ExNotRegularWay | // (e)
	market.ExAuction | // (f)
	market.ExCrossedMarket | // (g)
	market.ExTradeAtISO | // (h)
	market.ExRoutedISO | // (i)
	market.ExNegotiated | // (j)
	market.ExFlicker | // (k)
	market.ExStopped | // (l)
	market.ExFractional | // (m)
	market.ExError // (n)

// HasTradeAt is (D)(i): the prohibition binds group G3 alone.
func HasTradeAt(sec market.Security) bool { return sec.Group == market.G3 }

// The Plan's Block Size, which is not NYSE Rule 72's block.
const (
	blockSizeShares = 5_000 * market.Share
	blockSizeValue  = 100_000 * market.Dollar
)

// IsBlockSize is the size that (b) asks for: either the shares or the value suffices.
func IsBlockSize(qty market.Qty, price market.Price) bool {
	return qty >= blockSizeShares || !market.ValueOf(price, qty).Less(market.Dollars(blockSizeValue))
}

const (
	// RPIStep is the increment of RPI orders, and the least by which one improves a price.
	RPIStep = 10 * market.SubPenny
	// retailImprovement is what (c), (a)(5)(C)(ii) and (a)(6)(C)(ii) ask for.
	retailImprovement = 50 * market.SubPenny
)

// improves reports whether an order on a side gets a price better by at least so much than the quotation that faces it.
func improves(side market.Side, price, by market.Price, nbbo market.BBO) bool {
	quotation := nbbo[side.Opposite()]
	return quotation != 0 && side.Reaches(quotation, side.Advance(price, by))
}

// RetailImproved is (c), and the retail exception to the trading increment.
func RetailImproved(retail market.Side, price market.Price, nbbo market.BBO) bool {
	return improves(retail, price, retailImprovement, nbbo)
}

// RPIMayTrade reports whether an RPI order's price improves enough on the NBBO for a retail order.
func RPIMayTrade(sec market.Security, retail market.Side, price market.Price, nbbo market.BBO) bool {
	if TradesInNickels(sec.Group) {
		return RetailImproved(retail, price, nbbo)
	}
	return improves(retail, price, RPIStep, nbbo)
}

// SweepExceptions is (h). A Trade-at ISO, as (a)(7)(A) defines it, is an ordinary ISO as well.
func SweepExceptions(sweep market.Sweep) market.Exceptions {
	return [...]market.Exceptions{market.ISO: market.ExISO, market.TradeAtISO: market.ExISO | market.ExTradeAtISO}[sweep]
}

// RoutedExceptions is (i): in G3 the venue routes Trade-at ISOs, and elsewhere ordinary ones.
func RoutedExceptions(sec market.Security) market.Exceptions {
	if HasTradeAt(sec) {
		return market.ExISO | market.ExRoutedISO
	}
	return market.ExISO
}

const (
	flickerWindow = market.Instant(time.Second)
	// maxHistory bounds a History. What it forgets can only withhold the exception.
	maxHistory = 1024
)

// History is the quotations that markets have withdrawn in the last second, for (k).
type History struct{ withdrawn []withdrawal }

type withdrawal struct {
	market.Quotation
	at market.Instant
}

// Record notes that one set of quotations has replaced another.
func (h *History) Record(before, after []market.Quotation, now market.Instant) {
	for _, old := range before {
		stands := func(q market.Quotation) bool {
			return q.Venue == old.Venue && q.Side == old.Side && q.Price == old.Price
		}
		if !slices.ContainsFunc(after, stands) {
			h.withdrawn = append(h.withdrawn, withdrawal{old, now})
		}
	}
	for len(h.withdrawn) > maxHistory || len(h.withdrawn) > 0 && now-h.withdrawn[0].at > flickerWindow {
		h.withdrawn = h.withdrawn[1:]
	}
}

// Flickered is (k): the market of a quotation showed an inferior price on that side within the last second.
func (h *History) Flickered(q market.Quotation, now market.Instant) bool {
	return slices.ContainsFunc(h.withdrawn, func(w withdrawal) bool {
		return w.Venue == q.Venue && w.Side == q.Side && q.Side.Beyond(q.Price, w.Price) && now-w.at <= flickerWindow
	})
}
