// Package acceptor runs QuickFIX/Go's session logic (logon, gaps, heartbeats
// and rejects) on frames that the guard hands over in memory. The library's own
// output is thrown away: each message that it saves goes through the sequencer to the outbox.
package acceptor

import (
	"errors"
	"fmt"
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
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/quiet"
	"fixgw/internal/sequencer"
	"fixgw/spec"
)

// slowedLatency is how old a message may be on a session whose rate limit has kept it waiting.
const slowedLatency = 24 * time.Hour

// execInstValues finds the list that the library would hold a whole ExecInst to, though it may have several values.
var execInstValues = regexp.MustCompile(`(?s)(<field number="18" [^>]*)>.*?</field>`)

// instances tells apart the venues of one process, whose sessions share the library's registry.
var instances atomic.Int64

// Acceptor is a running QuickFIX/Go acceptor that listens on no port.
type Acceptor struct {
	log      *zap.Logger
	library  *quickfix.Acceptor
	sessions map[market.CompID]*session

	// mu is held while connecting, since a stopped session would never answer.
	mu      sync.RWMutex
	stopped bool
}

// Start returns once the sessions can answer a Logon.
func Start(settings config.Settings, q *sequencer.Sequencer, log *zap.Logger) (*Acceptor, error) {
	a := &Acceptor{log: log, sessions: map[market.CompID]*session{}}
	for _, c := range settings.Sessions {
		a.sessions[c.CompID] = newSession(c, q.Session(c.CompID), quiet.Logger(log.With(zap.String("session", string(c.CompID)))))
	}
	// The library reads a dictionary only from a file, and only as it makes a session.
	dictionaries := filepath.Join(settings.DataDir, "dictionaries")
	defer func() { _ = os.RemoveAll(dictionaries) }() // if any are left, they are written again next time
	librarySettings, err := a.configure(settings, dictionaries)
	if err == nil {
		a.library, err = quickfix.NewAcceptor(application(a.sessions), application(a.sessions), librarySettings, logs{a})
	}
	if err == nil {
		librarySettings.Init() // the sessions are made, and Start would open a port for each that is still listed
		err = a.library.Start()
	}
	if err != nil {
		a.unregister()
		return nil, fmt.Errorf("starting the FIX sessions: %w", err)
	}
	// Each of the library's sessions sleeps until the next whole second, and gives no sign of waking.
	time.Sleep(time.Until(time.Now().Truncate(time.Second).Add(time.Second)))
	return a, nil
}

func (a *Acceptor) configure(settings config.Settings, dictionaries string) (all *quickfix.Settings, err error) {
	all = quickfix.NewSettings()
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
		if c.MaxMessagesPerSecond > 0 {
			one.Set(setting.MaxLatency, strconv.Itoa(int(slowedLatency.Seconds())))
		}
		if c.Strict {
			path := filepath.Join(dictionaries, string(c.Version)+".xml")
			if err := errors.Join(os.MkdirAll(dictionaries, 0o700), os.WriteFile(path, strictDictionary(c.Version), 0o600)); err != nil {
				return nil, err
			}
			one.Set(setting.DataDictionary, path)
		}
		if a.sessions[c.CompID].id, err = all.AddSession(one); err != nil {
			return nil, err
		}
	}
	return all, nil
}

func strictDictionary(v fix.Version) []byte {
	return execInstValues.ReplaceAll(spec.Dictionary(v), []byte("$1/>"))
}

// LogOut sends a Logout to each session that is logged on. Its Conn ends when the client answers.
func (a *Acceptor) LogOut(reason string) {
	for _, s := range a.sessions {
		s.logOut(reason)
	}
}

// Stop ends the sessions, and so every Conn.
func (a *Acceptor) Stop() {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.stopped = true
	a.library.Stop()
	a.unregister()
}

// unregister does what the library omits for a session with a qualifier.
func (a *Acceptor) unregister() {
	for _, s := range a.sessions {
		_ = quickfix.UnregisterSession(s.id) // fails only for one that was never created
	}
}
