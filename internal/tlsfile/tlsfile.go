// Package tlsfile reads certificates and keys from PEM files, and says what is wrong with one that cannot be used.
package tlsfile

import (
	"bytes"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"io"
	"strings"

	"fixgw/internal/textfile"
)

const maxFile = 4 << 20 // bytes

func read(path, block string) ([]byte, error) {
	file, err := textfile.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // only read
	text, err := io.ReadAll(io.LimitReader(textfile.NewReader(file), maxFile))
	if err != nil || !bytes.Contains(text, []byte(block+"-----")) {
		return nil, fmt.Errorf("%s: holds no %s in PEM, the text form with a -----BEGIN line; openssl converts other forms", path, strings.ToLower(block))
	}
	return text, nil
}

// KeyPair reads a certificate, with any intermediates after it, and its key. One file may hold both.
func KeyPair(certPath, keyPath string) (pair tls.Certificate, err error) {
	cert, err := read(certPath, "CERTIFICATE")
	if err != nil {
		return pair, err
	}
	key, err := read(keyPath, "PRIVATE KEY")
	if err != nil {
		return pair, err
	}
	if bytes.Contains(key, []byte("BEGIN ENCRYPTED")) || bytes.Contains(key, []byte(",ENCRYPTED")) {
		return pair, fmt.Errorf("%s: the key has a passphrase; write it without one by \"openssl pkey -in FILE -out NEW\"", keyPath)
	}
	if pair, err = tls.X509KeyPair(cert, key); err != nil {
		return pair, fmt.Errorf("%s with %s: %w", certPath, keyPath, err)
	}
	return pair, nil
}

// Authorities reads the certificates that a peer's must be, or be signed by.
func Authorities(path string) (*x509.CertPool, error) {
	text, err := read(path, "CERTIFICATE")
	if err != nil {
		return nil, err
	}
	pool := x509.NewCertPool()
	if !pool.AppendCertsFromPEM(text) {
		return nil, fmt.Errorf("%s: none of its certificates can be read", path)
	}
	return pool, nil
}

// First reads the first certificate in a file, in DER.
func First(path string) ([]byte, error) {
	text, err := read(path, "CERTIFICATE")
	if err != nil {
		return nil, err
	}
	for block, rest := pem.Decode(text); block != nil; block, rest = pem.Decode(rest) {
		if block.Type == "CERTIFICATE" {
			return block.Bytes, nil
		}
	}
	return nil, fmt.Errorf("%s: none of its certificates can be read", path)
}

// TrustOnly has a client accept this very certificate and no other, under whatever name the server is reached.
func TrustOnly(client *tls.Config, certificate []byte) {
	client.InsecureSkipVerify = true // which skips the names and authorities, but not the check below
	client.VerifyConnection = func(state tls.ConnectionState) error {
		if len(state.PeerCertificates) == 0 || !bytes.Equal(state.PeerCertificates[0].Raw, certificate) {
			return &tls.CertificateVerificationError{Err: errors.New("the venue's certificate is not the one in its settings")}
		}
		return nil
	}
}
