package record

import (
	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// A snapshot is the records of this file, and the latest of the other kinds that still matter.

// Names is a page of used ClOrdIDs, as package dayindex keeps them.
type Names struct {
	// DayBefore marks those of the day that has closed.
	DayBefore bool
	// Total counts the ClOrdIDs in all of that day's pages.
	Total int
	Page  []byte
}

func (*Names) kind() kind { return kindNames }

func (r *Names) code(c *codec) {
	flag(c, &r.DayBefore)
	number(c, &r.Total)
	blob(c, &r.Page)
}

// Ended is where the journal holds the last Order record of each of a run of orders, or zero for one that is open.
type Ended struct {
	First matcher.OrderID
	At    []journal.Position
}

func (*Ended) kind() kind { return kindEnded }

func (r *Ended) code(c *codec) {
	number(c, &r.First)
	list(c, &r.At, number)
}

// Mark is a Sent record, and the number of its last message.
type Mark struct {
	At   journal.Position
	Last fix.SeqNum
}

func codeMark(c *codec, m *Mark) {
	number(c, &m.At)
	number(c, &m.Last)
}

// Outbox is the way into a session's chain of Sent records.
type Outbox struct {
	Session market.CompID
	// Head is the latest of Count records. Marks has every Stride-th.
	Head          Mark
	Count, Stride int
	Marks         []Mark
}

func (*Outbox) kind() kind { return kindOutbox }

func (r *Outbox) code(c *codec) {
	text(c, &r.Session)
	codeMark(c, &r.Head)
	number(c, &r.Count)
	number(c, &r.Stride)
	list(c, &r.Marks, codeMark)
}
