package msg

// Faults of a roster.
var (
	RosterCannotOpen = define(
		"The roster {path} cannot be read: {cause}.",
		"Die Teilnahmeliste {path} lässt sich nicht lesen: {cause}.")
	RosterFault    = define("Roster {path}: {fault}", "Teilnahmeliste {path}: {fault}")
	RosterTooLarge = define(
		"The file is larger than the limit of {limit} MB. Remove the columns that are not needed.",
		"Die Datei ist größer als die Grenze von {limit} MB. Entfernen Sie die Spalten, die nicht gebraucht werden.")
	RosterTooManyCells = define(
		"The table passes the limit of {rows} rows or {columns} columns. Remove those that are not needed.",
		"Die Tabelle überschreitet die Grenze von {rows} Zeilen oder {columns} Spalten. Entfernen Sie, was nicht gebraucht wird.")
	RosterNotCSV = define(
		"This is not a CSV file. Use the platform's own export, or save the spreadsheet as CSV.",
		"Dies ist keine CSV-Datei. Verwenden Sie den Export der Plattform, oder speichern Sie die Tabelle als CSV.")
	RosterEmpty = define(
		"The file lists nobody. Write one id and one name on each line, separated by a comma.",
		"Die Datei nennt niemanden. Schreiben Sie in jede Zeile eine Kennung und einen Namen, durch Komma getrennt.")
	RosterNoIDColumn = define(
		"Line {line} names no column of ids. Give that column the title “id”.",
		"Zeile {line} nennt keine Spalte mit Kennungen. Geben Sie dieser Spalte den Titel „id“.")
	RosterNoID = define(
		"Line {line} has no id. Add it, or delete the line.",
		"In Zeile {line} fehlt die Kennung. Ergänzen Sie sie, oder löschen Sie die Zeile.")
	RosterRoundedID = define(
		"In line {line} a spreadsheet has rounded the id to {id}. Export the list again.",
		"In Zeile {line} hat eine Tabellenkalkulation die Kennung auf {id} gerundet. Exportieren Sie die Liste erneut.")
	RosterSameID = define(
		"Lines {first} and {second} give the id {id} to two people. Correct one of them.",
		"Die Zeilen {first} und {second} geben zwei Personen die Kennung {id}. Berichtigen Sie eine davon.")
	RosterRowTooLong = define(
		"Line {line} has {cells} cells, but there are {titles} titles. Export the list again.",
		"Zeile {line} hat {cells} Zellen, es gibt aber {titles} Spaltentitel. Exportieren Sie die Liste erneut.")
	RosterOpenQuote = define(
		"A quotation mark in line {line} is not closed. Close or remove it.",
		"Ein Anführungszeichen in Zeile {line} wird nicht geschlossen. Schließen oder entfernen Sie es.")
)

// What a roster tells about the submissions.
var (
	RosterUnmatched = define(
		"The submission {id} matches no one in {file}, or only someone who has another submission.",
		"Die Abgabe {id} passt zu niemandem in {file} oder nur zu jemandem mit einer anderen Abgabe.")
	RosterMatchesNone = define(
		"No submission matches anyone in {file}. Check that it belongs to this assignment; Moodle's ids differ from one assignment to the next.",
		"Keine Abgabe passt zu jemandem in {file}. Prüfen Sie, ob die Liste zu dieser Aufgabe gehört; Moodle vergibt für jede Aufgabe andere Kennungen.")
	RosterDraft = define(
		"Moodle lists this submission as a draft that was not submitted.",
		"Moodle führt diese Abgabe als Entwurf, der nicht abgegeben wurde.")
	RosterNotDownloaded = define(
		"Moodle lists a submission, but the download does not hold it. Download the submissions again.",
		"Moodle führt eine Abgabe, aber der Download enthält sie nicht. Laden Sie die Abgaben erneut herunter.")
)
