package market

// CompID names a FIX session.
type CompID string

// FirmName names a member firm, which may have several sessions.
type FirmName string

// Account is a customer's or a firm's account.
type Account string

// ClOrdID is a member's name for one request.
type ClOrdID string

// ExecID is the venue's name for one report.
type ExecID uint64

// Member is who sent an order, and in what standing.
type Member struct {
	Session     CompID
	Firm        FirmName
	Retail      bool
	MarketMaker bool
	DMM         bool
}

// Firm is what the venue knows of a member firm. A zero limit is no limit.
type Firm struct {
	Name           FirmName
	OwnAccounts    []Account
	ErrorAccount   Account
	MaxOrderShares Qty
	MaxOrderValue  Price
}
