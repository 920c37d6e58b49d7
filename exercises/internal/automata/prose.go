package automata

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
)

var (
	// moveInProse finds the left side of a move, or its label, inside a sentence.
	moveInProse = typed.LazyRegexp(`(?:δ|delta)\s*\(|[^\s,]+\s*,\s*[^\s,]{1,7}\s*,\s*[^\s,]+\s*(?:\)\s*=|-+>|→|=>)`)
	// generalising finds the words of a remark that would make a move stand for several.
	generalising = typed.LazyRegexp(`(?i)∀|∈|(?:^|\PL)(?:for (?:all|each|every|any)|für (?:alle|jede[ns]?)|beliebige?[srn]?|analog(?:ous(?:ly)?)?|likewise|same for|ebenso|f\.\s?a\.)(?:\PL|$)`)
	// namingMode finds a sentence that says how an automaton accepts.
	namingMode = typed.LazyRegexp(`(?i)^(?:(?:.*(?:accept|akzept|erkenn|recogni).*\PL)?(?:by|with|on|via|through|upon|using|mit|mittels|durch|per|bei|über) (?:an? |the |einem |einen |dem |den )?|(?:accept|akzept)\pL* )?` +
		`(empty[ -]stack|leere[mnr]? (?:keller|stack|stapel)|final[ -]states?|endzust(?:and|ände|änden))(?:[ -]acceptance|$|[^\pL ]| (?:akzept|accept|erkann))`)
)

// regexpCost is the steps that it takes to search one character.
const regexpCost = 20

// judgeLeftovers finds the declarations in sentences, and fails on what may have been meant as a move.
func (d *draft) judgeLeftovers() {
	known := d.states()
	for _, l := range d.leftovers {
		text := l.Text[:min(len(l.Text), maxField)]
		switch {
		case !d.budget.Spend(len(text) * regexpCost):
			d.fail(note.Fail(note.TooLarge, l.Number, msg.AutomatonTooLong.With()))
			return
		case (l.afterMove || l.leadIn) && d.kind != someMoves && generalising().MatchString(text):
			d.failAt(l.Line, msg.AutomatonScheme.With(note.Excerpt(text)))
		case l.leadIn:
			d.declareInProse(text, l.Number, known)
		case d.kind != someMoves && d.declareInProse(text, l.Number, known) && !moveInProse().MatchString(text):
		case len(text) < len(l.Text) || d.mayBeMove(l, text, known):
			d.failMove(l)
		default:
			d.note(note.IgnoredText, l.Number, msg.AutomatonIgnored.With(note.Excerpt(text)))
		}
	}
}

func (d *draft) failMove(l leftover) {
	if pending := d.fault; pending != nil && pending.Line == l.Number {
		d.fault, d.faults = nil, d.faults-1 // an unfinished move is a consequence of this fault
	}
	message := msg.AutomatonBadMove
	if d.kind == finite {
		message = msg.AutomatonBadTransition
	}
	d.failAt(l.Line, message.With(note.Excerpt(l.whole.Text)))
}

func (d *draft) mayBeMove(l leftover, text string, known map[automaton.State]bool) bool {
	_, afterEquals, _ := strings.Cut(text[max(strings.LastIndexByte(text, '='), 0):], "=")
	switch {
	case strings.Contains(text, "×"), strings.HasPrefix(text, "L("), strings.HasPrefix(text, "N("):
		return false // the type of δ, or the language
	case noTarget(trim(afterEquals)) > 0 && !strings.Contains(text, "{("), d.isRun(text):
		return false
	case moveInProse().MatchString(text):
		return true
	case strings.ContainsAny(text[:1], "#%") || strings.HasPrefix(text, "//"):
		return false
	}
	first, n := stateAt(strings.TrimLeft(text, "( "), false)
	after := skipSpaces(strings.TrimLeft(text, "( ")[n:])
	if known[first] && (strings.HasPrefix(after, ",") || arrowLength(after) > 0) && !l.afterMove {
		return true
	}
	words := 0
	for _, word := range wordsOf(text) {
		if typed.IsWord(word, d.Alphabet) && !known[automaton.State(word)] {
			words++
		}
	}
	arrow, _ := typed.FindArrow(text, typed.Single, typed.Double, typed.Turnstile)
	formal := arrow >= 0 || strings.Count(text, ",") > 1 || strings.Contains(text, ",") && strings.ContainsAny(text, "(/=")
	return words < 2 && formal || words == 0 && (l.afterMove || strings.ContainsAny(text, ",/;|") || mentionsState(text, known))
}

