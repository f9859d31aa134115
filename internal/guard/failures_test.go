package guard

import (
	"net/netip"
	"testing"
	"testing/synctest"
	"time"

	"fixgw/internal/lobby"
)

func host(n int) lobby.Host {
	return lobby.Host(netip.PrefixFrom(netip.AddrFrom4([4]byte{10, 0, byte(n >> 8), byte(n)}), 32))
}

func TestFailuresSlowOneHostOnOneSession(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var f failures
		a, b := new(gate), new(gate)
		note := func(who suspect, failed bool, want int64) {
			t.Helper()
			if got := f.note(who, failed); got.Milliseconds() != want {
				t.Fatalf("waits %s, want %d ms", got, want)
			}
		}
		guesser := suspect{host(1), a}
		for _, want := range []int64{0, 0, 125, 250, 500, 1000, 1000} {
			note(guesser, true, want)
		}
		note(suspect{host(2), a}, false, 0)
		note(suspect{host(1), b}, false, 0)
		note(guesser, false, 1000)
		for _, want := range []int64{0, 0, 125} {
			note(guesser, true, want)
		}
		time.Sleep(11 * time.Minute)
		note(guesser, true, 0)
	})
}

func TestFailuresOfManyHostsTakeBoundedMemory(t *testing.T) {
	var f failures
	for n := range 2 * maxSuspects {
		f.note(suspect{host: host(n)}, true)
	}
	if len(f.recent) != maxSuspects {
		t.Errorf("%d are remembered", len(f.recent))
	}
}
