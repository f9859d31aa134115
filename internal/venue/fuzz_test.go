package venue_test

import (
	"bytes"
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/venue"
	"fixgw/internal/venuetest"
)

// FuzzSession sends a script through the guard and the library to a running venue. Each line is a message
// with # for its number and $ for its CompIDs and time, or bytes as they are if it starts with "8=".
// The venue must send only valid messages, hang up after the client, and go on serving another session.
func FuzzSession(f *testing.F) {
	const logon = "35=A|#|$|98=0|108=30|141=Y\n"
	sessions := []config.Session{{CompID: "OTHER", Version: fix.V44, ResetOnLogon: true}}
	for _, v := range fix.Versions {
		for _, strict := range []bool{false, true} {
			s := config.Session{Version: v, Strict: strict, ResetOnLogon: true}
			s.CompID = "S" + sessions[len(sessions)-1].CompID
			sessions = append(sessions, s)
			for _, script := range []string{
				"35=D|#|$|11=a|21=1|60=20260102-15:04:05|78=1|79=X|80=1|453=1|448=P|802=1|523=x" + buy + "\n35=F|#|$|11=b|41=a\n35=5|#|$",
				"35=1|34=4|$|112=x\n35=4|34=2|$|43=Y|122=20260102-15:04:05|123=Y|36=4\n35=2|34=5|$|7=1|16=0",
				"35=3|#|$|45=1|354=3|355=a|b\n35=0|#|$|212=1|213=x|627=1|628=H\n" + logon + "35=0|34=0|$\n" + logon,
				"8=FIX.4.4|9=5|35=0|10=000|\n35=s|#|$|548=x|549=1|550=0|552=2|54=1|11=b|38=1|54=2|11=s|38=1|55=ABC|40=2|44=10",
			} {
				f.Add(uint8(len(sessions)-2), logon+script)
			}
		}
	}
	settings := settingsOf(sessions...)
	settings.DataDir, settings.FIXListen, settings.HTTPListen = f.TempDir(), "127.0.0.1:0", "127.0.0.1:0"
	running, err := venue.Start(settings, zap.NewNop())
	if err != nil {
		f.Fatal(err)
	}
	f.Cleanup(func() { _ = running.Stop() })
	f.Fuzz(func(t *testing.T, choice uint8, script string) {
		converse(t, running.FIXAddr(), sessions[1+int(choice)%(len(sessions)-1)], script)
		if replies := converse(t, running.FIXAddr(), sessions[0], logon+"35=1|#|$|112=x"); replies != 2 {
			t.Fatalf("another session got %d replies", replies)
		}
	})
}

func converse(t *testing.T, address string, s config.Session, script string) (replies int) {
	var stream []byte
	as := client{version: s.Version, id: string(s.CompID)}
	for i, line := range strings.Split(script, "\n") {
		if strings.HasPrefix(line, "8=") {
			stream = append(stream, strings.ReplaceAll(line, "|", "\x01")...)
		} else {
			stream = append(stream, as.frame(strings.ReplaceAll(line, "#", "34="+strconv.Itoa(i+1)))...)
		}
	}
	conn, _ := bare(t, address).(*net.TCPConn)
	_ = errors.Join(conn.SetLinger(0), conn.SetDeadline(time.Now().Add(patience)))
	go func() { // the venue may close first
		_, _ = bytes.NewReader(stream).WriteTo(conn)
		_ = conn.CloseWrite()
	}()
	for frames := fix.NewReader(conn, 4*fix.MaxMessage); ; replies++ {
		frame, err := frames.Next()
		if errors.Is(err, os.ErrDeadlineExceeded) || errors.Is(err, fix.ErrGarbled) {
			t.Fatal(fmt.Errorf("%s: %w", s.CompID, err))
		}
		if err != nil {
			return replies
		}
		if err := venuetest.CheckStock(frame); err != nil {
			t.Fatal(err)
		}
	}
}
