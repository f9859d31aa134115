package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"fixgw/configs"
	"fixgw/internal/fix"
	"fixgw/spec"
)

type starterFile struct {
	name, purpose string
	content       []byte
	mode          fs.FileMode
}

func starterFiles() []starterFile {
	const private, public = 0o600, 0o644 // the settings will come to hold passwords
	return []starterFile{
		{configs.SettingsName, "the venue's settings", configs.Settings(), private},
		{configs.ClientName, "settings for a QuickFIX client", configs.Client(), public},
		{"FIX42.xml", "the venue's FIX 4.2 dictionary", spec.Dictionary(fix.V42), public},
		{"FIX44.xml", "the venue's FIX 4.4 dictionary", spec.Dictionary(fix.V44), public},
		{"NOTICE", "the dictionaries' licence", spec.Notice(), public},
	}
}

func newInitCommand() *cobra.Command {
	var force bool
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Write settings for a venue and for a QuickFIX client",
		Long: `Write commented settings, matching QuickFIX client settings and the venue's
dictionaries into DIR, or into the current directory.`,
		Args: takes(0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir := "."
			if len(args) > 0 {
				dir = args[0]
			}
			files := starterFiles()
			if err := writeStarterFiles(dir, files, force); err != nil {
				return err
			}
			for _, file := range files {
				fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s: %s\n", filepath.Join(dir, file.name), file.purpose)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "\nStart the venue with:\n  fixgw serve --config %s\n", shellWord(filepath.Join(dir, configs.SettingsName)))
			return nil
		},
	}
	cmd.Flags().BoolVar(&force, "force", false, "overwrite files that are already there")
	return cmd
}

func writeStarterFiles(dir string, files []starterFile, force bool) error {
	var taken []string
	for _, file := range files {
		path := filepath.Join(dir, file.name)
		if _, err := os.Lstat(path); err == nil {
			taken = append(taken, path)
		}
	}
	how := os.O_WRONLY | os.O_CREATE | os.O_EXCL
	switch {
	case force:
		how = os.O_WRONLY | os.O_CREATE | os.O_TRUNC
	case len(taken) > 0:
		return fmt.Errorf("wrote nothing, because that would overwrite %s; name another directory, or pass --force", strings.Join(taken, ", "))
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	for _, file := range files {
		out, err := os.OpenFile(filepath.Join(dir, file.name), how, file.mode)
		if err != nil {
			return err
		}
		_, err = out.Write(file.content)
		if err := errors.Join(err, out.Close()); err != nil {
			return err
		}
	}
	return nil
}

// shellWord quotes a path, if need be, so that a suggested command can be pasted.
func shellWord(path string) string {
	if !strings.ContainsAny(path, " \t'\"$`&|;<>()*?[]#~!") {
		return path
	}
	return "'" + strings.ReplaceAll(path, "'", `'\''`) + "'"
}
