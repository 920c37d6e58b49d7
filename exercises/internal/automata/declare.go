package automata

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"grade/exercises/internal/typed"
	"grade/solver/automaton"
)

// A role is what a declaration is about.
type role int

const (
	noRole role = iota // a definition such as F = {q2}, until a tuple or custom gives it a role
	startRole
	bottomRole
	finalRole
	acceptRole // a mode, or final states
	stackRole  // a bottom, or stack symbols
	statesRole
	lettersRole
	symbolsRole
	movesRole
)

// keywords lists the labels of each role, in lower case and without spaces.
var keywords = map[role]string{
	startRole: "start starts startstate startstates startingstate initial initialstate initialstates init " +
		"startzustand startzustände startzustaende anfangszustand anfangszustände initialzustand anfang",
	bottomRole: "bottom bottomsymbol bottommarker bottomofstack bottomofthestack bottomofstacksymbol bottomofstackmarker " +
		"stackbottom stackbottomsymbol initialstack initialstacksymbol initialstackcontent startstack startstacksymbol " +
		"stackstart stackstartsymbol startsymbol stacksymbol initialsymbol kellersymbol kellerzeichen kellerboden " +
		"kellerbodensymbol kellerbodenzeichen kellerstart kellerstartsymbol kellerstartzeichen startkellersymbol " +
		"anfangskellersymbol kelleranfangssymbol kellergrundsymbol kellervorbelegungszeichen unterstessymbol " +
		"untersteskellersymbol untersteskellerzeichen initialeskellersymbol boden bodensymbol startkeller",
	finalRole: "final finals finalstate finalstates accepting acceptingstate acceptingstates acceptstate acceptstates " +
		"acceptancestate acceptancestates end endstate endstates endzustand endzustände endzustaende endzustandsmenge " +
		"finalzustand finalzustände akzeptierend akzeptierenderzustand akzeptierendezustände ende",
	acceptRole: "accept accepts acceptance acceptby acceptsby acceptanceby acceptancemode acceptancecondition mode " +
		"akzeptanz akzeptiert akzeptanzbedingung akzeptanzart akzeptanzmodus akzeptierung modus",
	stackRole:   "stack keller",
	statesRole:  "states zustände zustaende zustandsmenge",
	lettersRole: "alphabet input inputalphabet inputsymbols eingabealphabet eingabe sigma",
	symbolsRole: "stackalphabet stacksymbols kelleralphabet kellersymbole gamma",
	movesRole: "moves transitions transition transitionfunction transitionrelation rules delta δ übergänge uebergaenge " +
		"übergangsfunktion überführungsfunktion übergangsrelation transitionen regeln",
}

var roleOfKeyword = sync.OnceValue(func() map[string]role {
	roles := map[string]role{}
	for r, words := range keywords {
		for word := range strings.FieldsSeq(words) {
			roles[word] = r
		}
	}
	return roles
})

// customRoles gives the roles of the names that the textbooks use. Z0 and z0 differ.
var customRoles = map[string]role{
	"q0": startRole, "z0": startRole, "s0": startRole, "s": startRole, "ι": startRole, "I": startRole, "q_s": startRole,
	"Z0": bottomRole, "γ0": bottomRole, "⊥": bottomRole, "k0": bottomRole,
	"F": finalRole, "E": finalRole, "Q_F": finalRole, "Q_f": finalRole, "Z_E": finalRole,
	"Q": statesRole, "Σ": lettersRole, "∑": lettersRole, "Γ": symbolsRole,
}

// A declaration is a label or a name with its value.
type declaration struct {
	role  role
	name  string // of a definition
	value string
	line  int
	tuple bool // it comes from a tuple, so that the value may be the name of a definition
	prose bool // it comes from a sentence
}

// keywordAt gives the role and length of the longest label that a text begins with.
func keywordAt(text string) (found role, length int) {
	const longest = len("bottom of the stack symbol  ")
	var word []rune
	for i, r := range text[:min(len(text), longest+1)] + "." {
		if unicode.IsLetter(r) {
			word = append(word, unicode.ToLower(r))
			continue
		}
		if known := roleOfKeyword()[string(word)]; known != noRole && unicode.IsLetter(typed.LastRune(text[:i])) && !unicode.IsDigit(r) && i <= longest {
			found, length = known, i
		}
		if len(word) == 0 || !strings.ContainsRune(" _-", r) {
			break
		}
	}
	if length > 0 {
		length += prefixLength(text[length:], "(s)", "(e)")
	}
	return found, length
}

