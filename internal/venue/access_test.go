package venue_test

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/market"
	"fixgw/internal/venuetest"
)

func TestPasswordReachesNoLogFileOrDropCopy(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		const secret, logon = "hunter2", "|98=0|108=30"
		settings := settingsOf(
			config.Session{CompID: "LAX", Version: v, Password: secret}, config.Session{CompID: "STRICT", Version: v, Password: secret, Strict: true},
			config.Session{CompID: "DROP", Version: v, Role: config.DropCopy},
		)
		settings.DataDir = t.TempDir()
		running := startWatched(t, settings)
		for _, id := range []string{"LAX", "STRICT"} {
			for _, refused := range []string{
				"35=A|34=1|$" + logon + "|554=" + secret + "x",
				"35=A|34=1|56=FIXGW|49=" + id + "554=" + secret + logon,
				"35=A554=" + secret + "|34=1|$" + logon,
				"35=D|34=1|$|554=" + secret,
				"35=A|34=1|49=" + id + "|56=FIXGW|52=never" + logon + "|554=" + secret,
				"35=A|34=1|$" + logon + "|554=" + secret + "|no tag",
			} {
				c := dial(t, running.FIXAddr(), v, id, 1)
				c.write(c.frame(refused))
				c.expectClosed()
			}
			c := dial(t, running.FIXAddr(), v, id, 1)
			c.send("35=A" + logon + "|95=7|96=" + secret + "|554=" + secret)
			c.expect("35=A|34=1")
			for _, message := range []string{"35=D|11=a|21=1" + buy, "35=F|11=b|41=a", "35=BE|553=me", "35=3|45=1", "35=0"} {
				c.send(message + "|554=" + secret + "|925=" + secret + "|95=7|96=" + secret)
			}
			if answers, err := c.Sync(t.Context()); err != nil || len(answers) < 3 {
				t.Fatalf("got %s, %v", answers, err)
			}
			c.logOut()
		}
		stop(t, running.Venue)
		if log := running.logged(); strings.Contains(log, secret) || !strings.Contains(log, "is wrong or absent") {
			t.Errorf("the log: %s", log)
		}
		var stored []byte
		data := os.DirFS(settings.DataDir)
		err := fs.WalkDir(data, ".", func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				var content []byte
				content, err = fs.ReadFile(data, path)
				stored = append(stored, content...)
			}
			return err
		})
		if err != nil || bytes.Contains(stored, []byte(secret)) || !bytes.Contains(stored, []byte("\x01554=*\x01")) {
			t.Errorf("the data directory has the password, or lacks the order that carried it: %v", err)
		}
	})
}

func TestGuessingMovesNoNumberResetsNothingAndLocksNobodyOut(t *testing.T) {
	t.Parallel()
	const guesses, logon = 100, "35=A|98=0|108=30|554="
	v := startWatched(t, settingsOf(config.Session{CompID: "A", Version: fix.V44, Password: "right", CancelOnDisconnect: true}))
	guess := func() (guessers []*client) {
		for i := range guesses {
			c := dial(t, v.FIXAddr(), fix.V44, "A", 1)
			c.send(fmt.Sprint(logon, i, "|141=Y"))
			guessers = append(guessers, c)
		}
		return guessers
	}
	guessers := guess()
	a := dial(t, v.FIXAddr(), fix.V44, "A", 1)
	a.send(logon + "right")
	a.expect("35=A|34=1")
	a.send("35=D|11=a" + buy)
	a.expect("35=8|34=2")
	for _, c := range append(guessers, guess()...) {
		c.expectClosed()
	}
	a.send("35=H|11=a")
	a.expect("35=8|34=3|39=0")
	if refused := v.metric(`fixgw_logons_refused_total{reason="password"}`); refused != 2*guesses {
		t.Errorf("%d refusals are counted", refused)
	}
}

func TestEachRoleCanDoOnlyItsJob(t *testing.T) {
	t.Parallel()
	const now = "|60=20260102-15:04:05"
	jobs := map[config.Role][]string{
		config.Orders: {
			"35=D|11=a|21=1" + buy + now, "35=G|11=b|41=a|21=1" + buy + now, "35=H|11=b|55=ABC|54=1", "35=F|11=c|41=b|55=ABC|54=1|38=100" + now,
			"35=q|11=d|530=7" + now, "35=s|548=x|549=1|550=0|552=2|54=1|11=e|38=100|54=2|11=f|38=100|55=ABC|40=2|44=10" + now,
		},
		config.Quotes:     {"35=W|55=ABC|268=1|269=0|270=9|271=100"},
		config.MarketData: {"35=V|262=x|263=0|264=0|267=1|269=0|146=1|55=ABC"},
		config.Router:     {"35=8|37=1|11=none|17=1|150=4|39=4|55=ABC|54=1|151=0|14=0|6=0"},
		config.DropCopy:   nil,
		"nobody":          {"35=B|148=news|33=1|58=x"},
	}
	var sessions []config.Session
	for _, role := range []config.Role{config.Orders, config.Quotes, config.MarketData, config.Router, config.DropCopy} {
		for _, strict := range []bool{false, true} {
			sessions = append(sessions, config.Session{CompID: market.CompID(fmt.Sprint(role, "-", strict)), Version: fix.V44, Role: role, Strict: strict})
		}
	}
	address := venuetest.Start(t, settingsOf(sessions...)).FIXAddr()
	for _, s := range sessions {
		c := dial(t, address, fix.V44, string(s.CompID), 1)
		c.send("35=A|98=0|108=30|141=Y")
		c.expect("35=A")
		for role, messages := range jobs {
			for _, message := range messages {
				c.send(message)
				answers, err := c.Sync(t.Context())
				refused := len(answers) == 1 && answers[0].Get(fix.TagBusinessRejectReason) == "3"
				invalid := slices.ContainsFunc(answers, func(m fix.Message) bool { return m.Type() == fix.Reject })
				if err != nil || invalid || refused != (role != s.Role) {
					t.Errorf("%s sent %s, and got %s, %v", s.CompID, message, answers, err)
				}
			}
		}
		c.logOut()
	}
}

