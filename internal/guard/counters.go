package guard

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

// cause is why a logon was refused, as a label.
type cause string

const (
	badHandshake   cause = "tls"
	noLogon        cause = "no_logon"
	unknownSession cause = "unknown_session"
	badCertificate cause = "certificate"
	badPassword    cause = "password"
	alreadyOn      cause = "already_connected"
)

// refusalError is a logon that failed.
type refusalError struct {
	cause cause
	error
}

func (r *refusalError) Unwrap() error { return r.error }

// counters count what the log may leave out.
type counters struct {
	refused, garbled, slowed, cut *prometheus.CounterVec
}

func newCounters(registry prometheus.Registerer) counters {
	by := func(label, name, help string) *prometheus.CounterVec {
		return promauto.With(registry).NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, []string{label})
	}
	c := counters{
		refused: by("reason", "fixgw_logons_refused_total", "Connections closed without an answer, by the reason."),
		garbled: by("session", "fixgw_garbled_messages_total", "Messages ignored for their length, checksum or form."),
		slowed:  by("session", "fixgw_slowed_messages_total", "Messages that waited for a rate limit."),
		cut:     by("session", "fixgw_connections_cut_total", "Connections that ended with messages unwritten."),
	}
	for _, reason := range []cause{badHandshake, noLogon, unknownSession, badCertificate, badPassword, alreadyOn} {
		c.refused.WithLabelValues(string(reason))
	}
	return c
}
