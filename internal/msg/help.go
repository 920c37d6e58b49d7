package msg

// The help of each command: one line for the list of commands, and the text of its own page.
var (
	AboutRoot = define(
		"Solve and grade exercises on context-free languages",
		"Aufgaben zu kontextfreien Sprachen lösen und bewerten")
	AboutRootLong = define(
		`grade solves and grades exercises on context-free languages: grammars, normal forms, CYK tables,
pushdown automata and pumping. It judges answers by their meaning and gives a reason for every
lost point.

Exit status: 0 fine; 1 check, verify or compare found something wrong; 2 the call or the sheet is
unusable.`,
		`grade löst und bewertet Aufgaben zu kontextfreien Sprachen: Grammatiken, Normalformen, CYK-Tabellen,
Kellerautomaten und Pumping. Es beurteilt Antworten nach ihrer Bedeutung und begründet jeden
Punktabzug.

Exit-Status: 0 in Ordnung; 1 check, verify oder compare hat einen Fehler gefunden; 2 der Aufruf oder
das Blatt ist unbrauchbar.`)
	AboutCheck = define(
		"Give feedback on one submission",
		"Rückmeldung zu einer Abgabe geben")
	AboutCheckLong = define(
		`Check one student's file, folder or zip. The exit status is 1 if an answer is wrong, missing or
unreadable.`,
		`Prüft die Datei, den Ordner oder das Zip-Archiv einer Person. Der Exit-Status ist 1, wenn eine Antwort
falsch oder nicht lesbar ist oder fehlt.`)
	AboutCompare = define(
		"Tell whether two grammars or automata describe one language",
		"Prüfen, ob zwei Grammatiken oder Automaten dieselbe Sprache beschreiben")
	AboutCompareLong = define(
		`Compare two files, each with a grammar, a pushdown automaton or a finite automaton, as text or from
JFLAP. The exit status is 1 if the languages differ or the comparison stays undecided.`,
		`Vergleicht zwei Dateien mit je einer Grammatik, einem Kellerautomaten oder einem endlichen Automaten,
als Text oder aus JFLAP. Der Exit-Status ist 1, wenn die Sprachen verschieden sind oder der Vergleich
unentschieden bleibt.`)
	AboutGenerate = define(
		"Print a sheet of new tasks",
		"Ein Blatt mit neuen Aufgaben ausgeben")
	AboutGenerateLong = define(
		`Print a sheet of new tasks of one kind. A seed gives the same tasks on every machine and in every
release; another seed gives others.

Kinds: {kinds}`,
		`Gibt ein Blatt mit neuen Aufgaben einer Art aus. Ein Startwert ergibt auf jedem Rechner und in jeder
Version dieselben Aufgaben, ein anderer ergibt andere.

Arten: {kinds}`)
	AboutHandout = define(
		"Print the sheet for students, without secrets",
		"Das Blatt für Studierende ausgeben, ohne Lösungen")
	AboutHandoutLong = define(
		`Print the students' copy of a sheet, with which they can run check, template and serve. It holds no
solutions, tests or keys. With another --format, print the exercises to be read.`,
		`Gibt die Fassung eines Blatts für Studierende aus, mit der check, template und serve laufen. Sie enthält
weder Lösungen noch Tests. Mit einem anderen --format erscheinen die Aufgaben zum Lesen.`)
	AboutInit = define(
		"Write a demo course, to try and to edit",
		"Einen Beispielkurs zum Ausprobieren und Ändern anlegen")
	AboutInitLong = define(
		"Write sheet.yaml and submissions/ into a folder. If one of their files is there already, write nothing.",
		`Schreibt sheet.yaml und submissions/ in einen Ordner. Gibt es eine der Dateien schon, wird nichts
geschrieben.`)
	AboutRun = define(
		"Grade a class and print the table of marks",
		"Einen Kurs bewerten und die Punktetabelle ausgeben")
	AboutRunLong = define(
		`Grade folders, files, zips, or a download from Moodle, Canvas or ILIAS. The exit status is 0 whatever
the students wrote.`,
		`Bewertet Ordner, Dateien, Zip-Archive oder einen Download aus Moodle, Canvas oder ILIAS. Der Exit-Status
ist 0, was auch immer abgegeben wurde.`)
	AboutServe = define(
		"Serve the students' self-check page",
		"Die Seite zur Selbstkontrolle bereitstellen")
	AboutServeLong = define(
		`Serve a page on which students type and check their answers, and practise on generated tasks.
It stores nothing and shows no solution of the sheets. It runs until it is interrupted.`,
		`Stellt eine Seite bereit, auf der Studierende ihre Antworten eingeben, prüfen und an erzeugten Aufgaben
üben. Sie speichert nichts, zeigt keine Lösung der Blätter und läuft, bis sie unterbrochen wird.`)
	AboutSolve = define(
		"Print worked solutions",
		"Ausgearbeitete Lösungen ausgeben")
	AboutSolveLong = define(
		`Print worked solutions of all tasks, or of those named. --format answers prints a submission that
earns full marks, dot the automata and trees, and jflap the grammar or automaton of one task.`,
		`Gibt ausgearbeitete Lösungen aller oder der genannten Aufgaben aus. --format answers liefert eine Abgabe
mit voller Punktzahl, dot die Automaten und Bäume, jflap die Grammatik oder den Automaten einer Aufgabe.`)
	AboutTemplate = define(
		"Print an answer file to fill in",
		"Eine Antwortdatei zum Ausfüllen ausgeben")
	AboutTemplateLong = define(
		"Print an answer file with each task's statement and an example of its notation in comments.",
		`Gibt eine Antwortdatei aus, die zu jeder Aufgabe den Text und ein Beispiel der Schreibweise als
Kommentar enthält.`)
	AboutTotal = define(
		"Add up a term's sheets in one table",
		"Die Blätter eines Semesters in einer Tabelle zusammenzählen")
	AboutTotalLong = define(
		`Add up the results of several sheets: each a results.json, or the folder into which "grade run --out"
wrote one. A student below the threshold is undecided while open reviews could change that.`,
		`Zählt die Ergebnisse mehrerer Blätter zusammen: jeweils eine results.json oder der Ordner, in den
"grade run --out" sie geschrieben hat. Wer unter der Grenze liegt, bleibt unentschieden, solange offene
Bewertungen das ändern können.`)
	AboutVerify = define(
		"Check sheets, their solutions and their tests",
		"Blätter samt Musterlösungen und Tests prüfen")
	AboutVerifyLong = define(
		`Check the sheets given, and those in and below the folders given. The exit status is 1 if a sheet is
invalid, a task has no answer, a solution does not earn full marks or a test has another outcome.`,
		`Prüft die genannten Blätter und alle in und unter den genannten Ordnern. Der Exit-Status ist 1, wenn ein
Blatt ungültig ist, eine Aufgabe keine Antwort hat, eine Musterlösung nicht alle Punkte erhält oder ein
Test anders ausgeht.`)
)

