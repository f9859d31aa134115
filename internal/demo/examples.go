package demo

import (
	"slices"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// example is a story, and the outcome that its rule requires.
type example struct {
	title, intro string
	symbol       market.Symbol
	moves        []move
	// source names what required comes from.
	source string
	// required is every trade and cancel, in order, as event.fact writes them.
	required []string
	moral    string
}

// move is one message. With no type it is a wait until its actor's orders are done.
type move struct {
	actor   actor
	does    string
	msgType fix.MsgType
	fields  fix.Message
	// shown puts the message itself in the story.
	shown bool
}

// actor is a part in a story, and the seat of the cast that plays it.
type actor struct {
	name string
	seat seat
}

var (
	otherMarkets = actor{"Other markets", quotesSeat}
	retailBroker = actor{"Retail broker", retailSeat}
	user1        = actor{"User 1", 0}
	user2        = actor{"User 2", 1}
	user3        = actor{"User 3", 2}
	user4        = actor{"User 4", 3}
	user5        = actor{"User 5", 4}
	dealer       = actor{"Dealer", 0}
	floorBroker  = actor{"Floor broker", 1}
	trader       = actor{"Trader", 2}
	fund         = actor{"Fund", 3}
)

const buy, sell, cross = "1", "2", "8"

var (
	ioc      = field(fix.TagTimeInForce, "3")
	hidden   = field(fix.TagMaxFloor, "0")
	rule72d  = fix.Message{field(fix.TagCrossPriority, "3"), field(fix.TagAccount, "BUYER"), field(fix.TagSellAccount, "SELLER")}
	exposing = move{actor: floorBroker, does: "waits for the exposure to end"}
)

var examples = []example{{
	title: "Retail Midpoint Order (MEMX Rule 11.22)",
	intro: "A retail order gets the midpoint or better, from members who chose to meet it.", symbol: "ABC",
	moves: []move{
		quote("quote ABC 10.00 bid, 10.10 offered, so the midpoint is 10.05", "10.00", "10.10"),
		user1.pegs("bids for 500 at the midpoint, for retail orders only (an RML Order)", buy, "500", field(fix.TagMidpointProgram, "L")),
		user2.pegs("bids for 500 at the midpoint, for retail orders too", buy, "500", field(fix.TagMidpointProgram, "E")),
		user3.limits("bids 10.06 for 50, displayed", buy, "50", "10.06"),
		user4.pegs("bids for 500 at the midpoint, but not for retail orders", buy, "500"),
		user5.limits("bids 10.07 for 100, not displayed", buy, "100", "10.07", hidden),
		retailBroker.pegs("sells 1,200 with a Retail Midpoint Order", sell, "1200", field(fix.TagExtendedExecInst, "R"), ioc).show(),
	},
	source: "the filing's example",
	required: []string{
		"User 5 buys 100 at 10.07 from Retail broker",
		"User 3 buys 50 at 10.06 from Retail broker",
		"User 1 buys 500 at 10.05 from Retail broker, at the midpoint",
		"User 2 buys 500 at 10.05 from Retail broker, at the midpoint",
		"50 of Retail broker's sell are cancelled",
	},
	moral: "Better prices went first, then the RML Order, then the peg that opted in. User 4 did not trade.",
}, {
	title: "Block Cross at the bid (NYSE Rule 72(d), example 1)",
	intro: "A broker crosses two customers' blocks ahead of the book. Others can step in only at a better price.", symbol: "XYZ",
	moves: []move{
		dealer.limits("bids 20.00 for 40,000 XYZ", buy, "40000", "20.00"),
		dealer.limits("offers 30,000 at 20.01", sell, "30000", "20.01"),
		floorBroker.limits("crosses 25,000 at 20.00", cross, "25000", "20.00", rule72d...).show(),
		trader.limits("buys 35,000 at 20.01, a better price for the cross's seller", buy, "35000", "20.01", ioc),
		exposing,
	},
	source: "the filing's example",
	required: []string{
		"Trader buys 30,000 at 20.01 from Dealer",
		"Trader buys 5,000 at 20.01 from Floor broker",
		"Floor broker crosses 20,000 at 20.00, as stopped stock",
		"5,000 of Floor broker's buy are cancelled",
	},
	moral: "The trader had to take the whole displayed offer first. The cross went ahead of the bid at 20.00.",
}, {
	title: "Block Cross inside the quote (NYSE Rule 72(d), example 2)",
	intro: "Nobody can break a cross up at its own price, but one cent better is enough.", symbol: "XYZ",
	moves: []move{
		dealer.limits("bids 20.00 for 20,000 XYZ", buy, "20000", "20.00"),
		dealer.limits("offers 20,000 at 20.35", sell, "20000", "20.35"),
		floorBroker.limits("crosses 25,000 at 20.05", cross, "25000", "20.05", rule72d...),
		trader.limits("tries to buy 10,000 at 20.05, immediate or cancel", buy, "10000", "20.05", ioc),
		trader.limits("tries again at 20.06", buy, "10000", "20.06", ioc),
		exposing,
	},
	source: "the filing's example",
	required: []string{
		"10,000 of Trader's buy are cancelled",
		"Trader buys 10,000 at 20.06 from Floor broker",
		"Floor broker crosses 15,000 at 20.05, as stopped stock",
		"10,000 of Floor broker's buy are cancelled",
	},
	moral: "The cross's seller sold all 25,000, and 10,000 of them at the better price.",
}, {
	title: "Minimum Quantity (BYX Rule 11.9(c)(5))",
	intro: "A hidden order avoids small trades that would give it away.", symbol: "ABC",
	moves: []move{
		fund.limits("bids 10.00 for 1,300 ABC, not displayed, at least 500 at a time", buy, "1300", "10.00", hidden, field(fix.TagMinQty, "500")).show(),
		trader.limits("tries to sell 100 at 10.00, immediate or cancel", sell, "100", "10.00", ioc),
		dealer.limits("sells 1,000 at 10.00", sell, "1000", "10.00", ioc),
		trader.limits("sells 300 at 10.00", sell, "300", "10.00", ioc),
	},
	source: "the rule",
	required: []string{
		"100 of Trader's sell are cancelled",
		"Fund buys 1,000 at 10.00 from Dealer",
		"Fund buys 300 at 10.00 from Trader",
	},
	moral: "100 shares were too few. Once only 300 were left, 300 became the minimum.",
}, {
	title: "Trade-at (CHX Article 20, Rule 13(a)(6)(D))",
	intro: "In test group three of the Tick Size Pilot, hidden shares cannot match another market's price.", symbol: "PLT3",
	moves: []move{
		quote("quote PLT3 10.00 bid, 10.10 offered", "10.00", "10.10"),
		fund.limits("bids 10.00 for 500, not displayed", buy, "500", "10.00", hidden),
		dealer.limits("bids 10.00 for 200, displayed", buy, "200", "10.00"),
		trader.limits("sells 700 at 10.00, immediate or cancel", sell, "700", "10.00", ioc),
		trader.limits("sweeps the other markets, and sells 500 here as a Trade-at ISO", sell, "500", "10.00", ioc, field(fix.TagExecInst, "y")).show(),
	},
	source: "the rule",
	required: []string{
		"Dealer buys 200 at 10.00 from Trader, as displayed shares",
		"500 of Trader's sell are cancelled",
		"Fund buys 500 at 10.00 from Trader, as a Trade-at ISO",
	},
	moral: "Only the displayed 200 could trade, until the seller had an exception. Each fill names its own.",
}}

func field(tag fix.Tag, value string) fix.Field { return fix.Field{Tag: tag, Value: value} }

func quote(does, bid, offer string) move {
	return move{actor: otherMarkets, does: does, msgType: fix.MarketDataSnapshot, fields: fix.Message{
		field(fix.TagNoMDEntries, "2"),
		field(fix.TagMDEntryType, "0"), field(fix.TagMDEntryPx, bid), field(fix.TagMDEntrySize, "1000"),
		field(fix.TagMDEntryType, "1"), field(fix.TagMDEntryPx, offer), field(fix.TagMDEntrySize, "1000"),
	}}
}

func (a actor) limits(does, side, qty, price string, more ...fix.Field) move {
	return a.orders(does, side, qty, fix.Message{field(fix.TagOrdType, "2"), field(fix.TagPrice, price)}, more)
}

func (a actor) pegs(does, side, qty string, more ...fix.Field) move {
	return a.orders(does, side, qty, fix.Message{field(fix.TagOrdType, "P"), field(fix.TagExecInst, "M")}, more)
}

func (a actor) orders(does, side, qty string, pricing, more fix.Message) move {
	fields := slices.Concat(fix.Message{field(fix.TagSide, side), field(fix.TagOrderQty, qty)}, pricing, more)
	return move{actor: a, does: does, msgType: fix.NewOrderSingle, fields: fields}
}

func (m move) show() move {
	m.shown = true
	return m
}
