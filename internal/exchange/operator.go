package exchange

import (
	"cmp"
	"fmt"
	"slices"

	"fixgw/internal/config"
	"fixgw/internal/market"
	"fixgw/internal/operator"
	"fixgw/internal/record"
)

// maxSelfHelp bounds the markets under self-help, whose names are the operator's to choose.
const maxSelfHelp = 256

// Act applies one of the operator's actions.
func (x *Exchange) Act(a operator.Action) error {
	if err := x.checkAction(a); err != nil {
		return err
	}
	x.batch.Add(&record.Action{Time: x.matcher.Now, Kind: a.Kind, Subject: cmp.Or(string(a.Symbol), string(a.Market), string(a.Firm))})
	switch a.Kind {
	case operator.OpenDay, operator.CloseDay:
		x.setOpen(a.Kind == operator.OpenDay)
		x.keepSchedule()
	case operator.Halt, operator.Resume:
		x.matcher.SetHalted(a.Symbol, a.Kind == operator.Halt)
	case operator.DeclareSelfHelp, operator.RevokeSelfHelp:
		x.matcher.SetSelfHelp(a.Market, a.Kind == operator.DeclareSelfHelp)
		x.storeConditions()
	case operator.Block, operator.Unblock:
		x.matcher.SetBlocked(a.Firm, a.Kind == operator.Block)
		x.storeConditions()
	case operator.Define:
		x.matcher.List(x.defined(a))
	}
	x.publish()
	return nil
}

func (x *Exchange) checkAction(a operator.Action) error {
	switch a.Kind {
	case operator.OpenDay, operator.CloseDay, operator.RevokeSelfHelp:
	case operator.Halt, operator.Resume:
		if _, listed := x.matcher.Security(a.Symbol); !listed {
			return fmt.Errorf("%w symbol %q: the venue does not list it", operator.ErrUnknown, a.Symbol)
		}
	case operator.DeclareSelfHelp:
		if len(x.day.SelfHelp) >= maxSelfHelp && !slices.Contains(x.day.SelfHelp, a.Market) {
			return fmt.Errorf("%w: %d markets are under self-help already", operator.ErrRefused, maxSelfHelp)
		}
	case operator.Block, operator.Unblock:
		if !x.knowsFirm(a.Firm) {
			return fmt.Errorf("%w firm %q: the settings do not name it", operator.ErrUnknown, a.Firm)
		}
	case operator.Define:
		if err := config.CheckSecurity(x.defined(a)); err != nil {
			return fmt.Errorf("%w: %w", operator.ErrRefused, err)
		}
		if a.Group != nil && *a.Group != market.Control && x.matcher.Standing(a.Symbol).Demoted {
			return fmt.Errorf("%w: %s closed under $1.00, so it stays in group C for good (CHX Article 20 Rule 13(a)(3))", operator.ErrRefused, a.Symbol)
		}
	default:
		return fmt.Errorf("%w action %q", operator.ErrUnknown, a.Kind)
	}
	return nil
}

func (x *Exchange) knowsFirm(name market.FirmName) bool {
	return slices.Contains(x.day.Blocked, name) ||
		slices.ContainsFunc(x.settings.Sessions, func(s config.Session) bool { return s.Firm == name }) ||
		slices.ContainsFunc(x.settings.Firms, func(f market.Firm) bool { return f.Name == name })
}

// defined returns a symbol as an action leaves it.
func (x *Exchange) defined(a operator.Action) market.Security {
	sec, listed := x.matcher.Security(a.Symbol)
	if !listed {
		sec = config.OrdinarySecurity(a.Symbol)
	}
	sec.Group, sec.RoundLot = *cmp.Or(a.Group, &sec.Group), *cmp.Or(a.RoundLot, &sec.RoundLot)
	sec.Tick, sec.Tier = *cmp.Or(a.Tick, &sec.Tick), *cmp.Or(a.Tier, &sec.Tier)
	return sec
}

// Status returns the state that the operator's actions change.
func (x *Exchange) Status() operator.Status {
	status := operator.Status{
		Open: !x.day.Closed, NextChange: x.scheduledTurn(), SelfHelp: slices.Clone(x.day.SelfHelp), Blocked: slices.Clone(x.day.Blocked),
	}
	for _, symbol := range x.matcher.Symbols() {
		sec, _ := x.matcher.Security(symbol)
		standing := x.matcher.Standing(symbol)
		status.Symbols = append(status.Symbols, operator.SymbolStatus{Security: sec, Halted: standing.Halted, Demoted: standing.Demoted})
	}
	return status
}
