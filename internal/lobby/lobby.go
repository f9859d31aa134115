// Package lobby bounds the connections that have not yet shown who they are. When it is full, a newcomer
// takes the place of the oldest connection from the host that has the most, so that no flood keeps a client out.
package lobby

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"slices"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"go.uber.org/zap"

	"fixgw/internal/quiet"
)

const (
	// minStay is how long a connection is safe. Newcomers wait meanwhile in the kernel's backlog.
	minStay     = 50 * time.Millisecond
	acceptPause = 50 * time.Millisecond
)

// Listener is a net.Listener whose connections are of type *Conn. It outlasts errors such as too many open files.
type Listener struct {
	net.Listener
	size    int
	log     *zap.Logger
	evicted prometheus.Counter
	// left has a token once a connection has left.
	left chan struct{}

	mu      sync.Mutex
	waiting map[Host][]*Conn // oldest first
	count   int
}

// New returns a lobby for size connections. The name tells it from others in the log and the metrics.
func New(name string, inner net.Listener, size int, registry prometheus.Registerer, log *zap.Logger) *Listener {
	l := &Listener{
		Listener: inner, size: size, log: quiet.Logger(log.With(zap.String("listener", name))),
		left: make(chan struct{}, 1), waiting: map[Host][]*Conn{},
	}
	with, label := promauto.With(registry), prometheus.Labels{"listener": name}
	l.evicted = with.NewCounter(prometheus.CounterOpts{
		Name: "fixgw_connections_evicted_total", Help: "Connections closed, before they had authenticated, to make room.", ConstLabels: label,
	})
	with.NewGaugeFunc(prometheus.GaugeOpts{
		Name: "fixgw_connections_waiting", Help: "Connections that have not authenticated, or are closing.", ConstLabels: label,
	}, func() float64 { return float64(l.Waiting()) })
	return l
}

// Host is an IPv4 address or an IPv6 /64, which is what one machine can usually choose from.
type Host netip.Prefix

func hostOf(address net.Addr) Host {
	from, _ := netip.ParseAddrPort(address.String()) // any other kind of address counts as one host
	ip := from.Addr().Unmap()
	prefix, _ := ip.Prefix(min(ip.BitLen(), 64))
	return Host(prefix)
}

// Accept implements net.Listener.
func (l *Listener) Accept() (net.Conn, error) { return l.Next() }

// Next is Accept with the connection's own type. It fails only once the listener is closed.
func (l *Listener) Next() (*Conn, error) {
	for {
		conn, err := l.Listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return nil, err
		}
		if err != nil {
			l.log.Warn("cannot accept a connection", zap.Error(err))
			l.evictOne() // its descriptor may be the one that we lack
			time.Sleep(acceptPause)
			continue
		}
		l.makeRoom()
		c := &Conn{Conn: conn, Host: hostOf(conn.RemoteAddr()), lobby: l}
		c.open, c.closed = context.WithCancel(context.Background())
		c.Release()
		return c, nil
	}
}

func (l *Listener) makeRoom() {
	for l.Waiting() >= l.size {
		if wait := l.evictOne(); wait > 0 {
			select {
			case <-l.left:
			case <-time.After(wait):
			}
		}
	}
}

// evictOne returns how long to wait instead, if the connection whose turn it is has only just come.
func (l *Listener) evictOne() (wait time.Duration) {
	l.mu.Lock()
	var most []*Conn
	for _, conns := range l.waiting {
		if len(conns) > len(most) || len(conns) == len(most) && conns[0].since.Before(most[0].since) {
			most = conns
		}
	}
	if most == nil {
		l.mu.Unlock()
		return 0
	}
	oldest := most[0]
	wait = minStay - time.Since(oldest.since)
	if wait <= 0 {
		oldest.closed() // under the lock, so that Admit cannot succeed now
	}
	l.mu.Unlock()
	if wait <= 0 {
		l.log.Warn("too many connections have not authenticated; closing the oldest", zap.Stringer("from", oldest.RemoteAddr()))
		l.evicted.Inc()
		_ = oldest.Close() // it is of no more use either way
	}
	return wait
}

// Waiting returns the number of connections in the lobby.
func (l *Listener) Waiting() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.count
}

// Conn is a connection that the lobby may close, unless it has been admitted.
type Conn struct {
	net.Conn
	Host   Host
	lobby  *Listener
	open   context.Context
	closed context.CancelFunc
	// since is zero outside the lobby.
	since time.Time
}

// Context ends when the connection is closed.
func (c *Conn) Context() context.Context { return c.open }

// Admit takes the connection out of the lobby, and fails if it has been closed. The caller bounds how many it admits.
func (c *Conn) Admit() error {
	l := c.lobby
	l.mu.Lock()
	defer l.mu.Unlock()
	if !c.since.IsZero() {
		c.since = time.Time{}
		l.count--
		if l.waiting[c.Host] = slices.DeleteFunc(l.waiting[c.Host], func(other *Conn) bool { return other == c }); len(l.waiting[c.Host]) == 0 {
			delete(l.waiting, c.Host)
		}
		select {
		case l.left <- struct{}{}:
		default:
		}
	}
	if c.open.Err() != nil {
		return net.ErrClosed
	}
	return nil
}

// Release puts the connection back, as the newest.
func (c *Conn) Release() {
	l := c.lobby
	l.mu.Lock()
	defer l.mu.Unlock()
	if c.since.IsZero() && c.open.Err() == nil {
		c.since = time.Now()
		l.count++
		l.waiting[c.Host] = append(l.waiting[c.Host], c)
	}
}

// Close implements net.Conn.
func (c *Conn) Close() error {
	c.closed()
	defer func() { _ = c.Admit() }() // which only frees its place
	return c.Conn.Close()
}

// CloseWrite tells the peer that nothing more will come.
func (c *Conn) CloseWrite() error {
	if tcp, is := c.Conn.(*net.TCPConn); is {
		return tcp.CloseWrite()
	}
	return errors.ErrUnsupported
}