// keyAt reads a label and its colon, or a name and its equals sign, and gives their length.
func keyAt(text string) (declaration, int) {
	r, n := keywordAt(text)
	if n > 0 {
		// A name may stand between the two, as in "final states F = {q2}".
		rest := skipSpaces(text[n:])
		if name := max(nameLength(rest, false), groupLength(rest)); name <= len("(Z_{0})") {
			rest = skipSpaces(rest[name:])
		}
		if link := prefixLength(rest, ":=", ":", "="); link > 0 && arrowLength(rest) == 0 {
			return declaration{role: r}, len(text) - len(rest) + link
		}
	}
	n = max(nameLength(text, false), prefixLength(text, "⊥", "∑"))
	name, rest := typed.Name(text[:n]), skipSpaces(text[n:])
	link := prefixLength(rest, ":=", "=")
	if customRoles[name] >= finalRole || name == "Z0" {
		link = max(link, prefixLength(rest, ":"))
	}
	if n == 0 || link == 0 || arrowLength(rest) > 0 {
		return declaration{}, 0
	}
	return declaration{name: name}, len(text) - len(rest) + link
}

// declaration reads a declaration or a tuple.
func (d *draft) declaration(line typed.Line) (string, bool) {
	if rest, ok := d.tuple(line); ok {
		return rest, true
	}
	decl, n := keyAt(line.Text)
	if !d.budget.Spend(entryCost+n) || n == 0 {
		return "", false
	}
	rest := skipSpaces(line.Text[n:])
	if decl.role == movesRole || decl.role == noRole && customRoles[decl.name] == noRole && (rest == "{" || d.beginsMoves(rest)) {
		d.open(context{})
		return rest[noTarget(rest):], true
	}
	if inner, k := keyAt(rest); k > 0 && decl.role != noRole && inner.role == noRole {
		rest = skipSpaces(rest[k:])
	}
	end := d.valueLength(rest)
	if arrow, _ := typed.FindArrow(rest[:end], typed.Single, typed.Double); arrow >= 0 {
		return "", false
	}
	decl.value, decl.line = d.trimValue(rest[:end]), line.Number
	d.open(context{})
	d.declarations = append(d.declarations, decl)
	if decl.role == acceptRole && modeIn(decl.value) == automaton.FinalState {
		// The states may follow, as in "accept: by final state q2".
		d.leftovers = append(d.leftovers, leftover{Line: typed.Line{Text: decl.value, Number: line.Number}, leadIn: true})
	}
	return rest[end:], true
}

// beginsMoves reports whether a text begins with a set of moves.
func (d *draft) beginsMoves(text string) bool {
	inside, isSet := strings.CutPrefix(text, "{")
	_, _, ok := d.first(slices.Concat(d.grammar.moves, d.grammar.sources), inside, fields{})
	return isSet && ok
}

// valueLength gives the length of a value, which ends where the next declaration, a move or a remark begins.
func (d *draft) valueLength(text string) int {
	for i := 0; i < len(text) && d.budget.Spend(1); {
		rest := text[i:]
		if i > 0 && strings.ContainsAny(text[i-1:i], " ,;") && rest[0] != ' ' {
			d.budget.Spend(entryCost)
			_, key := keyAt(rest)
			_, _, move := d.first(d.grammar.sources[:1], rest, fields{})
			if !move && strings.HasSuffix(strings.TrimRight(head(text[max(i-maxName, 0):i]), " "), ";") {
				_, _, move = d.first(d.grammar.sources, rest, fields{})
			}
			remark := strings.ContainsAny(rest[:1], "(#%/") && d.beginsRemark(rest) && !beginsTuple(rest)
			if key > 0 || move || remark {
				return i
			}
		}
		if rest[0] == '{' {
			i += max(groupLength(rest), 1)
			if after := text[i:]; prefixLength(after, ", ", "; ") > 0 {
				if _, keyword := keywordAt(after[len(", "):]); keyword > 0 {
					return i
				}
			}
		} else {
			i += max(typed.QuotedLength(rest), 1)
		}
	}
	return len(text)
}

// trimValue takes off the punctuation and the word that lead to the next clause.
func (d *draft) trimValue(value string) string {
	value = trim(value)
	if i := strings.LastIndexByte(value, ' '); i >= 0 && glueWord(value[i+1:]+" ") > 0 {
		value = trim(value[:i])
	}
	if short := strings.TrimRight(value, " ,;."); short != "" {
		return short
	}
	return value
}
