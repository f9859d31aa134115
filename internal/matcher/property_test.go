package matcher_test

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// TestMain fixes the seed. To look further: go test -rapid.seed=0 -rapid.checks=20000
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "600", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// rareRules must each come up, or the agreement of matcher and twin says nothing about them.
var rareRules = []string{
	"a replace down to the filled shares",
	"a replace that keeps priority",
	"an order expires",
	"a reserve order refills",
	"a slid order steps back",
	"a slid order takes as it steps up",
	"a trade goes through a crossed market",
	"an odd lot through an away quotation is passed by",
	"a resting taker passes a later order",
	"self-trade prevention restates an order",
	"all or nothing fails at an own order",
	"an each-order minimum stops",
	"a minimum would cross a displayed order",
	"a posted minimum takes",
	"a restricted order trades at less than its rank",
	"displayed and reserve shares satisfy a minimum together",
	"a small reserve joins the displayed shares",
	"a peg sits out a locked market",
	"an RML Order trades",
	"an Eligible Midpoint Peg meets a retail order",
	"a retail order passes by at the midpoint",
	"an incoming order breaks a cross up",
	"a resting order breaks a cross up",
	"an order passes a cross by",
	"the market moves through an exposed cross",
}

// TestRandomCommands gives each command to the twin and to three matchers: one
// that is audited, one that replays it, and one that keeps being restored from storage.
func TestRandomCommands(t *testing.T) {
	reached := tally{}
	rapid.Check(t, func(t *rapid.T) {
		w := oneOf(dice{t: t}, worlds()...)
		first, replay, restored := newRig(w), newRig(w), newRig(w)
		naive := &twin{sec: w.sec, exposure: w.exposure, reached: reached}
		auditor := newAuditor()

		// A slice of slices is long on average, and still shrinks to nothing.
		for _, c := range slices.Concat(rapid.SliceOfN(rapid.SliceOfN(w.commands(), 0, 40), 16, 16).Draw(t, "commands")...) {
			c = c.at(naive.now)
			if c.Restart {
				restored.restart(t)
			}
			got := first.apply(c)
			if accepted := naive.apply(c); accepted != (got.Refusal == nil) || !slices.Equal(eventsOf(got.Reports), naive.events) {
				t.Fatalf("%#v\nmatcher (refusal %v):\n%stwin (accepted %t):\n%s",
					c, got.Refusal, lines(eventsOf(got.Reports)), accepted, lines(naive.events))
			}
			for name, other := range map[string]*rig{"replay": replay, "restored matcher": restored} {
				if again := other.apply(c); !got.equal(again) {
					t.Fatalf("%#v\nthe %s gave\n%+v\nnot\n%+v", c, name, again, got)
				}
			}
			first.checkStored(t)
			auditor.check(t, got)
			auditor.checkPublic(t, got.View, naive)
		}
	})
	for _, rule := range rareRules {
		if t.Logf("%6d  %s", reached[rule], rule); reached[rule] == 0 && !t.Failed() {
			t.Errorf("no run reached: %s", rule)
		}
	}
}

// at makes a command's times absolute.
func (c command) at(now market.Instant) command {
	if c.Wait += now; c.Terms[0].Expire != 0 {
		c.Terms[0].Expire += now
	}
	return c
}

func (w *twin) apply(c command) (accepted bool) {
	w.events = nil
	open := w.posted(func(o *twinOrder) bool { return !o.crossing() })
	switch {
	case c.Verb == verbSubmit:
		return w.submit(c.Member, c.Terms[0])
	case c.Verb == verbCross:
		return w.cross(c.Member, c.Terms)
	case c.Verb == verbQuote:
		w.quote(c.Quotations)
	case c.Verb == verbWait:
		w.advance(c.Wait)
	case c.Verb == verbCancelAll:
		w.cancel(slices.DeleteFunc(open, func(o *twinOrder) bool { return o.owner != c.Member })...)
	case len(open) == 0:
	case c.Verb == verbCancel:
		w.cancel(open[c.Pick%len(open)])
	default:
		o := open[c.Pick%len(open)]
		return w.replace(o, c.amended(o.Terms))
	}
	return true
}

// event is the part of a report on which the matcher and the twin must agree.
type event struct {
	Kind                   matcher.ReportKind
	ID                     matcher.OrderID
	Status                 matcher.Status
	Qty, Cum, Shares       market.Qty
	Ranked, Display, Price market.Price
	Marks                  market.Exceptions
	NBBO                   market.BBO
	Liquidity              matcher.Liquidity
}

func eventsOf(reports []report) []event {
	var events []event
	for _, r := range reports {
		e := event{Kind: r.Kind, ID: r.ID, Status: r.Status, Qty: r.Qty, Cum: r.Cum, Ranked: r.Ranked, Display: r.DisplayPrice}
		if r.Kind == matcher.Traded {
			e.Price, e.Shares, e.Marks, e.NBBO, e.Liquidity = r.Trade.Price, r.Trade.Qty, r.Trade.Exceptions, r.Trade.NBBO, r.Liquidity
		}
		events = append(events, e)
	}
	return events
}

