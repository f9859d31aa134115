package httpapi

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/config"
	"fixgw/internal/market"
	"fixgw/internal/operator"
)

// desk records what it is asked.
type desk struct {
	acts     []operator.Action
	status   operator.Status
	err      error
	starting bool
}

func (d *desk) Act(a operator.Action) error {
	d.acts = append(d.acts, a)
	return d.err
}

func (d *desk) Status() (operator.Status, error) { return d.status, d.err }

func (d *desk) handler(token Token) http.Handler {
	return NewServer(Options{Desk: d, Ready: func() bool { return !d.starting }, Token: func() Token { return token }}, zap.NewNop()).Handler
}

// ask takes "METHOD PATH" or "METHOD PATH BODY", and returns "CODE BODY".
func ask(h http.Handler, authorization, request string) string {
	parts := strings.SplitN(request+" ", " ", 3)
	r := httptest.NewRequest(parts[0], parts[1], strings.NewReader(parts[2]))
	r.Header.Set("Authorization", authorization)
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return fmt.Sprint(w.Code, " ", strings.TrimSpace(w.Body.String()))
}

func (d *desk) ask(request string) string { return ask(d.handler("t"), "Bearer t", request) }

var published = map[string]operator.Action{
	"POST /api/v1/day/close":                {Kind: operator.CloseDay},
	"POST /api/v1/day/open":                 {Kind: operator.OpenDay},
	"POST /api/v1/symbols/BIO%20B/halt":     {Kind: operator.Halt, Symbol: "BIO B"},
	"POST /api/v1/symbols/BRK%2FA/resume":   {Kind: operator.Resume, Symbol: "BRK/A"},
	"PUT /api/v1/markets/N/self-help":       {Kind: operator.DeclareSelfHelp, Market: "N"},
	"DELETE /api/v1/markets/ARCX/self-help": {Kind: operator.RevokeSelfHelp, Market: "ARCX"},
	"PUT /api/v1/firms/A/block":             {Kind: operator.Block, Firm: "A"},
	"DELETE /api/v1/firms/A&B/block":        {Kind: operator.Unblock, Firm: "A&B"},
	"PUT /api/v1/symbols/AGM$D":             {Kind: operator.Define, Symbol: "AGM$D"},

	"PUT /api/v1/symbols/A \ufeff" + `{"group": "g3"}`: {Kind: operator.Define, Symbol: "A", Group: new(market.G3)},
	`PUT /api/v1/symbols/A {"symbol": "A", "round_lot": "40", "tick": 0.005, "tier": 1}`: {
		Kind: operator.Define, Symbol: "A", RoundLot: new(market.Shares(40)), Tick: new(market.Cent / 2), Tier: new(market.Tier(1)),
	},
	`PUT /api/v1/symbols/A {"group": null, "round_lot": null, "tick": "", "tier": ""}`: {
		Kind: operator.Define, Symbol: "A", Group: new(market.NotInPilot), RoundLot: new(market.Shares(100)),
		Tick: new(market.Price(0)), Tier: new(market.Tier(2)),
	},
}

func TestEachRouteAsksForItsAction(t *testing.T) {
	for request, want := range published {
		var d desk
		if got := d.ask(request); !strings.HasPrefix(got, `200 {"result":`) || !reflect.DeepEqual(d.acts, []operator.Action{want}) {
			t.Errorf("%s: got %s and %+v, want %+v", request, got, d.acts, want)
		}
	}
}

func TestNothingIsDoneWithoutTheTokenOrBeforeTheVenueIsReady(t *testing.T) {
	requests := []string{"GET /api/v1/status", "GET /api/v1/symbols/A"}
	for request := range published {
		requests = append(requests, request)
	}
	for _, c := range []struct {
		token               Token
		starting            bool
		authorization, want string
	}{
		{"t", false, "", "401"}, {"t", false, "Bearer", "401"}, {"t", false, "Bearer T", "401"}, {"t", false, "Basic t", "401"},
		{"t", true, "Bearer t", "503"}, {"", false, "Bearer ", "503"},
	} {
		d := desk{starting: c.starting}
		for _, request := range requests {
			if got := ask(d.handler(c.token), c.authorization, request); !strings.HasPrefix(got, c.want+` {"error":`) || d.acts != nil {
				t.Errorf("%s with %+v: got %s and %v", request, c, got, d.acts)
			}
		}
	}
}

