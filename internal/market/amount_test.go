package market_test

import (
	"errors"
	"math/big"
	"regexp"
	"testing"

	"github.com/shopspring/decimal"

	"fixgw/internal/market"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]market.Price{
		"10": 10_000_000, "10.": 10_000_000, ".5": 500_000, "-0.002": -2_000, "-0": 0, "0.000001": 1,
		"00000000000000010.0500000000000": 10_050_000, "999999999999.999999": 999_999_999_999_999_999,
	} {
		if got, err := market.ParsePrice(text); got != want || err != nil {
			t.Errorf("%q: got %d, %v", text, got, err)
		}
	}
	for want, texts := range map[error][]string{
		market.ErrNotNumber:  {"", ".", "-", "-.", "--1", "+1", " 1", "1 ", "1,000", "1e3", "1.2.3", "1.-2", "NaN", "0x10", "١"},
		market.ErrTooPrecise: {"0.0000001", "10.0499999999"},
		market.ErrTooLarge:   {"1000000000000", "-1000000000000", "18446744073709551616"},
	} {
		for _, text := range texts {
			if got, err := market.ParseQty(text); got != 0 || !errors.Is(err, want) {
				t.Errorf("%q: got %d, %v; want %v", text, got, err, want)
			}
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		millionths int64
		price, qty string
	}{
		{0, "0", "0"},
		{1, "0.000001", "0.000001"},
		{10_000_000, "10.00", "10"},
		{10_500_000, "10.50", "10.5"},
		{10_007_500, "10.0075", "10.0075"},
		{-2_000, "-0.002", "-0.002"},
	} {
		if price, qty := market.Price(c.millionths).String(), market.Qty(c.millionths).String(); price != c.price || qty != c.qty {
			t.Errorf("%+v: got %s and %s", c, price, qty)
		}
	}
}

func TestAveragePrice(t *testing.T) {
	const ten, most = 10 * market.Dollar, market.PriceCeiling - market.Cent
	type fill struct {
		shares int64
		price  market.Price
	}
	for want, fills := range map[string][]fill{
		"0":          nil,
		"10.0075":    {{100, ten}, {300, ten + market.Cent}},
		"10.003333":  {{200, ten}, {100, ten + market.Cent}},
		"10.006667":  {{100, ten}, {200, ten + market.Cent}},
		"10.000001":  {{19_999, ten}, {1, ten + market.Cent}}, // exactly half a millionth
		"9999999.99": {{50_000_000, most}, {49_999_999, most}},
	} {
		var value market.Value
		var qty market.Qty
		for _, f := range fills {
			value, qty = value.Plus(market.ValueOf(f.price, market.Shares(f.shares))), qty+market.Shares(f.shares)
		}
		if got := value.Per(qty).String(); got != want {
			t.Errorf("%v: got %s, want %s", fills, got, want)
		}
	}
}

var fixDecimal = regexp.MustCompile(`^-?([0-9]+\.?[0-9]*|\.[0-9]+)$`)

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"10.05", "-.5", "100.", "1e3", "0.0000001", "1000000000000", "000.1000000", "-", "1\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var want decimal.Decimal
		wantErr := market.ErrNotNumber
		if fixDecimal.MatchString(text) {
			switch want = decimal.RequireFromString(text); {
			case want.Abs().GreaterThanOrEqual(decimal.New(1, 12)):
				wantErr = market.ErrTooLarge
			case !want.Shift(6).IsInteger():
				wantErr = market.ErrTooPrecise
			default:
				wantErr = nil
			}
		}
		price, err := market.ParsePrice(text)
		qty, qtyErr := market.ParseQty(text)
		if !errors.Is(err, wantErr) || !errors.Is(qtyErr, wantErr) {
			t.Fatalf("got %v and %v, want %v", err, qtyErr, wantErr)
		}
		if err != nil {
			return
		}
		if !decimal.New(int64(price), -6).Equal(want) || !decimal.RequireFromString(price.String()).Equal(want) ||
			qty.String() != want.String() || qty.Whole() != want.IsInteger() {
			t.Fatalf("got %s and %s, want %s", price, qty, want)
		}
	})
}

func FuzzValue(f *testing.F) {
	f.Add(uint64(10_000_000), uint64(100_000_000), uint64(10_010_000), uint64(300_000_000))
	f.Add(uint64(market.PriceCeiling-1), uint64(market.MaxQty-1), uint64(market.PriceCeiling-2), uint64(market.MaxQty-1))
	f.Add(uint64(1<<32-1), uint64(1<<32-1), uint64(1<<32), uint64(1<<32-1))
	f.Add(uint64(0), uint64(0), uint64(1), uint64(0))
	f.Fuzz(func(t *testing.T, p1, q1, p2, q2 uint64) {
		fill := func(p, q uint64) (market.Value, decimal.Decimal, market.Qty) {
			price, qty := market.Price(p%uint64(market.PriceCeiling)), market.Qty(1+q%uint64(market.MaxQty))
			return market.ValueOf(price, qty), decimal.NewFromInt(int64(price)).Mul(decimal.NewFromInt(int64(qty))), qty
		}
		a, exactA, qtyA := fill(p1, q1)
		b, exactB, qtyB := fill(p2, q2)
		sum, exact := a.Plus(b), exactA.Add(exactB)

		high := new(big.Int).Lsh(new(big.Int).SetUint64(sum.Hi), 64)
		if got := decimal.NewFromBigInt(high, 0).Add(decimal.NewFromUint64(sum.Lo)); !got.Equal(exact) {
			t.Errorf("the sum is %s, want %s", got, exact)
		}
		if a.Less(b) != exactA.LessThan(exactB) {
			t.Errorf("%s < %s is not %t", exactA, exactB, a.Less(b))
		}
		if got, want := sum.Per(qtyA+qtyB), exact.DivRound(decimal.NewFromInt(int64(qtyA+qtyB)), 0); int64(got) != want.IntPart() {
			t.Errorf("the average is %d millionths, want %s", got, want)
		}
	})
}
