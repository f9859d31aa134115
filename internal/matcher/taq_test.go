package matcher_test

import (
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"testing"
	"time"

	"fixgw/internal/market"
	"fixgw/internal/realdata"
	"fixgw/internal/table"
)

const taqDay = "quotes/taq_XXX_2018-01-02_quotes.csv"

// taqRow is one market's new bid and offer, rounded outward to nickels.
type taqRow struct {
	at         time.Time
	venue      market.Venue
	quotations []market.Quotation
}

func readTAQDay(t *testing.T) (day []taqRow) {
	check := func(err error) {
		if t.Helper(); err != nil {
			t.Fatal(err)
		}
	}
	file, err := os.Open(realdata.Path(t, taqDay))
	check(err)
	defer func() { check(file.Close()) }()
	rows, err := table.NewReader(taqDay, file, func(table.Row) bool { return true })
	check(err)
	header, g := rows.Header(), gridOf(market.Security{Group: market.G3})
	at, venue := header.Find("DT"), header.Find("EX")
	price, lots := [2]table.Column{header.Find("BID"), header.Find("OFR")}, [2]table.Column{header.Find("BIDSIZ"), header.Find("OFRSIZ")}
	for row, err := rows.Next(); !errors.Is(err, io.EOF); row, err = rows.Next() {
		check(err)
		r := taqRow{venue: market.Venue(row.Text(venue))}
		r.at, err = time.Parse(time.DateTime, row.Text(at))
		check(err)
		for _, s := range market.Sides {
			size, err := row.Int(lots[s], 0, 1e6)
			check(err)
			if p := g.floor(s, prices(row.Text(price[s]))[0]); p != 0 && size != 0 {
				r.quotations = append(r.quotations, market.Quotation{Venue: r.venue, Side: s, Price: p, Size: market.Shares(100 * size)})
			}
		}
		day = append(day, r)
	}
	return day
}

// around returns the prices that orders use while the market is at a price.
func around(price market.Price) (list []market.Price) {
	for _, nickels := range []market.Price{-200, -3, -2, -1, 0, 1, 2, 3, 200} {
		list = append(list, (price/nickel+nickels)*nickel)
	}
	return list
}

// TestADayOfTAQQuotesInG3 plays every row under random orders, past the auditor. All the
// markets together are often crossed, which lifts Trade-at. NYSE alone never is.
func TestADayOfTAQQuotesInG3(t *testing.T) {
	t.Parallel()
	day := readTAQDay(t)
	for name, only := range map[string]market.Venue{"every market": "", "NYSE alone": "N"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			reached := playTAQDay(t, slices.DeleteFunc(slices.Clone(day), func(r taqRow) bool { return only != "" && r.venue != only }), only == "")
			if only == "" && reached["an open or a close trades"] == 0 { // NYSE does not quote before the open
				t.Error("no auction traded")
			}
			reached.require(t, []string{
				"Trade-at is lifted by DISPLAYED alone", "Trade-at is lifted by ROUTED_ISO alone", "Trade-at keeps a taker from reserve shares",
				"the increment is lifted by MIDPOINT alone", "the increment is lifted by RETAIL alone", "a slid order follows the midpoint",
				"a single fill meets a minimum",
			})
		})
	}
}

func playTAQDay(t *testing.T, day []taqRow, flicker bool) tally {
	const mostResting = 20
	w := newWorld(market.G3, nickels, func(w *world) { w.router, w.rules.FlickerException = true, flicker })
	reached, d := tally{}, dice{rand.New(rand.NewPCG(2018, 102)).IntN, w}
	run := newTrial(t, w, reached)
	defer run.stop()
	run.others = nil // replays and restarts are TestRandomPilot's

	var quotations []market.Quotation
	for _, row := range day {
		clock := row.at.Format("15:04")
		if closed := clock < "09:30" || clock >= "16:00"; closed != run.auditor.closed {
			run.step(command{Verb: verbClose, On: closed})
		}
		if now := market.InstantOf(row.at); now > run.auditor.now {
			run.step(command{Verb: verbWait, Wait: now})
		}
		quotations = append(slices.DeleteFunc(slices.Clone(quotations), func(q market.Quotation) bool { return q.Venue == row.venue }), row.quotations...)
		book := run.step(command{Verb: verbQuote, Quotations: quotations}).Book
		if len(book) > mostResting {
			run.step(command{Verb: verbCancel}) // the oldest
		}
		if away := run.auditor.away(); away[market.Buy] != 0 && away[market.Sell] != 0 && d.oneIn(2) {
			d.prices = around((away[market.Buy] + away[market.Sell]) / 2)
			run.step(d.orderFlow().at(run.auditor.now))
		}
	}
	run.step(command{Verb: verbClose, On: true})
	t.Logf("%d rows, %d orders, %d trades", len(day), run.first.LastOrder, run.first.LastMatch)
	return reached
}
