package settext

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/set"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

var (
	// leadIns are the words of "The grammar generates the language". No other words are passed
	// over, as they might be "all but".
	leadIns = strings.Fields("the language grammar automaton pda generates generated accepts accepted describes by of " +
		"is it its this exactly answer solution set i think die der das sprache grammatik automat kellerautomat " +
		"erzeugt erzeugte akzeptiert akzeptierte beschreibt von ist sie er es genau lautet antwort lösung menge gilt " +
		"G M P L(G) L(M) L(P) L(A) :")
	reasons = []string{"because", "since", "denn", "weil", "da", "begründung", "reason", "proof", "beweis", "i.e.", "d.h."}

	sigmaDefinition = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(Σ|Sigma) *:?= *\{`) })
)

// ReadSet reads a language. It also tells which doubts have come up.
func ReadSet(text string, o Options) (*set.Set, Doubts, *Error) {
	p := newParser(text, o)
	p.declareAlphabet()
	tree := p.document()
	if tree != nil && p.plusAt[0] > 0 && p.plusAt[1] > 0 {
		p.refuse(p.plusAt[1]-1, msg.SetPlus.With())
	}
	if tree != nil && p.fatal == nil && p.fillSigma(tree) {
		tree = p.resolve(tree)
	}
	if tree == nil || p.fatal != nil {
		return nil, Doubts{}, p.failed()
	}
	s, err := set.New(tree)
	switch {
	case err != nil:
		p.refuse(0, msg.SetTooComplex.With())
	case !isDecidable(s):
		p.refuse(0, msg.SetUndecidable.With())
	default:
		return s, p.doubts, nil
	}
	return nil, Doubts{}, p.failed()
}

// isDecidable tries the first words, so that a hopeless condition is refused where it stands.
func isDecidable(s *set.Set) bool {
	const triedWords, steps = 32, 400_000
	b := work.NewBudget(steps)
	words := []grammar.Word{{}}
	for i := 0; i < min(len(words), triedWords); i++ {
		if _, err := s.Contains(words[i], b); err != nil {
			return !errors.Is(err, set.ErrUndecided)
		}
		for _, t := range s.Alphabet() {
			words = append(words, append(slices.Clip(words[i]), t))
		}
	}
	return true
}

// declareAlphabet reads a Σ = {a, b} anywhere in the text, and blanks it out with what links it.
func (p *parser) declareAlphabet() {
	found := sigmaDefinition().FindStringIndex(p.text)
	if found == nil {
		return
	}
	p.at = found[1]
	list := p.try(p.braces)
	if list != nil && list.Op == syntax.Union && !slices.ContainsFunc(list.Args, func(n *node) bool { return n.Op != syntax.Letter }) {
		var letters []grammar.Terminal
		for _, n := range list.Args {
			letters = append(letters, grammar.Terminal(n.Name))
		}
		p.Alphabet = grammar.NewAlphabet(letters...)
		before := strings.TrimRight(p.text[:found[0]], " \n")
		for _, link := range []string{"over", "über", "with", "mit", "where", "wobei", "and", "und"} {
			before = strings.TrimSuffix(before, " "+link)
		}
		if before = strings.TrimRight(before, " ,;"); before == "" {
			p.accept(",", ";", ".")
		}
		p.setText(before + strings.Repeat(" ", p.at-len(before)) + p.text[p.at:])
	}
	p.at, p.furthest, p.expectation = 0, failure{}, nil
}

// document reads definitions, of which the last is the language.
func (p *parser) document() *node {
	for !p.seesDefinition() && p.seesLeadIn() {
		p.accept(leadIns...)
	}
	for {
		name := p.definition()
		for name != "" && p.seesDefinition() {
			p.definition()
		}
		start := p.skip()
		n := p.withCondition(p.language(true))
		if n == nil {
			// The bar of a^n b^n | n ≥ 0 is no union.
			p.at = start
			n = p.withCondition(p.language(false))
		}
		if n == nil || p.seesEnd() {
			return n
		}
		if p.accept(",", ";"); name == "" || p.defined[name] != nil || !p.seesDefinition() {
			return p.expected(msg.SetWantEnd)
		}
		p.defined[name] = n
	}
}

func (p *parser) seesLeadIn() bool {
	return p.sees(leadIns...) && (p.seesProse() || p.at > 0 && !p.seesLetter() || p.sees("I think"))
}

// definition passes over L =, L(G) = or L_1 := and gives the name, or "".
func (p *parser) definition() string {
	at := p.at
	if unicode.IsUpper(p.peek()) {
		name, _ := p.indexedName(false)
		if p.accept("(") {
			p.indexedName(false)
			p.accept(")")
		}
		if p.accept(":=", "=") {
			return name
		}
	}
	p.at = at
	return ""
}

func (p *parser) seesDefinition() bool {
	at := p.at
	name := p.definition()
	p.at = at
	return name != ""
}

// seesEnd reports whether nothing follows but a full stop, a reason or a new sentence.
func (p *parser) seesEnd() bool {
	at := p.at
	defer func() { p.at = at }()
	p.accept("= L(G)", "= L(M)", "= L(P)", "= L(A)", "= L")
	stop := !p.sees("..") && p.accept(".")
	p.accept(",", ";")
	return p.rest() == "" || p.sees(reasons...) || stop && p.seesProse() && !strings.ContainsAny(p.rest(), "{=<>≤≥∈")
}

// withCondition reads a condition that follows a language outside all braces.
func (p *parser) withCondition(n *node) *node {
	if n == nil {
		return nil
	}
	at := p.at
	if p.accept(",", ";"); p.seesEnd() || p.seesDefinition() {
		p.at = at
		return n
	}
	p.at = at
	builder := p.try(func() *node {
		if p.seesNewLine() && !p.sees(bars...) {
			p.setText(p.text[:p.at] + "," + p.text[p.at+1:])
		}
		return p.builder(n)
	})
	if builder == nil {
		if p.furthest.at <= p.nextAt() {
			p.furthest.at, p.expectation = p.nextAt(), msg.SetWantEnd
		}
		return nil
	}
	return p.restrict(n, builder.Args[1], at)
}

// restrict adds a condition to a language, and so to the builders of which it is the union.
func (p *parser) restrict(n, condition *node, at int) *node {
	hasBuilder := false
	n.Walk(func(n *node) bool { hasBuilder = hasBuilder || n.Op == syntax.Builder; return true })
	switch {
	case !hasBuilder:
		return p.apply(syntax.Builder, n, condition)
	case n.Op == syntax.Builder:
		return p.apply(syntax.Builder, n.Args[0], p.join(syntax.And, n.Args[1], condition))
	case n.Op == syntax.Union:
		return p.rebuild(n, func(arg *node) *node { return p.restrict(arg, condition, at) })
	}
	return p.refuse(at, msg.SetConditionOutside.With())
}

// ReadPattern reads a word that depends on one number, perhaps after "z =".
func ReadPattern(text string, o Options) (*set.Pattern, *Error) {
	pattern, failure := readPattern(text, o)
	if restored, changed := WithExponents(text, o.Alphabet); failure != nil && changed {
		if pattern, again := readPattern(restored, o); again == nil {
			return pattern, nil
		}
	}
	return pattern, failure
}

func readPattern(text string, o Options) (*set.Pattern, *Error) {
	p := newParser(text, o)
	p.accept("let", "choose", "take", "sei", "wähle", "wir wählen", "we choose")
	start := p.at
	if _, named := p.name(); !named || !p.accept(":=", "=") {
		p.at = start
	}
	start = p.skip()
	tree := p.language(true)
	if p.accept("∈ L", "in L"); tree != nil && !p.seesEnd() {
		tree = p.expected(msg.SetWantEnd)
	}
	if tree == nil || p.fatal != nil {
		return nil, p.failed()
	}
	tree = p.flatten(tree)
	pattern, err := set.NewPattern(tree)
	switch variables := variablesIn(tree); {
	case err == nil:
		return pattern, nil
	case len(variables) > 1:
		p.refuse(p.places[variables[1]], msg.SetSecondVariable.With(msg.Formal(variables[1].Name), msg.Formal(variables[0].Name)))
	case !tree.IsWord():
		p.refuse(start, msg.SetNotAPattern.With())
	default:
		p.refuse(start, msg.SetTooComplex.With())
	}
	return nil, p.failed()
}

// flatten takes off the braces that only group.
func (p *parser) flatten(n *node) *node {
	if flat := p.rebuild(n, p.flatten); flat != nil {
		return flat
	}
	return n
}

// ReadTerms reads a list of terms in n, such as "0, 2" or "i = n! + 1".
func ReadTerms(text string) ([]*set.Term, *Error) {
	p := newParser(text, Options{})
	p.accept("i ∈", "i in", "k ∈", "k in")
	braced := p.accept("{", "[")
	var terms []*set.Term
	for more := true; more; {
		p.accept("i =", "k =", "j =", "i :=")
		term := p.exponentTerm()
		if term == nil {
			return nil, p.failed()
		}
		terms = append(terms, term)
		separated := p.accept(",", ";")
		more = p.accept("and", "or", "und", "oder", "bzw.") || (separated || p.digits() != "" || p.seesNewLine()) && !p.seesEnd()
	}
	if braced && !p.accept("}", "]") || !p.seesEnd() {
		p.expected(msg.SetWantEnd)
		return nil, p.failed()
	}
	return terms, nil
}

// exponentTerm allows only the usual names of the pumping constant: any other might stand for |v|.
func (p *parser) exponentTerm() *set.Term {
	at := p.skip()
	tree, below := p.fraction(p.term())
	if below > 1 {
		tree = p.apply(syntax.Divide, tree, number(below))
	}
	if tree == nil || p.fatal != nil {
		return nil
	}
	variables := variablesIn(tree)
	isForeign := func(v *node) bool { return !slices.Contains([]string{"n", "N", "p"}, v.Name) }
	term, err := set.NewTerm(tree)
	if err != nil || slices.ContainsFunc(variables, isForeign) || len(p.namesIn(tree)) > 0 {
		p.refuse(at, msg.SetNotInN.With())
		return nil
	}
	return term
}
