package venuetest

import (
	"bytes"
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"github.com/quickfixgo/quickfix"
	"github.com/quickfixgo/quickfix/datadictionary"

	"fixgw/internal/fix"
	"fixgw/spec"
)

// dictionaries are the stock one of a version, from the library's module, and the venue's own.
type dictionaries struct {
	stock, own *datadictionary.DataDictionary
}

var load = sync.OnceValues(func() (map[fix.Version]dictionaries, error) {
	module, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/quickfixgo/quickfix").Output()
	if err != nil {
		return nil, fmt.Errorf("finding the stock dictionaries: %w", err)
	}
	all := map[fix.Version]dictionaries{}
	for _, v := range fix.Versions {
		var d dictionaries
		name := strings.ReplaceAll(string(v), ".", "") + ".xml"
		if d.stock, err = datadictionary.Parse(filepath.Join(strings.TrimSpace(string(module)), "spec", name)); err != nil {
			return nil, err
		}
		if d.own, err = datadictionary.ParseSrc(bytes.NewReader(spec.Dictionary(v))); err != nil {
			return nil, err
		}
		all[v] = d
	}
	return all, nil
})

// CheckStock validates a message as a QuickFIX client does: against the stock
// dictionary with user-defined fields let through, and against the venue's with none.
func CheckStock(frame []byte) error {
	all, err := load()
	if err != nil {
		return err
	}
	m, err := fix.Parse(frame)
	if err != nil {
		return err
	}
	d, known := all[fix.Version(m.Get(fix.TagBeginString))]
	if !known {
		return fmt.Errorf("no dictionary for %s", m)
	}
	if err := validate(frame, d.stock, false); err != nil {
		return fmt.Errorf("the stock dictionary refuses %s: %w", m, err)
	}
	if err := validate(frame, d.own, true); err != nil {
		return fmt.Errorf("the venue's dictionary refuses %s: %w", m, err)
	}
	return nil
}

func validate(frame []byte, dictionary *datadictionary.DataDictionary, userDefined bool) error {
	m := quickfix.NewMessage()
	if err := quickfix.ParseMessageWithDataDictionary(m, bytes.NewBuffer(frame), nil, dictionary); err != nil {
		return err
	}
	settings := quickfix.ValidatorSettings{CheckFieldsOutOfOrder: true, RejectInvalidMessage: true, CheckUserDefinedFields: userDefined}
	reject := quickfix.NewValidator(settings, dictionary, nil).Validate(m)
	switch {
	case reject == nil:
		return nil
	case reject.RefTagID() != nil:
		return fmt.Errorf("tag %d: %w", *reject.RefTagID(), reject)
	default:
		return reject
	}
}
