package lists

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// maxMembers bounds all sets of one answer together. A round that refers to the one before repeats
// its members, so a short text could otherwise stand for a huge list.
const maxMembers = 200_000

// A Kind is what the members of a set are.
type Kind[T comparable] struct {
	members func(line typed.Line, l *lexicon.Lexicon) ([]T, error)
	// relation says that a line may list the members that belong to one symbol: "A: B, C".
	relation bool
}

// The kinds of members.
var (
	Symbols = Kind[grammar.Symbol]{members: symbols}
	Pairs   = Kind[grammar.Pair]{members: pairs, relation: true}
)

// A written set is the members of one pair of braces, or of a line without braces.
type written[T comparable] struct {
	members []T
	line    typed.Line
	bare    bool // it has neither braces nor a label
}

// Rounds reads several sets in order.
func Rounds[T comparable](text string, l *lexicon.Lexicon, kind Kind[T]) ([][]T, typed.Notes, error) {
	sets, notes, err := readSets(text, l, kind)
	rounds := make([][]T, len(sets))
	for i, set := range sets {
		rounds[i] = set.members
	}
	return rounds, notes, err
}

// Set reads one set. Its members may stand on several lines, and the rounds that lead to it before it.
func Set[T comparable](text string, l *lexicon.Lexicon, kind Kind[T]) ([]T, typed.Notes, error) {
	sets, notes, err := readSets(text, l, kind)
	var members []T
	for _, set := range sets {
		isList := set.bare && sets[0].bare || kind.relation && isAdjacency(set.line, l)
		if !isList && len(union(set.members, members)) > len(set.members) {
			return nil, nil, set.line.Fault("several-sets", msg.ListSeveralSets.With())
		}
		if !isList {
			members = nil
		}
		members = append(members, set.members...)
	}
	return union(members, nil), notes, err
}

func union[T comparable](a, b []T) []T {
	var members []T
	seen := map[T]bool{}
	for _, member := range slices.Concat(a, b) {
		if !seen[member] {
			seen[member], members = true, append(members, member)
		}
	}
	return members
}

type setReader[T comparable] struct {
	lex   *lexicon.Lexicon
	kind  Kind[T]
	sets  []written[T]
	named map[string][]T // the sets by their labels
	count int
	notes typed.Notes
}

func readSets[T comparable](text string, l *lexicon.Lexicon, kind Kind[T]) ([]written[T], typed.Notes, error) {
	r := setReader[T]{lex: l, kind: kind, named: map[string][]T{}}
	text, capitalised := l.Capitalised(text)
	if capitalised {
		r.notes.Add(typed.Note{Code: "symbols-assumed", Message: msg.ReadAsCapitals.With()})
	}
	lines, _ := typed.Clean(text, typed.Options{Closed: true})
	source := typed.Join(lines)
	for from := 0; from < len(source.Text); {
		// A line goes on while a brace is open.
		parts, depth := []typed.Line{}, 0
		for open := true; open && from < len(source.Text); open = depth > 0 {
			part := source.Line(from, len(source.Text))
			depth += strings.Count(part.Text, "{") - strings.Count(part.Text, "}")
			parts, from = append(parts, part), from+len(part.Text)+1
		}
		line, remark := cutReason(typed.Glue(parts))
		if err := cmp.Or(r.line(line), r.checkAfterthought(remark)); err != nil {
			return nil, nil, err
		}
	}
	if len(r.sets) == 0 {
		return nil, nil, source.Line(0, 0).Fault("no-set", msg.ListNoSet.With())
	}
	return r.sets, r.notes, nil
}

// isNegated tells the label "not nullable" from a sentence about symbols, such as "A but not B".
func (r *setReader[T]) isNegated(label string) bool {
	return negates(label) && !slices.ContainsFunc(wordsOf(label), func(word string) bool { _, known := r.lex.Lookup(word); return known })
}

// skip passes over a piece of text that gives no set.
func (r *setReader[T]) skip(line typed.Line) error {
	if strings.ContainsFunc(line.Text, unicode.IsLetter) && !strings.HasSuffix(line.Text, ":") {
		r.notes.Add(line.Note("line-skipped", msg.ReadTextSkipped.With(line.Excerpt())))
	}
	return r.checkAfterthought(line)
}

