package acceptor

import (
	"errors"
	"math"
	"time"

	"fixgw/internal/fix"
)

// store is a session as the library's MessageStore. It stores nothing itself.
type store struct{ *session }

var errUnused = errors.New("the outbox owns the outbound messages and their numbers")

// NextSenderMsgSeqNum is not the real number, which only the sequencer knows.
// It is large so that the library does not cut a resend's range short.
func (store) NextSenderMsgSeqNum() int { return math.MaxInt32 }

func (s store) NextTargetMsgSeqNum() int { return int(s.next) }

func (s store) IncrNextTargetMsgSeqNum() error {
	if !s.hold {
		s.advanceTo(s.next + 1)
	}
	s.hold = false
	return nil
}

func (s store) SetNextTargetMsgSeqNum(next int) error {
	s.advanceTo(fix.SeqNum(next))
	return nil
}

func (s store) SaveMessageAndIncrNextSenderMsgSeqNum(_ int, frame []byte) error {
	m, err := fix.Parse(frame)
	if err == nil {
		s.send(m)
	}
	return err
}

// IterateMessages gives the library nothing to resend, and has the outbox do it.
func (s store) IterateMessages(from, to int, _ func([]byte) error) error {
	s.sequencer.Resend(fix.SeqNum(from), fix.SeqNum(to))
	return nil
}

// Reset comes twice for one Logon, and also for a Logon that then fails. It takes effect with our reply.
func (s store) Reset() error {
	if s.beforeReset == 0 {
		s.beforeReset = s.next
	}
	s.next = 1
	return nil
}

// CreationTime matters only to a session with a schedule, which ours have not.
func (store) CreationTime() time.Time   { return time.Time{} }
func (store) SetCreationTime(time.Time) {}
func (store) Refresh() error            { return nil }
func (store) Close() error              { return nil }

func (store) IncrNextSenderMsgSeqNum() error         { return errUnused }
func (store) SetNextSenderMsgSeqNum(int) error       { return errUnused }
func (store) SaveMessage(int, []byte) error          { return errUnused }
func (store) GetMessages(int, int) ([][]byte, error) { return nil, errUnused }
