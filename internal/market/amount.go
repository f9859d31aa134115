// Package market is the vocabulary that every other package shares: prices,
// quantities, sides, quotations and the terms of an order.
package market

import (
	"errors"
	"math/bits"
	"strconv"
	"strings"
)

// Price is a number of millionths of a dollar. Zero means "no price".
type Price int64

// Qty is a number of millionths of a share.
type Qty int64

const (
	decimals = 6
	scale    = 1_000_000
)

// Units and limits of Price and Qty.
const (
	Dollar   Price = scale
	Cent           = Dollar / 100
	SubPenny       = Cent / 100
	// PriceCeiling is the lowest price that the venue refuses.
	PriceCeiling = 10_000_000 * Dollar

	Share  Qty = scale
	MaxQty     = 99_999_999 * Share
)

// Errors of ParsePrice and ParseQty.
var (
	ErrNotNumber  = errors.New("is not a plain decimal number")
	ErrTooPrecise = errors.New("has more than six decimals")
	ErrTooLarge   = errors.New("is too large")
)

// Shares returns n whole shares.
func Shares(n int64) Qty { return Qty(n) * Share }

// ParsePrice reads a FIX decimal: digits, an optional point and an optional minus.
func ParsePrice(s string) (Price, error) {
	n, err := parseFixed(s)
	return Price(n), err
}

// ParseQty reads a FIX decimal, as ParsePrice does.
func ParseQty(s string) (Qty, error) {
	n, err := parseFixed(s)
	return Qty(n), err
}

func parseFixed(s string) (int64, error) {
	s, negative := strings.CutPrefix(s, "-")
	whole, fraction, _ := strings.Cut(s, ".")
	if whole == "" && fraction == "" || !allDigits(whole) || !allDigits(fraction) {
		return 0, ErrNotNumber
	}
	whole, fraction = strings.TrimLeft(whole, "0"), strings.TrimRight(fraction, "0")
	if len(whole) > 12 {
		return 0, ErrTooLarge
	}
	if len(fraction) > decimals {
		return 0, ErrTooPrecise
	}
	var n int64
	for i := range len(whole) {
		n = n*10 + int64(whole[i]-'0')
	}
	for i := range decimals {
		n *= 10
		if i < len(fraction) {
			n += int64(fraction[i] - '0')
		}
	}
	if negative {
		n = -n
	}
	return n, nil
}

func allDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return true
}

func appendFixed(dst []byte, n int64, minDecimals int) []byte {
	if n < 0 {
		dst, n = append(dst, '-'), -n
	}
	dst = strconv.AppendInt(dst, n/scale, 10)
	n %= scale
	if n == 0 && minDecimals == 0 {
		return dst
	}
	dst = append(dst, '.')
	for unit := int64(scale / 10); n > 0 || minDecimals > 0; unit, minDecimals = unit/10, minDecimals-1 {
		dst = append(dst, "0123456789"[n/unit])
		n %= unit
	}
	return dst
}

// Append writes the price with two decimals, or as many as it needs.
func (p Price) Append(dst []byte) []byte {
	if p == 0 {
		return append(dst, '0')
	}
	return appendFixed(dst, int64(p), 2)
}

func (p Price) String() string { return string(p.Append(nil)) }

// Append writes the quantity, with no point if it is whole.
func (q Qty) Append(dst []byte) []byte { return appendFixed(dst, int64(q), 0) }

func (q Qty) String() string { return string(q.Append(nil)) }

// Whole reports whether q has no fraction of a share.
func (q Qty) Whole() bool { return q%Share == 0 }

// Value is an exact sum of price × quantity. The largest order overflows 64 bits.
type Value struct{ Hi, Lo uint64 }

// ValueOf returns p × q. Neither may be negative.
func ValueOf(p Price, q Qty) Value {
	hi, lo := bits.Mul64(uint64(p), uint64(q))
	return Value{hi, lo}
}

// Dollars returns an amount of money as a Value.
func Dollars(amount Price) Value { return ValueOf(amount, Share) }

// Plus returns v + w.
func (v Value) Plus(w Value) Value {
	lo, carry := bits.Add64(v.Lo, w.Lo, 0)
	return Value{v.Hi + w.Hi + carry, lo}
}

// Less reports whether v < w.
func (v Value) Less(w Value) bool { return v.Hi < w.Hi || v.Hi == w.Hi && v.Lo < w.Lo }

// Per returns the average price of the q shares that made v, rounded half up.
func (v Value) Per(q Qty) Price {
	if q == 0 {
		return 0
	}
	v = v.Plus(Value{Lo: uint64(q / 2)})
	average, _ := bits.Div64(v.Hi, v.Lo, uint64(q))
	return Price(average)
}
