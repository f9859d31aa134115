package calendar

import (
	"fmt"
	"strings"
	"time"
)

// Date is a day on the calendar, in no time zone.
type Date struct {
	Year  int
	Month time.Month
	Day   int
}

// DateOf returns the date of t in t's own time zone.
func DateOf(t time.Time) Date {
	year, month, day := t.Date()
	return Date{year, month, day}
}

// ParseDate reads a date such as 2026-11-27.
func ParseDate(text string) (Date, bool) {
	t, err := time.Parse("2006-1-2", text)
	return DateOf(t), err == nil
}

func (d Date) utc() time.Time { return time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, time.UTC) }

func (d Date) next() Date { return DateOf(d.utc().AddDate(0, 0, 1)) }

// Weekday returns the day of the week.
func (d Date) Weekday() time.Weekday { return d.utc().Weekday() }

func (d Date) String() string { return d.utc().Format(time.DateOnly) }

// ParseWeekday reads a day's English name or its first three letters, in any letter case.
func ParseWeekday(text string) (time.Weekday, bool) {
	for day := time.Sunday; day <= time.Saturday; day++ {
		if strings.EqualFold(text, day.String()) || strings.EqualFold(text, day.String()[:3]) {
			return day, true
		}
	}
	return time.Sunday, false
}

// TimeOfDay is what a wall clock reads, in seconds after midnight.
type TimeOfDay int

// EndOfDay is 24:00.
const EndOfDay TimeOfDay = 24 * 60 * 60

// ParseTimeOfDay reads a time such as 9:30, 16:00:00, 4:00 PM or 24:00.
func ParseTimeOfDay(text string) (TimeOfDay, bool) {
	if text == "24:00" || text == "24:00:00" {
		return EndOfDay, true
	}
	for _, layout := range []string{"15:04", "15:04:05", "3:04 PM", "3:04PM"} {
		if t, err := time.Parse(layout, strings.ToUpper(text)); err == nil && t.Nanosecond() == 0 {
			return TimeOfDay(t.Hour()*3600 + t.Minute()*60 + t.Second()), true
		}
	}
	return 0, false
}

func (t TimeOfDay) String() string {
	return strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", t/3600, t/60%60, t%60), ":00")
}
