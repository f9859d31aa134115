package cert

import (
	"fmt"
	"slices"
	"strings"
	"sync"
)

const (
	maxTranscriptLines = 5000
	maxTranscriptLine  = 2000 // bytes
)

// transcript keeps the latest lines of a run. A venue's log writes to one from other goroutines.
type transcript struct {
	mu    sync.Mutex
	lines []string
}

func (t *transcript) add(format string, args ...any) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.lines) == maxTranscriptLines {
		t.lines = t.lines[1:]
	}
	t.lines = append(t.lines, shorten(fmt.Sprintf(format, args...)))
}

func (t *transcript) Write(line []byte) (int, error) {
	t.add("%s", strings.TrimSpace(string(line)))
	return len(line), nil
}

// last returns up to n lines.
func (t *transcript) last(n int) []string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return slices.Clone(t.lines[max(len(t.lines)-n, 0):])
}

func shorten(line string) string {
	if len(line) <= maxTranscriptLine {
		return line
	}
	return strings.ToValidUTF8(line[:maxTranscriptLine], "") + "..."
}
