package msg

// The labels of automata, trees and CYK tables.
var (
	TypesetNoRules     = define("The grammar has no rules.", "Die Grammatik hat keine Regeln.")
	TypesetByFinal     = define("Start state {state}, initial stack {stack}; accepts by final state: {final}.", "Startzustand {state}, Keller zu Beginn {stack}; akzeptiert mit Endzustand: {final}.")
	TypesetByEmpty     = define("Start state {state}, initial stack {stack}; accepts by empty stack.", "Startzustand {state}, Keller zu Beginn {stack}; akzeptiert mit leerem Keller.")
	TypesetNFA         = define("Start state {state}; final {final|state|states} {final}.", "Startzustand {state}; {final|Endzustand|Endzustände} {final}.")
	TypesetState       = define("State", "Zustand")
	TypesetReads       = define("Reads", "Liest")
	TypesetPops        = define("Pops", "Entnimmt")
	TypesetNext        = define("Next state", "Folgezustand")
	TypesetPushes      = define("Pushes", "Legt ab")
	TypesetDiagram     = define("State diagram", "Zustandsdiagramm")
	TypesetTree        = define("Parse tree {tree}", "Ableitungsbaum {tree}")
	TypesetLength      = define("length", "Länge")
	TypesetFromTo      = define(`from \ to`, `von \ bis`)
	TypesetWrongCell   = define("wrong", "falsch")
	TypesetFollowsCell = define("follows from an earlier mistake", "Folgefehler")
)
