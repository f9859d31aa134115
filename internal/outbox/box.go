// Package outbox owns a session's outbound numbers and bytes. Every message is
// numbered and journalled, whether or not the session is connected, and is
// written only once its batch is on disk. Resends are read back from there.
package outbox

import (
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/record"
)

// chunk is where the journal holds the messages first to last.
type chunk struct {
	first, last fix.SeqNum
	at          journal.Position
	size        int
}

// Box is one session's outbox. Only the sequencer's goroutine uses it.
type Box struct {
	// header has the number of the last message staged.
	header fix.Header
	// index only grows, until a reset replaces it, so a Link can read a prefix of it meanwhile.
	index  []chunk
	staged record.Sent
}

// New returns an empty outbox for a session.
func New(version fix.Version, venue, session market.CompID) *Box {
	return &Box{
		header: fix.Header{Version: version, Sender: string(venue), Target: string(session)},
		staged: record.Sent{Session: session},
	}
}

// Last returns the last number given out, or zero.
func (b *Box) Last() fix.SeqNum { return b.header.SeqNum }

// Stage numbers a message and holds it for the next batch.
func (b *Box) Stage(msgType fix.MsgType, body fix.Body, now time.Time) {
	b.header.SeqNum++
	b.header.Type, b.header.SendingTime = msgType, now
	if len(b.staged.Frames) == 0 {
		b.staged.First = b.header.SeqNum
	}
	b.staged.Last = b.header.SeqNum
	b.staged.Frames = b.header.Append(b.staged.Frames, body)
}

// Seal adds the staged messages to a batch.
func (b *Box) Seal(batch *record.Batch) {
	if len(b.staged.Frames) > 0 {
		batch.Add(&b.staged)
	}
}

// Release takes note that the sealed batch is on disk, and writes its messages to the link if there is one.
func (b *Box) Release(batch journal.Position, link *Link) {
	if len(b.staged.Frames) == 0 {
		return
	}
	b.Restore(batch, &b.staged)
	if link != nil {
		link.send(b.staged.Frames, b.span(b.staged.First, b.staged.Last))
	}
	b.staged.Frames = b.staged.Frames[:0]
}

// Restore takes note of messages in a stored batch.
func (b *Box) Restore(batch journal.Position, sent *record.Sent) {
	b.index = append(b.index, chunk{sent.First, sent.Last, batch + journal.Position(sent.Offset), len(sent.Frames)})
	b.header.SeqNum = sent.Last
}

// Reset starts the numbers again. Nothing may be staged.
func (b *Box) Reset() { b.header.SeqNum, b.index = 0, nil }

// Resend writes again those of the messages from..to that exist. Nothing may be staged.
func (b *Box) Resend(link *Link, from, to fix.SeqNum) {
	if s := b.span(max(from, 1), min(to, b.Last())); s.from <= s.to {
		s.again = true
		link.enqueue(item{span: s})
	}
}

func (b *Box) span(from, to fix.SeqNum) span {
	return span{header: b.header, index: b.index, from: from, to: to}
}
