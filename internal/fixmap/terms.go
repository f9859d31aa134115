package fixmap

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const (
	maxClOrdID = 64
	maxName    = 256
	// An Instant holds these years and no others.
	firstYear, lastYear = 1971, 2261
)

// readTerm puts one field's value into an order's terms.
type readTerm func(t *market.Terms, value string) error

// termReaders has every tag that can change how an order behaves. The rest are ignored.
var termReaders = map[fix.Tag]readTerm{
	fix.TagSymbol:          func(t *market.Terms, v string) error { return readName(&t.Symbol, v) },
	fix.TagAccount:         func(t *market.Terms, v string) error { return readName(&t.Account, v) },
	fix.TagAggregationUnit: func(t *market.Terms, v string) error { return readName(&t.Unit, v) },
	fix.TagSellAccount:     func(_ *market.Terms, v string) error { return readName(new(market.Account), v) },

	fix.TagOrderQty: func(t *market.Terms, v string) error { return readQty(&t.Qty, v) },
	fix.TagMinQty:   func(t *market.Terms, v string) error { return readQty(&t.MinQty, v) },
	fix.TagMaxFloor: func(t *market.Terms, v string) error { t.HasMaxFloor = true; return readQty(&t.MaxFloor, v) },
	fix.TagPrice:    func(t *market.Terms, v string) error { return readPrice(&t.Price, v) },

	fix.TagPegOffset:        func(t *market.Terms, v string) error { return readPrice(&t.Offset, strings.TrimPrefix(v, "+")) },
	fix.TagDiscretionAmount: func(t *market.Terms, v string) error { return readPrice(&t.Discretion, v) },

	fix.TagSide:                readSide,
	fix.TagExecInst:            readExecInst,
	fix.TagTimeInForce:         readTimeInForce,
	fix.TagExpireTime:          readExpireTime,
	fix.TagOrdType:             func(t *market.Terms, v string) error { return ordTypes.read(&t.Type, v) },
	fix.TagRule80A:             func(t *market.Terms, v string) error { return capacities.read(&t.Capacity, v) },
	fix.TagOrderCapacity:       func(t *market.Terms, v string) error { return capacities.read(&t.Capacity, v) },
	fix.TagMinQtyMode:          func(t *market.Terms, v string) error { return minQtyModes.read(&t.MinMode, v) },
	fix.TagRoutingInst:         func(t *market.Terms, v string) error { return routings.read(&t.Routing, v) },
	fix.TagDisplayIndicator:    func(t *market.Terms, v string) error { return displayModes.read(&t.Display, v) },
	fix.TagSelfTradePrevention: func(t *market.Terms, v string) error { return selfTrades.read(&t.SelfTrade, v) },
	fix.TagExtendedExecInst:    func(t *market.Terms, v string) error { return retailKinds.read(&t.Retail, v) },
	fix.TagMidpointProgram:     func(t *market.Terms, v string) error { return programs.read(&t.Program, v) },
	fix.TagPilotException:      func(t *market.Terms, v string) error { return claims.read(&t.Claim, v) },
	fix.TagSettlType:           func(t *market.Terms, v string) error { return settlements.read(&t.Settlement, v) },
	fix.TagCrossPriority:       readCrossPriority,
	fix.TagMaxRemovePct:        readMaxRemove,

	fix.TagStopPx:           onlyZero("stop orders are not supported"),
	fix.TagDiscretionOffset: onlyZero(discretionElsewhere),
	fix.TagDiscretionInst:   never(discretionElsewhere),
	fix.TagEffectiveTime:    never("an order takes effect when it arrives; leave this out"),
	fix.TagMaxShow:          never("give the shares to display in MaxFloor(111)"),
	fix.TagSymbolSfx:        never("give the whole symbol, suffix included, in Symbol(55)"),
}

const discretionElsewhere = "give discretion in DiscretionAmount(9622); no pilot security takes it (BYX Rule 11.27(c)(4))"

func never(rule string) readTerm {
	return func(*market.Terms, string) error { return errors.New(rule) }
}

