package fixmap

import (
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// Snapshot is a symbol's displayed depth.
type Snapshot struct {
	ID     MDReqID
	Symbol market.Symbol
	// Depth is indexed by market.Side, best price first.
	Depth [2][]matcher.Level
}

// Type implements Outbound.
func (Snapshot) Type() fix.MsgType { return fix.MarketDataSnapshot }

// Append implements Outbound.
func (s Snapshot) Append(b *fix.Body, _ Context) {
	b.Add(fix.TagMDReqID, string(s.ID))
	b.Add(fix.TagSymbol, string(s.Symbol))
	b.AddInt(fix.TagNoMDEntries, int64(len(s.Depth[market.Buy])+len(s.Depth[market.Sell])))
	for side, levels := range s.Depth {
		for _, level := range levels {
			b.Add(fix.TagMDEntryType, entryTypes[side])
			fix.AddNumber(b, fix.TagMDEntryPx, level.Price)
			fix.AddNumber(b, fix.TagMDEntrySize, level.Shares)
		}
	}
}

// Incremental is trades and changes of depth.
type Incremental struct {
	ID      MDReqID
	Updates []matcher.Update
}

// Type implements Outbound.
func (Incremental) Type() fix.MsgType { return fix.MarketDataIncremental }

// Append implements Outbound.
func (x Incremental) Append(b *fix.Body, _ Context) {
	const added, changed, deleted, stoppedStock = "0", "1", "2", "N"
	b.Add(fix.TagMDReqID, string(x.ID))
	b.AddInt(fix.TagNoMDEntries, int64(len(x.Updates)))
	for _, u := range x.Updates {
		action, entryType := added, entryTypes[u.Side]
		switch {
		case u.Kind == matcher.Printed:
			entryType = entryTrade
		case u.Qty == 0:
			action = deleted
		case u.Before != 0:
			action = changed
		}
		b.Add(fix.TagMDUpdateAction, action)
		b.Add(fix.TagMDEntryType, entryType)
		b.Add(fix.TagSymbol, string(u.Symbol))
		fix.AddNumber(b, fix.TagMDEntryPx, u.Price)
		fix.AddNumber(b, fix.TagMDEntrySize, u.Qty)
		if u.Stopped {
			b.Add(fix.TagTradeCondition, stoppedStock)
		}
	}
}

// SecurityStatus carries the Retail Liquidity Identifier, and halts and the trading day.
type SecurityStatus struct {
	Symbol market.Symbol
	Retail matcher.RetailLiquidity
	// Phase is nil if only the identifier has changed.
	Phase *matcher.Phase
}

// Type implements Outbound.
func (SecurityStatus) Type() fix.MsgType { return fix.SecurityStatus }

// Append implements Outbound.
func (s SecurityStatus) Append(b *fix.Body, c Context) {
	b.Add(fix.TagSymbol, string(s.Symbol))
	if s.Phase != nil {
		b.Add(fix.TagSecurityTradingStatus, [...]string{matcher.Halted: "2", matcher.Resumed: "3", matcher.Trading: "17", matcher.Closed: "18"}[*s.Phase])
	}
	b.AddTime(fix.TagTransactTime, c.Now)
	identifier := "N"
	switch buy, sell := s.Retail[market.Buy], s.Retail[market.Sell]; {
	case buy && sell:
		identifier = "A"
	case buy:
		identifier = "B"
	case sell:
		identifier = "S"
	}
	b.Add(fix.TagRetailLiquidity, identifier)
}

// Exposure announces a Rule 72(d) cross that is open to price improvement.
type Exposure matcher.Update

// Type implements Outbound.
func (Exposure) Type() fix.MsgType { return fix.IOI }

// Append implements Outbound.
func (e Exposure) Append(b *fix.Body, c Context) {
	const isNew, large = "N", "L"
	b.AddInt(fix.TagIOIID, int64(e.CrossID))
	b.Add(fix.TagIOITransType, isNew)
	b.Add(fix.TagSymbol, string(e.Symbol))
	b.Add(fix.TagSide, sideCross)
	b.Add(fix.TagIOIQty, large)
	fix.AddNumber(b, fix.TagPrice, e.Price)
	b.AddTime(fix.TagTransactTime, c.Now)
	fix.AddNumber(b, fix.TagCrossQty, e.Qty)
}
