package record

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"fixgw/internal/journal"
)

// peekSize holds the start of any Sent record, and nearly every Order record whole.
const peekSize = 512

// peek returns the start of the record at a position, and its whole size.
func peek(store io.ReaderAt, at journal.Position, want kind) ([]byte, int, error) {
	buf := make([]byte, peekSize)
	n, err := store.ReadAt(buf, int64(at))
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, 0, err
	}
	if n < headerSize || kind(buf[0]) != want {
		return nil, 0, damagedAt(at)
	}
	size := headerSize + int(binary.LittleEndian.Uint32(buf[1:]))
	return buf[:min(n, size)], size, nil
}

func damagedAt(at journal.Position) error {
	return fmt.Errorf("the journal is damaged near position %d; run fixgw journal verify", at)
}

// ReadOrder reads the Order record at a position.
func ReadOrder(store io.ReaderAt, at journal.Position) (*Order, error) {
	const largest = 1 << 16
	buf, size, err := peek(store, at, kindOrder)
	if err == nil && size > len(buf) && size <= largest {
		buf = make([]byte, size)
		_, err = io.ReadFull(io.NewSectionReader(store, int64(at), int64(size)), buf)
	}
	if err != nil {
		return nil, err
	}
	o, c := new(Order), codec{buf: buf, reading: true, at: headerSize}
	if o.code(&c); c.err != nil || c.at != size {
		return nil, damagedAt(at)
	}
	return o, nil
}

// ReadSent reads the Sent record at a position, but for its Frames, of which it returns a reader.
func ReadSent(store io.ReaderAt, at journal.Position) (Sent, *io.SectionReader, error) {
	var r Sent
	buf, size, err := peek(store, at, kindSent)
	if err != nil {
		return r, nil, err
	}
	c := codec{buf: buf, reading: true, at: headerSize}
	r.codeHead(&c)
	var length int
	if number(&c, &length); c.err != nil || length <= 0 || length > size-c.at || r.First > r.Last || r.Previous >= at {
		return r, nil, damagedAt(at)
	}
	return r, io.NewSectionReader(store, int64(at)+int64(c.at), int64(length)), nil
}
