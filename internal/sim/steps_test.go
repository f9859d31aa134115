package sim

import (
	"fmt"
	"slices"
	"strconv"
	"testing/synctest"
	"time"

	"fixgw/internal/exchange"
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/operator"
)

var symbols = []market.Symbol{"ABC", "XYZ"}

// step does one thing. The disk may be busy meanwhile, so that inputs share batches and overtake snapshots.
func (w *world) step() {
	c := pick(w, w.clients...)
	switch n := w.random.IntN(1000); {
	case n < 230:
		w.request(pick(w, w.traders...))
	case n < 250:
		w.quote()
	case n < 450:
		w.release(w.fateOf)
	case n < 530:
		w.settle()
	case n < 930:
		w.attend(c)
	case n < 955:
		w.wait(pick(w, time.Millisecond, 300*time.Millisecond, 300*time.Millisecond, 2*time.Second))
	case n < 975:
		w.disturb(c)
	case n < 990:
		w.operate()
	default:
		w.upset()
	}
}

// attend is a client's ordinary business.
func (w *world) attend(c *client) {
	switch {
	case c.absent:
	case c.line == nil:
		c.connect(pick(w, 200, 1<<20, 1<<20))
	default:
		c.read()
		for more := true; more; {
			more = c.deliver() && !w.oneIn(8)
		}
	}
}

func (w *world) disturb(c *client) {
	switch {
	case c.line == nil:
	case c.fickle && w.oneIn(2):
		w.reach("a reset")
		c.disconnect("")
		c.resetting = true
	case w.oneIn(2):
		c.disconnect(pick(w, "", "goodbye"))
	default:
		from := fix.SeqNum(w.random.IntN(int(c.expecting))) + 1
		c.askResend(from, pick(w, from, from+5, toTheEnd))
	}
}

func (w *world) upset() {
	switch w.random.IntN(7) {
	case 0:
		w.tellf("killed")
		w.disk.dead.Store(true)
	case 1:
		w.tellf("stopped")
		w.stop()
		w.restart()
	case 2:
		w.settle()
		w.jumpClock()
	case 3:
		w.wait(31 * time.Second) // which cuts off those that are behind in their reading
	default:
		w.settle()
		out := !w.disk.noDescriptors.Load() && w.oneIn(2)
		w.tellf("out of descriptors: %t", out)
		w.disk.noDescriptors.Store(out)
	}
}

func (w *world) operate() {
	a := operator.Action{Symbol: pick(w, symbols...), Market: "N", Firm: "TWO", Group: new(pick(w, market.Control, market.G3))}
	a.Kind = pick(w, operator.CloseDay, operator.OpenDay, operator.OpenDay, operator.Halt, operator.Resume, operator.Resume,
		operator.DeclareSelfHelp, operator.RevokeSelfHelp, operator.Block, operator.Unblock, operator.Unblock, operator.Define)
	if a.Kind != operator.CloseDay {
		w.act(a)
		return
	}
	if w.closeDay(); !w.oneIn(4) {
		w.act(operator.Action{Kind: operator.OpenDay})
	}
}

func (w *world) closeDay() {
	w.audit.closes++
	w.act(operator.Action{Kind: operator.CloseDay})
}

func (w *world) act(a operator.Action) {
	w.tellf("the operator: %s %s", a.Kind, a.Symbol)
	venue := w.venue
	go func() { _ = venue.Do(func(x *exchange.Exchange) error { return x.Act(a) }) }() // a refusal changes nothing
	synctest.Wait()
}

func (w *world) newName() string {
	w.lastName++
	return "n" + strconv.Itoa(w.lastName)
}

func (w *world) price() string { return pick(w, "9.95", "10.00", "10.05", "10.10", "10.15") }

