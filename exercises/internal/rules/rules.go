// Package rules reads a grammar from what a person typed.
//
// The stages, one a file: frame.go takes tuples and declared sets out of the cleaned text;
// statement.go cuts the rest at line ends and arrows; classify.go tells rules from declarations and
// prose, which yields the heads; assemble.go joins continued lines and refuses broken rules; body.go
// splits right sides by the names now known; readings.go varies what the text leaves open. All of
// them take linear time.
package rules

import (
	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
	"strings"
)

// Limits on a grammar. The triple construction for a course's automaton stays far below them.
const (
	maxRules   = 20_000
	maxSymbols = 200_000 // on all right sides together, powers written out
)

// Context is what the task tells about the grammar. Package notation describes the fields.
type Context struct {
	Alphabet grammar.Alphabet
	Given    *grammar.Grammar
	Author   bool
}

// A Reading is one way to understand the text.
type Reading struct {
	Grammar *grammar.Grammar
	Notes   typed.Notes
}

// A span is a piece of the joined text.
type span struct{ from, to int }

type reader struct {
	Context
	source typed.Joined
	text   string // the source, with what the frames took replaced by line feeds
	lex    *lexicon.Lexicon
	notes  typed.Notes

	blocks    []span      // the insides of P = {…}
	declared  []span      // the insides of other sets
	named     []span      // lists that are said to hold nonterminals, in whatever letter case
	terminals []span      // those of them that are said to hold terminals
	pairs     []statement // rules that are written (S, aSb)
	tuple     []string    // the components of a tuple that may name the start
	start     span        // the declared start symbol
	remarks   []span      // prose, which may name the start symbol

	rules     []rule
	hasBars   bool
	quotesBar bool // the text has "|"
}

// A rule is a head with the lines of its right sides.
type rule struct {
	head   grammar.Nonterminal
	at     span
	sign   string // the arrow
	lines  []span
	barred bool // see statement
	listed bool // written with a colon, so that square brackets enclose a list
	ebnf   bool // written with = and quotes, so that a comma joins symbols
}

// Read gives the readings of a text, the plainest first, or a [*typed.Fault].
func Read(text string, c Context) ([]Reading, error) {
	if c.Given != nil {
		c.Alphabet = c.Alphabet.Union(c.Given.Alphabet())
	}
	lines, comments := typed.Clean(text, typed.Options{Alphabet: c.Alphabet, Closed: !c.Author})
	readings, err := read(lines, comments, c)
	if c.Author {
		return readings, err
	}
	if result := readResult(lines, comments, c); len(result) > 0 {
		readings, err = append(result, readings...), nil
	}
	return readings[:min(len(readings), maxReadings)], err
}

func read(lines, comments []typed.Line, c Context) ([]Reading, error) {
	r := &reader{Context: c, source: typed.Join(lines)}
	r.quotesBar = strings.Contains(r.source.Text, `"|"`) || strings.Contains(r.source.Text, "'|'")
	for _, comment := range comments {
		if i, _ := findArrow(comment.Text); i > 0 && !c.Author {
			r.notes.Add(comment.Note("line-skipped", msg.GrammarCommentSkipped.With(comment.Excerpt())))
		}
	}
	r.takeFrames()
	if err := r.classify(r.statements()); err != nil {
		return nil, err
	}
	return r.readings()
}

func (r *reader) at(s span) string { return r.source.Text[s.from:s.to] }

func (r *reader) line(s span) typed.Line { return r.source.Line(s.from, s.to) }

func (r *reader) trim(s span) span {
	for s.from < s.to && isSpace(r.source.Text[s.from]) {
		s.from++
	}
	for s.from < s.to && isSpace(r.source.Text[s.to-1]) {
		s.to--
	}
	return s
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' }

// mayBeLetter reports whether a sign cannot be taken for punctuation as a matter of course.
func (r *reader) mayBeLetter(sign string) bool { return r.Author || r.isLetter(sign) }

func (r *reader) isLetter(text string) bool { return r.Alphabet.Has(grammar.Terminal(text)) }

func (r *reader) isName(text string) bool { return lexicon.IsName(text, r.Alphabet) }

func findArrow(text string) (offset, length int) {
	return typed.FindArrow(text, typed.Single, typed.Double, typed.Defines)
}

// The words by which the parts of a grammar are announced.
const (
	startLabels typed.Vocabulary = "start,start symbol,startsymbol,start-symbol,start variable,startvariable,start nonterminal," +
		"starting symbol,starting variable,initial symbol,initial,axiom,start state,startzustand,startnichtterminal,anfangssymbol"
	ruleLabels        typed.Vocabulary = "p,r,p',rules,productions,production rules,regeln,produktionen,produktionsregeln,regelmenge"
	nonterminalLabels typed.Vocabulary = "v,n,v',n',vn,v_n,v_{n},nt,φ,variables,nonterminals,non-terminals,nonterminal,variablen," +
		"nichtterminale,nonterminale,nichtterminalsymbole"
	terminalLabels typed.Vocabulary = "σ,∑,sigma,t,vt,v_t,v_{t},alphabet,terminals,terminal,terminale,terminalsymbole,terminalalphabet"
	otherSetLabels typed.Vocabulary = "l,l(g),language,sprache"
	// introductions end a sentence that leads up to the rules.
	introductions typed.Vocabulary = "is,are,be,with,where,and,rules,productions,grammar,ist,sind,lautet,lauten,mit,wobei,und,sowie,regeln,grammatik"
	// additions lead up to one more rule.
	additions typed.Vocabulary = "or,also,plus,additionally,oder,auch,außerdem,zusätzlich"
	// resultLabels stand above the grammar that counts, after the steps that lead to it.
	resultLabels typed.Vocabulary = "result,final,finally,final result,final grammar,final answer,end result,solution,answer,cnf,in cnf," +
		"ergebnis,endergebnis,resultat,insgesamt,fertige grammatik,lösung,antwort,chomsky normal form,chomsky-normalform"
	// asides announce rules that are mentioned and not meant.
	asides typed.Vocabulary = "example,examples,e.g,derivation,test,check,note,remove,removed,removing,delete,deleted,drop,dropped," +
		"eliminate,eliminated,instead,replace,replaced,beispiel,bsp,z.b,ableitung,probe,hinweis,anmerkung,entferne,entfernt," +
		"entfernen,gestrichen,entfällt,statt,ersetze,ersetzt"
)
