// Package exchange is the venue's business logic between FIX and the matcher:
// who may send what, which ClOrdID names which order, and who is told of each
// event. Like the matcher it has no goroutine or clock. It gives messages to
// outlets and changes of state to a batch, and its caller makes both durable.
package exchange

import (
	"slices"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/fixmap"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

// Outlet takes a session's next message. The body is valid until it returns.
type Outlet func(msgType fix.MsgType, body fix.Body)

// session is a counterparty in the settings.
type session struct {
	config.Session
	member   market.Member
	outlet   Outlet
	loggedOn bool
	feeds    map[fixmap.MDReqID][]*feed
}

// request is a ClOrdID and the session that used it.
type request struct {
	session market.CompID
	clOrdID market.ClOrdID
}

// Exchange is the venue's trading state.
type Exchange struct {
	settings config.Settings
	log      *zap.Logger
	batch    *record.Batch
	matcher  *matcher.Matcher

	sessions   map[market.CompID]*session
	dropCopies []*session
	routers    []*session
	// feeds are the subscriptions to each symbol, oldest first.
	feeds map[market.Symbol][]*feed

	orders map[matcher.OrderID]*matcher.Order
	// used has the day's ClOrdIDs. Those of the day before still name their orders until the open.
	used, usedBefore map[request]matcher.OrderID
	day              record.Day
	// nextChange is when the schedule next acts; zero for never.
	nextChange market.Instant
	lastExec   market.ExecID
	stored     record.Counters
	restored   *restored

	body fix.Body
}

// New returns an Exchange that is ready to Restore and then Resume.
func New(settings config.Settings, batch *record.Batch, outletOf func(market.CompID) Outlet, log *zap.Logger) *Exchange {
	x := &Exchange{
		settings: settings,
		log:      log,
		batch:    batch,
		matcher: matcher.New(matcher.Rules{
			CrossExposure: settings.CrossExposure, RouteTimeout: settings.RouteTimeout, TakeFee: settings.TakeFee, MakeFee: settings.MakeFee,
			FlickerException: settings.FlickerException, Firms: settings.Firms,
		}),
		sessions: map[market.CompID]*session{},
		feeds:    map[market.Symbol][]*feed{},
		orders:   map[matcher.OrderID]*matcher.Order{},
		used:     map[request]matcher.OrderID{},
		restored: newRestored(),
	}
	for _, c := range settings.Sessions {
		s := &session{
			Session: c,
			member:  market.Member{Session: c.CompID, Firm: c.Firm, Retail: c.Retail, MarketMaker: c.MarketMaker, DMM: c.DMM},
			outlet:  outletOf(c.CompID),
			feeds:   map[fixmap.MDReqID][]*feed{},
		}
		x.sessions[c.CompID] = s
		switch c.Role {
		case config.DropCopy:
			x.dropCopies = append(x.dropCopies, s)
		case config.Router:
			x.routers = append(x.routers, s)
		}
	}
	return x
}

// Advance moves the clock, and does what has fallen due.
func (x *Exchange) Advance(now market.Instant) {
	for x.nextChange != 0 && x.nextChange <= now {
		x.matcher.Advance(x.nextChange)
		x.publish()
		x.keepSchedule()
	}
	x.matcher.Advance(now)
	x.publish()
}

// NextDeadline returns when Advance will next have work to do, or zero.
func (x *Exchange) NextDeadline() market.Instant {
	if next := x.matcher.NextDeadline(); next != 0 && (x.nextChange == 0 || next < x.nextChange) {
		return next
	}
	return x.nextChange
}

// handler is what a message type asks of its sender, and what it does.
type handler struct {
	role   config.Role
	handle func(*Exchange, *session, fix.Message)
}

var handlers = map[fix.MsgType]handler{
	fix.NewOrderSingle:            {config.Orders, (*Exchange).newOrder},
	fix.NewOrderCross:             {config.Orders, (*Exchange).newOrder},
	fix.OrderCancelRequest:        {config.Orders, (*Exchange).change},
	fix.OrderCancelReplaceRequest: {config.Orders, (*Exchange).change},
	fix.OrderStatusRequest:        {config.Orders, (*Exchange).status},
	fix.OrderMassCancelRequest:    {config.Orders, (*Exchange).massCancel},
	fix.MarketDataSnapshot:        {config.Quotes, (*Exchange).quote},
	fix.MarketDataRequest:         {config.MarketData, (*Exchange).subscribe},
	fix.ExecutionReport:           {config.Router, (*Exchange).routerReport},
	fix.BusinessMessageReject:     {config.Router, (*Exchange).routerReject},
}

// Handle acts on an application message, which arrived as frame.
func (x *Exchange) Handle(from market.CompID, m fix.Message, frame []byte) {
	s, msgType := x.sessions[from], m.Type()
	switch h, supported := handlers[msgType]; {
	case msgType == fix.BusinessMessageReject && s.Role != config.Router: // an answer could start an endless exchange of them
	case !s.Version.Defines(msgType):
		x.send(s, fixmap.SessionReject{Request: m, Fault: fixmap.Faultf(m, fix.TagMsgType, "%s has no such message", s.Version)})
	case !supported:
		x.send(s, fixmap.BusinessReject{Request: m, Fault: fixmap.Faultf(m, fix.TagMsgType, "the venue does not take this message")})
	case h.role != s.Role:
		x.send(s, fixmap.BusinessReject{Request: m, Fault: fixmap.Faultf(m, fix.TagMsgType,
			"only a session with the role %s may send this, and the role of %s is %s", h.role, from, s.Role)})
	default:
		if s.Role == config.Orders || s.Role == config.Router {
			x.batch.Add(&record.Request{Session: from, Time: x.matcher.Now, Frame: frame})
		}
		h.handle(x, s, m)
		x.publish()
	}
}

// LoggedOn notes that a session has logged on.
func (x *Exchange) LoggedOn(id market.CompID) {
	x.sessions[id].loggedOn = true
	x.matcher.SetRouting(x.router() != nil)
}

// LoggedOff ends what lasts only as long as a session's connection.
func (x *Exchange) LoggedOff(id market.CompID) {
	s := x.sessions[id]
	if !s.loggedOn {
		return
	}
	s.loggedOn = false
	x.matcher.SetRouting(x.router() != nil)
	for request := range s.feeds {
		x.unsubscribe(s, request)
	}
	if s.CancelOnDisconnect {
		x.matcher.CancelAll(matcher.Disconnected, func(o *matcher.Order) bool { return o.Owner.Session == id })
		x.publish()
	}
}

// publish stores and sends what the matcher has done.
func (x *Exchange) publish() {
	out := x.matcher.Drain()
	x.store(out)
	for i := range out.Reports {
		if r := &out.Reports[i]; r.Kind == matcher.Refused {
			x.report(r.Order.Owner, fixmap.LateReject(r))
		} else {
			x.report(r.Order.Owner, fixmap.Execution{Report: r, ID: x.nextExec()})
		}
	}
	for _, r := range out.Routed {
		x.send(x.router(), fixmap.RoutedOrder{Route: r})
	}
	x.broadcast(out.Feed)
}

func (x *Exchange) nextExec() market.ExecID {
	x.lastExec++
	return x.lastExec
}

// report sends a message about an order to its owner and to the drop copies of its firm.
func (x *Exchange) report(owner market.Member, message fixmap.Outbound) {
	// A session may have left the settings, or been given another job, since it sent the order.
	if s := x.sessions[owner.Session]; s != nil && s.Role == config.Orders {
		x.send(s, message)
	}
	for _, s := range x.dropCopies {
		if len(s.Firms) == 0 || slices.Contains(s.Firms, owner.Firm) {
			x.send(s, fixmap.DropCopy{Outbound: message, Owner: owner})
		}
	}
}

func (x *Exchange) send(to *session, message fixmap.Outbound) {
	x.body = x.body[:0]
	message.Append(&x.body, fixmap.Context{Version: to.Version, Now: x.matcher.Now.Time()})
	to.outlet(message.Type(), x.body)
}
