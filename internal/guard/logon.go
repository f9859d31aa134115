package guard

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const (
	logonDeadline = 10 * time.Second
	// claimPatience lets a client reconnect while its last connection is still being cleared away.
	claimPatience = time.Second
)

// authenticate returns the session that a connection's first message logs on to.
func (g *Guard) authenticate(m fix.Message) (*gate, error) {
	sender, target := market.CompID(m.Get(fix.TagSenderCompID)), market.CompID(m.Get(fix.TagTargetCompID))
	switch s := g.gates[sender]; {
	case m.Type() != fix.Logon:
		return nil, fmt.Errorf("the first message must be a Logon, and its MsgType(35) is %.8q", m.Type())
	case count(m, fix.TagSenderCompID) != 1 || count(m, fix.TagTargetCompID) != 1:
		return nil, errors.New("a Logon needs one SenderCompID(49) and one TargetCompID(56)")
	case s == nil:
		return nil, fmt.Errorf("SenderCompID(49) is %.64q, and the settings have no such session", sender)
	case target != g.venue:
		return nil, fmt.Errorf("TargetCompID(56) is %.64q, and the venue is %s", target, g.venue)
	case fix.Version(m.Get(fix.TagBeginString)) != s.Version:
		return nil, fmt.Errorf("BeginString(8) is %q, and session %s speaks %s", m.Get(fix.TagBeginString), sender, s.Version)
	case s.Password != "" && !sameSecret(m.Get(fix.TagPassword), s.Password) && !sameSecret(m.Get(fix.TagRawData), s.Password):
		return nil, fmt.Errorf("the password of session %s, in Password(554) or RawData(96), is wrong or absent", sender)
	default:
		return s, nil
	}
}

// sameSecret compares hashes, so that its time tells nothing of the secret, not even its length.
func sameSecret(given, secret string) bool {
	a, b := sha256.Sum256([]byte(given)), sha256.Sum256([]byte(secret))
	return subtle.ConstantTimeCompare(a[:], b[:]) == 1
}

func (s *gate) take() error {
	select {
	case s.claim <- struct{}{}:
		return nil
	case <-time.After(claimPatience):
		return fmt.Errorf("session %s is connected already", s.CompID)
	}
}

func (s *gate) leave() { <-s.claim }
