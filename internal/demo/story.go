package demo

import (
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"text/tabwriter"

	"fixgw/configs"
	"fixgw/internal/config"
)

const welcome = `fixgw is running at %s. Brokers now connect to it and play each example twice,
over FIX 4.2 and over FIX 4.4. Every line with an arrow is read from what the venue sent them.
`

func (e example) introduce(out io.Writer, number int) {
	fmt.Fprintf(out, "\n%d. %s\n   %s\n\n", number, e.title, e.intro)
}

// tell writes the story once if the versions agree, and then whether each gave what the rule requires.
func (e example) tell(out io.Writer, runs []run) error {
	var verdicts []string
	var err error
	for i, r := range runs {
		if i == 0 || !slices.EqualFunc(r.scenes, runs[0].scenes, func(a, b scene) bool { return slices.Equal(a.events, b.events) }) {
			if i > 0 {
				fmt.Fprintf(out, "   On %s it went differently:\n\n", r.version)
			}
			r.tell(out)
		}
		verdict := "matches"
		if !slices.Equal(r.facts(), e.required) {
			verdict = "DOES NOT match"
			err = fmt.Errorf("%s: on %s the result should have been:\n  %s", e.title, r.version, strings.Join(e.required, "\n  "))
		}
		verdicts = append(verdicts, fmt.Sprintf("%s %s %s.", r.version, verdict, e.source))
	}
	if err == nil {
		fmt.Fprintf(out, "   %s\n", e.moral)
	}
	fmt.Fprintf(out, "   %s\n", strings.Join(verdicts, " "))
	return err
}

func (r run) tell(out io.Writer) {
	const row = "   %-14s %s\n"
	for _, s := range r.scenes {
		fmt.Fprintf(out, row, s.actor.name, s.does)
		if s.shown {
			fmt.Fprintf(out, row, "", fmt.Sprintf("35=%s|%s", s.msgType, s.sent))
		}
		for _, e := range s.events {
			fmt.Fprintf(out, row, "", fmt.Sprintf("-> %-7s %s", e.kind, e.fact))
		}
	}
	fmt.Fprintln(out)
}

// facts returns the trades and cancels.
func (r run) facts() []string {
	var facts []string
	for _, s := range r.scenes {
		for _, e := range s.events {
			if e.kind != published {
				facts = append(facts, e.fact)
			}
		}
	}
	return facts
}

// Invite says how to connect to the venue.
func (d *Demo) Invite(out io.Writer) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "\nYour turn. The books are empty, and no session needs a password.\n\n")
	fmt.Fprintf(w, "   FIX\t%s, TargetCompID %s\n   Health\thttp://%s/healthz\n   Symbols\t%s\n   Crosses\tare exposed for %s here, and for %s by default\n\n",
		d.venue.FIXAddr(), d.settings.CompID, d.venue.HTTPAddr(), d.symbols(), exposure, d.settings.CrossExposure)
	fmt.Fprintln(w, "   SenderCompID\tVersion\tRole")
	for _, s := range d.settings.Sessions {
		fmt.Fprintf(w, "   %s\t%s\t%s\n", s.CompID, s.Version, role(s))
	}
	fmt.Fprintf(w, "\n\"fixgw init DIR\" writes QuickFIX client settings and dictionaries for these sessions.\n")
	fmt.Fprintf(w, "To act as the operator: fixgw admin status --connect %s --data-dir %s\n", d.venue.HTTPAddr(), d.settings.DataDir)
	if _, port, err := net.SplitHostPort(d.venue.FIXAddr()); err == nil && d.venue.FIXAddr() != d.settings.FIXListen {
		fmt.Fprintf(w, "%s is busy, so set SocketConnectPort=%s in %s.\n", d.settings.FIXListen, port, configs.ClientName)
	}
	fmt.Fprintln(w, "Press Ctrl-C to stop. The demo's journal is then deleted.")
	return w.Flush()
}

func (d *Demo) symbols() string {
	var symbols []string
	for _, security := range d.settings.Securities {
		symbols = append(symbols, string(security.Symbol))
	}
	return strings.Join(symbols, " ")
}

func role(s config.Session) string {
	if s.Retail {
		return string(s.Role) + ", retail"
	}
	return string(s.Role)
}
