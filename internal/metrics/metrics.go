// Package metrics is what a venue counts and times, for Prometheus.
package metrics

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

// Metrics are one venue's. Every label takes its values from the settings or from the code, never from a client.
type Metrics struct {
	Registry *prometheus.Registry

	Orders, Rejects *prometheus.CounterVec
	Trades          prometheus.Counter
	OpenOrders      prometheus.Gauge

	Flush, BatchInputs      prometheus.Histogram
	JournalBytes            prometheus.Counter
	Snapshots               *prometheus.CounterVec
	InputQueue              prometheus.Gauge
	LoggedOn, OutboxBacklog *prometheus.GaugeVec
	NextIn, NextOut         *prometheus.GaugeVec
}

// New returns them in a registry of their own, since a process may hold several venues.
func New() *Metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	with := promauto.With(registry)
	counters := func(name, help string, labels ...string) *prometheus.CounterVec {
		return with.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	}
	bySession := func(name, help string) *prometheus.GaugeVec {
		return with.NewGaugeVec(prometheus.GaugeOpts{Name: name, Help: help}, []string{"session"})
	}
	return &Metrics{
		Registry:   registry,
		Orders:     counters("fixgw_orders_total", "Orders accepted. A cross is two.", "session"),
		Rejects:    counters("fixgw_rejects_total", "Requests rejected, by the reject's MsgType and its reason.", "session", "msg_type", "reason"),
		Trades:     with.NewCounter(prometheus.CounterOpts{Name: "fixgw_trades_total", Help: "Trades made here."}),
		OpenOrders: with.NewGauge(prometheus.GaugeOpts{Name: "fixgw_open_orders", Help: "Orders that are open."}),

		Flush: with.NewHistogram(prometheus.HistogramOpts{
			Name: "fixgw_journal_flush_seconds", Help: "Time to write and flush one batch.", Buckets: prometheus.ExponentialBuckets(50e-6, 2, 16),
		}),
		BatchInputs: with.NewHistogram(prometheus.HistogramOpts{
			Name: "fixgw_batch_inputs", Help: "Inputs that shared one flush.", Buckets: prometheus.ExponentialBuckets(1, 2, 10),
		}),
		JournalBytes: with.NewCounter(prometheus.CounterOpts{Name: "fixgw_journal_bytes_total", Help: "Bytes appended to the journal."}),
		Snapshots:    counters("fixgw_snapshots_total", "Snapshots, by whether they were written or failed.", "result"),
		InputQueue:   with.NewGauge(prometheus.GaugeOpts{Name: "fixgw_input_queue_depth", Help: "Inputs that were waiting after the last flush."}),

		LoggedOn:      bySession("fixgw_session_logged_on", "1 while the session is logged on."),
		OutboxBacklog: bySession("fixgw_outbox_queue_depth", "Messages released to the session's connection and not yet written."),
		NextIn:        bySession("fixgw_session_next_inbound_seq_num", "The number that the session's next message must have."),
		NextOut:       bySession("fixgw_session_next_outbound_seq_num", "The number of the venue's next message to the session."),
	}
}
