package lobby_test

import (
	"net"
	"syscall"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/lobby"
)

// port is a listener whose next Accept gives a connection from the host in from, or fails as many times as faults says.
type port struct {
	net.Listener
	from   string
	faults int
}

func (p *port) Accept() (net.Conn, error) {
	if p.faults > 0 {
		p.faults--
		return nil, syscall.EMFILE
	}
	conn, _ := net.Pipe()
	return remote{conn, &net.TCPAddr{IP: net.ParseIP(p.from), Port: 1}}, nil
}

type remote struct {
	net.Conn
	address net.Addr
}

func (r remote) RemoteAddr() net.Addr { return r.address }

func open(t *testing.T, size int) (*port, *lobby.Listener, func(from string) *lobby.Conn) {
	p := new(port)
	l := lobby.New("test", p, size, nil, zap.NewNop())
	return p, l, func(from string) *lobby.Conn {
		p.from = from
		c, err := l.Next()
		if err != nil {
			t.Fatal(err)
		}
		return c
	}
}

func closed(c *lobby.Conn) bool { return c.Context().Err() != nil }

func TestFloodPushesOutOnlyItsOwnHost(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		_, l, next := open(t, 4)
		client, first := next("192.0.2.1"), next("2001:db8::1")
		for i := range 200 {
			next("2001:db8::" + string(rune('2'+i%8)))
		}
		if closed(client) || !closed(first) || l.Waiting() != 4 {
			t.Errorf("client closed: %t; the flood's first closed: %t; waiting: %d", closed(client), closed(first), l.Waiting())
		}
	})
}

func TestNewcomerHasTimeToSpeakAndOnceAdmittedIsSafe(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		_, _, next := open(t, 1)
		client := next("192.0.2.1")
		time.AfterFunc(40*time.Millisecond, func() { _ = client.Admit() })
		for range 10 {
			next("192.0.2.1")
		}
		if closed(client) {
			t.Fatal("the client was pushed out")
		}
		client.Release()
		next("192.0.2.1")
		if client.Admit() == nil {
			t.Error("a connection that was put back kept its place")
		}
	})
}

func TestAcceptErrorsPassAndFreeADescriptor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p, _, next := open(t, 4)
		silent := next("192.0.2.1")
		p.faults = 3
		if next("192.0.2.2"); !closed(silent) {
			t.Error("the silent connection still has its descriptor")
		}
	})
}
