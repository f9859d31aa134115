package history

import (
	"math/big"
	"reflect"
	"regexp"
	"strings"
	"sync"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// object is named values in order. A value is a string, an integer, a bool, a message, an object or a list of these.
type object []field

type field struct {
	name  string
	value any
}

// choices names the values of each enumeration. One that is left out of a dump, as the default, has no name.
var choices = map[reflect.Type][]string{
	reflect.TypeFor[market.Side]():        {"buy", "sell"},
	reflect.TypeFor[market.Group]():       {"", "C", "G1", "G2", "G3"},
	reflect.TypeFor[market.ShortSale]():   {"", "short", "exempt"},
	reflect.TypeFor[market.OrdType]():     {"limit", "market", "pegged"},
	reflect.TypeFor[market.TimeInForce](): {"day", "ioc", "fok", "gtt", "regular_hours", "at_open", "at_close"},
	reflect.TypeFor[market.Peg]():         {"", "midpoint", "midpoint_unlocked", "primary", "market", "alternative_midpoint", "market_maker", "supplemental"},
	reflect.TypeFor[market.Sweep]():       {"", "iso", "trade_at_iso"},
	reflect.TypeFor[market.Program]():     {"", "rml", "eligible_peg"},
	reflect.TypeFor[market.RetailKind]():  {"", "retail", "improved_only", "rpi"},
	reflect.TypeFor[market.MinQtyMode]():  {"", "each_order"},
	reflect.TypeFor[market.DisplayMode](): {"", "slide_many", "cancel_not_slide", "non_displayed"},
	reflect.TypeFor[market.Routing]():     {"", "routable", "post_only", "partial_post_only"},
	reflect.TypeFor[market.SelfTrade]():   {"", "cancel_newest", "cancel_oldest", "cancel_both", "decrement"},
	reflect.TypeFor[market.Capacity]():    {"", "principal", "riskless_principal"},
	reflect.TypeFor[market.CrossKind]():   {"", "plain", "block"},
	reflect.TypeFor[market.Claim]():       {"", "block", "own_quote", "negotiated", "stopped_buy", "stopped_sell", "error", "customer_protection"},
	reflect.TypeFor[matcher.Status]():     {"open", "filled", "cancelled", "expired"},
	reflect.TypeFor[matcher.Parking]():    {"", "for_auction", "for_routes"},
	reflect.TypeFor[matcher.RouteState](): {"awaited", "lapsed", "answered"},
}

// describe lists a struct's fields that are set. It reflects, so that a new field of a record cannot be forgotten here.
func describe(v reflect.Value) (fields object) {
	for i, name := range fieldNames(v.Type()) {
		value := v.Field(i)
		switch {
		case name == "":
		case name == embedded:
			fields = append(fields, describe(value)...)
		case name == "page": // of a hash table, which only the venue reads
			fields = append(fields, field{"page_bytes", value.Len()})
		case !value.IsZero() || choice(value) != "":
			fields = append(fields, field{name, plain(value)})
		}
	}
	return fields
}

func choice(v reflect.Value) string {
	if !v.CanUint() {
		return ""
	}
	if names := choices[v.Type()]; v.Uint() < uint64(len(names)) {
		return names[v.Uint()]
	}
	return ""
}

func plain(v reflect.Value) any {
	switch x := v.Interface().(type) {
	case market.Price:
		return x.String()
	case market.Qty:
		return x.String()
	case market.Instant:
		return x.Time().Format(time.RFC3339Nano)
	case market.Value:
		return dollars(x)
	case []byte:
		return message(x)
	}
	switch {
	case choice(v) != "":
		return choice(v)
	case v.CanUint():
		return v.Uint()
	case v.CanInt():
		return v.Int()
	}
	switch v.Kind() {
	case reflect.String:
		return v.String()
	case reflect.Struct:
		return describe(v)
	case reflect.Pointer:
		return plain(v.Elem())
	case reflect.Slice:
		items := make([]any, v.Len())
		for i := range items {
			items[i] = plain(v.Index(i))
		}
		return items
	default:
		return v.Interface()
	}
}

func dollars(v market.Value) string {
	const decimals = 12 // a price's and a quantity's
	n := new(big.Int).SetUint64(v.Hi)
	n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(v.Lo))
	exact := new(big.Rat).SetFrac(n, big.NewInt(int64(market.Dollar)*int64(market.Share))).FloatString(decimals)
	cents := len(exact) - decimals + 2
	return exact[:cents] + strings.TrimRight(exact[cents:], "0")
}

// embedded stands for the name of a field whose own fields are listed in its place.
const embedded = "."

var (
	namesOfType sync.Map
	wordStart   = regexp.MustCompile(`([a-z])([A-Z])`)
)

// fieldNames leaves those of unexported fields empty.
func fieldNames(t reflect.Type) []string {
	cached, _ := namesOfType.Load(t)
	names, known := cached.([]string)
	if known {
		return names
	}
	names = make([]string, t.NumField())
	for i := range names {
		if f := t.Field(i); f.Anonymous {
			names[i] = embedded
		} else if f.IsExported() {
			names[i] = snakeCase(f.Name)
		}
	}
	namesOfType.Store(t, names)
	return names
}

func snakeCase(name string) string {
	return strings.ToLower(wordStart.ReplaceAllString(name, "${1}_$2"))
}
