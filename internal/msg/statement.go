package msg

// What a task gives.
var (
	TaskHeading = define(
		"Task {id} ({points} {points|point|points})",
		"Aufgabe {id} ({points} {points|Punkt|Punkte})")
	GivenGrammar = define("The grammar {name}:", "Die Grammatik {name}:")
	GivenPDA     = define("The pushdown automaton {name}:", "Der Kellerautomat {name}:")
	GivenNFA     = define("The finite automaton {name}:", "Der endliche Automat {name}:")
	GivenRegex   = define("The regular expression {name}:", "Der reguläre Ausdruck {name}:")
	GivenTerm    = define("{term}, over {alphabet}", "{term} über {alphabet}")
	ChoiceOption = define("({number}) {text}", "({number}) {text}")
	And          = define("{first} and {second}", "{first} und {second}")
	Percent      = define("{value}%", "{value} %")
)

// What a task asks.
var (
	AskCNF = define(
		"Convert the grammar to Chomsky normal form.",
		"Bringen Sie die Grammatik in Chomsky-Normalform.")
	AskSteps = define(
		"Give the grammar after each of these steps, in this order: {steps}.",
		"Geben Sie die Grammatik nach jedem dieser Schritte an, in dieser Reihenfolge: {steps}.")
	AskTransform = define(
		"Transform the grammar into an equivalent one that meets this requirement: {forms}.",
		"Formen Sie die Grammatik in eine äquivalente um, die diese Bedingung erfüllt: {forms}.")
	AskEpsilonEither = define(
		"If the language has ε, you may drop that word, or keep it by an ε-rule for the start symbol.",
		"Enthält die Sprache ε, dürfen Sie dieses Wort weglassen oder es mit einer ε-Regel für das Startsymbol erhalten.")
	AskEpsilonStart = define(
		"Keep the language as it is: only the start symbol may have an ε-rule.",
		"Die Sprache muss erhalten bleiben: Nur das Startsymbol darf eine ε-Regel haben.")
	AskEpsilonFresh = define(
		"Keep the language as it is: only the start symbol may have an ε-rule, and it must stand on no right side.",
		"Die Sprache muss erhalten bleiben: Nur das Startsymbol darf eine ε-Regel haben, und es darf auf keiner rechten Seite stehen.")
	AskEpsilonDrop = define(
		"No ε-rule is allowed: your grammar derives the language without ε.",
		"ε-Regeln sind nicht erlaubt: Ihre Grammatik erzeugt die Sprache ohne ε.")
	AskStartNotOnRight = define(
		"The start symbol must stand on no right side.",
		"Das Startsymbol darf auf keiner rechten Seite stehen.")
	AskCYK = define(
		"Fill in the table of the CYK algorithm for the word w.",
		"Füllen Sie die Tabelle des CYK-Algorithmus für das Wort w aus.")
	AskTopDown = define(
		"Put the subwords of length 1 in the top row.",
		"Die Teilwörter der Länge 1 stehen in der obersten Zeile.")
	AskBottomUp = define(
		"Put the subwords of length 1 in the bottom row.",
		"Die Teilwörter der Länge 1 stehen in der untersten Zeile.")
	AskMatrix = define(
		"Put the subword from letter i to letter j in row i and column j.",
		"Das Teilwort vom i-ten bis zum j-ten Zeichen steht in Zeile i und Spalte j.")
	AskDecide = define(
		"Then say whether the grammar derives w.",
		"Entscheiden Sie danach, ob die Grammatik w erzeugt.")
	AskMember   = define("Is the word w in {language}?", "Liegt das Wort w in {language}?")
	AskEmpty    = define("Is {language} empty?", "Ist {language} leer?")
	AskFinite   = define("Is {language} finite?", "Ist {language} endlich?")
	AskDisjoint = define(
		"Are {first} and {second} disjoint?",
		"Sind {first} und {second} disjunkt?")
	AskDeterministic = define(
		"Is the pushdown automaton deterministic?",
		"Ist der Kellerautomat deterministisch?")
	AskWitnessDerivation = define(
		"If it is, give a derivation.",
		"Falls ja, geben Sie eine Ableitung an.")
	AskWitnessRun = define(
		"If it is, give an accepting run.",
		"Falls ja, geben Sie einen akzeptierenden Lauf an.")
	AskWitnessWord = define(
		"If it is not, give one of its words.",
		"Falls nicht, geben Sie ein Wort der Sprache an.")
	AskWitnessCommon = define(
		"If they are not, give a word that is in both.",
		"Falls nicht, geben Sie ein Wort an, das in beiden liegt.")
	AskWitnessFinite = define(
		"If it is, list all its words. If it is not, give a derivation A ⇒ … ⇒ uAv for a useful A, where uv derives a word other than ε.",
		"Falls ja, zählen Sie alle Wörter auf. Falls nicht, geben Sie eine Ableitung A ⇒ … ⇒ uAv für ein nützliches A an, bei der uv ein nichtleeres Wort erzeugt.")
	AskWitnessClash = define(
		"If it is not, give two moves that can apply at the same time.",
		"Falls nicht, geben Sie zwei Übergänge an, die zugleich anwendbar sein können.")
	AskSymbols   = define("Find {what}.", "Bestimmen Sie {what}.")
	FindNullable = define(
		"the nullable nonterminals, which derive ε",
		"die löschbaren Nichtterminale, aus denen sich ε ableiten lässt")
	FindGenerating = define("the generating nonterminals", "die erzeugenden Nichtterminale")
	FindReachable  = define("the reachable nonterminals", "die erreichbaren Nichtterminale")
	FindUseful     = define("the useful nonterminals", "die nützlichen Nichtterminale")
	FindUnitPairs  = define(
		"the unit pairs: all (A,B) such that A derives B by unit rules alone",
		"die Kettenpaare: alle (A,B), bei denen sich B aus A allein mit Kettenregeln ableiten lässt")
	FindEdges = define(
		"the edges of the finiteness graph: all (A,B) such that B is in a rule of A that has only generating symbols",
		"die Kanten des Endlichkeitsgraphen: alle (A,B), bei denen B in einer Regel von A steht, die nur erzeugende Symbole enthält")
	AskRounds = define(
		"Give the set after each round, until nothing changes. {method}",
		"Geben Sie die Menge nach jeder Runde an, bis sich nichts mehr ändert. {method}")
	AskWords   = define("Give {words}.", "Nennen Sie {words}.")
	AskInside  = define("{n} {n|word|words} of {language}", "{n} {n|Wort|Wörter} aus {language}")
	AskOutside = define(
		"{n} {n|word|words} over {alphabet} outside {language}",
		"{n} {n|Wort|Wörter} über {alphabet} außerhalb von {language}")
	AskAllWords = define(
		"List all words of {language} up to length {n}.",
		"Zählen Sie alle Wörter von {language} bis zur Länge {n} auf.")
	AskDerivation = define(
		"Give a derivation of the word w.",
		"Geben Sie eine Ableitung des Wortes w an.")
	AskLeftmost = define(
		"Give a leftmost derivation of the word w.",
		"Geben Sie eine Linksableitung des Wortes w an.")
	AskRightmost = define(
		"Give a rightmost derivation of the word w.",
		"Geben Sie eine Rechtsableitung des Wortes w an.")
	AskTree = define(
		"Give a parse tree of the word w.",
		"Geben Sie einen Ableitungsbaum des Wortes w an.")
	AskAmbiguity = define(
		"Show that the grammar is ambiguous: give two different parse trees of one word.",
		"Zeigen Sie, dass die Grammatik mehrdeutig ist: Geben Sie zwei verschiedene Ableitungsbäume desselben Wortes an.")
	AskGrammar = define(
		"Give a context-free grammar for {language}.",
		"Geben Sie eine kontextfreie Grammatik für {language} an.")
	AskForms = define(
		"Your grammar must have this form: {forms}.",
		"Ihre Grammatik muss diese Form haben: {forms}.")
	AskDescribe = define(
		"Describe {language} in set notation or by a regular expression.",
		"Beschreiben Sie {language} in Mengenschreibweise oder durch einen regulären Ausdruck.")
	AskPDA = define(
		"Give a pushdown automaton for {language}.",
		"Geben Sie einen Kellerautomaten für {language} an.")
	AskFinalState = define(
		"Your automaton accepts by final state.",
		"Ihr Automat akzeptiert mit Endzustand.")
	AskEmptyStack = define(
		"Your automaton accepts by empty stack.",
		"Ihr Automat akzeptiert mit leerem Keller.")
	AskDeterministicPDA = define("It must be deterministic.", "Er muss deterministisch sein.")
	AskOneState         = define("It must have only one state.", "Er darf nur einen Zustand haben.")
	AskNoEpsilonMoves   = define("It must have no ε-moves.", "Er darf keine ε-Übergänge haben.")
	AskMoveEither       = define(
		"If the language has ε, you may drop that word, or keep it by an ε-move that pops the bottom symbol in the start state.",
		"Enthält die Sprache ε, dürfen Sie dieses Wort weglassen oder es mit einem ε-Übergang erhalten, der im Startzustand das unterste Kellersymbol entfernt.")
	AskMoveStart = define(
		"To keep ε, an ε-move may pop the bottom symbol in the start state.",
		"Um ε zu erhalten, darf ein ε-Übergang im Startzustand das unterste Kellersymbol entfernen.")
	AskMoveFresh = define(
		"To keep ε, an ε-move may pop the bottom symbol in the start state, if no move pushes that symbol.",
		"Um ε zu erhalten, darf ein ε-Übergang im Startzustand das unterste Kellersymbol entfernen, sofern kein Übergang dieses Symbol ablegt.")
	AskMoveDrop = define("It accepts the language without ε.", "Er akzeptiert die Sprache ohne ε.")
	AskRun      = define(
		"Give an accepting run on the word w.",
		"Geben Sie einen akzeptierenden Lauf auf dem Wort w an.")
	AskSplit = define(
		"Split the word z into uvwxy, with vx not empty, such that uvⁱwxⁱy is in {language} for every i ≥ 0.",
		"Zerlegen Sie das Wort z so in uvwxy, dass vx nicht leer ist und uvⁱwxⁱy für jedes i ≥ 0 in {language} liegt.")
	AskSplitBound = define(
		"vwx may have at most {n} {n|letter|letters}.",
		"vwx darf höchstens {n} Zeichen lang sein.")
	AskNotContextFree = define(
		"Show by the pumping lemma that {language} is not context-free.",
		"Zeigen Sie mit dem Pumping-Lemma, dass {language} nicht kontextfrei ist.")
	AskOgden = define(
		"Show by Ogden's lemma that {language} is not context-free, and say which letter you mark.",
		"Zeigen Sie mit Ogdens Lemma, dass {language} nicht kontextfrei ist, und geben Sie an, welches Zeichen Sie markieren.")
	AskNotRegular = define(
		"Show by the pumping lemma that {language} is not regular.",
		"Zeigen Sie mit dem Pumping-Lemma, dass {language} nicht regulär ist.")
	AskProofParts = define(
		"For the pumping length n, choose a word and one or more exponents, such that every allowed split leaves the language under one of them.",
		"Wählen Sie zur Pumping-Zahl n ein Wort und einen oder mehrere Exponenten, sodass jede erlaubte Zerlegung mit einem davon aus der Sprache herausführt.")
	AskChoice = define("Choose all that hold.", "Wählen Sie alles Zutreffende aus.")
	AskNumber = define("Give the number.", "Geben Sie die Zahl an.")
	AskManual = define("Answer in your own words.", "Antworten Sie in eigenen Worten.")
)

