package exchange

import (
	"time"

	"go.uber.org/zap"

	"fixgw/internal/dayindex"
	"fixgw/internal/market"
	"fixgw/internal/record"
)

// On a schedule, tier 1 market makers may quote wide for this long after the open and before the close.
const (
	wideAfterOpen   = 15 * time.Minute
	wideBeforeClose = 25 * time.Minute
)

// LastTurn returns when the day last opened or closed.
func (x *Exchange) LastTurn() market.Instant { return x.day.Since }

// turnDay opens or closes the day. The matcher's own command must follow.
func (x *Exchange) turnDay(closed bool, at market.Instant) {
	day := x.day
	if day.Closed, day.Since = closed, at; closed {
		day.FirstOrder = x.matcher.LastOrder + 1
	}
	x.takeDay(day)
	x.batch.Add(&day)
	x.log.Info(map[bool]string{true: "the trading day has closed", false: "the trading day has opened"}[closed], zap.Time("at", day.Since.Time()))
}

// takeDay forgets what a close or an open ends. A restart does the same from the journal.
func (x *Exchange) takeDay(day record.Day) {
	switch {
	case day.Closed && !x.day.Closed:
		x.used, x.usedBefore = dayindex.Names{}, x.used
	case !day.Closed && x.day.Closed:
		x.usedBefore = dayindex.Names{}
		x.ended.ForgetBefore(day.FirstOrder)
	}
	x.day = day
}

// setOpen opens or closes the day, unless it is so already.
func (x *Exchange) setOpen(open bool) {
	if open != x.day.Closed {
		return
	}
	if x.turnDay(!open, x.matcher.Now); open {
		x.matcher.OpenDay()
	} else {
		x.matcher.CloseDay()
	}
	x.publish()
}

// storeConditions journals a change of the matcher's conditions.
func (x *Exchange) storeConditions() {
	x.day.Conditions = x.matcher.Conditions()
	x.batch.Add(&x.day)
}

// scheduledTurn returns when the schedule ends the present state of the day. An
// operator's close thus lasts until the next open, and an open until the next close.
func (x *Exchange) scheduledTurn() time.Time {
	if x.settings.Hours == nil {
		return time.Time{}
	}
	since := x.day.Since.Time()
	opens, closes := x.settings.Hours.Session(since)
	if !x.day.Closed {
		return closes
	}
	if opens.Before(since) {
		opens, _ = x.settings.Hours.Session(closes)
	}
	// Sessions that passed while the venue was down are not held.
	if current, _ := x.settings.Hours.Session(x.matcher.Now.Time()); current.After(opens) {
		return current
	}
	return opens
}

// dayOver reports whether the day is open past its scheduled close.
func (x *Exchange) dayOver(now time.Time) bool {
	return x.settings.Hours != nil && !x.day.Closed && !x.scheduledTurn().After(now)
}

// keepSchedule does what the schedule asks at the matcher's time, and works out when to look again.
func (x *Exchange) keepSchedule() {
	now := x.matcher.Now.Time()
	if x.settings.Hours == nil {
		x.setWideBands(false)
		return
	}
	if x.dayOver(now) {
		x.setOpen(false)
	}
	opens, closes := x.settings.Hours.Session(now)
	narrows, widens := opens.Add(wideAfterOpen), closes.Add(-wideBeforeClose)
	x.setWideBands(now.Before(narrows) || !now.Before(widens))
	if x.day.Closed && !x.scheduledTurn().After(now) {
		x.setOpen(true)
	}

	next := x.scheduledTurn()
	for _, change := range [...]time.Time{narrows, widens} {
		if change.After(now) && change.Before(next) {
			next = change
		}
	}
	x.nextChange = market.InstantOf(next)
}

func (x *Exchange) setWideBands(wide bool) {
	if wide != x.day.WideBands {
		x.matcher.SetWideBands(wide)
		x.storeConditions()
		x.publish()
	}
}
