package guard

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/acceptor"
	"fixgw/internal/fix"
)

const (
	// linger is how long a closing connection's input is drained.
	linger = time.Second
	// maxGarbledLogs keeps one connection from filling the log.
	maxGarbledLogs = 10
)

// connection is one client's socket.
type connection struct {
	net.Conn
	log    *zap.Logger
	frames *fix.Reader
	behind *acceptor.Conn
}

// Read is what frames reads from. Messages go on in batches, but none waits for the next to arrive.
func (c *connection) Read(b []byte) (int, error) {
	if c.behind != nil {
		if err := c.behind.Flush(); err != nil {
			return 0, err
		}
	}
	return c.Conn.Read(b)
}

// interrupt ends the current Read and all later ones.
func (c *connection) interrupt() { _ = c.SetReadDeadline(time.Unix(0, 1)) } // a closed socket needs none

func (g *Guard) serve(conn net.Conn) {
	c := &connection{Conn: conn, log: g.log.With(zap.Stringer("from", conn.RemoteAddr()))}
	c.frames = fix.NewReader(c, fix.MaxMessage)
	defer func() { _ = conn.Close() }() // it may have been cut already

	s, err := g.admit(c)
	<-g.strangers
	switch {
	case errors.Is(err, io.EOF) || err != nil && g.closing.Err() != nil:
		c.log.Debug("connection ended before a Logon")
		return
	case err != nil:
		// No answer: it would use a sequence number of the real client's, and tell a stranger what to try next.
		c.log.Warn("logon refused", zap.Error(err))
		return
	}
	c.log = c.log.With(zap.String("session", string(s.CompID)))
	defer context.AfterFunc(g.stopped, func() {
		c.behind.Abort()
		time.AfterFunc(stopGrace, func() { _ = conn.Close() })
	})()
	c.relay()
	s.leave()
	c.drain()
}

// admit reads the Logon, claims its session and connects it to the acceptor.
func (g *Guard) admit(c *connection) (*gate, error) {
	if err := c.SetReadDeadline(time.Now().Add(logonDeadline)); err != nil {
		return nil, err
	}
	defer context.AfterFunc(g.closing, c.interrupt)()
	logon, frame, err := next(c.frames)
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return nil, fmt.Errorf("no whole Logon in %s", logonDeadline)
	}
	if err != nil {
		return nil, err
	}
	s, err := g.authenticate(logon)
	if err == nil {
		err = errors.Join(c.SetReadDeadline(time.Time{}), g.closing.Err())
	}
	if err == nil {
		err = s.take()
	}
	if err != nil {
		return nil, err
	}
	if c.behind, err = g.acceptor.Connect(s.CompID, c.Conn); err != nil {
		s.leave()
		return nil, err
	}
	_ = c.behind.Pass(logon, frame) // a failure shows again at the next Flush
	return s, nil
}

// relay passes messages until either side ends, and returns once all replies are written.
func (c *connection) relay() {
	interrupted := make(chan struct{})
	go func() {
		<-c.behind.Ended()
		c.interrupt()
		close(interrupted)
	}()
	farewell := ""
	if err := c.pass(); errors.Is(err, fix.ErrTooLong) || errors.Is(err, errNoSeqNum) {
		farewell = err.Error()
		c.log.Warn("logging the session out", zap.Error(err))
	}
	if err := c.behind.Close(farewell); err != nil {
		c.log.Info("connection cut; a resend recovers what it missed", zap.Error(err))
	}
	<-interrupted
}

func (c *connection) pass() error {
	for garbled := 0; ; {
		m, frame, err := next(c.frames)
		if errors.Is(err, fix.ErrGarbled) {
			// FIX says to ignore it. The gap in the numbers brings it again.
			if garbled++; garbled <= maxGarbledLogs {
				c.log.Warn("message ignored", zap.Error(err))
			}
			continue
		}
		if err == nil {
			err = c.behind.Pass(m, frame)
		}
		if err != nil {
			return err
		}
	}
}

// drain lets the client read our last messages: closing with unread input would reset the connection and lose them.
func (c *connection) drain() {
	half, can := c.Conn.(interface{ CloseWrite() error })
	if can && half.CloseWrite() == nil && c.SetReadDeadline(time.Now().Add(linger)) == nil {
		_, _ = io.Copy(io.Discard, c.Conn) // it ends at the client's close or the deadline
	}
}
