package venue_test

import (
	"fmt"
	"testing"
	"time"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/venuetest"
)

// These tests hold the behaviours of QuickFIX/Go v0.9.10 that the acceptor relies on or works around.

const buy = "|55=ABC|54=1|38=100|40=2|44=10"

func startWithA(t *testing.T, v fix.Version) string {
	return venuetest.Start(t, settingsOf(config.Session{CompID: "A", Version: v})).FIXAddr()
}

func TestSessionMessagesAndReportsShareOneSequence(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		a.send("35=D|11=a" + buy)
		a.send("35=1|112=x")
		a.send("35=D|11=b" + buy)
		a.send("35=5")
		a.expect("35=8|34=2|11=a")
		a.expect("35=0|34=3|112=x")
		a.expect("35=8|34=4|11=b")
		a.expect("35=5|34=5")
		a.expectClosed()
	})
}

func TestResendRepeatsReportsAndFillsGaps(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		a.send("35=D|11=a" + buy)
		first := a.expect("35=8|34=2")
		a.expectNothing()
		a.expectNothing()
		for _, end := range []string{"0", "999999", "99999999999"} {
			a.send("35=2|7=1|16=" + end)
			a.expect("35=4|34=1|43=Y|123=Y|36=2")
			again := a.expect("35=8|34=2|43=Y|122=" + first.Get(fix.TagSendingTime))
			if want := "43=Y\x01122=" + first.Get(fix.TagSendingTime) + "\x01" + string(first.Content()); string(again.Content()) != want {
				t.Fatalf("first %s\nagain %s", first, again)
			}
			a.expect("35=4|34=3|43=Y|123=Y|36=5")
		}
		a.send("35=2|7=2|16=2")
		a.expect("35=8|34=2|43=Y")
		a.send("35=2|7=50|16=60")
		a.send("35=1|112=x")
		a.expect("35=0|34=5")
	})
}

func TestGapIsAskedForAndOrdersWaitForIt(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		a.write(a.frame("35=D|34=4|$|11=late" + buy))
		a.expect("35=2|7=2|16=0")
		sent := fix.FormatTime(time.Now().Add(-time.Second))
		a.write(a.frame("35=D|34=2|$|43=Y|122=" + sent + "|11=early" + buy))
		a.write(a.frame("35=4|34=3|$|43=Y|122=" + sent + "|123=Y|36=4"))
		a.write(a.frame("35=D|34=4|$|43=Y|122=" + sent + "|11=late" + buy))
		a.expect("35=8|11=early|150=0")
		a.expect("35=8|11=late|150=0")
		a.SetNextSeqNum(5)
		a.expectNothing()
	})
}

func TestLowNumberLogsOutAndAnOrderBehindItWaitsForTheNextLogon(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := startWithA(t, v)
		a := logOn(t, address, v, "A", 1)
		a.write(append(a.frame("35=0|34=1|$"), a.frame("35=D|34=2|$|11=a"+buy)...))
		a.expect("35=5|34=2|58=~too low")
		a.Close()

		a = dial(t, address, v, "A", 3)
		a.send("35=A|98=0|108=30")
		a.expect("35=A|34=3")
		a.expect("35=2|7=2")
	})
}

func TestLogonWithALowNumberIsToldWhy(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := startWithA(t, v)
		logOn(t, address, v, "A", 1).logOut()
		a := dial(t, address, v, "A", 1)
		a.send("35=A|98=0|108=30")
		a.expect("35=5|58=~expecting 3 but received 1")
		a.expectClosed()
		logOn(t, address, v, "A", 3).expectNothing()
	})
}

func TestResetStartsBothSequencesAgainAndKeepsOrders(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := startWithA(t, v)
		a := logOn(t, address, v, "A", 1)
		a.send("35=D|11=a" + buy)
		a.expect("35=8")
		a.logOut()

		a = dial(t, address, v, "A", 1)
		a.send("35=A|98=0|108=30|141=Y")
		a.expect("35=A|34=1|141=Y")
		a.send("35=H|11=a")
		a.expect("35=8|34=2|39=0")

		a.SetNextSeqNum(1)
		a.send("35=A|98=0|108=30|141=Y")
		a.expect("35=A|34=1|141=Y")
		a.send("35=F|11=c|41=a")
		a.expect("35=8|34=2|39=4")
	})
}

func TestResetOnLogonSetting(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := venuetest.Start(t, settingsOf(config.Session{CompID: "A", Version: v, ResetOnLogon: true})).FIXAddr()
		for range 2 {
			a := dial(t, address, v, "A", 1)
			a.send("35=A|98=0|108=30")
			a.expect("35=A|34=1")
			a.logOut()
		}
	})
}

func TestResetWithALogonThatFailsChangesNothing(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := startWithA(t, v)
		logOn(t, address, v, "A", 1).logOut()
		stale := dial(t, address, v, "A", 1)
		stale.write(stale.frame("35=A|34=1|49=A|56=FIXGW|52=20200101-00:00:00|98=0|108=30|141=Y"))
		stale.expectClosed()

		a := dial(t, address, v, "A", 3)
		a.send("35=A|98=0|108=30")
		a.expect("35=A|34=3")
		a.expectNothing()
	})
}

