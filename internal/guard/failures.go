package guard

import (
	"sync"
	"time"

	"fixgw/internal/lobby"
)

const (
	// freeFailures allow for a slip. After them each failure doubles the wait.
	freeFailures        = 2
	firstWait, longWait = 125 * time.Millisecond, time.Second
	failureMemory       = 10 * time.Minute
	maxSuspects         = 4096
)

// suspect is a host's attempts on one session, or on all unknown ones if gate is nil.
type suspect struct {
	host lobby.Host
	gate *gate
}

type history struct {
	count int
	last  time.Time
}

// failures remembers failed logons. It slows later ones and never refuses them, so it cannot lock a client out.
type failures struct {
	mu     sync.Mutex
	recent map[suspect]history
}

// note records an attempt, and returns how long its answer must wait. A right password
// waits as long as a wrong one would, or a guesser need not wait for the answer at all.
func (f *failures) note(who suspect, failed bool) (wait time.Duration) {
	f.mu.Lock()
	defer f.mu.Unlock()
	h := f.recent[who]
	delete(f.recent, who)
	if time.Since(h.last) > failureMemory {
		h.count = 0
	}
	if h.count >= freeFailures {
		wait = firstWait << (h.count - freeFailures)
	}
	if !failed {
		return wait
	}
	if wait < longWait {
		h.count++
	}
	for other := range f.recent {
		if len(f.recent) < maxSuspects {
			break
		}
		delete(f.recent, other)
	}
	if f.recent == nil {
		f.recent = map[suspect]history{}
	}
	f.recent[who] = history{h.count, time.Now()}
	return wait
}
