package lists

import (
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// isMember tells a symbol from punctuation and from the words of a sentence around the symbols.
func isMember(t lexicon.Token, text string, l *lexicon.Lexicon) bool {
	name := t.Symbol.String()
	switch {
	case t.Quoted:
		return t.Kind != lexicon.Empty
	case t.Kind == lexicon.Empty, t.Kind == lexicon.Power, t.Symbol.IsTerminal() && typed.IsOneOf(name, "{},;"):
		return false
	case t.Kind == lexicon.Known && t.To-t.From > 1:
		return true
	case t.Kind == lexicon.Foreign && !strings.ContainsFunc(name, unicode.IsLetter):
		return false
	}
	from := strings.LastIndexFunc(text[max(t.From-lexicon.MaxName, 0):t.From], isNoLetter) + 1 + max(t.From-lexicon.MaxName, 0)
	word := strings.TrimLeftFunc(text[from:min(len(text), t.To+lexicon.MaxName)], isNoLetter)
	if end := strings.IndexFunc(word, isNoLetter); end >= 0 {
		word = word[:end]
	}
	return !unicode.IsLetter([]rune(text[t.From:t.To])[0]) || !l.IsWord(word)
}

func isNoLetter(r rune) bool { return !unicode.IsLetter(r) }

func symbols(line typed.Line, l *lexicon.Lexicon) ([]grammar.Symbol, error) {
	var members []grammar.Symbol
	for _, t := range l.Scan(line.Text, nil) {
		if isMember(t, line.Text, l) {
			members = append(members, t.Symbol)
		}
	}
	return union(members, nil), nil
}

// isAdjacency recognises "A: B, C", "A -> {B, C}" and "N(A) = {A, B}".
func isAdjacency(line typed.Line, l *lexicon.Lexicon) bool {
	_, _, ok := adjacency(line, l)
	return ok
}

func adjacency(line typed.Line, l *lexicon.Lexicon) (from grammar.Nonterminal, targets typed.Line, ok bool) {
	i, n := typed.FindArrow(line.Text, typed.Single, typed.Double)
	if i < 0 || !strings.Contains(line.Text[i:], "{") {
		i, n = strings.IndexAny(line.Text, ":="), 1
	}
	if i < 0 {
		return "", line, false
	}
	name, targets := strings.TrimSpace(line.Text[:i]), line.From(i+n)
	if arrow, _ := typed.FindArrow(line.Text[i+n-1:], typed.Single, typed.Double); arrow >= 0 || strings.ContainsAny(targets.Text, "(>") {
		return "", line, false
	}
	from, ok = l.Lookup(name)
	if cut := strings.IndexAny(name, "(_["); !ok && cut >= 0 {
		from, ok = l.Lookup(strings.Trim(name[cut+1:], "{})] "))
	}
	return from, targets, ok
}

// pairs reads (A, B), AB, A -> B, A -> B, C and A -> B -> C.
func pairs(line typed.Line, l *lexicon.Lexicon) ([]grammar.Pair, error) {
	var members []grammar.Pair
	if from, targets, ok := adjacency(line, l); ok {
		found, err := symbols(targets, l)
		for _, to := range found {
			members = append(members, grammar.Pair{From: from, To: to.Nonterminal()})
		}
		return members, err
	}
	arrow, _ := typed.FindArrow(line.Text, typed.Single, typed.Double)
	var from, previous grammar.Nonterminal
	done, pending := 0, false
	ends := ")(" // of a pair; within parentheses a semicolon stands for the comma
	if !strings.Contains(line.Text, "(") {
		ends = ";)"
	}
	for _, t := range l.Scan(line.Text, nil) {
		if t.Symbol.IsTerminal() && !unicode.IsLetter([]rune(t.Symbol.String() + " ")[0]) || !isMember(t, line.Text, l) {
			continue
		}
		name, between := t.Symbol.Nonterminal(), line.Text[done:t.From]
		leads, _ := typed.FindArrow(between, typed.Single, typed.Double)
		next, _ := typed.ArrowAt(strings.TrimLeft(line.Text[t.To:min(len(line.Text), t.To+lexicon.MaxName)], " "))
		switch {
		case t.Symbol.IsTerminal(), arrow < 0 && pending && strings.ContainsAny(between, ends), arrow >= 0 && from == "" && leads < 0 && next == typed.NoArrow:
			return nil, line.From(t.From).Fault("not-a-pair", msg.ListNoPair.With(line.Excerpt()))
		case arrow < 0 && pending, leads >= 0 && previous != "":
			from, pending = previous, false
			members = append(members, grammar.Pair{From: from, To: name})
		case arrow < 0 || next != typed.NoArrow:
			pending = true
		default:
			members = append(members, grammar.Pair{From: from, To: name})
		}
		previous, done = name, t.To
	}
	if pending {
		return nil, line.Fault("not-a-pair", msg.ListNoPair.With(line.Excerpt()))
	}
	return union(members, nil), nil
}