func TestHeartbeatsThenATestRequestThenTheEnd(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := dial(t, startWithA(t, v), v, "A", 1)
		a.send("35=A|98=0|108=1")
		a.expect("35=A|108=1")
		asked := false
		for m, err := a.receive(); err == nil; m, err = a.receive() {
			asked = asked || m.Type() == fix.TestRequest
		}
		a.expectClosed()
		if !asked {
			t.Error("a silent client was cut off with no TestRequest")
		}
	})
}

func TestHeartBtIntOfZeroMeansNoHeartbeats(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := dial(t, startWithA(t, v), v, "A", 1)
		a.send("35=A|98=0|108=0")
		a.expect("35=A|108=0")
		for range 50 {
			a.expectNothing()
		}
	})
}

func TestBadSessionMessagesAreRejectedByTag(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		for _, c := range []struct{ message, reject string }{
			{"35=2|7=|16=0", "371=7|373=4"},
			{"35=2|7=1|16=", "371=16|373=4"},
			{"35=2|7=1|16=0|16=", "371=16|373=4"},
			{"35=2|7=-1|16=0", "371=7|373=6"},
			{"35=2|7=1", "371=16|373=1"},
			{"35=4|36=", "371=36|373=4"},
			{"35=4|123=Y", "371=36|373=1"},
			{"35=1", "371=112|373=1"},
			{"35=~", "371=35|373=11"},
		} {
			refers := a.NextSeqNum()
			a.send(c.message)
			a.expect(fmt.Sprintf("35=3|45=%d|%s", refers, c.reject))
		}
		a.expectNothing()
	})
}

func TestRejectOfAMessageOutOfSequenceSkipsNoNumber(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		a.write(a.frame("35=0|34=9|49=A|56=FIXGW|52=yesterday"))
		a.expect("35=3|45=9|371=52")
		a.expectNothing()
	})
}

func TestOrderRejectedForItsHeaderIsNotAskedForAgain(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := startWithA(t, v)
		a := logOn(t, address, v, "A", 1)
		a.write(a.frame("35=D|34=2|49=A|56=FIXGW|52=20200101-00:00:00|11=a" + buy))
		a.expect("35=3|45=2|373=10")
		a.expect("35=5")
		a.expectClosed()
		logOn(t, address, v, "A", 3).expectNothing()
	})
}

func TestSendingTimeMayHaveAnyPrecision(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		a := logOn(t, startWithA(t, v), v, "A", 1)
		for decimals := 1; decimals <= 9; decimals++ {
			at := time.Now().UTC().Format("20060102-15:04:05.") + "123456789"[:decimals]
			a.write(a.frame(fmt.Sprintf("35=1|34=%d|49=A|56=FIXGW|52=%s|112=x", decimals+1, at)))
			a.expect("35=0|112=x")
		}
	})
}

func TestStrictSessionIsValidatedAndAnotherIsNot(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		address := venuetest.Start(t, settingsOf(
			config.Session{CompID: "LAX", Version: v}, config.Session{CompID: "STRICT", Version: v, Strict: true, Password: "pw"},
		)).FIXAddr()
		lax := logOn(t, address, v, "LAX", 1)
		lax.send("35=D|50=DESK|11=a|55=ABC|54=1|38=100.00|40=2|44=10|18=1 5|6005=x|453=1|448=p|447=D|452=3")
		lax.expect("35=8|150=0|38=100")

		strict := dial(t, address, v, "STRICT", 1)
		strict.send("35=A|98=0|108=30|553=user|554=pw")
		strict.expect("35=A")
		strict.send("35=D|11=a|21=1" + buy)
		strict.expect("35=3|371=60|373=1")
		whole := "35=D|11=a|21=1|60=" + fix.FormatTime(time.Now()) + buy
		strict.send(whole + "|6005=x")
		strict.expect("35=3|371=6005")
		strict.send(whole + "|18=1 5|9479=I|110=100|20001=E")
		strict.expect("35=8|150=0")
	})
}

func TestStopLogsSessionsOutAndLeavesNoGap(t *testing.T) {
	onBothVersions(t, func(t *testing.T, v fix.Version) {
		settings := settingsOf(config.Session{CompID: "A", Version: v})
		settings.DataDir = t.TempDir()
		running := venuetest.Start(t, settings)
		a := logOn(t, running.FIXAddr(), v, "A", 1)
		silent := dial(t, running.FIXAddr(), v, "B", 1)
		stopped := make(chan error, 1)
		go func() { stopped <- running.Stop() }()
		a.expect("35=5|58=~shutting down")
		a.send("35=5")
		a.expectClosed()
		silent.expectClosed()
		if err := <-stopped; err != nil {
			t.Fatal(err)
		}
		logOn(t, venuetest.Start(t, settings).FIXAddr(), v, "A", a.NextSeqNum()).expectNothing()
	})
}
