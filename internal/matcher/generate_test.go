package matcher_test

import (
	"fmt"
	"reflect"
	"slices"
	"time"

	"pgregory.net/rapid"

	"fixgw/internal/market"
)

var (
	firmA   = market.Firm{Name: "A", OwnAccounts: []market.Account{"PROP"}}
	members = []market.Member{
		{Session: "A1", Firm: "A"},
		{Session: "A2", Firm: "A", Retail: true},
		{Session: "B", Firm: "B", Retail: true},
		{Session: "DMM", Firm: "D", DMM: true},
	}
)

// world is a symbol and the few prices that a run uses, so that orders keep meeting.
type world struct {
	sec      market.Security
	exposure time.Duration
	prices   []market.Price // ascending; the first and last are far from the rest
}

func worlds() []world {
	const (
		pennies = "9.40 10.00 10.01 10.02 10.03 10.04 10.05 10.06 10.70"
		nickels = "19.00 20.00 20.05 20.10 20.15 20.20 20.25 20.30 21.30"
	)
	newWorld := func(group market.Group, tick market.Price, exposure time.Duration, list string) world {
		return world{market.Security{Symbol: symbol, Group: group, RoundLot: market.Shares(100), Tick: tick}, exposure, prices(list)}
	}
	return []world{
		newWorld(market.NotInPilot, 0, 8, pennies),
		newWorld(market.Control, 0, 0, pennies),
		newWorld(market.NotInPilot, 0, 8, "0.40 0.9970 0.9998 0.9999 1.00 1.01 1.02 1.03 1.60"),
		newWorld(market.NotInPilot, 5*market.Cent, 8, nickels),
		newWorld(market.G1, 0, 8, nickels),
		newWorld(market.G2, 0, 8, "0.05 0.05 0.10 0.15 0.20 0.25 0.30 0.35 0.90"),
		newWorld(market.G3, 0, 8, nickels),
	}
}

// dice draws evenly. Rapid's own integers favour small values, which would
// starve the rare rules. A run still shrinks towards the first of each choice.
type dice struct {
	t *rapid.T
	world
}

var bit = rapid.Bool()

func (d dice) below(n int) int {
	roll := 0
	for span := 1; span < 4*n; span *= 2 {
		if roll *= 2; bit.Draw(d.t, "bit") {
			roll++
		}
	}
	return roll % n
}

func (d dice) oneIn(n int) bool { return d.below(n) == n-1 }

func oneOf[T any](d dice, choices ...T) T { return choices[d.below(len(choices))] }

func (d dice) size() market.Qty {
	return market.Shares(oneOf[int64](d, 100, 100, 200, 300, 500, 1000, 30, 70, 150))
}

func (d dice) price() market.Price {
	if d.oneIn(20) {
		return oneOf(d, d.prices[0], d.prices[len(d.prices)-1], d.prices[3]+3*market.SubPenny)
	}
	return oneOf(d, d.prices[1:len(d.prices)-1]...)
}

// terms are nearly always valid. Expire is relative to the time of entry.
func (d dice) terms() market.Terms {
	t := market.Terms{Symbol: symbol, Side: oneOf(d, market.Buy, market.Sell), Qty: d.size(), Price: d.price()}
	t.TIF = oneOf(d, market.Day, market.Day, market.Day, market.Day, market.Day, market.RHO, market.GTT, market.IOC, market.FOK)
	peg := func() {
		t.Type, t.Peg = market.Pegged, oneOf(d, market.MidpointPeg, market.MidpointPeg, market.MidpointUnlocked)
		t.Price = oneOf(d, 0, 0, t.Price)
	}
	minimum := 2
	switch d.below(12) {
	case 0, 1, 2:
		t.Display, minimum = oneOf(d, market.SlideOnce, market.SlideMany, market.SlideMany, market.CancelNotSlide), 4
	case 3, 4:
		t.HasMaxFloor, t.MaxFloor = true, market.Shares(oneOf[int64](d, 100, 50, 200, 0))
		t.Display, t.Qty = oneOf(d, market.SlideOnce, market.SlideMany), t.Qty+d.size()
	case 5, 6, 7:
		t.Display = market.NonDisplayed
	case 8:
		peg()
		t.Program = oneOf(d, market.NoProgram, market.EligiblePeg)
	case 9:
		peg()
		t.Program, minimum = oneOf(d, market.RML, market.RML, market.EligiblePeg), 10
	case 10:
		peg()
		t.Retail, t.TIF, minimum = market.RetailOrder, oneOf(d, market.IOC, market.IOC, market.IOC, t.TIF), 5
	default:
		if t.Sweep = market.ISO; d.oneIn(2) {
			t.Type, t.Price, t.Sweep = market.Market, 0, market.NoSweep
		}
	}
	if d.oneIn(minimum) {
		t.MinQty, t.MinMode = d.size(), oneOf(d, market.Aggregate, market.EachOrder)
		t.Qty = oneOf(d, t.MinQty, t.MinQty+t.Qty, t.MinQty+t.Qty, t.Qty)
	}
	if t.TIF == market.GTT {
		t.Expire = market.Instant(1 + d.below(12))
	}
	if d.oneIn(4) {
		t.SelfTrade = oneOf(d, market.CancelNewest, market.CancelOldest, market.CancelBoth, market.Decrement)
	}
	if d.oneIn(20) {
		t.Routing = market.Routable
	}
	t.Capacity = oneOf(d, market.Agency, market.Principal, market.Principal, market.RisklessPrincipal)
	return t
}

