package checker

import (
	"fmt"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
)

var symbolsKind = kind{
	Kind: exercises.Kind{Name: "symbols", Language: exercises.GrammarOnly, Keys: []exercises.Key{
		{Name: "find", Type: exercises.OneOf, About: "The set to find.", Required: true,
			Values: []string{"nullable", "generating", "reachable", "useful", "unit-pairs", "edges"}},
		{Name: "rounds", Type: exercises.Flag, About: "Asks for the sets of the fixed-point iteration."},
	}},
	emptyIsFair: true,
	pose:        poseSymbols,
}

// An element is a symbol or a pair of symbols, as it is printed.
type element string

// A search is for a set of symbols or of pairs.
type search struct {
	setting
	pairs    bool
	what     msg.Message
	how      *msg.Template
	rounds   [][]element // growing; none if the set is empty
	optional []element   // what may be listed or left out
	byRounds bool
}

func poseSymbols(p *poser) problem {
	g := p.Source.Grammar
	p.showLanguage()
	s := &search{setting: p.setting(), byRounds: p.Fields.Flag("rounds")}
	var what *msg.Template
	find := p.Fields.Text("find").Value
	switch find {
	case "nullable":
		what, s.how, s.rounds = msg.FindNullable, msg.SolveHowNullable, convert(g.NullableRounds(), elements)
	case "generating":
		what, s.how, s.rounds = msg.FindGenerating, msg.SolveHowGenerating, convert(g.GeneratingRounds(), elements)
		s.optional = elements(p.Alphabet)
	case "reachable":
		what, s.how, s.rounds = msg.FindReachable, msg.SolveHowReachable, convert(g.ReachableRounds(), elements)
		reachable := g.Reachable()
		rules := slices.DeleteFunc(slices.Clone(g.Rules), func(r grammar.Rule) bool { return !reachable[r.Head] })
		s.optional = elements(grammar.New(g.Start, rules).Alphabet())
	case "useful":
		what, s.how, s.rounds = msg.FindUseful, msg.SolveHowUseful, [][]element{elements(g.Useful())}
		s.optional = elements(g.Trim().Alphabet())
	case "unit-pairs":
		what, s.how, s.rounds = msg.FindUnitPairs, msg.SolveHowUnitPairs, convert(g.UnitPairRounds(), pairElements)
		s.optional = pairElements(convert(g.Nonterminals(), func(n grammar.Nonterminal) grammar.Pair { return grammar.Pair{From: n, To: n} }))
	default:
		what, s.how, s.rounds = msg.FindEdges, msg.SolveHowEdges, [][]element{pairElements(g.Edges())}
	}
	s.what, s.pairs, s.rounds = what.With(), find == "unit-pairs" || find == "edges", s.normalised(s.rounds)
	if s.byRounds && (find == "useful" || find == "edges") {
		return p.fail("rounds", "bad-value", msg.PoseNoRounds.With(msg.Formal(find)))
	}
	p.question, p.input = msg.AskSymbols.With(s.what), Input{Help: msg.HelpSet.With(), Example: "{X, Y}"}
	if s.pairs {
		p.input.Example = "{(X,Y), (Y,Z)}"
	}
	if s.byRounds {
		p.conditions = append(p.conditions, msg.AskRounds.With(s.how.With()))
		p.input.Help = msg.HelpRounds.With()
		p.input.Example = map[bool]string{false: "{X}\n{X, Y}", true: "{(X,Y), (Y,Z)}\n{(X,Y), (Y,Z), (X,Z)}"}[s.pairs]
	}
	return s
}

func elements[S ~[]T, T ~string](symbols S) []element {
	return convert(symbols, func(s T) element { return element(s) })
}

func pairElements(pairs []grammar.Pair) []element {
	return convert(pairs, func(p grammar.Pair) element { return element(fmt.Sprintf("(%s,%s)", p.From, p.To)) })
}

func setOf(items []element) string { return "{" + join(items, ", ") + "}" }

func last(rounds [][]element) []element {
	if len(rounds) == 0 {
		return nil
	}
	return rounds[len(rounds)-1]
}

// normalised leaves out what courses differ in: optional elements, empty rounds at the start and
// repeated ones at the end. Rounds that list only what is new in them are added up.
func (s *search) normalised(rounds [][]element) [][]element {
	rounds = convert(rounds, func(round []element) []element { return without(round, s.optional) })
	for len(rounds) > 0 && len(rounds[0]) == 0 {
		rounds = rounds[1:]
	}
	if joined := slices.Concat(rounds...); len(sorted(joined)) == len(joined) {
		for i := 1; i < len(rounds); i++ {
			rounds[i] = slices.Concat(rounds[i-1], rounds[i])
		}
	}
	for len(rounds) > 1 && sameSet(last(rounds), rounds[len(rounds)-2]) {
		rounds = rounds[:len(rounds)-1]
	}
	return rounds
}

