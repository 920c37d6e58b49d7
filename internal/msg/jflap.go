package msg

// Why a JFLAP file cannot be read or written.
var (
	JFLAPDamaged = define(
		"The JFLAP file is damaged or cut off here. Save it again in JFLAP.",
		"Die JFLAP-Datei ist hier beschädigt oder abgeschnitten. Speichern Sie sie in JFLAP erneut.")
	JFLAPTooDeep = define(
		"The file nests more than {n} elements, which no JFLAP file does. Save it again in JFLAP.",
		"Die Datei verschachtelt mehr als {n} Elemente, was keine JFLAP-Datei tut. Speichern Sie sie in JFLAP erneut.")
	JFLAPVersion8 = define(
		"This is a file of JFLAP 8, which cannot be read. Use JFLAP 7, or write the answer as text.",
		"Dies ist eine Datei von JFLAP 8, die nicht gelesen werden kann. Verwenden Sie JFLAP 7, oder schreiben Sie die Antwort als Text.")
	JFLAPOtherXML = define(
		"This is XML, but no JFLAP file. Hand in the .jff file that JFLAP saves, or text.",
		"Dies ist XML, aber keine JFLAP-Datei. Geben Sie die von JFLAP gespeicherte .jff-Datei oder Text ab.")
	JFLAPOtherType = define(
		"The JFLAP file holds {found}. Only grammars, pushdown automata and finite automata can be read.",
		"Die JFLAP-Datei enthält {found}. Gelesen werden nur Grammatiken, Kellerautomaten und endliche Automaten.")
	JFLAPWrongType = define(
		"The JFLAP file holds {found}, but it should hold {wanted}.",
		"Die JFLAP-Datei enthält {found}, sollte aber {wanted} enthalten.")
	JFLAPNotContextFree = define(
		"The rule {rule} is not context-free. In JFLAP, a left side must be one capital letter.",
		"Die Regel {rule} ist nicht kontextfrei. In JFLAP muss die linke Seite ein einzelner Großbuchstabe sein.")
	JFLAPNoRules = define(
		"The JFLAP grammar has no rules. Enter them and save it again.",
		"Die JFLAP-Grammatik hat keine Regeln. Tragen Sie sie ein und speichern Sie erneut.")
	JFLAPTooManyRules = define(
		"The JFLAP grammar has more than {n} rules, which is the limit. Hand in a smaller one.",
		"Die JFLAP-Grammatik hat mehr als die erlaubten {n} Regeln. Geben Sie eine kleinere an.")
	JFLAPBadState = define(
		"This state has no id of its own. Save the file again in JFLAP.",
		"Dieser Zustand hat keine eigene id. Speichern Sie die Datei in JFLAP erneut.")
	JFLAPUnknownState = define(
		"This transition names a state that the file does not have. Save the file again in JFLAP.",
		"Dieser Übergang nennt einen Zustand, den die Datei nicht enthält. Speichern Sie die Datei in JFLAP erneut.")
	JFLAPNoStart = define(
		"The automaton has no start state. In JFLAP, right-click a state and choose Initial.",
		"Der Automat hat keinen Startzustand. Klicken Sie in JFLAP mit der rechten Maustaste auf einen Zustand und wählen Sie Initial.")
	JFLAPBadRange = define(
		"To JFLAP, the label {label} is a range, but it is incomplete. Write it like [0-9].",
		"Für JFLAP ist die Beschriftung {label} ein Bereich, aber er ist unvollständig. Schreiben Sie ihn wie [0-9].")
	JFLAPTooManySymbols = define(
		"There are more symbols than JFLAP has characters for. Choose another format.",
		"Es gibt mehr Symbole, als JFLAP Zeichen hat. Wählen Sie ein anderes Format.")
)

// What a JFLAP file holds. The German is in the accusative.
var (
	JFLAPGrammar = define(
		"a grammar",
		"eine Grammatik")
	JFLAPPushdown = define(
		"a pushdown automaton",
		"einen Kellerautomaten")
	JFLAPFinite = define(
		"a finite automaton",
		"einen endlichen Automaten")
	JFLAPTuring = define(
		"a Turing machine",
		"eine Turingmaschine")
	JFLAPTransducer = define(
		"a Mealy or Moore machine",
		"einen Mealy- oder Moore-Automaten")
	JFLAPRegex = define(
		"a regular expression",
		"einen regulären Ausdruck")
	JFLAPUnknown = define(
		"an object of the type {type}",
		"ein Objekt vom Typ {type}")
)

// How a JFLAP file was read.
var (
	JFLAPTypedEpsilon = define(
		"The typed {text} was read as the empty word. JFLAP itself takes it for a symbol: leave the field empty instead.",
		"Das eingetippte {text} wurde als leeres Wort gelesen. JFLAP selbst hält es für ein Symbol: Lassen Sie das Feld stattdessen leer.")
	JFLAPFirstHead = define(
		"As in JFLAP, the start symbol is {symbol}, the left side of the first rule, and not S.",
		"Wie in JFLAP ist das Startsymbol {symbol}, die linke Seite der ersten Regel, und nicht S.")
	JFLAPStartS = define(
		"S was taken as the start symbol. JFLAP itself takes {symbol}, the left side of the first rule.",
		"S wurde als Startsymbol genommen. JFLAP selbst nimmt {symbol}, die linke Seite der ersten Regel.")
)
