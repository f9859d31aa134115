package matcher

import (
	"container/heap"

	"fixgw/internal/market"
)

// interest is resting shares, as a walk meets them.
type interest struct {
	*entry
	class class
	// price is the ranked price, or where the interest trades if it has ceded priority.
	price    market.Price
	priority uint8
	// below is the index of the level to go on to when this one ends; negative for none.
	below int
	// turn keeps interest that has ceded priority in the order of its ranks.
	turn int
}

// shares returns how many shares stand in this place of the queue.
func (in interest) shares() market.Qty {
	switch o := in.order; {
	case in.class == reserve:
		return o.Leaves() - o.Shown
	case o.DisplayPrice != 0 && in.class != discretion:
		return o.Shown
	default:
		return o.Leaves()
	}
}

// walk visits one side of a book by price, class and time, merging its ladders.
// The book must not change meanwhile.
type walk struct {
	side  market.Side
	floor market.Price // the least aggressive price of interest; zero for any
	heads []interest   // a heap
	turns int
}

func (w *walk) start(b *book, side market.Side, among classes, floor market.Price) {
	w.side, w.floor, w.heads = side, floor, w.heads[:0]
	for c := range classCount {
		l := &b.ladders[side][c]
		if len(l.levels) == 0 || !among.has(c) {
			continue
		}
		ceiling, ranked := b.ceiling(side, c)
		if !ranked {
			continue
		}
		below := w.gather(l, c, ceiling)
		// A supplemental peg trades at its ceiling or not at all.
		if in, found := w.firstFrom(l, c, below); found && (ceiling == 0 || w.wants(ceiling)) && c != supplemental {
			w.heads = append(w.heads, in)
		}
	}
	heap.Init(w)
}

// gather takes in the levels at or past a price as one queue at that price. It returns the index of the next level.
func (w *walk) gather(l *ladder, c class, price market.Price) int {
	i := len(l.levels) - 1
	for ; price != 0 && i >= 0 && w.side.Reaches(l.levels[i].price, price) && w.wants(price); i-- {
		w.heads = append(w.heads, interest{l.levels[i].head, c, price, priority[c], -1, 0})
	}
	return i
}

// includeDiscretion adds to a walk that has just started the orders whose discretion reaches a price.
func (w *walk) includeDiscretion(b *book, price market.Price) {
	w.gather(&b.ladders[w.side][discretion], discretion, price)
	heap.Init(w)
}

func (w *walk) wants(price market.Price) bool { return w.floor == 0 || w.side.Reaches(price, w.floor) }

// firstFrom returns the first interest in a ladder from level i down.
func (w *walk) firstFrom(l *ladder, c class, i int) (interest, bool) {
	for ; i >= 0 && w.wants(l.levels[i].price); i-- {
		if lv := l.levels[i]; lv.head != nil {
			return interest{lv.head, c, lv.price, priority[c], i - 1, 0}, true
		}
	}
	return interest{}, false
}

func (w *walk) next() (interest, bool) {
	if len(w.heads) == 0 {
		return interest{}, false
	}
	in := w.heads[0]
	if in.priority != ceded && in.next != nil {
		w.heads[0].entry = in.next
	} else if following, found := w.firstFrom(in.level.ladder, in.class, in.below); found {
		w.heads[0] = following
	} else {
		last := len(w.heads) - 1
		w.heads[0], w.heads = w.heads[last], w.heads[:last]
	}
	if len(w.heads) > 1 {
		heap.Fix(w, 0)
	}
	return in, true
}

// cede makes the walk meet interest again, behind all else at the given price.
func (w *walk) cede(in interest, price market.Price) {
	if price != 0 && w.wants(price) {
		w.turns++
		w.heads = append(w.heads, interest{in.entry, in.class, price, ceded, -1, w.turns})
		heap.Fix(w, len(w.heads)-1)
	}
}

func (w *walk) Len() int      { return len(w.heads) }
func (w *walk) Swap(i, j int) { w.heads[i], w.heads[j] = w.heads[j], w.heads[i] }

func (w *walk) Less(i, j int) bool {
	a, b := &w.heads[i], &w.heads[j]
	switch {
	case a.price != b.price:
		return w.side.Beyond(a.price, b.price)
	case a.priority != b.priority:
		return a.priority < b.priority
	case a.priority == ceded:
		return a.turn < b.turn
	default:
		return a.order.Time < b.order.Time
	}
}

// Push and Pop complete heap.Interface. The walk does without them, since they allocate.
func (w *walk) Push(any) { panic("matcher: walk.Push") }
func (w *walk) Pop() any { panic("matcher: walk.Pop") }
