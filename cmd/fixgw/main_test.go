//go:build unix

package main

import (
	"fmt"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fixgw/internal/realdata"
)

// TestMain puts this binary on the PATH as fixgw.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"fixgw": main}) }

func TestCommands(t *testing.T) { runScripts(t, "testdata") }

func TestCommandsOnRealData(t *testing.T) {
	runScripts(t, "testdata/realdata", "DATA="+realdata.Path(t, "."))
}

// runScripts gives the scripts more commands. "serve FLAGS" starts a venue, and
// sets $FIX and $HTTP once it is ready. "stop" sends it SIGTERM, wants exit status 0,
// and leaves its log as stderr. "crash" sends it SIGKILL. "order SESSION FIELDS" sends
// a FIX 4.4 order, and leaves the answers as stdout.
func runScripts(t *testing.T, dir string, variables ...string) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: dir, RequireExplicitExec: true,
		Setup: func(env *testscript.Env) error {
			env.Vars = append(env.Vars, variables...)
			env.Values["server"] = new(server)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"serve": func(ts *testscript.TestScript, _ bool, flags []string) {
				s := serverOf(ts)
				ts.Defer(s.kill)
				ts.Check(s.start(ts.MkAbs("."), flags...))
				ts.Setenv("FIX", s.fix)
				ts.Setenv("HTTP", s.http)
			},
			"crash": func(ts *testscript.TestScript, _ bool, _ []string) { serverOf(ts).kill() },
			"order": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(sendOrder(ts.Stdout(), serverOf(ts).fix, args[0], args[1]))
			},
			"stop": func(ts *testscript.TestScript, _ bool, _ []string) {
				ts.Check(serverOf(ts).stop())
				fmt.Fprint(ts.Stderr(), serverOf(ts).log())
			},
		},
	})
}

func serverOf(ts *testscript.TestScript) *server {
	s, _ := ts.Value("server").(*server) // set in Setup
	return s
}
