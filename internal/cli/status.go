package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"fixgw/internal/httpapi"
	"fixgw/internal/market"
)

const momentLayout = "Mon 2006-01-02 15:04:05 -07:00"

func (a *access) statusCommand() *cobra.Command {
	var asJSON, listSymbols bool
	cmd := a.command("status", "Show the day, the halts, self-help and the blocked firms", func(cmd *cobra.Command, venue httpapi.Client, _ string) error {
		out := cmd.OutOrStdout()
		status, err := venue.Status(cmd.Context())
		switch {
		case err != nil:
			return err
		case asJSON:
			return json.NewEncoder(out).Encode(status)
		}
		if err := showStatus(out, status); err != nil || !listSymbols {
			return err
		}
		fmt.Fprintln(out)
		return showSymbols(out, status.Symbols...)
	})
	cmd.Flags().BoolVar(&asJSON, "json", false, "write it as JSON, with every symbol")
	cmd.Flags().BoolVar(&listSymbols, "list-symbols", false, "also list every symbol with its group, round lot, tick and tier")
	return cmd
}

func (a *access) showSymbolCommand() *cobra.Command {
	return a.command("show SYMBOL", "Show a symbol's group, round lot, tick, tier and halt", func(cmd *cobra.Command, venue httpapi.Client, name string) error {
		symbol, err := venue.Symbol(cmd.Context(), market.Symbol(name))
		if err != nil {
			return err
		}
		return showSymbols(cmd.OutOrStdout(), symbol)
	})
}

func showStatus(to io.Writer, s httpapi.Status) error {
	day := "closed"
	if s.Open {
		day = "open"
	}
	if !s.NextChange.IsZero() {
		day += " until " + s.NextChange.Format(momentLayout)
	}
	var demoted []market.Symbol
	for _, symbol := range s.Symbols {
		if symbol.Demoted {
			demoted = append(demoted, symbol.Symbol)
		}
	}
	out := tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	fmt.Fprintf(out, "Day\t%s\nSymbols\t%d\nHalted\t%s\nMoved to C\t%s\nSelf-help\t%s\nBlocked firms\t%s\n",
		day, len(s.Symbols), joinNames(s.Halted), joinNames(demoted), joinNames(s.SelfHelp), joinNames(s.Blocked))
	return out.Flush()
}

func showSymbols(to io.Writer, symbols ...httpapi.Symbol) error {
	out := tabwriter.NewWriter(to, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "SYMBOL\tGROUP\tROUND LOT\tTICK\tTIER\tHALTED")
	for _, s := range symbols {
		group, halted := cmp.Or(s.Group, "-"), "no"
		if s.Demoted {
			group += " (closed under $1.00)"
		}
		if s.Halted {
			halted = "yes"
		}
		fmt.Fprintf(out, "%s\t%s\t%d\t%s\t%d\t%s\n", s.Symbol, group, s.RoundLot, cmp.Or(s.Tick, "-"), s.Tier, halted)
	}
	return out.Flush()
}

func joinNames[Name ~string](names []Name) string {
	var texts []string
	for _, name := range names {
		texts = append(texts, string(name))
	}
	return cmp.Or(strings.Join(texts, ", "), "none")
}
