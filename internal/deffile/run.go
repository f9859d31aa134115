package deffile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"time"

	"fixgw/internal/fix"
)

const (
	// QuickFIX's runner waits 10 s for a disconnection, and for ever for a message.
	disconnectPatience = 10 * time.Second
	patience           = 30 * time.Second
)

// counter counts what is read, since a fix.Reader passes over stray bytes.
type counter struct {
	io.Reader
	n int
}

func (c *counter) Read(b []byte) (int, error) {
	n, err := c.Reader.Read(b)
	c.n += n
	return n, err
}

type connection struct {
	net.Conn
	read     counter
	frames   *fix.Reader
	expected int // bytes
}

type run struct {
	address     string
	connections [10]*connection
}

// Run plays the script against the acceptor at address, and returns its first failure.
func (s Script) Run(ctx context.Context, address string) error {
	ctx, closeAll := context.WithCancel(ctx)
	defer closeAll()
	r := run{address: address}
	for _, step := range s.Steps {
		if err := r.do(ctx, step); err != nil {
			return fmt.Errorf("%s:%d: %w", s.Name, step.Line, errors.Join(ctx.Err(), err))
		}
	}
	return nil
}

func (r *run) do(ctx context.Context, step Step) error {
	if step.Action == Connect {
		return r.connect(ctx, step.Connection)
	}
	c := r.connections[step.Connection]
	if c == nil {
		return fmt.Errorf("connection %d is not open; want iCONNECT first", step.Connection)
	}
	if err := c.SetDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	switch step.Action {
	case Send:
		_, err := io.WriteString(c, step.Frame(time.Now()))
		return err
	case Expect:
		return c.expect(step.Frame(time.Now()))
	case ExpectDisconnect:
		r.connections[step.Connection] = nil
		return errors.Join(c.expectDisconnect(), c.Close())
	default:
		r.connections[step.Connection] = nil
		return c.Close()
	}
}

func (r *run) connect(ctx context.Context, id int) error {
	if r.connections[id] != nil {
		return fmt.Errorf("connection %d is open already", id)
	}
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", r.address)
	if err != nil {
		return err
	}
	context.AfterFunc(ctx, func() { _ = conn.Close() }) // the script may have closed it
	c := &connection{Conn: conn, read: counter{Reader: conn}}
	c.frames = fix.NewReader(&c.read, 2*fix.MaxMessage)
	r.connections[id] = c
	return nil
}

func (c *connection) expect(want string) error {
	frame, err := c.frames.Next()
	switch {
	case errors.Is(err, os.ErrDeadlineExceeded):
		return fmt.Errorf("nothing came in %s\nwant %s", patience, readable(want))
	case errors.Is(err, io.EOF):
		return fmt.Errorf("the connection was closed\nwant %s", readable(want))
	case err != nil:
		return fmt.Errorf("%w\nwant %s", err, readable(want))
	}
	c.expected += len(frame)
	return Compare(want, string(frame))
}

// expectDisconnect takes a reset as a close.
func (c *connection) expectDisconnect() error {
	if err := c.SetDeadline(time.Now().Add(disconnectPatience)); err != nil {
		return err
	}
	switch frame, err := c.frames.Next(); {
	case err == nil:
		return fmt.Errorf("want a disconnection\n got %s", readable(string(frame)))
	case errors.Is(err, os.ErrDeadlineExceeded):
		return fmt.Errorf("the connection is still open after %s", disconnectPatience)
	case c.read.n != c.expected:
		return fmt.Errorf("want a disconnection, got %d bytes that are no message", c.read.n-c.expected)
	default:
		return nil
	}
}
