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
	GenerateRange = define(
		"In a generated task, {key} must be from {low} to {high}. Change it, or write the givens yourself.",
		"In einer erzeugten Aufgabe muss {key} zwischen {low} und {high} liegen. Ändern Sie den Wert, oder geben Sie die Angaben selbst vor.")
)
