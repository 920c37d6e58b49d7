package msg

// Answers that are not judged, and answers in parts.
var (
	CheckBudgetSpent = define(
		"Judging this answer takes more work than the budget allows, so a tutor has to look at it.",
		"Diese Antwort zu prüfen braucht mehr Rechenschritte, als das Budget erlaubt; sie muss von Hand bewertet werden.")
	CheckGraderFault = define(
		"The grader failed on this answer ({cause}). That is no fault of the answer; a tutor has to look at it.",
		"Das Programm ist an dieser Antwort gescheitert ({cause}). Das ist kein Fehler der Antwort; sie muss von Hand bewertet werden.")
	CheckManual      = define("A tutor marks this task.", "Diese Aufgabe wird von Hand bewertet.")
	CheckKeyWithheld = define(
		"This copy of the sheet does not hold the answer; a tutor marks the task.",
		"Diese Fassung des Blatts enthält die Lösung nicht; die Aufgabe wird nach der Abgabe bewertet.")
	PartMissing  = define("The part {label} is missing.", "Der Teil {label} fehlt.")
	PartsMissing = define(
		"The answer needs the parts {labels}. Begin a line with each.",
		"Die Antwort braucht die Teile {labels}. Beginnen Sie mit jedem eine Zeile.")
)

// Languages that differ.
var (
	LanguageUndecided = define(
		"No wrong word was found, but only the words up to length {n} could be compared. A tutor has to decide.",
		"Es wurde kein falsches Wort gefunden, aber nur die Wörter bis zur Länge {n} ließen sich vergleichen. Die Antwort muss von Hand bewertet werden.")
	GrammarMisses = define(
		"Your grammar does not derive {word}, but it should.",
		"Ihre Grammatik erzeugt {word} nicht, sollte es aber.")
	GrammarHasExtra = define(
		"Your grammar derives {word}, but it should not.",
		"Ihre Grammatik erzeugt {word}, sollte es aber nicht.")
	GrammarDerives = define(
		"{claim} This is how: {derivation}",
		"{claim} Die Ableitung: {derivation}")
	PDAMisses = define(
		"Your automaton does not accept {word}, but it should.",
		"Ihr Automat akzeptiert {word} nicht, sollte es aber.")
	PDAHasExtra = define(
		"Your automaton accepts {word}, but it should not.",
		"Ihr Automat akzeptiert {word}, sollte es aber nicht.")
	PDARuns           = define("{claim} This is how: {run}", "{claim} Der Lauf: {run}")
	DescriptionMisses = define(
		"{word} is in the language, but your description leaves it out.",
		"{word} liegt in der Sprache, fehlt aber in Ihrer Beschreibung.")
	DescriptionHasExtra = define(
		"Your description includes {word}, which is not in the language.",
		"Ihre Beschreibung enthält {word}, das nicht in der Sprache liegt.")
	DescribeInWords = define(
		"This is neither a set nor a regular expression over the task's alphabet, so a tutor has to read it. Write, for example, { a^n b^n | n >= 0 }.",
		"Das ist weder eine Menge noch ein regulärer Ausdruck über dem Alphabet der Aufgabe und muss von Hand bewertet werden. Schreiben Sie etwa { a^n b^n | n >= 0 }.")
)

