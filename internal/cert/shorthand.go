package cert

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// This file is the statements that only save typing. Each becomes sends and expects.

const (
	maxDefaults = 64 // fields of one message type
	quotedSize  = "1000"
)

// setDefaults reads "D G Symbol=ABC": fields for every later send of those messages.
func (p *parser) setDefaults(text string) error {
	var msgTypes []fix.MsgType
	for word, rest := cutWord(text); word != "" && !strings.ContainsAny(word, "=[!"); word, rest = cutWord(text) {
		msgType, err := parseMsgType(word)
		if err != nil {
			return err
		}
		if text = rest; !slices.Contains(msgTypes, msgType) {
			msgTypes = append(msgTypes, msgType)
		}
	}
	if msgTypes == nil || text == "" {
		return errors.New("want messages and then fields, as in: default NewOrderSingle Symbol=ABC|OrdType=2")
	}
	for _, msgType := range msgTypes {
		s := step{keyword: keySend, msgType: msgType}
		if err := p.fields(&s, text); err != nil {
			return err
		}
		if len(s.fields) > maxDefaults {
			return fmt.Errorf("a message may have %d default fields", maxDefaults)
		}
		p.defaults[msgType] = s.fields
	}
	return nil
}

// overlay returns the defaults whose tags are not mentioned, then the fields that have a value.
func overlay(defaults, fields []field) []field {
	var merged []field
	for _, d := range defaults {
		if !slices.ContainsFunc(fields, func(f field) bool { return f.tag == d.tag && f.only == "" }) {
			merged = append(merged, d.yieldingTo(fields)...)
		}
	}
	return append(merged, slices.DeleteFunc(fields, func(f field) bool { return f.operator == absent })...)
}

// yieldingTo returns a default for the versions on which no field takes its place.
func (f field) yieldingTo(fields []field) []field {
	var kept []field
	for _, version := range fix.Versions {
		replaced := slices.ContainsFunc(fields, func(g field) bool { return g.tag == f.tag && g.only == version })
		if !replaced && (f.only == "" || f.only == version) {
			kept = append(kept, f)
			kept[len(kept)-1].only = version
		}
	}
	if len(kept) == len(fix.Versions) {
		return []field{f}
	}
	return kept
}

// order sends a NewOrderSingle and expects its acknowledgement.
func (p *parser) order(send step, text string) (err error) {
	word, rest := cutWord(text)
	if send.sessions, err = p.named(word); err != nil {
		return err
	}
	ack := send
	send.keyword, send.msgType = keySend, fix.NewOrderSingle
	if err := p.fields(&send, rest); err != nil {
		return err
	}
	ack.keyword, ack.msgType = keyExpect, fix.ExecutionReport
	for _, f := range send.fields {
		if f.tag == fix.TagClOrdID {
			ack.fields = append(ack.fields, f)
		}
	}
	if ack.fields == nil {
		return errors.New("an order needs a ClOrdID; to send one without, use send")
	}
	ack.fields = append(ack.fields, literal(fix.TagExecType, "0"))
	p.script.steps = append(p.script.steps, send, ack)
	return nil
}

// quote reads "QUOTES ABC 10.00 10.10": one other market's bid and offer, with - for none.
func (p *parser) quote(send step, text string) (err error) {
	usage := errors.New("want a session, a symbol, a bid and an offer, with - for no price, as in: quote QUOTES ABC 10.00 10.10")
	words := strings.Fields(text)
	if len(words) != 4 {
		return usage
	}
	if send.sessions, err = p.named(words[0]); err != nil {
		return err
	}
	var entries []field
	count := 0
	for entryType, price := range words[2:] {
		if price == "-" {
			continue
		}
		if _, err := market.ParsePrice(price); err != nil {
			return usage
		}
		count++
		entries = append(entries,
			literal(fix.TagMDEntryType, fmt.Sprint(entryType)), literal(fix.TagMDEntryPx, price), literal(fix.TagMDEntrySize, quotedSize))
	}
	send.keyword, send.msgType = keySend, fix.MarketDataSnapshot
	send.fields = append([]field{literal(fix.TagSymbol, words[1]), literal(fix.TagNoMDEntries, fmt.Sprint(count))}, entries...)
	p.script.steps = append(p.script.steps, send)
	return nil
}

func literal(tag fix.Tag, text string) field {
	return field{tag: tag, operator: equals, value: value{{text: text}}}
}
