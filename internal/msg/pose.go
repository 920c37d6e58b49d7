package msg

// Why a task cannot be posed, or has no point.
var (
	PoseTooHard = define(
		"The reference answer takes more work than the budget allows. Make the task smaller, or raise the key budget.",
		"Die Referenzlösung braucht mehr Rechenschritte, als das Budget erlaubt. Verkleinern Sie die Aufgabe, oder erhöhen Sie den Schlüssel budget.")
	PoseNoConstruction = define(
		"No grammar can be built for this language, so the question cannot be decided. Give the language by a grammar or an automaton.",
		"Für diese Sprache lässt sich keine Grammatik konstruieren, daher ist die Frage nicht zu entscheiden. Geben Sie die Sprache durch eine Grammatik oder einen Automaten an.")
	PoseWordTooLong = define(
		"The word has {n} letters; the limit for this kind of task is {limit}. Choose a shorter one.",
		"Das Wort hat {n} Zeichen; die Grenze für diese Aufgabenart ist {limit}. Wählen Sie ein kürzeres.")
	PoseForeignLetter = define(
		"The word has the letter {letter}, which the language never uses. Is it a typo? If not, list it under alphabet.",
		"Das Wort enthält das Zeichen {letter}, das die Sprache nie verwendet. Ist das ein Tippfehler? Falls nicht, führen Sie es unter alphabet auf.")
	PoseNoStatement = define(
		"Students are not told what to do. Add the key text.",
		"Die Aufgabe sagt nicht, was zu tun ist. Ergänzen Sie den Schlüssel text.")
	PoseNoForm = define(
		"No form is named. List at least one.",
		"Es ist keine Form genannt. Geben Sie mindestens eine an.")
	PoseAlreadyInForm = define(
		"The grammar already has the form asked for, so copying it earns full marks. Choose another.",
		"Die Grammatik hat schon die verlangte Form; Abschreiben bringt also die volle Punktzahl. Wählen Sie eine andere.")
	PoseGrammarIsAnswer = define(
		"Students see this grammar, and copying it earns full marks. Move it to solution, or require a form.",
		"Diese Grammatik ist sichtbar, und Abschreiben bringt die volle Punktzahl. Verschieben Sie sie nach solution, oder verlangen Sie mit require eine Form.")
	PosePDAIsAnswer = define(
		"Students see this automaton, and copying it earns full marks. Move it to solution, or require something that it lacks.",
		"Dieser Automat ist sichtbar, und Abschreiben bringt die volle Punktzahl. Verschieben Sie ihn nach solution, oder verlangen Sie etwas, das ihm fehlt.")
	PoseStepTwice = define(
		"The step {step} is listed twice. Remove one.",
		"Der Schritt {step} ist zweimal aufgeführt. Entfernen Sie einen.")
	PoseStepUndoes = define(
		"The step {later} can undo the earlier step {earlier}. Swap the two.",
		"Der Schritt {later} kann den früheren Schritt {earlier} zunichtemachen. Vertauschen Sie die beiden.")
	PoseStepLacking = define(
		"These steps do not lead to Chomsky normal form. Add the step {step}.",
		"Diese Schritte führen nicht zur Chomsky-Normalform. Ergänzen Sie den Schritt {step}.")
	PoseNotCNF = define(
		"The CYK algorithm needs a grammar in Chomsky normal form (CNF). {why}",
		"Der CYK-Algorithmus braucht eine Grammatik in Chomsky-Normalform (CNF). {why}")
	PoseCYKEmptyWord = define(
		"The empty word has no CYK table. Choose another word, or the kind member.",
		"Das leere Wort hat keine CYK-Tabelle. Wählen Sie ein anderes Wort oder die Aufgabenart member.")
	PoseWitnessNeeds = define(
		"A witness needs the language to be given by {keys}. Do so, or remove witness.",
		"Für einen Beleg muss die Sprache durch {keys} gegeben sein. Tun Sie das, oder entfernen Sie witness.")
	PoseWitnessTooLarge = define(
		"The witness is too large to write down; a list may have {limit} words. Choose a smaller language, or remove witness.",
		"Der Beleg ist zu groß zum Aufschreiben; eine Liste darf {limit} Wörter haben. Wählen Sie eine kleinere Sprache, oder entfernen Sie witness.")
	PoseNotRegular = define(
		"with must be a regular language, since disjointness of two context-free languages is undecidable. Give it by regex or nfa.",
		"with muss eine reguläre Sprache sein, denn die Disjunktheit zweier kontextfreier Sprachen ist unentscheidbar. Geben Sie sie mit regex oder nfa an.")
	PoseNoRounds = define(
		"{find} is not found by one iteration, so it has no rounds. Remove rounds.",
		"{find} wird nicht durch eine einzelne Iteration bestimmt und hat daher keine Runden. Entfernen Sie rounds.")
	PoseWordsKeys = define(
		"Give either up-to, or inside and outside with a number above 0.",
		"Geben Sie entweder up-to an oder inside und outside mit einer Zahl über 0.")
	PoseTooManyWords = define(
		"There are more than {limit} words up to this length. Choose a smaller one.",
		"Bis zu dieser Länge gibt es mehr als {limit} Wörter. Wählen Sie eine kleinere.")
	PoseTooFewWords = define(
		"{n} {n|word is|words are} asked for under {key}, but not so many can be found. Ask for fewer.",
		"Unter {key} {n|wird|werden} {n} {n|Wort|Wörter} verlangt, aber so viele lassen sich nicht finden. Verlangen Sie weniger.")
	PoseWordOutside = define(
		"The word {word} is not in the language, so the task has no answer. Correct the word or the language.",
		"Das Wort {word} liegt nicht in der Sprache, daher hat die Aufgabe keine Lösung. Korrigieren Sie das Wort oder die Sprache.")
	PoseNotAmbiguous = define(
		"No word up to length {n} has two trees, so the grammar does not seem to be ambiguous. Change it, or show a longer word under solution.",
		"Kein Wort bis zur Länge {n} hat zwei Bäume; die Grammatik scheint also nicht mehrdeutig zu sein. Ändern Sie sie, oder zeigen Sie unter solution ein längeres Wort.")
	PoseNoSplit = define(
		"No split of the word can be pumped, so the task has no answer. Choose a longer word or a larger n.",
		"Keine Zerlegung des Wortes lässt sich pumpen, daher hat die Aufgabe keine Lösung. Wählen Sie ein längeres Wort oder ein größeres n.")
	PoseFewOptions = define(
		"There must be at least two options. List them under options.",
		"Es muss mindestens zwei Antwortmöglichkeiten geben. Führen Sie sie unter options auf.")
	PoseNoSuchOption = define(
		"There is no option {number}. They are numbered from 1 to {count}.",
		"Es gibt keine Antwortmöglichkeit {number}. Sie sind von 1 bis {count} nummeriert.")
)
