package history_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/fix"
	"fixgw/internal/history"
	"fixgw/internal/journal"
	"fixgw/internal/market"
	"fixgw/internal/matcher"
	"fixgw/internal/record"
)

var noon = time.Date(2026, 1, 2, 17, 0, 0, 0, time.UTC)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// store writes each record as a batch, and chains the Sent ones. A nil record stands for a new segment and a snapshot.
func store(t *testing.T, records ...record.Record) *history.Store {
	t.Helper()
	path := t.TempDir()
	dir, err := journal.Lock(path)
	must(t, err)
	j, err := journal.Open(dir, 0, zap.NewNop(), journal.Discard)
	must(t, err)
	var previous journal.Position
	for _, r := range records {
		if r == nil {
			write, err := j.BeginSnapshot()
			must(t, err)
			must(t, write(func(func([]byte, error) bool) {}))
			continue
		}
		sent, isSent := r.(*record.Sent)
		if isSent && sent.First > 1 {
			sent.Previous += previous
		}
		var batch record.Batch
		batch.Add(r)
		at, err := j.Append(batch.Bytes())
		if must(t, err); isSent {
			previous = at
		}
	}
	must(t, j.Close())
	must(t, dir.Unlock())
	s, err := history.Open(path)
	must(t, err)
	return s
}

func report(n fix.SeqNum, at time.Time, text string) *record.Sent {
	var body fix.Body
	body.Add(fix.TagOnBehalfOfCompID, "BRK")
	body.Add(fix.TagText, text)
	h := fix.Header{Version: fix.V44, Type: fix.ExecutionReport, Sender: "FIXGW", Target: "DROP", SeqNum: n, SendingTime: at}
	return &record.Sent{Session: "DROP", First: n, Last: n, Frames: h.Append(nil, body)}
}

func TestVerifyWantsOutboundNumbersToRunOn(t *testing.T) {
	second := func(change func(*record.Sent)) *record.Sent {
		r := report(2, noon, "")
		change(r)
		return r
	}
	for want, next := range map[string][]record.Record{
		"":                                      {report(2, noon, ""), &record.Reset{Session: "DROP"}, report(1, noon, "")},
		"message 3 to DROP follows message 1":   {nil, report(3, noon, "")},
		"message 1 to DROP follows message 1":   {report(1, noon, "")},
		"message 2 to DROP points back":         {second(func(r *record.Sent) { r.Previous = 1 })},
		"message 2 to DROP has MsgSeqNum(34)=7": {second(func(r *record.Sent) { r.Frames = report(7, noon, "").Frames })},
		"message 3 to DROP: EOF":                {second(func(r *record.Sent) { r.Last = 3 })},
	} {
		_, err := store(t, append([]record.Record{report(1, noon, "")}, next...)...).Verify(t.Context())
		named := err != nil && strings.Contains(err.Error(), want) && strings.Contains(err.Error(), ".fxj the batch at byte ")
		if want == "" && err != nil || want != "" && !named {
			t.Errorf("got %v, want %q with its file and byte", err, want)
		}
	}
}

func TestExportPartsDaysAtMidnightInTheZone(t *testing.T) {
	zone := time.FixedZone("New York in winter", -5*60*60)
	midnight := time.Date(2026, 1, 3, 0, 0, 0, 0, zone)
	before, after := report(1, midnight.Add(-time.Millisecond), "two\nlines"), report(2, midnight, "")
	s := store(t, before, nil, after)
	for date, want := range map[history.Date]*record.Sent{"2026-01-02": before, "2026-01-03": after, "": after} {
		var out strings.Builder
		done, err := s.Export(t.Context(), &out, history.Selection{Date: date, Zone: zone})
		if must(t, err); out.String() != string(want.Frames)+"\n" || (done.Broken == 1) != (want == before) {
			t.Errorf("%q: got %q, %+v", date, &out, done)
		}
	}
}

func TestDumpKeepsAMembersTextOnItsLine(t *testing.T) {
	const text = "a|b\n\x1b[2J Zo\xeb"
	s := store(t, &record.Used{Session: "BRK", ClOrdID: text}, report(1, noon, text))
	var plain, lines strings.Builder
	must(t, s.Dump(t.Context(), &plain, history.Text))
	if got := plain.String(); strings.Count(got, "\n") != 2 ||
		!strings.Contains(got, ` cl_ord_id="a|b\n\x1b[2J Zo\xeb"`) || !strings.Contains(got, `|58=a\|b\n\x1b[2J Zo\xeb|`) {
		t.Errorf("got %s", got)
	}
	must(t, s.Dump(t.Context(), &lines, history.JSON))
	var used map[string]any
	if must(t, json.NewDecoder(strings.NewReader(lines.String())).Decode(&used)); used["cl_ord_id"] != "a|b\n\x1b[2J Zoë" {
		t.Errorf("got %s", &lines)
	}
}

func TestArchiveLeavesACloseThatSharesASegmentWithLaterOrders(t *testing.T) {
	since := market.InstantOf(noon)
	closed := &record.Day{Conditions: matcher.Conditions{Closed: true}, Since: since + 1, FirstOrder: 5}
	for id, want := range map[matcher.OrderID]int{4: 1, 5: 0} {
		done, err := store(t, &record.Day{Since: since}, closed, &record.Order{ID: id}, nil).Archive(t.Context(), t.TempDir(), 0)
		if must(t, err); done.Segments != want || done.Finished != 1 {
			t.Errorf("with order %d after the close: got %+v, want %d segments moved", id, done, want)
		}
	}
}
