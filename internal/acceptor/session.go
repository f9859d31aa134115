package acceptor

import (
	"sync"

	"github.com/quickfixgo/quickfix"
	"go.uber.org/zap"

	"fixgw/internal/fix"
	"fixgw/internal/sequencer"
)

// noHeartbeats stands for a HeartBtInt of 0, which the library takes to mean "at once".
const noHeartbeats = "999999999"

// session is our side of one library session. Only that session's goroutine uses it, logOut aside.
type session struct {
	sequencer *sequencer.Session
	log       *zap.Logger

	// next is the number that the library expects, and told is the last that the sequencer was given.
	next, told fix.SeqNum
	// handling is the number of the session message in hand, if it will use that number up.
	handling fix.SeqNum
	// hold keeps next where it is when the library has done with the message in hand.
	hold bool
	// beforeReset is next as it was, while a reset waits for its Logon to succeed.
	beforeReset fix.SeqNum

	// mu is held from reading loggedOut to acting on it.
	mu sync.Mutex
	// loggedOut is set from our Logout until the client's next Logon.
	loggedOut bool
}

func newSession(s *sequencer.Session, log *zap.Logger) *session {
	return &session{sequencer: s, log: log, next: s.ExpectingAtStart(), told: s.ExpectingAtStart()}
}

// arrived starts the handling of a message.
func (s *session) arrived() { s.handling, s.hold = 0, false }

func (s *session) fromApp(frame []byte) quickfix.MessageRejectError {
	s.mu.Lock()
	defer s.mu.Unlock()
	// An order that crossed our Logout must not trade unreported. Its number stays open, so it is asked for again at the next logon.
	if s.hold = s.loggedOut; s.hold {
		return nil
	}
	m, err := fix.Parse(frame)
	if err != nil {
		return unreadable(err)
	}
	s.told = s.next + 1
	s.sequencer.Deliver(m, frame, s.told)
	return nil
}

func (s *session) fromAdmin(frame []byte) quickfix.MessageRejectError {
	m, err := fix.Parse(frame)
	if err != nil {
		return unreadable(err)
	}
	reject := checkAdmin(m)
	switch m.Type() {
	case fix.Logon:
		s.mu.Lock()
		s.loggedOut = false
		s.mu.Unlock()
		s.abandonReset()
		if s.hold = reject != nil; s.hold {
			return quickfix.RejectLogon{Text: reject.Error()}
		}
	case fix.Reject:
		s.log.Warn("the client rejected a message", zap.String("ref_seq_num", m.Get(fix.TagRefSeqNum)), zap.String("text", m.Get(fix.TagText)))
	case fix.SequenceReset:
		return reject
	}
	s.handling, _ = m.SeqNum(fix.TagMsgSeqNum)
	return reject
}

func unreadable(err error) quickfix.MessageRejectError {
	const badFormat = 6
	return quickfix.NewMessageRejectError(err.Error(), badFormat, nil)
}

// logOut starts a logout behind the library's back, since its own would not
// wait for the answer. It takes that answer for a request, and send drops its reply.
func (s *session) logOut(reason string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.loggedOut = true
	s.sequencer.Farewell(reason)
}

// send passes on a message that the library has made.
func (s *session) send(m fix.Message) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if m.Type() == fix.Reject {
		s.rejecting(m)
	}
	if s.loggedOut {
		return
	}
	if m.Type() != fix.Logon {
		s.abandonReset()
	}
	// A reply is journalled with the number that it answers, or a crash would have us ask for that message again.
	if s.told = s.next; s.handling == s.next {
		s.told++
	}
	switch m.Type() {
	case fix.Logon:
		s.sequencer.Logon(m.Content(), s.told, s.beforeReset != 0)
		s.beforeReset = 0
	case fix.Logout:
		s.loggedOut = true
		s.sequencer.Logout(m.Content(), s.told)
	default:
		s.sequencer.Send(m.Type(), m.Content(), s.told)
	}
}

// rejecting uses up a rejected message's number if it was the next, and only
// then. The library would for one out of sequence too, and would not after a
// wrong CompID or time, so that a resend could have that order accepted.
func (s *session) rejecting(reject fix.Message) {
	if rejected, _ := reject.SeqNum(fix.TagRefSeqNum); rejected == s.next && !s.loggedOut {
		s.next, s.handling = s.next+1, 0
	}
	s.hold = true
}

func (s *session) advanceTo(next fix.SeqNum) {
	s.next, s.handling = next, 0
	if s.told != next {
		s.told = next
		s.sequencer.Expect(next)
	}
}

func (s *session) abandonReset() {
	if s.beforeReset != 0 {
		s.next, s.beforeReset, s.handling = s.beforeReset, 0, 0
	}
}
