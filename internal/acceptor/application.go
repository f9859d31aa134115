package acceptor

import (
	"github.com/quickfixgo/quickfix"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// application routes the library's callbacks to their sessions.
type application map[market.CompID]*session

func (a application) of(id quickfix.SessionID) *session { return a[market.CompID(id.TargetCompID)] }

func (a application) Create(id quickfix.SessionID) (quickfix.MessageStore, error) {
	return store{a.of(id)}, nil
}

func (application) OnCreate(quickfix.SessionID)      {}
func (a application) OnLogon(id quickfix.SessionID)  { a.of(id).log.Info("logged on") }
func (a application) OnLogout(id quickfix.SessionID) { a.of(id).log.Info("logged off") }

func (application) ToAdmin(m *quickfix.Message, _ quickfix.SessionID) {
	const heartBtInt = quickfix.Tag(fix.TagHeartBtInt)
	if interval, _ := m.Body.GetString(heartBtInt); interval == noHeartbeats {
		m.Body.SetInt(heartBtInt, 0)
	}
}

func (application) ToApp(*quickfix.Message, quickfix.SessionID) error { return nil }

func (a application) FromAdmin(m *quickfix.Message, id quickfix.SessionID) quickfix.MessageRejectError {
	return a.of(id).fromAdmin(m.Bytes())
}

func (a application) FromApp(m *quickfix.Message, id quickfix.SessionID) quickfix.MessageRejectError {
	return a.of(id).fromApp(m.Bytes())
}
