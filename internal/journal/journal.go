// Package journal is the venue's only store: a file of checksummed batches,
// each of which is on disk, whole, before Append returns.
package journal

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"github.com/gofrs/flock"
	"go.uber.org/zap"
)

// Position is a byte's place in the journal.
type Position int64

// Replay takes a stored batch and the position of its first byte. The bytes are valid until it returns.
type Replay func(at Position, batch []byte) error

// Journal is an open journal. One goroutine may Append while others read.
type Journal struct {
	lock  *flock.Flock
	file  *os.File
	end   Position
	frame []byte
	err   error
}

// Path returns the journal's file in a data directory. It is named for the position at which it starts.
func Path(dataDir string) string {
	return filepath.Join(dataDir, "journal", "0000000000000000.fxj")
}

// Open locks a data directory, creating it if need be, and replays its journal.
func Open(dataDir string, log *zap.Logger, replay Replay) (*Journal, error) {
	path := Path(dataDir)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, fmt.Errorf("data_dir: %w", err)
	}
	j := &Journal{lock: flock.New(filepath.Join(dataDir, "lock"))}
	switch locked, err := j.lock.TryLock(); {
	case err != nil:
		return nil, fmt.Errorf("data_dir: %w", err)
	case !locked:
		return nil, fmt.Errorf("data_dir %s is in use by another fixgw process", dataDir)
	}
	if err := j.open(path, log, replay); err != nil {
		return nil, errors.Join(fmt.Errorf("journal %s: %w", path, err), j.Close())
	}
	return j, nil
}

func (j *Journal) open(path string, log *zap.Logger, replay Replay) (err error) {
	if _, err := os.Stat(path); errors.Is(err, os.ErrNotExist) {
		if err := create(path); err != nil {
			return err
		}
	}
	if j.file, err = os.OpenFile(path, os.O_RDWR, 0); err != nil {
		return err
	}
	size, err := j.file.Seek(0, io.SeekEnd)
	if err != nil {
		return err
	}
	if j.end, err = scan(j.file, Position(size), replay); err != nil {
		return err
	}
	if torn := size - int64(j.end); torn > 0 {
		// A last batch that was damaged later looks the same, so its bytes are kept.
		kept := fmt.Sprintf("%s.torn-%d", path, j.end)
		if err := writeFile(kept, io.NewSectionReader(j.file, int64(j.end), torn)); err != nil {
			return err
		}
		if err := j.file.Truncate(int64(j.end)); err != nil {
			return err
		}
		log.Warn("cut a torn batch from the end of the journal", zap.Int64("at", int64(j.end)), zap.Int64("bytes", torn), zap.String("kept_in", kept))
	}
	// A killed process may have written its last batch and not flushed it, and we are about to resend from it.
	return j.file.Sync()
}

// Append stores a batch and returns the position of its first byte. After one
// failure it always fails, since what reached the disk is then unknown.
func (j *Journal) Append(batch []byte) (Position, error) {
	if j.err != nil {
		return 0, j.err
	}
	var err error
	if j.frame, err = appendFrame(j.frame[:0], j.end, batch); err == nil {
		_, err = j.file.WriteAt(j.frame, int64(j.end))
	}
	if err == nil {
		err = j.file.Sync()
	}
	if err != nil {
		j.err = fmt.Errorf("journal: %w", err)
		return 0, j.err
	}
	at := j.end + frameHeaderSize
	j.end += Position(len(j.frame))
	return at, nil
}

// Section reads bytes that a batch stored.
func (j *Journal) Section(at Position, size int) io.Reader {
	return io.NewSectionReader(j.file, int64(at), int64(size))
}

// Close releases the data directory.
func (j *Journal) Close() error {
	var err error
	if j.file != nil {
		err = j.file.Close()
	}
	return errors.Join(err, j.lock.Unlock())
}

// create makes an empty journal, all at once or not at all.
func create(path string) error {
	if err := writeFile(path+".new", fileHeader()); err != nil {
		return err
	}
	if err := os.Rename(path+".new", path); err != nil {
		return err
	}
	dir := filepath.Dir(path)
	return errors.Join(syncDir(dir), syncDir(filepath.Dir(dir)))
}

func writeFile(path string, content io.Reader) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	return errors.Join(err, file.Sync(), file.Close())
}

func syncDir(path string) error {
	if runtime.GOOS == "windows" { // which cannot flush a directory
		return nil
	}
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}
