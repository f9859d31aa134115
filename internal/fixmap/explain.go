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
		return explainMove(r)
	case matcher.Decremented:
		return "self-trade prevention: reduced by the size of an order of the same firm"
	case matcher.Ended:
		return explainEnd(r)
	default:
		return ""
	}
}

func explainMove(r *matcher.Report) string {
	switch {
	case r.Order.Peg == market.MarketMakerPeg:
		return "market maker peg: reset to its designated distance from the market (BYX Rule 11.27(c)(6))"
	case r.Ranked == r.DisplayPrice:
		return "display-price sliding: now ranked at its displayed price"
	default:
		return "display-price sliding: displayed behind another market's " + r.Order.Side.Opposite().Quoted() + ", and ranked at it or, in group G3, at the midpoint (BYX Rule 11.27(c)(8))"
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
		if r.Forbidden != nil {
			return "the venue's settings for this symbol have changed: " + r.Forbidden.Text
		}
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
		return fmt.Sprintf("market order collar: it may not trade beyond %s, the greater of $0.50 and 5%% from the NBBO, on the increment (BYX Rules 11.9(a)(2) and 11.27(c)(1)); a limit order may", r.Obstacle)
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
	case matcher.CrossHalted:
		return "the symbol was halted when the cross's exposure ended (NYSE Rule 72(d)); send it again once trading resumes"
	case matcher.TradeAt:
		return fmt.Sprintf("Trade-at Prohibition: another market quotes %s, so only shares displayed here may trade at that price (CHX Article 20 Rule 13(a)(6)(D)); a Trade-at ISO, a routable order or a claim of Block Size may take the rest", r.Obstacle)
	case matcher.OffIncrement:
		return fmt.Sprintf("a trade at %s would be off the $0.05 increment and not at the midpoint (BYX Rule 11.27(c)(3), CHX Article 20 Rule 13(a))", r.Obstacle)
	case matcher.NoReference:
		return "the NBBO gives this peg no price to follow; a Day order would wait for one"
	case matcher.PostOnlyWouldLock:
		return fmt.Sprintf("post only: it would lock or cross the %s of %s that is displayed here; a less aggressive price would post", contra, r.Obstacle)
	case matcher.SlideMeetsHidden:
		return fmt.Sprintf("a non-displayed order rests at %s, where this order would have slid to (BYX Rule 11.27(c)(8)); one that slides many times would take it", r.Obstacle)
	case matcher.PegPastLimit:
		return fmt.Sprintf("market maker peg: its next price, %s, would pass its limit", r.Obstacle)
	case matcher.NoImprovement:
		return "retail order for price improvement only: nothing more here betters the NBBO; a plain retail order would go on to trade at it"
	case matcher.AuctionOver:
		return "the auction that this order was for is over"
	case matcher.DayEnded:
		return "expired: the trading day has ended"
	case matcher.NotTrading:
		return "trading had stopped when its shares came back from other markets, and it cannot rest"
	case matcher.FirmBlocked:
		return "the venue's operator has blocked this firm"
	default:
		return ""
	}
}
