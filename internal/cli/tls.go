package cli

import (
	"cmp"
	"crypto/tls"
	"errors"
	"fmt"

	"github.com/spf13/pflag"

	"fixgw/internal/tlsfile"
)

// tlsFlags are a client's side of TLS.
type tlsFlags struct {
	on            bool
	ca, cert, key string
}

func (f *tlsFlags) addFlags(flags *pflag.FlagSet) {
	flags.BoolVar(&f.on, "tls", false, "connect with TLS, as the settings or any other --tls flag also ask")
	flags.StringVar(&f.ca, "tls-ca", "", "trust the authorities in this PEM `FILE` (default the certificate in the settings, or the system's)")
	flags.StringVar(&f.cert, "tls-cert", "", "show the client certificate in this PEM `FILE`")
	flags.StringVar(&f.key, "tls-key", "", "the PEM `FILE` of its key, if that is another")
}

// client returns nil for a plain connection. own is the certificate in the venue's settings, if it has one.
func (f *tlsFlags) client(own []byte) (client *tls.Config, err error) {
	if own == nil && *f == (tlsFlags{}) {
		return nil, nil
	}
	client = &tls.Config{MinVersion: tls.VersionTLS12}
	if f.ca != "" {
		if client.RootCAs, err = tlsfile.Authorities(f.ca); err != nil {
			return nil, fmt.Errorf("--tls-ca: %w", err)
		}
	} else if own != nil {
		tlsfile.TrustOnly(client, own)
	}
	if f.cert == "" && f.key != "" {
		return nil, errors.New("--tls-key needs --tls-cert")
	}
	if f.cert != "" {
		pair, err := tlsfile.KeyPair(f.cert, cmp.Or(f.key, f.cert))
		if err != nil {
			return nil, fmt.Errorf("--tls-cert: %w", err)
		}
		// Shown even if the venue names other authorities, so that the refusal says what is wrong with it.
		client.GetClientCertificate = func(*tls.CertificateRequestInfo) (*tls.Certificate, error) { return &pair, nil }
	}
	return client, nil
}
