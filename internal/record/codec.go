package record

import (
	"encoding/binary"
	"errors"
)

var errMalformed = errors.New("a record is malformed")

// codec writes or reads a record's fields, so that one function per record
// defines both directions. Fields past the end of a stored record read as zero.
type codec struct {
	buf     []byte
	reading bool
	at      int
	err     error
	names   map[string]string
}

type integer interface {
	~uint8 | ~uint32 | ~uint64 | ~int | ~int64
}

func number[N integer](c *codec, n *N) {
	switch {
	case !c.reading:
		c.buf = binary.AppendUvarint(c.buf, uint64(*n))
	case c.at < len(c.buf) && c.buf[c.at] < 0x80:
		*n, c.at = N(c.buf[c.at]), c.at+1
	case c.at < len(c.buf):
		value, size := binary.Uvarint(c.buf[c.at:])
		if size <= 0 {
			c.fail()
			return
		}
		*n, c.at = N(value), c.at+size
	}
}

// count is a length, which cannot pass the bytes that are left.
func (c *codec) count(n int) int {
	number(c, &n)
	if c.reading && (n < 0 || n > len(c.buf)-c.at) {
		c.fail()
		return 0
	}
	return n
}

func (c *codec) fail() { c.err, c.at = errMalformed, len(c.buf) }

func flag(c *codec, b *bool) {
	var n uint8
	if *b {
		n = 1
	}
	if number(c, &n); c.reading {
		*b = n != 0
	}
}

func text[S ~string](c *codec, s *S) {
	n := c.count(len(*s))
	if c.reading {
		*s, c.at = S(c.buf[c.at:c.at+n]), c.at+n
	} else {
		c.buf = append(c.buf, *s...)
	}
}

func list[T any](c *codec, items *[]T, code func(*codec, *T)) {
	if n := c.count(len(*items)); c.reading && n > 0 {
		*items = make([]T, n)
	}
	for i := range *items {
		code(c, &(*items)[i])
	}
}

// name is text that comes again and again.
func name[S ~string](c *codec, s *S) {
	const most = 1 << 16
	if !c.reading || len(c.names) >= most {
		text(c, s)
		return
	}
	var b []byte
	blob(c, &b)
	shared, known := c.names[string(b)]
	if !known {
		if c.names == nil {
			c.names = map[string]string{}
		}
		shared = string(b)
		c.names[shared] = shared
	}
	*s = S(shared)
}

// blob is bytes that, when read, are the batch's own.
func blob(c *codec, b *[]byte) {
	if n := c.count(len(*b)); c.reading {
		*b, c.at = c.buf[c.at:c.at+n], c.at+n
	} else {
		c.buf = append(c.buf, *b...)
	}
}