func TestTheHealthCheckNeedsNoToken(t *testing.T) {
	for starting, want := range map[bool]string{false: "200", true: "503"} {
		if got := ask((&desk{starting: starting}).handler("t"), "", "GET /healthz"); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestABadRequestIsExplainedAndChangesNothing(t *testing.T) {
	const put = "PUT /api/v1/symbols/A "
	for request, want := range map[string]string{
		"GET /api/v1/day/close":             "405 this route takes POST, not GET",
		"POST /api/v1/firms/A/block":        "405 this route takes DELETE or PUT",
		"POST /api/v1/day":                  "404 no route has the path /api/v1/day",
		"POST /api/v1/symbols/BRK/A/halt":   "404 a slash in a symbol is written %2F",
		"GET /api/v1/symbols/A":             `404 unknown symbol \"A\"`,
		"PUT /api/v1/symbols/A?group=G3":    "400 no query string",
		"PUT /api/v1/symbols/A%01B":         "400 want a ticker",
		"PUT /api/v1/markets/%20/self-help": "400 want a name",
		"PUT /api/v1/firms/%FF/block":       "400 want a name",
		put + "group=G3":                    "400 want a JSON object",
		put + `{"tier": 1} {"tier": 2}`:     "400 not valid JSON",
		put + `{"lot": 40}`:                 "400 the keys are group, round_lot, tick and tier",
		put + `{"symbol": "B"}`:             "400 as in the path",
		put + `{"group": "G4"}`:             "400 want C, G1, G2 or G3",
		put + `{"round_lot": 0}`:            "400 round_lot 0 is not valid",
		put + `{"round_lot": 1.5}`:          "400 round_lot 1.5 is not valid",
		put + `{"round_lot": [1]}`:          "400 want a whole number",
		put + `{"tick": 0.00005}`:           "400 multiple of 0.0001",
		put + `{"tier": 257}`:               "400 want 1 or 2",
		put + strings.Repeat(" ", 5000):     "400 larger than 4096 bytes",
	} {
		var d desk
		if got := d.ask(request); got[:4] != want[:4] || !strings.Contains(got, want[4:]) || d.acts != nil {
			t.Errorf("%.60s: got %s and %v, want %s", request, got, d.acts, want)
		}
	}
}

func TestTheVenuesRefusalIsPassedOn(t *testing.T) {
	for cause, code := range map[error]int{operator.ErrUnknown: 404, operator.ErrRefused: 409, operator.ErrStopped: 503, errors.New("other"): 500} {
		d := desk{err: fmt.Errorf("%w: why", cause)}
		if got, want := d.ask("POST /api/v1/day/open"), fmt.Sprintf(`%d {"error":"%v: why"}`, code, cause); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestStatus(t *testing.T) {
	var d desk
	if got, want := d.ask("GET /api/v1/status"), `200 {"open":false,"halted":[],"self_help":[],"blocked":[],"symbols":[]}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	d.status = operator.Status{
		Open: true, NextChange: time.Date(2026, 1, 5, 21, 0, 0, 0, time.UTC), SelfHelp: []market.Venue{"N"}, Blocked: []market.FirmName{"F"},
		Symbols: []operator.SymbolStatus{{
			Security: market.Security{Symbol: "A/B", Group: market.Control, RoundLot: market.Shares(40), Tick: market.Cent / 2, Tier: 1},
			Halted:   true, Demoted: true,
		}},
	}
	const symbol = `{"symbol":"A/B","group":"C","round_lot":40,"tick":"0.005","tier":1,"halted":true,"moved_to_control":true}`
	for request, want := range map[string]string{
		"GET /api/v1/symbols/A%2FB": symbol,
		"GET /api/v1/status":        `{"open":true,"next_change":"2026-01-05T21:00:00Z","halted":["A/B"],"self_help":["N"],"blocked":["F"],"symbols":[` + symbol + `]}`,
	} {
		if got := d.ask(request); got != "200 "+want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheClientCarriesANameUnchanged(t *testing.T) {
	for _, name := range []string{"BIO B", "BRK/A", "BRK.A", "A+", "A#", "A?", "A%2F", "..", "{name}", "A/halt"} {
		var d desk
		server := httptest.NewServer(d.handler("t"))
		said, err := Client{URL: server.URL, Token: "t"}.Act(t.Context(), operator.Halt, name)
		server.Close()
		if err != nil || said != name+" is halted" || len(d.acts) != 1 || string(d.acts[0].Symbol) != name {
			t.Errorf("%s: got %q, %v and %+v", name, said, err, d.acts)
		}
	}
}

func TestTheClientTakesNoOtherServersAnswerForSuccess(t *testing.T) {
	for _, body := range []string{"<html>", `{"status": "ok"}`} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, body) }))
		_, err := Client{URL: server.URL, Token: "t"}.Act(t.Context(), operator.Halt, "A")
		server.Close()
		if err == nil || !strings.Contains(err.Error(), "not as a venue does") {
			t.Errorf("%s: got %v", body, err)
		}
	}
}

func FuzzOnlyAValidDefinitionIsTaken(f *testing.F) {
	f.Add(`{"group": "G3", "round_lot": 40, "tick": "0.005", "tier": 1}`)
	f.Add(`{"round_lot": -1, "tier": null}`)
	f.Fuzz(func(t *testing.T, body string) {
		a, err := readDefinition("A", strings.NewReader(body))
		if err != nil {
			return
		}
		s := config.OrdinarySecurity("A")
		s.Group, s.RoundLot = *cmp.Or(a.Group, &s.Group), *cmp.Or(a.RoundLot, &s.RoundLot)
		s.Tick, s.Tier = *cmp.Or(a.Tick, &s.Tick), *cmp.Or(a.Tier, &s.Tier)
		if err := config.CheckSecurity(s); err != nil {
			t.Error(err)
		}
	})
}
