package msg

// What the commands say of themselves.
var (
	CommandFailed  = define("grade: {cause}", "grade: {cause}")
	CommandMisused = define(
		"grade: {cause}\nUsage: {usage}\nRun \"{command} --help\" for more.",
		"grade: {cause}\nAufruf: {usage}\nMehr dazu zeigt \"{command} --help\".")
	CommandWarning    = define("warning: {text}", "Warnung: {text}")
	CommandNoSuchTask = define(
		"The sheet has no task {id}. The nearest is {nearest}.",
		"Das Blatt hat keine Aufgabe {id}. Am ähnlichsten ist {nearest}.")
	CommandNoSuchTaskOf = define(
		"The sheet has no task {id}, only {ids}.",
		"Das Blatt hat keine Aufgabe {id}, nur {ids}.")
	CommandMoreWarnings = define(
		"… and {n} more {n|warning|warnings}. For a sheet, grade verify lists them all.",
		"… und {n} weitere {n|Warnung|Warnungen}. Für ein Blatt nennt grade verify alle.")
	CommandMarksDropped = define(
		"The earlier reports in {folder} had marks set by hand, and the new ones have none. If those marks should count, run again with --marks.",
		"Die früheren Berichte in {folder} enthielten Bewertungen von Hand, die neuen enthalten keine. Sollen sie gelten, wiederholen Sie den Aufruf mit --marks.")
	CommandGradingCopy = define(
		"{path} is the students' copy, which lacks the solutions. For final marks, grade with the author's sheet.",
		"{path} ist die Fassung für Studierende, ohne die Lösungen. Bewerten Sie endgültig mit dem ursprünglichen Blatt.")
	CommandOutOfRange = define(
		"{flag} takes a whole number from {min} to {max}.",
		"{flag} erwartet eine ganze Zahl von {min} bis {max}.")
	CommandGrading        = define("Grading", "Bewertung")
	CommandReportsWritten = define(
		"The reports are in {folder}; start with index.html.",
		"Die Berichte liegen in {folder}; beginnen Sie mit index.html.")
	CommandWatching = define(
		"Waiting for the next save. Stop with Ctrl+C.",
		"Warte auf das nächste Speichern. Beenden mit Strg+C.")
	CommandNoGraph = define(
		"These tasks have no automaton or tree to draw. Choose another format.",
		"Diese Aufgaben haben keinen Automaten oder Baum zum Zeichnen. Wählen Sie ein anderes Format.")
	CommandOneTask = define(
		"A JFLAP file holds one object. Name one task after the sheet.",
		"Eine JFLAP-Datei enthält ein einziges Objekt. Nennen Sie nach dem Blatt genau eine Aufgabe.")
	CommandNoJFLAP = define(
		"This task has no grammar or automaton. Choose another task or format.",
		"Diese Aufgabe hat keine Grammatik und keinen Automaten. Wählen Sie eine andere Aufgabe oder ein anderes Format.")
	CommandWouldOverwrite = define(
		"{path} exists already, so nothing was written. Name another folder.",
		"{path} gibt es schon, daher wurde nichts geschrieben. Geben Sie einen anderen Ordner an.")
	CommandDemoWritten = define(
		"The demo course is in {folder}. Grade it with\n  grade run {sheet} {submissions}",
		"Der Beispielkurs liegt in {folder}. Bewerten Sie ihn mit\n  grade run {sheet} {submissions}")
	SolveHeading  = define("Solution", "Lösung")
	SolveTitle    = define("{title}: solutions", "{title}: Lösungen")
	HandoutLabels = define("Label the parts of your answer: {labels}.", "Bezeichnen Sie die Teile Ihrer Antwort mit {labels}.")
	TemplateIntro = define(
		"Type each answer below its id, indented by four spaces. Lines that begin with # are comments.",
		"Schreiben Sie jede Antwort unter ihre Kennung, um vier Leerzeichen eingerückt. Zeilen mit # sind Kommentare.")
	TemplateGrid = define(
		"Or fill in the grid below, which needs no braces.",
		"Oder füllen Sie das Gitter unten aus; dort sind keine Klammern nötig.")
	TemplateExample = define(
		"{help} An example, for another task:",
		"{help} Ein Beispiel, zu einer anderen Aufgabe:")
)

// The verdicts of a comparison of two files.
var (
	CompareProved = define(
		"The languages are equal. That is proved for words of every length (method: {method}).",
		"Die Sprachen sind gleich. Das ist für Wörter jeder Länge bewiesen (Verfahren: {method}).")
	CompareBounded = define(
		"The languages agree on every word up to length {n}. That is no proof for longer words.",
		"Die Sprachen stimmen auf allen Wörtern bis zur Länge {n} überein. Für längere Wörter ist das kein Beweis.")
	CompareUndecided = define(
		"Undecided: the budget reached only length {n}, with no difference so far. Raise it with --budget.",
		"Unentschieden: Das Budget reichte nur bis zur Länge {n}, bis dahin ohne Unterschied. Erhöhen Sie es mit --budget.")
	CompareDifferent = define("The languages differ.", "Die Sprachen sind verschieden.")
	CompareOnlyIn    = define(
		"{word} is in {one}, but not in {other}.",
		"{word} liegt in {one}, aber nicht in {other}.")
)
