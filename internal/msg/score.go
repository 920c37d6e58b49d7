package msg

// How the points for a wrong answer come about.
var (
	ScoreOnlyEpsilon = define(
		"Only ε is wrong, which keeps three quarters of the points.",
		"Nur ε ist falsch; es bleiben drei Viertel der Punkte.")
	ScoreOneChange = define(
		"One small change makes the language right, which keeps half the points.",
		"Eine kleine Änderung ergibt die richtige Sprache; es bleibt die Hälfte der Punkte.")
	ScoreOneSlip = define(
		"A single slip keeps at least half the points.",
		"Bei einem einzelnen Fehler bleibt mindestens die Hälfte der Punkte.")
	ScoreAgreement = define(
		"The language is wrong, which costs half the points. It agrees with the right one on {percent}% of the short words, so you earn that share of the other half.",
		"Die Sprache ist falsch; das kostet die Hälfte der Punkte. Sie stimmt bei {percent} % der kurzen Wörter mit der richtigen überein; diesen Anteil der anderen Hälfte erhalten Sie.")
	ScoreTrivial = define(
		"An answer that has no word, only ε, or every word earns nothing, however small the slip behind it.",
		"Eine Antwort, deren Sprache kein Wort, nur ε oder jedes Wort enthält, erhält keine Punkte, auch wenn der Fehler dahinter klein ist.")
	ScoreStillAmbiguous = define(
		"The first ambiguity of the given grammar is still there, so the answer earns nothing.",
		"Die erste Mehrdeutigkeit der gegebenen Grammatik besteht weiter; dafür gibt es keine Punkte.")
	ScoreCopied = define(
		"This is a copy of what you started from, which earns nothing.",
		"Das ist eine Kopie dessen, wovon Sie ausgegangen sind; dafür gibt es keine Punkte.")
	ScoreRequirement = define(
		"Missing the required form halves the points.",
		"Die verlangte Form ist nicht erreicht; das halbiert die Punkte.")
	ScoreProgress = define(
		"Missing the form costs a quarter of the points. Of the rest you earn {percent}%, for the offending rules that you got rid of.",
		"Die Form ist nicht erreicht; das kostet ein Viertel der Punkte. Vom Rest erhalten Sie {percent} %, für die störenden Regeln, die Sie beseitigt haben.")
	ScoreSteps = define(
		"The steps count equally, and earn {shares}.",
		"Die Schritte zählen gleich viel und erhalten {shares}.")
	ScoreBuildsOnNothing = define(
		"The step before gave up the grammar and left no real work for this one, so it earns nothing.",
		"Der vorige Schritt hat die Grammatik aufgegeben und für diesen keine echte Arbeit übrig gelassen; dafür gibt es keine Punkte.")
	ScoreCells = define(
		"{right} of the {total} cells that count {right|earns its|earn their} credit.",
		"{right} von {total} gewerteten Zellen {right|wird|werden} angerechnet.")
	ScoreEmptyTable = define(
		"An empty table earns nothing.",
		"Für eine leere Tabelle gibt es keine Punkte.")
	ScoreDecide = define(
		"The table is three quarters of the task and the verdict one quarter; together you earn {percent}%.",
		"Die Tabelle zählt drei Viertel, die Entscheidung ein Viertel; zusammen erhalten Sie {percent} %.")
	ScoreWitness = define(
		"The right answer without a valid witness earns half the points.",
		"Die richtige Antwort ohne gültigen Beleg erhält die Hälfte der Punkte.")
	ScoreElements = define(
		"{right} of the {total} elements in your set or the true one {right|is|are} in both, and the points go by that share.",
		"{right} von {total} Elementen Ihrer oder der richtigen Menge {right|liegt|liegen} in beiden; danach richten sich die Punkte.")
	ScoreRounds = define(
		"{right} of {total} rounds {right|is|are} right, and the points go by that share.",
		"{right} von {total} Runden {right|ist|sind} richtig; danach richten sich die Punkte.")
	ScoreWords = define(
		"{right} of {total} words {right|is|are} right, and the points go by that share.",
		"{right} von {total} Wörtern {right|ist|sind} richtig; danach richten sich die Punkte.")
	ScoreDerivation = define(
		"{right} of {total} steps {right|is|are} right, and the points go by that share.",
		"{right} von {total} Schritten {right|ist|sind} richtig; danach richten sich die Punkte.")
	ScoreNodes = define(
		"{right} of {total} inner nodes {right|is|are} right, and the points go by that share.",
		"{right} von {total} inneren Knoten {right|ist|sind} richtig; danach richten sich die Punkte.")
	ScoreOtherWord = define(
		"A tree of another word keeps a quarter of that.",
		"Bei einem Baum für ein anderes Wort bleibt davon ein Viertel.")
	ScoreNotAccepting = define(
		"A run that does not accept the word keeps half of that.",
		"Bei einem Lauf, der das Wort nicht akzeptiert, bleibt davon die Hälfte.")
	ScoreOneTree = define(
		"One right tree of a word that has two earns half the points.",
		"Ein richtiger Baum eines Wortes, das zwei hat, erhält die Hälfte der Punkte.")
	ScoreNoTree = define(
		"Without a right tree of a word that has two, the answer earns nothing.",
		"Ohne einen richtigen Baum eines Wortes, das zwei hat, gibt es keine Punkte.")
	ScoreSplitTooLong = define(
		"A split that pumps but is too long earns half the points.",
		"Eine Zerlegung, die sich pumpen lässt, aber zu lang ist, erhält die Hälfte der Punkte.")
	ScoreRightWord = define(
		"Your word works with other exponents, which earns half the points.",
		"Ihr Wort führt mit anderen Exponenten zum Ziel; dafür gibt es die Hälfte der Punkte.")
	ScoreAllChosen = define(
		"Choosing every option earns nothing.",
		"Für das Auswählen aller Möglichkeiten gibt es keine Punkte.")
	ScoreChoice = define(
		"Each wrong choice cancels a right one: you have {right} right and {wrong} wrong, of {total} to find.",
		"Jede falsche Auswahl hebt eine richtige auf: Sie haben {right} richtig und {wrong} falsch, gesucht {total|war|waren} {total}.")
	ScoreAllOrNothing = define(
		"This task is marked all or nothing, so only a correct answer earns points.",
		"Diese Aufgabe wird ganz oder gar nicht gewertet; nur eine richtige Antwort erhält Punkte.")
	ScoreRoundedDown = define(
		"{exact} {exact|point is|points are} rounded down to a multiple of {step}: {points}.",
		"{exact} {exact|Punkt wird|Punkte werden} auf ein Vielfaches von {step} abgerundet: {points}.")
	ScoreRoundedUp = define(
		"{exact} {exact|point is|points are} rounded up to {points}, so that a near miss keeps half.",
		"{exact} {exact|Punkt wird|Punkte werden} auf {points} aufgerundet, damit einer fast richtigen Antwort die Hälfte bleibt.")
)
