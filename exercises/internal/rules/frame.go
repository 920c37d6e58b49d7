package rules

import (
	"cmp"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// A framer finds what stands around the rules: G = (V, Σ, P, S), V = {…} and P = {…}. It overwrites
// them with line feeds, so that only statements are left and every offset stays valid.
type framer struct {
	*reader
	out     []byte
	closers map[int]int // the offset of the brace that closes each opening one
}

func (r *reader) takeFrames() {
	r.text = r.source.Text
	if !strings.ContainsAny(r.text, `{(<["'`) {
		return
	}
	f := framer{reader: r, out: []byte(r.text), closers: matchBraces(r.text)}
	f.takeWrapper()
	for i := 0; i < len(r.text); i++ {
		i = f.line(i)
	}
	r.text = string(f.out)
}

func matchBraces(text string) map[int]int {
	closers := map[int]int{}
	var open []int
	for i := 0; i < len(text); i += max(typed.QuotedLength(text[i:]), 1) {
		switch last := len(open) - 1; {
		case text[i] == '{':
			open = append(open, i)
		case text[i] == '}' && last >= 0:
			closers[open[last]], open = i, open[:last]
		}
	}
	if len(open) > 0 { // a brace is a letter, or the last one is forgotten
		if closers[open[0]] = strings.LastIndexByte(text, '}'); closers[open[0]] < open[0] {
			closers[open[0]] = len(text) - 1
		}
	}
	return closers
}

func (f *framer) erase(from, to int) {
	for i := from; i < to; i++ {
		f.out[i] = '\n'
	}
}

// line takes the frames that begin before the first arrow of a line, and gives the line's end.
func (f *framer) line(from int) int {
	i := from
	for ; i < len(f.text) && f.text[i] != '\n'; i++ {
		if arrow, _ := typed.ArrowAt(f.text[i:]); arrow != typed.NoArrow && !f.assigns(i) {
			return i + strings.IndexByte(f.text[i:], '\n')
		}
		end := 0
		switch f.text[i] {
		case '(', '<':
			if end = f.takeTuple(f.labelBefore(from, i), i); end == 0 {
				end = f.takeEnclosed(from, i)
			}
		case '[', '"':
			end = f.takeEnclosed(from, i)
		case '{':
			end = f.takeSet(f.labelBefore(from, i), i)
		}
		if end > 0 {
			from, i = end, end-1
		}
	}
	return i
}

// assigns reports whether a := at an offset introduces a frame and not a right side.
func (f *framer) assigns(i int) bool {
	rest, found := strings.CutPrefix(f.text[i:], ":=")
	return found && strings.ContainsAny(rest[:min(len(rest), 2)], "{(<")
}

// A label is what stands before a bracket.
type label struct {
	from   int
	word   string // without the = or : after it
	signed bool   // there is such a sign
	alone  bool   // there is nothing before the bracket, or only prose
}

func (f *framer) labelBefore(from, bracket int) label {
	from = max(from, bracket-lexicon.MaxName)
	before := strings.TrimRight(f.text[from:bracket], " ")
	words := strings.TrimRight(before, " :=")
	begin := strings.LastIndexAny(words, " ,;") + 1
	l := label{from: from + begin, word: words[begin:], signed: len(words) < len(before)}
	if !l.signed {
		l.alone = strings.Trim(before, " ,;∪") == "" || typed.IsWord(l.word, f.Alphabet) && len(before) < bracket-from
	}
	return l
}

// takeSet takes a set of rules or of symbols and gives its end, or 0.
func (f *framer) takeSet(l label, open int) int {
	end, closed := f.closers[open]
	if !closed || !l.signed && !l.alone {
		return 0
	}
	inside := f.trim(span{open + 1, end})
	switch {
	case f.holdsRules(inside, l.signed && ruleLabels.Has(l.word)):
		f.blocks = append(f.blocks, span{open + 1, end})
		if !l.signed && l.word != "∪" {
			l.from = open
		}
		f.erase(l.from, open+1)
		f.erase(end, end+1)
		for i := inside.from; i < end && f.text[i] == '('; {
			i = f.trim(span{cmp.Or(f.takeEnclosed(i, i), end), end}).from
			i = f.trim(span{min(i+len(","), end), end}).from
		}
		return end + 1
	case l.signed && ruleLabels.Has(l.word) && f.takePairs(inside):
	case !f.declares(l, inside, end):
		return 0
	case terminalLabels.Has(l.word):
		f.terminals = append(f.terminals, inside)
	case nonterminalLabels.Has(l.word):
		f.declared = append(f.declared, inside)
	}
	f.erase(l.from, end+1)
	return end + 1
}

// holdsRules reports whether the inside of a pair of braces begins with a rule.
func (f *framer) holdsRules(inside span, announced bool) bool {
	text := f.text[inside.from:min(inside.to, inside.from+2*lexicon.MaxName)]
	i, _ := findArrow(text)
	if i < 0 && announced {
		i = strings.IndexAny(text, "=:")
	}
	return announced && text == "" || i > 0 && (announced || f.isName(strings.Trim(text[:i], " \n(")))
}

// declares tells V = {S, A} from a rule whose arrow is = and whose right side is in braces.
func (f *framer) declares(l label, inside span, end int) bool {
	if !terminalLabels.Has(l.word) && !nonterminalLabels.Has(l.word) && !otherSetLabels.Has(l.word) {
		return false
	}
	next := f.text[end+1 : min(len(f.text), end+1+lexicon.MaxName)]
	next, _, _ = strings.Cut(next, "\n")
	if strings.HasPrefix(strings.TrimSpace(next), "|") {
		return false
	}
	if !f.isLetter("{") || len(l.word) > 1 || strings.Contains(f.at(inside), ",") {
		return true
	}
	i, _ := findArrow(f.text[max(inside.from-lexicon.MaxName, 0):min(len(f.text), end+lexicon.MaxName)])
	return i >= 0
}

// takeTuple takes (V, Σ, P, S), with sets or names in any order, and gives its end, or 0.
func (f *framer) takeTuple(l label, open int) int {
	const fewest, most = 3, 5
	var parts []span
	i := open
	for f.text[i] != ')' && f.text[i] != '>' {
		part, next, ok := f.component(i + 1)
		if !ok || len(parts) == most {
			return 0
		}
		parts, i = append(parts, part), next
	}
	named := l.alone || strings.HasPrefix(l.word, "G") || typed.IsWord(l.word, f.Alphabet)
	if len(parts) < fewest || f.text[parts[0].from] != '{' && (len(parts) == fewest || !named) {
		return 0
	}
	if arrow, _ := typed.ArrowAt(f.text[f.trim(span{i + 1, min(i+4, len(f.text))}).from:]); arrow != typed.NoArrow {
		return 0
	}
	done := open
	if !l.alone {
		done = l.from
	}
	for place, part := range parts {
		inside := span{part.from + 1, part.to - 1}
		switch {
		case f.text[part.from] != '{':
			if place >= 2 && f.at(part) != "∅" {
				f.tuple = append(f.tuple, f.at(part))
			} else if f.at(part) == "∅" {
				f.blocks = append(f.blocks, span{part.to, part.to})
			}
		case place >= 2 && f.holdsRules(f.trim(inside), true):
			f.blocks = append(f.blocks, inside)
			f.erase(done, inside.from)
			done = inside.to
		case place >= 2:
			f.tuple = append(f.tuple, f.at(f.trim(inside)))
		default:
			f.declared, f.terminals = append(f.declared, inside), append(f.terminals, inside)
		}
	}
	f.erase(done, i+1)
	return i + 1
}

// component reads a name, a set or "name = value", and gives the offset of the sign after it.
func (f *framer) component(from int) (part span, next int, ok bool) {
	for i := from; i < min(len(f.text), from+lexicon.MaxName); i++ {
		switch f.text[i] {
		case '=':
			from = i + 1
		case '{':
			if f.trim(span{from, i}).from < i {
				continue // a subscript
			}
			end, closed := f.closers[i]
			if !closed || end+1 == len(f.text) {
				return span{}, 0, false
			}
			next = f.trim(span{end + 1, min(len(f.text)-1, end+lexicon.MaxName)}).from
			return span{i, end + 1}, next, strings.IndexByte(",;)>", f.text[next]) >= 0
		case '(':
			return span{}, 0, false
		case '<', '[':
			n := lexicon.GroupLength(f.text[i:])
			if n == 0 {
				return span{}, 0, false
			}
			i += n - 1
		case ',', ';', ')', '>':
			part = f.trim(span{from, i})
			return part, i, part.from < part.to && !strings.ContainsAny(f.at(part), "|\n")
		}
	}
	return span{}, 0, false
}

// items cuts the inside of a set at the commas and spaces that are not in brackets or quotes.
func (r *reader) items(set span) []string {
	var items []string
	text := r.at(set)
	from := 0
	for i := 0; i <= len(text); {
		if i == len(text) || strings.IndexByte(",; \n", text[i]) >= 0 {
			if from < i {
				items = append(items, text[from:i])
			}
			i++
			from = i
			continue
		}
		n := typed.QuotedLength(text[i:])
		if text[i] == '<' {
			n = typed.QuotedLength(text[i+1:]) + 1
		}
		if group := lexicon.GroupLength(text[i:]); n <= 1 && group > 1 && !strings.ContainsAny(text[i+1:i+2], ", ") {
			n = group
		}
		i += max(n, 1)
	}
	return items
}
