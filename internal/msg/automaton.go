package msg

// Why an automaton or a run cannot be read.
var (
	AutomatonTooLong = define(
		"The text is too long to be read as an automaton or a run. Check that it is the right one.",
		"Der Text ist zu lang, um als Automat oder Lauf gelesen zu werden. Prüfen Sie, ob es der richtige ist.")
	AutomatonTooManyMoves = define(
		"The automaton has more than {n} moves, which is the limit. Hand in a smaller one.",
		"Der Automat hat mehr als die erlaubten {n} Übergänge. Geben Sie einen kleineren an.")
	AutomatonTooManyStates = define(
		"The automaton has more than {n} states, which is the limit. Hand in a smaller one.",
		"Der Automat hat mehr als die erlaubten {n} Zustände. Geben Sie einen kleineren an.")
	AutomatonTooManySymbols = define(
		"The words and stacks have more than {n} symbols in all, which is the limit. Use shorter ones.",
		"Die Wörter und Kellerinhalte haben zusammen mehr als die erlaubten {n} Symbole. Verwenden Sie kürzere.")
	AutomatonNoMoves = define(
		"No move was found. Write one a line, such as {example}.",
		"Es wurde kein Übergang gefunden. Schreiben Sie einen je Zeile, etwa {example}.")
	AutomatonBadMove = define(
		"{text} cannot be read as a move. Write state, input, top of the stack, then next state and what is pushed: q0, a, Z -> q1, AZ. Write ε for nothing, no commas between stack symbols, and # before a comment.",
		"{text} lässt sich nicht als Übergang lesen. Schreiben Sie Zustand, Eingabe, oberstes Kellersymbol, dann Folgezustand und neue Kellersymbole: q0, a, Z -> q1, AZ. Schreiben Sie ε für nichts, keine Kommas zwischen Kellersymbolen und # vor einen Kommentar.")
	AutomatonBadTransition = define(
		"{text} cannot be read as a transition. Write state, input and next state: q0, a -> q1. Write # before a comment.",
		"{text} lässt sich nicht als Übergang lesen. Schreiben Sie Zustand, Eingabe und Folgezustand: q0, a -> q1. Schreiben Sie # vor einen Kommentar.")
	AutomatonUnfinishedMove = define(
		"The move {text} is not complete. Write it like {example}.",
		"Der Übergang {text} ist unvollständig. Schreiben Sie ihn wie {example}.")
	AutomatonScheme = define(
		"It is not clear which moves {text} stands for. Write them out, or end the line with a range such as: for X in {A, B}.",
		"Es ist unklar, für welche Übergänge {text} steht. Schreiben Sie sie aus, oder beenden Sie die Zeile mit einem Bereich wie: für X in {A, B}.")
	AutomatonBadStates = define(
		"{text} is no list of states. Write their names with commas between them; a mode of acceptance is accept: final-state or accept: empty-stack.",
		"{text} ist keine Liste von Zuständen. Trennen Sie die Namen durch Kommas; die Akzeptanzart ist accept: final-state oder accept: empty-stack.")
	AutomatonSeveralStarts = define(
		"Both {first} and {second} are named as the start state. A pushdown automaton has one.",
		"Sowohl {first} als auch {second} ist als Startzustand angegeben. Ein Kellerautomat hat nur einen.")
	AutomatonSeveralBottoms = define(
		"More than one bottom of the stack is named. Name one, such as bottom: Z.",
		"Es ist mehr als ein Kellerstartsymbol angegeben. Geben Sie eines an, etwa bottom: Z.")
	AutomatonBothModes = define(
		"Both modes of acceptance are named. Write either accept: final-state or accept: empty-stack.",
		"Es sind beide Akzeptanzarten angegeben. Schreiben Sie entweder accept: final-state oder accept: empty-stack.")
	AutomatonNoFinal = define(
		"The automaton names no final states. Add a line such as final: q1.",
		"Der Automat nennt keine Endzustände. Ergänzen Sie eine Zeile wie final: q1.")
	AutomatonNoSuchMove = define(
		"The automaton has no move for {text}. Copy the moves from the task.",
		"Der Automat hat keinen Übergang für {text}. Übernehmen Sie die Übergänge aus der Aufgabe.")
	AutomatonNoRun = define(
		"No configuration was found. Write a run like (q0, ab, Z) |- (q0, b, AZ).",
		"Es wurde keine Konfiguration gefunden. Schreiben Sie einen Lauf wie (q0, ab, Z) |- (q0, b, AZ).")
	AutomatonBadConfiguration = define(
		"{text} cannot be read as a configuration. Write the state, the rest of the input and the stack, with ε for nothing: (q0, ab, AZ).",
		"{text} lässt sich nicht als Konfiguration lesen. Schreiben Sie Zustand, restliche Eingabe und Kellerinhalt, mit ε für nichts: (q0, ab, AZ).")
)

