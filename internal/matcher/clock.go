package matcher

import (
	"container/heap"

	"fixgw/internal/market"
)

// Advance moves the clock, never backwards. Orders whose time has come expire
// before anything else happens, so none of them can trade late.
func (m *Matcher) Advance(now market.Instant) {
	m.Now = max(m.Now, now)
	var due []*Order
	for len(m.timers) > 0 && m.timers[0].Deadline <= m.Now {
		due = append(due, m.timers[0])
		m.timers.remove(m.timers[0])
	}
	for _, o := range due {
		if o.Cross == market.NoCross {
			m.end(o, TimeExpired, 0)
		}
	}
	for _, o := range due {
		if o.Status == Open && o.Cross != market.NoCross {
			m.completeCross(o)
		}
	}
	m.settleBooksOf(due)
	m.lapseRoutes()
}

// NextDeadline returns when Advance will next have work to do, or zero.
func (m *Matcher) NextDeadline() market.Instant {
	var next market.Instant
	if len(m.timers) > 0 {
		next = m.timers[0].Deadline
	}
	if len(m.awaited) > 0 && (next == 0 || m.awaited[0].deadline < next) {
		next = m.awaited[0].deadline
	}
	return next
}

// timers is a heap of the orders that have a Deadline.
type timers []*Order

func (t *timers) add(o *Order) {
	if o.Deadline != 0 {
		heap.Push(t, o)
	}
}

func (t *timers) remove(o *Order) {
	if o.timer != 0 {
		heap.Remove(t, o.timer-1)
	}
}

func (t *timers) Len() int { return len(*t) }

func (t *timers) Less(i, j int) bool {
	a, b := (*t)[i], (*t)[j]
	return a.Deadline < b.Deadline || a.Deadline == b.Deadline && a.ID < b.ID
}

func (t *timers) Swap(i, j int) {
	h := *t
	h[i], h[j] = h[j], h[i]
	h[i].timer, h[j].timer = i+1, j+1
}

func (t *timers) Push(x any) {
	o, _ := x.(*Order)
	*t = append(*t, o)
	o.timer = len(*t)
}

func (t *timers) Pop() any {
	last := len(*t) - 1
	o := (*t)[last]
	(*t)[last], *t, o.timer = nil, (*t)[:last], 0
	return o
}
