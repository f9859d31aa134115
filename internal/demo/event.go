package demo

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// event is something that the venue reported, in words.
type event struct {
	kind eventKind
	fact string
}

type eventKind string

const (
	traded    eventKind = "trade"
	cancelled eventKind = "cancel"
	published eventKind = "feed"
)

var (
	retailLiquidity = map[string]string{
		"B": "retail liquidity to buy", "S": "retail liquidity to sell", "A": "retail liquidity on both sides", "N": "no more retail liquidity",
	}
	sideNames = map[string]string{buy: "buy", sell: "sell"}
	marks     = map[string]string{
		"MIDPOINT": ", at the midpoint", "STOPPED_STOCK": ", as stopped stock",
		"DISPLAYED": ", as displayed shares", "TRADE_AT_ISO": ", as a Trade-at ISO",
	}
)

// interpret puts the messages that followed one move into words. The two reports of a trade make one event.
func (e example) interpret(messages []received) []event {
	var events []event
	told := map[string]bool{}
	for _, m := range messages {
		switch match := m.Get(fix.TagMatchID); {
		case match != "" && !told[match]:
			told[match] = true
			events = append(events, event{traded, e.trade(m, messages)})
		case m.Get(fix.TagExecType) == "4":
			left := shares(m.Message, fix.TagOrderQty) - shares(m.Message, fix.TagCumQty)
			events = append(events, event{cancelled, fmt.Sprintf("%s of %s's %s are cancelled", grouped(left), e.name(m.seat), sideNames[m.Get(fix.TagSide)])})
		case m.Type() == fix.SecurityStatus:
			events = append(events, event{published, fmt.Sprintf("%s has %s", e.symbol, retailLiquidity[m.Get(fix.TagRetailLiquidity)])})
		case m.Type() == fix.IOI:
			events = append(events, event{published, fmt.Sprintf("a cross of %s at %s is open to a better price",
				grouped(shares(m.Message, fix.TagCrossQty)), m.Get(fix.TagPrice))})
		}
	}
	return events
}

func (e example) trade(fill received, messages []received) string {
	party := map[string]string{buy: "somebody else", sell: "somebody else"}
	for _, m := range messages {
		if m.Get(fix.TagMatchID) == fill.Get(fix.TagMatchID) {
			party[m.Get(fix.TagSide)] = e.name(m.seat)
		}
	}
	terms := fmt.Sprintf("%s at %s", grouped(shares(fill.Message, fix.TagLastQty)), fill.Get(fix.TagLastPx))
	fact := fmt.Sprintf("%s buys %s from %s", party[buy], terms, party[sell])
	if party[buy] == party[sell] {
		fact = fmt.Sprintf("%s crosses %s", party[buy], terms)
	}
	for mark := range strings.FieldsSeq(fill.Get(fix.TagTradeExceptions)) {
		fact += marks[mark]
	}
	return fact
}

// name returns who sits in a seat during the example.
func (e example) name(s seat) string {
	if i := slices.IndexFunc(e.moves, func(m move) bool { return m.actor.seat == s }); i >= 0 {
		return e.moves[i].actor.name
	}
	return "somebody else"
}

// shares is zero for a field that is missing or is no quantity, which no example requires.
func shares(m fix.Message, tag fix.Tag) market.Qty {
	qty, _ := market.ParseQty(m.Get(tag))
	return qty
}

func grouped(qty market.Qty) string {
	return message.NewPrinter(language.AmericanEnglish).Sprint(int64(qty / market.Share))
}
