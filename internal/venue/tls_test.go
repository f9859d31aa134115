package venue_test

import (
	"crypto/tls"
	"net/http"
	"strings"
	"testing"
	"time"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/fixclient"
	"fixgw/internal/tlstest"
)

// showing is a client that trusts the authority, and shows the certificate whoever has signed it.
func showing(authority, own tlstest.Certificate) *tls.Config {
	return &tls.Config{
		RootCAs:              authority.Pool(),
		GetClientCertificate: func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return &own.Certificate, nil },
	}
}

func (w watched) logsOn(session, password string, secure *tls.Config) bool {
	c, err := fixclient.Dial(w.t.Context(), w.FIXAddr(), fixclient.Options{
		Version: fix.V44, Sender: session, Target: "FIXGW", Password: password, TLS: secure,
	})
	if err != nil {
		return false
	}
	defer c.Close()
	if _, err := c.Logon(w.t.Context(), fields("141=Y")...); err != nil {
		return false
	}
	on := &client{c, w.t, fix.V44, session}
	on.expectNothing()
	on.logOut()
	return true
}

func TestFIXOverTLS(t *testing.T) {
	t.Parallel()
	ca := tlstest.Authority(t)
	none, oms := showing(ca, tlstest.Certificate{}), showing(ca, ca.Issue(t, time.Hour, "oms.a"))
	other, outdated := showing(ca, ca.Issue(t, time.Hour, "oms.b")), none.Clone()
	outdated.MinVersion, outdated.MaxVersion = tls.VersionTLS10, tls.VersionTLS11
	for _, optional := range []bool{false, true} {
		settings := settingsOf(
			config.Session{CompID: "TIED", Version: fix.V44, CertificateName: "oms.a"},
			config.Session{CompID: "BOTH", Version: fix.V44, CertificateName: "oms.a", Password: "pw"},
			config.Session{CompID: "PASS", Version: fix.V44, Password: "pw"},
		)
		settings.FIXTLS = &config.TLS{Certificate: ca.Issue(t, time.Hour, "venue").Certificate, ClientCAs: ca.Pool(), ClientCertOptional: optional}
		v := startWatched(t, settings)
		for _, c := range []struct {
			name, session, password string
			tls                     *tls.Config
			admitted                bool
		}{
			{"its certificate", "TIED", "", oms, true},
			{"its name as a DNS name", "TIED", "", showing(ca, ca.Issue(t, time.Hour, "x", "OMS.A")), true},
			{"another member's", "TIED", "", other, false},
			{"a wildcard", "TIED", "", showing(ca, ca.Issue(t, time.Hour, "*.a", "*.a")), false},
			{"another authority's", "TIED", "", showing(ca, tlstest.Authority(t).Issue(t, time.Hour, "oms.a")), false},
			{"an expired one", "TIED", "", showing(ca, ca.Issue(t, -time.Hour, "oms.a")), false},
			{"none", "TIED", "", none, false},
			{"both", "BOTH", "pw", oms, true},
			{"no password", "BOTH", "", oms, false},
			{"no certificate", "BOTH", "pw", none, false},
			{"any member's", "PASS", "pw", other, true},
			{"the password alone", "PASS", "pw", none, optional},
			{"TLS 1.1", "PASS", "pw", outdated, false},
			{"no TLS", "PASS", "pw", nil, false},
		} {
			if v.logsOn(c.session, c.password, c.tls) != c.admitted {
				t.Errorf("optional %t, %s with %s: want admitted = %t", optional, c.session, c.name, c.admitted)
			}
		}
		for _, reason := range []string{"does not speak TLS", `needs the certificate of "oms.a"`, "showed none", "expired", "unknown authority"} {
			eventually(t, "the log says "+reason, func() bool { return strings.Contains(v.logged(), reason) })
		}
	}
	if plain := startWithAAndB(t); plain.logsOn("A", "", none) || !strings.Contains(plain.logged(), "fix.tls is not set") {
		t.Error(plain.logged())
	}
}

func TestHTTPOverTLS(t *testing.T) {
	t.Parallel()
	ca := tlstest.Authority(t)
	settings := settingsOf(config.Session{CompID: "A", Version: fix.V44})
	settings.HTTPTLS = &config.TLS{Certificate: ca.Issue(t, time.Hour, "venue").Certificate, ClientCAs: ca.Pool()}
	address, operator := startWatched(t, settings).HTTPAddr(), ca.Issue(t, time.Hour, "operator")
	for _, c := range []struct {
		scheme, path, token string
		own                 tlstest.Certificate
		want                int
	}{
		{"https", "/metrics", token, operator, http.StatusOK},
		{"https", "/metrics", "wrong", operator, http.StatusUnauthorized},
		{"https", "/metrics", token, tlstest.Certificate{}, http.StatusForbidden},
		{"https", "/metrics", token, tlstest.Authority(t).Issue(t, time.Hour, "operator"), 0},
		{"https", "/healthz", "", tlstest.Certificate{}, http.StatusOK},
		{"http", "/metrics", token, operator, http.StatusBadRequest},
	} {
		secure := &http.Client{Transport: &http.Transport{TLSClientConfig: showing(ca, c.own)}}
		if status, body, err := get(t, secure, c.scheme+"://"+address+c.path, c.token); status != c.want {
			t.Errorf("%s %s: got %d %.100s, %v; want %d", c.scheme, c.path, status, body, err, c.want)
		}
	}
}
