package journal_test

import (
	"bytes"
	"errors"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"go.uber.org/zap"

	"fixgw/internal/journal"
)

const firstSegment = "0000000000000000.fxj"

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(dir *journal.Dir) (j *journal.Journal, replayed []string, err error) {
	j, err = journal.Open(dir, 0, zap.NewNop(), func(_ journal.Position, batch []byte) error {
		replayed = append(replayed, string(batch))
		return nil
	})
	return j, replayed, err
}

// written returns a journal made by some steps, and where each batch is. A step is
// a batch, "roll", or "=x" for a snapshot that holds the batch x.
func written(t testing.TB, steps ...string) (dir *journal.Dir, at map[string]journal.Position) {
	dir, at = journal.DirAt(t.TempDir()), map[string]journal.Position{}
	j, _, err := open(dir)
	must(t, err)
	for _, step := range steps {
		switch content, isSnapshot := strings.CutPrefix(step, "="); {
		case isSnapshot:
			write, err := j.BeginSnapshot()
			must(t, err)
			must(t, write(func(yield func([]byte, error) bool) { yield([]byte(content), nil) }))
		case step == "roll":
			must(t, j.Roll())
		default:
			at[step], err = j.Append([]byte(step))
			must(t, err)
		}
	}
	must(t, j.Close())
	return dir, at
}

func files(t testing.TB, dir *journal.Dir) map[string]string {
	names, err := dir.List()
	must(t, err)
	all := map[string]string{}
	for _, name := range names {
		content, err := os.ReadFile(dir.Path(name))
		must(t, err)
		all[name] = string(content)
	}
	return all
}

func expectReplay(t *testing.T, dir *journal.Dir, want ...string) {
	t.Helper()
	j, replayed, err := open(dir)
	must(t, err)
	_, err = j.Append([]byte("more"))
	must(t, errors.Join(err, j.Close()))
	j, again, err := open(dir)
	must(t, err)
	must(t, j.Close())
	if !slices.Equal(replayed, want) || !slices.Equal(again, append(want, "more")) {
		t.Fatalf("replayed %q and then %q, want %q", replayed, again, want)
	}
}

func expectRefusal(t *testing.T, dir *journal.Dir, naming string) {
	t.Helper()
	before := files(t, dir)
	if _, _, err := open(dir); err == nil || !strings.Contains(err.Error(), naming) {
		t.Fatalf("want an error that names %s, got %v", naming, err)
	}
	if !maps.Equal(files(t, dir), before) {
		t.Fatal("the files were changed")
	}
}

func flip(t *testing.T, path string, at int) {
	content, err := os.ReadFile(path)
	must(t, err)
	content[at] ^= 0x10
	must(t, os.WriteFile(path, content, 0o600))
}

func segments(t testing.TB, dir *journal.Dir) []journal.Segment {
	all, err := journal.Segments(dir)
	must(t, err)
	return all
}

func TestTornTailIsCutAndTheJournalGoesOn(t *testing.T) {
	const header, frame = 12, 12
	for size := range int64(header + frame + len("second")) {
		dir, _ := written(t, "first", "roll", "second")
		must(t, os.Truncate(dir.Path(segments(t, dir)[1].Name), size))
		expectReplay(t, dir, "first")
	}
}

func TestDamageToAnyFlushedBatchStopsStartUpAndChangesNothing(t *testing.T) {
	dir, at := written(t, "covered", "=state", "first", "roll", "second", "last")
	for _, s := range segments(t, dir) {
		end := s.Next
		if end == 0 {
			end = at["last"] + journal.Position(len("last"))
		}
		for offset := range int(end - s.Start) {
			flip(t, dir.Path(s.Name), offset)
			expectRefusal(t, dir, dir.Path(s.Name))
			flip(t, dir.Path(s.Name), offset)
		}
	}
	expectReplay(t, dir, "state", "first", "second", "last")
}

func TestMissingSegmentStopsStartUp(t *testing.T) {
	for i := range 3 {
		dir, _ := written(t, "a", "=state", "b", "roll", "c", "roll", "d")
		all := segments(t, dir)
		if i == 2 { // nothing is left but the snapshot
			for _, s := range all {
				must(t, dir.Remove(s.Name))
			}
			expectRefusal(t, dir, all[1].Name)
			continue
		}
		must(t, dir.Remove(all[i+1].Name))
		expectRefusal(t, dir, all[i+1].Name)
	}
}

func TestDamagedSnapshotGivesWayToWhatCameBefore(t *testing.T) {
	dir, _ := written(t, "a", "=dropped", "b", "=older", "c", "=newer", "d")
	snapshots, err := journal.Snapshots(dir)
	if err != nil || len(snapshots) != 2 {
		t.Fatalf("kept %v, %v", snapshots, err)
	}
	expectReplay(t, dir, "newer", "d")
	must(t, os.Truncate(dir.Path(snapshots[1].Name), int64(len(files(t, dir)[snapshots[1].Name])-13)))
	expectReplay(t, dir, "older", "c", "d", "more")
	flip(t, dir.Path(snapshots[0].Name), 25)
	expectReplay(t, dir, "a", "b", "c", "d", "more", "more")
	must(t, dir.Remove(firstSegment))
	expectRefusal(t, dir, firstSegment)
}

func TestBatchesReadBackUntilTheyAreArchived(t *testing.T) {
	dir, at := written(t, "gone", "roll", "going", "=state", "old", "roll", "new")
	all := segments(t, dir)
	must(t, dir.Remove(all[0].Name))
	j, _, err := open(dir)
	must(t, err)
	must(t, dir.Remove(all[1].Name))
	for batch, want := range map[string]error{"gone": journal.ErrArchived, "going": journal.ErrArchived, "old": nil, "new": nil} {
		got := make([]byte, len(batch))
		if _, err := j.ReadAt(got, int64(at[batch])); !errors.Is(err, want) || err == nil && string(got) != batch {
			t.Errorf("%s: got %q, %v", batch, got, err)
		}
	}
	must(t, j.Close())
}

func TestEachTornTailIsKept(t *testing.T) {
	dir, _ := written(t, "first")
	const seal = 12 // which the next write replaces
	sound := files(t, dir)[firstSegment]
	sound = sound[:len(sound)-seal]
	tails := []string{"one tear", "and another in its place"}
	for _, tail := range tails {
		must(t, os.WriteFile(dir.Path(firstSegment), []byte(sound+tail), 0o600))
		j, _, err := open(dir)
		must(t, err)
		must(t, j.Close())
	}
	for _, tail := range tails {
		if !slices.Contains(slices.Collect(maps.Values(files(t, dir))), tail) {
			t.Errorf("no file keeps %q", tail)
		}
	}
}

// FuzzRead checks that no file gives a batch that was not written.
func FuzzRead(f *testing.F) {
	batches := []string{"first", "the second batch", "third"}
	dir, _ := written(f, batches...)
	f.Add([]byte(files(f, dir)[firstSegment]))
	f.Fuzz(func(t *testing.T, file []byte) {
		dir, n := journal.DirAt(t.TempDir()), 0
		must(t, os.WriteFile(dir.Path(firstSegment), file, 0o600))
		_ = journal.Read(dir, func(_ journal.Position, batch []byte) error {
			if n >= len(batches) || !bytes.Equal(batch, []byte(batches[n])) {
				t.Fatalf("batch %d is %q", n, batch)
			}
			n++
			return nil
		})
	})
}
