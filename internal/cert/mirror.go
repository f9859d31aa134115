package cert

import (
	"cmp"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

var (
	mirrorTags = map[fix.Tag]fix.Tag{
		fix.TagNBB: fix.TagNBO, fix.TagNBO: fix.TagNBB,
		fix.TagAwayBid: fix.TagAwayOffer, fix.TagAwayOffer: fix.TagAwayBid,
		fix.TagVenueBid: fix.TagVenueOffer, fix.TagVenueOffer: fix.TagVenueBid,
	}
	// crossTags name the two sides of a cross that is sent as one order.
	crossTags    = map[fix.Tag]fix.Tag{fix.TagAccount: fix.TagSellAccount, fix.TagSellAccount: fix.TagAccount}
	mirrorValues = map[fix.Tag]map[string]string{
		fix.TagSide:            {"1": "2", "2": "1", "5": "1", "6": "1"},
		fix.TagMDEntryType:     {"0": "1", "1": "0"},
		fix.TagRetailLiquidity: {"B": "S", "S": "B"},
		fix.TagPilotException:  {"STOPPED_BUY": "STOPPED_SELL", "STOPPED_SELL": "STOPPED_BUY"},
	}
)

// mirrorTag returns the tag that speaks of the other side of the market.
func mirrorTag(tag fix.Tag, inCross bool) fix.Tag {
	if inCross {
		tag = cmp.Or(crossTags[tag], tag)
	}
	return cmp.Or(mirrorTags[tag], tag)
}

// mirrorValue returns a value with buy and sell swapped, and a price as far
// below the pivot as it was above. Zero means no price, so it stays.
func mirrorValue(tag fix.Tag, text string, pivot market.Price) string {
	switch price, err := market.ParsePrice(text); {
	case err == nil && price > 0 && isPrice(tag):
		return (2*pivot - price).String()
	case err == nil && tag == fix.TagPegOffset:
		return (-price).String()
	default:
		return cmp.Or(mirrorValues[tag][text], text)
	}
}