// isRun reports whether a text is a run that is shown as an example.
func (d *draft) isRun(text string) bool {
	at, n := typed.FindArrow(text, typed.Turnstile)
	if at < 0 {
		return false
	}
	_, _, ok := d.first([]template{"(P,A,X)"}, strings.TrimLeft(text[at+n:], "*^{} "), fields{})
	return ok
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !typed.IsAlphanumeric(r) && !strings.ContainsRune("_'", r) })
}

func mentionsState(text string, known map[automaton.State]bool) bool {
	text = strings.NewReplacer("_{", "_", "}", " ").Replace(text)
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return known[automaton.State(typed.Name(word))] })
}

// declareInProse reads "the start state is q0", "q2 ist Endzustand" and "accepts by empty stack". What
// a label declares is not overruled.
func (d *draft) declareInProse(text string, line int, known map[automaton.State]bool) (found bool) {
	declare := func(r role, value string) {
		found = true
		labelled := func(decl declaration) bool { return decl.effectiveRole() == r && !decl.prose && !decl.tuple }
		if d.budget.Spend(len(d.declarations)) && !slices.ContainsFunc(d.declarations, labelled) {
			d.declarations = append(d.declarations, declaration{role: r, value: value, line: line, prose: true})
		} else if r == finalRole && !slices.ContainsFunc(d.declarations, func(decl declaration) bool { return labelled(decl) && strings.Contains(decl.value, trim(value)) }) {
			d.note(note.IgnoredText, line, msg.AutomatonIgnored.With(note.Excerpt(text)))
		}
	}
	if mode := namingMode().FindStringSubmatch(text); mode != nil && d.kind == pushdown && !mentionsBothModes(text) {
		declare(acceptRole, mode[1])
	}
	if name, marks := withoutMarks(text); known[automaton.State(typed.Name(name))] {
		for _, label := range marks {
			r, _ := keywordAt(label)
			declare(r, name)
		}
	}
	// before holds the states that have just been named, with nothing but linking words since.
	before := ""
	for rest := text; rest != "" && d.budget.Spend(entryCost); {
		rest = skipLinks(rest)
		if r, n := keywordAt(rest); r >= startRole && r <= acceptRole && !known[automaton.State(rest[:n])] {
			value, after := d.valueInProse(r, skipLinks(rest[n:]), known)
			if before != "" && r != bottomRole {
				value, after = before, rest[n:]
			}
			if value != "" {
				declare(r, value)
			}
			before, rest = "", after
			continue
		}
		if before, rest = knownStates(rest, known); before == "" {
			_, size := utf8.DecodeRuneInString(rest)
			rest = rest[max(nameLength(rest, false), size):]
		} else if len(skipLinks(rest)) == len(skipSpaces(rest)) {
			before = ""
		}
	}
	return found
}

func (d *draft) valueInProse(r role, text string, known map[automaton.State]bool) (value, rest string) {
	if decl, n := keyAt(text); n > 0 && decl.role == noRole {
		text = skipSpaces(text[n:])
	}
	if r != bottomRole {
		return knownStates(text, known)
	}
	value, rest, _ = strings.Cut(text, " ")
	value = d.trimValue(value)
	popped := func(m rawMove) bool { return typed.Name(m.pop) == typed.Name(value) }
	if d.budget.Spend(len(d.moves)); !slices.ContainsFunc(d.moves, popped) {
		return "", text
	}
	return value, rest
}

// knownStates reads a list of states that the moves name.
func knownStates(text string, known map[automaton.State]bool) (list, rest string) {
	for rest = text; ; {
		next := strings.TrimLeft(rest, " ,{")
		next = next[glueWord(next):]
		q, n := stateAt(next, true)
		if !known[q] {
			return text[:len(text)-len(rest)], rest
		}
		rest = strings.TrimPrefix(next[n:], "}")
	}
}

// skipLinks passes over the words and signs that link a label to its value.
func skipLinks(text string) string {
	for {
		text = skipSpaces(text)
		n := max(arrowLength(text), prefixLength(text, ":", "=", "(", "- ", "is ", "are ", "be ", "the ", "our ", "my ", "only ", "also ", "in ", "at ", "as ",
			"an ", "ist ", "sind ", "sei ", "der ", "die ", "das ", "ein ", "auch ", "einzige ", "einziger ", "als ", "state ", "zustand "))
		if n == 0 {
			return text
		}
		text = text[n:]
	}
}

func isLetters(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
}
