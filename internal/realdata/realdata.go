// Package realdata finds, for tests, the market data that cannot be distributed with the project.
package realdata

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns the absolute path of a file under $FIXGW_TEST_DATA, which is
// relative to the module's root. It skips the test if the variable is unset, and
// fails it if the file is missing.
func Path(t testing.TB, name string) string {
	t.Helper()
	dir := os.Getenv("FIXGW_TEST_DATA")
	if dir == "" {
		t.Skipf("needs %s, which has no licence to be distributed; set FIXGW_TEST_DATA to a directory that holds it", name)
	}
	if !filepath.IsAbs(dir) {
		dir = filepath.Join(moduleRoot(t), dir)
	}
	path := filepath.Join(dir, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("FIXGW_TEST_DATA must name a directory that holds %s: %v", name, err)
	}
	return path
}

// moduleRoot climbs from the package's directory, in which go test runs.
func moduleRoot(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatal("no go.mod lies above the test; give FIXGW_TEST_DATA as an absolute path")
	return ""
}
