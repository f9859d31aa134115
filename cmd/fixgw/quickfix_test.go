//go:build unix

package main

import (
	"bytes"
	"net"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/quickfixgo/quickfix"

	"fixgw/internal/fix"
)

// oms is a QuickFIX/Go application that passes on what the library let through.
type oms struct {
	t     *testing.T
	inbox map[string]chan fix.Message // by SenderCompID; an empty message is a logon
}

func (oms) OnCreate(quickfix.SessionID)                       {}
func (oms) OnLogout(quickfix.SessionID)                       {}
func (oms) ToApp(*quickfix.Message, quickfix.SessionID) error { return nil }
func (o oms) OnLogon(id quickfix.SessionID)                   { o.inbox[id.SenderCompID] <- nil }

func (o oms) ToAdmin(m *quickfix.Message, _ quickfix.SessionID) {
	if m.IsMsgTypeOf(string(fix.Reject)) {
		o.t.Errorf("the client rejected a message: %s", m)
	}
}

func (o oms) FromAdmin(m *quickfix.Message, id quickfix.SessionID) quickfix.MessageRejectError {
	if m.IsMsgTypeOf(string(fix.Reject)) || m.IsMsgTypeOf(string(fix.Logout)) {
		return o.FromApp(m, id)
	}
	return nil
}

func (o oms) FromApp(m *quickfix.Message, id quickfix.SessionID) quickfix.MessageRejectError {
	o.inbox[id.SenderCompID] <- fields(o.t, m.String())
	return nil
}

func fields(t *testing.T, text string) fix.Message {
	m, err := fix.Parse([]byte(strings.ReplaceAll(text, "|", "\x01")))
	if err != nil {
		t.Error(err)
	}
	return m
}

func (o oms) send(from quickfix.SessionID, msgType fix.MsgType, body string) {
	o.t.Helper()
	m := quickfix.NewMessage()
	m.Header.SetString(quickfix.Tag(fix.TagMsgType), string(msgType))
	for _, f := range fields(o.t, body+"60="+fix.FormatTime(time.Now())+"|") {
		m.Body.SetString(quickfix.Tag(f.Tag), f.Value)
	}
	if err := quickfix.SendToTarget(m, from); err != nil {
		o.t.Fatal(err)
	}
}

func (o oms) expect(at quickfix.SessionID, want string) {
	o.t.Helper()
	select {
	case got := <-o.inbox[at.SenderCompID]:
		for _, f := range fields(o.t, want) {
			if got.Get(f.Tag) != f.Value {
				o.t.Fatalf("%s got %s, want %s", at.SenderCompID, got, want)
			}
		}
	case <-time.After(patience):
		o.t.Fatalf("%s got nothing, want %s", at.SenderCompID, want)
	}
}

// The client reads client.cfg as it was written but for the port, so it checks
// every message, user-defined fields too, against the dictionaries beside it.
func TestAStockQuickFIXClientTradesWithWhatInitWrites(t *testing.T) {
	t.Chdir(t.TempDir())
	if out, err := exec.Command("fixgw", "init").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	var venue server
	t.Cleanup(venue.kill)
	if err := venue.start("."); err != nil {
		t.Fatal(err)
	}
	client := startClient(t, venue.fix)
	a := quickfix.SessionID{BeginString: "FIX.4.2", SenderCompID: "BRKA", TargetCompID: "FIXGW"}
	b := quickfix.SessionID{BeginString: "FIX.4.4", SenderCompID: "BRKB", TargetCompID: "FIXGW"}
	client.expect(a, "")
	client.expect(b, "")

	client.send(a, fix.NewOrderSingle, "11=bid|21=1|55=ABC|54=1|38=300|40=2|44=10.00|59=R|47=P|")
	client.expect(a, "35=8|11=bid|150=0|9690=10.00|")
	client.send(b, fix.NewOrderSingle, "11=offer|55=ABC|54=2|38=100|40=2|44=10.10|528=A|7928=NF|")
	client.expect(b, "35=8|11=offer|150=0|")

	client.send(a, fix.NewOrderSingle, "11=rml|21=1|55=ABC|54=1|38=500|40=P|18=M|20002=L|")
	client.expect(a, "35=8|11=rml|150=0|")
	client.send(b, fix.NewOrderSingle, "11=retail|55=ABC|54=2|38=600|40=P|18=M|59=3|9416=R|")
	client.expect(b, "35=8|150=0|")
	client.expect(b, "35=8|150=F|32=500|31=10.05|9730=R|")
	client.expect(b, "35=8|150=4|14=500|")
	client.expect(a, "35=8|150=2|32=500|31=10.05|9730=A|")

	for _, broker := range []quickfix.SessionID{a, b} {
		client.send(broker, fix.NewOrderSingle, "11=cross|21=1|55=ABC|54=8|38=100|40=2|44=10.03|1=X|20004=Y|")
		for _, want := range []string{"39=0|54=1|", "39=0|54=2|", "39=2|54=1|", "39=2|54=2|"} {
			client.expect(broker, want)
		}
		client.send(broker, fix.NewOrderSingle, "11=penny|21=1|55=PLT3|54=1|38=100|40=2|44=10.03|")
		client.expect(broker, "35=8|150=8|")
		client.send(broker, fix.OrderCancelRequest, "11=c|41=unknown|55=ABC|54=1|")
		client.expect(broker, "35=9|102=1|")
	}
	client.send(a, fix.OrderCancelReplaceRequest, "11=less|41=bid|21=1|55=ABC|54=1|38=200|40=2|44=10.00|")
	client.expect(a, "35=8|150=5|151=200|")
	client.send(b, fix.OrderMassCancelRequest, "11=all|530=7|")
	client.expect(b, "35=r|533=1|")
	client.expect(b, "35=8|150=4|44=10.10|")

	if err := venue.stop(); err != nil {
		t.Error(err)
	}
	client.expect(a, "35=5|")
	client.expect(b, "35=5|")
}

func startClient(t *testing.T, address string) oms {
	t.Helper()
	text, err := os.ReadFile("client.cfg")
	if err != nil {
		t.Fatal(err)
	}
	_, port, _ := net.SplitHostPort(address)
	settings, err := quickfix.ParseSettings(bytes.NewReader(bytes.Replace(text, []byte("Port=9878"), []byte("Port="+port), 1)))
	if err != nil {
		t.Fatal(err)
	}
	client := oms{t, map[string]chan fix.Message{"BRKA": make(chan fix.Message, 100), "BRKB": make(chan fix.Message, 100)}}
	initiator, err := quickfix.NewInitiator(client, quickfix.NewMemoryStoreFactory(), settings, quickfix.NewNullLogFactory())
	if err == nil {
		err = initiator.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(initiator.Stop)
	return client
}
