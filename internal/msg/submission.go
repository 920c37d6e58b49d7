package msg

// Faults of the paths that a call names.
var (
	SubmissionNoSuchPath = define(
		"{path} does not exist. Name a file, a folder or a zip with submissions.",
		"{path} gibt es nicht. Geben Sie eine Datei, einen Ordner oder ein Zip-Archiv mit Abgaben an.")
	SubmissionNotAFile = define(
		"{path} is a link, a device or a pipe and is not opened. Put the file itself in its place.",
		"{path} ist eine Verknüpfung, ein Gerät oder eine Pipe und wird nicht geöffnet. Legen Sie die Datei selbst an diese Stelle.")
	SubmissionCannotOpen = define(
		"{path} cannot be read ({cause}). Check that it is whole and may be read, or fetch it again.",
		"{path} lässt sich nicht lesen ({cause}). Prüfen Sie, ob die Datei vollständig und lesbar ist, oder holen Sie sie erneut.")
	SubmissionEncrypted     = define("it needs a password", "ein Passwort ist nötig")
	SubmissionClassTooLarge = define(
		"{path} has more than {limit} entries. Unpack it and name the folder.",
		"{path} hat mehr als {limit} Einträge. Entpacken Sie das Archiv und geben Sie den Ordner an.")
	SubmissionNone = define(
		"{path} holds no submissions.",
		"{path} enthält keine Abgaben.")
	SubmissionPassedOver = define(
		"{file} is not taken for a submission.",
		"{file} wird nicht als Abgabe gewertet.")
	SubmissionJoined = define(
		"{first} and {second} are read as one student's submission. If they are not, rename one.",
		"{first} und {second} werden als Abgabe einer Person gelesen. Falls das nicht stimmt, benennen Sie einen Eintrag um.")
	SubmissionSameID = define(
		"Several submissions are called {id}; this one is listed as {other}. If they are one student's, put them into one folder.",
		"Mehrere Abgaben heißen {id}; diese wird als {other} geführt. Falls sie zu einer Person gehören, legen Sie sie in einen Ordner.")
)

// What keeps an answer from being judged.
var (
	SubmissionMayAnswer = define(
		"No answer to this task was found, but there may be one. {reason}",
		"Zu dieser Aufgabe wurde keine Antwort gefunden, es kann aber eine geben. {reason}")
	SubmissionTwoAnswers = define(
		"There are different answers to this task: {answers}. Only one can count.",
		"Zu dieser Aufgabe gibt es verschiedene Antworten: {answers}. Nur eine kann zählen.")
	SubmissionAnswerAt       = define("{text} ({file}, line {line})", "{text} ({file}, Zeile {line})")
	SubmissionUnclearHeading = define(
		"Line {line} of {file} may start a new task or belong to the answer above it. Write all headings alike, for example as “## 1a”, or indent all keys alike.",
		"Zeile {line} in {file} kann eine neue Aufgabe beginnen oder zur Antwort darüber gehören. Schreiben Sie alle Überschriften gleich, etwa als „## 1a“, oder rücken Sie alle Schlüssel gleich weit ein.")
	SubmissionOtherHeading = define(
		"{file} is named after task {task}, but its headings name other tasks.",
		"{file} ist nach Aufgabe {task} benannt, die Überschriften darin nennen aber andere Aufgaben.")
	SubmissionUnknownTask = define(
		"There is an answer under {id}, but the sheet has no such task. The nearest id is {nearest}.",
		"Unter {id} steht eine Antwort, aber das Blatt hat keine solche Aufgabe. Am ähnlichsten ist {nearest}.")
	SubmissionUnplaced = define(
		"{file} has text that belongs to no task: {text}. Put the task's id above each answer, or name the file after its task.",
		"{file} enthält Text, der zu keiner Aufgabe gehört: {text}. Schreiben Sie über jede Antwort die Nummer der Aufgabe, oder benennen Sie die Datei nach ihrer Aufgabe.")
	SubmissionNotText = define(
		"{file} is not plain text, so a person has to read it. Only text and JFLAP files are graded automatically.",
		"{file} ist kein reiner Text und muss von Hand gelesen werden. Automatisch bewertet werden nur Text- und JFLAP-Dateien.")
	SubmissionPictures = define(
		"{file} shows pictures, which a person has to read.",
		"{file} enthält Bilder, die von Hand gelesen werden müssen.")
	SubmissionMissingFile = define(
		"The answer refers to {file}, but the submission holds no such file. Hand both in together, in one folder or zip.",
		"Die Antwort verweist auf {file}, aber die Abgabe enthält keine solche Datei. Geben Sie beides zusammen in einem Ordner oder Zip-Archiv ab.")
	SubmissionReaderFault = define(
		"The submission could not be read because of a fault in grade ({fault}). Please report it.",
		"Die Abgabe ließ sich wegen eines Fehlers in grade nicht lesen ({fault}). Bitte melden Sie ihn.")
	SubmissionMoreWarnings = define(
		"Only the first {limit} warnings about this submission are shown.",
		"Zu dieser Abgabe werden nur die ersten {limit} Warnungen gezeigt.")
)

// The limits on a submission.
var (
	SubmissionAnswerTooLarge = define(
		"The answer is too large for the limit of {limit} MB and {lines} lines and is not read. Hand in only what the task asks for.",
		"Die Antwort ist zu groß für die Grenze von {limit} MB und {lines} Zeilen und wird nicht gelesen. Geben Sie nur ab, wonach die Aufgabe fragt.")
	SubmissionGap = define(
		"{file} is larger than the limit of {limit} MB or {lines} lines, so only its start and its end are read.",
		"{file} ist größer als die Grenze von {limit} MB oder {lines} Zeilen; deshalb werden nur Anfang und Ende gelesen.")
	SubmissionFileTooLarge = define(
		"{file} is larger than the limit of {limit} MB and is not read.",
		"{file} ist größer als die Grenze von {limit} MB und wird nicht gelesen.")
	SubmissionTooMuch = define(
		"{file} is not read, because with it the submission passes the limit of {unpacked} MB unpacked or {text} MB of text.",
		"{file} wird nicht gelesen, weil die Abgabe damit die Grenze von {unpacked} MB entpackt oder {text} MB Text überschreitet.")
	SubmissionTooManyFiles = define(
		"{file} is not read, because with it the submission passes the limit of {limit} files and folders.",
		"{file} wird nicht gelesen, weil die Abgabe damit die Grenze von {limit} Dateien und Ordnern überschreitet.")
	SubmissionTooDeep = define(
		"{file} is not read, because it lies deeper than the limit of {folders} folders or {zips} zips within each other.",
		"{file} wird nicht gelesen, weil die Grenze von {folders} Ordnern oder {zips} Zip-Archiven ineinander überschritten ist.")
	SubmissionTooManyHeadings = define(
		"{file} is not read, because with it the submission has more than {limit} keys or headings beyond the sheet's tasks.",
		"{file} wird nicht gelesen, weil die Abgabe damit über die Aufgaben des Blatts hinaus mehr als {limit} Schlüssel oder Überschriften hat.")
)