// One change that makes an answer right.
var (
	MendAdd = define(
		"One more rule gives the right language: {rule}",
		"Eine weitere Regel ergibt die richtige Sprache: {rule}")
	MendAddHint = define(
		"You are close: {head} lacks one rule.",
		"Sie sind nah dran: Für {head} fehlt eine Regel.")
	MendDrop   = define("Without {rule} the language is right.", "Ohne {rule} stimmt die Sprache.")
	MendChange = define(
		"Changing {before} to {after} gives the right language.",
		"Mit {after} statt {before} stimmt die Sprache.")
	MendRuleHint = define(
		"You are close: look again at {rule}",
		"Sie sind nah dran: Prüfen Sie noch einmal {rule}")
	MendStart = define(
		"With {start} as the start symbol the language is right.",
		"Mit {start} als Startsymbol stimmt die Sprache.")
	MendStartHint = define(
		"You are close: is {start} the start symbol that you mean?",
		"Sie sind nah dran: Soll wirklich {start} das Startsymbol sein?")
	MendAddMove = define(
		"One more move gives the right language: {move}",
		"Ein weiterer Übergang ergibt die richtige Sprache: {move}")
	MendAddMoveHint = define(
		"You are close: the state {state} lacks one move.",
		"Sie sind nah dran: Dem Zustand {state} fehlt ein Übergang.")
	MendFinal = define(
		"With the final states {states} the language is right.",
		"Mit den Endzuständen {states} stimmt die Sprache.")
	MendFinalHint = define(
		"You are close: look again at the final states.",
		"Sie sind nah dran: Prüfen Sie noch einmal die Endzustände.")
)

// The names of forms, and how a rule breaks one.
var (
	FormCNF               = define("Chomsky normal form", "Chomsky-Normalform")
	FormGNF               = define("Greibach normal form", "Greibach-Normalform")
	FormNoEpsilon         = define("no ε-rules", "keine ε-Regeln")
	FormNoUnit            = define("no unit rules", "keine Kettenregeln")
	FormSeparateTerminals = define("terminals only in rules A → a", "Terminale nur in Regeln A → a")
	FormShortRules        = define("no right side longer than 2", "keine rechte Seite länger als 2")
	FormNoUseless         = define("no useless symbols", "keine nutzlosen Symbole")
	FormNoLeftRecursion   = define("no left recursion", "keine Linksrekursion")
	FormRightLinear       = define("right-linear", "rechtslinear")
	FormUnambiguous       = define("unambiguous", "eindeutig")
	FormBroken            = define(
		"The rule {rule} breaks the form ({form}): {why}",
		"Die Regel {rule} verletzt die Form ({form}): {why}")
	FormMore = define(
		"{n} more {n|rule breaks|rules break} the form.",
		"{n} weitere {n|Regel verletzt|Regeln verletzen} die Form.")
	WhyEpsilonBody  = define("this ε-rule is not allowed.", "Diese ε-Regel ist nicht erlaubt.")
	WhyStartOnRight = define(
		"the start symbol {start} must stand on no right side. Add a new start symbol.",
		"Das Startsymbol {start} darf auf keiner rechten Seite stehen. Führen Sie ein neues Startsymbol ein.")
	WhyUnitBody = define(
		"it is a unit rule. Put the right sides of that nonterminal in its place.",
		"Sie ist eine Kettenregel. Setzen Sie die rechten Seiten dieses Nichtterminals ein.")
	WhyMixedTerminal = define(
		"a terminal stands beside other symbols. Give the terminal a nonterminal of its own.",
		"Ein Terminal steht neben anderen Symbolen. Geben Sie ihm ein eigenes Nichtterminal.")
	WhyLongBody = define(
		"its right side has {n} symbols. Split it with new nonterminals.",
		"Ihre rechte Seite hat {n} Symbole. Zerlegen Sie sie mit neuen Nichtterminalen.")
	WhyNoLeadingTerminal = define(
		"its right side must begin with a terminal.",
		"Ihre rechte Seite muss mit einem Terminal beginnen.")
	WhyLaterTerminal = define(
		"only nonterminals may follow the first terminal.",
		"Auf das erste Terminal dürfen nur Nichtterminale folgen.")
	WhyNotGenerating = define(
		"it has a nonterminal that derives no word.",
		"Sie enthält ein Nichtterminal, das nicht erzeugend ist.")
	WhyUnreachable = define(
		"{head} occurs in no derivation of a word from the start symbol.",
		"{head} kommt in keiner Ableitung eines Wortes aus dem Startsymbol vor.")
	WhyLeftRecursive = define(
		"through it, {head} derives a form that begins with {head} (by way of {cycle}).",
		"Mit ihr lässt sich aus {head} eine Satzform ableiten, die mit {head} beginnt (über {cycle}).")
	WhyNotRightLinear = define(
		"a nonterminal may stand only at the end of a right side.",
		"Ein Nichtterminal darf nur am Ende einer rechten Seite stehen.")
	FormAmbiguous = define(
		"Your grammar is ambiguous: {word} has two parse trees.",
		"Ihre Grammatik ist mehrdeutig: {word} hat zwei Ableitungsbäume.")
	FormTwoTrees = define(
		"{claim} They are {first} and {second}.",
		"{claim} Es sind {first} und {second}.")
	FormAmbiguityUndecided = define(
		"No word with two trees was found, but the search reached only length {n}. A tutor has to decide.",
		"Es wurde kein Wort mit zwei Bäumen gefunden, aber die Suche reichte nur bis zur Länge {n}. Die Antwort muss von Hand bewertet werden.")
	StepFollows = define(
		"This step is compared with your previous one, so the earlier mistake is not counted again.",
		"Dieser Schritt wird mit Ihrem vorigen verglichen; der frühere Fehler zählt also nicht noch einmal.")
)

