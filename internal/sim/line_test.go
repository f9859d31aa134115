package sim

import (
	"net"
	"os"
	"sync"
	"time"
)

// line is a connection from the venue to a client, with a window as TCP has.
type line struct {
	net.Conn // nil: an outbox only writes and closes
	window   int
	// patience belongs to the writer.
	patience time.Duration
	changed  chan struct{}

	mu       sync.Mutex
	inFlight []byte
	closed   bool
}

func newLine(window int) *line { return &line{window: window, changed: make(chan struct{}, 1)} }

func (l *line) SetWriteDeadline(t time.Time) error {
	l.patience = time.Until(t)
	return nil
}

// Write's deadline runs from the last progress, so that it does not matter how the writer cuts its bytes up.
func (l *line) Write(p []byte) (written int, err error) {
	for {
		l.mu.Lock()
		closed, n := l.closed, min(len(p)-written, l.window-len(l.inFlight))
		if !closed {
			l.inFlight, written = append(l.inFlight, p[written:written+n]...), written+n
		}
		l.mu.Unlock()
		if closed {
			return written, net.ErrClosed
		}
		if written == len(p) {
			return written, nil
		}
		select {
		case <-l.changed:
		case <-time.After(l.patience):
			return written, os.ErrDeadlineExceeded
		}
	}
}

func (l *line) Close() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	l.wake()
	return nil
}

func (l *line) wake() {
	select {
	case l.changed <- struct{}{}:
	default:
	}
}

// take returns what has arrived, and whether that is the last.
func (l *line) take() (arrived []byte, closed bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if arrived, l.inFlight = l.inFlight, nil; len(arrived) > 0 {
		l.wake()
	}
	return arrived, l.closed
}
