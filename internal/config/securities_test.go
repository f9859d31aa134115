package config

import (
	"fmt"
	"slices"
	"testing"

	"fixgw/internal/market"
	"fixgw/internal/realdata"
)

func TestSpellingsOfAClassShareWhatTheyLeaveUnset(t *testing.T) {
	s, err := Load(writeFiles(t, map[string]string{
		"v.yaml":    oneSession + "symbol_files: [lots.csv, pilot.txt]",
		"lots.csv":  "Symbol,Round Lot,Tier\nA.B,10,1\nA$B,,\nAB,,\n",
		"pilot.txt": "Ticker|Group|Tier\nA B|G1|2\n",
	}))
	want := []market.Security{
		{Symbol: "A.B", Group: market.G1, RoundLot: market.Shares(10), Tier: 1},
		OrdinarySecurity("A$B"), // a preferred share
		OrdinarySecurity("AB"),
		{Symbol: "A B", Group: market.G1, RoundLot: market.Shares(10), Tier: 2},
	}
	if err != nil || !slices.Equal(s.Securities, want) || !slices.Equal(s.Respelled, []market.Symbol{"A B", "A.B"}) {
		t.Errorf("got %v, %v, %v; want %v", s.Securities, s.Respelled, err, want)
	}
}

func TestThePilotListAndTheDirectoriesCombineInEitherOrder(t *testing.T) {
	pilot := fmt.Sprintf("%q", realdata.Path(t, "symbols/tick_pilot_assignments_excerpt.txt"))
	directories := fmt.Sprintf("%q, %q, %q", realdata.Path(t, "symbols/nasdaqlisted.txt"),
		realdata.Path(t, "symbols/otherlisted.txt"), realdata.Path(t, "symbols/nasdaq-listed-symbols-20260731.csv"))
	for _, files := range []string{pilot + ", " + directories, directories + ", " + pilot} {
		s := mustParse(t, oneSession+"symbols: [{symbol: AAPL, tick: 0.005}]\nsymbol_files: ["+files+"]")
		for _, want := range []market.Security{
			{Symbol: "AAPL", RoundLot: market.Shares(40), Tick: market.Cent / 2, Tier: 2},
			{Symbol: "BRK.A", RoundLot: market.Shares(1), Tier: 2},
			{Symbol: "SMCI", Group: market.G3, RoundLot: market.Shares(100), Tier: 2},
			{Symbol: "GEF", Group: market.Control, RoundLot: market.Shares(100), Tier: 2},
			{Symbol: "GEF B", Group: market.G1, RoundLot: market.Shares(100), Tier: 2},
			{Symbol: "GEF.B", Group: market.G1, RoundLot: market.Shares(100), Tier: 2},
			{Symbol: "ZCZZT", Group: market.G3, RoundLot: market.Shares(100), Tier: 2}, // a test issue
		} {
			if !slices.Contains(s.Securities, want) {
				t.Errorf("%s: do not give %+v", files, want)
			}
		}
	}
}
