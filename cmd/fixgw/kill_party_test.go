//go:build unix

package main

import (
	"fmt"
	"hash/maphash"
	"slices"
	"strings"
	"testing"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
)

// party is a client that follows the FIX session rules, and keeps its numbers from one connection to the next.
type party struct {
	t       *testing.T
	name    string
	version fix.Version
	// deliver takes each application message once, in order.
	deliver func(fix.Message)
	// caughtUp runs once all that the venue numbered before its Logon has been delivered.
	caughtUp func()

	conn *fixclient.Client
	sent []outgoing
	// seen has a digest of each application message by its number, and zero for the others.
	seen        []uint64
	next, logon fix.SeqNum
	loggedOn    bool
	// probe is the latest TestRequest, until it is answered.
	probe string
	// resentThrough is the last of our numbers that a resend has covered.
	resentThrough int

	recovered, compared, repeated int
}

type outgoing struct {
	msgType fix.MsgType
	body    string
	at      time.Time
}

var digestSeed = maphash.MakeSeed()

// digest is the same for a message and for its resend.
func digest(m fix.Message) uint64 {
	var h maphash.Hash
	h.SetSeed(digestSeed)
	firstSent := m.Get(fix.TagSendingTime)
	for _, f := range m {
		switch f.Tag {
		case fix.TagOrigSendingTime:
			firstSent = f.Value
		case fix.TagBodyLength, fix.TagSendingTime, fix.TagPossDupFlag, fix.TagCheckSum:
		default:
			maphash.WriteComparable(&h, f)
		}
	}
	maphash.WriteComparable(&h, firstSent)
	return h.Sum64() | 1
}

func (p *party) connect(address string) {
	var err error
	p.conn, err = fixclient.Dial(p.t.Context(), address, fixclient.Options{})
	must(p.t, err)
	p.next, p.loggedOn = max(p.next, 1), false
	p.send(fix.Logon, "98=0|108=0|")
}

func (p *party) send(msgType fix.MsgType, format string, args ...any) {
	p.sent = append(p.sent, outgoing{msgType, fmt.Sprintf(format, args...), time.Now()})
	p.write(len(p.sent), p.sent[len(p.sent)-1], false)
}

func (p *party) write(n int, m outgoing, again bool) {
	h := fix.Header{Version: p.version, Type: m.msgType, Sender: p.name, Target: "FIXGW", SeqNum: fix.SeqNum(n), SendingTime: m.at}
	if again {
		h.SendingTime, h.FirstSent = time.Now(), fix.FormatTime(m.at)
	}
	_ = p.conn.SendRaw(h.Append(nil, fix.Body(strings.ReplaceAll(m.body, "|", "\x01")))) // the venue may be dead, and will ask for it
}

func (p *party) resend(from int) {
	for n := from; n <= len(p.sent); n++ {
		m := p.sent[n-1]
		if m.msgType.IsAdmin() {
			m = outgoing{fix.SequenceReset, fmt.Sprintf("123=Y|36=%d|", n+1), m.at}
		} else {
			p.repeated++
		}
		p.write(n, m, true)
	}
	p.resentThrough = len(p.sent)
}

func (p *party) sendProbe() {
	p.probe = fmt.Sprint(len(p.sent))
	p.send(fix.TestRequest, "112=%s|", p.probe)
}

func (p *party) receive(m fix.Message) {
	n, _ := m.SeqNum(fix.TagMsgSeqNum)
	again, after := m.Get(fix.TagPossDupFlag) == "Y", n+1
	if !again && (n < p.next || int(n) < len(p.seen)) {
		p.t.Fatalf("%s: the venue has used this number before: %s", p.name, m)
	}
	switch m.Type() {
	case fix.Logon:
		// Asking for more than is missing compares what the venue has kept with what it sent before it died.
		const overlap = 200
		p.loggedOn, p.logon = true, n
		p.send(fix.ResendRequest, "7=%d|16=0|", max(p.next-overlap, 1))
	case fix.ResendRequest:
		from, _ := m.SeqNum(fix.TagBeginSeqNo)
		p.resend(int(from))
	case fix.SequenceReset:
		after, _ = m.SeqNum(fix.TagNewSeqNo)
		skipped := p.seen[min(int(n), len(p.seen)):min(int(after), len(p.seen))]
		if m.Get(fix.TagGapFillFlag) != "Y" || slices.ContainsFunc(skipped, func(d uint64) bool { return d != 0 }) {
			p.t.Fatalf("%s: the venue has lost a message that it sent: %s", p.name, m)
		}
	case fix.Heartbeat:
		if n == p.next && m.Get(fix.TagTestReqID) == p.probe {
			p.probe = ""
		}
	case fix.ExecutionReport, fix.OrderCancelReject, fix.NewOrderSingle:
		p.take(n, m, again)
	default:
		p.t.Fatalf("%s: unexpected %s", p.name, m)
	}
	if n <= p.next { // one beyond a gap comes again with the resend
		p.next = max(p.next, after)
	}
	if p.logon != 0 && p.next > p.logon {
		if p.logon = 0; p.caughtUp != nil {
			p.caughtUp()
		}
	}
}

func (p *party) take(n fix.SeqNum, m fix.Message, again bool) {
	for len(p.seen) <= int(n) {
		p.seen = append(p.seen, 0)
	}
	switch before, now := p.seen[n], digest(m); {
	case before == now:
		p.compared++
	case before != 0 || n < p.next:
		p.t.Fatalf("%s: this number was another message's: %s", p.name, m)
	default:
		if p.seen[n] = now; again {
			p.recovered++
		}
	}
	if n == p.next {
		p.deliver(m)
	}
}
