package outbox

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"time"

	"fixgw/internal/fix"
)

// span is the journalled messages from..to of one session.
type span struct {
	header   fix.Header
	index    []chunk
	from, to fix.SeqNum
	// again marks a resend.
	again bool
}

func (s span) writeTo(out io.Writer, store Store) error {
	if !s.again {
		return s.each(store, func(_ fix.SeqNum, frame []byte) error {
			_, err := out.Write(frame)
			return err
		})
	}
	r := resender{out: out, header: s.header, next: s.from}
	if err := s.each(store, r.resend); err != nil {
		return err
	}
	return r.fillGap(s.to + 1)
}

func (s span) each(store Store, visit func(n fix.SeqNum, frame []byte) error) error {
	i, _ := slices.BinarySearchFunc(s.index, s.from, func(c chunk, n fix.SeqNum) int { return cmp.Compare(c.last, n) })
	for ; i < len(s.index) && s.index[i].first <= s.to; i++ {
		c := s.index[i]
		frames := fix.NewReader(store.Section(c.at, c.size), c.size)
		for n := c.first; n <= min(c.last, s.to); n++ {
			frame, err := frames.Next()
			if err != nil {
				return fmt.Errorf("reading message %d from the journal near byte %d: %w", n, c.at, err)
			}
			if n < s.from {
				continue
			}
			if err := visit(n, frame); err != nil {
				return err
			}
		}
	}
	return nil
}

// resender sends application messages again, and one gap fill for each run of session messages.
type resender struct {
	out    io.Writer
	header fix.Header
	next   fix.SeqNum
}

func (r *resender) resend(n fix.SeqNum, frame []byte) error {
	m, err := fix.Parse(frame)
	if err != nil || m.Type().IsAdmin() {
		return err
	}
	if err := r.fillGap(n); err != nil {
		return err
	}
	r.next = n + 1
	return r.write(n, m.Type(), m.Get(fix.TagSendingTime), m.Content())
}

// fillGap tells the client to expect n next, unless it does already.
func (r *resender) fillGap(n fix.SeqNum) error {
	if r.next == n {
		return nil
	}
	var body fix.Body
	body.Add(fix.TagGapFillFlag, "Y")
	body.AddInt(fix.TagNewSeqNo, int64(n))
	return r.write(r.next, fix.SequenceReset, fix.FormatTime(time.Now()), body)
}

func (r *resender) write(n fix.SeqNum, msgType fix.MsgType, firstSent string, content fix.Body) error {
	var body fix.Body
	body.Add(fix.TagPossDupFlag, "Y")
	body.Add(fix.TagOrigSendingTime, firstSent)
	r.header.SeqNum, r.header.Type, r.header.SendingTime = n, msgType, time.Now()
	_, err := r.out.Write(r.header.Append(nil, append(body, content...)))
	return err
}
