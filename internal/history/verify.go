package history

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strconv"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/record"
)

// Summary is what Verify found.
type Summary struct {
	Segments, Snapshots      int
	Bytes, Records, Messages int64
	// Start is above zero if the journal's beginning is elsewhere.
	Start journal.Position
	// Torn is nil if the last segment ends with a whole batch.
	Torn *Tail
	Days []FinishedDay
	// covered is the position of the latest snapshot from which a venue can start.
	covered journal.Position
}

// Tail is a write that was cut short, or is under way.
type Tail struct {
	Path         string
	Offset, Size int64
}

// Verify reads every file. Its error names each that is damaged, and the byte.
func (s *Store) Verify(ctx context.Context) (Summary, error) {
	v := verifier{sessions: map[market.CompID]record.Mark{}}
	v.Start = s.segments[0].Start
	v.fromBirth = v.Start == 0
	faults := v.snapshots(ctx, s.live)
	for _, file := range s.segments {
		end, torn, err := file.Read(file.dir, records(ctx, v.check))
		if ctx.Err() != nil {
			return Summary{}, context.Cause(ctx)
		}
		if err != nil { // what follows is checked as if the journal began there
			faults, v.fromBirth = append(faults, err), false
			clear(v.sessions)
			continue
		}
		if torn > 0 {
			v.Torn = &Tail{file.path(), int64(end - file.Start), torn}
		}
		v.Segments, v.Bytes = v.Segments+1, v.Bytes+int64(end-file.Start)
		v.days.endSegment(file.Next)
	}
	v.Days = v.days.finished
	return v.Summary, errors.Join(faults...)
}

type verifier struct {
	Summary
	days dayFinder
	// sessions has each one's latest Sent record. With fromBirth, one that is absent has had none.
	sessions  map[market.CompID]record.Mark
	fromBirth bool
}

// snapshots checks them, and that a venue has somewhere to start from.
func (v *verifier) snapshots(ctx context.Context, live *directory) (faults []error) {
	if live == nil {
		return nil
	}
	pruned := false
	for _, s := range live.snapshots {
		_, err := s.Read(live, records(ctx, func(journal.Position, record.Record) error { return nil }))
		switch {
		case errors.Is(err, fs.ErrNotExist): // a running venue has replaced it
			pruned = true
		case err != nil:
			faults = append(faults, err)
		default:
			v.Snapshots, v.covered = v.Snapshots+1, s.At
		}
	}
	if !pruned && !slices.ContainsFunc(live.segments, func(s journal.Segment) bool { return s.Start == v.covered }) {
		faults = append(faults, fmt.Errorf("%s is missing, and no sound snapshot covers it", live.Path(fmt.Sprintf("%016x.fxj", v.covered))))
	}
	return faults
}

func (v *verifier) check(at journal.Position, stored record.Record) error {
	v.Records++
	v.days.note(stored)
	switch r := stored.(type) {
	case *record.Reset:
		v.sessions[r.Session] = record.Mark{}
	case *record.Sent:
		return v.checkSent(at, r)
	}
	return nil
}

func (v *verifier) checkSent(at journal.Position, sent *record.Sent) error {
	before, known := v.sessions[sent.Session]
	switch {
	case !known && !v.fromBirth:
	case sent.First != before.Last+1:
		return fmt.Errorf("message %d to %s follows message %d", sent.First, sent.Session, before.Last)
	case sent.Previous != before.At:
		return fmt.Errorf("message %d to %s points back to position %d, and not to %d", sent.First, sent.Session, sent.Previous, before.At)
	}
	v.sessions[sent.Session] = record.Mark{At: at, Last: sent.Last}
	return eachMessage(sent, func(n fix.SeqNum, m message) error {
		v.Messages++
		if number := m.get(fix.TagMsgSeqNum); number != strconv.FormatInt(int64(n), 10) {
			return fmt.Errorf("message %d to %s has MsgSeqNum(34)=%s", n, sent.Session, number)
		}
		return nil
	})
}
