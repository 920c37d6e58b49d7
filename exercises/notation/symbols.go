package notation

import (
	"grade/exercises/internal/lists"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// ReadSymbols reads a set of symbols, without duplicates. A symbol that the given grammar lacks stays
// in it.
func ReadSymbols(text string, c Context) (Reading[[]grammar.Symbol], error) {
	return readNoted(text, func() ([]grammar.Symbol, typed.Notes, error) { return lists.Set(text, c.givenLexicon(), lists.Symbols) })
}

// ReadPairs reads a set of pairs of nonterminals, without duplicates.
func ReadPairs(text string, c Context) (Reading[[]grammar.Pair], error) {
	return readNoted(text, func() ([]grammar.Pair, typed.Notes, error) { return lists.Set(text, c.givenLexicon(), lists.Pairs) })
}

// ReadSymbolRounds reads the sets of an iteration, in order. A round that is written as the one
// before it and some more symbols is given in full.
func ReadSymbolRounds(text string, c Context) (Reading[[][]grammar.Symbol], error) {
	return readNoted(text, func() ([][]grammar.Symbol, typed.Notes, error) {
		return lists.Rounds(text, c.givenLexicon(), lists.Symbols)
	})
}

// ReadPairRounds is [ReadSymbolRounds] for sets of pairs.
func ReadPairRounds(text string, c Context) (Reading[[][]grammar.Pair], error) {
	return readNoted(text, func() ([][]grammar.Pair, typed.Notes, error) {
		return lists.Rounds(text, c.givenLexicon(), lists.Pairs)
	})
}

// readChecked runs an internal reader on a text that is not too large.
func readChecked[T any](text string, read func() (T, error)) (value T, err error) {
	if err := checkTextSize(text); err != nil {
		return value, err
	}
	found, err := read()
	if err != nil {
		return value, publicError(err)
	}
	return found, nil
}

// readNoted is [readChecked] for a reader that takes notes.
func readNoted[T any](text string, read func() (T, typed.Notes, error)) (Reading[T], error) {
	return readChecked(text, func() (Reading[T], error) {
		value, notes, err := read()
		return Reading[T]{Value: value, Notes: publicNotes(notes)}, err
	})
}
