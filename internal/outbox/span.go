package outbox

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/record"
)

// maxFrame is above any message of ours. The largest is a snapshot of a deep book.
const maxFrame = 64 << 20

// span is the journalled messages from..to of one session.
type span struct {
	header   fix.Header
	marks    []record.Mark
	head     record.Mark
	from, to fix.SeqNum
	// again marks a resend.
	again bool
}

func (s span) size() int64 { return int64(s.to - s.from + 1) }

func (s span) writeTo(out io.Writer, store io.ReaderAt) error {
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

// each visits the messages in order, a stretch between two marks at a time. It leaves out those that have been archived.
func (s span) each(store io.ReaderAt, visit func(n fix.SeqNum, frame []byte) error) error {
	for s.from <= s.to {
		end := s.head
		if i, _ := slices.BinarySearchFunc(s.marks, s.from, func(m record.Mark, n fix.SeqNum) int { return cmp.Compare(m.Last, n) }); i < len(s.marks) {
			end = s.marks[i]
		}
		chunks, err := s.walkBack(store, end.At)
		for _, c := range slices.Backward(chunks) {
			if err == nil {
				err = s.read(c, visit)
			}
		}
		if err != nil {
			return err
		}
		s.from = end.Last + 1
	}
	return nil
}

// chunk is a Sent record, and a reader of its frames.
type chunk struct {
	record.Sent
	frames *io.SectionReader
}

// walkBack returns the span's records from one position back, latest first.
func (s span) walkBack(store io.ReaderAt, at journal.Position) (chunks []chunk, err error) {
	for at != 0 {
		sent, frames, err := record.ReadSent(store, at)
		if errors.Is(err, journal.ErrArchived) && s.again {
			break
		}
		if err != nil {
			return nil, err
		}
		if sent.First <= s.to {
			chunks = append(chunks, chunk{sent, frames})
		}
		if at = sent.Previous; sent.First <= s.from {
			break
		}
	}
	return chunks, nil
}

func (s span) read(c chunk, visit func(n fix.SeqNum, frame []byte) error) error {
	frames := fix.NewReader(c.frames, int(min(c.frames.Size(), maxFrame)))
	for n := c.First; n <= min(c.Last, s.to); n++ {
		frame, err := frames.Next()
		if err != nil {
			return fmt.Errorf("reading message %d back from the journal: %w", n, err)
		}
		if n >= s.from {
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
	body.AddInt(fix.TagNewSeqNo, int64(n))
	body.Add(fix.TagGapFillFlag, "Y")
	return r.write(r.next, fix.SequenceReset, fix.FormatTime(time.Now()), body)
}

func (r *resender) write(n fix.SeqNum, msgType fix.MsgType, firstSent string, content fix.Body) error {
	now := time.Now()
	// A client must refuse an OrigSendingTime after the SendingTime, and the clock may have been set back.
	r.header.SeqNum, r.header.Type, r.header.SendingTime, r.header.FirstSent = n, msgType, now, min(firstSent, fix.FormatTime(now))
	_, err := r.out.Write(r.header.Append(nil, content))
	return err
}
