//go:build unix

package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"fixgw/internal/fix"
)

// window is how many of a broker's requests may be unanswered.
const window = 16

// books is what the clients know between them, from the messages alone.
type books struct {
	t      *testing.T
	random *rand.Rand
	// uncopied has, by ExecID, the reports that only one of the broker and the drop copy has had so far.
	uncopied map[string]sighting
	// unmatched has the trades of which one side has been reported.
	unmatched map[string]string
	routes    map[string]bool
	// lastCopied is the drop copy's latest ExecID, and away the shares that the router has filled and no broker has heard of.
	lastCopied, away int

	orders, reports, trades, expired, crossed, cancelledByCrash int
}

type sighting struct {
	copied bool
	facts  string
}

// trader is a broker's record of its requests and orders.
type trader struct {
	*party
	*books
	// plain marks one that sends only limit orders and cancels.
	plain      bool
	unanswered map[string]bool
	open       map[string]*position
	lastLimit  string
}

type position struct {
	cum int
	// transient marks an order that a timer or the router must end.
	transient bool
}

func number(m fix.Message, tag fix.Tag) int {
	n, _ := strconv.Atoi(m.Get(tag))
	return n
}

// request sends one at random. The first letter of its ClOrdID tells its kind.
func (b *trader) request() {
	r := b.random
	side, terms := 1+r.IntN(2), fmt.Sprintf("38=%d|44=10.0%d", 100*(1+r.IntN(5)), r.IntN(6))
	kinds := "llllcggxbrr"
	if b.plain {
		kinds = "llllc"
	}
	id := fmt.Sprintf("%c%d", kinds[r.IntN(len(kinds))], len(b.sent))
	b.unanswered[id] = true
	switch id[0] {
	case 'c':
		b.send(fix.OrderCancelRequest, "11=%s|41=%s|", id, b.lastLimit)
	case 'l':
		b.lastLimit = id
		b.send(fix.NewOrderSingle, "11=%s|55=ABC|40=2|54=%d|%s|", id, side, terms)
	case 'g': // too low to trade
		expires := time.Now().Add(time.Duration(20+r.IntN(1500)) * time.Millisecond)
		b.send(fix.NewOrderSingle, "11=%s|55=ABC|40=2|54=1|38=100|44=9.00|59=6|126=%s|", id, fix.FormatTime(expires))
	case 'x':
		b.send(fix.NewOrderSingle, "11=%s|55=XYZ|40=2|54=8|38=25000|44=20.05|9478=3|1=BUYER|20004=SELLER|", id)
	case 'b': // breaks up an exposed cross
		b.send(fix.NewOrderSingle, "11=%s|55=XYZ|40=2|54=1|38=100|44=20.06|59=3|", id)
	case 'r':
		b.send(fix.NewOrderSingle, "11=%s|55=RTE|40=2|54=1|38=300|44=30.10|59=3|9303=R|", id)
	}
}

func (b *trader) report(m fix.Message) {
	t, id, execType := b.books.t, m.Get(fix.TagClOrdID), m.Get(fix.TagExecType)
	b.reports++
	b.pair(b.name, m, false)
	refused := execType == "8" || m.Type() == fix.OrderCancelReject
	secondSide := id[0] == 'x' && m.Get(fix.TagSide) == "2"
	if refused || id[0] == 'c' || execType == "0" && !secondSide {
		if !b.unanswered[id] {
			t.Fatalf("%s: a request was taken twice: %s", b.name, m)
		}
		delete(b.unanswered, id)
	}
	if refused {
		return
	}
	orderID := m.Get(fix.TagOrderID)
	if execType == "0" && b.open[orderID] == nil {
		b.open[orderID] = &position{transient: id[0] != 'l'}
		b.orders++
		return
	}
	o := b.open[orderID]
	if o == nil || execType == "0" || o.cum+number(m, fix.TagLastQty) != number(m, fix.TagCumQty) {
		t.Fatalf("%s: a report does not follow from those before it, which left %+v: %s", b.name, o, m)
	}
	if o.cum = number(m, fix.TagCumQty); number(m, fix.TagLastQty) > 0 {
		b.fill(m)
	}
	if number(m, fix.TagLeavesQty) == 0 {
		delete(b.open, orderID)
	}
	switch {
	case id[0] == 'g' && execType == "C":
		b.expired++
	case id[0] == 'x' && m.Get(fix.TagOrdStatus) == "2" && secondSide:
		b.crossed++
	case b.plain && id[0] == 'l' && execType == "4":
		b.cancelledByCrash++
	}
}

func (b *books) fill(m fix.Message) {
	if m.Get(fix.TagLiquidityIndicator) == "X" {
		b.away -= number(m, fix.TagLastQty)
		return
	}
	match, terms := m.Get(fix.TagMatchID), m.Get(fix.TagLastQty)+"@"+m.Get(fix.TagLastPx)
	switch other, found := b.unmatched[match]; {
	case !found:
		b.unmatched[match] = terms
	case other != terms:
		b.t.Fatalf("the other side of this trade was %s: %s", other, m)
	default:
		delete(b.unmatched, match)
		b.trades++
	}
}

// pair matches a broker's report with its drop copy.
func (b *books) pair(session string, m fix.Message, copied bool) {
	facts := []string{session}
	for _, tag := range []fix.Tag{fix.TagClOrdID, fix.TagOrderID, fix.TagCumQty, fix.TagLeavesQty, fix.TagAvgPx, fix.TagTransactTime} {
		facts = append(facts, m.Get(tag))
	}
	key, this := m.Get(fix.TagExecID), sighting{copied, strings.Join(facts, " ")}
	if key == "" {
		key = session + m.Get(fix.TagClOrdID)
	}
	switch other, found := b.uncopied[key]; {
	case !found:
		b.uncopied[key] = this
	case other.copied == copied || other.facts != this.facts:
		b.t.Fatalf("this ExecID was that of %+v: %s", other, m)
	default:
		delete(b.uncopied, key)
	}
}

func (b *books) dropCopy(m fix.Message) {
	if id := number(m, fix.TagExecID); m.Type() == fix.ExecutionReport {
		if id != b.lastCopied+1 {
			b.t.Fatalf("the drop copy's last ExecID was %d: %s", b.lastCopied, m)
		}
		b.lastCopied = id
	}
	b.pair(m.Get(fix.TagOnBehalfOfCompID), m, true)
}

// route fills a routed order in two parts.
func (b *books) route(router *party, m fix.Message) {
	id, shares := m.Get(fix.TagClOrdID), number(m, fix.TagOrderQty)
	if b.routes[id] {
		b.t.Fatalf("routed twice: %s", m)
	}
	b.routes[strings.Clone(id)], b.away = true, b.away+shares
	for part, qty := range []int{1, shares - 1} {
		router.send(fix.ExecutionReport, "11=%[1]s|37=%[1]s|17=%[1]s-%[2]d|150=F|39=%[2]d|55=RTE|54=1|32=%[3]d|31=30.10|", id, part+1, qty)
	}
}

// waiting reports whether a request, a timer or a route has yet to end.
func (b *trader) waiting() bool {
	for o := range maps.Values(b.open) {
		if o.transient {
			return true
		}
	}
	return len(b.unanswered) > 0
}
