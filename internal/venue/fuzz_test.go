package venue_test

import (
	"bytes"
	"errors"
	"math/rand/v2"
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

const fuzzLogon = "35=A|#|$|98=0|108=30|141=Y\n"

// shuffled returns a script of session messages and orders with numbers in and out of sequence, and stray fields.
func shuffled(r *rand.Rand) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	var lines []string
	for range 30 {
		value := func() string { return pick("", "0", "1", "Y", "N", "-1", "x", "2147483647", strconv.Itoa(r.IntN(40))) }
		msgType, body, _ := strings.Cut(pick("0", "1|112=x", "2|7=1|16=0", "3|45=1", "4|123=Y|36=9", "4|36=20", "A|98=0|108=30", "D|11=a"+buy, "j|372=8|380=0"), "|")
		stray := pick("7", "16", "36", "43", "45", "52", "108", "112", "115", "122", "123", "141", "212", "369") + "=" + value()
		line := "35=" + msgType + "|" + pick("#", "#", "#", "34="+strconv.Itoa(r.IntN(40))) + "|$|43=Y|122=20200101-00:00:00|" + body + "|" + pick("", stray)
		lines = append(lines, strings.TrimRight(strings.ReplaceAll(line, "||", "|"), "|"))
	}
	return strings.Join(lines, "\n")
}

// FuzzSession sends a script through the guard and the library to a running venue. Each line is a message
// with # for its number and $ for its CompIDs and time, or bytes as they are if it starts with "8=".
// The venue must send only valid messages, hang up after the client, and go on serving another session.
func FuzzSession(f *testing.F) {
	// Failed logons are slow by design, so only the choices from here up leave the Logon to the script.
	const ownLogon = 248
	sessions := []config.Session{
		{CompID: "A", Version: fix.V42}, {CompID: "B", Version: fix.V42, Strict: true},
		{CompID: "C", Version: fix.V44}, {CompID: "D", Version: fix.V44, Strict: true}, {CompID: "OTHER", Version: fix.V44},
	}
	const fuzzed = 4
	r := rand.New(rand.NewPCG(1, 1))
	for choice := range uint8(fuzzed) {
		f.Add(ownLogon+choice, fuzzLogon+"35=5|#|$")
		f.Add(choice, "35=D|#|$|11=a|21=1|60=20260102-15:04:05|78=1|79=X|80=1|453=1|448=P|802=1|523=x"+buy+"\n35=F|#|$|11=b|41=a")
		f.Add(choice, "35=3|#|$|45=1|354=3|355=a|b\n8=FIX.4.4|9=5|35=0|10=000|\n35=0|#|$|212=1|213=x\n35=0|34=0|$\n"+fuzzLogon)
		for range 25 {
			f.Add(choice, shuffled(r))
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
		if choice < ownLogon {
			script = fuzzLogon + script
		}
		if converse(t, running.FIXAddr(), sessions[choice%fuzzed], script) == 0 && choice < ownLogon {
			t.Fatal("an earlier script has left the session unable to log on")
		}
		if replies := converse(t, running.FIXAddr(), sessions[fuzzed], fuzzLogon+"35=1|#|$|112=x"); replies != 2 {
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
			t.Fatalf("%s: %v", s.CompID, err)
		}
		if err != nil {
			return replies
		}
		if err := venuetest.CheckStock(frame); err != nil {
			t.Fatal(err)
		}
	}
}
