// Package record is what the journal's batches hold. Records state results
// and not commands, so a restart applies no rule and cannot rewrite the past.
//
// A record is a kind byte, a 32-bit length and fields in a fixed order. A new
// kind or field goes at the end of its list, and zero must mean "as before".
package record

import (
	"encoding/binary"
	"fmt"
)

const headerSize = 5

// Record is one of the types in this package.
type Record interface {
	kind() kind
	code(*codec)
}

// Batch is records on their way to the journal.
type Batch struct{ c codec }

// Add appends a record, and returns where in the batch it starts.
func (b *Batch) Add(r Record) int {
	from := len(b.c.buf)
	b.c.buf = append(b.c.buf, byte(r.kind()), 0, 0, 0, 0)
	r.code(&b.c)
	binary.LittleEndian.PutUint32(b.c.buf[from+1:], uint32(len(b.c.buf)-from-headerSize))
	return from
}

// Bytes returns the batch so far.
func (b *Batch) Bytes() []byte { return b.c.buf }

// Reset empties it.
func (b *Batch) Reset() {
	const ordinary = 8 << 20
	if b.c.buf = b.c.buf[:0]; cap(b.c.buf) > ordinary {
		b.c.buf = nil
	}
}

// Reader reads stored batches. Their records share one copy of each symbol and member's name.
type Reader struct{ c codec }

// Each gives a batch's records to visit in order, each with where in the batch it starts.
func (rd *Reader) Each(batch []byte, visit func(offset int, r Record) error) error {
	c := &rd.c
	for at := 0; at < len(batch); {
		if len(batch)-at < headerSize {
			return errMalformed
		}
		size := binary.LittleEndian.Uint32(batch[at+1:])
		if uint64(size) > uint64(len(batch)-at-headerSize) {
			return errMalformed
		}
		r := kind(batch[at]).blank()
		if r == nil {
			return fmt.Errorf("record kind %d is unknown: a later release wrote this journal", batch[at])
		}
		*c = codec{buf: batch[:at+headerSize+int(size)], reading: true, at: at + headerSize, names: c.names}
		r.code(c)
		if c.err != nil {
			return c.err
		}
		if c.at < len(c.buf) {
			return fmt.Errorf("a record of kind %d has unknown fields: a later release wrote this journal", batch[at])
		}
		if err := visit(at, r); err != nil {
			return err
		}
		at = c.at
	}
	return nil
}

type kind uint8

const (
	kindCounters kind = iota + 1
	kindListing
	kindDelisted
	kindOrder
	kindUsed
	kindRequest
	kindExpecting
	kindReset
	kindSent
	kindStanding
	kindConfigured
	kindPrincipalTrade
	kindRoute
	kindDay
	kindAction
	kindNames
	kindEnded
	kindOutbox
)

func (k kind) blank() Record {
	switch k {
	case kindCounters:
		return new(Counters)
	case kindListing:
		return new(Listing)
	case kindDelisted:
		return new(Delisted)
	case kindOrder:
		return new(Order)
	case kindUsed:
		return new(Used)
	case kindRequest:
		return new(Request)
	case kindExpecting:
		return new(Expecting)
	case kindReset:
		return new(Reset)
	case kindSent:
		return new(Sent)
	case kindStanding:
		return new(Standing)
	case kindConfigured:
		return new(Configured)
	case kindPrincipalTrade:
		return new(PrincipalTrade)
	case kindRoute:
		return new(Route)
	case kindDay:
		return new(Day)
	case kindAction:
		return new(Action)
	case kindNames:
		return new(Names)
	case kindEnded:
		return new(Ended)
	case kindOutbox:
		return new(Outbox)
	default:
		return nil
	}
}
