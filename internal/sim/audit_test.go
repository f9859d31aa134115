package sim

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"time"

	"fixgw/internal/fix"
)

// audit is what the clients know between them. It never looks inside the venue.
type audit struct {
	// closes counts the operator's requests to close the day.
	closes   int
	requests map[string]*request // by ClOrdID
	orders   map[string]*order   // by OrderID
	lastExec int
	// matches has the shares bought less those sold.
	matches     map[string]int
	routes      map[string]bool
	routerFills map[string]int
	// unbooked is what the router has filled and the venue has neither reported nor disowned.
	unbooked int
}

// request is the new orders that were sent under one ClOrdID.
type request struct {
	// least and most bound the acknowledgements and rejects that they must get.
	least, most, answers int
	closes               int
	taken                fix.Message
}

// order is an order as its reports tell it.
type order struct {
	last        fix.Message
	cum, leaves int
}

func newAudit() audit {
	return audit{
		requests: map[string]*request{}, orders: map[string]*order{},
		matches: map[string]int{}, routes: map[string]bool{}, routerFills: map[string]int{},
	}
}

func (a *audit) ordered(name string, possResend, mayBeLost bool) {
	if a.requests[name] == nil {
		a.requests[name] = &request{closes: a.closes}
	}
	if a.requests[name].most++; !possResend && !mayBeLost {
		a.requests[name].least++
	}
}

// putOff notes a request that the venue has said it cannot answer now.
func (a *audit) putOff(name string) {
	if r := a.requests[name]; r != nil {
		r.least = max(r.least-1, 1)
	}
}

func shares(m fix.Message, tag fix.Tag) int {
	n, _ := strconv.Atoi(m.Get(tag)) // an absent tag is no shares
	return n
}

func timeOf(m fix.Message, tag fix.Tag) time.Time {
	t, _ := fix.ParseTime(m.Get(tag)) // an absent tag is the zero time
	return t
}

// remembers reports whether the venue must, at a report, still know of an order taken under a ClOrdID.
func (w *world) remembers(r *request, m fix.Message) bool {
	if r == nil || r.taken == nil || r.closes != w.audit.closes {
		return false
	}
	if w.settings.Hours == nil {
		return true
	}
	_, closes := w.settings.Hours.Session(timeOf(r.taken, fix.TagTransactTime))
	return timeOf(m, fix.TagTransactTime).Before(closes)
}

// auditReport takes the drop copy's next message.
func (w *world) auditReport(m fix.Message) {
	a := &w.audit
	name, id, execType := m.Get(fix.TagClOrdID), m.Get(fix.TagOrderID), m.Get(fix.TagExecType)
	r, o := a.requests[name], a.orders[id]
	if m.Type() == fix.OrderCancelReject {
		r = a.requests[m.Get(fix.TagOrigClOrdID)]
	}
	if id == "NONE" && w.remembers(r, m) {
		w.failf("the venue has forgotten %s: %s", r.taken, m)
	}
	if exec := shares(m, fix.TagExecID); exec != 0 {
		if exec <= a.lastExec {
			w.failf("after ExecID %d comes %s", a.lastExec, m)
		}
		a.lastExec = exec
	}
	switch {
	case m.Type() == fix.OrderCancelReject, execType == "I" && o == nil:
	case execType == "8":
		r.answers++
	case execType == "0":
		w.auditAck(r, m)
	case o == nil:
		w.failf("a report of an order that was never acknowledged: %s", m)
	case execType == "I":
		if w.reach("a status report"); shares(m, fix.TagCumQty) != o.cum || (shares(m, fix.TagLeavesQty) == 0) != (o.leaves == 0) {
			w.failf("after %s the status is %s", o.last, m)
		}
	default:
		w.auditEvent(o, m)
	}
}

func (w *world) auditAck(r *request, m fix.Message) {
	id := m.Get(fix.TagOrderID)
	if w.audit.orders[id] != nil {
		w.failf("an OrderID is given out twice: %s", m)
	}
	w.audit.orders[id] = &order{last: m, leaves: shares(m, fix.TagOrderQty)}
	if cmp.Or(m.Get(fix.TagVenueCrossID), id) != id { // the second side of a cross
		return
	}
	if w.remembers(r, m) {
		w.failf("an order is taken twice: %s and %s", r.taken, m)
	}
	r.taken = m
	r.answers++
}

