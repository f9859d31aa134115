package matcher_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

const symbol market.Symbol = "ABC"

// desk plays a transcript. Each line is a command, or starts with ">" and is a
// report that the command must give. Acknowledgements are left out. An order's
// firm is the first letter of its name.
//
//	quote BID OFFER            0 for none
//	NAME buy|sell SHARES PRICE|market|peg [OPTION…]
//	NAME cross SHARES PRICE    its sides are NAME.buy and NAME.sell
//	replace NAME SHARES PRICE|market|peg [OPTION…]
//	cancel NAME
//	list GROUP, delist, wait
type desk struct {
	*matcher.Matcher
	t      *testing.T
	orders map[string]*matcher.Order
}

func play(t *testing.T, transcript string) {
	t.Helper()
	limited := market.Firm{Name: "l", MaxOrderShares: market.Shares(1000), MaxOrderValue: 5000 * market.Dollar}
	d := desk{matcher.New(matcher.Rules{CrossExposure: 10, Firms: []market.Firm{limited}}), t, map[string]*matcher.Order{}}
	d.run([]string{"list", ""})
	var want, got strings.Builder
	for line := range strings.Lines(strings.TrimSpace(transcript)) {
		line = strings.TrimSpace(line)
		if fmt.Fprintln(&want, line); line == "" || line[0] != '>' {
			fmt.Fprintln(&got, line)
			d.step(&got, strings.Fields(line))
		}
	}
	if got.String() != want.String() {
		t.Errorf("got:\n%s\nwant:\n%s", &got, &want)
	}
}

func (d desk) step(got *strings.Builder, words []string) {
	if len(words) == 0 {
		return
	}
	if refusal := d.run(words); refusal != nil {
		fmt.Fprintln(got, "> refused:", refusal.Text)
	}
	reports := d.Drain().Reports
	for i, r := range reports {
		name := r.Order.ClOrdID
		switch {
		case r.Kind == matcher.Traded && i > 0 && reports[i-1].Trade.Match == r.Trade.Match:
			fmt.Fprintf(got, "> %s takes %s from %s at %s\n", name, r.Trade.Qty, reports[i-1].Order.ClOrdID, r.Trade.Price)
		case r.Kind == matcher.Repriced:
			fmt.Fprintf(got, "> %s ranks at %s and shows at %s\n", name, r.Ranked, r.DisplayPrice)
		case r.Kind == matcher.Ended:
			fmt.Fprintln(got, ">", name, "ends:", strings.TrimSuffix(causes[r.Cause]+" "+r.Obstacle.String(), " 0"))
		}
	}
}

var causes = map[matcher.Cause]string{
	matcher.Requested: "requested", matcher.ReplacedToFilled: "replaced to filled", matcher.SettingsChanged: "settings",
	matcher.NothingToTake: "nothing to take", matcher.NoMidpoint: "no midpoint", matcher.FillOrKill: "fill or kill",
	matcher.MinimumNotMet: "minimum not met", matcher.MinimumWouldCross: "minimum would cross",
	matcher.TradeThrough: "trade-through", matcher.Collar: "collar", matcher.WouldLock: "would lock",
	matcher.SelfTradePrevented: "self-trade", matcher.CrossExcess: "excess", matcher.CrossThrough: "cross through",
	matcher.CrossOffMidpoint: "off the midpoint", matcher.CrossHalted: "cross halted", matcher.TradeAt: "trade-at",
	matcher.OffIncrement: "off the increment", matcher.NoReference: "no reference", matcher.PostOnlyWouldLock: "post only would lock",
	matcher.SlideMeetsHidden: "slide meets hidden", matcher.PegPastLimit: "peg past limit", matcher.NoImprovement: "no improvement",
	matcher.AuctionOver: "auction over", matcher.DayEnded: "day ended", matcher.NotTrading: "not trading", matcher.FirmBlocked: "blocked",
	matcher.MassCancel: "mass cancel", matcher.TimeExpired: "expired",
}

