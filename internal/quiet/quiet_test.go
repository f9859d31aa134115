package quiet_test

import (
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"fixgw/internal/quiet"
)

func TestFloodIsCutShortCountedAndHidesNoOtherLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		core, lines := observer.New(zap.InfoLevel)
		log := quiet.Logger(zap.New(core))
		for i := range 1000 {
			log.With(zap.Int("connection", i)).Warn("refused")
		}
		log.Info("logged on")
		if n := len(lines.TakeAll()); n != quiet.Burst+1 {
			t.Errorf("got %d lines, want the burst and the other line", n)
		}
		time.Sleep(time.Second)
		log.Warn("refused")
		if lines.FilterField(zap.Int("similar_lines_omitted", 1000-quiet.Burst)).Len() != 1 {
			t.Errorf("got %v", lines.All())
		}
	})
}
