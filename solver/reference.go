package solver

import (
	"crypto/sha256"
	"encoding/hex"
	"sync"

	"grade/solver/grammar"
	"grade/solver/internal/canon"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// A Reference is a language that many answers are compared with. It is safe for concurrent use.
//
// It computes its own words once, on a budget of their own, and judges grammars that are the same up
// to names and order once. No result depends on what was judged before.
type Reference struct {
	language *Language
	effort   Effort
	alphabet func() grammar.Alphabet // the task's letters and the language's
	side     func() side
	words    sharedSets

	comparisons cache[Comparison]
	changes     cache[*Change]
}

// NewReference prepares to compare answers with l, the language of a task over the alphabet.
// All work is put off until it is needed.
func NewReference(l *Language, alphabet grammar.Alphabet, e Effort) *Reference {
	r := &Reference{language: l, effort: e}
	r.alphabet = sync.OnceValue(func() grammar.Alphabet { return alphabet.Union(l.Alphabet()) })
	r.side = sync.OnceValue(func() side {
		if g, err := l.Grammar(e.budget(constructionSteps)); err == nil {
			return side{l, newGrammarSource(g.Trim())}
		}
		return side{language: l}
	})
	r.words.start = func() (*wordset.Store, wordSets) {
		store := wordset.New(r.alphabet(), e.budget(exhaustionSteps))
		return store, l.source.wordSets(store)
	}
	return r
}

// Compare tells how the answer's language stands to the reference. The answer may have other letters.
func (r *Reference) Compare(answer *Language) Comparison {
	g, err := answer.Grammar(r.effort.budget(constructionSteps))
	if err != nil {
		return r.climb(side{language: answer})
	}
	c := r.compareForm(canon.Of(g))
	if _, isGrammar := answer.source.(*grammarSource); !isGrammar {
		// The witnesses hold for the grammar that was constructed. This checks the construction.
		c = c.confirmed(r.side().parser(), answer.source, false, r.effort.budget(constructionSteps))
	}
	return c.clone()
}

// compareForm judges the canonical grammar, so that names and order cannot change the result.
func (r *Reference) compareForm(form *canon.Form) Comparison {
	return r.comparisons.get(keyOf(form), func() (Comparison, int) {
		c := r.climb(sideOf(form.Grammar()))
		letters := 0
		for _, witness := range []*grammar.Word{c.Missing, c.Extra} {
			if witness != nil {
				letters += len(*witness)
			}
		}
		return c, letters * letterBytes
	})
}

// Depth gives the length up to which the reference's own words can be computed within the budget,
// which no comparison can exceed. It looks no further than limit, and than 200.
func (r *Reference) Depth(limit int) int {
	limit = min(limit, maxDepth)
	for length := range limit + 1 {
		if _, _, err := r.words.get(length); err != nil {
			return length - 1
		}
	}
	return limit
}

// Fingerprint is equal for grammars that are the same but for the names of their nonterminals and the
// order of their rules, and different otherwise. It is a SHA-256 hash. Renaming can change it only for
// a huge or a contrived, highly regular grammar.
func Fingerprint(g *grammar.Grammar) string {
	key := keyOf(canon.Of(g))
	return hex.EncodeToString(key[:])
}

func keyOf(form *canon.Form) cacheKey { return sha256.Sum256([]byte(form.Key)) }

// sharedSets are word sets that are computed on demand and read by several goroutines.
type sharedSets struct {
	start func() (*wordset.Store, wordSets)

	mutex sync.Mutex
	store *wordset.Store // with next, nil before the first use and after the last
	next  wordSets
	view  wordset.View
	known []wordset.Set
	err   error // why there are no more
}

func (s *sharedSets) get(length int) (*wordset.View, wordset.Set, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for len(s.known) <= length && s.err == nil {
		s.grow()
	}
	if len(s.known) <= length {
		return nil, wordset.Empty, s.err
	}
	return new(s.view), s.known[length], nil
}

func (s *sharedSets) grow() {
	if s.store == nil {
		s.store, s.next = s.start()
	}
	var words wordset.Set
	if words, s.err = s.next(len(s.known)); s.err == nil {
		s.view, s.known = s.store.View, append(s.known, words)
	}
	if len(s.known) > maxDepth {
		s.err = work.ErrSpent
	}
	if s.err != nil {
		s.store, s.next = nil, nil // frees the memo tables
	}
}

// into gives the sets in another store, which pays for the copying and for nothing else.
func (s *sharedSets) into(store *wordset.Store) wordSets {
	return imported(store, s.get)
}

func imported(store *wordset.Store, get func(length int) (*wordset.View, wordset.Set, error)) wordSets {
	importer := store.NewImporter()
	return inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
		view, words, err := get(length)
		return importer.Import(view, words), err
	})
}
