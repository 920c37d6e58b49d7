package msg

// What the verification of a sheet finds.
var (
	VerifySolution = define(
		"The solution is {status}, with {points} of {max} points. {reasons}",
		"Die Musterlösung erhält den Status {status} und {points} von {max} Punkten. {reasons}")
	VerifyNoSolution = define(
		"No model answer can be computed, so nothing shows that the task has one. Add a solution.",
		"Es lässt sich keine Musterlösung berechnen; nichts zeigt also, dass die Aufgabe lösbar ist. Ergänzen Sie solution.")
	VerifyTestStatus = define(
		"The test expects the status {expected}, but the answer is {status}. {reasons}",
		"Der Test erwartet den Status {expected}, die Antwort erhält aber {status}. {reasons}")
	VerifyTestPoints = define(
		"The test expects {expected} {expected|point|points}, but the answer earns {points}. {reasons}",
		"Der Test erwartet {expected} {expected|Punkt|Punkte}, die Antwort erhält aber {points}. {reasons}")
	VerifyNoFault = define("No fault was found in it.", "Es wurde kein Fehler darin gefunden.")
	Sentences     = define("{first} – {second}", "{first} – {second}")
	VerifyEmpty   = define(
		"The language is empty. Check the start, and that each recursion can end.",
		"Die Sprache ist leer. Prüfen Sie den Start und ob jede Rekursion enden kann.")
	VerifyShallow = define(
		"Words can be compared only up to length {n}, so an answer that cannot be proved gets a weak check or goes to review. Use fewer letters, or raise the key budget.",
		"Wörter lassen sich nur bis zur Länge {n} vergleichen; eine Antwort ohne Beweis wird also nur schwach geprüft oder muss von Hand bewertet werden. Verwenden Sie weniger Zeichen, oder erhöhen Sie den Schlüssel budget.")
	VerifyUseless = define(
		"{symbols} {symbols|takes|take} part in no word of the language. Is there a typo?",
		"{symbols} {symbols|trägt|tragen} zu keinem Wort der Sprache bei. Liegt ein Tippfehler vor?")
	VerifyNoSheets = define(
		"There is no sheet in {folder}. A sheet is a YAML file with a list of tasks.",
		"In {folder} liegt kein Blatt. Ein Blatt ist eine YAML-Datei mit einer Liste unter tasks.")
	VerifySummary = define(
		"{sheets} {sheets|sheet|sheets}, {tasks} {tasks|task|tasks}: {errors} {errors|error|errors}, {warnings} {warnings|warning|warnings}",
		"{sheets} {sheets|Blatt|Blätter}, {tasks} {tasks|Aufgabe|Aufgaben}: {errors} Fehler, {warnings} {warnings|Warnung|Warnungen}")
)