// onlyZero is for a tag that many systems fill with a zero when they do not mean it.
func onlyZero(rule string) readTerm {
	return func(_ *market.Terms, value string) error {
		if n, err := market.ParsePrice(value); err != nil || n != 0 {
			return errors.New(rule)
		}
		return nil
	}
}

// readTerms lays a message's fields over some terms.
func readTerms(m fix.Message, t *market.Terms) *Fault {
	seen := make(fix.Message, 0, 32)
	for _, f := range m {
		read := termReaders[f.Tag]
		if read == nil {
			continue
		}
		meaning := f.Tag
		if meaning == fix.TagRule80A {
			meaning = fix.TagOrderCapacity
		}
		var err error
		switch earlier, repeated := seen.Lookup(meaning); {
		case f.Value == "" && (f.Tag == fix.TagAccount || f.Tag == fix.TagSymbolSfx): // as some systems say "none"
		case f.Value == "":
			err = errors.New("give it a value or leave it out")
		case !repeated:
			seen = append(seen, fix.Field{Tag: meaning, Value: f.Value})
			err = read(t, f.Value)
		case earlier != f.Value:
			err = fmt.Errorf("the message has already given this as %s; give it once", shown(earlier))
		}
		if err != nil {
			return &Fault{Tag: f.Tag, Value: f.Value, Rule: err.Error()}
		}
	}
	return nil
}

func readName[S ~string](into *S, value string) error {
	if len(value) > maxName {
		return fmt.Errorf("may have at most %d bytes", maxName)
	}
	*into = S(strings.Clone(value))
	return nil
}

func readQty(into *market.Qty, value string) (err error) {
	if *into, err = market.ParseQty(value); err != nil {
		return fmt.Errorf("%w; give a whole number of shares, up to %s", err, market.MaxQty)
	}
	return nil
}

func readPrice(into *market.Price, value string) (err error) {
	if *into, err = market.ParsePrice(value); err != nil {
		return fmt.Errorf("%w; give a price under $10,000,000 in the symbol's increment, such as 10.05", err)
	}
	return nil
}

func readCrossPriority(t *market.Terms, value string) error {
	if value == "0" {
		return nil
	}
	return crossKinds.read(&t.Cross, value)
}

func readMaxRemove(t *market.Terms, value string) error {
	percent, err := market.ParseQty(value)
	if err != nil || percent < 0 || percent > market.Shares(100) || !percent.Whole() {
		return errors.New("give a whole percentage from 0 to 100")
	}
	t.MaxRemove = market.Percent(percent / market.Share)
	return nil
}

func readTimeInForce(t *market.Terms, value string) error {
	if value == "1" {
		value = "0"
	}
	return timesInForce.read(&t.TIF, value)
}

func readExpireTime(t *market.Terms, value string) error {
	at, err := fix.ParseTime(value)
	if err != nil || at.Year() < firstYear || at.Year() > lastYear {
		return fmt.Errorf("give a time in UTC as YYYYMMDD-HH:MM:SS, in a year from %d to %d", firstYear, lastYear)
	}
	t.Expire = market.InstantOf(at)
	return nil
}

// hints are instructions to a broker that ask nothing of an exchange: not held,
// work, held, OK to cross, call first, do not increase or reduce, non-negotiable.
var hints = []string{"1", "2", "5", "B", "C", "E", "F", "N"}

func readExecInst(t *market.Terms, value string) error {
	t.Peg, t.Sweep, t.AddOnly = market.NoPeg, market.NoSweep, false
	for instruction := range strings.FieldsSeq(value) {
		var peg market.Peg
		var sweep market.Sweep
		switch {
		case slices.Contains(hints, instruction):
		case instruction == postOnly:
			t.AddOnly = true
		case sweeps.read(&sweep, instruction) == nil:
			t.Sweep = max(t.Sweep, sweep)
		case pegs.read(&peg, instruction) != nil:
			return fmt.Errorf("instruction %s is not supported; valid ones are the pegs M, m, R, P, L, Q and U, f ISO, y Trade-at ISO and 6 post only, with spaces between", shown(instruction))
		case t.Peg != market.NoPeg && t.Peg != peg:
			return errors.New("an order may have only one peg")
		default:
			t.Peg = peg
		}
	}
	return nil
}
