package venue_test

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/venue"
	"fixgw/internal/venuetest"
)

const token = "operator-token"

// watched is a venue with all that it has logged, at every level.
type watched struct {
	*venue.Venue
	t   *testing.T
	log *observer.ObservedLogs
}

func startWatched(t *testing.T, settings config.Settings) watched {
	t.Helper()
	if settings.DataDir == "" {
		settings.DataDir = t.TempDir()
	}
	settings.FIXListen, settings.HTTPListen, settings.HTTPToken = "127.0.0.1:0", "127.0.0.1:0", token
	core, log := observer.New(zap.DebugLevel)
	v, err := venue.Start(settings, zap.New(core))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if stop(t, v); venuetest.CheckJournal(settings.DataDir) != nil {
			t.Error(venuetest.CheckJournal(settings.DataDir))
		}
	})
	return watched{v, t, log}
}

func (w watched) logged() string { return fmt.Sprint(w.log.AllUntimed()) }

func get(t *testing.T, c *http.Client, url, token string) (status int, body string, err error) {
	request, _ := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	request.Header.Set("Authorization", "Bearer "+token)
	request.Close = true
	response, err := c.Do(request)
	if err != nil {
		return 0, "", err
	}
	defer func() { _ = response.Body.Close() }()
	text, err := io.ReadAll(response.Body)
	return response.StatusCode, string(text), err
}

// metric returns the value of a series, or zero if there is none yet.
func (w watched) metric(series string) int {
	w.t.Helper()
	status, body, err := get(w.t, http.DefaultClient, "http://"+w.HTTPAddr()+"/metrics", token)
	if err != nil || status != http.StatusOK {
		w.t.Fatalf("metrics: %d, %v", status, err)
	}
	_, rest, _ := strings.Cut(body, "\n"+series+" ")
	value, _, _ := strings.Cut(rest, "\n")
	n, _ := strconv.Atoi(value)
	return n
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never: " + what)
		}
	}
}

// bare is a socket that reads nothing unless it is told to.
func bare(t *testing.T, address string) net.Conn {
	t.Helper()
	conn, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	return conn
}

func startWithAAndB(t *testing.T) watched {
	return startWatched(t, settingsOf(config.Session{CompID: "A", Version: fix.V44}, config.Session{CompID: "B", Version: fix.V44}))
}

