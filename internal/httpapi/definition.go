package httpapi

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"

	"fixgw/internal/config"
	"fixgw/internal/market"
	"fixgw/internal/operator"
	"fixgw/internal/symbolfile"
	"fixgw/internal/textfile"
)

const exampleBody = `a JSON object such as {"group": "G3", "round_lot": 100}`

// readDefinition reads the body of a symbol's PUT. A key that is left out stays
// as it is, and one that is empty or null goes back to its default.
func readDefinition(symbol market.Symbol, body io.Reader) (operator.Action, error) {
	action, security := operator.Action{Kind: operator.Define, Symbol: symbol}, config.OrdinarySecurity(symbol)
	fields, err := readObject(body)
	if err != nil {
		return action, err
	}
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		var text string
		if json.Unmarshal(fields[key], &text) != nil {
			text = string(fields[key]) // a number as it was written, so that 0.005 stays exact
		}
		var want string
		ok := true
		switch key {
		case "symbol":
			ok, want = text == string(symbol), fmt.Sprintf("%.80q, as in the path", symbol)
		case "group":
			action.Group, want = &security.Group, symbolfile.WantGroup
			security.Group, ok = market.ParseGroup(strings.ToUpper(text))
		case "round_lot":
			action.RoundLot, want = &security.RoundLot, "a whole number of shares"
			if text != "" {
				security.RoundLot, err = market.ParseQty(text)
				ok = err == nil
			}
		case "tick":
			action.Tick, want = &security.Tick, symbolfile.WantTick+", or nothing for the ordinary one"
			if text != "" {
				security.Tick, ok = symbolfile.ParseTick(text)
			}
		case "tier":
			action.Tier, want, ok = &security.Tier, "1 or 2", text == "" || text == "1" || text == "2"
			if text == "1" {
				security.Tier = 1
			}
		default:
			return action, fmt.Errorf("unknown key %.40q; the keys are group, round_lot, tick and tier", key)
		}
		if !ok {
			return action, fmt.Errorf("%s %.80q is not valid; want %s", key, text, want)
		}
	}
	return action, config.CheckSecurity(security)
}

// readObject takes an empty body as an object without keys.
func readObject(body io.Reader) (fields map[string]json.RawMessage, err error) {
	text, err := io.ReadAll(textfile.NewReader(body))
	var tooLarge *http.MaxBytesError
	switch text = bytes.TrimSpace(text); {
	case errors.As(err, &tooLarge):
		return nil, fmt.Errorf("the body is larger than %d bytes; want %s", tooLarge.Limit, exampleBody)
	case err != nil || len(text) == 0:
		return nil, err
	case text[0] != '{':
		return nil, fmt.Errorf("the body starts with %.20q; want %s", text, exampleBody)
	}
	if err := json.Unmarshal(text, &fields); err != nil {
		return nil, fmt.Errorf("the body is not valid JSON: %w; want %s", err, exampleBody)
	}
	return fields, nil
}