// How an answer is written.
var (
	HelpGrammar = define(
		"Write the rules of one nonterminal on a line, the start symbol first.",
		"Schreiben Sie die Regeln eines Nichtterminals in eine Zeile, das Startsymbol zuerst.")
	HelpSteps = define(
		"Under the name of each step, write the whole grammar.",
		"Schreiben Sie unter den Namen jedes Schritts die ganze Grammatik.")
	HelpCYK = define(
		"Write one row a line, each cell in braces.",
		"Schreiben Sie jede Tabellenzeile in eine Zeile, jede Zelle in geschweifte Klammern.")
	HelpYesNo   = define("Answer yes or no.", "Antworten Sie mit ja oder nein.")
	HelpWitness = define(
		"Write yes or no after \"answer:\", and the witness, if there is one, after \"witness:\".",
		"Schreiben Sie ja oder nein hinter \"answer:\" und den Beleg, falls es einen gibt, hinter \"witness:\".")
	HelpSet    = define("Write a set in braces.", "Schreiben Sie eine Menge in geschweiften Klammern.")
	HelpRounds = define("Write one set a line.", "Schreiben Sie eine Menge pro Zeile.")
	HelpWords  = define(
		"Separate the words by commas, and write ε for the empty word.",
		"Trennen Sie die Wörter durch Kommas, und schreiben Sie ε für das leere Wort.")
	HelpDerivation = define(
		"Join the sentential forms by =>, one rule a step.",
		"Verbinden Sie die Satzformen mit =>, eine Regel pro Schritt.")
	HelpTree = define(
		"After each nonterminal, write its children in brackets.",
		"Schreiben Sie hinter jedes Nichtterminal seine Kinder in Klammern.")
	HelpAmbiguity = define(
		"After each label, write a tree or a derivation.",
		"Schreiben Sie hinter jede Bezeichnung einen Baum oder eine Ableitung.")
	HelpDescribe = define(
		"Write a set with conditions, or a regular expression.",
		"Schreiben Sie eine Menge mit Bedingungen oder einen regulären Ausdruck.")
	HelpPDA = define(
		"Write one move a line: state, letter, pop -> state, push. The top of the stack is on the left.",
		"Schreiben Sie einen Übergang pro Zeile: Zustand, Zeichen, Kellersymbol -> Zustand, neue Kellersymbole. Das oberste Kellersymbol steht links.")
	HelpRun = define(
		"Join the configurations (state, rest of the input, stack) by |-. The top of the stack is on the left.",
		"Verbinden Sie die Konfigurationen (Zustand, Resteingabe, Keller) mit |-. Das oberste Kellersymbol steht links.")
	HelpSplit = define(
		"Write each piece after its name, ε for an empty one.",
		"Schreiben Sie jedes Teilwort hinter seinen Namen, ε für ein leeres.")
	HelpProof = define(
		"Write the word in terms of n after \"word:\", and the exponents after \"pump:\".",
		"Schreiben Sie das Wort in Abhängigkeit von n hinter \"word:\" und die Exponenten hinter \"pump:\".")
	HelpChoice = define(
		"Write the numbers of your choices.",
		"Schreiben Sie die Nummern Ihrer Auswahl.")
	HelpNumber = define("Write a whole number.", "Schreiben Sie eine ganze Zahl.")
	HelpManual = define(
		"Write free text; a tutor will read it.",
		"Schreiben Sie freien Text; er wird von Hand bewertet.")
)
