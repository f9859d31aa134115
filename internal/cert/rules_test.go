package cert

import (
	"os"
	"path"
	"regexp"
	"strings"
	"testing"
)

var (
	codeLink   = regexp.MustCompile("\\[`(\\w+)`\\]\\(\\.\\./([^)]+)\\)")
	scriptLink = regexp.MustCompile(`\(\.\./spec/scripts/([^)]+)\)`)
	// filingGroups are the scripts that belong to a filing.
	filingGroups = map[string]bool{"minimum-quantity": true, "midpoint": true, "block-cross": true, "tick-pilot": true}
)

// ruleRows returns the cells of each row of the tables in docs/rules.md.
func ruleRows(t *testing.T) [][]string {
	t.Helper()
	page, err := os.ReadFile("../../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(page)) {
		if cells := strings.Split(line, "|"); strings.HasPrefix(line, "| ") && !strings.HasPrefix(line, "| Paragraph") {
			if len(cells) != 6 {
				t.Fatalf("want four cells in %s", line)
			}
			rows = append(rows, cells[1:5])
		}
	}
	return rows
}

func TestTheTableOfRulesIsTrue(t *testing.T) {
	scripts, err := BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	cited := map[string]bool{}
	for _, row := range ruleRows(t) {
		functions, names := codeLink.FindAllStringSubmatch(row[2], -1), scriptLink.FindAllStringSubmatch(row[3], -1)
		if (functions == nil || names == nil) && !strings.HasPrefix(row[2], " Not ") {
			t.Errorf("%q needs its code and a script, or must say that it is not enforced", row)
		}
		for _, f := range functions {
			source, err := os.ReadFile(path.Join("../..", f[2]))
			if declared := regexp.MustCompile(`(?m)^(func (\(.*?\) )?|var )` + f[1] + `\b`); err != nil || !declared.Match(source) {
				t.Errorf("%s does not declare %s (%v)", f[2], f[1], err)
			}
		}
		for _, name := range names {
			cited[name[1]] = true
		}
	}
	for _, script := range scripts {
		if filingGroups[path.Dir(script.Name)] && !cited[script.Name] {
			t.Errorf("no row cites %s", script.Name)
		}
		delete(cited, script.Name)
	}
	for name := range cited {
		t.Errorf("there is no script %s", name)
	}
}
