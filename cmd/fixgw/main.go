// Command fixgw is a US-equities exchange that speaks FIX 4.2 and 4.4.
package main

import (
	"os"

	"fixgw/internal/cli"
)

func main() { os.Exit(cli.Main()) }