func (d dice) crossTerms() [2]market.Terms {
	buy := market.Terms{
		Symbol: symbol, Account: "C1", Price: d.price(),
		Qty:   market.Shares(oneOf[int64](d, 10_000, 10_000, 10_000, 9_900)),
		Cross: oneOf(d, market.BlockCross, market.BlockCross, market.BlockCross, market.PlainCross),
		Sweep: oneOf(d, market.NoSweep, market.NoSweep, market.ISO),
	}
	if d.oneIn(6) {
		buy.Price = (buy.Price + d.price()) / 2
	}
	sell := buy
	if sell.Side = market.Sell; d.oneIn(8) {
		sell.Account, sell.Capacity = oneOf[market.Account](d, "PROP", "", "C2"), oneOf(d, market.Agency, market.Principal)
	}
	return [2]market.Terms{buy, sell}
}

// quotations are mostly an ordinary market, but also locked, crossed, one-sided and off the increment.
func (d dice) quotations() []market.Quotation {
	best := []market.Price{d.price(), d.price()}
	if d.oneIn(2) {
		best = []market.Price{oneOf(d, d.prices[1:3]...), oneOf(d, d.prices[5:8]...)}
	} else if !d.oneIn(4) {
		slices.Sort(best)
	}
	var quotations []market.Quotation
	for _, s := range market.Sides {
		if !d.oneIn(12) {
			quotations = append(quotations, market.Quotation{Venue: "N", Side: s, Price: best[s], Size: market.Shares(100)})
		}
	}
	if d.oneIn(8) {
		quotations = append(quotations, market.Quotation{Venue: "P", Side: oneOf(d, market.Buy, market.Sell), Price: d.price(), Size: d.size()})
	}
	return quotations
}

type verb string

// command is one input. Pick chooses among the orders that are open when it is applied.
type command struct {
	Verb       verb
	Member     market.Member
	Terms      [2]market.Terms
	Quotations []market.Quotation
	Pick       int
	Amend      amendment
	Wait       market.Instant
	// Restart has one of the matchers restored from storage before the command.
	Restart bool
}

// GoString keeps the listing of a failed run readable.
func (c command) GoString() string {
	text := fmt.Sprintf("\n%s %s", c.Member.Session, c.Verb)
	fields := reflect.ValueOf(c)
	for _, name := range []string{"Quotations", "Pick", "Amend", "Wait", "Restart"} {
		if field := fields.FieldByName(name); !field.IsZero() {
			text += fmt.Sprintf(" %s=%v", name, field)
		}
	}
	for _, terms := range c.Terms {
		for field, value := range reflect.ValueOf(terms).Fields() {
			if !value.IsZero() {
				text += fmt.Sprintf(" %s=%v", field.Name, value)
			}
		}
	}
	return text
}

const (
	verbSubmit    verb = "submit"
	verbQuote     verb = "quote"
	verbCancel    verb = "cancel"
	verbCancelAll verb = "cancel all"
	verbReplace   verb = "replace"
	verbCross     verb = "cross"
	verbWait      verb = "wait"
)

// amendment is how much of an order a replace changes.
type amendment uint8

const (
	amendSize amendment = iota
	amendPrice
	amendAll
)

func (w world) commands() *rapid.Generator[command] {
	return rapid.Custom(func(t *rapid.T) command {
		d := dice{t, w}
		c := command{Member: oneOf(d, members...), Restart: d.oneIn(6)}
		switch roll := d.below(64); {
		case roll < 36:
			c.Verb, c.Terms[0] = verbSubmit, d.terms()
		case roll < 47:
			c.Verb, c.Quotations = verbQuote, d.quotations()
		case roll < 50:
			c.Verb, c.Pick = verbCancel, d.below(32)
		case roll < 56:
			c.Verb, c.Pick, c.Terms[0] = verbReplace, d.below(32), d.terms()
			c.Amend = oneOf(d, amendSize, amendSize, amendPrice, amendAll)
		case roll < 58:
			c.Verb, c.Terms = verbCross, d.crossTerms()
		case roll < 63:
			c.Verb, c.Wait = verbWait, market.Instant(1+d.below(12))
		default:
			c.Verb = verbCancelAll
		}
		return c
	})
}

// amended returns the terms that a replace gives to an order.
func (c command) amended(old market.Terms) market.Terms {
	switch fresh := c.Terms[0]; {
	case c.Amend == amendAll:
		fresh.Side = old.Side
		return fresh
	case c.Amend == amendPrice && fresh.Price != 0 && old.Type != market.Market:
		old.Price = fresh.Price
	default:
		old.Qty = fresh.Qty
	}
	return old
}
