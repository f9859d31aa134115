package matcher_test

import (
	"testing"

	"pgregory.net/rapid"
)

var pilotRules = []string{}

// TestRandomPilot sends every kind of command, in every group, past the auditor.
func TestRandomPilot(t *testing.T) {
	t.Parallel()
	reached := tally{}
	rapid.Check(t, func(t *rapid.T) {
		w, commands := drawRun(t, pilotWorlds(), dice.pilotCommand, 32)
		run := newTrial(t, w, reached)
		defer run.stop()
		for _, c := range commands {
			run.step(c.at(run.auditor.now))
		}
	})
	reached.require(t, pilotRules)
}
