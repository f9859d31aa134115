//go:build unix

package main

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
)

// formatOne's README says what it holds.
const formatOne = "testdata/format-1"

func TestADataDirectoryOfFormatOneOpensWhole(t *testing.T) {
	t.Parallel()
	for name, unwanted := range map[string]string{"from its snapshot": "none", "from its segments alone": "*.fxs"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			must(t, os.CopyFS(dir, os.DirFS(formatOne)))
			files, err := filepath.Glob(filepath.Join(dir, "data", "journal", unwanted))
			must(t, err)
			for _, file := range files {
				must(t, os.Remove(file))
			}
			openFormatOne(t, dir)
		})
	}
}

func openFormatOne(t *testing.T, dir string) {
	run := func(args ...string) []byte {
		t.Helper()
		cmd := exec.Command("fixgw", args...)
		cmd.Dir, cmd.Stderr = dir, t.Output()
		out, err := cmd.Output()
		must(t, err)
		return out
	}
	received, err := os.ReadFile(filepath.Join(dir, "drop-copy.fixlog"))
	must(t, err)
	run("journal", "verify")
	if exported := run("journal", "export"); !bytes.Equal(exported, received) {
		t.Errorf("the export is not what the drop copy received:\n%q", exported)
	}

	var venue server
	defer venue.kill()
	must(t, venue.start(dir))
	status := run("admin", "status", "--json", "--connect", venue.http)
	for _, want := range []string{`"open":true`, `"halted":["HALT"]`, `"self_help":["P"]`, `"blocked":["C"]`, `"symbol":"BIO B","group":"G3","round_lot":40`} {
		if !bytes.Contains(status, []byte(want)) {
			t.Errorf("want %s in %s", want, status)
		}
	}

	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	// resume returns what sends a message on a session and gives its answers. A wrong number would bring a Logout or a ResendRequest.
	resume := func(session string, version fix.Version, next fix.SeqNum) func(fix.MsgType, string) []fix.Message {
		c, err := fixclient.Dial(ctx, venue.fix, fixclient.Options{Version: version, Sender: session, Target: "FIXGW", NextSeqNum: next})
		must(t, err)
		t.Cleanup(c.Close)
		_, err = c.Logon(ctx)
		must(t, err)
		return func(msgType fix.MsgType, body string) []fix.Message {
			must(t, c.Send(msgType, fields(t, body)...))
			answers, err := c.Sync(ctx)
			must(t, err)
			return slices.DeleteFunc(answers, func(m fix.Message) bool { return m.Type() == fix.SequenceReset })
		}
	}
	a, b, drop := resume("BRKA", fix.V42, 22), resume("BRKB", fix.V44, 12), resume("DROP", fix.V44, 3)

	resent := drop(fix.ResendRequest, "7=1|16=0|")
	for line := range bytes.Lines(received) {
		original, err := fix.Parse(bytes.TrimSuffix(line, []byte("\n")))
		if must(t, err); len(resent) == 0 || digest(resent[0]) != digest(original) {
			t.Fatalf("want %s resent; got %s", original, resent)
		}
		resent = resent[1:]
	}
	wantMessages(t, resent)

	wantMessages(t, b(fix.OrderStatusRequest, "11=done|55=ABC|54=2|"), "39=2|14=100|6=10.00|")
	wantMessages(t, a(fix.NewOrderSingle, "11=before|55=ABC|54=1|38=100|40=2|44=9.00|"), "150=8|103=6|17=25|")
	wantMessages(t, a(fix.NewOrderSingle, "11=old|55=ABC|54=1|38=100|40=2|44=8.00|"), "150=0|37=14|")
	b(fix.NewOrderSingle, "11=sweep|55=ABC|54=2|38=2000|40=2|44=9.00|59=3|")
	b(fix.NewOrderSingle, "11=small|55=XYZ|54=2|38=100|40=2|44=20.05|59=3|")
	b(fix.NewOrderSingle, "11=large|55=XYZ|54=2|38=200|40=2|44=20.05|59=3|")
	wantMessages(t, a(fix.Heartbeat, ""),
		"11=first|32=200|31=10.00|14=300|1=Zoë|20010=5|",
		"11=hidden|32=100|31=10.00|",
		"11=reserve|32=100|31=9.99|",
		"11=reserve|32=400|31=9.99|",
		"11=lasting|32=100|31=9.98|",
		"11=after|32=200|31=9.97|",
		"11=peg|32=200|31=20.05|151=300|",
	)
	must(t, venue.stop())
	run("journal", "verify")
}

func wantMessages(t *testing.T, got []fix.Message, want ...string) {
	t.Helper()
	has := func(m fix.Message, text string) bool {
		return !slices.ContainsFunc(fields(t, text), func(f fix.Field) bool { return m.Get(f.Tag) != f.Value })
	}
	if !slices.EqualFunc(got, want, has) {
		t.Errorf("got %s, want %s", got, want)
	}
}
