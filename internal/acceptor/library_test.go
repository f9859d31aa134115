package acceptor

import (
	"reflect"
	"testing"

	"github.com/quickfixgo/quickfix"
)

// The linker checks that the functions in library.go exist, but not their types.
func TestLibraryIsAsDeclared(t *testing.T) {
	sessions, _ := reflect.TypeFor[quickfix.Acceptor]().FieldByName("sessions")
	session := sessions.Type.Elem().Elem()
	in, _ := session.FieldByName("messageIn")
	out, _ := session.FieldByName("messageOut")
	if out.Type != reflect.TypeFor[chan<- []byte]() {
		t.Errorf("a session writes to a %s", out.Type)
	}
	theirs, ours := in.Type.Elem(), reflect.TypeFor[inbound]()
	if theirs.NumField() != ours.NumField() {
		t.Fatalf("%s has %d fields", theirs, theirs.NumField())
	}
	for i := range ours.NumField() {
		if a, b := theirs.Field(i), ours.Field(i); a.Name != b.Name || a.Type != b.Type {
			t.Errorf("field %d is %s %s, and is declared as %s %s", i, a.Name, a.Type, b.Name, b.Type)
		}
	}
}
