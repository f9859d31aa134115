// Package acceptor runs QuickFIX/Go's session logic (logon, gaps, heartbeats
// and rejects) on a private loopback port. The library's own output is thrown
// away: each message that it saves goes through the sequencer to the outbox.
package acceptor

import (
	"errors"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/quickfixgo/quickfix"
	setting "github.com/quickfixgo/quickfix/config"
	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/market"
	"fixgw/internal/sequencer"
	"fixgw/spec"
)

const (
	privateHost = "127.0.0.1"
	// portAttempts allows for another process taking a port between our finding it free and the library's listening on it.
	portAttempts = 10
)

// execInstValues finds the list that the library would hold a whole ExecInst to, though it may have several values.
var execInstValues = regexp.MustCompile(`(?s)(<field number="18" [^>]*)>.*?</field>`)

// instances tells apart the venues of one process, whose sessions share the library's registry.
var instances atomic.Int64

// Acceptor is a running QuickFIX/Go acceptor.
type Acceptor struct {
	log      *zap.Logger
	library  *quickfix.Acceptor
	address  string
	sessions map[market.CompID]*session
	ids      []quickfix.SessionID
	// admitted maps the local address of each open Conn to its session.
	admitted sync.Map
}

// Start returns once the sessions can answer a Logon.
func Start(settings config.Settings, q *sequencer.Sequencer, log *zap.Logger) (*Acceptor, error) {
	a := &Acceptor{log: log, sessions: map[market.CompID]*session{}}
	for _, c := range settings.Sessions {
		a.sessions[c.CompID] = newSession(q.Session(c.CompID), log.With(zap.String("session", string(c.CompID))))
	}
	librarySettings, err := a.configure(settings)
	if err == nil {
		a.library, err = quickfix.NewAcceptor(application(a.sessions), application(a.sessions), librarySettings, logs{a})
	}
	if err == nil {
		a.library.SetConnectionValidator(validator{&a.admitted})
		err = a.listen(librarySettings)
	}
	if err != nil {
		a.unregister()
		return nil, fmt.Errorf("starting the FIX sessions: %w", err)
	}
	// Each of the library's sessions sleeps until the next whole second, and gives no sign of waking.
	time.Sleep(time.Until(time.Now().Truncate(time.Second).Add(time.Second)))
	return a, nil
}

func (a *Acceptor) configure(settings config.Settings) (*quickfix.Settings, error) {
	all := quickfix.NewSettings()
	all.GlobalSettings().Set(setting.SocketAcceptHost, privateHost)
	qualifier := strconv.FormatInt(instances.Add(1), 10)
	for _, c := range settings.Sessions {
		one := quickfix.NewSessionSettings()
		one.Set(setting.BeginString, string(c.Version))
		one.Set(setting.SenderCompID, string(settings.CompID))
		one.Set(setting.TargetCompID, string(c.CompID))
		one.Set(setting.SessionQualifier, qualifier)
		if c.ResetOnLogon {
			one.Set(setting.ResetOnLogon, "Y")
		}
		if c.Strict {
			// The library reads a dictionary only from a file.
			path := filepath.Join(settings.DataDir, string(c.Version)+".xml")
			if err := os.WriteFile(path, execInstValues.ReplaceAll(spec.Dictionary(c.Version), []byte("$1/>")), 0o600); err != nil {
				return nil, err
			}
			one.Set(setting.DataDictionary, path)
		}
		id, err := all.AddSession(one)
		if err != nil {
			return nil, err
		}
		a.ids = append(a.ids, id)
	}
	return all, nil
}

// listen finds the private port, since the library takes neither port 0 nor a listener.
func (a *Acceptor) listen(settings *quickfix.Settings) (err error) {
	for range portAttempts {
		var probe net.Listener
		if probe, err = net.Listen("tcp", net.JoinHostPort(privateHost, "0")); err != nil {
			return err
		}
		a.address = probe.Addr().String()
		_, port, _ := net.SplitHostPort(a.address) // a TCP address has both
		settings.GlobalSettings().Set(setting.SocketAcceptPort, port)
		if err = probe.Close(); err == nil {
			err = a.library.Start()
		}
		if err == nil {
			break
		}
	}
	return err
}

// LogOut sends a Logout to each session that is logged on. Its Conn ends when the client answers.
func (a *Acceptor) LogOut(reason string) {
	for _, id := range a.ids {
		application(a.sessions).of(id).logOut(reason)
	}
}

// Stop ends the sessions at once.
func (a *Acceptor) Stop() {
	a.library.Stop()
	a.unregister()
}

// unregister does what the library omits for a session with a qualifier.
func (a *Acceptor) unregister() {
	for _, id := range a.ids {
		_ = quickfix.UnregisterSession(id) // fails only for one that was never created
	}
}

// validator admits a connection only from Connect, and only to the session that was authenticated.
type validator struct{ admitted *sync.Map }

func (v validator) Validate(conn net.Conn, id quickfix.SessionID) error {
	if session, _ := v.admitted.Load(conn.RemoteAddr().String()); session != market.CompID(id.TargetCompID) {
		return errors.New("the private port admits only the venue's own connections")
	}
	return nil
}
