package sim

import (
	"flag"
	"maps"
	"strings"
	"testing"
	"testing/synctest"
)

const (
	quickSeeds = 32
	steps      = 1500
	lastLines  = 15
)

var (
	seeds = flag.Uint64("seeds", quickSeeds, "how many seeds to run")
	first = flag.Uint64("first", 1, "the first seed")
	story = flag.Bool("story", false, "show all that happened before a fault, and not only the end")
)

func simulate(t *testing.T, seed uint64, omitted call) (w *world, err error) {
	synctest.Test(t, func(*testing.T) {
		w = newWorld(seed, omitted)
		err = w.run(steps)
	})
	return w, err
}

// wanted is what the quick run must come to, lest it pass for want of trying.
var wanted = []string{
	"killed at create .fxj", "killed at write .fxj", "killed at flush .fxj", "killed at flush directory ",
	"killed at write .partial", "killed at flush .partial", "killed at rename .fxs", "killed at remove .fxs",
	"killed at create recovery", "killed at truncate recovery", "killed at flush recovery",
	"failure of create .fxj", "failure of write .fxj", "failure of flush .fxj", "failure of flush directory ", "failure of write .partial",
	"ExecType FA", "ExecType FC", "ExecType FX", "ExecType 4", "ExecType 5", "ExecType C", "a status report",
	"a reset", "a message is compared with its resend", "a start from a snapshot is compared", "an order cannot be read back",
}

func TestSeeds(t *testing.T) {
	const mostFaults = 5
	reached, faults := map[string]bool{}, 0
	for seed := *first; seed < *first+*seeds; seed++ {
		w, err := simulate(t, seed, "")
		if maps.Copy(reached, w.reached); err == nil {
			continue
		}
		if !*story {
			w.story = w.story[max(len(w.story)-lastLines, 0):]
		}
		t.Errorf("%s\nseed %d: %v\nto see it again: -run Seeds -first %[2]d -seeds 1 -story", strings.Join(w.story, "\n"), seed, err)
		if faults++; faults == mostFaults {
			return
		}
	}
	for _, what := range wanted {
		if *seeds >= quickSeeds && !reached[what] {
			t.Errorf("no seed reached %q", what)
		}
	}
}

func TestASeedTellsTheSameStoryEachTime(t *testing.T) {
	for seed := *first; seed < *first+*seeds/10; seed++ {
		one, _ := simulate(t, seed, "")
		other, _ := simulate(t, seed, "")
		for i, line := range append(one.story, "the end") {
			if otherLine := append(other.story, "the end")[i]; line != otherLine {
				t.Errorf("seed %d runs in two ways after\n%s\n\n%s\n%s", seed, strings.Join(one.story[max(i-lastLines, 0):i], "\n"), line, otherLine)
				break
			}
		}
	}
}

// Seeds that pass as they are must fail once the disk ignores a kind of flush.
func TestARemovedFlushIsCaught(t *testing.T) {
	for _, omitted := range []call{flushFile, flushDirectory} {
		for seed := uint64(1); seed <= 5; seed++ {
			if _, err := simulate(t, seed, omitted); err == nil {
				t.Errorf("seed %d passes with no %s", seed, omitted)
			}
		}
	}
}
