package acceptor

import (
	"bytes"
	"time"
	_ "unsafe" // for go:linkname

	"github.com/quickfixgo/quickfix"
)

// QuickFIX/Go takes connections only from a listener of its own. That listener accepts without bound, reads
// without bound before it validates, ends at its first error, and leaks its reader when a session closes with
// input pending. So it is never opened: these declarations reach the one call that it makes to a session.
// TestLibraryIsAsDeclared holds them to the version in go.mod.

// librarySession is quickfix.session, of which we only hold a pointer.
type librarySession struct{}

// inbound is quickfix.fixIn.
type inbound struct {
	bytes       *bytes.Buffer
	receiveTime time.Time
}

//go:linkname lookupSession github.com/quickfixgo/quickfix.lookupSession
func lookupSession(id quickfix.SessionID) (s *librarySession, found bool)

// connect starts a connection. Closing in ends it, and the session closes out when it has ended for any reason.
//
//go:linkname connect github.com/quickfixgo/quickfix.(*session).connect
func connect(s *librarySession, in <-chan inbound, out chan<- []byte) error
