package play

import (
	"regexp"
	"strings"
	"time"

	"fixgw/internal/table"
)

// A late session may run past midnight without starting its count again.
const latestTime = 48 * time.Hour

var (
	plainSeconds = regexp.MustCompile(`^\d{1,6}(\.\d*)?$`)
	clockTime    = regexp.MustCompile(`(?i)(?:^|[ T-])([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?` +
		` ?([AP]M)? ?(?:[A-Z]{1,4}|[+-]\d\d(?::?\d\d)?)?$`)
)

// timeOfDay reads seconds after midnight, or a clock time. Only the gaps between
// rows matter, so a date or a zone is passed over, however it is spelled.
func timeOfDay(row table.Row, c table.Column) (time.Duration, error) {
	if m := clockTime.FindStringSubmatch(row.Text(c)); m != nil {
		if at, err := time.ParseDuration(m[1] + "h" + m[2] + "m0" + strings.Replace(m[3], ",", ".", 1) + "s"); err == nil {
			return onFullDay(at, strings.ToUpper(m[4])), nil
		}
	}
	text, err := row.Decimal(c)
	if err != nil {
		return 0, err
	}
	at, err := time.ParseDuration(text + "s")
	if err != nil || !plainSeconds.MatchString(text) || at > latestTime {
		return 0, row.Invalid(c, "seconds after midnight, such as 34200.25, or a time such as 09:30:00.250 with or without a date")
	}
	return at, nil
}

func onFullDay(at time.Duration, half string) time.Duration {
	const noon = 12 * time.Hour
	switch half {
	case "AM":
		return at % noon
	case "PM":
		return at%noon + noon
	default:
		return at
	}
}
