package msg

// Sets of symbols and of pairs as they are typed.
var (
	ListNoSet = define(
		"There is no set here. List its members in braces, such as {A, B}, or write {} if it has none.",
		"Hier steht keine Menge. Nennen Sie ihre Elemente in Mengenklammern, etwa {A, B}, oder schreiben Sie {}, wenn sie leer ist.")
	ListSeveralSets = define(
		"One set is asked for, but there are several different ones. Give only the result.",
		"Gefragt ist eine Menge, aber hier stehen mehrere verschiedene. Geben Sie nur das Ergebnis an.")
	ListAfterthought = define(
		"{text} may or may not add to the list. Put everything that belongs to it in one list, and leave out the rest.",
		"Ob {text} die Liste ergänzt, ist unklar. Schreiben Sie alles, was dazugehört, in eine Liste und lassen Sie den Rest weg.")
	ListNoPair = define(
		"{text} is not a list of pairs of nonterminals. Write them like (A, B), (A, C).",
		"{text} ist keine Liste von Paaren aus Nichtterminalen. Schreiben Sie sie wie (A, B), (A, C).")
)

// Derivations and trees as they are typed.
var (
	DeriveNoDerivation = define(
		"There is no derivation here. Write it like S => aSb => ab.",
		"Hier steht keine Ableitung. Schreiben Sie sie wie S => aSb => ab.")
	DeriveTooLong = define(
		"The derivation is too long. The limit is {steps} steps with {symbols} symbols in all.",
		"Die Ableitung ist zu lang. Erlaubt sind {steps} Schritte mit insgesamt {symbols} Symbolen.")
	DeriveNoTree = define(
		"This is not a tree. Write it like S(a S(ε) b) or [S a [S ε] b].",
		"Das ist kein Baum. Schreiben Sie ihn wie S(a S(ε) b) oder [S a [S ε] b].")
	DeriveTooDeep = define(
		"The tree is nested more than {limit} levels deep, which is the limit.",
		"Der Baum ist tiefer verschachtelt als die erlaubten {limit} Ebenen.")
	DeriveUnclosed = define(
		"The bracket of {symbol} is not closed. Add {bracket} after its last child.",
		"Die Klammer von {symbol} wird nicht geschlossen. Ergänzen Sie {bracket} nach dem letzten Kind.")
	DeriveAfterTree = define(
		"The tree is complete before {text}. Check that the brackets match and that there is one root.",
		"Der Baum ist schon vor {text} zu Ende. Prüfen Sie, ob die Klammern zusammenpassen und es nur eine Wurzel gibt.")
	DeriveStraySign = define(
		"{sign} does not belong here. A bracket opens next to a nonterminal and closes after its children.",
		"{sign} gehört nicht hierher. Eine Klammer öffnet bei einem Nichtterminal und schließt nach dessen Kindern.")
	DeriveBareLeaf = define(
		"{symbol} has no children and was read as deriving ε.",
		"{symbol} hat keine Kinder und wurde so gelesen, dass es ε ableitet.")
)

// Yes and no, numbers, choices and labels as they are typed.
var (
	VerdictMissing = define(
		"This says neither yes nor no. Begin the answer with one of them.",
		"Hier steht weder Ja noch Nein. Beginnen Sie die Antwort mit einem von beiden.")
	VerdictUnclear = define(
		"{text} leaves the answer open or contradicts itself. Write either yes or no.",
		"{text} lässt die Antwort offen oder widerspricht sich. Schreiben Sie entweder Ja oder Nein.")
	VerdictNoNumber = define(
		"This is not one whole number. Write the result in digits, such as 12.",
		"Hier steht nicht genau eine ganze Zahl. Schreiben Sie das Ergebnis in Ziffern, etwa 12.")
	VerdictNoChoice = define(
		"{text} is none of the options. Write the numbers of those you choose, from 1 to {count}, separated by commas.",
		"{text} ist keine der Optionen. Schreiben Sie die Nummern der gewählten Optionen, von 1 bis {count}, durch Kommas getrennt.")
	LabelTwice = define(
		"{label} is filled in twice. Keep only the one that counts.",
		"{label} ist zweimal ausgefüllt. Lassen Sie nur die gültige Angabe stehen.")
)

// CYK tables as they are typed.
var (
	TableMissing = define(
		"There is no table here. Write one row a line, each cell in braces, such as {A,B} {} {S}.",
		"Hier steht keine Tabelle. Schreiben Sie je Tabellenzeile eine Zeile und jede Zelle in Mengenklammern, etwa {A,B} {} {S}.")
	TableWrongHeight = define(
		"The table has {found} {found|row|rows}, but it needs {expected}, one for each letter of the word. Write rows of empty cells too, as {}.",
		"Die Tabelle hat {found} {found|Zeile|Zeilen}, braucht aber {expected}, eine je Buchstabe des Wortes. Schreiben Sie auch Zeilen aus leeren Zellen hin, als {}.")
	TableWrongWidth = define(
		"Row {row} of the table has {found} {found|cell|cells}, but it needs {expected}. Put each cell in braces, and write {} for an empty one.",
		"Zeile {row} der Tabelle hat {found} {found|Zelle|Zellen}, braucht aber {expected}. Setzen Sie jede Zelle in Mengenklammern und schreiben Sie {} für eine leere.")
	TableBadCell = define(
		"{text} is not a set of nonterminals. Write a cell like {A,B}, and {} if it is empty.",
		"{text} ist keine Menge von Nichtterminalen. Schreiben Sie eine Zelle wie {A,B} und {}, wenn sie leer ist.")
	TableNoSuchCell = define(
		"The table for a word of {n} {n|letter|letters} has no cell {cell}. V[i,j] runs from letter i to letter j; U[i,j] starts at i and has length j.",
		"Die Tabelle für ein Wort mit {n} {n|Buchstabe|Buchstaben} hat keine Zelle {cell}. V[i,j] reicht von Buchstabe i bis j; U[i,j] beginnt bei i und hat die Länge j.")
	TableCellTwice = define(
		"{cell} is given twice, with different symbols. Check the indices.",
		"{cell} ist zweimal mit verschiedenen Symbolen angegeben. Prüfen Sie die Indizes.")
	TableIndicesAssumed = define(
		"The indices of the cells were read in the way that fits the word. Usually V[i,j] runs from letter i to letter j, and U[i,j] starts at i and has length j.",
		"Die Indizes der Zellen wurden so gelesen, wie sie zum Wort passen. Üblicherweise reicht V[i,j] von Buchstabe i bis j, und U[i,j] beginnt bei i und hat die Länge j.")
	TableWrongLayout = define(
		"The table is written {found}, but this task wants it {wanted}.",
		"Die Tabelle ist {found} geschrieben, diese Aufgabe verlangt sie aber {wanted}.")
	TableTopDown  = define("with length 1 in the top row", "mit Länge 1 in der obersten Zeile")
	TableBottomUp = define("with length 1 in the bottom row", "mit Länge 1 in der untersten Zeile")
	TableMatrix   = define("as a matrix by start and end", "als Matrix nach Anfang und Ende")
)