// CYK tables.
var (
	CYKWrongCell = define(
		"The cell {cell} for {subword} should be {truth}, not {given}. {reason}",
		"Die Zelle {cell} für {subword} muss {truth} lauten, nicht {given}. {reason}")
	CYKCellHint = define(
		"The first wrong cell is {cell}, for {subword}. Try every split of it with every rule.",
		"Die erste falsche Zelle ist {cell}, für {subword}. Probieren Sie jede Zerlegung mit jeder Regel.")
	CYKFollowThrough = define(
		"The cell {cell} is {given} in place of {truth}, but that follows from your earlier cells.",
		"Die Zelle {cell} lautet {given} statt {truth}; das ist ein Folgefehler aus Ihren früheren Zellen.")
	CYKLacksByLetter = define(
		"{symbol} belongs there by the rule {rule}.",
		"{symbol} gehört wegen der Regel {rule} hinein.")
	CYKLacksBySplit = define(
		"{symbol} belongs there by the rule {rule}, with {left} in {first} and {right} in {second}.",
		"{symbol} gehört wegen der Regel {rule} hinein, mit {left} in {first} und {right} in {second}.")
	CYKUnknownSymbol = define(
		"{symbol} is no nonterminal of the grammar.",
		"{symbol} ist kein Nichtterminal der Grammatik.")
	CYKNoLetterRule = define("There is no rule {rule}.", "Es gibt keine Regel {rule}.")
	CYKNoSplit      = define(
		"No split of the subword fits a rule of {symbol}.",
		"Keine Zerlegung des Teilworts passt zu einer Regel von {symbol}.")
	CYKWrongVerdict = define(
		"Your verdict does not fit the table: the word is in the language exactly if {start} is in the cell of the whole word.",
		"Ihre Entscheidung passt nicht zur Tabelle: Das Wort liegt genau dann in der Sprache, wenn {start} in der Zelle des ganzen Wortes steht.")
)

