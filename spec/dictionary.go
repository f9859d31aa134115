// Package spec embeds what the venue publishes about its FIX interface.
package spec

import (
	_ "embed" // for go:embed

	"fixgw/internal/fix"
)

var (
	//go:embed FIX42.xml
	fix42 string
	//go:embed FIX44.xml
	fix44 string
	//go:embed NOTICE
	notice string
)

// Dictionary returns the venue's data dictionary in QuickFIX's XML, or nil for
// a version that the venue does not speak.
func Dictionary(v fix.Version) []byte {
	switch v {
	case fix.V42:
		return []byte(fix42)
	case fix.V44:
		return []byte(fix44)
	default:
		return nil
	}
}

// Notice returns the licence that must go with every copy of a dictionary.
func Notice() []byte { return []byte(notice) }
