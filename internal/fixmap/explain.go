package fixmap

import (
	"fmt"

	"fixgw/internal/market"
	"fixgw/internal/matcher"
)

// explain returns the Text of a report that its order's owner did not ask for.
func explain(r *matcher.Report) string {
	switch r.Kind {
	case matcher.Repriced:
		return "repriced by display-price sliding, as another market's " + r.Order.Side.Opposite().Quoted() + " moved"
	case matcher.Decremented:
		return "self-trade prevention: reduced by the size of an order of the same firm"
	case matcher.Ended:
		return explainEnd(r)
	default:
		return ""
	}
}

func explainEnd(r *matcher.Report) string {
	o := r.Order
	contra := o.Side.Opposite().Quoted()
	switch r.Cause {
	case matcher.ReplacedToFilled:
		return fmt.Sprintf("the replace's OrderQty(38) is not above the %s shares already filled, so the order has ended", r.Cum)
	case matcher.MassCancel:
		return "cancelled by a mass cancel request"
	case matcher.Disconnected:
		return "cancel on disconnect: the session's connection ended"
	case matcher.SettingsChanged:
		return "cancelled because the venue's settings for this symbol or session changed"
	case matcher.TimeExpired:
		return "expired: its ExpireTime(126) has come"
	case matcher.NothingToTake:
		if o.TIF == market.IOC {
			return "immediate or cancel: nothing more here can trade with it; a Day limit order would rest"
		}
		return "a market order does not rest, and nothing more here can trade with it; a Day limit order would rest"
	case matcher.NoMidpoint:
		return "a midpoint peg does not trade while the NBBO is crossed or lacks a side, nor while locked if it opted out (MEMX Rule 11.6(h)(2))"
	case matcher.FillOrKill:
		return "fill or kill: not all of its shares can trade at once; an IOC order would take what there is"
	case matcher.MinimumNotMet:
		return fmt.Sprintf("the minimum quantity of %s shares cannot be met (BYX Rule 11.9(c)(5))", o.MinQty)
	case matcher.MinimumWouldCross:
		return fmt.Sprintf("a Minimum Quantity Order may not rest across the displayed %s of %s (BYX Rule 11.9(c)(5)); it may rest at that price", contra, r.Obstacle)
	case matcher.TradeThrough:
		return fmt.Sprintf("it would trade through another market's quotation of %s (Regulation NMS Rule 611); only an ISO may", r.Obstacle)
	case matcher.Collar:
		return fmt.Sprintf("market order collar: it may not trade beyond %s, the greater of $0.50 and 5%% from the NBBO; a limit order may", r.Obstacle)
	case matcher.WouldLock:
		return fmt.Sprintf("it would lock or cross another market's %s of %s (Regulation NMS Rule 610(d)) and cannot slide; a less aggressive price would rest", contra, r.Obstacle)
	case matcher.SelfTradePrevented:
		return "self-trade prevention: it would have traded with an order of the same firm"
	case matcher.CrossExcess:
		return "the other side of the cross traded elsewhere with price improvement, so this excess is cancelled (NYSE Rule 72(d))"
	case matcher.CrossThrough:
		return fmt.Sprintf("after its exposure the cross would trade through a quotation of %s (NYSE Rule 72(d), Regulation NMS Rule 611)", r.Obstacle)
	case matcher.CrossOffMidpoint:
		return "after its exposure the cross price is no longer the midpoint, and it is off the trading increment (CHX Article 20 Rule 13(a)); send it on the increment"
	default:
		return ""
	}
}