// Yes and no, with the reasons.
var (
	AnswerIsYes     = define("The right answer is yes. {reason}", "Die richtige Antwort ist ja. {reason}")
	AnswerIsNo      = define("The right answer is no. {reason}", "Die richtige Antwort ist nein. {reason}")
	AnswerWrongHint = define("The answer is wrong.", "Die Antwort ist falsch.")
	WhyMember       = define("{word} is in {language}.", "{word} liegt in {language}.")
	WhyNotMember    = define("{word} is not in {language}.", "{word} liegt nicht in {language}.")
	WhyDerived      = define(
		"The word has the derivation {derivation}.",
		"Das Wort hat die Ableitung {derivation}.")
	WhyEmpty              = define("No word is in {language}.", "Kein Wort liegt in {language}.")
	WhyStartNotGenerating = define(
		"The start symbol {start} is not generating: no derivation from it ends in a word.",
		"Das Startsymbol {start} ist nicht erzeugend: Keine Ableitung aus ihm endet in einem Wort.")
	WhyStartGenerating = define("The start symbol is generating.", "Das Startsymbol ist erzeugend.")
	WhyNotEmpty        = define(
		"The language has the word {word}.",
		"Die Sprache enthält das Wort {word}.")
	WhyDisjoint = define(
		"The product of the two automata accepts no word.",
		"Das Produkt der beiden Automaten akzeptiert kein Wort.")
	WhyOverlap = define(
		"The product of the two automata accepts a word.",
		"Das Produkt der beiden Automaten akzeptiert ein Wort.")
	WhyCommonWord = define(
		"The shortest word in both is {word}.",
		"Das kürzeste gemeinsame Wort ist {word}.")
	WhyFinite = define(
		"No useful nonterminal derives itself together with a letter; cycles among useless symbols, and those that add only ε, do not count.",
		"Kein nützliches Nichtterminal lässt sich zusammen mit einem Zeichen aus sich selbst ableiten; Zyklen nutzloser Symbole und solche, die nur ε hinzufügen, zählen nicht.")
	WhyFiniteWords = define(
		"{reason} The language is {words}.",
		"{reason} Die Sprache ist {words}.")
	WhyInfinite = define(
		"A useful nonterminal derives itself together with a letter.",
		"Ein nützliches Nichtterminal lässt sich zusammen mit einem Zeichen aus sich selbst ableiten.")
	WhyLoop = define(
		"{symbol} is useful, and the cycle {derivation} can be repeated. That gives {words}, and so on.",
		"{symbol} ist nützlich, und der Zyklus {derivation} lässt sich wiederholen. Das ergibt {words} und so weiter.")
	WhyPumps = define(
		"The language has the words {words}, and so on.",
		"Die Sprache enthält die Wörter {words} und so weiter.")
	WhyDeterministic = define(
		"No two moves can apply in the same configuration.",
		"Keine zwei Übergänge sind in derselben Konfiguration anwendbar.")
	WhyClash = define(
		"The moves {first} and {second} can apply in the same configuration.",
		"Die Übergänge {first} und {second} sind in derselben Konfiguration anwendbar.")
	WitnessNoLoop = define(
		"The derivation shows no cycle that yields ever longer words. Derive uAv from a useful nonterminal A, where uv derives a word other than ε.",
		"Die Ableitung zeigt keinen Zyklus, der immer längere Wörter liefert. Leiten Sie aus einem nützlichen Nichtterminal A eine Satzform uAv ab, bei der uv ein nichtleeres Wort erzeugt.")
	WitnessUseless = define(
		"{claim} {symbols} {symbols|is|are} not useful: no derivation of a word has {symbols|it|them}.",
		"{claim} {symbols} {symbols|ist|sind} nicht nützlich: Keine Ableitung eines Wortes verwendet {symbols|es|sie}.")
	WitnessNoSuchMove = define(
		"The automaton has no move {move}.",
		"Der Automat hat keinen Übergang {move}.")
	WitnessNoClash = define(
		"Give two moves of one state that can apply to the same input and the same stack, and no others.",
		"Geben Sie nur zwei Übergänge eines Zustands an, die bei derselben Eingabe und demselben Keller anwendbar sind.")
)

// Sets of symbols and of words, choices and numbers.
var (
	SymbolsTheSet  = define("Your set", "Ihre Menge")
	SymbolsRound   = define("Your round {n}", "Ihre Runde {n}")
	SymbolsLacking = define(
		"{place} lacks {elements}. {method}",
		"{place} ist unvollständig: Es {elements|fehlt|fehlen} {elements}. {method}")
	SymbolsLackingHint = define(
		"{place} lacks something. {method}",
		"{place} ist unvollständig. {method}")
	SymbolsSurplus = define(
		"{place} has {elements}, which {elements|does|do} not belong there.",
		"{place} enthält {elements}, was nicht hineingehört.")
	WordsLacking = define(
		"{n} {n|word is|words are} missing from your list, the first being {word}.",
		"In Ihrer Liste {n|fehlt|fehlen} {n} {n|Wort|Wörter}, das erste ist {word}.")
	WordsSurplus = define(
		"{words} {words|does|do} not belong in the list.",
		"{words} {words|gehört|gehören} nicht in die Liste.")
	WordsForeign = define(
		"{word} is no word over {alphabet}.",
		"{word} ist kein Wort über {alphabet}.")
	WordsTooFew = define(
		"{wanted} different {wanted|word is|words are} asked for. You list {listed}, of which {distinct} {distinct|counts|count}.",
		"Verlangt {wanted|ist|sind} {wanted} {wanted|Wort|verschiedene Wörter}. Sie nennen {listed}, davon {distinct|zählt|zählen} {distinct}.")
	ChoiceWrong = define(
		"The right choice is {truth}; you chose {given}.",
		"Richtig ist die Auswahl {truth}; Sie haben {given} gewählt.")
	NumberWrong = define(
		"The right number is {truth}, not {given}.",
		"Richtig ist {truth}, nicht {given}.")
)

