package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/lists"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// ReadWord reads a word: aab, "a" "a" "b", a^2 b, ε. A text with nothing in it is ε. A letter or
// digit outside the alphabet stays in the word, so the caller must check the alphabet.
func ReadWord(text string, c Context) (grammar.Word, error) {
	if err := checkTextSize(text); err != nil {
		return nil, err
	}
	word, err := lists.Word(text, c.wordLexicon())
	return word, publicError(err)
}

// ReadWords reads a list or set of words, each as [ReadWord] does. It keeps duplicates.
func ReadWords(text string, c Context) (Reading[[]grammar.Word], error) {
	return readNoted(text, func() ([]grammar.Word, typed.Notes, error) { return lists.Words(text, c.wordLexicon()) })
}

func (c Context) wordLexicon() *lexicon.Lexicon {
	alphabet := c.Alphabet
	if c.Given != nil {
		alphabet = alphabet.Union(c.Given.Alphabet())
	}
	l := lexicon.New(alphabet, c.Author)
	l.Powers = true
	return l
}

// FormatWord prints a word, and ε for the empty one. It uses spaces only if a letter of the word or
// the alphabet has several characters, and quotes only if the word would not read back without.
func FormatWord(w grammar.Word, alphabet grammar.Alphabet) string {
	if len(w) == 0 {
		return lexicon.NewSpeller(nil, alphabet).Empty()
	}
	letters := make([]string, len(w))
	for i, t := range w {
		if letters[i] = string(t); !alphabet.Has(t) {
			alphabet = alphabet.Union(grammar.Alphabet{t})
		}
	}
	separators := []string{"", " "}
	if slices.ContainsFunc(alphabet, func(t grammar.Terminal) bool { return utf8.RuneCountInString(string(t)) > 1 }) {
		separators = separators[1:]
	}
	for _, separator := range separators {
		text := strings.Join(letters, separator)
		if len(w) > lexicon.MaxLength || separator == "" && strings.Trim(text, "abcd0123456789") == "" {
			return text
		}
		if read, err := ReadWord(text, Context{Alphabet: alphabet}); err == nil && slices.Equal(read, w) {
			return text
		}
	}
	for i, letter := range letters {
		letters[i] = typed.Quote(letter)
	}
	return strings.Join(letters, " ")
}