func (w *world) auditEvent(o *order, m fix.Message) {
	filled, cum, leaves := shares(m, fix.TagLastQty), shares(m, fix.TagCumQty), shares(m, fix.TagLeavesQty)
	want := shares(m, fix.TagOrderQty) - cum
	if status := m.Get(fix.TagOrdStatus); status == "4" || status == "C" {
		want = 0
	}
	if o.leaves == 0 || cum != o.cum+filled || leaves != want || filled > o.leaves {
		w.failf("shares are not conserved from %s to %s", o.last, m)
	}
	*o = order{m, cum, leaves}
	w.reach("ExecType " + m.Get(fix.TagExecType) + m.Get(fix.TagLiquidityIndicator))
	switch {
	case m.Get(fix.TagLiquidityIndicator) == "X":
		w.audit.unbooked -= filled
	case m.Get(fix.TagSide) == "1":
		w.audit.matches[m.Get(fix.TagMatchID)] += filled
	default:
		w.audit.matches[m.Get(fix.TagMatchID)] -= filled
	}
}

func (w *world) openOrders() (open []fix.Message) {
	for _, id := range slices.Sorted(maps.Keys(w.audit.orders)) {
		if o := w.audit.orders[id]; o.leaves > 0 {
			open = append(open, o.last)
		}
	}
	return open
}

// auditTimers is for a minute after a crash, with no order sent since.
func (w *world) auditTimers() {
	for _, m := range w.openOrders() {
		switch expires := timeOf(m, fix.TagExpireTime); {
		case m.Has(fix.TagVenueCrossID):
			w.failf("a cross is still exposed: %s", m)
		case m.Get(fix.TagOnBehalfOfCompID) == string(w.disconnector.CompID):
			w.failf("an order outlasts its connection: %s", m)
		case !expires.IsZero() && expires.Before(w.now().Add(-w.settings.RouteTimeout)):
			w.failf("an order outlasts its time: %s", m)
		}
	}
}

// reconcile is for when the day has closed and every client has caught up.
func (w *world) reconcile() {
	a := &w.audit
	for _, m := range w.openOrders() {
		w.failf("an order was never heard of again: %s", m)
	}
	for _, name := range slices.Sorted(maps.Keys(a.requests)) {
		if r := a.requests[name]; r.answers < r.least || r.answers > r.most {
			w.failf("the orders named %s have %d answers, and need %d to %d", name, r.answers, r.least, r.most)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(a.matches)) {
		if a.matches[id] != 0 {
			w.failf("match %s buys %d shares more than it sells", id, a.matches[id])
		}
	}
	if a.unbooked != 0 {
		w.failf("%d shares that the router filled are not accounted for", a.unbooked)
	}
	w.compareCopy(w.firmCopy, fix.TagFirm, string(w.firmCopy.Firms[0]))
	for _, c := range w.traders {
		w.compareCopy(c, fix.TagOnBehalfOfCompID, string(c.CompID))
	}
}

// compareCopy checks a client's reports against those of the drop copy that have a value.
func (w *world) compareCopy(c *client, tag fix.Tag, value string) {
	own := slices.DeleteFunc(slices.Clone(c.received), func(m fix.Message) bool {
		return m.Type() != fix.ExecutionReport && m.Type() != fix.OrderCancelReject
	})
	for _, m := range w.dropCopy.received {
		switch {
		case m.Get(tag) != value:
		case len(own) > 0 && sameReport(own[0], m):
			own = own[1:]
		case !c.fickle:
			w.failf("%s lacks the drop copy's %s", c.CompID, m)
		}
	}
	if len(own) > 0 {
		w.failf("the drop copy lacks %s", own[0])
	}
}

// sameReport compares what FIX 4.2 and 4.4 write alike.
func sameReport(a, b fix.Message) bool {
	return shares(a, fix.TagLastQty) == shares(b, fix.TagLastQty) && !slices.ContainsFunc([]fix.Tag{
		fix.TagMsgType, fix.TagOrderID, fix.TagClOrdID, fix.TagOrigClOrdID, fix.TagExecID, fix.TagSymbol, fix.TagSide, fix.TagPrice,
		fix.TagCumQty, fix.TagLeavesQty, fix.TagAvgPx, fix.TagMatchID, fix.TagTransactTime, fix.TagText,
	}, func(tag fix.Tag) bool { return a.Get(tag) != b.Get(tag) })
}
