package cert

import (
	"strings"
	"sync"
	"testing"

	"fixgw/internal/venuetest"
)

const transcriptShown = 12 // lines

// concurrently runs subtests MaxJobs at a time. They mostly wait, so t.Parallel's limit of one for each processor is too low.
func concurrently[T any](t *testing.T, items []T, name func(T) string, test func(*testing.T, T)) {
	t.Helper()
	var running sync.WaitGroup
	slots := make(chan struct{}, MaxJobs)
	for _, item := range items {
		slots <- struct{}{}
		running.Go(func() {
			defer func() { <-slots }()
			t.Run(name(item), func(t *testing.T) { test(t, item) })
		})
	}
	running.Wait()
}

// TestBuiltIn is the rule tests. To run one: go test ./internal/cert -run BuiltIn/midpoint/example
func TestBuiltIn(t *testing.T) {
	scripts, err := BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	var cases []Case
	for _, script := range scripts {
		if script.Title == "" {
			t.Errorf("%s has no title", script.Name)
		}
		cases = append(cases, script.Cases()...)
	}
	name := func(c Case) string { return c.Script.Name + "/" + c.manner() }
	concurrently(t, cases, name, func(t *testing.T, c Case) {
		if r := Run(t.Context(), c, Options{Inspect: venuetest.CheckStock}); r.Err != nil {
			t.Errorf("%v\n\n%s", r.Err, strings.Join(r.Transcript[max(len(r.Transcript)-transcriptShown, 0):], "\n"))
		}
	})
}
