// Package configs embeds the example settings, which "fixgw init" writes.
package configs

import _ "embed" // for go:embed

// The files' names.
const (
	SettingsName = "fixgw.yaml"
	ClientName   = "client.cfg"
)

var (
	//go:embed fixgw.yaml
	settings string
	//go:embed client.cfg
	client string
)

// Settings returns the venue's settings, with comments.
func Settings() []byte { return []byte(settings) }

// Client returns QuickFIX initiator settings for the two brokers in Settings.
func Client() []byte { return []byte(client) }