// Derivations, trees and runs.
var (
	DerivationWrongStart = define(
		"The derivation must begin with the start symbol {start}, not with {form}.",
		"Die Ableitung muss mit dem Startsymbol {start} beginnen, nicht mit {form}.")
	DerivationWrongEnd = define(
		"The derivation ends in {form}, not in {word}.",
		"Die Ableitung endet mit {form}, nicht mit {word}.")
	DerivationUnfinished = define(
		"The derivation ends in {form}. Go on until only terminals are left.",
		"Die Ableitung endet mit {form}. Leiten Sie weiter ab, bis nur Terminale übrig sind.")
	DerivationDeadEnd = define(
		"After step {n}, {form} can no longer become {word}.",
		"Nach Schritt {n} lässt sich aus {form} nicht mehr {word} ableiten.")
	DerivationBadStep = define("Step {n}, {step}, {why}", "Schritt {n}, {step}, {why}")
	WhyNoRule         = define(
		"follows by no rule of the grammar.",
		"folgt aus keiner Regel der Grammatik.")
	WhySeveralSteps = define(
		"takes several rules at once. Write one step for each.",
		"wendet mehrere Regeln auf einmal an. Schreiben Sie für jede einen Schritt.")
	WhyNotLeftmost = define(
		"does not replace the leftmost nonterminal.",
		"ersetzt nicht das am weitesten links stehende Nichtterminal.")
	WhyNotRightmost = define(
		"does not replace the rightmost nonterminal.",
		"ersetzt nicht das am weitesten rechts stehende Nichtterminal.")
	TreeWrongRoot = define(
		"The root must be the start symbol {start}, not {root}.",
		"Die Wurzel muss das Startsymbol {start} sein, nicht {root}.")
	TreeNoRule = define(
		"The node {node} needs the rule {rule}, which the grammar does not have.",
		"Der Knoten {node} braucht die Regel {rule}, die es in der Grammatik nicht gibt.")
	TreeWrongYield = define(
		"The leaves spell {yield}, not {word}.",
		"Die Blätter ergeben {yield}, nicht {word}.")
	AmbiguityTwoWords = define(
		"Both must be of one word, but they give {first} and {second}.",
		"Beide müssen dasselbe Wort ergeben, sie ergeben aber {first} und {second}.")
	AmbiguitySameTree = define(
		"Both have the same parse tree. Applying the same rules in another order shows no ambiguity.",
		"Beide haben denselben Ableitungsbaum. Dieselben Regeln in anderer Reihenfolge anzuwenden zeigt keine Mehrdeutigkeit.")
	RunWrongStart = define(
		"The run must begin with {initial}, not with {given}.",
		"Der Lauf muss mit {initial} beginnen, nicht mit {given}.")
	RunBadStep = define(
		"Step {n}, {step}, matches no move. {options}",
		"Schritt {n}, {step}, folgt aus keinem Übergang. {options}")
	RunStuck        = define("No move applies there.", "Dort ist kein Übergang anwendbar.")
	RunOptions      = define("What applies there: {moves}.", "Anwendbar {moves|ist|sind} dort: {moves}.")
	RunNotAccepting = define(
		"The run ends in {configuration}, which does not accept: {why}",
		"Der Lauf endet in {configuration} und akzeptiert dort nicht: {why}")
	RunInputLeft = define("input is left to read.", "Die Eingabe ist nicht ganz gelesen.")
	RunStackLeft = define("the stack is not empty.", "Der Keller ist nicht leer.")
	RunNotFinal  = define("the state is not final.", "Der Zustand ist kein Endzustand.")
)

