package msg

// The statuses and what else is said of a mark.
var (
	ReportCorrect    = define("correct", "richtig")
	ReportPartial    = define("partly right", "teilweise richtig")
	ReportWrong      = define("wrong", "falsch")
	ReportMissing    = define("no answer", "keine Antwort")
	ReportUnreadable = define("unreadable", "nicht lesbar")
	ReportReview     = define("awaits review", "noch zu prüfen")
	ReportByHand     = define("marked by hand", "von Hand bewertet")
	ReportLate       = define("late", "verspätet")
	ReportAbsent     = define("handed in nothing", "keine Abgabe")
	ReportOfPoints   = define("{points} of {max} {max|point|points}", "{points} von {max} {max|Punkt|Punkten}")
	ReportPercent    = define("{share}%", "{share}\u00a0%")

	ReportLabelled = define("{label}: {text}", "{label}: {text}")
)

// The heads of columns and sheets.
var (
	ReportID      = define("ID", "Kennung")
	ReportName    = define("Name", "Name")
	ReportStudent = define("Student", "Person")
	ReportTask    = define("Task", "Aufgabe")
	ReportTasks   = define("Tasks", "Aufgaben")
	ReportKind    = define("Kind", "Art")
	ReportTotal   = define("Total", "Summe")
	ReportMax     = define("Max", "Max.")
	ReportMean    = define("Mean", "Mittel")
	ReportMedian  = define("Median", "Median")
	ReportShare   = define("Share", "Anteil")
	ReportNotes   = define("Notes", "Hinweise")
)

// The summary of a class.
var (
	ReportClass = define(
		"{n} {n|submission|submissions}, mean {mean} of {max} {max|point|points}",
		"{n} {n|Abgabe|Abgaben}, im Mittel {mean} von {max} {max|Punkt|Punkten}")
	ReportNobody         = define("There are no submissions.", "Es gibt keine Abgaben.")
	ReportNumbered       = define("Columns are numbered as in the table of tasks below.", "Die Spalten sind nummeriert wie in der Aufgabentabelle unten.")
	ReportReviewHead     = define("Awaiting your review ({n})", "Von Ihnen zu prüfen ({n})")
	ReportUnreadHead     = define("Unreadable, with no points ({n})", "Nicht lesbar, ohne Punkte ({n})")
	ReportWarningsHead   = define("Warnings ({n})", "Warnungen ({n})")
	ReportAllClear       = define("Nothing needs your attention.", "Nichts braucht Ihre Aufmerksamkeit.")
	ReportConcern        = define("Task {id} ({students}): {reason}", "Aufgabe {id} ({students}): {reason}")
	ReportConcernSeveral = define("Tasks {ids} ({students}): {reason}", "Aufgaben {ids} ({students}): {reason}")
	ReportConcernAll     = define("All tasks ({students}): {reason}", "Alle Aufgaben ({students}): {reason}")
	ReportMore           = define("and {n} more", "und {n} weitere")
	ReportMoreLines      = define(
		"… and {n} more. With --out DIR, the class page lists them all.",
		"… und {n} weitere. Mit --out ORDNER führt die Kursübersicht alle auf.")
	ReportUnknownFormat = define(
		"This output has no format {format}. Choose one of {known}.",
		"Für diese Ausgabe gibt es das Format {format} nicht. Zur Wahl stehen {known}.")
	ReportGradescopeOne = define(
		"The format gradescope holds one submission, but there are {n}. Use grade check SHEET ANSWERS --format gradescope.",
		"Das Format gradescope fasst genau eine Abgabe, es sind aber {n}. Verwenden Sie grade check BLATT ANTWORTEN --format gradescope.")
)

// Feedback on one submission.
var (
	FeedbackTask    = define("Task {id}", "Aufgabe {id}")
	FeedbackProved  = define("proved", "bewiesen")
	FeedbackUpTo    = define("up to {max} {max|point|points}", "bis zu {max} {max|Punkt|Punkte}")
	FeedbackBounded = define(
		"Checked for every word up to length {n}; not proved beyond that.",
		"Für alle Wörter bis zur Länge {n} geprüft; darüber hinaus nicht bewiesen.")
	FeedbackMistake   = define("mistake", "Fehler")
	FeedbackFollows   = define("consequence", "Folgefehler")
	FeedbackHelp      = define("help", "Tipp")
	FeedbackRemark    = define("note", "Hinweis")
	FeedbackScoring   = define("points", "Punkte")
	FeedbackComment   = define("comment", "Kommentar")
	FeedbackWarning   = define("warning", "Warnung")
	FeedbackLine      = define("line {n}", "Zeile {n}")
	FeedbackTyped     = define("As typed", "Wie abgegeben")
	FeedbackRead      = define("As it was read", "So wurde die Antwort gelesen")
	FeedbackStatement = define("The task", "Aufgabenstellung")
	FeedbackSolution  = define("Model solution", "Musterlösung")
	FeedbackMoreLines = define("… and {n} more {n|line|lines}", "… und {n} weitere {n|Zeile|Zeilen}")
	FeedbackOpen      = define(
		"{n} {n|answer awaits|answers await} review by a tutor, so the total may rise by up to {points} {points|point|points}.",
		"{n} {n|Antwort wird|Antworten werden} noch von Hand geprüft; die Summe kann um bis zu {points} {points|Punkt|Punkte} steigen.")
)

