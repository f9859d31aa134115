package play

import (
	"errors"
	"strconv"
	"strings"
	"time"
)

// Speed is a multiple of the recorded pace. Zero is as fast as the venue goes.
// It is a command-line flag value.
type Speed float64

// Set reads "max", or a number such as 1, 0.5 or 60x.
func (s *Speed) Set(text string) error {
	const slowest, fastest = 0.001, 1e9
	if text = strings.ToLower(text); text == "max" {
		text = "0"
	}
	n, err := strconv.ParseFloat(strings.TrimSuffix(text, "x"), 64)
	if inRange := n == 0 || n >= slowest && n <= fastest; err != nil || !inRange {
		return errors.New(`want "max", or a multiple of the recorded pace from 0.001 up, such as 1 or 60`)
	}
	*s = Speed(n)
	return nil
}

func (s *Speed) String() string {
	if *s == 0 {
		return "max"
	}
	return strconv.FormatFloat(float64(*s), 'f', -1, 64)
}

// Type names the value in a command's help.
func (*Speed) Type() string { return "SPEED" }

// schedule says when each row is due, counted from the first.
type schedule struct {
	speed    Speed
	started  bool
	previous time.Duration
	recorded time.Duration
}

// due adds up the gaps between rows. A step back, as at a new day or the next
// symbol, is no gap.
func (s *schedule) due(at time.Duration) time.Duration {
	if s.speed == 0 {
		return 0
	}
	if s.started {
		s.recorded += max(at-s.previous, 0)
	}
	s.started, s.previous = true, at
	return time.Duration(float64(s.recorded) / float64(s.speed))
}
