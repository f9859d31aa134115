package fix_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"fixgw/internal/fix"
)

func wire(text string) []byte { return []byte(strings.ReplaceAll(text, "|", "\x01")) }

// heartbeat's body has 5 bytes, and the bytes before its CheckSum add up to 929, which is 161 modulo 256.
const heartbeat = "8=FIX.4.2|9=5|35=0|10=161|"

func TestAppendFrame(t *testing.T) {
	if got := fix.AppendFrame([]byte("kept"), fix.V42, wire("35=0|")); !bytes.Equal(got, wire("kept"+heartbeat)) {
		t.Errorf("got %q", got)
	}
}

func TestTextCannotPassForAField(t *testing.T) {
	var b fix.Body
	b.Add(fix.TagText, "a\x0139=2")
	b.Add(fix.TagAccount, "")
	if !bytes.Equal(b, wire("58=a 39=2|")) {
		t.Errorf("got %q", b)
	}
}

func TestReader(t *testing.T) {
	for _, c := range []struct {
		name, stream string
		want         []error
	}{
		{"two messages", heartbeat + heartbeat, []error{nil, nil, io.EOF}},
		{"line ends between", "\r\n" + heartbeat + "\n" + heartbeat, []error{nil, nil, io.EOF}},
		{"wrong checksum", "8=FIX.4.2|9=5|35=0|10=162|" + heartbeat, []error{fix.ErrGarbled, nil, io.EOF}},
		{"short length", "8=FIX.4.2|9=2|35=0|10=161|" + heartbeat, []error{fix.ErrGarbled, nil, io.EOF}},
		{"no length", "8=FIX.4.2|35=0|10=161|" + heartbeat, []error{fix.ErrGarbled, nil, io.EOF}},
		{"negative length", "8=FIX.4.2|9=-5|35=0|10=161|" + heartbeat, []error{fix.ErrGarbled, nil, io.EOF}},
		{"cut short", heartbeat[:20], []error{io.EOF}},
		{"over the limit", "8=FIX.4.2|9=200|", []error{fix.ErrTooLong}},
		{"overflowing length", "8=FIX.4.2|9=99999999999999999999|", []error{fix.ErrTooLong}},
		{"endless noise", strings.Repeat("x", 300), []error{fix.ErrTooLong}},
	} {
		r := fix.NewReader(iotest.OneByteReader(bytes.NewReader(wire(c.stream))), 100)
		for i, want := range c.want {
			frame, err := r.Next()
			if !errors.Is(err, want) || err == nil && !bytes.Equal(frame, wire(heartbeat)) {
				t.Errorf("%s, read %d: got %q, %v; want %v", c.name, i+1, frame, err, want)
			}
		}
	}
}

func TestParse(t *testing.T) {
	m, err := fix.Parse(wire("58=a=b|95=5|96=x|1=y|1=|"))
	if want := (fix.Message{{Tag: 58, Value: "a=b"}, {Tag: 95, Value: "5"}, {Tag: 96, Value: "x\x011=y"}, {Tag: 1}}); err != nil || !slices.Equal(m, want) {
		t.Errorf("got %q, %v", m, err)
	}
	for _, length := range []string{"4", "99", "-1", ""} {
		if m, err := fix.Parse(wire("354=" + length + "|355=café|1=x|")); err != nil || m.Get(355) != "café" {
			t.Errorf("length %q: got %q, %v", length, m, err)
		}
	}
	for _, bad := range []string{"=x|", "x=1|", "1=x", "1|", "+1=x|", "034=1|", "99999999999=x|"} {
		if m, err := fix.Parse(wire(bad)); !errors.Is(err, fix.ErrGarbled) {
			t.Errorf("%s: got %q, %v", bad, m, err)
		}
	}
}

func TestParseTimeTakesAnyPrecision(t *testing.T) {
	for fraction, nanos := range map[string]int{"": 0, ".5": 5e8, ".123": 123e6, ".123456": 123456e3, ".123456789": 123456789} {
		got, err := fix.ParseTime("20260102-03:04:05" + fraction)
		if want := time.Date(2026, 1, 2, 3, 4, 5, nanos, time.UTC); err != nil || !got.Equal(want) {
			t.Errorf("%q: got %v, %v", fraction, got, err)
		}
	}
}

// FuzzReader checks that any stream ends, and that a parsed frame comes back the same from its fields.
func FuzzReader(f *testing.F) {
	f.Add(wire(heartbeat + heartbeat))
	f.Add(fix.AppendFrame(nil, fix.V44, wire("35=A|95=3|96=a|b|")))
	f.Fuzz(func(t *testing.T, stream []byte) {
		r := fix.NewReader(bytes.NewReader(stream), 256)
		for range len(stream) + 1 {
			frame, err := r.Next()
			if err != nil && !errors.Is(err, fix.ErrGarbled) {
				return
			}
			for _, input := range [][]byte{frame, stream} {
				if m, err := fix.Parse(input); err == nil {
					var b fix.Body
					b.AddFields(m...)
					if again, err := fix.Parse(b); err != nil || !slices.Equal(again, m) {
						t.Fatalf("%q came back as %q, %v", m, again, err)
					}
				}
			}
		}
		t.Fatal("the reader makes no progress")
	})
}
