package httpapi

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Token is the secret of the HTTP routes.
type Token string

// KeptToken returns the token that is kept in a data directory, first generating it if there is none.
func KeptToken(dataDir string) (Token, error) {
	path := filepath.Join(dataDir, "http-token")
	kept, err := os.ReadFile(path)
	token := strings.TrimSpace(string(kept))
	if token == "" && (err == nil || errors.Is(err, os.ErrNotExist)) {
		token = rand.Text()
		err = os.WriteFile(path, []byte(token+"\n"), 0o600)
	}
	if err != nil {
		return "", fmt.Errorf("http.token: %w", err)
	}
	return Token(token), nil
}