// The help of the flags. A word in backquotes names the flag's value.
var (
	FlagLocale = define(
		"language of the output, if not the sheet's",
		"Sprache der Ausgabe, falls nicht die des Blatts")
	FlagFormat = define(
		"form of the output",
		"Form der Ausgabe")
	FlagStudent = define(
		"`id` of the student, for tasks that are generated for each",
		"`Kennung` der Person, für eigens erzeugte Aufgaben")
	FlagCheckFeedback = define(
		"how much to tell, if not the sheet's level",
		"Umfang der Rückmeldung, falls nicht der des Blatts")
	FlagTask = define(
		"check only the tasks with these `ids`",
		"nur die Aufgaben mit diesen `Kennungen` prüfen")
	FlagWatch = define(
		"check again whenever a file is saved",
		"nach jedem Speichern erneut prüfen")
	FlagUpTo = define(
		"compare every word up to this `length`, and do nothing else",
		"alle Wörter bis zu dieser `Länge` vergleichen und sonst nichts")
	FlagBudget = define(
		"work to spend, in `percent` of what an answer gets; ten times that with --up-to",
		"Aufwand in `Prozent` dessen für eine Antwort; mit --up-to das Zehnfache")
	FlagDifficulty = define(
		"how hard the tasks are",
		"Schwierigkeit der Aufgaben")
	FlagSeed = define(
		"a number or any `text` that fixes the tasks",
		"eine Zahl oder ein `Text` als Startwert, der die Aufgaben festlegt")
	FlagRunFeedback = define(
		"how much the printed findings tell, if not all (for gradescope: if not the sheet's level)",
		"Umfang der ausgegebenen Befunde, falls nicht alles (bei gradescope: falls nicht der des Blatts)")
	FlagOut = define(
		"write all reports and uploads into this `folder`",
		"alle Berichte und Uploads in diesen `Ordner` schreiben")
	FlagRoster = define(
		"CSV `file` that names the class",
		"CSV-`Datei` mit der Teilnehmerliste")
	FlagMarks = define(
		"YAML `file` with the tutor's own marks",
		"YAML-`Datei` mit Ihren eigenen Bewertungen")
	FlagSolutions = define(
		"put model solutions on the feedback pages",
		"Musterlösungen auf die Rückmeldeseiten setzen")
	FlagServeFeedback = define(
		"how much to tell, if not each sheet's level",
		"Umfang der Rückmeldung, falls nicht der des jeweiligen Blatts")
	FlagAddress = define(
		"`host:port` to listen on; port 0 takes a free one",
		"`Host:Port` des Servers; Port 0 wählt einen freien")
	FlagPass = define(
		"`threshold` to pass: a share such as 50%, or points",
		"`Grenze` zum Bestehen: ein Anteil wie 50% oder Punkte")
	FlagStrict = define(
		"let warnings fail too",
		"auch Warnungen als Fehlschlag werten")
	FlagCount = define(
		"`number` of tasks, at most {max}",
		"`Anzahl` der Aufgaben, höchstens {max}")
	FlagHelp = define(
		"show this help",
		"diese Hilfe zeigen")
	FlagVersion = define(
		"show the version",
		"die Version zeigen")
)

