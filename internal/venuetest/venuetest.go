// Package venuetest runs venues for tests, and holds all that they send to the stock dictionaries.
package venuetest

import (
	"bytes"
	"errors"
	"io"
	"os"
	"testing"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest"

	"fixgw/internal/config"
	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/record"
	"fixgw/internal/venue"
)

// Start runs a venue on free loopback ports until the test ends, and then checks
// its journal. Unless DataDir is an existing directory, it gets a temporary one.
func Start(t testing.TB, settings config.Settings) *venue.Venue {
	t.Helper()
	if _, err := os.Stat(settings.DataDir); err != nil {
		settings.DataDir = t.TempDir()
	}
	settings.FIXListen, settings.HTTPListen = "127.0.0.1:0", "127.0.0.1:0"
	v, err := venue.Start(settings, zaptest.NewLogger(t, zaptest.Level(zap.InfoLevel)))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := errors.Join(v.Stop(), CheckJournal(settings.DataDir)); err != nil {
			t.Error(err)
		}
	})
	return v
}

// CheckJournal applies CheckStock to every message that a venue has numbered, delivered or not.
func CheckJournal(dataDir string) error {
	var records record.Reader
	return journal.Read(journal.DirOf(dataDir), func(_ journal.Position, batch []byte) error {
		return records.Each(batch, func(_ int, r record.Record) error {
			if sent, is := r.(*record.Sent); is {
				return checkFrames(sent.Frames)
			}
			return nil
		})
	})
}

func checkFrames(all []byte) error {
	frames := fix.NewReader(bytes.NewReader(all), len(all))
	for {
		frame, err := frames.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = CheckStock(frame)
		}
		if err != nil {
			return err
		}
	}
}
