package venue_test

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/venuetest"
)

func TestBadLogonsAreClosedUnansweredAndMoveNoNumber(t *testing.T) {
	t.Parallel()
	settings := settingsOf(
		config.Session{CompID: "A", Version: fix.V44, Password: "s3cret"}, config.Session{CompID: "OPEN", Version: fix.V44},
	)
	settings.DataDir = t.TempDir()
	address := venuetest.Start(t, settings).FIXAddr()
	const logon = "|98=0|108=30|141=Y"
	c := &client{version: fix.V44, id: "A"}
	for _, frame := range [][]byte{
		c.frame("35=A|34=1|$" + logon),
		c.frame("35=A|34=1|$" + logon + "|554=s3cre"),
		c.frame("35=A|34=1|$" + logon + "|554="),
		c.frame("35=D|34=1|$|554=s3cret|11=a" + buy),
		c.frame("35=A|34=|$" + logon + "|554=s3cret"),
		c.frame("35=A|34=1|49=NOBODY|56=FIXGW" + logon),
		c.frame("35=A|34=1|49=A|56=ELSEWHERE" + logon + "|554=s3cret"),
		c.frame("35=A|34=1|49=OPEN|$" + logon),
		(&client{version: fix.V42, id: "A"}).frame("35=A|34=1|$" + logon + "|554=s3cret"),
		[]byte("8=FIX.4.4\x019=99999999999999999999\x0135=A\x01"),
		bytes.Repeat([]byte("not FIX\n"), 10_000),
	} {
		stranger := dial(t, address, fix.V44, "A", 1)
		_ = stranger.SendRaw(frame) // the venue may close first
		stranger.expectClosed()
	}
	c = dial(t, address, fix.V44, "A", 1)
	c.send("35=A|50=DESK|57=TEST|98=0|108=30|95=6|96=s3cret")
	c.expect("35=A|34=1")
	c.expectNothing()

	stored, err := os.ReadFile(journal.DirOf(settings.DataDir).Path("0000000000000000.fxj"))
	if err != nil || bytes.Contains(stored, []byte("s3cre")) {
		t.Errorf("the journal holds the password, or cannot be read: %v", err)
	}
}

func TestSecondConnectionIsRefusedAndTheFirstGoesOn(t *testing.T) {
	t.Parallel()
	address := startWithA(t, fix.V42)
	first := logOn(t, address, fix.V42, "A", 1)
	second := dial(t, address, fix.V42, "A", 1)
	second.send("35=A|98=0|108=30|141=Y")
	second.expectClosed()
	first.send("35=1|112=x")
	first.expect("35=0|34=2")
}

func TestGarbledMessagesAreIgnored(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		order := a.frame("35=D|34=2|$|11=a" + buy)
		a.write(bytes.Replace(order, []byte("38=100"), []byte("38=900"), 1))
		a.write(a.frame("34=2|35=D|$|11=a" + buy))
		a.write(a.frame("35=D|34=2|$|10=000|11=a" + buy))
		a.write(a.frame("35=D|34=2|$|no tag|11=a" + buy))
		a.write([]byte("\r\n"))
		a.expectNothing()
	})
}

func TestDataFieldsCannotPassForOtherFields(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		a.write(a.frame("35=D|34=2|$|212=6|213=x|34=9|11=a|354=8|355=x|38=999" + buy))
		a.expect("35=8|150=0|38=100")
		a.write(a.frame("35=D|34=3|$|212=99999|213=x|354=4|355=café|11=b" + buy))
		a.expect("35=8|150=0|11=b")
	})
}

func TestMessageThatCannotBeTakenEndsTheSessionWithTheReason(t *testing.T) {
	t.Parallel()
	address := startWithA(t, fix.V44)
	next := fix.SeqNum(1)
	for message, reason := range map[string]string{
		"35=0|34=|$": "MsgSeqNum(34)", "35=0|$": "MsgSeqNum(34)", "35=0|34=99999999999|$": "MsgSeqNum(34)",
		"35=0|34=3|$|58=" + strings.Repeat("x", fix.MaxMessage): "65536 bytes",
	} {
		a := logOn(t, address, fix.V44, "A", next)
		a.send(fmt.Sprint("35=D|11=", next, buy))
		a.write(a.frame(message))
		a.expect("35=8|150=0")
		a.expect("35=5|58=~" + reason)
		a.expectClosed()
		next = a.NextSeqNum()
	}
}

// It is not parallel, so that it is over long before the client would be cut off.
func TestClientThatDoesNotReadHoldsUpNobodyAndLosesNothing(t *testing.T) {
	const orders = 400
	address := venuetest.Start(t, settingsOf(
		config.Session{CompID: "A", Version: fix.V44}, config.Session{CompID: "SLOW", Version: fix.V44, Role: config.DropCopy},
	)).FIXAddr()
	slow, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = slow.Close() }()
	if _, err := slow.Write((&client{version: fix.V44, id: "SLOW"}).frame("35=A|34=1|$|98=0|108=0")); err != nil {
		t.Fatal(err)
	}
	copies := fix.NewReader(slow, 2*fix.MaxMessage)
	if _, err := copies.Next(); err != nil {
		t.Fatal(err)
	}

	// Each reject repeats its symbol, so these are far more than the socket and the outbox hold.
	a, symbol := logOn(t, address, fix.V44, "A", 1), strings.Repeat("X", 40_000)
	for i := range orders {
		a.send(fmt.Sprintf("35=D|11=%d|55=%s|54=1|38=1|40=1", i, symbol))
		a.expect("35=8|150=8")
	}
	for i := range orders {
		frame, err := copies.Next()
		if want := fmt.Sprintf("\x0134=%d\x01", i+2); err != nil || !bytes.Contains(frame, []byte(want)) {
			t.Fatalf("copy %d: %.100q, %v", i, frame, err)
		}
	}
}

func TestHealthNeedsNoTokenAndAllElseDoes(t *testing.T) {
	t.Parallel()
	settings := settingsOf(config.Session{CompID: "A", Version: fix.V44})
	settings.DataDir = t.TempDir()
	base := "http://" + venuetest.Start(t, settings).HTTPAddr()
	kept, err := os.ReadFile(filepath.Join(settings.DataDir, "http-token"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		path, authorization string
		want                int
	}{
		{"/healthz", "", http.StatusOK},
		{"/none", "", http.StatusUnauthorized},
		{"/none", "Bearer wrong", http.StatusUnauthorized},
		{"/none", "Bearer " + strings.TrimSpace(string(kept)), http.StatusNotFound},
	} {
		request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, base+c.path, nil)
		request.Header.Set("Authorization", c.authorization)
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		if _ = response.Body.Close(); response.StatusCode != c.want {
			t.Errorf("%s with %q: %d %s, want %d", c.path, c.authorization, response.StatusCode, body, c.want)
		}
	}
}
