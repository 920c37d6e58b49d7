package msg

// Faults of a marks file.
var (
	MarksUnreadable = define("The marks cannot be read: {cause}", "Die Bewertungen lassen sich nicht lesen: {cause}")
	MarksTooLarge   = define(
		"The file is larger than {n} MB. Check that it is the marks file.",
		"Die Datei ist größer als {n} MB. Prüfen Sie, ob es die Bewertungsdatei ist.")
	MarksSyntax = define(
		"At or after this line, the file is not valid YAML ({cause}). Indent with spaces, and put a comment that holds a colon in quotes.",
		"In oder nach dieser Zeile ist die Datei kein gültiges YAML ({cause}). Rücken Sie mit Leerzeichen ein und setzen Sie einen Kommentar mit Doppelpunkt in Anführungszeichen.")
	MarksSecondDocument = define(
		"A second YAML document begins here. Put all marks in one list.",
		"Hier beginnt ein zweites YAML-Dokument. Schreiben Sie alle Bewertungen in eine Liste.")
	MarksFormat = define(
		"This release reads marks in format 1, not {format}. Use a newer release of grade.",
		"Diese Version liest Bewertungen im Format 1, nicht {format}. Verwenden Sie eine neuere Version von grade.")
	MarksNotMapping = define(
		"Keys with values are expected here, as in \"{example}\". A marks file is YAML, like marks-todo.yaml.",
		"Hier werden Schlüssel mit Werten erwartet, etwa \"{example}\". Bewertungen stehen in YAML, wie in marks-todo.yaml.")
	MarksNotList = define(
		"{key} takes a list. Begin each mark with a hyphen, as in {example}.",
		"{key} erwartet eine Liste. Beginnen Sie jede Bewertung mit einem Strich, wie in {example}.")
	MarksNotText = define(
		"{key} takes a single value. Put it in quotes if it begins with a bracket or a star.",
		"{key} erwartet einen einzelnen Wert. Setzen Sie ihn in Anführungszeichen, wenn er mit einer Klammer oder einem Stern beginnt.")
	MarksUnknownKey = define("There is no key {key}. Did you mean {nearest}?", "Den Schlüssel {key} gibt es nicht. Meinten Sie {nearest}?")
	MarksKeyTwice   = define(
		"{key} stands here a second time. Remove one, or begin a new mark with a hyphen.",
		"{key} steht hier zum zweiten Mal. Entfernen Sie einen Eintrag oder beginnen Sie mit einem Strich eine neue Bewertung.")
	MarksNoTask  = define("This mark names no task. Add a line such as {example}.", "Diese Bewertung nennt keine Aufgabe. Ergänzen Sie eine Zeile wie {example}.")
	MarksForWhom = define(
		"A mark is for one student or for one group. Give either {student} or {group}.",
		"Eine Bewertung gilt einer Person oder einer Gruppe. Geben Sie entweder {student} oder {group} an.")
	MarksMisplaced = define("{key} goes only with {other}. Remove it here.", "{key} gehört nur zu {other}. Entfernen Sie es hier.")
	MarksNotDigest = define(
		"{text} is no digest of an answer. Copy it from the class page, or leave it out to mark whatever was handed in.",
		"{text} ist keine Prüfsumme einer Antwort. Kopieren Sie sie aus der Kursübersicht, oder lassen Sie sie weg, um zu bewerten, was immer abgegeben wurde.")
)

// What became of a mark.
var (
	MarksUnknownTask = define(
		"The sheet has no task {id}, so this mark is not applied. Did you mean {nearest}?",
		"Das Blatt hat keine Aufgabe {id}, daher gilt diese Bewertung nicht. Meinten Sie {nearest}?")
	MarksUnknownStudent = define(
		"No submission has the id {id}, so this mark is not applied. The class table shows the ids.",
		"Keine Abgabe hat die Kennung {id}, daher gilt diese Bewertung nicht. Die Kennungen stehen in der Kurstabelle.")
	MarksUnknownGroup = define(
		"Task {id} has no group {group}, so this mark is not applied. Copy the group's entry from the class page.",
		"Aufgabe {id} hat keine Gruppe {group}, daher gilt diese Bewertung nicht. Kopieren Sie den Eintrag der Gruppe aus der Kursübersicht.")
	MarksTooMany = define(
		"{points} is more than the {max} {max|point|points} of task {id}, so this mark is not applied.",
		"{points} ist mehr als die Höchstpunktzahl {max} der Aufgabe {id}, daher gilt diese Bewertung nicht.")
	MarksChanged = define(
		"The answer of {student} to task {id} has changed since this mark was given, so it is not applied. If it still holds, change the digest to {digest}.",
		"Die Antwort von {student} zu Aufgabe {id} hat sich seit dieser Bewertung geändert, daher gilt sie nicht. Soll sie weiter gelten, ändern Sie die Prüfsumme in {digest}.")
	MarksNewcomer = define(
		"The answer of {student} to task {id} is in this group but not among the mark's members, so the mark is not applied to it. To include it, add {entry}.",
		"Die Antwort von {student} zu Aufgabe {id} gehört zu dieser Gruppe, steht aber nicht unter den Mitgliedern, daher gilt die Bewertung für sie nicht. Um sie aufzunehmen, ergänzen Sie {entry}.")
	MarksLeftGroup = define(
		"The answer of {student} to task {id} is unchanged but no longer in the group {group}. The mark is still applied; remove the member if it should not be.",
		"Die Antwort von {student} zu Aufgabe {id} ist unverändert, gehört aber nicht mehr zur Gruppe {group}. Die Bewertung gilt weiterhin; entfernen Sie das Mitglied, wenn sie nicht gelten soll.")
	MarksConflict = define(
		"This mark and the one on line {line} give {student} different points for task {id}, so neither is applied. Keep one mark of the student's own for this answer.",
		"Diese Bewertung und die in Zeile {line} geben {student} verschiedene Punkte für Aufgabe {id}, daher gilt keine von beiden. Legen Sie für diese Antwort genau eine Einzelbewertung fest.")
	MarksSet       = define("The tutor set these points.", "Diese Punkte wurden von Hand vergeben.")
	MarksOverruled = define(
		"The tutor set these points; the automatic check gave {points}.",
		"Diese Punkte wurden von Hand vergeben; die automatische Prüfung ergab {points}.")
)

// The stub of a marks file.
var (
	MarksStubTitle = define("Marks for {title}", "Bewertungen für {title}")
	MarksStubHelp  = define(
		"Save this file under a name of your own, fill in points and comments, and run grade again with --marks FILE. An entry that you leave empty is ignored. The class page has an entry to paste for every other answer and group.",
		"Speichern Sie diese Datei unter einem eigenen Namen, tragen Sie Punkte und Kommentare ein und rufen Sie grade erneut mit --marks DATEI auf. Ein Eintrag, den Sie leer lassen, zählt nicht. Für jede andere Antwort und Gruppe bietet die Kursübersicht einen Eintrag zum Einfügen.")
	MarksStubNone  = define("No answer awaits review.", "Keine Antwort ist noch zu prüfen.")
	MarksStubRange = define("0 to {max}", "0 bis {max}")
)
