package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"fixgw/configs"
	"fixgw/internal/config"
)

// addSettingsFlags gives a command --config and the flags that override the
// file, and returns what loads the settings that they name.
func addSettingsFlags(cmd *cobra.Command) func() (config.Settings, error) {
	path := cmd.Flags().String("config", configs.SettingsName, "settings `FILE`")
	config.AddFlags(cmd.Flags())
	return func() (config.Settings, error) { return loadSettings(*path, cmd.Flags()) }
}

func loadSettings(path string, flags ...*pflag.FlagSet) (config.Settings, error) {
	if _, err := os.Stat(path); os.IsNotExist(err) {
		return config.Settings{}, fmt.Errorf(`%s: no such file; name the settings with --config, or write some with "fixgw init"`, path)
	}
	return config.Load(path, flags...)
}

// newLogger writes each line at once, so there is nothing to flush on exit.
func newLogger(out io.Writer, level zapcore.Level, format config.LogFormat) *zap.Logger {
	fields := zap.NewProductionEncoderConfig()
	fields.EncodeTime = zapcore.ISO8601TimeEncoder
	fields.EncodeDuration = zapcore.StringDurationEncoder
	encoder := zapcore.NewConsoleEncoder(fields)
	if format == config.LogJSON {
		encoder = zapcore.NewJSONEncoder(fields)
	}
	return zap.New(zapcore.NewCore(encoder, zapcore.Lock(zapcore.AddSync(out)), level))
}