// checkAfterthought refuses a sentence that seems to add a member to the last set.
func (r *setReader[T]) checkAfterthought(line typed.Line) error {
	if len(r.sets) == 0 || !addsTo(line.Text) {
		return nil
	}
	last := r.sets[len(r.sets)-1].members
	if members, _ := r.kind.members(line, r.lex); len(union(last, members)) > len(last) {
		return line.Fault("several-sets", msg.ListAfterthought.With(line.Excerpt()))
	}
	return r.tally(len(last), line)
}

// cutReason takes a reason off a line, and the remark in parentheses that ends it.
func cutReason(line typed.Line) (rest, remark typed.Line) {
	for _, word := range [...]string{" because ", " since ", " weil ", " denn ", ", da ", ", as "} {
		if i := strings.Index(line.Text, word); i > 0 {
			line = line.Slice(0, i)
		}
	}
	if i := strings.LastIndex(line.Text, " ("); i > 0 && strings.HasSuffix(line.Text, ")") &&
		(typed.IsProse(line.Text[i:], nil) || strings.HasSuffix(line.Text[:i], "}")) {
		line, remark = line.Slice(0, i), line.From(i).Trim()
	}
	return line.Trim(), remark
}

// line reads "W1 = W0 ∪ {A} = {A, B}", "{B} ⊂ {A, B}" and "Round 1: A, B".
func (r *setReader[T]) line(line typed.Line) error {
	if r.kind.relation && isAdjacency(line, r.lex) {
		members, err := r.kind.members(line, r.lex)
		if err != nil {
			return err
		}
		return r.add("", written[T]{members: members, line: line})
	}
	done, first := 0, true
	for i := 0; i < len(line.Text); {
		n := setLength(line.Text, i)
		if n == 0 {
			i += max(nameLength(line.Text[i:]), 1)
			continue
		}
		if err := r.group(line.Text[done:i], line.Slice(i, i+n), first); err != nil {
			return err
		}
		i += n
		done, first = i, false
	}
	if first {
		return r.bareSets(line)
	}
	if rest := line.From(done).Trim(); strings.HasPrefix(rest.Text, ",") && strings.Contains(rest.Text, "=") && !r.lex.IsProse(rest.Text) {
		return r.bare(rest.From(1).Trim())
	}
	return nil
}

// nameLength gives the length of a quotation or a subscript, in which a brace opens no set.
func nameLength(s string) int {
	if s[0] == '_' || s[0] == '^' {
		return 1 + lexicon.GroupLength(s[1:])
	}
	return typed.QuotedLength(s)
}

// setLength gives the length of the ∅ or the braces at an offset, or 0. A missing brace is forgiven.
func setLength(text string, at int) int {
	if strings.HasPrefix(text[at:], "∅") {
		return len("∅")
	}
	if text[at] != '{' {
		return 0
	}
	depth := 0
	for i := at; i < len(text); i += max(nameLength(text[i:]), 1) {
		if depth += strings.Count(text[i:i+1], "{") - strings.Count(text[i:i+1], "}"); depth == 0 {
			return i + 1 - at
		}
	}
	return len(text) - at
}