func TestSessionCannotActAsAnother(t *testing.T) {
	t.Parallel()
	address := startWithAAndB(t).FIXAddr()
	a, b := logOn(t, address, fix.V44, "A", 1), logOn(t, address, fix.V44, "B", 1)
	a.send("35=D|11=a" + buy)
	id := a.expect("35=8|150=0").Get(fix.TagOrderID)
	b.send("35=F|115=A|11=b|37=" + id)
	b.expect("35=9|102=1")
	b.send("35=H|37=" + id + "|55=ABC|54=1")
	b.expect("35=8|39=8|44=")
	b.write(a.frame("35=F|34=4|$|11=b|41=a"))
	b.expect("35=3|373=9")
	a.expectNothing()
}

func TestDropCopySeesOnlyItsFirms(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := venuetest.Start(t, settingsOf(
			config.Session{CompID: "A", Version: v}, config.Session{CompID: "B", Version: v},
			config.Session{CompID: "DROP", Version: v, Role: config.DropCopy, Firms: []market.FirmName{"A"}},
		)).FIXAddr()
		drop, a, b := logOn(t, address, v, "DROP", 1), logOn(t, address, v, "A", 1), logOn(t, address, v, "B", 1)
		a.send("35=D|11=ours" + buy)
		a.expect("35=8|150=0")
		b.send("35=D|11=theirs|1=THEIRS|55=ABC|54=2|38=100|40=2|44=10")
		b.send("35=F|11=theirs2|41=theirs")
		b.send("35=D|11=theirs3|55=NONE|54=2|38=100|40=1")
		_, err := b.Sync(t.Context())
		drop.send("35=2|7=2|16=0")
		copies, dropErr := drop.Sync(t.Context())
		if err = errors.Join(err, dropErr); err != nil || len(copies) != 4 {
			t.Fatalf("want an ack and a fill, and both again; got %s, %v", copies, err)
		}
		for _, m := range copies {
			if m.Get(fix.TagFirm) != "A" || strings.Contains(strings.ToLower(m.String()), "theirs") || strings.Contains(m.String(), "=B|") {
				t.Errorf("got %s", m)
			}
		}
	})
}

func TestMessageRateSlowsOneSessionAndLosesNothing(t *testing.T) {
	t.Parallel()
	const rate, orders = 20, 80
	v := startWatched(t, settingsOf(
		config.Session{CompID: "SLOW", Version: fix.V44, MaxMessagesPerSecond: rate}, config.Session{CompID: "FREE", Version: fix.V44},
	))
	stale := dial(t, v.FIXAddr(), fix.V44, "SLOW", 1)
	old := "|49=SLOW|56=FIXGW|52=" + fix.FormatTime(time.Now().Add(-10*time.Minute))
	stale.write(stale.frame("35=A|34=1" + old + "|98=0|108=30"))
	if m, err := stale.receive(); !errors.Is(err, fixclient.ErrClosed) {
		t.Fatalf("an old Logon got %s, %v", m, err)
	}

	start := time.Now()
	slow, free := logOn(t, v.FIXAddr(), fix.V44, "SLOW", 1), logOn(t, v.FIXAddr(), fix.V44, "FREE", 1)
	for i := range orders { // stamped as if they had waited long in the socket
		slow.write(slow.frame(fmt.Sprintf("35=D|34=%d%s|11=%d%s", i+2, old, i, buy)))
		free.send(fmt.Sprint("35=D|11=", i, buy))
	}
	for i := range orders {
		free.expect(fmt.Sprint("35=8|150=0|11=", i))
		slow.expect(fmt.Sprint("35=8|150=0|11=", i))
	}
	// A busy machine can only make this longer.
	if took, least := time.Since(start), (orders-rate)*time.Second/rate; took < least {
		t.Errorf("it took %s, want at least %s", took, least)
	}
	if waited := v.metric(`fixgw_slowed_messages_total{session="FREE"}`); waited != 0 {
		t.Errorf("%d messages of the other session waited", waited)
	}
}
