// Package sequencer puts all inputs in one order, on one goroutine. It drains
// what waits, flushes the results to the journal once, and only then lets the
// outboxes send them.
package sequencer

import (
	"errors"
	"sync"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/exchange"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/operator"
	"fixgw/internal/outbox"
	"fixgw/internal/record"
)

const (
	queueSize = 1024
	// A batch ends at either limit, so that a flood does not delay its first acknowledgement.
	maxBatchInputs = 512
	maxBatchBytes  = 1 << 20
)

// Sequencer owns the journal, the exchange and the outboxes.
type Sequencer struct {
	log      *zap.Logger
	sessions map[market.CompID]*Session
	inputs   chan func()
	stop     chan struct{}
	stopOnce sync.Once
	done     chan struct{}

	// The rest belongs to the goroutine, until done is closed.
	journal  *journal.Journal
	exchange *exchange.Exchange
	batch    record.Batch
	// dirty lists the sessions that have something for the batch, and staged counts their bytes.
	dirty  []*Session
	staged int
	now    time.Time
	err    error
}

// Start restores the venue from its journal and starts the goroutine.
func Start(settings config.Settings, log *zap.Logger) (*Sequencer, error) {
	q := &Sequencer{
		log: log, sessions: map[market.CompID]*Session{},
		inputs: make(chan func(), queueSize), stop: make(chan struct{}), done: make(chan struct{}),
	}
	for _, c := range settings.Sessions {
		q.sessions[c.CompID] = &Session{q: q, id: c.CompID, box: outbox.New(c.Version, settings.CompID, c.CompID), expecting: 1}
	}
	q.exchange = exchange.New(settings, &q.batch, func(id market.CompID) exchange.Outlet { return q.sessions[id].stage }, log)

	var err error
	if q.journal, err = journal.Open(settings.DataDir, log, q.restore); err != nil {
		return nil, err
	}
	q.now = time.Now()
	if err = q.exchange.Resume(market.InstantOf(q.now)); err == nil {
		q.commit()
		err = q.err
	}
	if err != nil {
		return nil, errors.Join(err, q.journal.Close())
	}
	for _, s := range q.sessions {
		s.atStart = s.expecting
	}
	go q.run()
	return q, nil
}

// restore passes over the records of sessions that have left the settings. They
// stay in the journal, so a session that returns finds its numbers as they were.
func (q *Sequencer) restore(at journal.Position, batch []byte) error {
	return record.Each(batch, func(stored record.Record) {
		switch r := stored.(type) {
		case *record.Sent:
			if s := q.sessions[r.Session]; s != nil {
				s.box.Restore(at, r)
			}
		case *record.Reset:
			if s := q.sessions[r.Session]; s != nil {
				s.box.Reset()
			}
		case *record.Expecting:
			if s := q.sessions[r.Session]; s != nil {
				s.expecting = r.SeqNum
			}
		default:
			q.exchange.Restore(stored)
		}
	})
}

// Session returns a session in the settings.
func (q *Sequencer) Session(id market.CompID) *Session { return q.sessions[id] }

// Done is closed once the sequencer has stopped or its journal has failed. Nothing is acknowledged after that.
func (q *Sequencer) Done() <-chan struct{} { return q.done }

// Stop closes the journal, and returns its failure if it had one. Detach every session first.
func (q *Sequencer) Stop() error {
	q.stopOnce.Do(func() {
		close(q.stop)
		<-q.done
		q.err = errors.Join(q.err, q.journal.Close())
	})
	return q.err
}

// Do runs a function on the exchange, and returns once what it did is journalled.
func (q *Sequencer) Do(act func(*exchange.Exchange) error) error {
	result := make(chan error, 1)
	q.post(func() {
		err := act(q.exchange)
		if q.commit(); q.err == nil {
			result <- err
		}
	})
	select {
	case err := <-result:
		return err
	case <-q.done:
	}
	select {
	case err := <-result:
		return err
	default:
		return operator.ErrStopped
	}
}

// post queues an input. It blocks while the queue is full, which slows the sender's socket.
func (q *Sequencer) post(input func()) {
	select {
	case q.inputs <- input:
	case <-q.done:
	}
}

func (q *Sequencer) run() {
	defer close(q.done)
	timer := time.NewTimer(0)
	defer timer.Stop()
	for q.err == nil {
		select {
		case input := <-q.inputs:
			q.drain(input)
		case <-timer.C:
			q.advance()
		case <-q.stop:
			return
		}
		q.commit()
		if deadline := q.exchange.NextDeadline(); deadline != 0 {
			// The wall clock may be set meanwhile, so look at it again every second.
			timer.Reset(min(time.Until(deadline.Time()), time.Second))
		}
	}
	q.log.Error("the venue has stopped trading, because it cannot store what it would report", zap.Error(q.err))
}

// drain runs an input and those that wait behind it.
func (q *Sequencer) drain(input func()) {
	for n := 1; ; n++ {
		q.advance()
		input()
		if q.err != nil || n == maxBatchInputs || len(q.batch.Bytes())+q.staged >= maxBatchBytes || len(q.inputs) == 0 {
			return
		}
		input = <-q.inputs
	}
}

func (q *Sequencer) advance() {
	q.now = time.Now()
	q.exchange.Advance(market.InstantOf(q.now))
}

// commit flushes the batch, and then releases its messages.
func (q *Sequencer) commit() {
	q.exchange.Seal()
	for _, s := range q.dirty {
		s.seal()
	}
	var at journal.Position
	if q.err == nil && len(q.batch.Bytes()) > 0 {
		at, q.err = q.journal.Append(q.batch.Bytes())
	}
	if q.err != nil {
		return
	}
	for _, s := range q.dirty {
		s.release(at)
	}
	q.batch.Reset()
	q.dirty, q.staged = q.dirty[:0], 0
}
