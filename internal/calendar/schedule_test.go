package calendar

import (
	"testing"
	"time"
)

const hour TimeOfDay = 3600

var everyDay = []time.Weekday{time.Sunday, time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday, time.Saturday}

func zone(t *testing.T, name string) *time.Location {
	t.Helper()
	z, err := time.LoadLocation(name)
	if err != nil {
		t.Fatal(err)
	}
	return z
}

// In 2026 New York is at UTC-4 from 07:00 UTC on 8 March to 06:00 UTC on 1 November, and else at UTC-5.
func TestSession(t *testing.T) {
	newYork := zone(t, "America/New_York")
	regular := &Schedule{
		Zone: newYork, Open: 9*hour + hour/2, Close: 16 * hour, Days: everyDay[1:6],
		Holidays:    map[Date]bool{{2026, 11, 26}: true, {2027, 1, 1}: true},
		EarlyCloses: map[Date]TimeOfDay{{2026, 11, 27}: 13 * hour},
	}
	daily := func(from, to TimeOfDay) *Schedule {
		return &Schedule{Zone: newYork, Open: from, Close: to, Days: everyDay}
	}
	tokyo := &Schedule{Zone: zone(t, "Asia/Tokyo"), Open: 8 * hour, Close: 15 * hour, Days: everyDay[1:6]}
	const layout = "2006-01-02 15:04" // UTC
	for name, c := range map[string]struct {
		hours             *Schedule
		at, opens, closes string
	}{
		"before the open":       {regular, "2026-01-05 12:00", "2026-01-05 14:30", "2026-01-05 21:00"},
		"under way":             {regular, "2026-01-05 20:59", "2026-01-05 14:30", "2026-01-05 21:00"},
		"at the close":          {regular, "2026-01-05 21:00", "2026-01-06 14:30", "2026-01-06 21:00"},
		"into daylight saving":  {regular, "2026-03-06 21:00", "2026-03-09 13:30", "2026-03-09 20:00"},
		"out of it":             {regular, "2026-10-30 20:00", "2026-11-02 14:30", "2026-11-02 21:00"},
		"holiday, early close":  {regular, "2026-11-26 15:00", "2026-11-27 14:30", "2026-11-27 18:00"},
		"after the early close": {regular, "2026-11-27 18:00", "2026-11-30 14:30", "2026-11-30 21:00"},
		"into the new year":     {regular, "2026-12-31 22:00", "2027-01-04 14:30", "2027-01-04 21:00"},
		"the zone's own Monday": {tokyo, "2026-01-04 23:30", "2026-01-04 23:00", "2026-01-05 06:00"},
		"a day of 23 hours":     {daily(0, EndOfDay), "2026-03-09 03:59", "2026-03-08 05:00", "2026-03-09 04:00"},
		"a day of 25 hours":     {daily(0, EndOfDay), "2026-11-01 04:00", "2026-11-01 04:00", "2026-11-02 05:00"},
		"a skipped open":        {daily(2*hour+hour/2, 4*hour), "2026-03-08 05:00", "2026-03-08 07:00", "2026-03-08 08:00"},
		"a skipped session":     {daily(2*hour, 3*hour), "2026-03-08 05:00", "2026-03-09 06:00", "2026-03-09 07:00"},
		"a repeated open":       {daily(hour+hour/2, 4*hour), "2026-11-01 04:00", "2026-11-01 05:30", "2026-11-01 09:00"},
	} {
		at, err := time.Parse(layout, c.at)
		if err != nil {
			t.Fatal(err)
		}
		if opens, closes := c.hours.Session(at); opens.UTC().Format(layout) != c.opens || closes.UTC().Format(layout) != c.closes {
			t.Errorf("%s: got %v to %v, want %s to %s", name, opens.UTC(), closes.UTC(), c.opens, c.closes)
		}
	}
}

// The zones change their clocks at midnight, by half an hour, and (in 2011) across
// the date line. 2040 is a leap year for which the database has rules, not dates.
func TestSessionsFollowEachOtherInAnyZone(t *testing.T) {
	for _, name := range []string{"America/New_York", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia", "UTC"} {
		s := &Schedule{Zone: zone(t, name), Days: everyDay}
		for s.Open = 0; s.Open < EndOfDay; s.Open += hour {
			for _, s.Close = range []TimeOfDay{s.Open + hour/2, EndOfDay} {
				walkYear(t, s, 2011)
				walkYear(t, s, 2040)
			}
		}
	}
}

func walkYear(t *testing.T, s *Schedule, year int) {
	t.Helper()
	_, at := s.Session(time.Date(year, time.January, 1, 0, 0, 0, 0, time.UTC))
	for range 370 {
		opens, closes := s.Session(at)
		if opens.Before(at) || !closes.After(opens) || closes.Sub(at) > 50*time.Hour {
			t.Fatalf("%+v: after a close at %v comes %v to %v", s, at, opens, closes)
		}
		if again, _ := s.Session(closes.Add(-time.Nanosecond)); !again.Equal(opens) {
			t.Fatalf("%+v: the session of %v to %v is gone in its last moment", s, opens, closes)
		}
		at = closes
	}
}
