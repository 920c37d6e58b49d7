package msg

// Generated sheets and personal variants.
var (
	GenerateTitle = define(
		"Exercises: {kind}, {difficulty} (seed {seed})",
		"Übungen: {kind}, {difficulty} (Seed {seed})")
	GenerateEasy        = define("easy", "leicht")
	GenerateMedium      = define("medium", "mittel")
	GenerateHard        = define("hard", "schwer")
	GenerateUnknownKind = define(
		"Tasks of the kind {kind} cannot be generated. The nearest kind is {nearest}. Choose from {kinds}.",
		"Aufgaben der Art {kind} lassen sich nicht erzeugen. Am ähnlichsten ist {nearest}. Wählen Sie aus {kinds}.")
	GenerateBadDifficulty = define(
		"There is no such difficulty. Choose from {difficulties}.",
		"Diesen Schwierigkeitsgrad gibt es nicht. Wählen Sie aus {difficulties}.")
	GenerateBadCount = define(
		"A sheet has from 1 to {limit} tasks. Choose a count in that range.",
		"Ein Blatt hat 1 bis {limit} Aufgaben. Wählen Sie eine Anzahl in diesem Bereich.")
	GenerateBadSeed = define(
		"A seed is one line of at most {limit} bytes. Take a number or a short name.",
		"Ein Seed ist eine Zeile von höchstens {limit} Bytes. Nehmen Sie eine Zahl oder einen kurzen Namen.")
	GenerateNoneFound = define(
		"No task that fits could be generated. Ask for less, or choose another difficulty.",
		"Es ließ sich keine passende Aufgabe erzeugen. Verlangen Sie weniger, oder wählen Sie einen anderen Schwierigkeitsgrad.")
	GenerateNotKind = define(
		"Tasks of the kind {kind} cannot be generated. Write the givens in place of generate, or take one of {kinds}.",
		"Aufgaben der Art {kind} lassen sich nicht erzeugen. Schreiben Sie die Angaben anstelle von generate, oder wählen Sie aus {kinds}.")
	GenerateNoGivens = define(
		"Tasks of the kind {kind} cannot be generated. Remove the key generate.",
		"Aufgaben der Art {kind} lassen sich nicht erzeugen. Entfernen Sie den Schlüssel generate.")
	GenerateFormsClash = define(
		"A generated language has no grammar with the forms {forms} at once. Drop one of them.",
		"Eine erzeugte Sprache hat keine Grammatik mit den Formen {forms} zugleich. Lassen Sie eine davon weg.")
	GenerateOneFinalState = define(
		"With one state and acceptance by final state, a PDA accepts every prefix of its words, which no generated language allows. Write accept: empty-stack, or drop one-state.",
		"Mit einem Zustand und Akzeptanz durch Endzustand akzeptiert ein Kellerautomat jedes Präfix seiner Wörter; das passt zu keiner erzeugten Sprache. Schreiben Sie accept: empty-stack, oder lassen Sie one-state weg.")
	GenerateNeedsStudent = define(
		"This sheet has tasks that are generated for each student. Say whose are meant with --student ID.",
		"Dieses Blatt hat Aufgaben, die für jede Person eigens erzeugt werden. Geben Sie mit --student ID an, wessen Aufgaben gemeint sind.")
	GenerateCheckedAs = define(
		"The generated tasks are those of the student {id}. If that is not your id, give yours with --student ID.",
		"Die erzeugten Aufgaben sind die zur Kennung {id}. Wenn das nicht Ihre Kennung ist, geben Sie Ihre mit --student ID an.")
	GenerateUnposed = define(
		"This student's instance of the task could not be posed: {cause}",
		"Die Variante dieser Aufgabe für diese Person ließ sich nicht stellen: {cause}")
	GenerateOtherID = define(
		"The generated tasks were graded as those of {entry}, the name of the entry. If the student got the tasks of {id}, rename the entry.",
		"Die erzeugten Aufgaben wurden als die zu {entry} bewertet, dem Namen der Abgabe. Wenn die Person die Aufgaben zu {id} bekommen hat, benennen Sie die Abgabe um.")
	GenerateRange = define(
		"In a generated task, {key} must be from {low} to {high}. Change it, or write the givens yourself.",
		"In einer erzeugten Aufgabe muss {key} zwischen {low} und {high} liegen. Ändern Sie den Wert, oder geben Sie die Angaben selbst vor.")
)