// What is required of a pushdown automaton.
var (
	PDAModeBound = define(
		"The task fixes the acceptance as {mode}, so your automaton is judged that way.",
		"Die Aufgabe legt die Akzeptanz als {mode} fest; so wird Ihr Automat bewertet.")
	PDANotDeterministic = define(
		"Your automaton is not deterministic. {clash}",
		"Ihr Automat ist nicht deterministisch. {clash}")
	PDAManyStates = define(
		"Only one state is allowed, but you use {states}.",
		"Es ist nur ein Zustand erlaubt, Sie verwenden aber {states}.")
	PDAEpsilonMove = define(
		"The move {move} reads no letter, and ε-moves are not allowed.",
		"Der Übergang {move} liest kein Zeichen, und ε-Übergänge sind nicht erlaubt.")
)

// Pumping.
var (
	SplitOtherWord = define(
		"Your pieces make {given}, not {word}.",
		"Ihre Teilwörter ergeben {given}, nicht {word}.")
	SplitPumpsNothing = define(
		"v and x are both empty; one of them must have a letter.",
		"v und x sind beide leer; eines von beiden muss ein Zeichen enthalten.")
	SplitBreaks = define(
		"For i = {exponent} your split gives {word}, which is not in {language}.",
		"Für i = {exponent} ergibt Ihre Zerlegung {word}, und das liegt nicht in {language}.")
	SplitTooLong = define(
		"vwx has {length} letters; at most {bound} {bound|is|are} allowed.",
		"vwx hat {length} Zeichen; erlaubt {bound|ist|sind} höchstens {bound}.")
	SplitTried = define(
		"The exponents from 0 to {n} were tried.",
		"Die Exponenten von 0 bis {n} wurden geprüft.")
	ProofWordAt = define("For n = {n} the word is {word}.", "Für n = {n} lautet das Wort {word}.")
	ProofPlayed = define(
		"Every split was tried, for each n from 4 to {n}.",
		"Für jedes n von 4 bis {n} wurde jede Zerlegung geprüft.")
	ProofHopeless = define(
		"{language} is in the very class that the proof is to exclude it from, so no proof exists. The task needs another language.",
		"{language} gehört gerade zu der Klasse, aus der der Beweis die Sprache ausschließen soll; es gibt also keinen Beweis. Die Aufgabe braucht eine andere Sprache.")
	ProofSurvives = define(
		"For n = {n}, your word {word} has the split {split}, which stays in {language} under all your exponents.",
		"Für n = {n} hat Ihr Wort {word} die Zerlegung {split}, die mit allen Ihren Exponenten in {language} bleibt.")
	ProofDoesNotGrow = define(
		"Your word does not grow with n. The pumping length can be any number, so write the word in terms of n.",
		"Ihr Wort wächst nicht mit n. Die Pumping-Zahl kann beliebig groß sein; geben Sie das Wort daher in Abhängigkeit von n an.")
	ProofTooShort = define(
		"For n = {n}, your word {word} has fewer than n letters.",
		"Für n = {n} hat Ihr Wort {word} weniger als n Zeichen.")
	ProofTooFewMarked = define(
		"For n = {n}, your word {word} has fewer than n marked letters.",
		"Für n = {n} hat Ihr Wort {word} weniger als n markierte Zeichen.")
	ProofNoWord = define(
		"For n = {n}, an exponent in your word is not a natural number.",
		"Für n = {n} ist ein Exponent in Ihrem Wort keine natürliche Zahl.")
	ProofOutside = define(
		"For n = {n}, your word {word} is not in {language}, so the lemma says nothing about it.",
		"Für n = {n} liegt Ihr Wort {word} nicht in {language}; das Lemma sagt also nichts darüber aus.")
)
