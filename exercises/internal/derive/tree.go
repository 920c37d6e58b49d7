package derive

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// maxDepth bounds the nesting of a tree, so that whoever walks it may use recursion.
const maxDepth = 2_000

// An open node is one whose closing bracket is still to come.
type open struct {
	node     *grammar.Tree
	closer   string
	from     int // offset of what stands inside it
	unclosed int // brackets among its children that are letters and have no partner yet
}

type treeReader struct {
	lex    *lexicon.Lexicon
	rules  map[grammar.Nonterminal][]grammar.Rule
	source typed.Joined
	tokens []lexicon.Token
	stack  []open
	root   *grammar.Tree
	prefix string // the bracket of [S a b] and (S a b); empty for S(a b)
	notes  typed.Notes
}

// Tree reads S(a S(ε) b), [S a [S ε] b] or an indented outline. Where brackets are letters, the rules
// of the given grammar, which may be nil, tell them from those that close a node.
func Tree(text string, l *lexicon.Lexicon, given *grammar.Grammar) (*grammar.Tree, typed.Notes, error) {
	if nestsTooDeeply(text) {
		return nil, nil, typed.Line{Number: 1}.Fault("too-large", msg.DeriveTooDeep.With(msg.Int(maxDepth)))
	}
	r := treeReader{lex: l}
	if entries := r.withoutProse(outlineOf(text, typed.Options{Alphabet: l.Alphabet, Closed: !l.Open})); isOutline(entries) {
		err := r.outline(entries)
		return r.root, r.notes, err
	}
	if r.notes = nil; given != nil {
		r.rules = given.ByHead()
	}
	r.source = typed.Join(r.treeLines(clean(text, l)))
	r.tokens = l.Scan(r.source.Text, nil)
	err := r.brackets()
	return r.root, r.notes, err
}

// nestsTooDeeply looks at the brackets alone, to refuse before anything is built.
func nestsTooDeeply(text string) bool {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '(', '[':
			if depth++; depth > maxDepth+lexicon.MaxLength {
				return true
			}
		case ')', ']':
			depth--
		}
	}
	return false
}

// treeLines drops the sentences around a tree and a label before it.
func (r *treeReader) treeLines(lines []typed.Line) []typed.Line {
	var kept []typed.Line
	for _, line := range lines {
		first := strings.IndexAny(line.Text+"(", "([")
		lead := line.Text[:first]
		if cut := strings.LastIndexAny(lead, ":="); cut >= 0 && len(kept) == 0 && !strings.ContainsAny(lead, `"_`) {
			line = line.From(cut + 1).Trim()
		} else if rest, found := strings.CutPrefix(line.Text, `\Tree`); found {
			line = line.From(len(line.Text) - len(rest)).Trim()
		} else if space := strings.LastIndexByte(lead, ' '); len(kept) == 0 && first < len(line.Text) && space > 0 &&
			r.lex.IsProse(lead[:space]) && !strings.Contains(lead, `"`) && !r.lex.IsProse(line.Text[space:]) {
			line = line.From(space + 1)
		}
		if !r.isSentence(line) && line.Text != "" {
			kept = append(kept, line)
		}
	}
	return kept
}

func (r *treeReader) isSentence(line typed.Line) bool {
	lead := line.Text[:strings.IndexAny(line.Text+"(", `(["<`)]
	if !r.lex.IsProse(lead) || len(lead) < len(line.Text) && !strings.Contains(strings.TrimSpace(lead), " ") {
		return false
	}
	r.notes.Add(line.Note("line-skipped", msg.ReadTextSkipped.With(line.Excerpt())))
	return true
}

// sign gives the text of a token, or nothing past the end.
func (r *treeReader) sign(i int) string {
	if i >= len(r.tokens) {
		return ""
	}
	return r.source.Text[r.tokens[i].From:r.tokens[i].To]
}

func (r *treeReader) isNonterminal(i int) bool {
	return i < len(r.tokens) && r.tokens[i].Kind <= lexicon.Undefined && !r.tokens[i].Symbol.IsTerminal()
}

