// Package realdata finds, for tests, the market data that cannot be distributed with the project.
package realdata

import (
	"os"
	"path/filepath"
	"testing"
)

// Path returns the path of a file under $FIXGW_TEST_DATA. It skips the test if
// the variable is unset, and fails it if the file is missing.
func Path(t testing.TB, name string) string {
	t.Helper()
	dir := os.Getenv("FIXGW_TEST_DATA")
	if dir == "" {
		t.Skipf("needs %s, which has no licence to be distributed; set FIXGW_TEST_DATA to the absolute path of a directory that holds it", name)
	}
	path := filepath.Join(dir, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		t.Fatalf("FIXGW_TEST_DATA must be the absolute path of a directory that holds %s: %v", name, err)
	}
	return path
}
