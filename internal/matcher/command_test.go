package matcher_test

import (
	"fmt"
	"reflect"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// beat is the unit of the generated times.
const beat = 100 * time.Millisecond

type verb string

const (
	verbSubmit    verb = "submit"
	verbQuote     verb = "quote"
	verbCancel    verb = "cancel"
	verbCancelAll verb = "cancel all"
	verbReplace   verb = "replace"
	verbCross     verb = "cross"
	verbWait      verb = "wait"
	verbRestart   verb = "restart" // On: the day ended meanwhile

	verbAnswer   verb = "answer"
	verbRouter   verb = "router"
	verbPrices   verb = "prices"
	verbSelfHelp verb = "self-help"
	verbHalt     verb = "halt"
	verbClose    verb = "close" // not On: open
	verbBands    verb = "wide bands"
	verbBlock    verb = "block"
	verbList     verb = "list"
)

// amendment is how much of an order a replace changes.
type amendment uint8

const (
	amendSize amendment = iota
	amendPrice
	amendAll
)

// answer is what another market says of a route.
type answer uint8

const (
	answerFull answer = iota
	answerNothing
	answerHalfAndDone
	answerHalfSoFar
	answerImproved
	answerRepeat
	answerTooLarge
	answerPastLimit
	answerCount
)

// command is one input. Pick chooses among the orders or routes that there are when it is applied.
type command struct {
	Verb              verb
	Member            market.Member
	Terms             [2]market.Terms
	Quotations        []market.Quotation
	Pick              int
	Amend             amendment
	Answer            answer
	Wait              market.Instant
	On                bool
	Venue             market.Venue
	Group             market.Group
	LastSale, Closing market.Price

	// The rest is what rig.aim makes of Pick.
	Order matcher.OrderID
	Route matcher.RouteID
	Fill  awayFill
}

// awayFill is an answer, made concrete.
type awayFill struct {
	Ref   market.ExecRef
	Price market.Price
	Qty   market.Qty
	Last  bool
}

// GoString keeps the listing of a failed run readable.
func (c command) GoString() string {
	verb, terms := c.Verb, c.Terms
	c.Verb, c.Terms = "", [2]market.Terms{}
	return fmt.Sprintf("\n%s%s%s%s", verb, brief(c), brief(terms[0]), brief(terms[1]))
}

// brief lists the fields of a struct that are set.
func brief[T any](value T) (text string) {
	for field, value := range reflect.ValueOf(value).Fields() {
		if !value.IsZero() && field.IsExported() {
			text += fmt.Sprintf(" %s=%v", field.Name, value)
		}
	}
	return text
}

// at makes a command's times, which are in beats from now, absolute.
func (c command) at(now market.Instant) command {
	if c.Verb == verbWait {
		c.Wait = now + c.Wait*market.Instant(beat)
	}
	if t := &c.Terms[0]; t.Expire != 0 {
		t.Expire = now + t.Expire*market.Instant(beat)
	}
	return c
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

// fill returns what a market that gives this answer says of a route.
func (a answer) fill(r *matcher.Route, side market.Side) awayFill {
	f := awayFill{market.ExecRef(r.Cum.String()), r.Price, r.Qty - r.Cum, true}
	switch a {
	case answerNothing:
		f.Qty = 0
	case answerHalfAndDone, answerHalfSoFar:
		f.Qty, f.Last = f.Qty/market.Share/2*market.Share, a == answerHalfAndDone
	case answerImproved:
		f.Price -= sign(side) * market.Cent
	case answerRepeat:
		f.Ref, f.Qty, f.Last = "0", market.Share, false
	case answerTooLarge:
		f.Qty, f.Last = f.Qty+market.Share, false
	case answerPastLimit:
		f.Price, f.Last = f.Price+sign(side)*market.Cent, false
	}
	return f
}
