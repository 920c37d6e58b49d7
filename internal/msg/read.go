package msg

// Notes and faults that several notations share.
var (
	ReadTextTooLarge = define(
		"The text is larger than {limit} kB, which is the limit. Hand in only the answer itself.",
		"Der Text ist größer als die erlaubten {limit} kB. Geben Sie nur die Antwort selbst ab.")
	ReadTooLong = define(
		"This has more than {limit} symbols, which is the limit. Write something shorter.",
		"Hier stehen mehr als die erlaubten {limit} Symbole. Schreiben Sie etwas Kürzeres.")
	ReadAsEmpty = define(
		"{text} was read as the empty word ε.",
		"{text} wurde als das leere Wort ε gelesen.")
	ReadAsSymbols = define(
		"{text} was read as {symbols}. Spaces between the symbols make this clear.",
		"{text} wurde als {symbols} gelesen. Leerzeichen zwischen den Symbolen machen das eindeutig.")
	ReadAsCapitals = define(
		"The small letters were read as the nonterminals, which the grammar writes in capitals.",
		"Die Kleinbuchstaben wurden als die Nichtterminale gelesen, die die Grammatik großschreibt.")
	ReadLoneE = define(
		`A lone e is the letter e here. Write ε for the empty word, or "e" for the letter.`,
		`Ein einzelnes e ist hier der Buchstabe e. Schreiben Sie ε für das leere Wort oder "e" für den Buchstaben.`)
	ReadForeignLetter = define(
		"{letter} was read as a terminal, but the alphabet has only {alphabet}.",
		"{letter} wurde als Terminal gelesen, aber das Alphabet enthält nur {alphabet}.")
	ReadTextSkipped = define(
		"{text} was passed over as accompanying text.",
		"{text} wurde als Begleittext übergangen.")
)

// Grammars as they are typed.
var (
	GrammarNoRules = define(
		"There is no rule here. Write one line for each nonterminal, such as S -> aSb | ε.",
		"Hier steht keine Regel. Schreiben Sie je Nichtterminal eine Zeile wie S -> aSb | ε.")
	GrammarNoArrow = define(
		"{text} looks like a rule but has no arrow. Write it like S -> aSb | ε, begin a continued line with |, or put // before a comment.",
		"{text} sieht aus wie eine Regel, hat aber keinen Pfeil. Schreiben Sie sie wie S -> aSb | ε, beginnen Sie eine Folgezeile mit | oder setzen Sie // vor einen Kommentar.")
	GrammarReversedArrow = define(
		"The arrow of {text} points to the left. Write a rule like S -> aSb, or put // before a comment.",
		"Der Pfeil in {text} zeigt nach links. Schreiben Sie eine Regel wie S -> aSb oder setzen Sie // vor einen Kommentar.")
	GrammarNoHead = define(
		"{text} has nothing before the arrow. Put a nonterminal there.",
		"Bei {text} steht nichts vor dem Pfeil. Setzen Sie dort ein Nichtterminal ein.")
	GrammarBadHead = define(
		"The left side {text} is not a single nonterminal, as it must be in a context-free grammar. Put one name, such as S or A1, before the arrow.",
		"Die linke Seite {text} ist kein einzelnes Nichtterminal, wie es eine kontextfreie Grammatik verlangt. Setzen Sie genau einen Namen wie S oder A1 vor den Pfeil.")
	GrammarTwoArrows = define(
		"{text} is not a rule with one arrow. Write each rule on its own line, and a terminal that looks like an arrow in quotes.",
		"{text} ist keine Regel mit genau einem Pfeil. Schreiben Sie jede Regel in eine eigene Zeile und ein Terminal, das wie ein Pfeil aussieht, in Anführungszeichen.")
	GrammarTooLarge = define(
		"The grammar is too large. The limit is {rules} rules with {symbols} symbols in all.",
		"Die Grammatik ist zu groß. Erlaubt sind {rules} Regeln mit insgesamt {symbols} Symbolen.")
	GrammarLineSkipped = define(
		"{text} was not read as a rule. If it is one, write it on its own line like S -> aSb | ε.",
		"{text} wurde nicht als Regel gelesen. Falls es eine ist, schreiben Sie sie in eine eigene Zeile wie S -> aSb | ε.")
	GrammarResultOnly = define(
		"Only the rules from {heading} on were graded. Those above were taken for the steps that lead there.",
		"Bewertet wurden nur die Regeln ab {heading}. Die Regeln darüber wurden als Zwischenschritte verstanden.")
	GrammarCommentSkipped = define(
		"{text} stands in a comment and was not read as a rule.",
		"{text} steht in einem Kommentar und wurde nicht als Regel gelesen.")
	GrammarRemarkSkipped = define(
		"{text} was read as a remark, not as part of the rule.",
		"{text} wurde als Anmerkung gelesen, nicht als Teil der Regel.")
	GrammarGapIsEmpty = define(
		"An alternative with nothing in it was read as the empty word ε.",
		"Eine Alternative ohne Inhalt wurde als das leere Wort ε gelesen.")
	GrammarEmptySet = define(
		"{text} is the empty set and gives no rule. The empty word is written ε.",
		"{text} ist die leere Menge und ergibt keine Regel. Das leere Wort schreibt man ε.")
	GrammarOperator = define(
		"{sign} was read as a terminal: a rule has no operators. Express repetition and choice by further rules.",
		"{sign} wurde als Terminal gelesen, denn in Regeln gibt es keine Operatoren. Drücken Sie Wiederholung und Auswahl durch weitere Regeln aus.")
	GrammarSplitWord = define(
		"{word} was read as single letters. If it is one terminal, put it in quotes or list it in the alphabet.",
		"{word} wurde als einzelne Buchstaben gelesen. Falls es ein einziges Terminal ist, setzen Sie es in Anführungszeichen oder nennen Sie es im Alphabet.")
	GrammarNoRuleFor = define(
		"{symbol} has no rule, so it derives no word.",
		"{symbol} hat keine Regel und erzeugt daher kein Wort.")
	GrammarStartAssumed = define(
		"{start} was taken as the start symbol, though the first rule is for {first}. A line that begins with start: makes this clear.",
		"{start} wurde als Startsymbol genommen, obwohl die erste Regel zu {first} gehört. Eine Zeile, die mit start: beginnt, macht das eindeutig.")
)

// Words and lists of words as they are typed.
var (
	WordSeveral = define(
		"One word is asked for, but there are several lines. Give only the word.",
		"Gefragt ist ein Wort, aber hier stehen mehrere Zeilen. Geben Sie nur das Wort an.")
	WordUnreadable = define(
		"{text} is not a word over the alphabet: {sign} is no letter. Write the letters in a row, such as aab or a^2 b, and ε for the empty word.",
		"{text} ist kein Wort über dem Alphabet: {sign} ist kein Buchstabe. Schreiben Sie die Buchstaben hintereinander, etwa aab oder a^2 b, und ε für das leere Wort.")
	WordTooMany = define(
		"The list is too long. The limit is {words} words with {letters} letters in all.",
		"Die Liste ist zu lang. Erlaubt sind {words} Wörter mit insgesamt {letters} Buchstaben.")
)