func (r *treeReader) place(i int) typed.Line {
	if i >= len(r.tokens) {
		return r.source.Line(max(len(r.source.Text)-1, 0), len(r.source.Text))
	}
	return r.source.Line(r.tokens[i].From, len(r.source.Text))
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func (r *treeReader) brackets() error {
	if closers[r.sign(0)] != "" {
		r.prefix = r.sign(0)
	}
	for i := 0; i < len(r.tokens); i++ {
		if r.root != nil && len(r.stack) == 0 {
			return r.afterTree(i)
		}
		taken, err := r.token(i)
		if err != nil {
			return err
		}
		i += taken - 1
	}
	switch {
	case r.root == nil:
		return r.place(0).Fault("no-tree", msg.DeriveNoTree.With())
	case len(r.stack) > 0:
		top := r.stack[len(r.stack)-1]
		return r.source.Line(top.from-1, top.from).Fault("unbalanced", msg.DeriveUnclosed.With(msg.Formal(top.node.Symbol.String()), msg.Formal(top.closer)))
	}
	return nil
}

func (r *treeReader) afterTree(i int) error {
	rest := r.place(i)
	switch {
	case strings.Trim(r.source.Text[r.tokens[i].From:], " .;\n") == "":
	case r.lex.IsProse(rest.Text) && !strings.ContainsAny(rest.Text[:1], ")]"):
		r.notes.Add(rest.Note("line-skipped", msg.ReadTextSkipped.With(rest.Excerpt())))
	default:
		return rest.Fault("unbalanced", msg.DeriveAfterTree.With(rest.Excerpt()))
	}
	return nil
}

// token takes the token at an index and those that belong to it, and gives their number.
func (r *treeReader) token(i int) (int, error) {
	t, sign := r.tokens[i], r.sign(i)
	if r.prefix == "" && r.isNonterminal(i) && closers[r.sign(i+1)] != "" && (r.tokens[i+1].From == t.To || r.tokens[i+1].Kind != lexicon.Known || r.root == nil) {
		return 2, r.push(i, closers[r.sign(i+1)], r.tokens[i+1].To)
	}
	if sign == r.prefix {
		name := i + 1
		if r.sign(name) == "." && r.isNonterminal(name+1) { // the qtree package of LaTeX
			name++
		}
		if r.isNonterminal(name) {
			return name - i + 1, r.push(name, closers[sign], r.tokens[name].To)
		}
		if len(r.stack) > 0 && t.Kind == lexicon.Foreign && r.sign(i+2) == closers[sign] { // a leaf in brackets
			r.leaf(i + 1)
			return 3, nil
		}
	}
	if len(r.stack) == 0 {
		return 0, r.place(i).Fault("no-tree", msg.DeriveNoTree.With())
	}
	top := &r.stack[len(r.stack)-1]
	switch {
	case sign == top.closer && !r.isLetterHere(t, top):
		r.close(r.source.Text[top.from:t.From])
	case t.Kind == lexicon.Foreign && !t.Quoted && typed.IsOneOf(sign, "()[]{}"), t.Kind == lexicon.Power:
		return 0, r.place(i).Fault("unbalanced", msg.DeriveStraySign.With(msg.Formal(sign)))
	default:
		if closers[sign] == top.closer {
			top.unclosed++
		} else if sign == top.closer {
			top.unclosed--
		}
		r.leaf(i)
	}
	return 1, nil
}

func (r *treeReader) push(i int, closer string, from int) error {
	if len(r.stack) == maxDepth {
		return r.place(i).Fault("too-large", msg.DeriveTooDeep.With(msg.Int(maxDepth)))
	}
	node := &grammar.Tree{Symbol: r.tokens[i].Symbol}
	if r.root == nil {
		r.root = node
	} else {
		r.adopt(node)
	}
	r.stack = append(r.stack, open{node: node, closer: closer, from: from})
	return nil
}

func (r *treeReader) adopt(child *grammar.Tree) {
	parent := r.stack[len(r.stack)-1].node
	parent.Children = append(parent.Children, child)
}

func (r *treeReader) leaf(i int) {
	t := r.tokens[i]
	if t.Kind == lexicon.Empty || t.Is(",") || t.Is(";") || t.Is(":") {
		return
	}
	if r.isNonterminal(i) && r.lex.MeansEmpty(r.sign(i)) == typed.Never {
		r.noteLeaf(r.place(i), t.Symbol)
	}
	r.adopt(&grammar.Tree{Symbol: t.Symbol})
}

func (r *treeReader) noteLeaf(at typed.Line, symbol grammar.Symbol) {
	r.notes.Add(at.Note("empty-word-assumed", msg.DeriveBareLeaf.With(msg.Formal(symbol.String()))))
}

func (r *treeReader) close(inside string) {
	top := r.stack[len(r.stack)-1]
	if inside == "ε" || len(inside) < lexicon.MaxName && r.lex.MeansEmpty(strings.Trim(inside, " \n[]")) != typed.Never {
		top.node.Children = nil
	}
	r.stack = r.stack[:len(r.stack)-1]
}

// isLetterHere reports whether a closing bracket is the next child of a node and not its end.
func (r *treeReader) isLetterHere(t lexicon.Token, top *open) bool {
	if t.Kind != lexicon.Known || strings.Contains(r.source.Text[top.from:min(t.From, top.from+len(" ε"))], "ε") {
		return false
	}
	children := top.node.Children
	continues, complete := false, false
	for _, rule := range r.rules[top.node.Symbol.Nonterminal()] {
		if len(rule.Body) >= len(children) && slices.EqualFunc(children, rule.Body[:len(children)], func(c *grammar.Tree, s grammar.Symbol) bool { return c.Symbol == s }) {
			complete = complete || len(rule.Body) == len(children)
			continues = continues || len(rule.Body) > len(children) && rule.Body[len(children)] == t.Symbol
		}
	}
	return top.unclosed > 0 && !complete || continues && (!complete || top.unclosed > 0)
}
