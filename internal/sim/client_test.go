package sim

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing/synctest"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/sequencer"
)

const (
	toTheEnd fix.SeqNum = math.MaxInt32
	// sessionMessage stands for the content of any, since none is resent.
	sessionMessage = "a session message"
)

// client is a counterparty that follows the FIX session rules.
type client struct {
	config.Session
	w *world
	// fickle lets it reset its numbers and leave the settings, and so miss reports.
	fickle, absent bool

	// sent has its messages from number 1 on, without their headers. A session message is empty.
	sent []string
	// seen has the content of every number that has arrived, in order or not.
	seen             map[fix.SeqNum]string
	expecting, asked fix.SeqNum
	resetting        bool
	// received has the application messages that it has acted on.
	received []fix.Message
	// names are the ClOrdIDs that it has given to orders.
	names []string

	line    *line
	partial []byte
	detach  func(farewell string) error
	// next is the number that the venue's session layer expects.
	next fix.SeqNum
}

func (c *client) session() *sequencer.Session { return c.w.venue.Session(c.CompID) }

func (c *client) send(format string, args ...any) {
	if !c.resetting {
		c.sent = append(c.sent, fmt.Sprintf(format, args...))
	}
}

// connect logs on. A client that has asked for a reset asks until it sees the answer.
func (c *client) connect(window int) {
	c.line, c.partial, c.asked = newLine(window), nil, 0
	c.detach = c.session().Attach(c.line)
	synctest.Wait()
	if c.resetting {
		c.sent, c.seen, c.expecting, c.next = nil, map[fix.SeqNum]string{}, 1, 1
	}
	c.sent = append(c.sent, "")
	switch logon := fix.SeqNum(len(c.sent)); {
	case logon < c.next:
		c.w.failf("%s logs on with number %d, and the venue expects %d", c.CompID, logon, c.next)
	case logon == c.next:
		c.next++
	}
	c.session().Logon(fix.Body("98=0\x01108=0\x01"), c.next, c.resetting)
	synctest.Wait()
}

func (c *client) disconnect(farewell string) {
	l, detach := c.line, c.detach
	c.line = nil
	_ = l.Close()                        // which cannot fail
	go func() { _ = detach(farewell) }() // it says only that the line is closed
	synctest.Wait()
}

// deliver has the next message reach the venue, for the first time or in answer to a ResendRequest.
func (c *client) deliver() bool {
	if c.line == nil || int(c.next) > len(c.sent) {
		return false
	}
	n, text := c.next, c.sent[c.next-1]
	c.w.tellf("%s sends %d: %s", c.CompID, n, text)
	if c.next++; text == "" {
		c.session().Send(fix.Heartbeat, nil, c.next)
	} else {
		frame := []byte(strings.ReplaceAll(fmt.Sprintf("34=%d|35=%s|", n, text), "|", "\x01"))
		m, err := fix.Parse(frame)
		c.w.check(err)
		c.session().Deliver(m, frame, c.next)
	}
	synctest.Wait()
	return true
}

// read takes in what has arrived, and reports whether there was any.
func (c *client) read() bool {
	if c.line == nil {
		return false
	}
	arrived, closed := c.line.take()
	synctest.Wait()
	for c.partial = append(c.partial, arrived...); ; {
		end := bytes.Index(c.partial, []byte("\x0110=")) + len("\x0110=000\x01")
		if end < len("8\x0110=000\x01") || end > len(c.partial) {
			break
		}
		m, err := fix.Parse(c.partial[:end])
		c.w.check(err)
		c.partial = c.partial[end:]
		c.take(m)
	}
	if closed {
		c.disconnect("")
	}
	return len(arrived) > 0 || closed
}

func (c *client) take(m fix.Message) {
	n, _ := m.SeqNum(fix.TagMsgSeqNum)
	again := m.Get(fix.TagPossDupFlag) == "Y"
	// The story leaves out the sending times, since a resend's depend on when its writer ran.
	content := slices.DeleteFunc(slices.Clone(m), func(f fix.Field) bool {
		return f.Tag == fix.TagPossDupFlag || f.Tag == fix.TagOrigSendingTime
	}).Content()
	told := "35=" + string(m.Type()) + "|" + strings.ReplaceAll(string(content), "\x01", "|")
	c.w.tellf("%s gets %d, PossDup %t: %s", c.CompID, n, again, told)
	if m.Type().IsAdmin() {
		told = sessionMessage
	}
	if again && m.Get(fix.TagOrigSendingTime) > m.Get(fix.TagSendingTime) {
		c.w.failf("%s must refuse a message first sent after it is sent again: %s", c.CompID, m)
	}
	if _, known := c.seen[n]; !again && (known || n < c.expecting) {
		c.w.failf("%s gets number %d a second time, without PossDupFlag: %s", c.CompID, n, m)
	}
	after := n + 1
	switch m.Type() {
	case fix.SequenceReset:
		after, _ = m.SeqNum(fix.TagNewSeqNo)
	case fix.Logon:
		if c.resetting && n != 1 {
			c.w.failf("%s asked for a reset and gets a Logon numbered %d", c.CompID, n)
		}
		c.resetting = false
	default:
	}
	for i := n; i < after; i++ {
		c.compare(i, told)
	}
	switch {
	case n > c.expecting && c.asked < c.expecting:
		c.asked = n
		c.askResend(c.expecting, toTheEnd)
	case n <= c.expecting && after > c.expecting:
		if c.expecting = after; !m.Type().IsAdmin() {
			c.received = append(c.received, m)
			c.w.acted(c, m)
		}
	}
}

// compare checks that a number has the content that it had before.
func (c *client) compare(n fix.SeqNum, content string) {
	before, known := c.seen[n]
	if c.seen[n] = content; known && before != content {
		c.w.failf("%s had %q as number %d, and now gets %q", c.CompID, before, n, content)
	} else if known {
		c.w.reach("a message is compared with its resend")
	}
}

func (c *client) askResend(from, to fix.SeqNum) {
	if c.w.venue != nil {
		c.session().Resend(from, to)
		synctest.Wait()
	}
}
