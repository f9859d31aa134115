package venue_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"fixgw/internal/config"
	"fixgw/internal/fix"
)

func TestMetricsFollowOrdersRejectsFlushesAndSessions(t *testing.T) {
	t.Parallel()
	v := startWatched(t, settingsOf(config.Session{CompID: "A", Version: fix.V44}))
	a := logOn(t, v.FIXAddr(), fix.V44, "A", 1)
	a.send("35=D|11=filled" + buy)
	a.send("35=D|11=open" + buy)
	a.send("35=D|11=seller|55=ABC|54=2|38=100|40=1")
	a.send("35=D|11=open" + buy)
	a.send("35=D|11=x|55=NONE|54=1|38=100|40=1")
	a.send("35=D|11=x|55=ABC|54=1|38=100|40=2|44=10.001")
	a.send("35=F|11=x|41=filled")
	for range 3 + 2 + 4 { // acknowledgements, fills and rejects
		a.expect("56=A")
	}
	for series, want := range map[string]int{
		`fixgw_orders_total{session="A"}`: 3, `fixgw_trades_total`: 1, `fixgw_open_orders`: 1,
		`fixgw_rejects_total{msg_type="8",reason="duplicate",session="A"}`:      1,
		`fixgw_rejects_total{msg_type="8",reason="unknown_symbol",session="A"}`: 1,
		`fixgw_rejects_total{msg_type="8",reason="tag_44",session="A"}`:         1,
		`fixgw_rejects_total{msg_type="9",reason="too_late",session="A"}`:       1,
		`fixgw_session_logged_on{session="A"}`:                                  1,
		`fixgw_session_next_inbound_seq_num{session="A"}`:                       9,
		`fixgw_session_next_outbound_seq_num{session="A"}`:                      11,
	} {
		eventually(t, fmt.Sprint(series, " is ", want), func() bool { return v.metric(series) == want })
	}
	if flushes := v.metric("fixgw_journal_flush_seconds_count"); flushes < 3 {
		t.Errorf("%d flushes were timed, want the start's, the Logon's and the orders'", flushes)
	}
	if _, body, err := get(t, http.DefaultClient, "http://"+v.HTTPAddr()+"/metrics", token); !strings.Contains(body, "\nfixgw_input_queue_depth ") {
		t.Errorf("the input queue has no gauge: %v", err)
	}
	a.logOut()
	eventually(t, "A is logged off", func() bool { return v.metric(`fixgw_session_logged_on{session="A"}`) == 0 })
}

func TestMetricsShowAClientThatDoesNotRead(t *testing.T) {
	t.Parallel()
	v := startWatched(t, settingsOf(
		config.Session{CompID: "A", Version: fix.V44}, config.Session{CompID: "SLOW", Version: fix.V44, Role: config.DropCopy},
	))
	if _, err := bare(t, v.FIXAddr()).Write((&client{version: fix.V44, id: "SLOW"}).frame("35=A|34=1|$|98=0|108=0")); err != nil {
		t.Fatal(err)
	}
	eventually(t, "SLOW is logged on", func() bool { return v.metric(`fixgw_session_logged_on{session="SLOW"}`) == 1 })
	a := logOn(t, v.FIXAddr(), fix.V44, "A", 1)
	for range 400 { // each reject repeats its symbol, so these are more than the socket holds
		a.send("35=D|11=x|54=1|38=1|40=1|55=" + strings.Repeat("X", 40_000))
		a.expect("35=8|150=8")
	}
	eventually(t, "only SLOW has a queue", func() bool {
		return v.metric(`fixgw_outbox_queue_depth{session="SLOW"}`) > 0 && v.metric(`fixgw_outbox_queue_depth{session="A"}`) == 0
	})
}
