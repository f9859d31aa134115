// Package fixmap turns FIX tags into typed requests, and the matcher's events
// into FIX messages. All that differs between FIX 4.2 and 4.4 is here.
package fixmap

import (
	"fmt"
	"strings"
	"unicode"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// maxShown is how much of a bad value a reject repeats.
const maxShown = 72

// Fault is what is wrong with one field of a request.
type Fault struct {
	Tag    fix.Tag
	Value  string
	Absent bool
	Ground market.Ground
	// Rule says what would be valid.
	Rule string
}

// Faultf returns a Fault of a tag, as a message has it.
func Faultf(m fix.Message, tag fix.Tag, format string, args ...any) *Fault {
	value, present := m.Lookup(tag)
	return &Fault{Tag: tag, Value: value, Absent: !present, Rule: fmt.Sprintf(format, args...)}
}

// Text names the tag, the value and the rule.
func (f *Fault) Text() string {
	switch {
	case f.Absent:
		return f.Tag.Label() + " is absent: " + f.Rule
	case f.Value == "":
		return f.Tag.Label() + " is empty: " + f.Rule
	default:
		return f.Tag.Label() + "=" + shown(f.Value) + ": " + f.Rule
	}
}

// shown returns a user's text, short and on one line.
func shown(value string) string {
	if len(value) > maxShown {
		value = value[:maxShown] + "..."
	}
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) || r == unicode.ReplacementChar {
			return '?'
		}
		return r
	}, value)
}

var termTags = [...]fix.Tag{
	market.TermSymbol: fix.TagSymbol, market.TermSide: fix.TagSide, market.TermQty: fix.TagOrderQty,
	market.TermPrice: fix.TagPrice, market.TermOrdType: fix.TagOrdType, market.TermTIF: fix.TagTimeInForce,
	market.TermExpire: fix.TagExpireTime, market.TermInstructions: fix.TagExecInst, market.TermMinQty: fix.TagMinQty,
	market.TermMaxFloor: fix.TagMaxFloor, market.TermDisplay: fix.TagDisplayIndicator, market.TermRouting: fix.TagRoutingInst,
	market.TermRetail: fix.TagExtendedExecInst, market.TermProgram: fix.TagMidpointProgram,
	market.TermSelfTrade: fix.TagSelfTradePrevention, market.TermCapacity: fix.TagOrderCapacity, market.TermAccount: fix.TagAccount,
	market.TermOffset: fix.TagPegOffset, market.TermDiscretion: fix.TagDiscretionAmount, market.TermMaxRemove: fix.TagMaxRemovePct,
	market.TermClaim: fix.TagPilotException, market.TermSettlement: fix.TagSettlType, market.TermMember: fix.TagSenderCompID,
}

// Blame puts a refusal in the terms of the message that asked.
func Blame(m fix.Message, refusal *market.Refusal) *Fault {
	tag := termTags[refusal.Term]
	switch {
	case tag == fix.TagOrderCapacity && m.Has(fix.TagRule80A):
		tag = fix.TagRule80A
	case tag == fix.TagAccount && refusal.Side == market.Sell && m.Get(fix.TagSide) == sideCross:
		tag = fix.TagSellAccount
	}
	fault := Faultf(m, tag, "%s", refusal.Text)
	fault.Ground = refusal.Ground
	return fault
}