// The frame of a help page.
var (
	AboutUsage       = define("Usage:", "Aufruf:")
	AboutExamples    = define("Examples:", "Beispiele:")
	AboutCommands    = define("Commands:", "Befehle:")
	AboutFlags       = define("Flags:", "Optionen:")
	AboutGlobalFlags = define("Flags of every command:", "Optionen aller Befehle:")
	AboutMore        = define("Run \"grade help COMMAND\" for more.", "Mehr dazu zeigt \"grade help BEFEHL\".")
	AboutHelp        = define("Show the help of a command", "Die Hilfe zu einem Befehl zeigen")
	AboutCompletion  = define("Print the script that completes commands in your shell", "Das Skript für die Vervollständigung in Ihrer Shell ausgeben")
)

// What is wrong with a command line.
var (
	UsageMissing = define(
		"{names} {n|is|are} missing.",
		"Es {n|fehlt|fehlen} {names}.")
	UsageSurplus = define(
		"{argument} is one argument too many. Put a name with spaces in quotes.",
		"{argument} ist ein Argument zu viel. Setzen Sie Namen mit Leerzeichen in Anführungszeichen.")
	UsageNoCommand = define(
		"There is no command {name}. Choose from {commands}.",
		"Den Befehl {name} gibt es nicht. Zur Wahl stehen {commands}.")
	UsageNoFlag = define(
		"There is no flag {name}. Choose from {flags}.",
		"Die Option {name} gibt es nicht. Zur Wahl stehen {flags}.")
	UsageNoValue = define(
		"{flag} needs a value.",
		"{flag} braucht einen Wert.")
	UsageBadChoice = define(
		"{flag} cannot be {value}. Choose from {choices}.",
		"{flag} kann nicht {value} sein. Zur Wahl stehen {choices}.")
	UsageBadNumber = define(
		"{flag} takes a whole number, not {value}.",
		"{flag} erwartet eine ganze Zahl, nicht {value}.")
	UsageSheetFirst = define(
		"The sheet comes first: put {sheet} before {other}.",
		"Das Blatt steht an erster Stelle: Nennen Sie {sheet} vor {other}.")
	UsageSheetTwice = define(
		"{path} is the sheet. Name the answers after it.",
		"{path} ist das Blatt. Nennen Sie danach die Antworten.")
	UsageReadAsAnswers = define(
		"{path} lies among the submissions and is read as one. Move it out of {folder}.",
		"{path} liegt bei den Abgaben und wird als eine gelesen. Verschieben Sie die Datei aus {folder} heraus.")
	UsageOutIsFile = define(
		"{path} is a file. --out takes a folder, which may be new.",
		"{path} ist eine Datei. --out erwartet einen Ordner, der auch neu sein darf.")
	UsageOutAmongAnswers = define(
		"Reports in {out} would be read as submissions in the next run. Name a folder outside {folder} with --out.",
		"Berichte in {out} würden beim nächsten Lauf als Abgaben gelesen. Geben Sie mit --out einen Ordner außerhalb von {folder} an.")
	UsageSolutionsNeedOut = define(
		"--solutions is for the feedback pages. Add --out with a folder for them.",
		"--solutions gilt für die Rückmeldeseiten. Geben Sie mit --out einen Ordner für sie an.")
)
