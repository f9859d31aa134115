package deffile

import (
	"fmt"
	"regexp"
	"strings"

	"fixgw/internal/fix"
)

const soh = string(fix.SOH)

var timestamp = regexp.MustCompile(`^\d{8}-\d\d:\d\d:\d\d(\.\d{3})?$`)

// varying are the tags whose values no script can know. Only their form is checked.
var varying = map[string]*regexp.Regexp{
	"10": regexp.MustCompile(`^\d{3}$`), "42": timestamp, "52": timestamp, "60": timestamp, "122": timestamp,
}

// Compare wants the same fields in the same order with the same values, BodyLength and Text among them.
func Compare(want, got string) error {
	wanted, given := strings.Split(strings.TrimSuffix(want, soh), soh), strings.Split(strings.TrimSuffix(got, soh), soh)
	if len(wanted) != len(given) {
		return mismatch(fmt.Sprintf("want %d fields, got %d", len(wanted), len(given)), want, got)
	}
	// From the end, since another difference says more than the BodyLength that follows from it.
	for i := len(wanted) - 1; i >= 0; i-- {
		tag, _, _ := strings.Cut(wanted[i], "=")
		value, sameTag := strings.CutPrefix(given[i], tag+"=")
		if form := varying[tag]; form == nil && given[i] != wanted[i] || form != nil && (!sameTag || !form.MatchString(value)) {
			return mismatch(fmt.Sprintf("field %d: want %s, got %s", i+1, wanted[i], given[i]), want, got)
		}
	}
	return nil
}

func mismatch(difference, want, got string) error {
	return fmt.Errorf("%s\nwant %s\n got %s", difference, readable(want), readable(got))
}

func readable(frame string) string { return strings.ReplaceAll(frame, soh, "|") }
