package journal

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"go.uber.org/zap"
)

// checkedBefore is how much of the journal that a snapshot covers has its
// checksums checked all the same. Resends come from there, and to check it all would take too long.
const checkedBefore = 128 << 20

// Open replays the newest sound snapshot and the segments after it. If it fails, it has changed nothing.
func Open(disk Disk, segmentSize int64, log *zap.Logger, replay Replay) (*Journal, error) {
	j := &Journal{disk: disk, segmentSize: cmp.Or(segmentSize, DefaultSegmentSize), log: log}
	segments, err := Segments(disk)
	if err != nil {
		return nil, fmt.Errorf("journal: %w", err)
	}
	if err := j.loadSnapshot(replay); err != nil {
		return nil, fmt.Errorf("journal: %w", err)
	}
	torn, err := j.replaySegments(segments, replay)
	if err != nil {
		return nil, fmt.Errorf("journal: %w; nothing was changed: restore it from a backup", err)
	}
	if err := j.resume(torn); err != nil {
		return nil, errors.Join(fmt.Errorf("journal: %w", err), j.Close())
	}
	return j, nil
}

func (j *Journal) loadSnapshot(replay Replay) error {
	snapshots, err := Snapshots(j.disk)
	for _, s := range slices.Backward(snapshots) {
		// A first pass, since what replay has taken in cannot be taken back.
		size, err := s.Read(j.disk, Discard)
		if err != nil {
			j.log.Warn("passing over a snapshot", zap.Error(err))
			continue
		}
		j.snapshotAt = s.At
		j.snapshotSize.Store(size)
		_, err = s.Read(j.disk, replay)
		return err
	}
	return err
}

// replaySegments returns the size of the torn tail.
func (j *Journal) replaySegments(segments []Segment, replay Replay) (torn int64, err error) {
	if len(segments) == 0 && j.snapshotAt == 0 {
		if snapshots, err := Snapshots(j.disk); err != nil || len(snapshots) == 0 {
			return 0, err
		}
	}
	if !slices.ContainsFunc(segments, func(s Segment) bool { return s.Start == j.snapshotAt }) {
		return 0, fmt.Errorf("%s is missing, and no sound snapshot covers it", j.disk.Path(segment.name(j.snapshotAt)))
	}
	for _, s := range segments {
		switch j.starts = append(j.starts, s.Start); {
		case s.Start >= j.snapshotAt:
			j.start = s.Start
			j.end, torn, err = s.Read(j.disk, replay)
		case s.Next > j.snapshotAt-checkedBefore:
			_, _, err = s.Read(j.disk, Discard)
		}
		if err != nil {
			return 0, err
		}
	}
	return torn, nil
}

// resume opens the last segment for appending.
func (j *Journal) resume(torn int64) (err error) {
	if j.end == j.start { // there is none, or it has no whole header
		j.starts = slices.DeleteFunc(j.starts, func(start Position) bool { return start == j.start })
		return j.startSegment()
	}
	name, size := segment.name(j.start), int64(j.end-j.start)
	if j.file, err = j.disk.Open(name, true); err != nil {
		return err
	}
	if torn > 0 {
		// A last batch that was damaged later looks the same, so its bytes are kept.
		kept := fmt.Sprintf("%s.torn-%d", name, size)
		if err := j.keep(kept, io.NewSectionReader(j.file, size, torn)); err != nil {
			return err
		}
		if err := j.file.Truncate(size); err != nil {
			return err
		}
		j.log.Warn("cut a torn batch from the end of the journal",
			zap.String("file", j.disk.Path(name)), zap.Int64("at", size), zap.Int64("bytes", torn), zap.String("kept_in", j.disk.Path(kept)))
	}
	// A killed process may have written its last batch and not flushed it, and we are about to resend from it.
	return errors.Join(j.file.Sync(), j.disk.Sync())
}

func (j *Journal) keep(name string, content io.Reader) error {
	file, err := j.disk.Create(name)
	if err != nil {
		return err
	}
	_, err = io.Copy(io.NewOffsetWriter(file, 0), content)
	return errors.Join(err, file.Sync(), file.Close())
}
