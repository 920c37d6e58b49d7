package msg

// Faults of a file's encoding.
var (
	CharsetBinary = define(
		"This is not a text file. Save it as plain text, in UTF-8.",
		"Dies ist keine Textdatei. Speichern Sie sie als reinen Text in UTF-8.")
)
