//go:build unix

package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
)

// TestJournalCommands gives its scripts "serve", "crash", "stop" and "order" as
// runScripts does, and four more. "old DIR" copies the directory of format 1.
// "spoil FILE BYTE" inverts a byte, and "cut FILE BYTES" shortens a file. "resend
// SESSION NEXT" logs on to a FIX 4.4 session with that number, and leaves a resend of everything as stdout.
func TestJournalCommands(t *testing.T) {
	t.Parallel()
	type command = func(*testscript.TestScript, bool, []string)
	edit := func(change func(content []byte, n int) []byte) command {
		return func(ts *testscript.TestScript, _ bool, args []string) {
			n, err := strconv.Atoi(args[1])
			ts.Check(err)
			ts.Check(os.WriteFile(ts.MkAbs(args[0]), change([]byte(ts.ReadFile(args[0])), n), 0o600))
		}
	}
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "journal"), RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Values["server"] = new(server)
			return nil
		},
		Cmds: map[string]command{
			"serve": func(ts *testscript.TestScript, _ bool, flags []string) {
				ts.Defer(serverOf(ts).kill)
				ts.Check(serverOf(ts).start(ts.MkAbs("."), flags...))
				ts.Setenv("FIXGW_HTTP_LISTEN", serverOf(ts).http)
			},
			"crash": func(ts *testscript.TestScript, _ bool, _ []string) { serverOf(ts).kill() },
			"stop":  func(ts *testscript.TestScript, _ bool, _ []string) { ts.Check(serverOf(ts).stop()) },
			"order": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(sendOrder(ts.Stdout(), serverOf(ts).fix, args[0], args[1]))
			},
			"old": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.CopyFS(ts.MkAbs(args[0]), os.DirFS(formatOne)))
			},
			"spoil":  edit(func(b []byte, at int) []byte { b[at] ^= 0xff; return b }),
			"cut":    edit(func(b []byte, n int) []byte { return b[:len(b)-n] }),
			"resend": resendAll,
		},
	})
}

func resendAll(ts *testscript.TestScript, _ bool, args []string) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	next, err := strconv.Atoi(args[1])
	ts.Check(err)
	c, err := fixclient.Dial(ctx, serverOf(ts).fix, fixclient.Options{Version: fix.V44, Sender: args[0], Target: "FIXGW", NextSeqNum: fix.SeqNum(next)})
	ts.Check(err)
	defer c.Close()
	_, err = c.Logon(ctx)
	ts.Check(err)
	ts.Check(c.Send(fix.ResendRequest, fix.Field{Tag: fix.TagBeginSeqNo, Value: "1"}, fix.Field{Tag: fix.TagEndSeqNo, Value: "0"}))
	resent, err := c.Sync(ctx)
	ts.Check(err)
	for _, m := range resent {
		fmt.Fprintln(ts.Stdout(), m)
	}
}
