package fixmap

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/pilotrules"
)

const routePrefix = "R"

// RoutedOrder asks the router to send a sweep order to another market.
type RoutedOrder struct{ *matcher.Route }

// Type implements Outbound.
func (RoutedOrder) Type() fix.MsgType { return fix.NewOrderSingle }

// Append implements Outbound.
func (r RoutedOrder) Append(b *fix.Body, c Context) {
	const automated = "1"
	t := r.Terms()
	b.Add(fix.TagClOrdID, routePrefix+strconv.FormatUint(uint64(r.ID), 10))
	b.Add(fix.TagHandlInst, automated)
	b.Add(fix.TagExDestination, string(r.Venue))
	b.Add(fix.TagSymbol, string(t.Symbol))
	b.Add(fix.TagSide, sideCode(t))
	b.AddTime(fix.TagTransactTime, c.Now)
	fix.AddNumber(b, fix.TagOrderQty, r.Qty)
	b.Add(fix.TagOrdType, ordTypes.values[market.Limit])
	fix.AddNumber(b, fix.TagPrice, r.Price)
	b.Add(fix.TagTimeInForce, timesInForce.values[market.IOC])
	echoTerm(b, c.Version, fix.TagOrderCapacity, t)
	b.Add(fix.TagOrderExecInst, sweeps.values[r.Sweep]) // neither stock dictionary has these values of ExecInst
	b.Add(fix.TagTradeExceptions, pilotrules.SweepExceptions(r.Sweep).String())
}

// RouteNamed returns the route that a tag names, or an ID that none has.
func RouteNamed(m fix.Message, tag fix.Tag) matcher.RouteID {
	digits, ours := strings.CutPrefix(m.Get(tag), routePrefix)
	id, err := strconv.ParseUint(digits, 10, 64)
	if !ours || err != nil {
		return 0
	}
	return matcher.RouteID(id)
}

// RouteReport is a router's ExecutionReport.
type RouteReport struct {
	Route matcher.RouteID
	Ref   market.ExecRef
	// Qty is zero unless it is a fill.
	Qty   market.Qty
	Price market.Price
	// Last says that no more will fill.
	Last bool
}

// ReadRouteReport reads one.
func ReadRouteReport(m fix.Message) (RouteReport, *Fault) {
	const doneForDay, corrected, busted = "3", "G", "H"
	execType, transType := m.Get(fix.TagExecType), cmp.Or(m.Get(fix.TagExecTransType), "0")
	status := cmp.Or(m.Get(fix.TagOrdStatus), execType)
	r := RouteReport{
		Route: cmp.Or(RouteNamed(m, fix.TagClOrdID), RouteNamed(m, fix.TagOrigClOrdID)),
		Last:  slices.Contains([]string{statusFilled, doneForDay, statusCanceled, statusRejected, statusExpired}, status),
	}
	isFill := execType == execTrade || execType == statusPartial || execType == statusFilled
	switch err := readQty(&r.Qty, cmp.Or(m.Get(fix.TagLastQty), "0")); {
	case status == "":
		return r, Faultf(m, fix.TagOrdStatus, "a report must say what became of the order")
	case execType == corrected || execType == busted:
		return r, Faultf(m, fix.TagExecType, "the venue does not correct or bust a fill")
	case transType == "1" || transType == "2":
		return r, Faultf(m, fix.TagExecTransType, "the venue does not correct or bust a fill")
	case execType == execStatus || transType == "3": // which may have overtaken a fill, so it ends nothing
		return RouteReport{Route: r.Route}, nil
	case err != nil || r.Qty < 0 || !r.Qty.Whole() || isFill && r.Qty == 0:
		return r, Faultf(m, fix.TagLastQty, "a fill is for a whole number of shares")
	case r.Qty == 0:
		return r, nil
	case readPrice(&r.Price, m.Get(fix.TagLastPx)) != nil || r.Price <= 0 || r.Price >= market.PriceCeiling:
		return r, Faultf(m, fix.TagLastPx, "a fill needs a price above 0 and under $10,000,000")
	case readName(&r.Ref, m.Get(fix.TagExecID)) != nil:
		return r, Faultf(m, fix.TagExecID, "may have at most %d bytes", maxName)
	}
	return r, nil
}

// DontKnow disowns a router's report.
type DontKnow struct {
	Report fix.Message
	// Cause is one of the errors of matcher.FillRoute.
	Cause error
}

// Type implements Outbound.
func (DontKnow) Type() fix.MsgType { return fix.DontKnowTrade }

// Append implements Outbound.
func (d DontKnow) Append(b *fix.Body, c Context) {
	const tooMany, noOrder, pastLimit = "C", "D", "E"
	reason := noOrder
	switch {
	case errors.Is(d.Cause, matcher.ErrRouteSize):
		reason = tooMany
	case errors.Is(d.Cause, matcher.ErrRoutePrice):
		reason = pastLimit
	}
	b.Add(fix.TagOrderID, orNone(d.Report.Get(fix.TagOrderID)))
	b.Add(fix.TagExecID, orNone(d.Report.Get(fix.TagExecID)))
	b.Add(fix.TagDKReason, reason)
	appendNames(b, d.Report)
	var t market.Terms
	_ = readQty(&t.Qty, d.Report.Get(fix.TagOrderQty)) // 4.4 requires a size, and 0 serves if it gave none
	echoTerm(b, c.Version, fix.TagOrderQty, &t)
	b.Add(fix.TagText, Faultf(d.Report, fix.TagClOrdID, "%v", d.Cause).Text())
}
