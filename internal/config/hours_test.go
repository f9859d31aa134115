package config

import (
	"strings"
	"testing"
	"time"
)

func hours(keys string) string { return least + "venue: {hours: {" + keys + "}}" }

func TestASchedule(t *testing.T) {
	saturday := time.Date(2026, time.November, 21, 12, 0, 0, 0, time.UTC)
	for keys, want := range map[string]string{
		"":                           "Mon 23 09:30:00 EST to Mon 23 16:00:00 EST",
		"open: 9:45, close: 4:15 pm": "Mon 23 09:45:00 EST to Mon 23 16:15:00 EST",
		"time_zone: America/Chicago, open: 08:30:05, close: 15:00": "Mon 23 08:30:05 CST to Mon 23 15:00:00 CST",
		"time_zone: UTC, days: Fri-Sun, open: 0:00, close: 24:00":  "Sat 21 00:00:00 UTC to Sun 22 00:00:00 UTC",
		"days: [thursday, TUE]":                                    "Tue 24 09:30:00 EST to Tue 24 16:00:00 EST",
		"holidays: [2026-11-23, 2026-11-24]":                       "Wed 25 09:30:00 EST to Wed 25 16:00:00 EST",
		"early_closes: [2026-11-23]":                               "Mon 23 09:30:00 EST to Mon 23 13:00:00 EST",
		"early_closes: [{date: 2026-11-23, close: 12:15}]":         "Mon 23 09:30:00 EST to Mon 23 12:15:00 EST",
	} {
		const layout = "Mon 2 15:04:05 MST"
		opens, closes := mustParse(t, hours(keys)).Hours.Session(saturday)
		if got := opens.Format(layout) + " to " + closes.Format(layout); got != want {
			t.Errorf("{%s}: got %s, want %s", keys, got, want)
		}
	}
}

func TestABadScheduleIsNamedWithItsKey(t *testing.T) {
	for keys, want := range map[string]string{
		"timezone: UTC":                          `unknown key "venue.hours.timezone"; the keys there are time_zone,`,
		"time_zone: America/Gotham":              `venue.hours.time_zone: "America/Gotham" is not valid`,
		"time_zone: EST":                         `venue.hours.time_zone: "EST" is not valid; want a zone's full name`,
		"time_zone: Local":                       `venue.hours.time_zone: "Local" is not valid`,
		"open: 930":                              `venue.hours.open: "930" is not valid`,
		"close: 24:01":                           `venue.hours.close: "24:01" is not valid`,
		"close: 4:00":                            "venue.hours.close: 04:00 is not after the open, 09:30",
		"open: 16:00":                            "venue.hours.close: 16:00 is not after the open, 16:00",
		"days: []":                               "venue.hours.days: want at least one day",
		"days: [Mon, Fry]":                       `venue.hours.days[1]: "Fry" is not valid`,
		"holidays: [2026-02-29]":                 `venue.hours.holidays[0]: "2026-02-29" is not valid`,
		"holidays: [11/26/2026]":                 `venue.hours.holidays[0]: "11/26/2026" is not valid`,
		"early_closes: [{close: 13:00}]":         "venue.hours.early_closes[0].date: is missing",
		"early_closes: [2026-11-28]":             "venue.hours.early_closes[0]: 2026-11-28 is a Saturday",
		"early_closes: [2026-11-27, 2026-11-27]": "venue.hours.early_closes[1]: 2026-11-27 is already",

		"early_closes: [{date: 2026-11-27, close: 1:00}]":    "venue.hours.early_closes[0].close: 01:00 is not an early close",
		"early_closes: [{date: 2026-11-27, close: 16:00}]":   "venue.hours.early_closes[0].close: 16:00 is not an early close",
		"holidays: [2026-11-27], early_closes: [2026-11-27]": "venue.hours.early_closes[0]: 2026-11-27 is also a holiday",
	} {
		if _, err := Parse("v.yaml", []byte(hours(keys))); err == nil || !strings.HasPrefix(err.Error(), "v.yaml:3: "+want) {
			t.Errorf("{%s}:\n got %v\nwant %s", keys, err, want)
		}
	}
}

func TestAVariableReplacesTheHoursWhole(t *testing.T) {
	path := writeFiles(t, map[string]string{"v.yaml": hours("close: 12:00")})
	t.Setenv("FIXGW_VENUE_HOURS", "always")
	if s, err := Load(path); err != nil || s.Hours != nil {
		t.Errorf("got %+v, %v; want no schedule", s.Hours, err)
	}
	t.Setenv("FIXGW_VENUE_HOURS", "{open: 10:00}")
	if s, err := Load(path); err != nil || s.Hours.Open.String() != "10:00" || s.Hours.Close.String() != "16:00" {
		t.Errorf("got %+v, %v; want 10:00 to 16:00", s.Hours, err)
	}
}
