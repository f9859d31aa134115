package record

import (
	"reflect"
	"strings"
	"testing"
)

// fill gives every exported field a value of its own, so that one that code leaves out shows.
func fill(v reflect.Value, n *int) {
	*n++
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				fill(field, n)
			}
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		}
		for i := range v.Len() {
			fill(v.Index(i), n)
		}
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), n)
	case reflect.String:
		v.SetString(strings.Repeat("x", *n))
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int64:
		v.SetInt(-int64(*n))
	default:
		v.SetUint(uint64(*n))
	}
}

func each(batch []byte, visit func(Record)) error {
	return new(Reader).Each(batch, func(_ int, r Record) error {
		visit(r)
		return nil
	})
}

func oneOfEach() (records []Record, batch *Batch) {
	batch = new(Batch)
	for k := kindCounters; k.blank() != nil; k++ {
		r := k.blank()
		fill(reflect.ValueOf(r).Elem(), new(int))
		batch.Add(r)
		records = append(records, r)
	}
	return records, batch
}

func TestEveryFieldOfEveryRecordIsStored(t *testing.T) {
	want, batch := oneOfEach()
	var got []Record
	if err := each(batch.Bytes(), func(r Record) { got = append(got, r) }); err != nil || len(got) != len(want) {
		t.Fatalf("read %d of %d records: %v", len(got), len(want), err)
	}
	for i := range want {
		if !reflect.DeepEqual(got[i], want[i]) {
			t.Errorf("got  %+v\nwant %+v", got[i], want[i])
		}
	}
}

func TestOlderRecordReadsAndLaterOneIsRefused(t *testing.T) {
	var got Record
	older := []byte{byte(kindUsed), 4, 0, 0, 0, 1, 'A', 1, 'x'}
	if err := each(older, func(r Record) { got = r }); err != nil || !reflect.DeepEqual(got, &Used{Session: "A", ClOrdID: "x"}) {
		t.Errorf("got %+v, %v", got, err)
	}
	for _, later := range [][]byte{{200, 0, 0, 0, 0}, {byte(kindReset), 3, 0, 0, 0, 1, 'A', 7}} {
		if err := each(later, func(Record) {}); err == nil || !strings.Contains(err.Error(), "later release") {
			t.Errorf("%v: got %v", later, err)
		}
	}
}

// FuzzEach checks that whatever reads without an error can be written and read again.
func FuzzEach(f *testing.F) {
	_, batch := oneOfEach()
	f.Add(batch.Bytes())
	f.Fuzz(func(t *testing.T, stored []byte) {
		var again Batch
		if each(stored, func(r Record) { again.Add(r) }) != nil {
			return
		}
		if err := each(again.Bytes(), func(Record) {}); err != nil {
			t.Fatal(err)
		}
	})
}
