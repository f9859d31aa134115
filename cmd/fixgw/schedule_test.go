//go:build unix

package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fixgw/internal/fix"
)

func TestAScheduleOpensAndClosesTheDayByItself(t *testing.T) {
	t.Parallel()
	for lead := 4 * time.Second; lead < patience; lead *= 2 {
		if runShortDay(t, lead) {
			return
		}
	}
	t.Fatal("the venue never took its orders before the open")
}

// runShortDay reports false, having checked nothing, if the machine was too slow
// to enter the orders before the open.
func runShortDay(t *testing.T, lead time.Duration) bool {
	// In this zone it is about noon, so the day does not cross midnight.
	zone, err := time.LoadLocation(fmt.Sprintf("Etc/GMT%+d", time.Now().UTC().Hour()-12))
	must(t, err)
	opens := time.Now().Add(lead).Truncate(time.Second).In(zone)
	closes := opens.Add(lead / 2)
	dir := t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "fixgw.yaml"), fmt.Appendf(nil, `
venue: {hours: {time_zone: %s, days: Sun-Sat, open: "%s", close: "%s"}}
symbols: [{symbol: ABC}]
sessions: [{comp_id: BRK, version: FIX.4.4}]
`, zone, opens.Format(time.TimeOnly), closes.Format(time.TimeOnly)), 0o600))
	var venue server
	defer venue.kill()
	must(t, venue.start(dir))
	status := func() string {
		out, err := exec.Command("fixgw", "admin", "status", "--config", filepath.Join(dir, "fixgw.yaml"), "--connect", venue.http).CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, out)
		}
		return string(out)
	}
	closedUntil := func(at time.Time) string { return "closed until " + at.Format("Mon 2006-01-02 15:04:05") }

	ctx, cancel := context.WithTimeout(t.Context(), lead+patience)
	defer cancel()
	broker, err := logOn(ctx, venue.fix, "BRK")
	must(t, err)
	defer broker.Close()
	var answers []fix.Message
	for _, order := range []string{"11=buy|54=1|38=300", "11=sell|54=2|38=100"} {
		more, err := enter(ctx, broker, order+"|55=ABC|40=2|44=10.00")
		must(t, err)
		answers = append(answers, more...)
	}
	before := status()
	if !time.Now().Before(opens) {
		return false
	}
	if len(answers) != 2 || !strings.Contains(before, closedUntil(opens)) {
		t.Fatalf("before the open at %v, want two orders acknowledged and no trade; got %v and\n%s", opens, answers, before)
	}

	for _, want := range []struct {
		fields    string
		notBefore time.Time
	}{
		{"11=buy|150=F|32=100|31=10.00|9730=C|", opens},
		{"11=sell|150=F|32=100|31=10.00|9730=C|", opens},
		{"11=buy|150=C|14=100|151=0|", closes},
	} {
		got, err := broker.Next(ctx)
		must(t, err)
		for _, f := range fields(t, want.fields) {
			if got.Get(f.Tag) != f.Value || time.Now().Before(want.notBefore) {
				t.Fatalf("got %s, want %s from %v", got, want.fields, want.notBefore)
			}
		}
	}
	venue.kill()
	must(t, venue.start(dir))
	if after, want := status(), closedUntil(opens.AddDate(0, 0, 1)); !strings.Contains(after, want) {
		t.Errorf("after the close and a crash, want %s; got\n%s", want, after)
	}
	return true
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
