// Package induction proves that one nonterminal is within another by induction on the length of words.
//
// A goal α ⊆ B says that every word of the form α is a word of some form in the set B. A step
// reduces a goal to premises, which are goals too:
//
//   - axiom: α is in B, or is a body of a nonterminal in B.
//   - split: α = α₁α₂, forms of B derive δᵢγᵢ, and α₁ ⊆ δᵢ for each i while α₂ ⊆ {γᵢ}; or its
//     mirror image. With a letter for α₁ this is the derivative.
//   - unfold: α with one nonterminal replaced by each of its bodies is within B.
//   - widen: α = α₁γα₂, γ ⊆ {Aᵢ}, and α₁Aᵢα₂ ⊆ B for each i. Translating does that to several
//     symbols at once.
//
// A proof is a set of goals, each with a step whose premises are in the set. It may have cycles:
// that is how lemmas such as XX ⊆ X get used in their own proofs.
//
// Soundness: no symbol derives ε. Say that a word refutes a goal, and cut it into a piece for each
// symbol of α. In each kind of step, some premise is then refuted by the same word or, if it is about
// a proper part of α, by a shorter one. So a false goal starts an endless chain of refuted goals. The
// word can get shorter only so often, and then the chain stays in one strongly connected component of
// the other premises. A proof is accepted only if in each such component the first piece (or else
// the last) never gets longer, and gets shorter on every cycle. So there is no endless chain.
//
// Which steps to try is guessed from the short words of the forms. A wrong guess costs time, or a
// proof, but cannot make one.
package induction

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

const (
	// maxLevel is the highest level of a goal that is unfolded. The search is repeated for each level up to it.
	maxLevel = 8
	// maxDepth bounds the recursion. Proofs that are found at all are far shallower.
	maxDepth = 300
	// firstTurn is the work that each tactic may do in its first turn. The turns then grow.
	firstTurn = 10_000
)

// A tactic is the kinds of steps that a search uses. With few kinds it gets to higher levels.
type tactic int

const (
	thorough tactic = iota // all kinds
	plain                  // no corners and no unions
	tactics
)

// Includes tries to prove that every word of sub is a word of super.
// The known forms must have only words of super.
func Includes(g *cfg.Grammar, sub, super cfg.Symbol, known []cfg.Form, b *work.Budget) bool {
	p := newProver(g, sub, super, b)
	for _, f := range known {
		p.goal(p.prepend(f, nil), p.single(super)).step = &step{}
	}
	return p.prove(p.goal(p.single(sub), p.single(super)))
}

// prove lets the tactics take turns, each going on from the level that it has got to.
func (p *prover) prove(root *goal) bool {
	b := p.budget
	levels := [tactics]int{1, 1}
	for turn := int64(firstTurn); slices.Min(levels[:]) <= maxLevel && !root.refuted && b.Spend(1); turn += turn / 2 {
		for p.tactic = range tactics {
			p.pause = max(b.Left()-turn, 0)
			for p.level = levels[p.tactic]; p.level <= maxLevel && !p.paused(); p.level++ {
				levels[p.tactic] = p.level
				if p.solve(root, 0) {
					return true
				}
			}
			if !p.paused() {
				levels[p.tactic] = p.level
			}
		}
	}
	return false
}

type goal struct {
	left  *form
	right []*form // by ascending number
	level int     // its size: the length of the left side, and a little for a large right side

	steps      []step
	listed     uint // bit n: the steps of the nth kind are known
	refuted    bool // by a short word
	translated bool // whether it has been handed on to a goal in the larger grammar's symbols

	failedAt [tactics]int // the last level at which it has failed
	step     *step        // by which it is being proved, or has been if the goals under way hold
	used     bool         // whether a goal has relied on it
	place    int          // in the last walk that has met it
}

type step struct {
	premises []premise
	level    int  // the lowest at which it may be used
	plain    bool // whether the plain tactic may use it
}

type premise struct {
	*goal
	shorter bool     // whether it is about a proper part of the word
	ends    [2]trend // if not, what becomes of the part of the word that the symbol at each side derives
}

type prover struct {
	*language
	larger   []cfg.Symbol              // the nonterminals that super reaches
	partners map[cfg.Symbol]cfg.Symbol // see partner
	goals    map[int32]*goal
	numbers  cfg.Numbering[int32]
	tactic   tactic
	level    int
	pause    int64   // what is left of the budget when the tactic's turn ends
	accepted []*goal // the goals that have a step, in the order in which they were begun
	walked   []*goal
}

func newProver(g *cfg.Grammar, sub, super cfg.Symbol, b *work.Budget) *prover {
	p := &prover{
		language: newLanguage(g, b), larger: g.Reachable(super),
		partners: map[cfg.Symbol]cfg.Symbol{}, goals: map[int32]*goal{},
	}
	p.survey(p.single(sub), p.single(super))
	return p
}

// goal gives the one goal with these sides.
func (p *prover) goal(left *form, right ...*form) *goal {
	p.budget.Spend(2 + len(right))
	right = sorted(right)
	number := p.numbers.Append(0, left.number)
	for _, f := range right {
		number = p.numbers.Append(number, f.number)
	}
	g := p.goals[number]
	if g == nil {
		g = &goal{left: left, right: right, level: left.size + (max(0, longest(right)-3)+len(right)-1)/2}
		p.goals[number] = g
	}
	return g
}
