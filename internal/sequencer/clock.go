package sequencer

import (
	"time"

	"go.uber.org/zap"

	"fixgw/internal/market"
)

// slowdown is how much slower than real time the exchange's clock runs while the wall clock is behind it.
const slowdown = 2

// advance moves the exchange's clock, which never goes back. If the wall clock has been set back, to
// stand still would hold up exposed crosses and routes for as long, so it runs slowly until they agree.
func (q *Sequencer) advance() {
	q.now = q.clock()
	moment := time.Now()
	slow := q.exchange.Now().Time().Add(moment.Sub(q.advancedAt) / slowdown)
	q.advancedAt = moment
	lead := slow.Sub(q.now)
	if lead > time.Second && !q.ahead {
		q.log.Warn("the clock has been set back; the venue's time runs at half speed until they agree", zap.Duration("by", lead))
	}
	q.ahead = lead > time.Second || q.ahead && lead > 0
	q.exchange.Advance(market.InstantOf(q.now.Add(max(lead, 0))))
}

// until returns how long to wait for a deadline. One that is far off gets a shorter wait.
func (q *Sequencer) until(deadline market.Instant) time.Duration {
	slowly := slowdown*min(deadline.Time().Sub(q.exchange.Now().Time()), time.Minute) - time.Since(q.advancedAt)
	return min(deadline.Time().Sub(q.clock()), slowly)
}
