package exchange_test

import (
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/exchange"
	"fixgw/internal/fix"
	"fixgw/internal/market"
	"fixgw/internal/metrics"
	"fixgw/internal/record"
	"fixgw/internal/venuetest"
)

// Each line of a script is the first letter of a session, and a message from its MsgType on.
var scripts = []string{
	`AD|11=a|55=ABC|54=1|38=300|40=2|44=10|111=100|47=P|1=X|59=R|7928=DF
BD|11=b|55=ABC|54=5|38=100|40=2|44=10|18=f 1|528=R|9303=R|20005=U
AG|11=c|41=a|38=200|44=10.01|59=6|126=20300101-00:00:00
AH|11=a|790=s
AF|11=d|37=1|55=ABC|54=1
Bq|11=e|530=1|55=ABC|54=2`,
	`MV|262=m|263=1|264=1|265=1|267=3|269=0|269=1|269=2|146=1|55=ABC
QW|55=ABC|268=2|269=0|270=10|271=100|275=N|269=1|270=10.10|271=100
AD|11=a|55=ABC|54=1|38=100|40=P|18=m|20002=L
BD|11=b|55=ABC|54=2|38=100|40=P|18=M|9416=R|59=3|110=100|20001=E
AD|11=c|55=ABC|54=1|38=100|40=2|44=10.20|9479=M
QW|55=ABC|268=0
MV|262=m|263=2`,
	`AD|11=a|55=ABC|54=8|38=10000|40=2|44=10|9478=3|1=X|20004=Y
Bs|548=x|549=1|550=0|552=2|54=2|11=b|1=X|38=100|528=A|54=1|11=c|38=100|55=ABC|40=2|44=10.05
AD|97=Y|11=a|55=ABC|54=8
AD|11=a|55=ABC|54=8
Bs|552=1|54=1|11=z|55=ABC|38=-1|40=3|59=9|18=G
DD|11=a
AZZ|58=x`,
	`QW|55=ABC|268=4|269=0|270=10|271=100|269=1|270=10.10|271=100|269=2|270=10.05|269=5|270=10
AD|11=a|55=ABC|54=1|38=300|40=2|44=10.10|9303=R|9622=0.01
AG|11=b|41=a|44=10
R8|11=R1|17=x|150=1|39=1|32=50|31=10.10
R8|11=R1|17=y|150=1|39=1|32=90|31=10.10|55=ABC|54=1
Rj|379=R1
BD|11=c|55=ABC|54=2|38=100|40=P|18=R 6|211=-0.01
BD|11=d|55=ABC|54=2|38=100|40=2|44=10.05|9303=Q|9618=50|20003=BLOCK|59=7
AD|11=e|55=ABC|54=8|38=0.5|40=2|44=10.05|63=1|20003=NEGOTIATED`,
}

// FuzzMessages checks that no input brings the exchange down or draws a message
// that a stock client would refuse, and that no order goes unanswered.
func FuzzMessages(f *testing.F) {
	for _, script := range scripts {
		f.Add(script)
	}
	settings := config.Settings{
		CompID: "FIXGW", CrossExposure: 2 * time.Second, RouteTimeout: 5 * time.Second,
		Securities: []market.Security{config.OrdinarySecurity("ABC")},
		Sessions: []config.Session{
			{CompID: "A", Firm: "A", Version: fix.V42, Role: config.Orders},
			{CompID: "B", Firm: "B", Version: fix.V44, Role: config.Orders, Retail: true},
			{CompID: "Q", Version: fix.V42, Role: config.Quotes},
			{CompID: "R", Version: fix.V44, Role: config.Router},
			{CompID: "M", Version: fix.V42, Role: config.MarketData},
			{CompID: "N", Version: fix.V44, Role: config.MarketData},
			{CompID: "D", Version: fix.V42, Role: config.DropCopy},
			{CompID: "E", Version: fix.V44, Role: config.DropCopy},
		},
	}
	meters := metrics.New()
	versions := map[market.CompID]fix.Version{}
	for _, s := range settings.Sessions {
		versions[s.CompID] = s.Version
	}
	f.Fuzz(func(t *testing.T, script string) {
		now, answers := time.Date(2026, 1, 5, 15, 0, 0, 0, time.UTC), map[market.CompID]int{}
		x := exchange.New(settings, new(record.Batch), func(id market.CompID) exchange.Outlet {
			return func(msgType fix.MsgType, body fix.Body) {
				answers[id]++
				header := fix.Header{Version: versions[id], Type: msgType, Sender: "FIXGW", Target: string(id), SeqNum: 1, SendingTime: now}
				if err := venuetest.CheckStock(header.Append(nil, body)); err != nil {
					t.Fatal(err)
				}
			}
		}, zap.NewNop(), meters)
		if err := x.Resume(market.InstantOf(now), nil); err != nil {
			t.Fatal(err)
		}
		x.LoggedOn("R")
		for line := range strings.SplitSeq(script, "\n") {
			if len(line) < 2 {
				continue
			}
			from, frame := market.CompID(line[:1]), []byte(strings.ReplaceAll("34=1|35="+line[1:]+"|", "|", "\x01"))
			m, err := fix.Parse(frame)
			if err != nil || versions[from] == "" || m.Type() == "" || m.Type().IsAdmin() {
				continue
			}
			now = now.Add(time.Second)
			x.Advance(market.InstantOf(now))
			before := answers[from]
			x.Handle(from, m, frame)
			mayWait := answers["R"] > 0 && m.Type() != fix.NewOrderSingle // for shares that were routed
			if (from == "A" || from == "B") && !mayWait && m.Type() != fix.BusinessMessageReject && answers[from] == before {
				t.Fatalf("no answer to %s", m)
			}
		}
	})
}
