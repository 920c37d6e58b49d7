package msg

// Faults of a sheet's structure.
var (
	NotPoints = define(
		"{text} is no number of points. Write a number such as 2 or 1.5, with at most three decimal places.",
		"{text} ist keine Punktzahl. Schreiben Sie eine Zahl wie 2 oder 1.5 mit höchstens drei Nachkommastellen.")
	InTask     = define("task {id}: {text}", "Aufgabe {id}: {text}")
	NoSuchFile = define(
		"There is no such file. Check the path.",
		"Diese Datei gibt es nicht. Prüfen Sie den Pfad.")
	NotAFile = define(
		"This is a folder. Name a file in it.",
		"Das ist ein Ordner. Geben Sie eine Datei darin an.")
	SheetTooLarge = define(
		"The text is larger than the limit of {size} MiB. Split the sheet.",
		"Der Text überschreitet die Grenze von {size} MiB. Teilen Sie das Blatt auf.")
	SheetTooDeep = define(
		"Keys are nested more than {limit} deep. Write the language with fewer operations.",
		"Die Schlüssel sind tiefer als {limit} Ebenen verschachtelt. Geben Sie die Sprache mit weniger Operationen an.")
	SheetTooManyTasks = define(
		"The sheet has more than {limit} tasks. Split it.",
		"Das Blatt hat mehr als {limit} Aufgaben. Teilen Sie es auf.")
	SheetBadYAML = define(
		"The YAML is broken at or after this line ({cause}). Check the indentation, and put text with : # * or braces in quotes or under \"key: |\".",
		"Das YAML ist in oder nach dieser Zeile fehlerhaft ({cause}). Prüfen Sie die Einrückung, und setzen Sie Text mit : # * oder Klammern in Anführungszeichen oder unter \"schlüssel: |\".")
	SheetTwoDocuments = define(
		"A second YAML document begins here. Remove the line ---, or move the rest to a sheet of its own.",
		"Hier beginnt ein zweites YAML-Dokument. Entfernen Sie die Zeile ---, oder verschieben Sie den Rest in ein eigenes Blatt.")
	SheetNoTasks = define(
		"The sheet has no tasks. List them under \"tasks:\", each beginning with \"- id:\".",
		"Das Blatt hat keine Aufgaben. Führen Sie sie unter \"tasks:\" auf, jede beginnend mit \"- id:\".")
	SheetIsAnswers = define(
		"This is a student's answer file. A sheet has a list of tasks under \"tasks:\".",
		"Das ist eine Antwortdatei. Ein Blatt hat eine Liste von Aufgaben unter \"tasks:\".")
	SheetForeignKey = define(
		"The key {key} is unknown here. Known are {keys}.",
		"Der Schlüssel {key} ist hier unbekannt. Bekannt sind {keys}.")
	SheetUnknownKey = define(
		"The key {key} is unknown here. The nearest known key is {nearest}.",
		"Der Schlüssel {key} ist hier unbekannt. Der ähnlichste bekannte Schlüssel ist {nearest}.")
	SheetKeyTwice = define(
		"The key {key} already stands on line {line}. Remove one of them.",
		"Der Schlüssel {key} steht schon in Zeile {line}. Entfernen Sie einen der beiden.")
	SheetMissingKey = define(
		"The key {key} is missing. Add it.",
		"Der Schlüssel {key} fehlt. Ergänzen Sie ihn.")
	SheetWantsMapping = define(
		"Keys with values are expected here, such as {keys}. An alias (*name) can stand for a text only.",
		"Hier werden Schlüssel mit Werten erwartet, etwa {keys}. Ein Alias (*name) kann nur für einen Text stehen.")
	SheetWantsScalar = define(
		"{key} takes plain values. Put text with : or brackets in quotes.",
		"{key} erwartet einfache Werte. Setzen Sie Text mit : oder Klammern in Anführungszeichen.")
	SheetWantsText = define(
		"{key} takes text. Put it in quotes, or on indented lines under \"{key}: |\".",
		"{key} erwartet Text. Setzen Sie ihn in Anführungszeichen oder eingerückt unter \"{key}: |\".")
	SheetWantsQuotes = define(
		"YAML takes this text for nested lists or keys. Put it in quotes.",
		"YAML hält diesen Text für verschachtelte Listen oder Schlüssel. Setzen Sie ihn in Anführungszeichen.")
	SheetNotOneOf = define(
		"{value} is no value of {key}. Choose from {values}.",
		"{value} ist kein Wert für {key}. Zur Wahl stehen {values}.")
	SheetNotNumber = define(
		"{value} is no value of {key}. Write a whole number from {min} to {max}.",
		"{value} ist kein Wert für {key}. Schreiben Sie eine ganze Zahl von {min} bis {max}.")
	SheetNotName = define(
		"{key} takes one line of 1 to {limit} characters.",
		"{key} erwartet eine Zeile mit 1 bis {limit} Zeichen.")
	SheetZeroRound = define(
		"round must be more than 0. Write 0.001 for the finest step.",
		"round muss größer als 0 sein. Schreiben Sie 0.001 für die feinste Stufe.")
	SheetBadInclude = define(
		"The file {name} cannot be read; it must lie in or below the sheet's folder. {cause}",
		"Die Datei {name} ist nicht lesbar; sie muss im Ordner des Blatts oder darunter liegen. {cause}")
	SheetIDTwice = define(
		"The task on line {line} has the same id, letter case aside. Rename one of them.",
		"Die Aufgabe in Zeile {line} hat bis auf Groß- und Kleinschreibung dieselbe id. Benennen Sie eine der beiden um.")
	SheetUnknownKind = define(
		"The kind {kind} is unknown. The nearest is {nearest}; there are {kinds}.",
		"Die Aufgabenart {kind} ist unbekannt. Am ähnlichsten ist {nearest}; es gibt {kinds}.")
	SheetTestExpectsNothing = define(
		"This test expects nothing. Give it a status or points.",
		"Dieser Test erwartet nichts. Geben Sie status oder points an.")
	SheetGeneratedGivens = define(
		"A generated task differs from student to student, so it cannot have {key}. Remove that key or generate.",
		"Eine erzeugte Aufgabe ist für jede Person anders und kann daher kein {key} haben. Entfernen Sie diesen Schlüssel oder generate.")
)