func heapInUse() int {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

// The tests that measure the whole process are not parallel.

func TestGapThatIsNeverFilledTakesBoundedMemoryAndEndsInALogout(t *testing.T) {
	a := logOn(t, startWithAAndB(t).FIXAddr(), fix.V44, "A", 1)
	before := heapInUse()
	a.SetNextSeqNum(3)
	for range 2000 {
		a.send("35=D|11=a|58=" + strings.Repeat("x", 50_000) + buy)
	}
	a.expect("35=2|7=2|16=0")
	a.send("35=2|7=1|16=1") // this is answered even so
	a.expect("35=4|34=1")
	if grown := heapInUse() - before; grown > 16<<20 {
		t.Errorf("100 MB after a gap take %d bytes", grown)
	}
	for range 100_000 {
		_ = a.Send(fix.Heartbeat) // the venue may close first
	}
	a.expect("35=5|58=~MsgSeqNum(34)=2 is still missing")
	a.expectClosed()
}

func TestConnectionsThatEndWithInputPendingLeaveNothingBehind(t *testing.T) {
	v := startWatched(t, settingsOf(config.Session{CompID: "A", Version: fix.V44, ResetOnLogon: true}))
	before := runtime.NumGoroutine()
	for i := range 60 {
		a := logOn(t, v.FIXAddr(), fix.V44, "A", 1)
		last := []string{"35=5|34=2|$", "35=0|34=1|$"}[i%2]
		_ = a.SendRaw(bytes.Repeat(a.frame(last), 500)) // the venue may close first
		a.expect("35=5")
		a.expectClosed()
		a.Close()
	}
	eventually(t, "the goroutines end", func() bool { return runtime.NumGoroutine() <= before+2 })
}

func TestFloodOfConnectionsKeepsNobodyOutAndFillsNoLog(t *testing.T) {
	v := startWithAAndB(t)
	b := logOn(t, v.FIXAddr(), fix.V44, "B", 1)
	for port, start := range map[string]string{v.FIXAddr(): "8=FIX.4.4\x019=6000\x0135=A\x01", v.HTTPAddr(): "GET /healthz HTTP/1.1\r\nHost: a"} {
		for i := range 1000 {
			_, _ = io.WriteString(bare(t, port), start[:i%len(start)]) // it may have been closed already
		}
	}
	a := logOn(t, v.FIXAddr(), fix.V44, "A", 1)
	a.expectNothing()
	b.expectNothing()
	for listener, size := range map[string]int{`{listener="fix"}`: 512, `{listener="http"}`: 128} {
		if waiting, evicted := v.metric("fixgw_connections_waiting"+listener), v.metric("fixgw_connections_evicted_total"+listener); waiting > size || evicted < 1000-size {
			t.Errorf("%s: %d are waiting, and %d made room", listener, waiting, evicted)
		}
	}
	a.write(bytes.Repeat(a.frame("34=9|35=0|$"), 5000))
	a.expectNothing()
	if garbled := v.metric(`fixgw_garbled_messages_total{session="A"}`); garbled != 5000 || v.log.Len() > 500 {
		t.Errorf("%d garbled messages are counted, and the log has %d lines", garbled, v.log.Len())
	}
}

func TestOrdersIgnoredAfterAGapAreTakenOnceFromTheResend(t *testing.T) {
	t.Parallel()
	const orders = 1500 // more than are kept
	a := logOn(t, startWithAAndB(t).FIXAddr(), fix.V44, "A", 1)
	a.SetNextSeqNum(3)
	for i := 1; i < orders; i++ {
		a.send(fmt.Sprint("35=D|11=", i, buy))
	}
	a.expect("35=2|7=2|16=0")
	a.SetNextSeqNum(2)
	for i := range orders {
		a.send(fmt.Sprint("35=D|43=Y|122=20200101-00:00:00|11=", i, buy))
	}
	for i := range orders {
		a.expect(fmt.Sprint("35=8|150=0|11=", i))
	}
	a.expectNothing()
}

func TestDribblingDoesNotPutOffTheLogonDeadline(t *testing.T) {
	t.Parallel()
	v := startWithAAndB(t)
	conn := bare(t, v.FIXAddr())
	_, _ = io.WriteString(conn, "8=FIX.4.4\x019=60000\x01")
	eventually(t, "the venue hangs up", func() bool {
		_, err := io.WriteString(conn, "x")
		return err != nil
	})
	if !strings.Contains(v.logged(), "no whole Logon in 10s") {
		t.Error(v.logged())
	}
}

func TestClientThatSendsAndNeverReadsIsCutOffAndLosesNothing(t *testing.T) {
	t.Parallel()
	const orders = 500
	v := startWithAAndB(t)
	as, symbol := client{version: fix.V44, id: "A"}, strings.Repeat("X", 40_000)
	stream := as.frame("35=A|34=1|$|98=0|108=0")
	for i := range orders { // each reject repeats its symbol, so these are more than the socket holds
		stream = append(stream, as.frame(fmt.Sprintf("35=D|34=%d|$|11=%d|55=%s|54=1|38=1|40=1", i+2, i, symbol))...)
	}
	if _, err := bare(t, v.FIXAddr()).Write(stream); err != nil {
		t.Fatal(err)
	}
	logOn(t, v.FIXAddr(), fix.V44, "B", 1).logOut()
	eventually(t, "the client is cut off", func() bool { return v.metric(`fixgw_connections_cut_total{session="A"}`) == 1 })

	a := logOn(t, v.FIXAddr(), fix.V44, "A", orders+2)
	a.send("35=2|7=2|16=0")
	for i := range orders {
		a.expect(fmt.Sprintf("35=8|43=Y|34=%d|11=%d", i+2, i))
	}
}

func TestFloodOfResendRequestsIsSpacedOutAndAnswered(t *testing.T) {
	t.Parallel()
	const requests = 150
	v := startWithAAndB(t)
	a, b := logOn(t, v.FIXAddr(), fix.V44, "A", 1), logOn(t, v.FIXAddr(), fix.V44, "B", 1)
	for _, absurd := range []string{"7=9|16=3", "7=4611686018427387903|16=0", "7=2147483648|16=4611686018427387903"} {
		a.send("35=2|" + absurd)
	}
	a.expectNothing()
	for range requests {
		a.send("35=2|7=0|16=4611686018427387903")
	}
	b.expectNothing()
	for range requests {
		a.expect("35=4|34=1|36=3")
	}
	if v.metric(`fixgw_slowed_messages_total{session="A"}`) == 0 {
		t.Error("none had to wait")
	}
}

// absurd are messages whose numbers a careless reader would trust. Each is answered, and the session goes on.
var absurd = []string{
	"35=D|11=a|21=1|55=ABC|54=1|40=2|38=1e999999999|44=10",
	"35=D|11=b|21=1|55=ABC|54=1|40=2|38=100|44=1E-999999999",
	"35=D|11=c|21=1|55=ABC|54=1|40=2|38=100|44=0." + strings.Repeat("0", 60_000) + "1",
	"35=D|11=d|21=1|55=ABC|54=1|40=2|38=" + strings.Repeat("9", 60_000) + "|44=10",
	"35=D|11=e|21=1|78=999999999999999999999|79=X" + buy,
	"35=D|11=f|21=1|78=-1" + buy,
	"35=D|11=g|21=1" + buy + "|78=",
	"35=D|11=h|21=1|453=1|448=P" + strings.Repeat("|802=1|523=x", 2000) + buy,
	"35=D|212=|11=i|21=1" + buy,
	"35=D|212=-9|213=x|11=j|21=1" + buy,
	"35=D|212=99999|11=k|21=1" + buy,
	"35=D|43=|97=|369=|11=l|21=1" + buy,
	"35=D|11=m|21=1|354=3|355=a|b" + buy + "|93=5|89=|10=0",
	"35=s|548=x|549=1|550=0|552=2147483647|54=1|11=n|38=1|55=ABC|40=2|44=10",
	"35=W|55=ABC|268=2147483647|269=0|270=1e400|271=1",
	"35=V|262=x|263=1|264=99999999999|267=99999999|269=0|146=-5|55=ABC",
	"35=4|123=|36=",
	"35=4|36=99999999999999999999",
}

func TestAbsurdCountsLengthsAndExponentsAreAnswered(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		sessions := []config.Session{
			{CompID: "LAX", Version: v}, {CompID: "STRICT", Version: v, Strict: true},
			{CompID: "QUOTES", Version: v, Role: config.Quotes}, {CompID: "MD", Version: v, Role: config.MarketData},
		}
		address := venuetest.Start(t, settingsOf(sessions...)).FIXAddr()
		for _, s := range sessions {
			c := logOn(t, address, v, string(s.CompID), 1)
			for _, message := range absurd {
				n := c.NextSeqNum()
				msgType, rest, _ := strings.Cut(message, "|")
				if msgType == "35=D" {
					rest = strings.Replace(rest, "|21=1", "|21=1|60=20260102-15:04:05", 1)
				}
				c.write(c.frame(fmt.Sprintf("%s|34=%d|$|%s", msgType, n, rest)))
				c.SetNextSeqNum(n + 1)
				if answers, err := c.Sync(t.Context()); err != nil || len(answers) == 0 || answers[0].Type() == fix.ResendRequest {
					t.Fatalf("%s, %.80s: got %.300s, %v", s.CompID, message, answers, err)
				}
			}
		}
	})
}
