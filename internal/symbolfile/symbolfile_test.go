package symbolfile

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"fixgw/internal/market"
	"fixgw/internal/realdata"
)

func TestEachLayoutIsReadByItsColumnNames(t *testing.T) {
	lot := market.Shares
	for name, c := range map[string]struct {
		text string
		want []market.Security
	}{
		"FINRA": {
			"Ticker_Symbol|Security_Name|Listing_Exchange|Effective_Date|Tick_Size_Pilot_Program_Group\n" +
				"ABC B|Abc, Inc.|N|20160906|G3\nTRUE|True Co|Q|20160906|C\nEND_FILE|20161028|2||\n",
			[]market.Security{{Symbol: "ABC B", Group: market.G3}, {Symbol: "TRUE", Group: market.Control}},
		},
		"Nasdaq, other listings": {
			"ACT Symbol|Security Name|CQS Symbol|Round Lot Size|NASDAQ Symbol\nABC$A|\"Abc\" Pfd|ABCpA|10|ABC-A\nFile Creation Time: 0102202621:31||||\n",
			[]market.Security{{Symbol: "ABC$A", RoundLot: lot(10)}},
		},
		"plain": {
			"tier,symbol,group,round_lot,tick\n1,NA,g1,40,0.005\n,0700,,,\n1,NA,G1,40,0.005\n",
			[]market.Security{{Symbol: "NA", Group: market.G1, RoundLot: lot(40), Tick: market.Cent / 2, Tier: 1}, {Symbol: "0700"}},
		},
		"one column": {"Ticker\nON\nTOTAL\nTotal\n", []market.Security{{Symbol: "ON"}, {Symbol: "TOTAL"}}},
	} {
		if got, err := Read(name, strings.NewReader(c.text)); err != nil || !slices.Equal(got.Securities, c.want) {
			t.Errorf("%s: got %v, %v; want %v", name, got.Securities, err, c.want)
		}
	}
}

func TestABadListIsRefusedWithItsLineAndValue(t *testing.T) {
	for text, want := range map[string]string{
		"ABC\nXYZ\n":                   "s.csv: no header row found; want a column named Symbol",
		"symbol\n":                     "s.csv:1: no symbols follow the header",
		"symbol,group\nABC,G4\n":       `s.csv:2: group is "G4"; want C, G1, G2 or G3`,
		"symbol,group\n,G1\n":          `s.csv:2: symbol is ""`,
		"symbol\nCAF\xc9\n":            "s.csv:2: symbol is",
		"symbol,Round Lot\nABC,0\n":    `s.csv:2: Round Lot is "0"`,
		"symbol,tick\nABC,0.00001\n":   `s.csv:2: tick is "0.00001"`,
		"symbol,tier\nABC,3\n":         `s.csv:2: tier is "3"`,
		"symbol,group\nA,C\nB,C\nA,G1": "s.csv:4: A is also on line 2",
		"symbol,group,Group\nABC,C,G1": "s.csv:1: two columns are named group",
	} {
		if _, err := Read("s.csv", strings.NewReader(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestPublishedListsGiveASymbolForEveryRow(t *testing.T) {
	for name, c := range map[string]struct {
		otherLines int // the header and the trailer
		holds      []market.Symbol
	}{
		"nasdaqlisted.txt":                   {2, []market.Symbol{"NA", "ON", "TRUE"}},
		"otherlisted.txt":                    {2, []market.Symbol{"NAN", "BRK.A"}},
		"nasdaq-listed-symbols-20260731.csv": {3, []market.Symbol{"AAPL"}},
		"tick_pilot_assignments_excerpt.txt": {2, []market.Symbol{"BIO B"}},
	} {
		text, err := os.ReadFile(realdata.Path(t, "symbols/"+name))
		if err != nil {
			t.Fatal(err)
		}
		list, err := Read(name, bytes.NewReader(text))
		if want := bytes.Count(bytes.TrimSpace(text), []byte("\n")) + 1 - c.otherLines; err != nil || len(list.Securities) != want {
			t.Errorf("%s: got %d symbols, %v; want %d", name, len(list.Securities), err, want)
		}
		for _, symbol := range c.holds {
			if !slices.ContainsFunc(list.Securities, func(s market.Security) bool { return s.Symbol == symbol }) {
				t.Errorf("%s: %s is missing", name, symbol)
			}
		}
	}
}

func FuzzOnlyValidSecuritiesAreRead(f *testing.F) {
	f.Add("symbol,group,round_lot,tick,tier\nABC,G1,100,0.01,1\n")
	f.Add("Ticker;tick\n\"A B\";0,05\nEND_FILE")
	f.Fuzz(func(t *testing.T, text string) {
		list, err := Read("s.csv", strings.NewReader(text))
		if err != nil {
			return
		}
		for _, s := range list.Securities {
			if s.Symbol == "" || s.RoundLot < 0 || s.Tick < 0 || s.Tick%market.SubPenny != 0 || s.Tier > 2 || s.Group > market.G3 {
				t.Errorf("read %+v", s)
			}
		}
	})
}
