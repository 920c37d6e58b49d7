package msg

// Worked solutions.
var (
	SolveNone = define(
		"No model answer can be computed for this task, and the sheet gives none.",
		"Für diese Aufgabe lässt sich keine Musterlösung berechnen, und das Blatt gibt keine an.")
	SolveAuthored            = define("A model answer:", "Musterlösung:")
	SolveAuthoredToo         = define("The author's answer:", "Die Musterlösung des Blatts:")
	SolveAuthoredUnconfirmed = define(
		"The author's solution, which the checker does not confirm as correct:",
		"Die Musterlösung des Blatts, die die Prüfung nicht als richtig bestätigt:")
	SolveResult      = define("The result is {result}.", "Das Ergebnis ist {result}.")
	SolveYes         = define("Yes. {reason}", "Ja. {reason}")
	SolveNo          = define("No. {reason}", "Nein. {reason}")
	SolveStep        = define("Step {n}: {form}", "Schritt {n}: {form}")
	SolveNothingToDo = define(
		"The grammar has this form already.",
		"Die Grammatik hat diese Form bereits.")
	SolveHowSeparate = define(
		"Each terminal that stands beside other symbols gets a nonterminal of its own.",
		"Jedes Terminal, das neben anderen Symbolen steht, erhält ein eigenes Nichtterminal.")
	SolveHowShorten = define(
		"Each long right side is split into a chain of rules with new nonterminals.",
		"Jede lange rechte Seite wird mit neuen Nichtterminalen in eine Folge von Regeln zerlegt.")
	SolveHowEpsilon = define(
		"Each rule is repeated with nullable nonterminals left out in every way; then the ε-rules go.",
		"Jede Regel wird um alle Varianten ergänzt, in denen löschbare Nichtterminale fehlen; danach entfallen die ε-Regeln.")
	SolveHowUnit = define(
		"For each unit pair (A,B), A takes over the other rules of B; then the unit rules go.",
		"Für jedes Kettenpaar (A,B) übernimmt A die übrigen Regeln von B; danach entfallen die Kettenregeln.")
	SolveHowUseless = define(
		"First the nonterminals that are not generating go, with their rules; then those that can no longer be reached.",
		"Zuerst entfallen die nicht erzeugenden Nichtterminale mit ihren Regeln, danach die nicht mehr erreichbaren.")
	SolveHowLeftRecursion = define(
		"What left recursion would repeat is derived by new nonterminals on the right instead.",
		"Was die Linksrekursion wiederholen würde, erzeugen stattdessen neue Nichtterminale auf der rechten Seite.")
	SolveHowGNF = define(
		"Leading nonterminals are replaced by their right sides until every rule begins with a terminal; later terminals get nonterminals of their own.",
		"Führende Nichtterminale werden durch ihre rechten Seiten ersetzt, bis jede Regel mit einem Terminal beginnt; spätere Terminale erhalten eigene Nichtterminale.")
	SolveNullable  = define("Nullable: {symbols}", "Löschbar: {symbols}")
	SolveUnitPairs = define("Unit pairs: {pairs}", "Kettenpaare: {pairs}")
	SolveUseless   = define(
		"Not generating: {barren}. Then not reachable: {unreachable}.",
		"Nicht erzeugend: {barren}. Danach nicht erreichbar: {unreachable}.")
	SolveRemoved     = define("Removed: {symbols}", "Entfernt: {symbols}")
	SolveNewStart    = define("The new start symbol is {start}.", "Das neue Startsymbol ist {start}.")
	SolveHowNullable = define(
		"Begin with the nonterminals that have an ε-rule; each round adds those with a right side made only of nonterminals from the round before.",
		"Am Anfang stehen die Nichtterminale mit einer ε-Regel; jede Runde ergänzt die mit einer rechten Seite, die nur aus Nichtterminalen der vorigen Runde besteht.")
	SolveHowGenerating = define(
		"Begin with the nonterminals that have a right side without nonterminals; each round adds those with a right side whose nonterminals are all in the round before.",
		"Am Anfang stehen die Nichtterminale mit einer rechten Seite ohne Nichtterminale; jede Runde ergänzt die mit einer rechten Seite, deren Nichtterminale alle in der vorigen Runde liegen.")
	SolveHowReachable = define(
		"Begin with the start symbol; each round adds the nonterminals on the right sides of those in the round before.",
		"Am Anfang steht das Startsymbol; jede Runde ergänzt die Nichtterminale auf den rechten Seiten derer aus der vorigen Runde.")
	SolveHowUnitPairs = define(
		"Begin with (A,B) for each unit rule A → B; each round adds (A,C) for a pair (A,B) of the round before and a rule B → C.",
		"Am Anfang steht (A,B) für jede Kettenregel A → B; jede Runde ergänzt (A,C) für ein Paar (A,B) der vorigen Runde und eine Regel B → C.")
	SolveHowUseful = define(
		"Drop the rules with a symbol that is not generating; useful are the nonterminals that can then still be reached.",
		"Regeln mit einem nicht erzeugenden Symbol entfallen; nützlich sind die Nichtterminale, die danach noch erreichbar sind.")
	SolveHowEdges = define(
		"Drop the rules with a symbol that is not generating; each other rule gives an edge from its head to each nonterminal on its right side.",
		"Regeln mit einem nicht erzeugenden Symbol entfallen; jede andere Regel ergibt Kanten von ihrer linken Seite zu jedem Nichtterminal ihrer rechten Seite.")
	SolveFinitenessGraph = define(
		"The useful nonterminals are {useful}. Their rules give the graph with the edges {edges}.",
		"Nützlich sind die Nichtterminale {useful}. Ihre Regeln ergeben den Graphen mit den Kanten {edges}.")
	SolveRound         = define("Round", "Runde")
	SolveSet           = define("Set", "Menge")
	SolveStart         = define("at the start", "am Anfang")
	SolveMove          = define("Move", "Übergang")
	SolveConfiguration = define("Configuration", "Konfiguration")
	SolveCYK           = define(
		"The cell of a letter a holds each A with a rule A → a. The cell of a longer subword holds each A with a rule A → BC, where B is in the cell of a first part and C in the cell of the rest.",
		"Die Zelle eines Zeichens a enthält jedes A mit einer Regel A → a. Die Zelle eines längeren Teilworts enthält jedes A mit einer Regel A → BC, bei der B in der Zelle eines Anfangsstücks und C in der Zelle des Rests steht.")
	SolveCYKYes = define(
		"{start} is in the cell of the whole word, so the grammar derives it. Following the splits back gives a parse tree.",
		"{start} steht in der Zelle des ganzen Wortes, also erzeugt die Grammatik es. Verfolgt man die Zerlegungen zurück, ergibt sich ein Ableitungsbaum.")
	SolveCYKNo = define(
		"{start} is not in the cell of the whole word, so the grammar does not derive it.",
		"{start} steht nicht in der Zelle des ganzen Wortes, also erzeugt die Grammatik es nicht.")
	SolveInCNF = define(
		"For the CYK algorithm, the grammar is brought into Chomsky normal form:",
		"Für den CYK-Algorithmus wird die Grammatik in Chomsky-Normalform gebracht:")
	SolveShortestWords = define(
		"The shortest such words are:",
		"Die kürzesten solchen Wörter sind:")
	SolveAmbiguous = define(
		"The shortest word with two parse trees is {word}.",
		"Das kürzeste Wort mit zwei Ableitungsbäumen ist {word}.")
	SolveSplit = define(
		"Take {split}. For i = 0, 2 and 3 that gives {words}.",
		"Wählen Sie {split}. Für i = 0, 2 und 3 ergibt das {words}.")
	SolveProof = define(
		"The word is in {language} and long enough. Whichever split the lemma allows, one of the exponents leads out of the language; this was checked for each n from 4 to {n}.",
		"Das Wort liegt in {language} und ist lang genug. Bei jeder Zerlegung, die das Lemma erlaubt, führt einer der Exponenten aus der Sprache heraus; geprüft wurde das für jedes n von 4 bis {n}.")
)

