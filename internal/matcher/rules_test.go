package matcher_test

import "testing"

// These are the manual's examples and the corners of the model. The filings'
// paragraphs each have a FIX script in spec/scripts.

func playAll(t *testing.T, transcripts map[string]string) {
	for name, transcript := range transcripts {
		t.Run(name, func(t *testing.T) { play(t, transcript) })
	}
}

func TestMovingMarket(t *testing.T) {
	playAll(t, map[string]string{
		"sliding once and many times": `
			quote 10.00 10.05
			a buy 100 10.08
			b buy 100 10.08 many
			quote 10.00 10.07
			> a ranks at 10.05 and shows at 10.05
			> b ranks at 10.07 and shows at 10.06
			quote 10.00 10.06
			> b ranks at 10.06 and shows at 10.06
			quote 10.00 10.20
			> b ranks at 10.08 and shows at 10.08`,
		"orders that wake together keep their priority": `
			a buy 100 peg
			b sell 100 peg
			c buy 100 peg
			quote 10.00 10.10
			> b takes 100 from a at 10.05`,
		"a later order that cannot trade holds nobody up": `
			quote 10.00 10.02
			a sell 100 10.05 hidden
			b buy 100 10.05 hidden
			c sell 500 10.04 hidden min=500
			quote 10.00 10.10
			> b takes 100 from a at 10.05`,
		"nor does it hold up a minimum that is just met": `
			quote 10.00 10.02
			a buy 500 10.05 hidden
			b sell 500 10.05 hidden min=500
			c sell 900 10.04 hidden min=900
			quote 10.00 10.10
			> b takes 500 from a at 10.05`,
		"an each-order minimum waits until the small order in its way has gone": `
			quote 10.00 10.02
			b buy 500 10.05 hidden
			c buy 100 10.06 hidden
			d sell 500 10.05 hidden each=500
			quote 10.00 10.10
			cancel c
			> c ends: requested
			> d takes 500 from b at 10.05`,
		"an order replaced into a peg does not follow its own bid": `
			quote 10.00 10.10
			a buy 100 10.04
			b sell 100 10.06 hidden
			replace a 100 peg`,
	})
}

func TestMinimumQuantity(t *testing.T) {
	playAll(t, map[string]string{
		"half an increment below a displayed offer": `
			a buy 1000 10.02 hidden min=500
			b sell 100 10.01
			c sell 500 10.01 ioc
			> c ends: nothing to take
			d sell 500 10.00
			> d takes 500 from a at 10.005`,
		"a whole one in G2, behind the bids there": `
			list G2
			a buy 500 10.10 hidden min=500
			b sell 100 10.05
			c buy 100 10.00 hidden
			d sell 600 10.00
			> d takes 100 from c at 10.00
			> d takes 500 from a at 10.00`,
		"restricted orders keep the order of their ranks": `
			a buy 500 10.03 hidden min=500
			b buy 500 10.04 hidden min=500
			c buy 500 10.05 hidden min=500
			d sell 100 10.03 hidden
			e sell 1500 10.00
			> e takes 500 from c at 10.03
			> e takes 500 from b at 10.03
			> e takes 500 from a at 10.03`,
		"a posted aggregate minimum passes small orders by, and does not add them up": `
			quote 10.00 10.06
			a sell 300 10.05 hidden
			b sell 300 10.05 hidden
			c sell 500 10.05 hidden
			d buy 1000 peg min=500
			quote 10.00 10.10
			> d takes 500 from c at 10.05`,
		"a reserve order is one order": `
			a sell 1000 10.00 show=100
			b buy 500 10.00 ioc each=500
			> b takes 500 from a at 10.00
			c sell 600 9.99 show=500
			d buy 600 9.99 ioc each=100
			> d takes 500 from c at 9.99
			> d takes 100 from c at 9.99
			e sell 600 9.98 show=500
			f buy 1100 9.98 ioc each=500
			> f takes 600 from e at 9.98
			> f ends: nothing to take`,
		"once posted, it takes at any price under the displayed offer": `
			list G2
			a sell 100 peg
			b buy 100 primary=5 min=100
			c sell 100 20.05
			quote 20.00 0
			> b takes 100 from a at 20.025`,
		"an RPI order's minimum may not cross a displayed offer either": `
			a sell 100 10.05
			b buy 500 10.051 rpi min=200
			> b ends: minimum would cross 10.05`,
		"it may not cross shares that refill behind it": `
			a sell 600 10.00 show=500
			b sell 500 10.00
			c buy 2000 10.01 hidden each=500
			> c takes 500 from a at 10.00
			> c takes 500 from b at 10.00
			> c ends: minimum would cross 10.00`,
	})
}

