package acceptor

import (
	"bufio"
	"errors"
	"io"
	"net"
	"slices"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// Conn carries an authenticated client's messages to the library.
type Conn struct {
	private *net.TCPConn
	out     *bufio.Writer
	ended   chan struct{}
	detach  func(farewell string) error
}

// Connect opens one, and makes public the connection to which the session's outbox writes.
func (a *Acceptor) Connect(id market.CompID, public net.Conn) (*Conn, error) {
	address, err := net.ResolveTCPAddr("tcp", a.address)
	if err != nil {
		return nil, err
	}
	private, err := net.DialTCP("tcp", nil, address)
	if err != nil {
		return nil, err
	}
	local := private.LocalAddr().String()
	a.admitted.Store(local, id)
	c := &Conn{
		private: private, out: bufio.NewWriterSize(private, fix.MaxMessage),
		ended: make(chan struct{}), detach: a.sessions[id].sequencer.Attach(public),
	}
	go func() {
		_, _ = io.Copy(io.Discard, private) // any end is the end
		a.admitted.Delete(local)
		close(c.ended)
	}()
	return c, nil
}

// Pass queues a sound message, which arrived as frame.
func (c *Conn) Pass(m fix.Message, frame []byte) error {
	if m.Type() == fix.Logon || slices.ContainsFunc(m, misread) || slices.ContainsFunc(m, oddPrecision) {
		frame = rebuild(m)
	}
	_, err := c.out.Write(frame)
	return err
}

// misread reports whether the library would fail on a field. We use none of these.
func misread(f fix.Field) bool {
	return f.Tag == fix.TagXMLDataLen || f.Tag == fix.TagXMLData || f.Tag.IsData() && strings.ContainsRune(f.Value, fix.SOH)
}

// oddPrecision reports whether a header time has other than the 0, 3, 6 or 9 decimals that the library reads.
func oddPrecision(f fix.Field) bool {
	if f.Tag != fix.TagSendingTime && f.Tag != fix.TagOrigSendingTime {
		return false
	}
	_, decimals, _ := strings.Cut(f.Value, ".")
	return len(decimals)%3 != 0
}

// notForLogon are the secrets, which go no further, and the sub-IDs, which the library would take for another session's.
var notForLogon = []fix.Tag{
	fix.TagUsername, fix.TagPassword, fix.TagNewPassword, fix.TagRawDataLength, fix.TagRawData,
	fix.TagSenderSubID, fix.TagSenderLocationID, fix.TagTargetSubID, fix.TagTargetLocationID,
}

func rebuild(m fix.Message) []byte {
	var body fix.Body
	logon := m.Type() == fix.Logon
	for i := 2; i < len(m)-1; i++ {
		f, next := m[i], m[i+1]
		if misread(f) || misread(next) && f.Tag == next.Tag.LengthTag() || logon && slices.Contains(notForLogon, f.Tag) {
			continue
		}
		if logon && f.Tag == fix.TagHeartBtInt && f.Value != "" && strings.Trim(f.Value, "0") == "" {
			f.Value = noHeartbeats
		}
		for oddPrecision(f) {
			f.Value += "0"
		}
		body.AddFields(f)
	}
	return fix.AppendFrame(nil, fix.Version(m[0].Value), body)
}

// Flush sends what Pass has queued.
func (c *Conn) Flush() error { return c.out.Flush() }

// Ended is closed once the library has finished with the connection.
func (c *Conn) Ended() <-chan struct{} { return c.ended }

// Abort ends a connection that a stopped library will never finish with.
func (c *Conn) Abort() { _ = c.private.Close() } // it may be closed already

// Close lets the library finish with what it was passed, and waits until the
// replies are written. A farewell is the text of a last Logout. The error says
// why the client's connection had to be cut, if it had.
func (c *Conn) Close(farewell string) error {
	_ = errors.Join(c.Flush(), c.private.CloseWrite()) // these fail if the library has finished already
	<-c.ended
	c.Abort()
	return c.detach(farewell)
}
