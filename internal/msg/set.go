package msg

// Faults in set notation.
var (
	SetUnexpected = define(
		"{found} cannot be read here. {remedy}",
		"{found} ist an dieser Stelle nicht lesbar. {remedy}")
	SetEndsEarly = define(
		"The text ends too early. {remedy}",
		"Der Text endet zu früh. {remedy}")
	SetDots = define(
		"Dots leave open how it goes on. Write the rule, as in { a^n b^n | n >= 1 }.",
		"Punkte lassen offen, wie es weitergeht. Schreiben Sie die Regel auf, etwa { a^n b^n | n >= 1 }.")
	SetTooLong = define(
		"The text is longer than {limit} bytes. Write only the formula.",
		"Der Text ist länger als {limit} Bytes. Schreiben Sie nur die Formel.")
	SetTooComplex = define(
		"The formula is nested too deeply or has too many parts. Write it more simply.",
		"Die Formel ist zu tief geschachtelt oder hat zu viele Teile. Schreiben Sie sie einfacher.")
	SetUndecidable = define(
		"The condition cannot be checked, as a variable has infinitely many values to try. Bound it, as in k <= n, or use it in the word.",
		"Die Bedingung lässt sich nicht prüfen, da für eine Variable unendlich viele Werte in Frage kommen. Beschränken Sie sie, etwa mit k <= n, oder verwenden Sie sie im Wort.")
	SetComplement = define(
		"Write a complement as a difference, as in Σ* \\ { a^n b^n | n >= 0 }.",
		"Schreiben Sie ein Komplement als Differenz, etwa Σ* \\ { a^n b^n | n >= 0 }.")
	SetPlus = define(
		"+ stands both for a union and for \"one or more\". Write ∪ for the one and ^+ for the other.",
		"+ steht sowohl für eine Vereinigung als auch für „mindestens einmal“. Schreiben Sie ∪ für das eine und ^+ für das andere.")
	SetUnknownDomain = define(
		"{name} is no set that is known here. Write the set out, as in w in {a,b}*.",
		"{name} ist keine hier bekannte Menge. Schreiben Sie die Menge aus, etwa w in {a,b}*.")
	SetUnknownName = define(
		"{name} is neither a letter of the alphabet nor a variable. Say what it ranges over, as in w in {a,b}*.",
		"{name} ist weder ein Zeichen des Alphabets noch eine Variable. Geben Sie den Wertebereich an, etwa w in {a,b}*.")
	SetNotAWord = define(
		"Only a single word can be an element of a language. Give it a name, as in w in {a,b}*.",
		"Nur ein einzelnes Wort kann Element einer Sprache sein. Geben Sie ihm einen Namen, etwa w in {a,b}*.")
	SetDivisor = define(
		"A divisor must be a number other than 0. Multiply the other side instead.",
		"Ein Divisor muss eine Zahl ungleich 0 sein. Multiplizieren Sie stattdessen die andere Seite.")
	SetCommaOr = define(
		"The commas before this \"or\" may mean \"and\" or \"or\". Write the words out and use parentheses.",
		"Die Kommas vor diesem „oder“ können „und“ oder „oder“ bedeuten. Schreiben Sie die Wörter aus und setzen Sie Klammern.")
	SetCommaInChain = define(
		"This comma may list variables or separate two conditions. Write 1 <= i,j <= n without a space for the one, and \"and\" for the other.",
		"Dieses Komma kann Variablen aufzählen oder zwei Bedingungen trennen. Schreiben Sie 1 <= i,j <= n ohne Leerzeichen für das eine und „und“ für das andere.")
	SetModulus = define(
		"i = j mod k has two meanings. Write i = j (mod k) for equal remainders, and i = (j mod k) if i is the remainder.",
		"i = j mod k hat zwei Bedeutungen. Schreiben Sie i = j (mod k) für gleiche Reste und i = (j mod k), wenn i der Rest ist.")
	SetCountedVariable = define(
		"{name} is a variable, but only letters can be counted. Write one count for each letter.",
		"{name} ist eine Variable, zählen lassen sich aber nur Zeichen. Schreiben Sie für jedes Zeichen eine eigene Anzahl.")
	SetNumberAndWord = define(
		"{name} is used both as a number and in a word. Rename one of them, or write |w| for a length and #a(w) for a count.",
		"{name} kommt sowohl als Zahl als auch in einem Wort vor. Benennen Sie eines um, oder schreiben Sie |w| für eine Länge und #a(w) für eine Anzahl.")
	SetNoDomain = define(
		"Nothing says what letters {name} may have. Add a condition such as {name} in {a,b}*.",
		"Es ist nicht gesagt, aus welchen Zeichen {name} besteht. Ergänzen Sie eine Bedingung wie {name} in {a,b}*.")
	SetNoAlphabet = define(
		"The letters of Σ are not known. Write them out, as in {a,b}*, or give the alphabet.",
		"Die Zeichen von Σ sind nicht bekannt. Schreiben Sie sie aus, etwa {a,b}*, oder geben Sie das Alphabet an.")
	SetConditionOutside = define(
		"It is not clear which set this condition belongs to. Put it inside the braces.",
		"Es ist unklar, zu welcher Menge diese Bedingung gehört. Schreiben Sie sie in die Klammern.")
	SetSecondVariable = define(
		"The word has {second} beside {first}. It may depend only on the pumping constant, as a^n b^(n+1) does.",
		"Das Wort enthält neben {first} noch {second}. Es darf nur von der Pumping-Konstante abhängen, wie a^n b^(n+1).")
	SetNotAPattern = define(
		"This is a set of words. Choose one word for each n, such as a^n b^n.",
		"Das ist eine Menge von Wörtern. Wählen Sie für jedes n ein Wort, etwa a^n b^n.")
	SetNotInN = define(
		"An exponent is a number or a term in n, such as 2 or n! + 1.",
		"Ein Exponent ist eine Zahl oder ein Term in n, etwa 2 oder n! + 1.")
	SetLetterAsVariable = define(
		"A letter of the alphabet stands before ∈ and was read as a variable. A name such as x leaves no doubt.",
		"Ein Zeichen des Alphabets steht vor ∈ und wurde als Variable gelesen. Mit einem Namen wie x bleibt kein Zweifel.")
	SetExponentsAssumed = define(
		"Text such as anbn was read as a^n b^n. Write exponents with ^, as raised letters get lost in pasting.",
		"Text wie anbn wurde als a^n b^n gelesen. Schreiben Sie Exponenten mit ^, denn hochgestellte Zeichen gehen beim Einfügen verloren.")
	SetNaturalsFrom = define(
		"ℕ was read as the numbers from {first} on. Write n >= {first} to leave no doubt.",
		"ℕ wurde als die Zahlen ab {first} gelesen. Mit n >= {first} bleibt kein Zweifel.")
)

