package cert

import (
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fixgw/internal/fix"
)

const bindsMembers = "Binds members, not the venue"

// filings is the paragraphs of each filing, by the start of its heading in docs/rules.md.
// Only those under members may go without code and a script.
var filings = map[string]struct{ venue, members string }{
	"BYX Rule 11.9(c)(5)": {venue: "1, 2, 3, 4, 5, 6, 7, 8 (i), 8 (ii), 9, 10, 11, 12, 13, 14, 15, 16, 17"},
	"MEMX Rules 11.6(h)(2) and 11.22": {venue: `11.6(h), 11.6(h)(2), 11.22(a)(1), 11.22(a)(2), 11.22(a)(3), 11.22(b),
		11.22(c)(1), 11.22(c)(2), 11.22(c)(3), 11.22(c)(4), 11.22(c)(5)`},
	"NYSE Rule 72(d)": {venue: "1, 2, 3, 4, 5, 6, 7, 8, 9, Example 1, Example 2, .10"},
	"BYX Rule 11.27": {
		venue: `Preamble, (a)(2), (a)(3), (a)(4),
			(a)(5)(A), (a)(5)(B), (a)(5)(C)(i), (a)(5)(C)(ii), (a)(5)(C)(iii), (a)(5)(C)(iv),
			(a)(6)(A), (a)(6)(B), (a)(6)(C)(i), (a)(6)(C)(ii), (a)(6)(C)(iii), (a)(6)(C)(iv), (a)(6)(D)(i), (a)(6)(D)(ii), (a)(7), .01,
			(c), (c)(1), (c)(2), (c)(3), (c)(3)(i), (c)(3)(ii), (c)(4), (c)(5), (c)(6), (c)(7), (c)(8)`,
		members: "(a)(1), .02",
	},
	"CHX Article 20, Rule 13(a)": {
		venue: `(2), (3), (4), (5)(A), (5)(B), (5)(C)(i), (5)(C)(ii), (5)(C)(iii), (5)(C)(iv),
			(6)(A), (6)(B), (6)(C)(i), (6)(C)(ii), (6)(C)(iii), (6)(C)(iv), (6)(D)(i), (6)(D)(ii),
			(6)(D)(ii)(a), (6)(D)(ii)(b), (6)(D)(ii)(b)(3), (6)(D)(ii)(c), (6)(D)(ii)(d), (6)(D)(ii)(e), (6)(D)(ii)(f), (6)(D)(ii)(g),
			(6)(D)(ii)(h), (6)(D)(ii)(i), (6)(D)(ii)(j), (6)(D)(ii)(k), (6)(D)(ii)(l), (6)(D)(ii)(l)(1), (6)(D)(ii)(l)(3),
			(6)(D)(ii)(m), (6)(D)(ii)(n), (7)(A)(i), (7)(A)(i)(1), (7)(A)(i)(2), .01, .03`,
		members: `(1), (6)(D)(ii)(b)(1), (6)(D)(ii)(b)(2), (6)(D)(ii)(l)(2), (6)(D)(ii)(m),
			(6)(D)(ii)(n)(1), (6)(D)(ii)(n)(2), (6)(D)(ii)(n)(3), (6)(D)(ii)(n)(4), .02`,
	},
}

var (
	codeLink   = regexp.MustCompile("\\[`(\\w+)`\\]\\(\\.\\./([^)]+)\\)")
	scriptLink = regexp.MustCompile(`\(\.\./spec/scripts/([^)]+)\)`)
	// filingGroups are the scripts that belong to a filing.
	filingGroups = []string{"minimum-quantity", "midpoint", "block-cross", "tick-pilot", "trade-at"}
)

type ruleRow struct{ filing, paragraphs, code, scripts string }

// ruleRows returns the rows of the tables in docs/rules.md.
func ruleRows(t *testing.T) []ruleRow {
	t.Helper()
	page, err := os.ReadFile("../../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	var rows []ruleRow
	var filing string
	for line := range strings.Lines(string(page)) {
		if heading, isHeading := strings.CutPrefix(line, "## "); isHeading {
			filing, _, _ = strings.Cut(heading, ":")
		}
		if cells := strings.Split(line, "|"); strings.HasPrefix(line, "| ") && !strings.HasPrefix(line, "| Paragraph") {
			if _, known := filings[filing]; len(cells) != 6 || !known {
				t.Fatalf("want four cells, under a filing's heading, in %s", line)
			}
			rows = append(rows, ruleRow{filing, strings.TrimSpace(cells[1]), strings.TrimSpace(cells[3]), cells[4]})
		}
	}
	return rows
}

// paragraphs returns the items of a list, sorted and each once.
func paragraphs(list string) []string {
	var items []string
	for _, item := range strings.FieldsFunc(list, func(c rune) bool { return c == ',' }) {
		items = append(items, strings.TrimSpace(item))
	}
	slices.Sort(items)
	return slices.Compact(items)
}

func TestEveryParagraphHasARow(t *testing.T) {
	venue, members := map[string]string{}, map[string]string{}
	for _, row := range ruleRows(t) {
		switch {
		case row.code == bindsMembers:
			members[row.filing] += row.paragraphs + ","
		case codeLink.MatchString(row.code) && scriptLink.MatchString(row.scripts):
			venue[row.filing] += row.paragraphs + ","
		default:
			t.Errorf("%s %s needs its code and a script, or must say %q", row.filing, row.paragraphs, bindsMembers)
		}
	}
	for filing, want := range filings {
		if got, want := paragraphs(venue[filing]), paragraphs(want.venue); !slices.Equal(got, want) {
			t.Errorf("%s has code and scripts for\n%q; want\n%q", filing, got, want)
		}
		if got, want := paragraphs(members[filing]), paragraphs(want.members); !slices.Equal(got, want) {
			t.Errorf("%s leaves to members\n%q; want\n%q", filing, got, want)
		}
	}
}

func TestTheRowsNameCodeThatExists(t *testing.T) {
	for _, row := range ruleRows(t) {
		for _, f := range codeLink.FindAllStringSubmatch(row.code, -1) {
			source, err := os.ReadFile(path.Join("../..", f[2]))
			if declared := regexp.MustCompile(`(?m)^func (\(.*?\) )?` + f[1] + `\b`); err != nil || !declared.Match(source) {
				t.Errorf("%s does not declare %s (%v)", f[2], f[1], err)
			}
		}
	}
}

// TestBuiltIn runs the scripts themselves.
func TestTheRowsAndTheScriptsAgree(t *testing.T) {
	scripts, err := BuiltIn()
	if err != nil {
		t.Fatal(err)
	}
	cited := map[string]bool{}
	for _, row := range ruleRows(t) {
		for _, name := range scriptLink.FindAllStringSubmatch(row.scripts, -1) {
			cited[name[1]] = true
		}
	}
	for _, script := range scripts {
		if slices.Contains(filingGroups, path.Dir(script.Name)) && !cited[script.Name] {
			t.Errorf("no row cites %s", script.Name)
		}
		// FIX 4.2 has no NewOrderCross.
		if cited[script.Name] && len(script.versions) < len(fix.Versions) && !strings.Contains(script.Text, "NewOrderCross") {
			t.Errorf("%s must run on both versions", script.Name)
		}
		delete(cited, script.Name)
	}
	for name := range cited {
		t.Errorf("there is no script %s", name)
	}
}
