//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"fixgw/configs"
)

// A limit on the size of files stands in for a full disk.
func TestServeExitsWithTheCauseWhenTheJournalCannotBeWritten(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	var flow []byte
	for id := range 10_000 {
		flow = fmt.Appendf(flow, "34200,1,%d,100,100000,1\n", id)
	}
	for name, content := range map[string][]byte{configs.SettingsName: configs.Settings(), "flow.csv": flow} {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var venue server
	t.Cleanup(venue.kill)
	if err := venue.startCommand(dir, "sh", "-c", `ulimit -f 256 && exec fixgw serve "$@"`, "sh"); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command("fixgw", "play", filepath.Join(dir, "flow.csv"), "--symbol=ABC", "--connect", venue.fix).CombinedOutput(); err == nil {
		t.Fatalf("play succeeded: %s", out)
	}
	err := venue.wait()
	_, lastWords, _ := strings.Cut(venue.log(), "\nfixgw: ")
	if venue.cmd.ProcessState.ExitCode() != 1 || !strings.Contains(lastWords, "file too large") {
		t.Errorf("got %v, want exit status 1 and the cause", err)
	}
}
