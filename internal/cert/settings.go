package cert

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/market"
)

const (
	everySession = "*"
	maxSessions  = 64
)

// declaration is a line of the settings of a script's venue. Its YAML goes to
// package config as it is, so scripts have every setting without a list of their own.
type declaration struct {
	line    int
	keyword keyword
	name    string
	yaml    string
}

// lists says where each kind of declaration goes in the settings.
var lists = []struct {
	keyword      keyword
	key, nameKey string
}{
	{keySymbol, "symbols", "symbol"},
	{keyFirm, "firms", "name"},
	{keySession, "sessions", "comp_id"},
}

// runnerKeys are not a script's to set: its venue keeps to loopback and a temporary directory.
var runnerKeys = []string{"data_dir", "fix", "http", "journal", "log", "symbols", "firms", "sessions", "<<"}

func parseDeclaration(line int, key keyword, text string) (declaration, error) {
	d := declaration{line: line, keyword: key, yaml: text}
	if key == keySet {
		keys, ok := mappingKeys(text)
		switch {
		case !ok || len(keys) != 1 || text[0] == '{':
			return d, errors.New("want one key of the settings and its value, as in: set crosses: {exposure: 2s}")
		case slices.Contains(runnerKeys, strings.ToLower(keys[0])):
			return d, fmt.Errorf("a script cannot set %s; it has symbol, firm and session lines, and the runner chooses ports and files", keys[0])
		}
		return d, nil
	}
	name, _, hasSettings := strings.Cut(text, "{")
	d.name, d.yaml = strings.TrimSpace(name), "{}"
	if hasSettings {
		d.yaml = text[len(name):]
	}
	_, ok := mappingKeys("value: [" + d.yaml + "]")
	switch {
	case d.name == "" || !ok || strings.ContainsAny(d.name, "=:#"):
		return d, fmt.Errorf("want a name and then any settings in braces, as in: %s NAME {key: value, key: value}", key)
	case key == keySession && (strings.ContainsAny(d.name, "*|[") || strings.ContainsFunc(d.name, unicode.IsSpace)):
		return d, errors.New("want one session on a line, named by its CompID, with no space, *, | or [")
	}
	return d, nil
}

// mappingKeys returns the keys of a YAML mapping, and whether the text is one.
func mappingKeys(text string) ([]string, bool) {
	var document yaml.Node
	if yaml.Unmarshal([]byte(text), &document) != nil || len(document.Content) != 1 || document.Content[0].Kind != yaml.MappingNode {
		return nil, false
	}
	var keys []string
	for pair := range slices.Chunk(document.Content[0].Content, 2) {
		keys = append(keys, pair[0].Value)
	}
	return keys, true
}

// settingsFile returns the declarations as YAML, and for each of its lines the script's line.
func (s *Script) settingsFile(version fix.Version) (text []byte, lines []int) {
	add := func(line int, format string, args ...any) {
		text, lines = fmt.Appendf(text, format+"\n", args...), append(lines, line)
	}
	for _, d := range s.declarations {
		if d.keyword == keySet {
			add(d.line, "%s", d.yaml)
		}
	}
	for _, list := range lists {
		add(s.steps[0].line, "%s:", list.key)
		fallback := "{}"
		if list.keyword == keySession {
			fallback = fmt.Sprintf("{version: %s}", version)
		}
		if list.keyword == keySymbol && s.group != market.NotInPilot {
			fallback = fmt.Sprintf("{group: %s}", s.group)
		}
		for _, d := range s.declarations {
			if d.keyword == list.keyword {
				add(d.line, "- {%s: %q, <<: [%s, %s]}", list.nameKey, d.name, d.yaml, fallback)
			}
		}
	}
	return text, lines
}

var settingsLine = regexp.MustCompile(`(?s)^:(\d+): (.*)`)

// settings returns those of the script's venue. A session with no version of its own gets this one.
func (s *Script) settings(version fix.Version) (config.Settings, error) {
	if !slices.ContainsFunc(s.declarations, func(d declaration) bool { return d.keyword == keySymbol || d.keyword == keySet }) {
		return config.Settings{}, s.at(s.steps[0].line, errors.New("the script's venue needs a symbol; declare one, as in: symbol ABC"))
	}
	text, lines := s.settingsFile(version)
	settings, err := config.Parse(s.Name, text)
	if err == nil {
		return settings, nil
	}
	if m := settingsLine.FindStringSubmatch(strings.TrimPrefix(err.Error(), s.Name)); m != nil {
		if n, _ := strconv.Atoi(m[1]); n >= 1 && n <= len(lines) { // zero if it overflows
			err = s.at(lines[n-1], errors.New(m[2]))
		}
	}
	return settings, err
}
