package fix

import "strings"

// MsgType is the value of tag 35.
type MsgType string

// The messages that the venue sends or takes.
const (
	Heartbeat                 MsgType = "0"
	TestRequest               MsgType = "1"
	ResendRequest             MsgType = "2"
	Reject                    MsgType = "3"
	SequenceReset             MsgType = "4"
	Logout                    MsgType = "5"
	IOI                       MsgType = "6"
	ExecutionReport           MsgType = "8"
	OrderCancelReject         MsgType = "9"
	Logon                     MsgType = "A"
	NewOrderSingle            MsgType = "D"
	OrderCancelRequest        MsgType = "F"
	OrderCancelReplaceRequest MsgType = "G"
	OrderStatusRequest        MsgType = "H"
	DontKnowTrade             MsgType = "Q"
	MarketDataRequest         MsgType = "V"
	MarketDataSnapshot        MsgType = "W"
	MarketDataIncremental     MsgType = "X"
	MarketDataRequestReject   MsgType = "Y"
	SecurityStatus            MsgType = "f"
	BusinessMessageReject     MsgType = "j"
	OrderMassCancelRequest    MsgType = "q"
	OrderMassCancelReport     MsgType = "r"
	NewOrderCross             MsgType = "s"
)

// IsAdmin reports whether the message belongs to the session layer.
func (t MsgType) IsAdmin() bool { return len(t) == 1 && strings.IndexByte("012345A", t[0]) >= 0 }

// Defines reports whether the version has such a message. Those that start with U are user-defined.
func (v Version) Defines(t MsgType) bool {
	const in42 = "0123456789ABCDEFGHJKLMNPQRSTVWXYZabcdefghijklm"
	switch {
	case strings.HasPrefix(string(t), "U"):
		return true
	case len(t) == 1:
		return strings.Contains(in42, string(t)) || v == V44 && t >= "n" && t <= "z"
	default:
		return v == V44 && len(t) == 2 && t >= "AA" && t <= "BH" && t[1] >= 'A' && t[1] <= 'Z'
	}
}
