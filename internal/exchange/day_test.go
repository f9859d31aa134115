package exchange_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/calendar"
	"fixgw/internal/config"
	"fixgw/internal/exchange"
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/metrics"
	"fixgw/internal/record"
)

// The clocks go forward on Sunday 8 March 2026. Monday is made a holiday, and Tuesday closes at 13:00.
func TestScheduleDrivesTheDayAndTheMarketMakersDistance(t *testing.T) {
	newYork, err := time.LoadLocation("America/New_York")
	if err != nil {
		t.Fatal(err)
	}
	const hour = calendar.TimeOfDay(3600)
	tierOne := config.OrdinarySecurity("ABC")
	tierOne.Tier = 1
	settings := config.Settings{
		Securities: []market.Security{tierOne},
		Hours: &calendar.Schedule{
			Zone: newYork, Open: 9*hour + hour/2, Close: 16 * hour, Days: []time.Weekday{time.Monday, time.Tuesday, time.Friday},
			Holidays:    map[calendar.Date]bool{{Year: 2026, Month: time.March, Day: 9}: true},
			EarlyCloses: map[calendar.Date]calendar.TimeOfDay{{Year: 2026, Month: time.March, Day: 10}: 13 * hour},
		},
		Sessions: []config.Session{
			{CompID: "A", Version: fix.V44, Role: config.Orders, MarketMaker: true}, {CompID: "Q", Version: fix.V44, Role: config.Quotes},
		},
	}
	var got []string
	x := exchange.New(settings, new(record.Batch), func(market.CompID) exchange.Outlet {
		return func(_ fix.MsgType, body fix.Body) {
			m, _ := fix.Parse(body)
			got = append(got, strings.TrimSpace(m.Get(fix.TagTransactTime)[6:14]+" "+m.Get(fix.TagExecType)+" "+m.Get(fix.TagDisplayPrice)))
		}
	}, zap.NewNop(), metrics.New())
	utc := func(day, h, m int) market.Instant {
		return market.InstantOf(time.Date(2026, time.March, day, h, m, 0, 0, time.UTC))
	}
	send := func(at market.Instant, from market.CompID, text string) {
		frame := []byte(strings.ReplaceAll(text, "|", "\x01"))
		m, _ := fix.Parse(frame)
		x.Advance(at)
		x.Handle(from, m, frame)
	}
	if err := x.Resume(utc(6, 14, 0), nil); err != nil {
		t.Fatal(err)
	}
	send(utc(6, 14, 0), "Q", "35=W|55=ABC|268=1|269=0|270=100|271=100|")
	for _, at := range []market.Instant{utc(6, 14, 29), utc(6, 14, 30), utc(9, 15, 0), utc(10, 13, 29), utc(10, 13, 30)} {
		send(at, "A", "35=D|11=peg|55=ABC|54=1|38=100|40=P|18=Q|")
	}
	x.Advance(utc(11, 0, 0))

	want := []string{ // day and time in UTC, ExecType, displayed price
		"06-14:29 8", "06-14:30 0 80.00", "06-14:45 D 92.00", "06-20:35 D 80.00", "06-21:00 C",
		"09-15:00 8",
		"10-13:29 8", "10-13:30 0 80.00", "10-13:45 D 92.00", "10-16:35 D 80.00", "10-17:00 C",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
