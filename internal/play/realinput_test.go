package play

import (
	"encoding/csv"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/market"
	"fixgw/internal/realdata"
)

func readRealFile(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(realdata.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// A plain price-time book, fed the file in order, makes 3,989 of these fills.
func TestAnHourOfNasdaqOrderFlowIsReproduced(t *testing.T) {
	t.Parallel()
	const name = "order-flow/AAPL_2012-06-21_message.csv"
	recording := open(t, name, readRealFile(t, name), Selection{})
	got, err := recording.Play(t.Context(), Options{Address: startVenue(t), Session: session("FLOW42")})
	if err != nil || got.Events != 91_997 || got.Rejected != 0 || got.Flow.NeverAdded != 84 || got.Flow.Fills != 4055 || got.Flow.Reproduced != 3989 {
		t.Errorf("got %+v, %v; want 3,989 of 4,055 fills from 91,997 events, 84 of them on orders never added", got, err)
	}
}

// Two pegs rest all day. Whenever the player pauses, an order meets each: it
// trades at the midpoint of that moment, or not at all if there is none.
func TestPegsTradeAtTheMidpointOfADayOfTAQQuotes(t *testing.T) {
	t.Parallel()
	const name = "quotes/taq_XXX_2018-01-02_quotes.csv"
	text := readRealFile(t, name)
	for label, c := range map[string]struct {
		markets []market.Venue
		compID  string
	}{"every market": {nil, "QUOTES44"}, "NYSE alone": {[]market.Venue{"N"}, "QUOTES42"}} {
		t.Run(label, func(t *testing.T) {
			t.Parallel()
			midpoints := taqMidpoints(t, text, c.markets)
			address := startVenue(t)
			maker, retail := logOnBroker(t, address, "MAKER44"), logOnBroker(t, address, "RETAIL42")
			maker.order("54=1|38=1000000|59=0|20002=L")
			maker.order("54=2|38=1000000|59=0")
			traded, refrained := map[string]bool{}, 0
			trade := func(done int) {
				want := midpoints[done]
				for _, taker := range []string{"54=2|38=100|59=3|9416=R", "54=1|38=100|59=3"} {
					fills := retail.order(taker)
					fills = append(fills, maker.fills()...)
					if want.IsZero() && len(fills) != 0 || !want.IsZero() && (len(fills) != 2 || !fills[0].Equal(want) || !fills[1].Equal(want)) {
						t.Fatalf("after %d rows the midpoint is %s, but %s and the resting peg filled at %v", done, want, taker, fills)
					}
				}
				if want.IsZero() {
					refrained++
				} else {
					traded[want.String()] = true
				}
			}
			got, err := open(t, name, text, Selection{Markets: c.markets}).Play(t.Context(), Options{Address: address, Session: session(c.compID), Progress: trade})
			if err != nil || got.Messages != len(midpoints)-1 {
				t.Fatalf("sent %d of %d rows: %v", got.Messages, len(midpoints)-1, err)
			}
			t.Logf("traded at %d different midpoints; %d moments had none", len(traded), refrained)
			if len(traded) < 50 || c.markets == nil && refrained < 50 {
				t.Error("too few moments were tried to show anything")
			}
		})
	}
}

// taqMidpoints returns the midpoint before the first row and after each, or zero
// while the market is crossed or lacks a side. It shares no code with the player or the venue.
func taqMidpoints(t *testing.T, text string, only []market.Venue) []decimal.Decimal {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || strings.Join(rows[0], ",") != "DT,EX,BID,BIDSIZ,OFR,OFRSIZ,SYMBOL" {
		t.Fatalf("not the TAQ file: %v", err)
	}
	bids, offers := map[string]decimal.Decimal{}, map[string]decimal.Decimal{}
	best := func(side map[string]decimal.Decimal, exchange, price, size string, better int) (best decimal.Decimal) {
		if side[exchange] = decimal.RequireFromString(price); side[exchange].IsZero() || size == "0" {
			delete(side, exchange)
		}
		for _, p := range side {
			if best.IsZero() || p.Cmp(best) == better {
				best = p
			}
		}
		return best
	}
	midpoints := []decimal.Decimal{{}}
	for _, row := range rows[1:] {
		if only != nil && !slices.Contains(only, market.Venue(row[1])) {
			continue
		}
		bid, offer := best(bids, row[1], row[2], row[3], +1), best(offers, row[1], row[4], row[5], -1)
		var midpoint decimal.Decimal
		if !bid.IsZero() && bid.LessThanOrEqual(offer) {
			midpoint = decimal.Avg(bid, offer)
		}
		midpoints = append(midpoints, midpoint)
	}
	return midpoints
}

// broker sends midpoint pegs in XXX.
type broker struct {
	t      *testing.T
	client *fixclient.Client
}

func logOnBroker(t *testing.T, address, compID string) broker {
	t.Helper()
	client, err := fixclient.Dial(t.Context(), address, session(compID))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(client.Close)
	if _, err := client.Logon(t.Context()); err != nil {
		t.Fatal(err)
	}
	return broker{t, client}
}

// order returns the prices at which the order filled.
func (b broker) order(terms string) []decimal.Decimal {
	b.t.Helper()
	text := fmt.Sprintf("11=%d|55=XXX|40=P|18=M|%s|", b.client.NextSeqNum(), terms)
	fields, err := fix.Parse([]byte(strings.ReplaceAll(text, "|", "\x01")))
	if err == nil {
		err = b.client.Send(fix.NewOrderSingle, fields...)
	}
	if err != nil {
		b.t.Fatal(err)
	}
	return b.fills()
}

// fills returns the prices of the fills since it was last called.
func (b broker) fills() (prices []decimal.Decimal) {
	b.t.Helper()
	reports, err := b.client.Sync(b.t.Context())
	if err != nil {
		b.t.Fatal(err)
	}
	for _, m := range reports {
		if m.Type() != fix.ExecutionReport || m.Get(fix.TagExecType) == "8" {
			b.t.Fatalf("refused: %s", m)
		}
		if shares, _ := strconv.Atoi(m.Get(fix.TagLastQty)); shares > 0 {
			prices = append(prices, decimal.RequireFromString(m.Get(fix.TagLastPx)))
		}
	}
	return prices
}