// A taker that Trade-at has stopped must not find a way round it by resting.
func TestWhatTradeAtLeaves(t *testing.T) {
	playAll(t, map[string]string{
		"it slides behind an offer of ours that the away bid locks": `
			list G3
			a sell 1000 10.00 show=100
			quote 10.00 10.20
			b buy 500 10.05
			> b takes 100 from a at 10.00
			c buy 500 10.05 no-slide
			> c takes 100 from a at 10.00
			> c ends: trade-at 10.00
			quote 9.95 10.20
			> b takes 100 from a at 10.00
			> b takes 300 from a at 10.00`,
		"a Day ISO does not cross the market to make its own exception": `
			list G3
			quote 10.00 10.10
			a sell 100 10.10 hidden
			b buy 100 10.15 iso
			c sell 100 10.05 ioc
			> c takes 100 from b at 10.075`,
		"a peg does not drain a reserve order by moving": `
			list G3
			quote 10.00 10.10
			a buy 160 10.10 iso show=100
			b sell 500 primary=5
			> b takes 100 from a at 10.10`,
	})
}

func TestRetailMidpoint(t *testing.T) {
	play(t, `
		quote 10.00 10.10
		user1 buy 500 peg rml
		user2 buy 500 peg eligible
		user3 buy 50 10.06
		user4 buy 500 peg
		user5 buy 100 10.07 hidden
		rmo sell 1200 peg retail ioc
		> rmo takes 100 from user5 at 10.07
		> rmo takes 50 from user3 at 10.06
		> rmo takes 500 from user1 at 10.05
		> rmo takes 500 from user2 at 10.05
		> rmo ends: nothing to take`)
}

func TestExposure(t *testing.T) {
	playAll(t, map[string]string{
		"a break-up leaves an excess": `
			a buy 20000 20.00
			b sell 20000 20.35
			x cross 25000 20.05
			c buy 5000 20.06
			> c takes 5000 from x.sell at 20.06
			wait
			> x.sell takes 20000 from x.buy at 20.05
			> x.buy ends: excess`,
		"the market moves through it": `
			x cross 25000 20.05
			quote 20.06 20.10
			wait
			> x.buy ends: cross through 20.06
			> x.sell ends: cross through 20.06`,
		"the midpoint that excused its price moves": `
			list G2
			quote 20.00 20.05
			x cross 25000 20.025
			quote 20.00 20.10
			wait
			> x.buy ends: off the midpoint
			> x.sell ends: off the midpoint`,
		"at the lowest price its bid cannot be met": `
			list G1
			x cross 25000 0.05
			a sell 100 market
			> a ends: nothing to take
			wait
			> x.sell takes 25000 from x.buy at 0.05`,
	})
}

func TestCauses(t *testing.T) {
	play(t, `
		a1 sell 100 10.00
		a2 sell 100 10.51
		b buy 100 peg ioc
		> b ends: no midpoint
		c buy 300 11.00 fok
		> c ends: fill or kill
		d buy 300 11.00 ioc min=300
		> d ends: minimum not met
		e buy 300 11.00 ioc each=200
		> e ends: minimum not met
		f buy 200 market
		> f takes 100 from a1 at 10.00
		> f ends: collar 10.50
		quote 10.00 10.20
		g buy 100 11.00 ioc
		> g ends: trade-through 10.20
		h buy 100 10.20 no-slide
		> h ends: would lock 10.20
		i1 sell 100 10.10
		i2 buy 300 10.10 oldest
		> i1 ends: self-trade
		j sell 100 10.10
		> j takes 100 from i2 at 10.10
		replace i2 100 10.10
		> i2 ends: replaced to filled`)
}

func TestRiskLimits(t *testing.T) {
	play(t, `
		l1 buy 1000 5.00
		l2 buy 1001 1.00
		> refused: over firm l's limit of 1000 shares an order (max_order_shares)
		replace l1 1000 5.01
		> refused: at 5.01 this is over firm l's limit of $5000.00 an order (max_order_value)
		a sell 1000 20.00 hidden
		l3 buy 251 market
		> refused: at 20.00 this is over firm l's limit of $5000.00 an order (max_order_value)
		l4 buy 250 market
		> l4 takes 250 from a at 20.00`)
}

func TestListing(t *testing.T) {
	play(t, `
		list C
		a buy 100 10.00
		b buy 100 10.01
		x cross 25000 10.05
		list C
		list G2
		> b ends: settings
		> x.buy ends: settings
		> x.sell ends: settings
		delist
		> a ends: settings
		c buy 100 10.00
		> refused: unknown symbol: this venue does not list it`)
}
