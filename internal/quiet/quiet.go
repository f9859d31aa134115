// Package quiet keeps a client from filling the log.
package quiet

import (
	"sync"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
	"golang.org/x/time/rate"
)

// Each kind of line may come in a burst, and then once a second.
const (
	Burst     = 50
	perSecond = 1
	// maxKinds bounds the messages that are counted apart. Any further ones count as one kind.
	maxKinds = 32
)

// Logger returns a logger whose lines, and those of loggers made from it, are limited for each message.
// The next line to be written says how many like it were left out.
func Logger(log *zap.Logger) *zap.Logger {
	return log.WithOptions(zap.WrapCore(func(inner zapcore.Core) zapcore.Core {
		return core{inner, &kinds{byMessage: map[string]*kind{}}}
	}))
}

type kind struct {
	limit   *rate.Limiter
	omitted int
}

type kinds struct {
	mu        sync.Mutex
	byMessage map[string]*kind
}

func (all *kinds) allow(e zapcore.Entry) (omitted int, allowed bool) {
	all.mu.Lock()
	defer all.mu.Unlock()
	if all.byMessage[e.Message] == nil && len(all.byMessage) >= maxKinds {
		e.Message = ""
	}
	k := all.byMessage[e.Message]
	if k == nil {
		k = &kind{limit: rate.NewLimiter(perSecond, Burst)}
		all.byMessage[e.Message] = k
	}
	if !k.limit.AllowN(e.Time, 1) {
		k.omitted++
		return 0, false
	}
	omitted, k.omitted = k.omitted, 0
	return omitted, true
}

type core struct {
	zapcore.Core
	kinds *kinds
}

func (c core) With(fields []zap.Field) zapcore.Core { return core{c.Core.With(fields), c.kinds} }

func (c core) Check(e zapcore.Entry, checked *zapcore.CheckedEntry) *zapcore.CheckedEntry {
	if !c.Enabled(e.Level) {
		return checked
	}
	switch omitted, allowed := c.kinds.allow(e); {
	case !allowed:
		return checked
	case omitted > 0:
		return c.Core.With([]zap.Field{zap.Int("similar_lines_omitted", omitted)}).Check(e, checked)
	default:
		return c.Core.Check(e, checked)
	}
}
