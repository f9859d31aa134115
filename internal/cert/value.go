package cert

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"fixgw/internal/fix"
)

// maxValue leaves room for a message over the venue's limit, so that a script can test the limit.
const maxValue = 4 * fix.MaxMessage

// variable names a captured value.
type variable string

const now variable = "now"

// value is text that may refer to captured values and to the time.
type value []piece

// piece is literal text, or else a variable.
type piece struct {
	text     string
	variable variable
	offset   time.Duration // from now
}

var (
	variableName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)
	special      = regexp.MustCompile(`\\x[0-9A-Fa-f]{2}|\\.?|\$\{[^}]*\}?`)
)

func parseValue(text string, captured map[variable]bool) (value, error) {
	var v value
	from := 0
	for _, at := range special.FindAllStringIndex(text, -1) {
		p, err := parseSpecial(text[at[0]:at[1]], captured)
		if err != nil {
			return nil, err
		}
		v, from = append(v, piece{text: text[from:at[0]]}, p), at[1]
	}
	return append(v, piece{text: text[from:]}), nil
}

func parseSpecial(text string, captured map[variable]bool) (piece, error) {
	switch {
	case text == `\|` || text == `\\` || text == `\$`:
		return piece{text: text[1:]}, nil
	case text[0] == '\\':
		if code, err := strconv.ParseUint(strings.TrimPrefix(text, `\x`), 16, 8); err == nil {
			return piece{text: string([]byte{byte(code)})}, nil
		}
		return piece{}, fmt.Errorf(`unknown escape %s; want \|, \\, \$ or \x and two hexadecimal digits`, text)
	case !strings.HasSuffix(text, "}"):
		return piece{}, errors.New("a ${ has no }")
	}
	name := text[2 : len(text)-1]
	switch offset, isTime := strings.CutPrefix(name, string(now)); {
	case captured[variable(name)] || variable(name) == now:
		return piece{variable: variable(name)}, nil
	case isTime && (offset[0] == '+' || offset[0] == '-'):
		d, err := time.ParseDuration(offset)
		if err != nil {
			return piece{}, fmt.Errorf("%.40s is not a time; want an offset with its unit, such as ${now+1500ms}", text)
		}
		return piece{variable: now, offset: d}, nil
	default:
		return piece{}, fmt.Errorf("no earlier line captures %.40s; capture it in an expect, as in OrderID->%.40s", text, name)
	}
}

func (v value) expand(captured map[variable]string) (string, error) {
	var b strings.Builder
	for _, p := range v {
		text, known := captured[p.variable]
		switch {
		case p.variable == "":
			text = p.text
		case p.variable == now:
			text = fix.FormatTime(time.Now().Add(p.offset))
		case !known:
			return "", fmt.Errorf("${%s} was not captured on this version", p.variable)
		}
		if b.WriteString(text); b.Len() > maxValue {
			return "", fmt.Errorf("a value is longer than %d bytes", maxValue)
		}
	}
	return b.String(), nil
}

// isLiteral reports whether the value is the same in every run.
func (v value) isLiteral() bool {
	for _, p := range v {
		if p.variable != "" {
			return false
		}
	}
	return true
}

// escape writes text so that parseValue reads it back, and so that it cannot steer a terminal.
func escape(text string) string {
	var b strings.Builder
	for i := range len(text) {
		switch c := text[i]; {
		case c == '|' || c == '\\' || strings.HasPrefix(text[i:], "${"):
			b.Write([]byte{'\\', c})
		case c < ' ' || c > '~' || c == '#' && i > 0 && text[i-1] == ' ':
			fmt.Fprintf(&b, `\x%02x`, c)
		default:
			b.WriteByte(c)
		}
	}
	return b.String()
}
