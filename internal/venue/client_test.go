package venue_test

import (
	"context"
	"errors"
	"strconv"
	"strings"
	"testing"
	"time"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/market"
	"fixgw/internal/venuetest"
)

// patience ends a wait that has gone wrong.
const patience = 60 * time.Second

// settingsOf returns a venue with the symbol ABC and these sessions.
func settingsOf(sessions ...config.Session) config.Settings {
	for i := range sessions {
		s := &sessions[i]
		s.Firm = market.FirmName(s.CompID)
		if s.Role == "" {
			s.Role = config.Orders
		}
	}
	return config.Settings{
		CompID: "FIXGW", Sessions: sessions, CrossExposure: 100 * time.Millisecond,
		Securities: []market.Security{config.OrdinarySecurity("ABC")},
	}
}

// onBothVersions runs a test once for each, in parallel with all others.
func onBothVersions(t *testing.T, test func(t *testing.T, v fix.Version)) {
	t.Parallel()
	for _, v := range fix.Versions {
		t.Run(string(v), func(t *testing.T) {
			t.Parallel()
			test(t, v)
		})
	}
}

// fields reads "11=a|55=ABC".
func fields(text string) (m fix.Message) {
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '|' }) {
		tag, value, _ := strings.Cut(field, "=")
		number, err := strconv.ParseInt(tag, 10, 32)
		if err != nil {
			panic(err)
		}
		m = append(m, fix.Field{Tag: fix.Tag(number), Value: value})
	}
	return m
}

// client is a connection whose failures end the test.
type client struct {
	*fixclient.Client
	t       *testing.T
	version fix.Version
	id      string
}

func dial(t *testing.T, address string, v fix.Version, id string, next fix.SeqNum) *client {
	t.Helper()
	c, err := fixclient.Dial(t.Context(), address, fixclient.Options{
		Version: v, Sender: id, Target: "FIXGW", NextSeqNum: next, Inspect: venuetest.CheckStock,
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return &client{c, t, v, id}
}

func logOn(t *testing.T, address string, v fix.Version, id string, next fix.SeqNum) *client {
	t.Helper()
	c := dial(t, address, v, id, next)
	c.send("35=A|98=0|108=0") // a Heartbeat could come amid what a test expects
	c.expect("35=A")
	return c
}

// send takes a message that starts with its MsgType.
func (c *client) send(text string) {
	c.t.Helper()
	m := fields(text)
	if err := c.Send(m.Type(), m[1:]...); err != nil {
		c.t.Fatal(err)
	}
}

// frame returns a message with just these fields, after $ is replaced by the usual CompIDs and time.
func (c *client) frame(text string) []byte {
	text = strings.ReplaceAll(text, "$", "49="+c.id+"|56=FIXGW|52="+fix.FormatTime(time.Now()))
	return fix.AppendFrame(nil, c.version, fix.Body(strings.ReplaceAll(text+"|", "|", "\x01")))
}

func (c *client) write(b []byte) {
	c.t.Helper()
	if err := c.SendRaw(b); err != nil {
		c.t.Fatal(err)
	}
}

func (c *client) receive() (fix.Message, error) {
	ctx, cancel := context.WithTimeout(c.t.Context(), patience)
	defer cancel()
	return c.Receive(ctx)
}

// expect checks some fields of the next message. "58=~x" asks only that the value contain x, and "58=" that there be none.
func (c *client) expect(text string) fix.Message {
	c.t.Helper()
	m, err := c.receive()
	if err != nil {
		c.t.Fatalf("want %s, got %v", text, err)
	}
	for _, f := range fields(text) {
		part, partial := strings.CutPrefix(f.Value, "~")
		if got := m.Get(f.Tag); got != f.Value && (!partial || !strings.Contains(got, part)) {
			c.t.Fatalf("want %s\n got %s", text, m)
		}
	}
	return m
}

// expectNothing shows, by a TestRequest, that the session is alive and has nothing waiting.
func (c *client) expectNothing() {
	c.t.Helper()
	c.send("35=1|112=quiet")
	c.expect("35=0|112=quiet")
}

func (c *client) expectClosed() {
	c.t.Helper()
	if m, err := c.receive(); !errors.Is(err, fixclient.ErrClosed) {
		c.t.Fatalf("want the connection closed, got %s, %v", m, err)
	}
}

func (c *client) logOut() {
	c.t.Helper()
	c.send("35=5")
	c.expect("35=5")
	c.expectClosed()
	c.Close()
}