// The remedies of [SetUnexpected] and [SetEndsEarly].
var (
	SetWantWord = define(
		"Write a word or a set, such as a^n b^n or {a,b}*. A letter that is a sign or a whole word needs double quotes.",
		"Schreiben Sie ein Wort oder eine Menge, etwa a^n b^n oder {a,b}*. Ein Terminal, das ein Sonderzeichen oder ein ganzes Wort ist, braucht doppelte Anführungszeichen.")
	SetWantLetter = define(
		"Name the letter that is counted, as in #a(w).",
		"Nennen Sie das Zeichen, das gezählt wird, etwa #a(w).")
	SetWantTerm = define(
		"Write a number or a term, such as 2n + 1, |w| or #a(w).",
		"Schreiben Sie eine Zahl oder einen Term, etwa 2n + 1, |w| oder #a(w).")
	SetWantSmallNumber = define(
		"Numbers go up to 1000000.",
		"Zahlen reichen bis 1000000.")
	SetWantNumbers = define(
		"Write a set, such as {a,b}* for words, or N or {1, 2, 3} for numbers.",
		"Schreiben Sie eine Menge, etwa {a,b}* für Wörter oder N oder {1, 2, 3} für Zahlen.")
	SetWantCondition = define(
		"Write a condition, such as n >= 1 or w in {a,b}*.",
		"Schreiben Sie eine Bedingung, etwa n >= 1 oder w in {a,b}*.")
	SetWantRelation = define(
		"Write the condition as a formula, such as i <= j, n even, #a(w) = #b(w) or w in {a,b}*.",
		"Schreiben Sie die Bedingung als Formel, etwa i <= j, n gerade, #a(w) = #b(w) oder w in {a,b}*.")
	SetWantEquation = define(
		"Words are compared with = and !=. For numbers write |w| or #a(w).",
		"Wörter vergleicht man mit = und !=. Schreiben Sie für Zahlen |w| oder #a(w).")
	SetWantBar = define(
		"Go on with | and a condition, or close the set with }.",
		"Fahren Sie mit | und einer Bedingung fort, oder schließen Sie die Menge mit }.")
	SetWantBrace = define(
		"Go on with \"and\" or \"or\", or close the brace with }.",
		"Fahren Sie mit „und“ oder „oder“ fort, oder schließen Sie die Klammer mit }.")
	SetWantParenthesis = define(
		"A closing parenthesis is missing.",
		"Es fehlt eine schließende Klammer.")
	SetWantLengthBar = define(
		"Close the length with |, as in |w|.",
		"Schließen Sie die Länge mit |, wie in |w|.")
	SetWantEnd = define(
		"Write nothing after the formula, or begin a new sentence.",
		"Schreiben Sie nichts hinter die Formel, oder beginnen Sie einen neuen Satz.")
)
