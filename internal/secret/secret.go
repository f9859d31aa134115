// Package secret compares passwords and tokens.
package secret

import (
	"crypto/sha256"
	"crypto/subtle"
)

// Equal compares hashes, so that its time tells nothing of the secret, not even its length.
func Equal(given, secret string) bool {
	a, b := sha256.Sum256([]byte(given)), sha256.Sum256([]byte(secret))
	return subtle.ConstantTimeCompare(a[:], b[:]) == 1
}
