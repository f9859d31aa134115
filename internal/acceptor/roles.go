package acceptor

import (
	"slices"

	"fixgw/internal/config"
	"fixgw/internal/fix"
)

// sends lists what the exchange takes from each role. It enforces that itself, with a text of its own;
// a strict session gets the library's reject first. TestEachRoleCanDoOnlyItsJob holds the two to one list.
var sends = map[config.Role][]fix.MsgType{
	config.Orders: {
		fix.NewOrderSingle, fix.NewOrderCross, fix.OrderCancelRequest, fix.OrderCancelReplaceRequest,
		fix.OrderStatusRequest, fix.OrderMassCancelRequest,
	},
	config.Quotes:     {fix.MarketDataSnapshot},
	config.MarketData: {fix.MarketDataRequest},
	config.Router:     {fix.ExecutionReport},
}

// unsupported is never true of a business reject, since answering one could start an endless exchange of them.
func unsupported(role config.Role, t fix.MsgType) bool {
	return t != fix.BusinessMessageReject && !slices.Contains(sends[role], t)
}
