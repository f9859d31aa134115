package record

import (
	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/market"
)

// Request is an order-entry message as it arrived. It is kept as evidence; a restart does not read it.
type Request struct {
	Session market.CompID
	Time    market.Instant
	Frame   []byte
}

func (*Request) kind() kind { return kindRequest }

func (r *Request) code(c *codec) {
	name(c, &r.Session)
	number(c, &r.Time)
	blob(c, &r.Frame)
}

// Expecting is the number that a session's next message must have.
type Expecting struct {
	Session market.CompID
	SeqNum  fix.SeqNum
}

func (*Expecting) kind() kind { return kindExpecting }

func (r *Expecting) code(c *codec) {
	name(c, &r.Session)
	number(c, &r.SeqNum)
}

// Reset starts a session's outbound numbers again at 1.
type Reset struct{ Session market.CompID }

func (*Reset) kind() kind      { return kindReset }
func (r *Reset) code(c *codec) { name(c, &r.Session) }

// Sent is a session's outbound messages First to Last, as they go on the wire.
type Sent struct {
	Session     market.CompID
	First, Last fix.SeqNum
	// Previous is the session's Sent record before this one, or zero after a Reset.
	Previous journal.Position
	Frames   []byte
}

func (*Sent) kind() kind { return kindSent }

func (r *Sent) code(c *codec) {
	r.codeHead(c)
	blob(c, &r.Frames)
}

func (r *Sent) codeHead(c *codec) {
	name(c, &r.Session)
	number(c, &r.First)
	number(c, &r.Last)
	number(c, &r.Previous)
}
