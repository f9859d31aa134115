package market

import "slices"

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

// ExecRef is another market's name for one.
type ExecRef string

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

// Owns reports whether an account is the firm's own, and so no customer's.
func (f Firm) Owns(account Account) bool {
	return account != "" && (account == f.ErrorAccount || slices.Contains(f.OwnAccounts, account))
}
