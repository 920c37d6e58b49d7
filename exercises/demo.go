package exercises

import (
	"embed"
	"io/fs"
)

//go:embed demo
var demo embed.FS

// Demo gives the files of a small course to try: sheet.yaml, and submissions with made-up answers.
func Demo() (fs.FS, error) { return fs.Sub(demo, "demo") }
