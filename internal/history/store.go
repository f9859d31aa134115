// Package history reads a journal from outside the venue, to verify, dump,
// export and archive it. It streams and takes no lock, so a venue may be running.
package history

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/record"
)

// Store is the files of one journal, as they were when it was opened.
type Store struct {
	segments []segment
	// live is the directory that a venue starts from. It is nil if all are archives.
	live *directory
}

type segment struct {
	journal.Segment
	dir *journal.Dir
}

func (s segment) path() string { return s.dir.Path(s.Name) }

type directory struct {
	*journal.Dir
	segments  []journal.Segment
	snapshots []journal.Snapshot
	archive   bool
}

// Open joins the journal files of a data directory and of its archives, given in any order.
func Open(paths ...string) (*Store, error) {
	s := new(Store)
	for _, path := range paths {
		dir, err := list(path)
		switch {
		case err != nil:
			return nil, err
		case len(dir.segments) == 0:
			return nil, fmt.Errorf("%s holds no journal segment (*.fxj); want a venue's data directory or an archive", path)
		case !dir.archive && s.live != nil:
			return nil, fmt.Errorf("%s is a second data directory; want at most one, and its archives", path)
		case !dir.archive:
			s.live = dir
		}
		for _, file := range dir.segments {
			s.segments = append(s.segments, segment{file, dir.Dir})
		}
	}
	// An archiving that was interrupted leaves a segment in both places.
	slices.SortStableFunc(s.segments, func(a, b segment) int { return cmp.Compare(a.Start, b.Start) })
	s.segments = slices.CompactFunc(s.segments, func(a, b segment) bool { return a.Start == b.Start })
	for i := 1; i < len(s.segments); i++ {
		s.segments[i-1].Next = s.segments[i].Start
	}
	return s, nil
}

func list(path string) (d *directory, err error) {
	if info, err := os.Stat(path); errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such directory; name the venue's with --config or --data-dir", path)
	} else if err == nil && !info.IsDir() {
		return nil, fmt.Errorf("%s is a file; want a venue's data directory or an archive", path)
	}
	d = &directory{Dir: journal.DirAt(path)}
	if isDataDir(path) {
		d.Dir = journal.DirOf(path)
	}
	// Snapshots come first, since a snapshot's segment is created before it.
	if d.snapshots, err = journal.Snapshots(d); err != nil {
		return nil, err
	}
	// A listing may skip a file that is created meanwhile and show a later one. The next has both.
	bound, err := journal.Segments(d)
	if err != nil {
		return nil, err
	}
	if d.segments, err = journal.Segments(d); err != nil {
		return nil, err
	}
	d.segments = slices.DeleteFunc(d.segments, func(s journal.Segment) bool { return len(bound) == 0 || s.Start > bound[len(bound)-1].Start })
	end, archive, err := readEnd(d.Dir)
	if d.archive = archive; len(d.segments) > 0 {
		last := &d.segments[len(d.segments)-1]
		if last.Next = 0; end > last.Start {
			last.Next = end
		}
	}
	return d, err
}

func isDataDir(path string) bool {
	info, err := os.Stat(journal.DirOf(path).Path(""))
	return err == nil && info.IsDir()
}

// visitor takes a record and its position. The record's bytes are valid until it returns.
type visitor func(at journal.Position, r record.Record) error

func records(ctx context.Context, visit visitor) journal.Replay {
	var reader record.Reader
	return func(at journal.Position, batch []byte) error {
		if err := ctx.Err(); err != nil {
			return err
		}
		return reader.Each(batch, func(offset int, r record.Record) error { return visit(at+journal.Position(offset), r) })
	}
}

func replayAll(ctx context.Context, segments []segment, replay journal.Replay) error {
	for _, s := range segments {
		if _, _, err := s.Read(s.dir, replay); err != nil {
			return cmp.Or(context.Cause(ctx), err)
		}
	}
	return nil
}

// message is a frame that the venue sent. No value in one holds SOH, so a field is found without parsing.
type message []byte

func (m message) get(tag fix.Tag) string {
	var name fix.Body = append(make([]byte, 0, 16), fix.SOH)
	name.AddFields(fix.Field{Tag: tag})
	_, rest, _ := bytes.Cut(m, name[:len(name)-1])
	value, _, _ := bytes.Cut(rest, []byte{fix.SOH})
	return string(value)
}

func eachMessage(sent *record.Sent, visit func(n fix.SeqNum, m message) error) error {
	frames, rest := fix.NewReader(bytes.NewReader(sent.Frames), len(sent.Frames)), sent.Frames
	for n := sent.First; n <= sent.Last; n++ {
		frame, err := frames.Next()
		if err != nil {
			return fmt.Errorf("message %d to %s: %w", n, sent.Session, err)
		}
		if err := visit(n, rest[:len(frame)]); err != nil {
			return err
		}
		rest = rest[len(frame):]
	}
	if len(rest) > 0 {
		return fmt.Errorf("%d bytes follow message %d to %s", len(rest), sent.Last, sent.Session)
	}
	return nil
}
