package textfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// Open is os.Open with errors worded for the person who named the file.
func Open(path string) (*os.File, error) {
	file, err := os.Open(path)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("%s: %w", path, cause.Err)
	}
	if err != nil {
		return nil, err
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		_ = file.Close() // only opened for reading
		return nil, fmt.Errorf("%s: is a directory, not a file", path)
	}
	return file, nil
}
