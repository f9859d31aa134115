package guard

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const (
	logonDeadline = 10 * time.Second
	// claimPatience lets a client reconnect while its last connection is still being cleared away.
	claimPatience = time.Second
)

// admit reads the Logon, claims its session and connects it to the acceptor.
func (g *Guard) admit(c *connection) (*gate, error) {
	if err := c.SetDeadline(time.Now().Add(logonDeadline)); err != nil {
		return nil, err
	}
	keepOpen := context.AfterFunc(g.closing, c.cut)
	defer keepOpen()
	logon, frame, err := next(c.frames)
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return nil, fmt.Errorf("no whole Logon in %s", logonDeadline)
	}
	if err != nil {
		return nil, err
	}
	s := g.gates[market.CompID(logon.Get(fix.TagSenderCompID))]
	err = g.authenticate(s, logon)
	wait := g.failures.note(suspect{c.socket.Host, s}, err != nil)
	if err != nil {
		c.pause(wait)
		return nil, err
	}
	if err := s.take(c.socket.Context()); err != nil {
		return nil, err
	}
	if err = c.socket.Admit(); err == nil {
		c.pause(wait)
		err = c.SetDeadline(time.Time{})
	}
	if err == nil {
		c.behind, err = g.acceptor.Connect(s.CompID, c.Conn)
	}
	if err != nil {
		s.leave()
		return nil, err
	}
	_ = c.behind.Pass(logon, frame) // a failure shows again at the next one
	return s, nil
}

// authenticate checks a connection's first message against the session that it names.
func (g *Guard) authenticate(s *gate, m fix.Message) error {
	switch target := m.Get(fix.TagTargetCompID); {
	case m.Type() != fix.Logon:
		return fmt.Errorf("the first message must be a Logon, and its MsgType(35) is %s", shown(string(m.Type())))
	case count(m, fix.TagSenderCompID) != 1 || count(m, fix.TagTargetCompID) != 1:
		return errors.New("a Logon needs one SenderCompID(49) and one TargetCompID(56)")
	case s == nil:
		return fmt.Errorf("SenderCompID(49) is %s, and the settings have no such session", shown(m.Get(fix.TagSenderCompID)))
	case market.CompID(target) != g.venue:
		return fmt.Errorf("TargetCompID(56) is %s, and the venue is %s", shown(target), g.venue)
	case fix.Version(m.Get(fix.TagBeginString)) != s.Version:
		return fmt.Errorf("BeginString(8) is %s, and session %s speaks %s", shown(m.Get(fix.TagBeginString)), s.CompID, s.Version)
	case s.Password != "" && !sameSecret(m.Get(fix.TagPassword), s.Password) && !sameSecret(m.Get(fix.TagRawData), s.Password):
		return fmt.Errorf("the password of session %s, in Password(554) or RawData(96), is wrong or absent", s.CompID)
	default:
		return nil
	}
}

// shown quotes a value for the log. One that lacks its SOH runs on into the next field, which may be the password.
func shown(value string) string {
	if end := strings.IndexByte(value, '='); end >= 0 {
		value = value[:end+1] + "..."
	}
	return fmt.Sprintf("%.64q", value)
}

// sameSecret compares hashes, so that its time tells nothing of the secret, not even its length.
func sameSecret(given, secret string) bool {
	a, b := sha256.Sum256([]byte(given)), sha256.Sum256([]byte(secret))
	return subtle.ConstantTimeCompare(a[:], b[:]) == 1
}

func (s *gate) take(ctx context.Context) error {
	select {
	case s.claim <- struct{}{}:
		return nil
	case <-ctx.Done():
	case <-time.After(claimPatience):
	}
	return fmt.Errorf("session %s is connected already", s.CompID)
}

func (s *gate) leave() { <-s.claim }
