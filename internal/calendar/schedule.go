// Package calendar says when the venue's trading sessions open and close.
package calendar

import (
	"slices"
	"time"
	_ "time/tzdata" // a machine without a zone database keeps the same hours
)

// Schedule is one trading session on each trading day. Open is before Close and
// before every early close, and Days is not empty.
type Schedule struct {
	Zone        *time.Location
	Open, Close TimeOfDay
	Days        []time.Weekday
	Holidays    map[Date]bool
	EarlyCloses map[Date]TimeOfDay
}

// Session returns the first trading session whose close is after at, in the
// schedule's time zone. The session is under way unless opens is after at.
func (s *Schedule) Session(at time.Time) (opens, closes time.Time) {
	day := DateOf(at.In(s.Zone))
	// Each holiday costs at most a week, as do today and a change of the clocks.
	for range 7 * (len(s.Holidays) + 3) {
		if slices.Contains(s.Days, day.Weekday()) && !s.Holidays[day] {
			end, early := s.EarlyCloses[day]
			if !early {
				end = s.Close
			}
			if opens, closes = s.moment(day, s.Open), s.moment(day, end); closes.After(at) && closes.After(opens) {
				return opens, closes
			}
		}
		day = day.next()
	}
	panic("calendar: the schedule has no trading day")
}

// moment returns when the zone's clocks first reach a time. One that daylight
// saving skips is reached as they jump, and one that it repeats, the first time.
func (s *Schedule) moment(day Date, t TimeOfDay) time.Time {
	wall := day.utc().Add(time.Duration(t) * time.Second)
	// No zone is a day ahead of UTC, so the walk through its offsets starts early enough.
	for from := wall.Add(-24 * time.Hour).In(s.Zone); ; {
		_, offset := from.Zone()
		_, until := from.ZoneBounds()
		switch reached := wall.Add(-time.Duration(offset) * time.Second); {
		case reached.Before(from):
			return from
		case !until.After(from) || reached.Before(until):
			return reached.In(s.Zone)
		}
		from = until
	}
}
