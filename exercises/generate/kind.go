package generate

import (
	"slices"

	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A task is first an order, with the keys that say what is asked, and then gets its givens.
type task struct {
	ID      string               `yaml:"id" json:"id"`
	Kind    string               `yaml:"kind" json:"kind"`
	Into    []grammar.Form       `yaml:"into,omitempty,flow" json:"into,omitempty"`
	Require []string             `yaml:"require,omitempty,flow" json:"require,omitempty"`
	Accept  automaton.Acceptance `yaml:"accept,omitempty" json:"accept,omitempty"`
	Find    string               `yaml:"find,omitempty" json:"find,omitempty"`
	Order   grammar.Order        `yaml:"order,omitempty" json:"order,omitempty"`
	Rounds  bool                 `yaml:"rounds,omitempty" json:"rounds,omitempty"`
	Decide  bool                 `yaml:"decide,omitempty" json:"decide,omitempty"`
	Witness bool                 `yaml:"witness,omitempty" json:"witness,omitempty"`
	Inside  int                  `yaml:"inside,omitempty" json:"inside,omitempty"`
	Outside int                  `yaml:"outside,omitempty" json:"outside,omitempty"`
	UpTo    int                  `yaml:"up-to,omitempty" json:"up-to,omitempty"`
	givens  `yaml:",inline"`

	level   level
	yes     bool // the answer, where the kind has such a one
	steps   []grammar.Form
	epsilon grammar.EpsilonRule
}

// Givens are what differs between the instances of a task.
type givens struct {
	Grammar string `yaml:"grammar,omitempty" json:"grammar,omitempty"`
	PDA     string `yaml:"pda,omitempty" json:"pda,omitempty"`
	Set     string `yaml:"set,omitempty" json:"set,omitempty"`
	Word    string `yaml:"word,omitempty" json:"word,omitempty"`
	// Solution is there where the generator knows a tidier answer than the solver would construct.
	Solution string `yaml:"solution,omitempty" json:"solution,omitempty"`
}

// A level is an index into [exercises.Difficulties].
type level int

const (
	easy level = iota
	medium
	hard
)

// by chooses a value by the level.
func by[T any](l level, ifEasy, ifMedium, ifHard T) T { return [...]T{ifEasy, ifMedium, ifHard}[l] }

// A kind is how the tasks of one kind are made.
type kind struct {
	name string
	// draw makes one candidate, and tells whether it is a good exercise.
	draw func(d *dice, t *task) (givens, bool)
	// vary chooses what is asked, where no author has. It may be nil.
	vary func(d *dice, t *task)
	// refuse tells which of an author's keys no instance can fit. It may be nil.
	refuse func(t *task) *Refusal
}

// A Refusal says why a task cannot be generated.
type Refusal struct {
	Key     string // the key at fault
	Message msg.Message
}

var kinds = []kind{
	{name: "cnf", draw: drawCNF},
	{name: "transform", draw: drawTransform, vary: varyForms, refuse: refuseForms},
	{name: "symbols", draw: drawSymbols, vary: varySymbols},
	{name: "cyk", draw: drawCYK, vary: func(_ *dice, t *task) { t.Decide = true }},
	{name: "derivation", draw: drawDerivation, vary: varyOrder},
	{name: "parse-tree", draw: drawDerivation},
	{name: "ambiguity", draw: drawAmbiguity},
	{name: "pda-run", draw: drawRun},
	{name: "member", draw: drawMember},
	{name: "empty", draw: drawEmpty},
	{name: "finite", draw: drawFinite},
	{name: "deterministic", draw: drawDeterministic},
	{name: "words", draw: drawWords, vary: varyWords, refuse: refuseWords},
	{name: "write-grammar", draw: drawWriteGrammar, refuse: refuseForms},
	{name: "write-pda", draw: drawWritePDA, vary: varyWritePDA, refuse: refuseWritePDA},
	{name: "describe", draw: drawDescribe},
}

func kindNamed(name string) (kind, bool) {
	at := slices.IndexFunc(kinds, func(k kind) bool { return k.name == name })
	if at < 0 {
		return kind{}, false
	}
	return kinds[at], true
}

// maxDraws ends the search for a good candidate. One in some hundreds is good at the least, so only
// an order that nothing fits comes this far.
const maxDraws = 50_000

// fill gives the task the first good givens that are not taken.
func (k kind) fill(d *dice, t *task, taken map[givens]bool) bool {
	for range maxDraws {
		if candidate, good := k.draw(d, t); good && !taken[candidate] {
			t.givens = candidate
			return true
		}
	}
	return false
}

// within reports whether low ≤ n ≤ high.
func within(n, low, high int) bool { return low <= n && n <= high }
