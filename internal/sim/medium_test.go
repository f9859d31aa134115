package sim

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"slices"
)

// sector is far smaller than a real one, so that small batches tear too.
const sector = 64

// inode is a file as the page cache shows it, and as a power cut would leave it.
type inode struct {
	cached, durable []byte
	dirty           map[int]bool // by sector
}

func resized(b []byte, size int) []byte {
	return append(b[:min(len(b), size)], make([]byte, max(size-len(b), 0))...)
}

func (n *inode) write(p []byte, at int) {
	n.cached = resized(n.cached, max(len(n.cached), at+len(p)))
	copy(n.cached[at:], p)
	for s := at / sector; s*sector < at+len(p); s++ {
		n.dirty[s] = true
	}
}

// writeBack stores the file's size if sized is set, and the dirty sectors that lands picks.
func (n *inode) writeBack(sized bool, lands func() bool) {
	if sized {
		n.durable = resized(n.durable, len(n.cached))
	}
	for _, s := range slices.Sorted(maps.Keys(n.dirty)) {
		if from := s * sector; from < min(len(n.durable), len(n.cached)) && lands() {
			copy(n.durable[from:], n.cached[from:min(from+sector, len(n.cached))])
		}
	}
	clear(n.dirty)
}

type directory map[string]*inode

// medium is a directory's content, which outlasts processes.
type medium struct {
	cached, durable directory
	// pending are the directory's changes since it was last flushed.
	pending []func(directory)
}

func newMedium() *medium { return &medium{cached: directory{}, durable: directory{}} }

func (m *medium) change(apply func(directory)) {
	apply(m.cached)
	m.pending = append(m.pending, apply)
}

// cutPower keeps what was flushed, and any part of the rest.
func (m *medium) cutPower(random *rand.Rand) {
	for _, apply := range m.pending {
		if random.IntN(2) == 0 {
			apply(m.durable)
		}
	}
	m.cached, m.pending = maps.Clone(m.durable), nil
	for _, name := range slices.Sorted(maps.Keys(m.cached)) {
		if n := m.cached[name]; len(n.dirty) > 0 || !bytes.Equal(n.cached, n.durable) {
			share := random.IntN(5)
			n.writeBack(random.IntN(4) > 0, func() bool { return random.IntN(4) < share })
			n.cached = bytes.Clone(n.durable)
		}
	}
}

// copyOf returns the files that keep picks, as a process would see them now.
func (m *medium) copyOf(keep func(name string) bool) *medium {
	other := newMedium()
	for name, n := range m.cached {
		if keep(name) {
			other.cached[name] = &inode{cached: bytes.Clone(n.cached), dirty: map[int]bool{}}
		}
	}
	return other
}
