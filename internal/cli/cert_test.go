package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func runCert(t *testing.T, args ...string) (string, error) {
	t.Helper()
	var out strings.Builder
	root := newRootCommand()
	root.SetArgs(append([]string{"cert"}, args...))
	root.SetOut(&out)
	err := root.ExecuteContext(t.Context())
	return out.String(), err
}

func TestCertRunCountsPassesAndFailures(t *testing.T) {
	t.Parallel()
	script, err := runCert(t, "show", "orders/average-price")
	if err != nil {
		t.Fatal(err)
	}
	wrong := filepath.Join(t.TempDir(), "wrong.fix")
	if err := os.WriteFile(wrong, []byte(strings.Replace(script, "AvgPx=10.0075", "AvgPx=10.005", 1)), 0o600); err != nil {
		t.Fatal(err)
	}

	out, err := runCert(t, "run", "--fix", "4.2", "orders/day", wrong)
	if err == nil || !strings.HasSuffix(out, "\n1 passed, 2 failed\n") {
		t.Errorf("want an error, and the wrong script to fail both ways round; got %v and:\n%s", err, out)
	}
	for _, want := range []string{"ok    orders/day.fix (FIX.4.2)", "FAIL  " + wrong + " (FIX.4.2, mirrored)", "AvgPx(6)   10.005     10.0075"} {
		if !strings.Contains(out, want) {
			t.Errorf("want %q in:\n%s", want, out)
		}
	}

	if out, err := runCert(t, "run", "orders/day"); err != nil || !strings.HasSuffix(out, "\n2 passed, 0 failed\n") {
		t.Errorf("want a pass on both versions; got %v and:\n%s", err, out)
	}
}

func TestCertRunRefusesToRunNothing(t *testing.T) {
	for _, args := range [][]string{
		{"run", "--fix", "4.2", "order-states/mass-cancel"}, {"run", "--fix", "5.0"}, {"run", "--jobs", "-1"},
		{"run", t.TempDir()}, {"run", "no-such.fix"}, {"runn"},
	} {
		if out, err := runCert(t, args...); err == nil || out != "" {
			t.Errorf("cert %q gave %v and %q; want only an error", args, err, out)
		}
	}
}
