// Package sim is a seeded simulator, and consists of tests alone. It runs the
// real sequencer, journal, exchange and outboxes in virtual time over a faulty
// disk and clock, and audits what the clients receive.
//
// Each disk operation waits for the simulator's word, so the seed decides how
// the goroutines interleave as well as what fails:
//
//	go test ./internal/sim                                      # the quick run
//	go test ./internal/sim -run Seeds -seeds 10000 -timeout 0   # a long one
//	go test ./internal/sim -run Seeds -first 17 -seeds 1 -story # one seed, told in full
//
// The session library is not under test. Its place is taken by a cursor into
// what each client has sent, which a restart sets from the journal.
package sim