// request has a trader send something, whether or not it is connected.
func (w *world) request(c *client) {
	if c.resetting {
		return
	}
	if len(c.names) == 0 || w.oneIn(2) {
		c.names = append(c.names, w.newName())
		w.order(c, c.names[len(c.names)-1], false)
		return
	}
	old := pick(w, c.names[max(len(c.names)-pick(w, 3, 30), 0):]...)
	switch n := w.random.IntN(20); {
	case n < 4:
		c.send("F|11=%s|41=%s", w.newName(), old)
	case n < 8:
		c.names = append(c.names, "r"+w.newName())
		c.send("G|11=%s|41=%s|38=%d|44=%s", c.names[len(c.names)-1], old, pick(w, 100, 500), w.price())
	case n < 14:
		c.send("H|11=%s", old)
	case n < 18 && old[0] == 'n':
		w.order(c, old, w.oneIn(2))
	case n == 18 && c.Version == fix.V44:
		c.send("q|11=%s|530=7", w.newName())
	default:
		c.send("")
	}
}

func (w *world) order(c *client, name string, possResend bool) {
	side, qty, terms := pick(w, "1", "2"), pick(w, 100, 200, 300, 700), "40=2|44="+w.price()
	switch w.random.IntN(12) {
	case 0, 1:
		terms += "|59=6|126=" + fix.FormatTime(w.now().Add(pick(w, time.Second, 10*time.Second)))
	case 2, 3, 4:
		terms += "|9303=R"
	case 5:
		side, qty, terms = "8", pick(w, 500, 10000), "40=2|44=10.05|1=X|20004=Y"+pick(w, "", "|9478=3", "|47=P")
	case 6, 7:
		terms += pick(w, "|59=3", "|111=100", "|111=0", "|7928=DF", "|9479=M", "|111=0|110=200", "|18=6", "|59=7", "|59=2", "|47=P")
	case 8:
		terms = pick(w, "40=P|18=M", "40=P|18=R", "40=1")
	}
	if possResend {
		terms += "|97=Y"
	}
	w.audit.ordered(name, possResend, c.fickle)
	c.send("D|11=%s|55=%s|54=%s|38=%d|%s", name, pick(w, symbols...), side, qty, terms)
}

func (w *world) quote() {
	w.quotes.send("W|55=%s|268=3|269=0|270=%s|271=100|275=N|269=1|270=%s|271=200|275=P|269=2|270=%s",
		pick(w, symbols...), pick(w, "9.90", "10.00"), pick(w, "10.10", "10.15"), w.price())
}

// acted is called once for each application message that a client takes in sequence.
func (w *world) acted(c *client, m fix.Message) {
	switch {
	case c == w.dropCopy:
		w.auditReport(m)
	case c == w.router && m.Type() == fix.NewOrderSingle:
		w.answerRoute(m)
	case c == w.router && m.Type() == fix.DontKnowTrade:
		w.audit.unbooked -= w.audit.routerFills[m.Get(fix.TagExecID)]
	case slices.Contains(w.traders, c) && m.Type() == fix.BusinessMessageReject:
		w.reach("an order cannot be read back")
		w.audit.putOff(m.Get(fix.TagBusinessRejectRefID))
	}
}

// answerRoute fills some of a routed order or none, and may leave the rest to lapse.
func (w *world) answerRoute(m fix.Message) {
	route := m.Get(fix.TagClOrdID)
	if w.audit.routes[route] {
		w.failf("route %s is sent twice", route)
	}
	w.audit.routes[route] = true
	names := fmt.Sprintf("11=%s|55=%s|54=%s", route, m.Get(fix.TagSymbol), m.Get(fix.TagSide))
	if !w.oneIn(3) {
		id, qty := w.newName(), min(shares(m, fix.TagOrderQty), 100)
		w.audit.routerFills[id] = qty
		w.audit.unbooked += qty
		w.router.send("8|%s|17=%s|150=F|39=1|32=%d|31=%s", names, id, qty, m.Get(fix.TagPrice))
	}
	if !w.oneIn(3) {
		w.router.send("8|%s|17=%s|150=4|39=4", names, w.newName())
	}
}