// Faults of the languages in a sheet.
var (
	SheetTwoLanguages = define(
		"Both {first} and {second} give a language. Keep one, or combine them under union, concat or intersect.",
		"Sowohl {first} als auch {second} geben eine Sprache an. Behalten Sie eine, oder verbinden Sie beide mit union, concat oder intersect.")
	SheetNoLanguage = define(
		"The task has no language. Give one by grammar, pda, nfa, regex or set.",
		"Die Aufgabe hat keine Sprache. Geben Sie eine mit grammar, pda, nfa, regex oder set an.")
	SheetNoOperand = define(
		"A language is missing here. Give each by a key such as grammar or regex.",
		"Hier fehlt eine Sprache. Geben Sie jede mit einem Schlüssel wie grammar oder regex an.")
	SheetNeedsKey = define(
		"A task of the kind {kind} needs its language under the key {key}.",
		"Eine Aufgabe der Art {kind} braucht ihre Sprache unter dem Schlüssel {key}.")
	SheetEmptyLetter = define(
		"The alphabet has an empty letter. Remove it, and put letters such as # or , in quotes.",
		"Das Alphabet enthält ein leeres Zeichen. Entfernen Sie es, und setzen Sie Zeichen wie # oder , in Anführungszeichen.")
	SheetForeignLetters = define(
		"The language uses {letters}, which the alphabet lacks. Correct the language or extend the alphabet.",
		"Die Sprache verwendet {letters}, was im Alphabet fehlt. Korrigieren Sie die Sprache oder erweitern Sie das Alphabet.")
	SheetGreekCodePage = define(
		"{letter} is read as a letter. If it stands for the empty word, save the file as UTF-8; if not, list it under alphabet.",
		"{letter} wird als Zeichen gelesen. Steht es für das leere Wort, speichern Sie die Datei als UTF-8; sonst führen Sie es unter alphabet auf.")
	SheetBadWordSets = define(
		"The word sets are damaged. Get a fresh copy of the sheet.",
		"Die Wortmengen sind beschädigt. Besorgen Sie sich das Blatt neu.")
)
