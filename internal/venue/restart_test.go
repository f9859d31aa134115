package venue_test

import (
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/venue"
	"fixgw/internal/venuetest"
)

func stop(t *testing.T, running *venue.Venue) {
	t.Helper()
	if err := running.Stop(); err != nil {
		t.Fatal(err)
	}
}

func TestRestartBringsBackBookNumbersAndReports(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		settings := settingsOf(config.Session{CompID: "A", Version: v}, config.Session{CompID: "B", Version: v})
		settings.DataDir = t.TempDir()
		running := venuetest.Start(t, settings)
		a, b := logOn(t, running.FIXAddr(), v, "A", 1), logOn(t, running.FIXAddr(), v, "B", 1)
		a.send("35=D|11=first" + buy)
		a.send("35=D|11=second" + buy)
		a.expect("35=8|37=1|17=1")
		a.expect("35=8|37=2|17=2")
		a.logOut()
		b.send("35=D|11=s1|55=ABC|54=2|38=40|40=2|44=10")
		b.expect("35=8|150=0")
		b.expect("35=8|39=2|17=5|20010=1")
		b.logOut()
		stop(t, running)

		running = venuetest.Start(t, settings)
		a = dial(t, running.FIXAddr(), v, "A", a.NextSeqNum())
		a.send("35=A|98=0|108=30")
		a.expect("35=A|34=6")
		a.send("35=2|7=5|16=0")
		a.expect("35=8|34=5|43=Y|11=first|32=40|17=4")
		a.expect("35=4|34=6|36=7")
		a.send("35=D|11=first" + buy)
		a.expect("35=8|150=8|103=6|17=6")

		b = logOn(t, running.FIXAddr(), v, "B", b.NextSeqNum())
		b.send("35=D|11=s2|55=ABC|54=2|38=100|40=2|44=10")
		b.expect("35=8|150=0|37=4")
		a.expect("35=8|11=first|32=60|14=100|39=2|6=10.00|20010=2")
		a.expect("35=8|11=second|32=40|39=1|20010=3")
	})
}

func TestRestartAppliesChangedSettingsAndKeepsThePast(t *testing.T) {
	t.Parallel()
	const v = fix.V44
	a, drop := config.Session{CompID: "A", Version: v}, config.Session{CompID: "DROP", Version: v, Role: config.DropCopy}
	settings := settingsOf(a, drop, config.Session{CompID: "GONE", Version: v})
	settings.DataDir = t.TempDir()
	settings.Securities = append(settings.Securities, config.OrdinarySecurity("OLD"))
	running := venuetest.Start(t, settings)
	gone, c := logOn(t, running.FIXAddr(), v, "GONE", 1), logOn(t, running.FIXAddr(), v, "A", 1)
	gone.send("35=D|11=orphan" + buy)
	gone.expect("35=8|150=0")
	for _, order := range []string{"11=penny|55=ABC|44=10.01", "11=nickel|55=ABC|44=10.05", "11=delisted|55=OLD|44=5"} {
		c.send("35=D|54=1|38=100|40=2|" + order)
		c.expect("35=8|150=0")
	}
	gone.logOut()
	c.logOut()
	stop(t, running)

	changed := settingsOf(a, drop)
	changed.DataDir, changed.Securities[0].Group = settings.DataDir, market.G1
	stop(t, venuetest.Start(t, changed))
	running = venuetest.Start(t, changed)
	copies := logOn(t, running.FIXAddr(), v, "DROP", 1)
	copies.send("35=2|7=1|16=0")
	for _, report := range []string{
		"11=orphan|150=0", "11=penny|150=0", "11=nickel|150=0", "11=delisted|150=0",
		"11=orphan|150=4|115=GONE", "11=penny|150=4|58=~settings", "11=delisted|150=4",
	} {
		copies.expect("35=8|" + report)
	}
	copies.expect("35=4")
}

func TestOrderThatExpiredWhileTheVenueWasDownIsReported(t *testing.T) {
	t.Parallel()
	settings := settingsOf(config.Session{CompID: "A", Version: fix.V42})
	settings.DataDir = t.TempDir()
	running := venuetest.Start(t, settings)
	a := logOn(t, running.FIXAddr(), fix.V42, "A", 1)
	expiry := time.Now().Add(3 * time.Second)
	a.send("35=D|11=a|59=6|126=" + fix.FormatTime(expiry) + buy)
	a.expect("35=8|150=0")
	a.logOut()
	stop(t, running)
	<-time.After(time.Until(expiry))

	a = logOn(t, venuetest.Start(t, settings).FIXAddr(), fix.V42, "A", a.NextSeqNum())
	a.send("35=2|7=4|16=4")
	a.expect("35=8|11=a|150=C")
}

func TestSecondVenueOnOneDataDirIsRefused(t *testing.T) {
	t.Parallel()
	settings := settingsOf(config.Session{CompID: "A", Version: fix.V42})
	settings.DataDir, settings.FIXListen, settings.HTTPListen = t.TempDir(), "127.0.0.1:0", "127.0.0.1:0"
	settings.FIXListen = venuetest.Start(t, settings).FIXAddr()
	if _, err := venue.Start(settings, zap.NewNop()); err == nil || !strings.Contains(err.Error(), "in use by another fixgw process") {
		t.Fatalf("got %v", err)
	}
}