func (d desk) run(words []string) *market.Refusal {
	switch words[0] {
	case "list":
		group, _ := market.ParseGroup(words[1])
		d.List(market.Security{Symbol: symbol, Group: group, RoundLot: market.Shares(100)})
	case "delist":
		d.Delist(symbol)
	case "wait":
		d.Advance(d.NextDeadline())
	case "cancel":
		d.Cancel(d.orders[words[1]], market.ClOrdID(words[1]))
	case "quote":
		var quotations []market.Quotation
		for s, p := range prices(words[1] + " " + words[2]) {
			if p != 0 {
				quotations = append(quotations, market.Quotation{Side: market.Sides[s], Price: p, Size: market.Shares(100)})
			}
		}
		return d.Quote(symbol, quotations)
	case "replace":
		o := d.orders[words[1]]
		return d.Replace(o, o.ClOrdID, d.terms(o.Side, words[2:]))
	default:
		return d.enter(words)
	}
	return nil
}

func (d desk) enter(words []string) *market.Refusal {
	order := func(name string, side market.Side) *matcher.Order {
		owner := market.Member{Firm: market.FirmName(name[:1]), Retail: name[0] == 'r'}
		d.orders[name] = &matcher.Order{ClOrdID: market.ClOrdID(name), Owner: owner, Terms: d.terms(side, words[2:])}
		return d.orders[name]
	}
	switch words[1] {
	case "buy":
		return d.Submit(order(words[0], market.Buy))
	case "sell":
		return d.Submit(order(words[0], market.Sell))
	default:
		buy, sell := order(words[0]+".buy", market.Buy), order(words[0]+".sell", market.Sell)
		buy.Cross, sell.Cross, buy.Account, sell.Account = market.BlockCross, market.BlockCross, "C1", "C2"
		return d.Cross(buy, sell)
	}
}

var options = map[string]func(*market.Terms, market.Qty){
	"market":   func(t *market.Terms, _ market.Qty) { t.Type = market.Market },
	"peg":      func(t *market.Terms, _ market.Qty) { t.Type, t.Peg = market.Pegged, market.MidpointPeg },
	"hidden":   func(t *market.Terms, _ market.Qty) { t.Display = market.NonDisplayed },
	"many":     func(t *market.Terms, _ market.Qty) { t.Display = market.SlideMany },
	"no-slide": func(t *market.Terms, _ market.Qty) { t.Display = market.CancelNotSlide },
	"ioc":      func(t *market.Terms, _ market.Qty) { t.TIF = market.IOC },
	"fok":      func(t *market.Terms, _ market.Qty) { t.TIF = market.FOK },
	"rml":      func(t *market.Terms, _ market.Qty) { t.Program = market.RML },
	"eligible": func(t *market.Terms, _ market.Qty) { t.Program = market.EligiblePeg },
	"retail":   func(t *market.Terms, _ market.Qty) { t.Retail = market.RetailOrder },
	"oldest":   func(t *market.Terms, _ market.Qty) { t.SelfTrade = market.CancelOldest },
	"iso":      func(t *market.Terms, _ market.Qty) { t.Sweep = market.ISO },
	"rpi":      func(t *market.Terms, _ market.Qty) { t.Retail = market.RPI },
	"primary": func(t *market.Terms, n market.Qty) { // with an offset in cents
		t.Type, t.Peg, t.Offset = market.Pegged, market.PrimaryPeg, sign(t.Side)*market.Price(n/market.Share)*market.Cent
	},
	"show": func(t *market.Terms, n market.Qty) { t.HasMaxFloor, t.MaxFloor = true, n },
	"min":  func(t *market.Terms, n market.Qty) { t.MinQty = n },
	"each": func(t *market.Terms, n market.Qty) { t.MinQty, t.MinMode = n, market.EachOrder },
}

func (d desk) terms(side market.Side, words []string) market.Terms {
	t := market.Terms{Symbol: symbol, Side: side, Qty: d.shares(words[0])}
	for _, word := range words[1:] {
		if name, n, _ := strings.Cut(word, "="); options[name] != nil {
			options[name](&t, d.shares("0"+n))
		} else {
			t.Price = prices(word)[0]
		}
	}
	return t
}

func (d desk) shares(word string) market.Qty {
	n, err := strconv.ParseInt(word, 10, 64)
	if err != nil {
		d.t.Fatal(err)
	}
	return market.Shares(n)
}

func prices(list string) []market.Price {
	var prices []market.Price
	for word := range strings.FieldsSeq(list) {
		p, err := market.ParsePrice(word)
		if err != nil {
			panic(fmt.Sprintf("%q %v", word, err))
		}
		prices = append(prices, p)
	}
	return prices
}