func (s *search) solve() (Solution, error) {
	solution := Solution{Answer: setOf(last(s.rounds)), Steps: []document.Block{say(s.how)}}
	if len(s.rounds) > 1 {
		solution.Steps = roundsTable(s.how, convert(s.rounds, setOf))
	}
	solution.Steps = append(solution.Steps, say(msg.SolveResult, formal(solution.Answer)))
	if s.byRounds && len(s.rounds) > 0 {
		solution.Answer = strings.Join(convert(s.rounds, setOf), "\n")
	}
	return solution, nil
}

// roundsTable shows a method and its rounds.
func roundsTable(how *msg.Template, rounds []string) []document.Block {
	table := document.Table{Header: []msg.Message{msg.SolveRound.With(), msg.SolveSet.With()}}
	for i, round := range rounds {
		table.Rows = append(table.Rows, []msg.Message{msg.Of(msg.Int(i + 1)), msg.Of(formal(round))})
	}
	return []document.Block{say(how), table}
}

func (s *search) read(j *judgement, text string) ([][]element, error) {
	symbolElements := func(symbols []grammar.Symbol) []element { return elements(convert(symbols, grammar.Symbol.String)) }
	switch {
	case s.pairs && s.byRounds:
		rounds, err := notation.ReadPairRounds(text, s.context)
		j.notes(rounds.Notes)
		return convert(rounds.Value, pairElements), err
	case s.pairs:
		pairs, err := notation.ReadPairs(text, s.context)
		j.notes(pairs.Notes)
		return [][]element{pairElements(pairs.Value)}, err
	case s.byRounds:
		rounds, err := notation.ReadSymbolRounds(text, s.context)
		j.notes(rounds.Notes)
		return convert(rounds.Value, symbolElements), err
	}
	symbols, err := notation.ReadSymbols(text, s.context)
	j.notes(symbols.Notes)
	return [][]element{symbolElements(symbols.Value)}, err
}

func (s *search) check(j *judgement, text string) error {
	rounds, err := s.read(j, text)
	if err != nil {
		return err
	}
	j.showText(strings.Join(convert(rounds, func(round []element) string { return setOf(sorted(round)) }), "\n"))
	rounds = s.normalised(rounds)
	if s.byRounds {
		s.checkRounds(j, rounds)
		return nil
	}
	own, truth := last(rounds), last(s.rounds)
	if lacking, surplus := s.differences(j, own, truth, msg.SymbolsTheSet.With()); len(lacking)+len(surplus) > 0 {
		j.keepCount(len(truth)-len(lacking), len(truth)+len(surplus), len(lacking)+len(surplus) == 1, msg.ScoreElements)
	}
	return nil
}

// checkRounds tells of the first round that is wrong, as the later ones build on it.
func (s *search) checkRounds(j *judgement, rounds [][]element) {
	total, right := max(len(rounds), len(s.rounds)), 0
	var misplaced []element
	for i := range total {
		own, truth := last(rounds[:min(i+1, len(rounds))]), last(s.rounds[:min(i+1, len(s.rounds))])
		if sameSet(own, truth) {
			right++
			continue
		}
		if len(misplaced) == 0 {
			s.differences(j, own, truth, msg.SymbolsRound.With(msg.Int(i+1)))
		}
		misplaced = slices.Concat(misplaced, without(own, truth), without(truth, own))
	}
	if right == total {
		return
	}
	oneSlip := len(sorted(misplaced)) == 1
	j.keepCount(right, total, oneSlip, msg.ScoreRounds)
	// One element can spoil every round, though the others are right.
	if oneSlip && right == 0 && len(without(last(rounds), misplaced)) > 0 {
		j.raiseToHalf()
	}
}

func (s *search) differences(j *judgement, own, truth []element, place msg.Message) (lacking, surplus []element) {
	if lacking = without(truth, own); len(lacking) > 0 {
		j.mistake(Finding{Code: "missing-symbol", Secret: true,
			Message: msg.SymbolsLacking.With(place, some(lacking), s.how.With()), Hint: msg.SymbolsLackingHint.With(place, s.how.With())})
	}
	if surplus = without(own, truth); len(surplus) > 0 {
		j.mistake(Finding{Code: "extra-symbol", Secret: true,
			Message: msg.SymbolsSurplus.With(place, some(surplus)), Hint: msg.SymbolsSurplus.With(place, some(surplus[:1]))})
	}
	return lacking, surplus
}