// How an automaton or a run was read.
var (
	AutomatonIgnored = define(
		"{text} was taken for a remark and passed over.",
		"{text} wurde als Anmerkung verstanden und übergangen.")
	AutomatonAssumedStart = define(
		"No start state is named, so it is {state}, the state of the first move.",
		"Es ist kein Startzustand angegeben, daher gilt {state}, der Zustand des ersten Übergangs.")
	AutomatonAssumedBottom = define(
		"No bottom of the stack is named, so the stack starts as {stack}.",
		"Es ist kein Kellerstartsymbol angegeben, daher beginnt der Keller mit {stack}.")
	AutomatonAssumedEmptyStack = define(
		"No final state is named, so the automaton accepts by empty stack.",
		"Es ist kein Endzustand angegeben, daher akzeptiert der Automat mit leerem Keller.")
	AutomatonUnusedState = define(
		"The state {state} occurs in no move. Check its spelling.",
		"Der Zustand {state} kommt in keinem Übergang vor. Prüfen Sie die Schreibweise.")
	AutomatonNeverPushed = define(
		"This move needs {symbol} on the stack, but nothing puts it there.",
		"Dieser Übergang braucht {symbol} im Keller, aber nichts legt es dort ab.")
	AutomatonStateCase = define(
		"{typed} was read as the state {state}.",
		"{typed} wurde als der Zustand {state} gelesen.")
	AutomatonLoneE = define(
		"A lone e is a symbol here. Write ε for the empty word.",
		"Ein einzelnes e ist hier ein Symbol. Schreiben Sie ε für das leere Wort.")
	AutomatonReadAsEpsilon = define(
		"{text} is not in the alphabet and was read as ε.",
		"{text} gehört nicht zum Alphabet und wurde als ε gelesen.")
	AutomatonReadAsOne = define(
		"{name} was read as one stack symbol. Spaces separate symbols.",
		"{name} wurde als ein Kellersymbol gelesen. Leerzeichen trennen Symbole.")
	AutomatonReadAsSeveral = define(
		"{names} {names|was|were} read as several stack symbols.",
		"{names} {names|wurde|wurden} als mehrere Kellersymbole gelesen.")
	AutomatonStateLast = define(
		"The moves were read with what is pushed before the next state.",
		"Die Übergänge wurden so gelesen, dass die neuen Kellersymbole vor dem Folgezustand stehen.")
	AutomatonPopFirst = define(
		"The moves were read with the top of the stack before the input.",
		"Die Übergänge wurden so gelesen, dass das oberste Kellersymbol vor der Eingabe steht.")
	AutomatonOperations = define(
		"pop was read as removing the top symbol, push as adding to it, and nop as leaving it.",
		"pop wurde als Entfernen des obersten Symbols gelesen, push als Auflegen und nop als Belassen.")
	AutomatonSingleSteps = define(
		"⊢* was read as one step. A run shows every step.",
		"⊢* wurde als ein Schritt gelesen. Ein Lauf zeigt jeden Schritt.")
)
