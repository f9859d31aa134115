package history

import (
	"time"

	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/record"
)

// FinishedDay is a trading day that has closed.
type FinishedDay struct {
	Closed time.Time
	// end is the start of the segment after its close, or zero if the two cannot be parted there.
	end journal.Position
}

// dayFinder finds the closes in a journal that may begin anywhere.
type dayFinder struct {
	finished []FinishedDay
	// began is the first time that the journal tells.
	began market.Instant
	day   *record.Day
	// closing is set while the present segment holds a close and no later order.
	closing bool
}

func (f *dayFinder) note(stored record.Record) {
	switch r := stored.(type) {
	case *record.Counters:
		if f.began == 0 {
			f.began = r.Now
		}
	case *record.Day:
		// Self-help or a block writes the record again, so the first may tell of a close that is in an archive.
		wasOpen := f.day != nil && !f.day.Closed || f.day == nil && f.began != 0 && r.Since > f.began
		if f.day = r; r.Closed && wasOpen {
			f.finished, f.closing = append(f.finished, FinishedDay{Closed: r.Since.Time()}), true
		}
	case *record.Order:
		// The venue reads the present day's ended orders back from the journal.
		f.closing = f.closing && r.ID < f.day.FirstOrder
	}
}

func (f *dayFinder) endSegment(next journal.Position) {
	if f.closing {
		f.finished[len(f.finished)-1].end, f.closing = next, false
	}
}
