package httpapi

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"reflect"
	"strings"

	"fixgw/internal/market"
	"fixgw/internal/operator"
)

// maxAnswerBytes holds the status of a million symbols.
const maxAnswerBytes = 256 << 20

// Client reaches a running venue. The venue's refusals are of type *Error.
type Client struct {
	URL   string // the scheme, host and port
	Token Token
	// TLS is for an https URL. Nil trusts the system's authorities.
	TLS *tls.Config
}

// Act asks for an action on a symbol, market or firm, or on the day if the name
// is empty, and returns what the venue says now holds.
func (c Client) Act(ctx context.Context, kind operator.Kind, name string) (string, error) {
	answer, err := call[result](ctx, c, actions[kind].method, pathOf(actions[kind].path, name), nil)
	return answer.Result, err
}

// Define adds or changes a symbol. The values are by key, as the operator wrote them.
func (c Client) Define(ctx context.Context, symbol market.Symbol, values map[string]string) error {
	body, err := json.Marshal(values)
	if err == nil {
		_, err = call[result](ctx, c, http.MethodPut, pathOf(symbolPath, string(symbol)), body)
	}
	return err
}

// Status returns the state of the day, and every symbol.
func (c Client) Status(ctx context.Context) (Status, error) {
	return call[Status](ctx, c, http.MethodGet, statusPath, nil)
}

// Symbol returns one symbol.
func (c Client) Symbol(ctx context.Context, symbol market.Symbol) (Symbol, error) {
	return call[Symbol](ctx, c, http.MethodGet, pathOf(symbolPath, string(symbol)), nil)
}

// pathOf escapes dots too, or a name of dots alone would be read as a step in the path.
func pathOf(pattern, name string) string {
	return strings.Replace(pattern, "{name}", strings.ReplaceAll(url.PathEscape(name), ".", "%2E"), 1)
}

// direct shows the token to no proxy, and follows no redirect.
func (c Client) direct() *http.Client {
	return &http.Client{
		Transport:     &http.Transport{DisableKeepAlives: true, TLSClientConfig: c.TLS},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Timeout:       3 * timeout,
	}
}

func call[Answer Status | Symbol | result](ctx context.Context, c Client, method, path string, body []byte) (answer Answer, err error) {
	request, err := http.NewRequestWithContext(ctx, method, c.URL+path, bytes.NewReader(body))
	if err != nil {
		return answer, err
	}
	request.Header.Set("Authorization", "Bearer "+string(c.Token))
	request.Header.Set("Content-Type", "application/json")
	response, err := c.direct().Do(request)
	if err != nil {
		return answer, c.explainSilence(method, err)
	}
	defer func() { _ = response.Body.Close() }() // only read
	in := json.NewDecoder(io.LimitReader(response.Body, maxAnswerBytes))
	refusal := &Error{Code: response.StatusCode}
	switch {
	case response.StatusCode == http.StatusOK && in.Decode(&answer) == nil && !reflect.ValueOf(answer).IsZero():
		return answer, nil
	case response.StatusCode != http.StatusOK && in.Decode(refusal) == nil && refusal.Message != "":
		return answer, refusal
	case response.StatusCode == http.StatusBadRequest && response.TLS == nil:
		return answer, fmt.Errorf("%s answered %s, but not as a venue does; if it has http.tls, give --tls-ca or an https URL", c.URL, response.Status)
	default:
		return answer, fmt.Errorf("%s answered %s, but not as a venue does; want the address in http.listen", c.URL, response.Status)
	}
}

// explainSilence tells a request that never left from one whose fate is unknown.
func (c Client) explainSilence(method string, err error) error {
	var network *net.OpError
	var untrusted *tls.CertificateVerificationError
	switch {
	case errors.As(err, &untrusted):
		return fmt.Errorf("%s is not trusted: %w; --tls-ca names the authority of its certificate", c.URL, untrusted.Err)
	case errors.Is(err, http.ErrSchemeMismatch):
		return fmt.Errorf("%s does not speak TLS; is http.tls set on the running venue?", c.URL)
	case errors.As(err, &network) && network.Op == "remote error":
		return fmt.Errorf("%s refused the handshake: %w; is the client certificate valid, and signed by http.tls.client_ca?", c.URL, network.Err)
	case errors.As(err, &network) && network.Op == "dial":
		return fmt.Errorf("cannot reach %s: %w; is the venue running, with that address in http.listen?", c.URL, network.Err)
	case method == http.MethodGet:
		return fmt.Errorf("no answer from %s: %w; is that the address in http.listen?", c.URL, errors.Unwrap(err))
	default:
		return fmt.Errorf("no answer from %s: %w; if that is the address in http.listen, the action may have been applied, and is safe to repeat",
			c.URL, errors.Unwrap(err))
	}
}
