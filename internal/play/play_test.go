package play

import (
	"context"
	"errors"
	"strings"
	"testing"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/market"
	"fixgw/internal/venuetest"
)

const testSettings = `
symbols: [{symbol: ABC}, {symbol: AAPL}, {symbol: XXX}, {symbol: NICKEL, group: G1}]
sessions:
  - {comp_id: FLOW42, version: FIX.4.2, strict: true}
  - {comp_id: FLOW44, version: FIX.4.4, strict: true}
  - {comp_id: QUOTES42, version: FIX.4.2, role: quotes, strict: true}
  - {comp_id: QUOTES44, version: FIX.4.4, role: quotes}
  - {comp_id: MAKER44, version: FIX.4.4}
  - {comp_id: RETAIL42, version: FIX.4.2, retail: true}
`

// startVenue returns its address.
func startVenue(t *testing.T) string {
	t.Helper()
	settings, err := config.Parse("test.yaml", []byte(testSettings))
	if err != nil {
		t.Fatal(err)
	}
	return venuetest.Start(t, settings).FIXAddr()
}

// session takes the version from the end of the CompID.
func session(compID string) fixclient.Options {
	return fixclient.Options{Version: fix.Version("FIX.4." + compID[len(compID)-1:]), Sender: compID, Target: "FIXGW"}
}

func TestAFillCountsOnlyIfTheSameOrderTradesTheSameShares(t *testing.T) {
	const flow = `Time,Type,Order ID,Size,Price,Direction,Note
1,1,1,300,100000,1,
2,1,2,100,100000,1,
3,2,1,100,100000,1,a smaller size keeps its place
4,4,1,50,100000,1,reproduced
5,2,1,50,100000,1,100 are left
6,4,1,100,100000,1,reproduced
7,1,3,100,100000,1,
8,4,3,100,100000,1,missed: order 2 is ahead
9,3,2,100,100000,1,too late here
10,5,0,100,100050,1,hidden
11,4,99,100,100100,-1,never added
12,1,4,100,100100,-1,
13,1,5,100,100100,-1,
14,3,4,100,100100,-1,
15,4,5,100,100100,-1,reproduced
`
	for _, compID := range []string{"FLOW42", "FLOW44"} {
		t.Run(compID, func(t *testing.T) {
			t.Parallel()
			got, err := open(t, "ABC_2026-01-02.csv", flow, Selection{}).Play(t.Context(), Options{Address: startVenue(t), Session: session(compID)})
			want := Result{Events: 15, Messages: 13, Flow: FlowResult{Fills: 4, Reproduced: 3, NeverAdded: 1, OffBook: 1}}
			if err != nil || got != want {
				t.Errorf("got %+v, %v; want %+v", got, err, want)
			}
		})
	}
}

func TestRefusalsAreReported(t *testing.T) {
	t.Parallel()
	const flow, quotes = "1,1,1,100,100000,1\n2,1,2,100,100100,1\n3,1,3,100,100200,1\n", "bid,ask\n10,11\n"
	address := startVenue(t)
	play := func(text string, symbol market.Symbol, compID string) (Result, error) {
		return open(t, "f.csv", text, Selection{Symbol: symbol}).Play(t.Context(), Options{Address: address, Session: session(compID)})
	}
	got, err := play(flow, "NICKEL", "FLOW44")
	if err != nil || got.Rejected != 2 || !strings.HasPrefix(got.FirstRejection, "line 2: Price(44)=10.01") {
		t.Errorf("pennies in a pilot security: got %+v, %v", got, err)
	}
	for _, c := range []struct {
		text         string
		symbol       market.Symbol
		compID, want string
	}{
		{flow, "NOPE", "FLOW44", "NOPE"},
		{quotes, "NOPE", "QUOTES44", "NOPE"},
		{quotes, "ABC", "FLOW44", "the venue refused a message"},
		{flow, "ABC", "NOBODY44", "it needs a FIX.4.4 session NOBODY44"},
	} {
		if _, err := play(c.text, c.symbol, c.compID); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s as %s: got %v, want %s", c.symbol, c.compID, err, c.want)
		}
	}
}

func TestAnInterruptedPlayCountsWhatItSent(t *testing.T) {
	t.Parallel()
	const flow = "1,1,1,100,100000,1\n1,4,1,40,100000,1\n80000,4,1,60,100000,1\n"
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	got, err := open(t, "ABC_2026-01-02.csv", flow, Selection{}).Play(ctx, Options{
		Address: startVenue(t), Session: session("FLOW44"), Speed: 1,
		Progress: func(done int) {
			if done == 2 {
				interrupt()
			}
		},
	})
	if want := (Result{Events: 2, Messages: 2, Flow: FlowResult{Fills: 1, Reproduced: 1}}); !errors.Is(err, context.Canceled) || got != want {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}
