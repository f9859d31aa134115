package journal

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"slices"
)

// A file is the magic, the format version and then frames. A frame is its
// batch's length and checksum, a checksum of those and of its own position, and
// the batch. Numbers are 32 bits, little-endian; checksums are CRC-32C.

// FormatVersion is that of the files that this release writes.
const FormatVersion = 1

const (
	magic           = "fixgwjnl"
	fileHeaderSize  = 12
	frameHeaderSize = 12
)

var (
	order      = binary.LittleEndian
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
)

func fileHeader() io.Reader { return bytes.NewReader(order.AppendUint32([]byte(magic), FormatVersion)) }

// headerSum takes in the position so that no user's text inside a batch can pass for a frame.
func headerSum(header []byte, at Position) uint32 {
	var summed [16]byte
	copy(summed[:8], header)
	order.PutUint64(summed[8:], uint64(at))
	return crc32.Checksum(summed[:], castagnoli)
}

func appendFrame(dst []byte, at Position, batch []byte) ([]byte, error) {
	if len(batch) == 0 || len(batch) > math.MaxInt32 {
		return dst, fmt.Errorf("a batch cannot have %d bytes", len(batch))
	}
	dst = order.AppendUint32(dst, uint32(len(batch)))
	dst = order.AppendUint32(dst, crc32.Checksum(batch, castagnoli))
	dst = order.AppendUint32(dst, headerSum(dst[len(dst)-8:], at))
	return append(dst, batch...), nil
}

// batchSize returns the length that a sound frame header gives, or zero.
func batchSize(header []byte, at Position) Position {
	size := order.Uint32(header)
	if size == 0 || order.Uint32(header[8:]) != headerSum(header, at) {
		return 0
	}
	return Position(size)
}

// Read replays a journal file without locking or changing it, up to a torn tail if there is one.
func Read(file io.ReaderAt, size int64, replay Replay) error {
	_, err := scan(file, Position(size), replay)
	return err
}

// scan replays the sound frames and returns where they end.
func scan(file io.ReaderAt, size Position, replay Replay) (Position, error) {
	in := bufio.NewReaderSize(io.NewSectionReader(file, 0, int64(size)), 1<<20)
	if err := checkFileHeader(in); err != nil {
		return 0, err
	}
	var header [frameHeaderSize]byte
	var batch []byte
	at := Position(fileHeaderSize)
	for at+frameHeaderSize <= size {
		if _, err := io.ReadFull(in, header[:]); err != nil {
			return 0, err
		}
		n := batchSize(header[:], at)
		if n == 0 || at+frameHeaderSize+n > size {
			break
		}
		batch = slices.Grow(batch[:0], int(n))[:n]
		if _, err := io.ReadFull(in, batch); err != nil {
			return 0, err
		}
		if crc32.Checksum(batch, castagnoli) != order.Uint32(header[4:]) {
			break
		}
		if err := replay(at+frameHeaderSize, batch); err != nil {
			return 0, fmt.Errorf("the batch at byte %d: %w", at, err)
		}
		at += frameHeaderSize + n
	}
	return at, checkTail(file, at, size)
}

func checkFileHeader(in io.Reader) error {
	var header [fileHeaderSize]byte
	if _, err := io.ReadFull(in, header[:]); err != nil || string(header[:len(magic)]) != magic {
		return errors.New("is not a fixgw journal, or is damaged at byte 0")
	}
	if version := order.Uint32(header[len(magic):]); version != FormatVersion {
		return fmt.Errorf("has format version %d, and this release reads version %d", version, FormatVersion)
	}
	return nil
}

// checkTail tells a torn write from damage. A batch is begun only once the one
// before it is flushed, so no frame can follow a torn one.
func checkTail(file io.ReaderAt, from, size Position) error {
	in := bufio.NewReader(io.NewSectionReader(file, int64(from), int64(size-from)))
	for at := from; at+frameHeaderSize <= size; at++ {
		header, err := in.Peek(frameHeaderSize)
		if err != nil {
			return err
		}
		if at > from && batchSize(header, at) != 0 {
			return fmt.Errorf("is damaged between bytes %d and %d; nothing was changed: restore it from a backup", from, at)
		}
		_, _ = in.Discard(1) // it is buffered
	}
	return nil
}