// group takes a set in braces. What stands before it tells whether it is a new set, restates the
// last one, or adds to one.
func (r *setReader[T]) group(before string, group typed.Line, first bool) error {
	members, err := r.kind.members(group, r.lex)
	if err != nil {
		return err
	}
	before = strings.TrimSpace(before)
	switch {
	case strings.HasSuffix(before, `\`) && len(before) > 1, strings.HasSuffix(before, "∖"), typed.Vocabulary("v -,n -").Has(before):
		return group.Fault("no-set", msg.ListNoSet.With()) // a difference
	case r.isNegated(before):
		return r.skip(group)
	}
	operand, adds := strings.CutSuffix(before, "∪")
	for _, sign := range [...]string{"+", " u", " U"} {
		if rest, found := strings.CutSuffix(" "+before, sign); found && !adds {
			operand, adds = rest, true
		}
	}
	last := len(r.sets) - 1
	if adds && last >= 0 {
		members = union(r.sets[last].members, members)
	}
	if !first && (before == "=" || adds && strings.TrimSpace(operand) == "") || first && last >= 0 && before == "=" {
		r.sets[last].members = members
		return r.tally(len(members), group)
	}
	label, _, _ := strings.Cut(before, "=")
	return r.add(label, written[T]{members: members, line: group})
}

func (r *setReader[T]) add(label string, set written[T]) error {
	r.sets = append(r.sets, set)
	r.named[labelKey(label)] = set.members
	return r.tally(len(set.members), set.line)
}

func (r *setReader[T]) tally(members int, line typed.Line) error {
	if r.count += members + 1; r.count > maxMembers {
		return line.Fault("too-large", msg.ReadTooLong.With(msg.Int(maxMembers)))
	}
	return nil
}

func labelKey(label string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return c
		}
		return -1
	}, label)
}

// bareSets takes "A; A, B" and "[[A], [A, B]]" as several sets of symbols, and any other line as one.
func (r *setReader[T]) bareSets(line typed.Line) error {
	sign := "],"
	if !strings.HasPrefix(line.Text, "[[") {
		sign = ";"
	}
	for several := !r.kind.relation && strings.Contains(line.Text, ",") && !strings.Contains(line.Text, `"`); several; {
		i := strings.Index(line.Text, sign)
		if i < 0 {
			break
		}
		if err := r.bare(line.Slice(0, i)); err != nil {
			return err
		}
		line = line.From(i + len(sign)).Trim()
	}
	return r.bare(line)
}

// yes and no mark the symbols of a check list.
const yes, no typed.Vocabulary = "yes,ja,true,✓,✔", "no,nein,false,✗,✘"

// bare takes a line without braces.
func (r *setReader[T]) bare(line typed.Line) error {
	label, value := "", line
	for i := 0; i < len(line.Text); i += max(typed.QuotedLength(line.Text[i:]), 1) {
		if c := line.Text[i]; (c == ':' || c == '=') && !strings.HasPrefix(line.Text[i:], "=>") && (i == 0 || line.Text[i-1] != '_') {
			label, value = line.Text[:i], line.From(i+1).Trim()
		}
	}
	if words := strings.Fields(strings.ReplaceAll(value.Text, ",", " ")); len(words) > 0 && label != "" {
		_, isSymbol := r.lex.Lookup(words[0])
		if earlier, found := r.named[labelKey(words[0])]; found && !isSymbol && labelKey(words[0]) != "" {
			return r.add(label, written[T]{members: earlier, line: line})
		}
	}
	if name, isSymbol := r.lex.Lookup(strings.TrimSpace(label)); isSymbol && (yes.Has(value.Text) || no.Has(value.Text)) {
		members, err := r.kind.members(typed.Line{Text: "<" + typed.Quote(string(name)) + ">"}, r.lex)
		if no.Has(value.Text) {
			members = nil
		}
		return cmp.Or(err, r.add("", written[T]{members: members, line: line, bare: true}))
	}
	if r.isNegated(label) {
		return r.skip(line)
	}
	if word := strings.TrimRight(value.Text, "."); nothing.Has(word) || typed.IsOneOf(word, "-/") || len(r.sets) == 0 && saysNone().MatchString(word) ||
		strings.Contains(word, "[") && strings.Trim(word, "[] ") == "" || r.lex.MeansEmpty(word) == typed.Sure {
		return r.add(label, written[T]{line: line, bare: label == ""})
	}
	members, err := r.kind.members(value, r.lex)
	// Sentences give members only if the answer began with one: "A is nullable", "B is nullable".
	isComment := len(r.sets) > 0 && r.lex.IsProse(value.Text) &&
		(!r.sets[0].bare || negates(value.Text) || !isList(value.Text, r.lex) && isList(r.sets[0].line.Text, r.lex))
	switch {
	case isComment, err == nil && len(members) == 0:
		return r.skip(line)
	case err != nil:
		return err
	case negates(value.Text):
		return line.Fault("no-set", msg.ListNoSet.With())
	}
	return r.add(label, written[T]{members: members, line: line, bare: label == ""})
}
