package typed

import (
	"strconv"
	"strings"
	"unicode"

	"grade/internal/typo"
)

// Confidence is how surely a piece of text that stands alone means the empty word. Whatever it is,
// a letter of the alphabet or a name in use is that letter or name.
type Confidence int

// The degrees of confidence.
const (
	Never    Confidence = iota
	Possible            // more often a symbol: E, #, $, -
	Likely              // in an answer: e, ^, _, €, null
	Sure                // in a sheet too: ε, λ, eps, ""
)

// emptyWords holds the spellings of the empty word. Those of several letters are in lower case.
var emptyWords = map[string]Confidence{
	"ε": Sure, "λ": Sure, "Λ": Sure, "eps": Sure, "epsilon": Sure, "varepsilon": Sure, "lambda": Sure,
	`""`: Sure, "''": Sure, "<eps>": Sure, "<epsilon>": Sure, "<ε>": Sure, "<empty>": Sure, "%empty": Sure,
	"empty word": Sure, "empty string": Sure, "the empty word": Sure, "the empty string": Sure,
	"leeres wort": Sure, "das leere wort": Sure, "leerwort": Sure,
	"epsylon": Sure, "epislon": Sure, "espilon": Sure, "epsillon": Sure, "lamda": Sure, "lamba": Sure,

	"e": Likely, "^": Likely, "_": Likely, "€": Likely, "∈": Likely, "Ε": Likely, "ɜ": Likely, "ξ": Likely,
	"null": Likely, "nil": Likely, "empty": Likely, "leer": Likely, "nothing": Likely, "nichts": Likely,
	"none": Likely, "epsi": Likely, "/\\": Likely, `\e`: Likely, "/epsilon": Likely, "ypsilon": Likely,
	"е": Likely, "з": Likely, "э": Likely, "έ": Likely, "ℰ": Likely, "ep": Likely, "void": Likely, "blank": Likely,
	// ε and λ from the Greek code page, and ε from the Japanese and the Korean one, read as Windows-1252.
	"å": Likely, "ë": Likely, "ƒÃ": Likely, "¥å": Likely,

	"E": Possible, "#": Possible, "$": Possible, "-": Possible, "~": Possible, "@": Possible, "&": Possible,
	"£": Possible, "□": Possible, "␣": Possible, "()": Possible, "[]": Possible, "<>": Possible,
}

// EmptyWord tells whether cleaned text is a spelling of the empty word.
func EmptyWord(s string) Confidence {
	if c, ok := emptyWords[s]; ok || len(s) < len("eps") || len(s) > len("the empty string") {
		return c
	}
	lower := strings.ToLower(s)
	if c, ok := emptyWords[lower]; ok || !isGarbledEmptyWord(lower) {
		return c
	}
	return Likely
}

// isGarbledEmptyWord recognises epsilion, lambada and empty_string.
func isGarbledEmptyWord(s string) bool {
	const phrases Vocabulary = "emptyword,emptystring,leereswort,leererstring,leerstring,nullstring,epsilon"
	if s = strings.Trim(s, ":"); len(s) < len("lamda") || strings.IndexByte("eln", s[0]) < 0 {
		return false
	}
	word := strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r == ' ' || r == '-' || r == '_' }), "")
	if phrases.Has(word) {
		return true
	}
	// Capitals were folded, so a letter more at the end may be a symbol that follows.
	isTypo := func(edits int, name string) bool {
		return s[0] == name[0] && !strings.HasPrefix(s, name) && typo.Within(edits, s, name)
	}
	return !strings.ContainsFunc(s, func(r rune) bool { return r < 'a' || r > 'z' }) && (isTypo(2, "epsilon") || isTypo(1, "lambda"))
}

// An Arrow is a kind of arrow.
type Arrow int

// The kinds of arrows.
const (
	NoArrow   Arrow = iota
	Single          // -> --> → ~>
	Double          // => ==> ⇒
	Defines         // ::= := :-
	Turnstile       // |- ⊢
)

