//go:build !unix

package venue

import "math"

func fileLimit() int { return math.MaxInt32 }
