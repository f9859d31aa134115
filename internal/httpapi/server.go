// Package httpapi is the venue's HTTP port.
package httpapi

import (
	"crypto/sha256"
	"crypto/subtle"
	"fmt"
	"net/http"
	"strings"
	"time"

	"go.uber.org/zap"

	"fixgw/internal/operator"
)

const (
	timeout        = 10 * time.Second
	maxHeaderBytes = 16 << 10
)

// NewServer returns the server. ready reports whether FIX logons are accepted,
// and token returns the secret that every route but the health check needs.
func NewServer(_ operator.Desk, ready func() bool, token func() Token, log *zap.Logger) *http.Server {
	routes := http.NewServeMux()
	routes.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) {
		if !ready() {
			http.Error(w, "not accepting FIX logons", http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ok")
	})
	routes.Handle("/", authorized(token, http.NotFoundHandler()))
	return &http.Server{
		Handler: routes, ErrorLog: zap.NewStdLog(log), MaxHeaderBytes: maxHeaderBytes,
		ReadTimeout: timeout, WriteTimeout: timeout, IdleTimeout: time.Minute,
	}
}

func authorized(token func() Token, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		scheme, given, _ := strings.Cut(r.Header.Get("Authorization"), " ")
		got, want := sha256.Sum256([]byte(given)), sha256.Sum256([]byte(token()))
		if given == "" || !strings.EqualFold(scheme, "Bearer") || subtle.ConstantTimeCompare(got[:], want[:]) != 1 {
			w.Header().Set("WWW-Authenticate", "Bearer")
			http.Error(w, "send the venue's token as \"Authorization: Bearer <token>\"", http.StatusUnauthorized)
			return
		}
		next.ServeHTTP(w, r)
	})
}
