package guard

import (
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// tlsHello is how a TLS client starts.
const tlsHello = "\x16\x03"

// secured is a TLS connection whose Close cannot wait for the client, as the sequencer may be the caller.
type secured struct{ *tls.Conn }

func (s secured) Close() error { return s.NetConn().Close() }

// handshake starts TLS, and notes the client's certificate if it has shown a valid one.
func (c *connection) handshake(server *tls.Config) error {
	conn := tls.Server(c.socket, server)
	var plain tls.RecordHeaderError
	switch err := conn.Handshake(); {
	case errors.As(err, &plain) && plain.Conn != nil:
		return errors.New("the client does not speak TLS, which fix.tls asks of it")
	case err != nil:
		return fmt.Errorf("TLS handshake: %w", err)
	}
	if chains := conn.ConnectionState().VerifiedChains; len(chains) > 0 {
		c.certificate = chains[0][0]
	}
	c.Conn = secured{conn}
	return nil
}

func (g *Guard) checkCertificate(s *gate, given *x509.Certificate) error {
	switch {
	case given == nil && (s.CertificateName != "" || g.needsCertificate):
		return fmt.Errorf("session %s needs a client certificate signed by fix.tls.client_ca, and the client showed none", s.CompID)
	case s.CertificateName == "":
		return nil
	}
	names := append([]string{given.Subject.CommonName}, given.DNSNames...)
	if !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, s.CertificateName) }) {
		return fmt.Errorf("session %s needs the certificate of %q, and the client's is of %.64q", s.CompID, s.CertificateName, names[:min(len(names), 8)])
	}
	return nil
}
