package msg

// Why a regular expression cannot be read.
var (
	RegexMissing = define(
		"No regular expression was found. Write one such as a*(ab|c)*.",
		"Es wurde kein regulärer Ausdruck gefunden. Schreiben Sie einen wie a*(ab|c)*.")
	RegexSeveral = define(
		"A second expression begins here. Write one, or join them with |.",
		"Hier beginnt ein zweiter Ausdruck. Schreiben Sie nur einen, oder verbinden Sie beide mit |.")
	RegexBadSign = define(
		"{text} has no meaning in a regular expression here. Use letters, ε, ∅, |, *, ^+, ? and powers such as ^3. Put any other letter in double quotes; Σ needs an alphabet.",
		"{text} hat hier in einem regulären Ausdruck keine Bedeutung. Verwenden Sie Buchstaben, ε, ∅, |, *, ^+, ? und Potenzen wie ^3. Setzen Sie andere Zeichen in doppelte Anführungszeichen; Σ braucht ein Alphabet.")
	RegexNoOperand = define(
		"An expression is missing before {sign}. Write ε for the empty word, or put the sign in double quotes if it is a letter.",
		"Vor {sign} fehlt ein Ausdruck. Schreiben Sie ε für das leere Wort, oder setzen Sie das Zeichen in doppelte Anführungszeichen, wenn es zum Alphabet gehört.")
	RegexEndsEarly = define(
		"The expression ends where another part is due. Write ε for the empty word.",
		"Der Ausdruck endet, wo noch ein Teil folgen müsste. Schreiben Sie ε für das leere Wort.")
	RegexUnclosed = define(
		"This {bracket} is not closed. Add the matching bracket.",
		"Diese Klammer {bracket} wird nicht geschlossen. Ergänzen Sie die passende Klammer.")
	RegexUnopened = define(
		"This {bracket} closes nothing. Remove it, or add the opening bracket.",
		"Diese Klammer {bracket} schließt nichts. Entfernen Sie sie, oder ergänzen Sie die öffnende.")
	RegexTooLarge = define(
		"The expression is too large: the limits are {size} letters and operators, with powers written out, and {depth} levels of brackets.",
		"Der Ausdruck ist zu groß: Erlaubt sind {size} Zeichen und Operatoren bei ausgeschriebenen Potenzen und {depth} Klammerebenen.")
)
