package history

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/record"
)

// survey is where a journal's reports are, and whose.
type survey struct {
	dates map[Date]*tally
	all   tally
	firms map[market.CompID]market.FirmName
}

// tally counts reports, which lie in the segments first to last.
type tally struct {
	first, last int
	originals   int
	// copies has every session that was sent any, with how many of them were drop copies.
	copies map[market.CompID]int
}

func (t *tally) count(segment int, session market.CompID, isCopy bool) {
	if t.last = segment; t.copies == nil {
		t.first, t.copies = segment, map[market.CompID]int{}
	}
	copies := t.copies[session]
	if isCopy {
		copies++
	} else {
		t.originals++
	}
	t.copies[session] = copies
}

func (s *Store) survey(ctx context.Context, zone *time.Location) (*survey, error) {
	found := &survey{dates: map[Date]*tally{}, firms: map[market.CompID]market.FirmName{}}
	dates := dater{zone: zone}
	for i := range s.segments {
		err := replayAll(ctx, s.segments[i:i+1], records(ctx, func(_ journal.Position, stored record.Record) error {
			switch r := stored.(type) {
			case *record.Order:
				found.firms[r.Owner.Session] = r.Owner.Firm
			case *record.Sent:
				return dates.eachReport(r, func(date Date, m message) error {
					if found.dates[date] == nil {
						found.dates[date] = new(tally)
					}
					isCopy := m.isCopy()
					found.dates[date].count(i, r.Session, isCopy)
					found.all.count(i, r.Session, isCopy)
					return nil
				})
			}
			return nil
		}))
		if err != nil {
			return nil, err
		}
	}
	return found, nil
}

// choose fills in a selection's defaults.
func (s *survey) choose(want Selection) (Selection, *tally, error) {
	dates := slices.Sorted(maps.Keys(s.dates))
	if len(dates) == 0 {
		return want, nil, errors.New("the journal holds no report")
	}
	if want.Date == "" {
		want.Date = dates[len(dates)-1]
	}
	day := s.dates[want.Date]
	if want.Date == AllDates {
		day = &s.all
	}
	if day == nil {
		return want, nil, fmt.Errorf("the journal holds no report of %s in %s; it has %s", want.Date, want.Zone, join(dates))
	}
	sessions := slices.Sorted(maps.Keys(day.copies))
	if want.Session != "" {
		if !slices.Contains(sessions, want.Session) {
			return want, nil, fmt.Errorf("session %q was sent no report (day %s); those that were: %s", want.Session, want.Date, join(sessions))
		}
		return want, day, nil
	}
	most := max(day.originals, 1) - 1
	for _, session := range sessions {
		if day.copies[session] > most {
			want.Session, most = session, day.copies[session]
		}
	}
	return want, day, nil
}

func join[S ~string](names []S) string {
	var b strings.Builder
	for _, name := range names {
		b.WriteString(", " + string(name))
	}
	return strings.TrimPrefix(b.String(), ", ")
}

// dater tells the dates of messages. It remembers the last, since many share a SendingTime.
type dater struct {
	zone *time.Location
	sent string
	date Date
}

func (d *dater) eachReport(sent *record.Sent, visit func(Date, message) error) error {
	return eachMessage(sent, func(n fix.SeqNum, m message) error {
		if t := fix.MsgType(m.get(fix.TagMsgType)); t != fix.ExecutionReport && t != fix.OrderCancelReject {
			return nil
		}
		if text := m.get(fix.TagSendingTime); text != d.sent || text == "" {
			at, err := fix.ParseTime(text)
			if err != nil {
				return fmt.Errorf("message %d to %s: %w", n, sent.Session, err)
			}
			d.sent, d.date = text, Date(at.In(d.zone).Format(time.DateOnly))
		}
		return visit(d.date, m)
	})
}