// The constructions behind a model answer.
var (
	SolveTriples = define(
		"The nonterminal [p,A,q] derives the words that take the automaton from p to q while it removes A from the stack. Only the useful triples are kept.",
		"Das Nichtterminal [p,A,q] erzeugt die Wörter, mit denen der Automat von p nach q gelangt und dabei A vom Keller entfernt. Nur die nützlichen Tripel bleiben stehen.")
	SolveGrammarOfNFA = define(
		"Each state becomes a nonterminal and each transition a rule; a final state gets an ε-rule.",
		"Jeder Zustand wird zu einem Nichtterminal und jeder Übergang zu einer Regel; ein Endzustand erhält eine ε-Regel.")
	SolveGrammarOfRegex = define(
		"The expression is turned into a finite automaton, whose states become the nonterminals.",
		"Aus dem Ausdruck wird ein endlicher Automat, dessen Zustände die Nichtterminale werden.")
	SolveUnion = define(
		"With the nonterminals renamed apart, a new start symbol derives the start symbol of any one operand.",
		"Die Nichtterminale werden disjunkt benannt; ein neues Startsymbol erzeugt das Startsymbol eines beliebigen Operanden.")
	SolveConcat = define(
		"With the nonterminals renamed apart, a new start symbol derives the start symbols of the operands in a row.",
		"Die Nichtterminale werden disjunkt benannt; ein neues Startsymbol erzeugt die Startsymbole der Operanden hintereinander.")
	SolveStar = define(
		"A new start symbol derives any number of copies of the old one.",
		"Ein neues Startsymbol erzeugt beliebig viele Kopien des alten.")
	SolveReverse   = define("Each right side is reversed.", "Jede rechte Seite wird gespiegelt.")
	SolveIntersect = define(
		"The nonterminal [p,A,q] derives the words of A that take the finite automaton from p to q.",
		"Das Nichtterminal [p,A,q] erzeugt die Wörter von A, die den endlichen Automaten von p nach q führen.")
	SolveComplement = define(
		"The deterministic automaton is made to read every input to its end, and then accepts exactly where it did not before.",
		"Der deterministische Automat wird so ergänzt, dass er jede Eingabe zu Ende liest, und akzeptiert dann genau dort, wo er es vorher nicht tat.")
	SolvePDAFor  = define("A pushdown automaton for {language}:", "Ein Kellerautomat für {language}:")
	SolveNFAFor  = define("A finite automaton for {language}:", "Ein endlicher Automat für {language}:")
	SolveProduct = define(
		"The product automaton runs both automata side by side; its states are pairs.",
		"Der Produktautomat lässt beide Automaten nebeneinander laufen; seine Zustände sind Paare.")
	SolveExpandAndMatch = define(
		"The automaton expands a nonterminal on top of the stack by one of its rules, and matches a terminal there with the input.",
		"Der Automat ersetzt ein Nichtterminal oben im Keller nach einer seiner Regeln und gleicht ein Terminal dort mit der Eingabe ab.")
	SolveGreibachPDA = define(
		"From this grammar in Greibach normal form, each rule A → aα becomes a move that reads a and replaces A by α.",
		"Aus dieser Grammatik in Greibach-Normalform wird jede Regel A → aα zu einem Übergang, der a liest und A durch α ersetzt.")
	SolveSubsets = define(
		"The language is regular, so the subset construction gives a deterministic automaton that needs no stack.",
		"Die Sprache ist regulär; die Potenzmengenkonstruktion liefert daher einen deterministischen Automaten, der keinen Keller braucht.")
	SolveOtherMode = define(
		"The automaton is converted to the mode of acceptance that the task asks for.",
		"Der Automat wird in die verlangte Akzeptanzart umgewandelt.")
)