func lines(events []event) string {
	var b strings.Builder
	for _, e := range events {
		fmt.Fprintf(&b, "\t%+v\n", e)
	}
	return b.String()
}

// report is a Report that outlives the command, and is comparable between matchers.
type report struct {
	matcher.Report
	ID    matcher.OrderID
	Owner market.Member
	Terms market.Terms
}

// outcome is all that one command gave.
type outcome struct {
	Refusal  *market.Refusal
	Reports  []report
	Feed     []matcher.Update
	View     matcher.View
	Counters matcher.Counters
	Deadline market.Instant
}

func (o outcome) equal(p outcome) bool {
	return slices.Equal(o.Reports, p.Reports) && slices.Equal(o.Feed, p.Feed) && o.Counters == p.Counters &&
		o.Deadline == p.Deadline && reflect.DeepEqual(o.Refusal, p.Refusal) && reflect.DeepEqual(o.View, p.View)
}

// rig is a matcher and what its caller would keep for it.
type rig struct {
	world
	*matcher.Matcher
	quotations []market.Quotation
	live       []*matcher.Order // the open orders, by ID
	stored     map[matcher.OrderID]*matcher.Order
	requests   int
}

func newRig(w world) *rig {
	r := &rig{world: w, stored: map[matcher.OrderID]*matcher.Order{}}
	r.Matcher = matcher.New(r.rules())
	r.List(w.sec)
	return r
}

func (w world) rules() matcher.Rules {
	return matcher.Rules{CrossExposure: w.exposure, Firms: []market.Firm{firmA}}
}

// exported copies what a caller can store of an order.
func exported(o *matcher.Order) *matcher.Order {
	kept := new(matcher.Order)
	from, to := reflect.ValueOf(o).Elem(), reflect.ValueOf(kept).Elem()
	for i := range to.NumField() {
		if to.Field(i).CanSet() {
			to.Field(i).Set(from.Field(i))
		}
	}
	return kept
}

func (r *rig) restart(t *rapid.T) {
	for i, o := range r.live {
		r.live[i] = exported(r.stored[o.ID])
	}
	counters := r.Counters
	r.Matcher = matcher.New(r.rules())
	if err := r.Restore(counters, []matcher.Listing{{Security: r.sec, Quotations: r.quotations}}, slices.Clone(r.live)); err != nil {
		t.Fatal(err)
	}
}

func (r *rig) checkStored(t *rapid.T) {
	for _, o := range r.live {
		if *exported(o) != *r.stored[o.ID] {
			t.Fatalf("order %d changed without being in Output.Changed", o.ID)
		}
	}
}

func (r *rig) apply(c command) outcome {
	result := outcome{Refusal: r.send(c)}
	out := r.Drain()
	for _, o := range out.Changed {
		if r.stored[o.ID] == nil {
			r.live = append(r.live, o)
		}
		r.stored[o.ID] = exported(o)
	}
	r.live = slices.DeleteFunc(r.live, func(o *matcher.Order) bool { return r.stored[o.ID].Status != matcher.Open })
	for _, rep := range out.Reports {
		o := rep.Order
		rep.Order = nil
		result.Reports = append(result.Reports, report{rep, o.ID, o.Owner, o.Terms})
	}
	result.Feed, result.View, result.Counters, result.Deadline = slices.Clone(out.Feed), r.View(symbol), r.Counters, r.NextDeadline()
	return result
}

func (r *rig) send(c command) *market.Refusal {
	r.requests++
	id := market.ClOrdID(fmt.Sprint(r.requests))
	order := func(i int) *matcher.Order { return &matcher.Order{ClOrdID: id, Owner: c.Member, Terms: c.Terms[i]} }
	open := slices.DeleteFunc(slices.Clone(r.live), func(o *matcher.Order) bool { return o.Cross != market.NoCross })
	switch {
	case c.Verb == verbSubmit:
		return r.Submit(order(0))
	case c.Verb == verbCross:
		return r.Cross(order(0), order(1))
	case c.Verb == verbQuote:
		r.quotations = c.Quotations
		return r.Quote(symbol, c.Quotations)
	case c.Verb == verbWait:
		r.Advance(c.Wait)
	case c.Verb == verbCancelAll:
		r.CancelAll(matcher.MassCancel, func(o *matcher.Order) bool { return o.Owner == c.Member })
	case len(open) == 0:
	case c.Verb == verbCancel:
		r.Cancel(open[c.Pick%len(open)], id)
	default:
		o := open[c.Pick%len(open)]
		return r.Replace(o, id, c.amended(o.Terms))
	}
	return nil
}
