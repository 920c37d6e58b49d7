package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
)

// values gives the declarations of a role. Without any, a definition with a customary name counts.
func (d *draft) values(r role) []declaration {
	var found, custom []declaration
	for _, decl := range d.declarations {
		switch decl.effectiveRole() {
		case r:
			if value, ok := d.resolve(decl); ok {
				found = append(found, value)
			}
		case noRole:
			if customRoles[decl.name] == r {
				custom = append(custom, decl)
			}
		}
	}
	if len(found) > 0 {
		return found
	}
	return custom
}

func (decl declaration) effectiveRole() role {
	switch {
	case decl.role == acceptRole && modeIn(decl.value) == "" && !mentionsBothModes(decl.value):
		return finalRole
	case decl.role == finalRole && modeIn(decl.value) == automaton.EmptyStack && !isNothing(decl.value):
		return acceptRole
	case decl.role == stackRole && (strings.ContainsAny(decl.value, ", ") || isSet(decl.value)):
		return symbolsRole
	case decl.role == stackRole:
		return bottomRole
	}
	return decl.role
}

// resolve replaces a name in a tuple by its definition. Without one, the name of a set or a
// customary one such as q0 means nothing, unless the moves use it.
func (d *draft) resolve(decl declaration) (declaration, bool) {
	if !decl.tuple {
		return decl, true
	}
	for _, definition := range d.declarations {
		if definition.name != "" && definition.name == typed.Name(decl.value) {
			return definition, true
		}
	}
	name := typed.Name(decl.value)
	used := func(m rawMove) bool {
		if decl.role == bottomRole {
			return strings.Contains(typed.Name(m.pop), name)
		}
		return string(m.from) == name || string(m.to) == name
	}
	placeholder := customRoles[name] == decl.role || decl.role != startRole && decl.role != bottomRole
	return decl, isSet(name) || !placeholder || decl.role <= finalRole && d.budget.Spend(len(d.moves)) && slices.ContainsFunc(d.moves, used)
}

func isSet(value string) bool { return strings.HasPrefix(value, "{") || value == "∅" }

// declaredStates gives the states of a role, and notes those that no move names.
func (d *draft) declaredStates(r role, known map[automaton.State]bool) []automaton.State {
	var states []automaton.State
	seen := map[automaton.State]bool{}
	for _, decl := range d.values(r) {
		list, rest := d.stateList(decl.value, known)
		remark := len(list) > 0 && d.isProse(head(rest)) && !mentionsState(rest, known)
		if rest != "" && !remark && !isNothing(rest) {
			d.fail(note.Fail(note.Syntax, decl.line, msg.AutomatonBadStates.With(note.Excerpt(decl.value))))
		}
		for _, q := range list {
			if !known[q] {
				q = d.inSmallLetters(q, known, decl.line)
			}
			if !seen[q] {
				seen[q], states = true, append(states, q)
			}
			if !known[q] && len(d.moves) > 0 {
				d.note(note.UnusedState, decl.line, msg.AutomatonUnusedState.With(msg.Formal(q)))
			}
		}
		if len(states) > MaxStates {
			d.fail(note.Fail(note.TooLarge, decl.line, msg.AutomatonTooManyStates.With(msg.Int(MaxStates))))
			break
		}
	}
	return states
}

func isNothing(value string) bool {
	return noTarget(value) > 0 || len(value) <= len("keiner") && slices.Contains([]string{"none", "keine", "keiner", "empty", "leer", "ε", "[]", "null"}, strings.ToLower(value))
}

// stateList reads states as far as they go, and gives the text that is left. A word of prose is a
// state if a move names it, or if it is not set off from the list by a mere space.
func (d *draft) stateList(text string, known map[automaton.State]bool) (states []automaton.State, rest string) {
	for announced := true; len(states) <= MaxStates; {
		text = skipSpaces(text)
		q, n := stateAt(text, true)
		if !known[q] {
			if isNothing(text) {
				break
			}
			if glue := max(glueWord(text), prefixLength(text, ",", ";", "{", "}", "[", "]")); glue > 0 {
				text, announced = text[glue:], true
				continue
			}
		}
		if n == 0 || !known[q] && d.isProse(text[:n]) && text[0] != '"' && (!announced || d.isProse(head(text[n:]))) && !beginsTuple(text) {
			break
		}
		states, text, announced = append(states, q), text[n:], false
	}
	return states, text
}

// modeIn gives the one mode of acceptance that a text names.
func modeIn(text string) automaton.Acceptance {
	switch empty, final := mentionsModes(text); {
	case empty && !final:
		return automaton.EmptyStack
	case final && !empty:
		return automaton.FinalState
	}
	return ""
}

func mentionsBothModes(text string) bool {
	empty, final := mentionsModes(text)
	return empty && final
}

func mentionsModes(text string) (empty, final bool) {
	text = strings.ToLower(text)
	has := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
	}
	empty = has("empty", "leer", "null") && has("stack", "keller", "stapel", "store") || text == "empty" || text == "leer"
	final = has("final state", "final-state", "final_state", "finalstate", "accepting state", "accept state", "end state",
		"endzust", "finalzust") || text == "final" || text == "state"
	return empty, final
}
