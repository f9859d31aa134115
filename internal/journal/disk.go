package journal

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"github.com/gofrs/flock"
)

// Disk is the directory that holds a journal's files. A file's content is
// durable once its Sync returns, and its name once the Disk's Sync does.
type Disk interface {
	// Path says where a file is, for messages.
	Path(name string) string
	List() ([]string, error)
	// Create makes an empty file, in place of any other of that name.
	Create(name string) (File, error)
	Open(name string, writable bool) (File, error)
	Rename(from, to string) error
	Remove(name string) error
	Sync() error
}

// File is an open file of a Disk.
type File interface {
	io.ReaderAt
	io.WriterAt
	io.Closer
	Size() (int64, error)
	Truncate(size int64) error
	Sync() error
}

// Dir is a real directory.
type Dir struct {
	path string
	// These are set by Lock. The handle stays open so that Sync needs no new descriptor.
	lock   *flock.Flock
	handle *os.File
}

// DirAt returns a directory of journal files, for reading.
func DirAt(path string) *Dir { return &Dir{path: path} }

// DirOf returns a data directory's, for reading.
func DirOf(dataDir string) *Dir { return DirAt(filepath.Join(dataDir, "journal")) }

// Lock takes a data directory for this process alone, creating it if need be.
func Lock(dataDir string) (*Dir, error) {
	d := DirOf(dataDir)
	if err := os.MkdirAll(d.path, 0o700); err != nil {
		return nil, fmt.Errorf("data_dir: %w", err)
	}
	d.lock = flock.New(filepath.Join(dataDir, "lock"))
	locked, err := d.lock.TryLock()
	if err == nil && !locked {
		return nil, fmt.Errorf("data_dir %s is in use by another fixgw process", dataDir)
	}
	if err == nil {
		syncParents(dataDir)
		err = DirAt(dataDir).Sync()
	}
	if err == nil {
		d.handle, err = os.Open(d.path)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("data_dir: %w", err), d.lock.Unlock())
	}
	return d, nil
}

// syncParents makes a path's own name durable, and those above it, which may be as new.
func syncParents(path string) {
	path, err := filepath.Abs(path)
	for err == nil && path != filepath.Dir(path) {
		path = filepath.Dir(path)
		err = DirAt(path).Sync() // one that we may not open was not made by us, nor any above it
	}
}

// Unlock undoes Lock.
func (d *Dir) Unlock() error { return errors.Join(d.handle.Close(), d.lock.Unlock()) }

// Path implements Disk.
func (d *Dir) Path(name string) string { return filepath.Join(d.path, name) }

// List implements Disk.
func (d *Dir) List() (names []string, err error) {
	entries, err := os.ReadDir(d.path)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names, err
}

// Create implements Disk.
func (d *Dir) Create(name string) (File, error) {
	return d.open(name, os.O_RDWR|os.O_CREATE|os.O_TRUNC)
}

// Open implements Disk.
func (d *Dir) Open(name string, writable bool) (File, error) {
	if writable {
		return d.open(name, os.O_RDWR)
	}
	return d.open(name, os.O_RDONLY)
}

func (d *Dir) open(name string, flags int) (File, error) {
	f, err := os.OpenFile(d.Path(name), flags, 0o600)
	if err != nil {
		return nil, err
	}
	return osFile{f}, nil
}

// Rename implements Disk.
func (d *Dir) Rename(from, to string) error { return os.Rename(d.Path(from), d.Path(to)) }

// Remove implements Disk.
func (d *Dir) Remove(name string) error { return os.Remove(d.Path(name)) }

// Sync implements Disk.
func (d *Dir) Sync() error {
	if runtime.GOOS == "windows" { // which cannot flush a directory
		return nil
	}
	if d.handle != nil {
		return d.handle.Sync()
	}
	handle, err := os.Open(d.path)
	if err != nil {
		return err
	}
	return errors.Join(handle.Sync(), handle.Close())
}

type osFile struct{ *os.File }

func (f osFile) Size() (int64, error) {
	info, err := f.Stat()
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}
