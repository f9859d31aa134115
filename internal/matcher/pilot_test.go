package matcher_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fixgw/internal/matcher"
)

// pilotRules must each come up, or the auditor's silence says nothing about them.
func pilotRules() []string {
	rules := []string{
		"Trade-at keeps a taker from a non-displayed order",
		"Trade-at keeps a taker from reserve shares",
		"Trade-at refuses a cross",
		"a false claim refuses a cross",
		"a cross is broken up",
		"all or nothing fails in G3",
		"a single fill meets a minimum",
		"a slid order follows the midpoint",
		"an order slides behind an offer of ours",
		"a market maker peg is reset",
		"a post only order locks a market peg",
		"a market peg takes a post only order",
		"a partial post only order takes at its limit",
		"a resting order takes within its discretion",
		"a resting order uses its discretion",
		"a supplemental peg trades",
		"an RPI order trades",
		"an alternative midpoint peg trades off the midpoint",
		"a reopening trades",
		"an open or a close trades",
		"an auction trades at nobody's limit",
		"a close under $1.00 moves a symbol to group C",
		"a route fills in part",
		"a route lapses",
		"a late fill is booked",
		"a fill that does not fit is not booked",
		"a restart with shares out",
		"a cancel waits for a route",
		"a replace waits for a route",
		"a change fails after waiting for a route",
	}
	for _, reason := range []string{"Trade-at", "trade-through", "a book locked inside", "a minimum", "a minimum's restrictions", "post only"} {
		rules = append(rules, "resting orders are kept apart by "+reason)
	}
	for _, t := range []test{{"the increment", liftsIncrement}, {"trade-through", liftsTradeThrough}, {"Trade-at", liftsTradeAt}} {
		for name := range strings.FieldsSeq(t.lifts.String()) {
			rules = append(rules, t.name+" is lifted by "+name+" alone")
		}
	}
	for cause, name := range causes {
		if cause != matcher.CrossOffMidpoint { // too rare to draw; TestExposure has it
			rules = append(rules, "an order ends: "+name)
		}
	}
	return rules
}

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
	reached.require(t, pilotRules())
}
