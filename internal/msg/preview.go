package msg

// What an answer says by itself, while it is typed and when a word is tried on it.
var (
	PreviewShortest = define("Shortest words: {words}, …", "Kürzeste Wörter: {words}, …")
	PreviewAllWords = define("All words up to length {n}: {words}", "Alle Wörter bis zur Länge {n}: {words}")
	PreviewNoWords  = define(
		"So far there is no word up to length {n}.",
		"Bisher gibt es kein Wort bis zur Länge {n}.")
	PreviewWordsTooHard = define(
		"The shortest words take too long to find while you type.",
		"Die kürzesten Wörter zu finden, dauert beim Tippen zu lange.")
	PreviewTooHard = define(
		"That takes too long to work out. Try something smaller.",
		"Das zu berechnen, dauert zu lange. Versuchen Sie etwas Kleineres.")
	PreviewYield = define("The leaves spell {word}.", "Die Blätter ergeben {word}.")
	TryNothing   = define(
		"Write your answer first, then try a word on it.",
		"Schreiben Sie zuerst Ihre Antwort, und probieren Sie dann ein Wort daran aus.")
	TryUnreadable = define("The word cannot be read. {cause}", "Das Wort ist nicht lesbar. {cause}")
	TryTooLong    = define(
		"Try a word of at most {limit} letters.",
		"Probieren Sie ein Wort mit höchstens {limit} Zeichen.")
	TryDerived     = define("Your grammar derives {word}: {derivation}", "Ihre Grammatik erzeugt {word}: {derivation}")
	TryNotDerived  = define("Your grammar does not derive {word}.", "Ihre Grammatik erzeugt {word} nicht.")
	TryAccepted    = define("Your automaton accepts {word} by this run:", "Ihr Automat akzeptiert {word} mit diesem Lauf:")
	TryNotAccepted = define("Your automaton does not accept {word}.", "Ihr Automat akzeptiert {word} nicht.")
)