// arrows holds the spellings of the arrows, each before those that it begins with.
var arrows = [...]struct {
	spelling string
	kind     Arrow
}{
	{"->", Single}, {"→", Single}, {"-->", Single}, {"--->", Single}, {"---->", Single}, {"-→", Single},
	{"- >", Single}, {"-- >", Single}, {"~>", Single}, {"─>", Single}, {"──>", Single},
	{"=>", Double}, {"⇒", Double}, {"==>", Double}, {"===>", Double}, {"= >", Double},
	{"::==", Defines}, {"::=", Defines}, {":==", Defines}, {":=", Defines}, {":-", Defines},
	{"|--", Turnstile}, {"|-", Turnstile}, {"⊢", Turnstile}, {"├─", Turnstile}, {"├", Turnstile},
}

// ArrowAt gives the kind and the length in bytes of the arrow that cleaned text begins with.
func ArrowAt(s string) (Arrow, int) {
	if s == "" || strings.IndexByte("-=:|~\xe2", s[0]) < 0 {
		return NoArrow, 0
	}
	for _, a := range arrows {
		if strings.HasPrefix(s, a.spelling) {
			return a.kind, len(a.spelling)
		}
	}
	return NoArrow, 0
}

// FindArrow gives the offset and length of the first arrow of one of the kinds that is not in double
// quotes. The offset is -1 if there is none.
func FindArrow(s string, kinds ...Arrow) (offset, length int) {
	for i := 0; i < len(s); i += max(QuotedLength(s[i:]), 1) {
		found, n := ArrowAt(s[i:])
		for _, kind := range kinds {
			if found == kind {
				return i, n
			}
		}
	}
	return -1, 0
}

// holdsRule reports whether there is an arrow in s with text on both sides.
func holdsRule(s string) bool {
	i, n := FindArrow(s, Single, Double, Defines)
	return i > 0 && i+n < len(s)
}

// beginsRule reports whether s begins with a name and an arrow that is not a derivation's.
func beginsRule(s string) bool {
	s = near(s)
	i, _ := FindArrow(s, Single, Defines)
	first := FirstRune(s)
	return i > 0 && (unicode.IsLetter(first) || first == '<' || first == '[') && !strings.Contains(strings.TrimSpace(s[:i]), " ")
}

// Name gives the spellings of a name with a subscript one form: q_0, q_{0} and q0 are q0; X_{a} is
// X_a; X_{ab} is X_ab; S^{'} is S'. Other subscripts keep their braces.
func Name(s string) string {
	if !strings.ContainsAny(s, "_^") {
		return s
	}
	s = strings.NewReplacer("^{'}", "'", "^{''}", "''", "^'", "'").Replace(s)
	base, index, found := strings.Cut(s, "_")
	if !found || base == "" || index == "" {
		return s
	}
	after := ""
	if n := GroupLength(index, '{', '}'); n > len("{}") {
		index, after = index[1:n-1], index[n:]
		if len([]rune(index)) > 1 && strings.ContainsFunc(index, isPunctuation) {
			return s
		}
	}
	if digits := strings.TrimRight(index, "'"); digits != "" && strings.Trim(digits, "0123456789") == "" &&
		!unicode.IsDigit(LastRune(base)) {
		return base + index + after
	}
	return base + "_" + index + after
}

func isPunctuation(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// QuotedLength gives the length, with its quotes, of the string in double quotes that s begins
// with, or 0. A backslash protects the character after it.
func QuotedLength(s string) int {
	if s == "" || s[0] != '"' {
		return 0
	}
	for i := 1; i < len(near(s)); i++ {
		switch s[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return 0
}

// Quote puts a name in double quotes, inside which cleaning changes nothing.
func Quote(name string) string { return strconv.Quote(name) }

// Unquote undoes [Quote]. A backslash that escapes nothing stands for itself.
func Unquote(quoted string) string {
	if name, err := strconv.Unquote(quoted); err == nil {
		return name
	}
	return quoted[1 : len(quoted)-1]
}
