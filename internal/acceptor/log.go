package acceptor

import (
	"fmt"
	"strings"

	"github.com/quickfixgo/quickfix"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

const maxEvent = 256

// logs makes the library's logs.
type logs struct{ *Acceptor }

func (l logs) Create() (quickfix.Log, error) { return events{log: l.log, level: zap.DebugLevel}, nil }

func (l logs) CreateSessionLog(id quickfix.SessionID) (quickfix.Log, error) {
	s := application(l.sessions).of(id)
	return events{log: s.log, level: zap.InfoLevel, arrived: s.arrived}, nil
}

// events logs what the library says of a session. The journal has the messages.
type events struct {
	log   *zap.Logger
	level zapcore.Level
	// arrived is called here because no other callback sees every message.
	arrived func()
}

// routine starts the events that our own log lines cover.
var routine = []string{"Created session", "Received logo", "Responding to logon", "Sending logout", "Inititated logout", "Disconnected"}

func (e events) OnIncoming([]byte) { e.arrived() }
func (events) OnOutgoing([]byte)   {}

func (e events) OnEvent(event string) {
	level := e.level
	for _, prefix := range routine {
		if strings.HasPrefix(event, prefix) {
			level = zap.DebugLevel
		}
	}
	e.log.Log(level, "session event", zap.String("event", event[:min(len(event), maxEvent)]))
}

func (e events) OnEventf(format string, args ...any) { e.OnEvent(fmt.Sprintf(format, args...)) }
