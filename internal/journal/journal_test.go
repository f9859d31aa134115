package journal_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.uber.org/zap"

	"fixgw/internal/journal"
)

var batches = []string{"first", "the second batch", "third"}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(dir string) (j *journal.Journal, replayed []string, err error) {
	j, err = journal.Open(dir, zap.NewNop(), func(_ journal.Position, batch []byte) error {
		replayed = append(replayed, string(batch))
		return nil
	})
	return j, replayed, err
}

// written returns the bytes of a journal of the batches, and where each of them ends.
func written(t testing.TB) (file []byte, ends []int) {
	dir := t.TempDir()
	j, _, err := open(dir)
	must(t, err)
	for _, batch := range batches {
		at, err := j.Append([]byte(batch))
		must(t, err)
		if back, err := io.ReadAll(j.Section(at, len(batch))); err != nil || string(back) != batch {
			t.Fatalf("read back %q, %v", back, err)
		}
		ends = append(ends, int(at)+len(batch))
	}
	must(t, j.Close())
	file, err = os.ReadFile(journal.Path(dir))
	must(t, err)
	return file, ends
}

func dirWith(t *testing.T, file []byte) string {
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Dir(journal.Path(dir)), 0o700))
	must(t, os.WriteFile(journal.Path(dir), file, 0o600))
	return dir
}

func TestTornTailIsCutAndTheJournalGoesOn(t *testing.T) {
	file, ends := written(t)
	for size := ends[1]; size <= ends[2]; size++ {
		whole := batches[:2]
		if size == ends[2] {
			whole = batches
		}
		dir := dirWith(t, file[:size])
		j, _, err := open(dir)
		must(t, err)
		_, err = j.Append([]byte("x"))
		must(t, err)
		must(t, j.Close())

		j, replayed, err := open(dir)
		must(t, err)
		must(t, j.Close())
		if want := append(slices.Clone(whole), "x"); !slices.Equal(replayed, want) {
			t.Errorf("cut to %d bytes: replayed %q, want %q", size, replayed, want)
		}
	}
}

func TestDamageBeforeTheTailStopsStartUpAndChangesNothing(t *testing.T) {
	file, ends := written(t)
	for at := range ends[1] {
		damaged := bytes.Clone(file)
		damaged[at] ^= 0x10
		dir := dirWith(t, damaged)
		_, _, err := open(dir)
		if err == nil || !strings.Contains(err.Error(), journal.Path(dir)) {
			t.Fatalf("damage at byte %d: got %v", at, err)
		}
		if after, _ := os.ReadFile(journal.Path(dir)); !bytes.Equal(after, damaged) {
			t.Fatalf("damage at byte %d: the file was changed", at)
		}
	}
}

// FuzzRead checks that no file gives a batch that was not written.
func FuzzRead(f *testing.F) {
	file, _ := written(f)
	f.Add(file)
	f.Fuzz(func(t *testing.T, file []byte) {
		n := 0
		_ = journal.Read(bytes.NewReader(file), int64(len(file)), func(_ journal.Position, batch []byte) error {
			if n >= len(batches) || string(batch) != batches[n] {
				t.Fatalf("batch %d is %q", n, batch)
			}
			n++
			return nil
		})
	})
}
