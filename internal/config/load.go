package config

import (
	"bytes"
	"fmt"
	"io"
	"path/filepath"

	"github.com/spf13/pflag"

	"fixgw/internal/textfile"
)

const maxFile = 16 << 20 // bytes

// Load reads a settings file. FIXGW_* variables override it, and the flags that
// AddFlags defined override both.
func Load(path string, flags ...*pflag.FlagSet) (Settings, error) {
	file, err := textfile.Open(path)
	if err != nil {
		return Settings{}, err
	}
	defer func() { _ = file.Close() }() // only read
	return read(path, file, layers{environment: true, flags: flags})
}

// Parse is Load for settings in memory, with no variables or flags. The name is
// for errors, and paths are relative to its directory.
func Parse(name string, yaml []byte) (Settings, error) {
	return read(name, bytes.NewReader(yaml), layers{})
}

func read(name string, in io.Reader, over layers) (Settings, error) {
	text, err := io.ReadAll(io.LimitReader(textfile.NewReader(in), maxFile+1))
	if err != nil {
		return Settings{}, fmt.Errorf("%s: %w", name, err)
	}
	if len(text) > maxFile {
		return Settings{}, fmt.Errorf("%s: is larger than %d MiB; long lists of symbols belong in symbol_files", name, maxFile>>20)
	}
	d := newDecoder()
	root := d.document(source{name: name, dir: filepath.Dir(name), isFile: true}, "", text)
	settings := decodeSettings(over.apply(root))
	if d.err != nil {
		return Settings{}, d.err
	}
	return settings, nil
}
