package play

import (
	"context"
	"crypto/rand"
	"fmt"
	"strings"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const maxLiveOrders = 2_000_000

// FlowResult is how far the venue's book followed the recorded one.
type FlowResult struct {
	// Fills counts the visible fills on orders that the file adds. One is
	// Reproduced if its IOC order traded the same shares at the same price
	// with the same resting order.
	Fills, Reproduced int
	// NeverAdded counts the events on orders that are not in the file's book,
	// and OffBook the hidden fills, auction trades and halts. Neither is sent.
	NeverAdded, OffBook int
}

// liveOrder is an order as the file has it. The venue's may have filled otherwise.
type liveOrder struct {
	name    market.ClOrdID // its first ClOrdID, with which its later ones start
	current market.ClOrdID
	side    market.Side
	price   market.Price
	total   market.Qty // fills included, as a replace counts
	left    market.Qty
}

// recordedFill is a visible fill in the file.
type recordedFill struct {
	resting market.ClOrdID // the order's name
	shares  market.Qty
	price   market.Price
}

type flowSender struct {
	*player
	symbol market.Symbol
	// run keeps ClOrdIDs apart from those of an earlier play on the same day.
	run  string
	live map[orderID]*liveOrder
	// recorded holds the trade that each unanswered IOC order should make.
	recorded map[market.ClOrdID]recordedFill
	// previousFill is the resting order's report, which comes just before the taker's.
	previousFill fix.Message
}

// newFlowSender returns what plays one row.
func newFlowSender(ctx context.Context, p *player, symbol market.Symbol) func(flowEvent) error {
	f := &flowSender{
		player: p, symbol: symbol, run: rand.Text()[:8],
		live: map[orderID]*liveOrder{}, recorded: map[market.ClOrdID]recordedFill{},
	}
	p.observe = f.readAnswer
	return func(e flowEvent) error {
		if err := p.advance(ctx, e.event); err != nil {
			return err
		}
		return f.play(e)
	}
}

func (f *flowSender) play(e flowEvent) error {
	o := f.live[e.order]
	switch {
	case !e.changesBook():
		f.result.Flow.OffBook++
		return nil
	case e.kind == add:
		return f.add(e)
	case o == nil:
		f.result.Flow.NeverAdded++
		return nil
	}
	if o.left -= e.shares; o.left <= 0 || e.kind == remove {
		delete(f.live, e.order)
	}
	if e.kind == visibleFill {
		id := f.clOrdID(e)
		f.result.Flow.Fills++
		f.recorded[id] = recordedFill{o.name, e.shares, e.price}
		return f.send(fix.NewOrderSingle, f.limitOrder(id, o.side.Opposite(), e.shares, e.price, immediateOrCancel)...)
	}
	original := fix.Field{Tag: fix.TagOrigClOrdID, Value: string(o.current)}
	o.current = market.ClOrdID(fmt.Sprint(o.name, "-", e.row.Line()))
	if e.kind == remove || o.left <= 0 {
		return f.send(fix.OrderCancelRequest, append(f.request(o.current, o.side, o.total), original)...)
	}
	o.total -= e.shares
	return f.send(fix.OrderCancelReplaceRequest, append(f.limitOrder(o.current, o.side, o.total, o.price, day), original)...)
}

func (f *flowSender) add(e flowEvent) error {
	if len(f.live) == maxLiveOrders {
		return e.row.Errorf("more than %d orders are on the book at once", maxLiveOrders)
	}
	id := f.clOrdID(e)
	f.live[e.order] = &liveOrder{name: id, current: id, side: e.side, price: e.price, total: e.shares, left: e.shares}
	return f.send(fix.NewOrderSingle, f.limitOrder(id, e.side, e.shares, e.price, day)...)
}

// clOrdID ends, as every ClOrdID here does, with the line that caused it.
func (f *flowSender) clOrdID(e flowEvent) market.ClOrdID {
	return market.ClOrdID(fmt.Sprint(f.run, "-", e.row.Line()))
}

func (f *flowSender) request(id market.ClOrdID, side market.Side, shares market.Qty) []fix.Field {
	return []fix.Field{
		{Tag: fix.TagClOrdID, Value: string(id)},
		{Tag: fix.TagSymbol, Value: string(f.symbol)},
		{Tag: fix.TagSide, Value: [...]string{market.Buy: "1", market.Sell: "2"}[side]},
		{Tag: fix.TagOrderQty, Value: shares.String()},
		{Tag: fix.TagTransactTime, Value: fix.FormatTime(time.Now())},
	}
}

var (
	day               = fix.Field{Tag: fix.TagTimeInForce, Value: "0"}
	immediateOrCancel = fix.Field{Tag: fix.TagTimeInForce, Value: "3"}
)

func (f *flowSender) limitOrder(id market.ClOrdID, side market.Side, shares market.Qty, price market.Price, tif fix.Field) []fix.Field {
	const automated, limit = "1", "2"
	return append(f.request(id, side, shares), tif,
		fix.Field{Tag: fix.TagHandlInst, Value: automated},
		fix.Field{Tag: fix.TagOrdType, Value: limit},
		fix.Field{Tag: fix.TagPrice, Value: price.String()})
}

// readAnswer passes over cancel rejects: once a fill has gone to another order
// than the recorded one, the file goes on to cancel orders that have traded here.
func (f *flowSender) readAnswer(m fix.Message) error {
	const acknowledged, rejected, unknownSymbol = "0", "8", "1"
	id, execType := m.Get(fix.TagClOrdID), m.Get(fix.TagExecType)
	if m.Type() != fix.ExecutionReport || execType == acknowledged {
		return nil
	}
	recorded, isIOC := f.recorded[market.ClOrdID(id)]
	delete(f.recorded, market.ClOrdID(id))
	switch {
	case execType == rejected && m.Get(fix.TagOrdRejReason) == unknownSymbol:
		return refused(m)
	case execType == rejected:
		if f.result.Rejected++; f.result.Rejected == 1 {
			f.result.FirstRejection = fmt.Sprintf("line %s: %s", id[strings.LastIndexByte(id, '-')+1:], m.Get(fix.TagText))
		}
	case !m.Has(fix.TagMatchID):
	case !isIOC:
		f.previousFill = m
	case recorded.madeBy(f.previousFill, m):
		f.result.Flow.Reproduced++
	}
	return nil
}

// madeBy reports whether two reports are the two sides of the recorded fill.
func (r recordedFill) madeBy(resting, taker fix.Message) bool {
	shares, _ := market.ParseQty(taker.Get(fix.TagLastQty)) // zero, which matches nothing, if unreadable
	price, _ := market.ParsePrice(taker.Get(fix.TagLastPx))
	return shares == r.shares && price == r.price && resting.Get(fix.TagMatchID) == taker.Get(fix.TagMatchID) &&
		strings.HasPrefix(resting.Get(fix.TagClOrdID)+"-", string(r.resting)+"-")
}