// The class page.
var (
	ClassReport       = define("Class report", "Kursübersicht")
	ClassMarks        = define("Marks", "Punkte")
	ClassDistribution = define("Distribution of points", "Verteilung der Punkte")
	ClassBar          = define("{points}: {n}", "{points}: {n}")
	ClassBelow        = define("{from} to under {to}", "{from} bis unter {to}")
	ClassMeanOf       = define("mean {mean} of {max} ({share})", "im Mittel {mean} von {max} ({share})")
	ClassFilter       = define("Find a student", "Person suchen")
	ClassMistakes     = define("Common mistakes", "Häufige Fehler")
	ClassSame         = define("The same up to names and spelling", "Bis auf Namen und Schreibweise gleich")
	ClassNoMistakes   = define("No mistakes were found.", "Es wurden keine Fehler gefunden.")
	ClassMoreGroups   = define("{n} more {n|group|groups}", "{n} weitere {n|Gruppe|Gruppen}")
	ClassMissingWord  = define("The word {word} is missing.", "Das Wort {word} fehlt.")
	ClassExtraWord    = define("The word {word} is wrongly included.", "Das Wort {word} ist zu Unrecht enthalten.")
	ClassWrongCell    = define("Cell {cell} is wrong.", "Die Zelle {cell} ist falsch.")
	ClassForExample   = define("For example: {message}", "Zum Beispiel: {message}")
	ClassMarkAnswer   = define("To mark this answer, paste this into your marks file", "Um diese Antwort zu bewerten, fügen Sie dies in Ihre Bewertungsdatei ein")
	ClassMarkGroup    = define("To mark the whole group at once, paste this", "Um die ganze Gruppe auf einmal zu bewerten, fügen Sie dies ein")
	ClassCopy         = define("Copy", "Kopieren")
	ClassCopied       = define("Copied", "Kopiert")
	ClassPrevious     = define("Previous answer", "Vorige Antwort")
	ClassNext         = define("Next answer", "Nächste Antwort")
	ClassClose        = define("Close", "Schließen")
	ClassFeedbackPage = define("Feedback page", "Rückmeldung")
	ClassNoScript     = define(
		"Without JavaScript, answers do not open here. Each name leads to that student's feedback page.",
		"Ohne JavaScript öffnen sich die Antworten hier nicht. Jeder Name führt zur Rückmeldung dieser Person.")
)

// Writing the folder of reports.
var (
	FolderCannotWrite = define(
		"The reports could not be written to {dir}: {cause}. Earlier reports there are unchanged. Check the free space and the permissions, and close any of the files that is open in another program.",
		"Die Berichte ließen sich nicht nach {dir} schreiben: {cause}. Frühere Berichte dort sind unverändert. Prüfen Sie den freien Platz und die Rechte, und schließen Sie Dateien, die ein anderes Programm geöffnet hat.")
	FolderForeign = define(
		"{file} was not written by grade and would be replaced. Nothing was written. Move the file away, or choose another folder.",
		"{file} stammt nicht von grade und würde ersetzt. Es wurde nichts geschrieben. Verschieben Sie die Datei oder wählen Sie einen anderen Ordner.")
	FolderLeftover = define(
		"The reports are written, but old files could not be cleared away: {cause}. Run the command again once that is mended.",
		"Die Berichte sind geschrieben, aber alte Dateien ließen sich nicht aufräumen: {cause}. Wiederholen Sie den Befehl, wenn das behoben ist.")
	FolderSetAside = define(
		"{file} was changed after grade wrote it. Your version is now {kept}.",
		"{file} wurde geändert, nachdem grade die Datei geschrieben hatte. Ihre Fassung heißt jetzt {kept}.")
	FolderStubMoved = define(
		"{file} is yours now and stays as it is. What still awaits review is in {stub}.",
		"{file} gehört jetzt Ihnen und bleibt unverändert. Was noch zu prüfen ist, steht in {stub}.")
)
