package history

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strconv"
	"strings"
	"unicode/utf8"

	"fixgw/internal/fix"
	"fixgw/internal/journal"
	"fixgw/internal/record"
)

// Format is how Dump writes a line.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
)

// Dump writes a line for each record, and for each message of a Sent record. It stops at damage.
func (s *Store) Dump(ctx context.Context, out io.Writer, format Format) error {
	d := dumper{bufio.NewWriter(out), format}
	err := replayAll(ctx, s.segments, records(ctx, d.record))
	return cmp.Or(d.out.Flush(), err)
}

// DumpSnapshot does the same for the latest snapshot.
func (s *Store) DumpSnapshot(ctx context.Context, out io.Writer, format Format) error {
	if s.live == nil || len(s.live.snapshots) == 0 {
		return errors.New("there is no snapshot; a venue writes one at each open and close, and as its journal grows")
	}
	d, latest := dumper{bufio.NewWriter(out), format}, s.live.snapshots[len(s.live.snapshots)-1]
	_, err := latest.Read(s.live, records(ctx, func(_ journal.Position, r record.Record) error { return d.record(latest.At, r) }))
	return cmp.Or(d.out.Flush(), err)
}

type dumper struct {
	out    *bufio.Writer
	format Format
}

func (d dumper) record(at journal.Position, stored record.Record) error {
	if sent, is := stored.(*record.Sent); is {
		return eachMessage(sent, func(n fix.SeqNum, m message) error {
			return d.line(at, "sent", object{{"session", string(sent.Session)}, {"seq_num", int64(n)}, {"message", m}})
		})
	}
	value := reflect.ValueOf(stored).Elem()
	return d.line(at, snakeCase(value.Type().Name()), describe(value))
}

func (d dumper) line(at journal.Position, kind string, fields object) error {
	if d.format == JSON {
		d.writeJSON(append(object{{"position", int64(at)}, {"record", kind}}, fields...))
	} else {
		fmt.Fprintf(d.out, "%d %s ", at, kind)
		d.writeFields(fields)
	}
	return d.out.WriteByte('\n')
}

func (d dumper) writeFields(fields object) {
	for i, f := range fields {
		fmt.Fprint(d.out, separator(i, " "), f.name, "=")
		d.writeText(f.value)
	}
}

func (d dumper) writeText(value any) {
	switch v := value.(type) {
	case object:
		fmt.Fprint(d.out, "{")
		d.writeFields(v)
		fmt.Fprint(d.out, "}")
	case []any:
		fmt.Fprint(d.out, "[")
		for i, item := range v {
			fmt.Fprint(d.out, separator(i, " "))
			d.writeText(item)
		}
		fmt.Fprint(d.out, "]")
	case message:
		fields := strings.Split(string(v), "\x01")
		for i, field := range fields {
			quoted := strconv.Quote(field)
			fields[i] = strings.ReplaceAll(quoted[1:len(quoted)-1], "|", `\|`)
		}
		fmt.Fprint(d.out, strings.Join(fields, "|"))
	case string:
		// Quoting keeps a member's text from passing for a field or a line, or from steering a terminal.
		if quoted := strconv.Quote(v); len(quoted) != len(v)+2 || v == "" || strings.ContainsAny(v, " =[]{}") {
			v = quoted
		}
		fmt.Fprint(d.out, v)
	default:
		fmt.Fprint(d.out, v)
	}
}

func (d dumper) writeJSON(value any) {
	switch v := value.(type) {
	case object:
		fmt.Fprint(d.out, "{")
		for i, f := range v {
			fmt.Fprint(d.out, separator(i, ","), `"`, f.name, `":`)
			d.writeJSON(f.value)
		}
		fmt.Fprint(d.out, "}")
	case []any:
		fmt.Fprint(d.out, "[")
		for i, item := range v {
			fmt.Fprint(d.out, separator(i, ","))
			d.writeJSON(item)
		}
		fmt.Fprint(d.out, "]")
	case message:
		d.writeJSON(string(v))
	case string:
		quoted, _ := json.Marshal(asUnicode(v)) // a string always can be
		_, _ = d.out.Write(quoted)              // the writer keeps its error for the line's end
	default:
		fmt.Fprint(d.out, v)
	}
}

// asUnicode takes a byte that is not UTF-8 as Latin-1, FIX's own character set.
func asUnicode(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	var b strings.Builder
	for s != "" {
		r, size := utf8.DecodeRuneInString(s)
		if size == 1 {
			r = rune(s[0])
		}
		b.WriteRune(r)
		s = s[size:]
	}
	return b.String()
}

func separator(i int, between string) string {
	if i == 0 {
		return ""
	}
	return between
}
