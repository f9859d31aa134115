package sim

import (
	"bytes"
	"errors"
	"io/fs"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"fixgw/internal/journal"
)

// call is a kind of operation that changes the disk.
type call string

const (
	create         call = "create"
	write          call = "write"
	truncate       call = "truncate"
	flushFile      call = "flush"
	rename         call = "rename"
	remove         call = "remove"
	flushDirectory call = "flush directory"
)

type operation struct {
	call call
	name string
}

// fate is what becomes of an operation.
type fate int

const (
	succeeds fate = iota
	fails
	// skipped is a success that does nothing, as if the call were not in the code.
	skipped
	// killed ends the process before the operation, or halfway through a write.
	killed
)

var (
	errKilled      = errors.New("the process is dead")
	errDisk        = errors.New("no space left on device, or an input/output error")
	errDescriptors = errors.New("too many open files")
)

// disk is one process's use of a medium.
type disk struct {
	// decide may block.
	decide              func(operation) fate
	dead, noDescriptors atomic.Bool

	mu     sync.Mutex
	medium *medium
}

// do runs whole if the operation succeeds, and part, if there is one, if it does not.
func (d *disk) do(op operation, whole, part func()) error {
	if d.dead.Load() {
		return errKilled
	}
	outcome := d.decide(op)
	d.mu.Lock()
	defer d.mu.Unlock()
	switch {
	case outcome == skipped:
		return nil
	case outcome == succeeds:
		whole()
		return nil
	case part != nil && (outcome == fails || op.call == write):
		part()
	}
	if outcome == killed {
		d.dead.Store(true)
	}
	return errDisk
}

func (*disk) Path(name string) string { return name }

func (d *disk) List() ([]string, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return slices.Sorted(maps.Keys(d.medium.cached)), nil
}

func (d *disk) Create(name string) (journal.File, error) {
	if d.noDescriptors.Load() {
		return nil, errDescriptors
	}
	f := &file{disk: d, name: name}
	err := d.do(operation{create, name}, func() {
		if f.inode = d.medium.cached[name]; f.inode == nil {
			f.inode = &inode{dirty: map[int]bool{}}
			d.medium.change(func(dir directory) { dir[name] = f.inode })
		}
		f.inode.cached = nil
	}, nil)
	if err != nil {
		return nil, err
	}
	return f, nil
}

func (d *disk) Open(name string, _ bool) (journal.File, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	switch n := d.medium.cached[name]; {
	case d.noDescriptors.Load():
		return nil, errDescriptors
	case n == nil:
		return nil, fs.ErrNotExist
	default:
		return &file{d, name, n}, nil
	}
}

func (d *disk) Rename(from, to string) error {
	return d.do(operation{rename, to}, func() {
		n := d.medium.cached[from]
		d.medium.change(func(dir directory) {
			delete(dir, from)
			dir[to] = n
		})
	}, nil)
}

func (d *disk) Remove(name string) error {
	return d.do(operation{remove, name}, func() { d.medium.change(func(dir directory) { delete(dir, name) }) }, nil)
}

func (d *disk) Sync() error {
	return d.do(operation{call: flushDirectory}, func() { d.medium.durable, d.medium.pending = maps.Clone(d.medium.cached), nil }, nil)
}

type file struct {
	disk  *disk
	name  string
	inode *inode
}

func (f *file) ReadAt(p []byte, at int64) (int, error) {
	f.disk.mu.Lock()
	defer f.disk.mu.Unlock()
	return bytes.NewReader(f.inode.cached).ReadAt(p, at)
}

func (f *file) WriteAt(p []byte, at int64) (int, error) {
	err := f.disk.do(operation{write, f.name}, func() { f.inode.write(p, int(at)) }, func() { f.inode.write(p[:len(p)/2], int(at)) })
	if err != nil {
		return 0, err
	}
	return len(p), nil
}

func (*file) Close() error { return nil }

func (f *file) Size() (int64, error) {
	f.disk.mu.Lock()
	defer f.disk.mu.Unlock()
	return int64(len(f.inode.cached)), nil
}

func (f *file) Truncate(size int64) error {
	return f.disk.do(operation{truncate, f.name}, func() { f.inode.cached = resized(f.inode.cached, int(size)) }, nil)
}

// Sync fails as Linux's does: the sectors stay readable, but count as clean, so no later flush stores them.
func (f *file) Sync() error {
	return f.disk.do(operation{flushFile, f.name}, func() { f.inode.writeBack(true, func() bool { return true }) }, func() { clear(f.inode.dirty) })
}
