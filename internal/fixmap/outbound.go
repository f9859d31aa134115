package fixmap

import (
	"cmp"
	"time"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

// none stands in a required field that has nothing to say.
const none = "NONE"

func orNone(value string) string { return cmp.Or(value, none) }

// Context is what a message takes from its recipient and its moment.
type Context struct {
	Version fix.Version
	Now     time.Time
}

// Outbound is a message that the venue sends. In either version it passes the
// stock dictionary, user-defined fields aside.
type Outbound interface {
	Type() fix.MsgType
	Append(b *fix.Body, c Context)
}

// DropCopy is a report for a session other than its order's.
type DropCopy struct {
	Outbound
	Owner market.Member
}

// Append implements Outbound.
func (d DropCopy) Append(b *fix.Body, c Context) {
	b.Add(fix.TagOnBehalfOfCompID, string(d.Owner.Session))
	d.Outbound.Append(b, c)
	b.Add(fix.TagFirm, string(d.Owner.Firm))
}

// addPrice leaves out a price that is not there.
func addPrice(b *fix.Body, tag fix.Tag, p market.Price) {
	if p != 0 {
		fix.AddNumber(b, tag, p)
	}
}
