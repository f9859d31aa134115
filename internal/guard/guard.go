// Package guard owns the public FIX port: framing, size, checksum,
// authentication, the logon deadline and one connection per session. It passes
// only sound frames to the acceptor, whose library some others would crash.
package guard

import (
	"context"
	"errors"
	"net"
	"sync"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/acceptor"
	"fixgw/internal/config"
	"fixgw/internal/market"
)

const (
	// maxStrangers bounds the connections that have not logged on. Further ones wait in the kernel's backlog.
	maxStrangers = 1024
	acceptPause  = 50 * time.Millisecond
	// stopGrace is how long a stopping venue waits for a client's Logout, and then for a slow one to read.
	stopGrace = 2 * time.Second
)

// gate is a session in the settings. Its connection holds claim.
type gate struct {
	config.Session
	claim chan struct{}
}

// Guard serves a listener.
type Guard struct {
	log       *zap.Logger
	listener  net.Listener
	acceptor  *acceptor.Acceptor
	venue     market.CompID
	gates     map[market.CompID]*gate
	strangers chan struct{}

	// closing ends with the listener, and stopped once the sessions have logged out.
	closing, stopped   context.Context
	endClosing, endAll context.CancelFunc
	running            sync.WaitGroup
}

// Start serves the listener until Stop.
func Start(listener net.Listener, settings config.Settings, behind *acceptor.Acceptor, log *zap.Logger) *Guard {
	g := &Guard{
		log: log, listener: listener, acceptor: behind, venue: settings.CompID,
		gates: map[market.CompID]*gate{}, strangers: make(chan struct{}, maxStrangers),
	}
	g.closing, g.endClosing = context.WithCancel(context.Background())
	g.stopped, g.endAll = context.WithCancel(context.Background())
	for _, s := range settings.Sessions {
		g.gates[s.CompID] = &gate{s, make(chan struct{}, 1)}
	}
	g.running.Go(g.accept)
	return g
}

func (g *Guard) accept() {
	for g.closing.Err() == nil {
		select {
		case g.strangers <- struct{}{}:
		case <-g.closing.Done():
			return
		}
		conn, err := g.listener.Accept()
		if err == nil {
			g.running.Go(func() { g.serve(conn) })
			continue
		}
		<-g.strangers
		if !errors.Is(err, net.ErrClosed) { // such as too many open files, which passes
			g.log.Warn("cannot accept a connection", zap.Error(err))
			time.Sleep(acceptPause)
		}
	}
}

// Stop refuses new connections, has the acceptor log the sessions out, and waits for every connection to end.
func (g *Guard) Stop() error {
	g.endClosing()
	err := g.listener.Close()
	g.acceptor.LogOut("the venue is shutting down")
	ended := make(chan struct{})
	go func() {
		g.running.Wait()
		close(ended)
	}()
	select {
	case <-ended:
	case <-time.After(stopGrace):
	}
	g.acceptor.Stop()
	g.endAll()
	<-ended
	return err
}
