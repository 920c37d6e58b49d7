package checker

import (
	"cmp"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/pumping"
	"grade/solver/work"
)

var pumpingProofKind = kind{
	Kind: exercises.Kind{Name: "pumping-proof", Language: exercises.AnyLanguage, Keys: []exercises.Key{{
		Name: "lemma", Type: exercises.OneOf, About: "The pumping lemma to use.",
		Values: []string{string(pumping.ContextFree), string(pumping.Ogden), string(pumping.Regular)},
	}}},
	authorFirst: true,
	pose:        poseProof,
}

type pumpingProof struct {
	setting
	name     msg.Formal
	language *solver.Language
	lemma    pumping.Lemma
	labels   []string
	// hopeless is set if the language is in the very class that the proof is to exclude it from.
	hopeless bool
}

func poseProof(p *poser) problem {
	g := &pumpingProof{setting: p.setting(), name: p.showLanguage(), language: p.Source.Language, labels: []string{"word", "pump"}}
	g.lemma = cmp.Or(pumping.Lemma(p.Fields.Text("lemma").Value), pumping.ContextFree)
	p.input = Input{Help: msg.HelpProof.With(), Example: labelled("word", "x^n y^(2n) z", "pump", "0, 2")}
	_, err := g.language.Grammar(g.budget())
	switch g.lemma {
	case pumping.Regular:
		p.question = msg.AskNotRegular.With(g.name)
		_, err = g.language.NFA(g.budget())
	case pumping.Ogden:
		p.question, g.labels = msg.AskOgden.With(g.name), []string{"word", "marked", "pump"}
		p.input.Example += "\nmarked: y"
	default:
		p.question = msg.AskNotContextFree.With(g.name)
	}
	if g.hopeless = err == nil; g.hopeless {
		p.warn(string(p.Source.By), codeNoAnswer, msg.ProofHopeless.With(g.name))
	}
	p.conditions = append(p.conditions, msg.AskProofParts.With())
	p.input.Blank = blankParts(g.labels...)
	return g
}

// solve tries the words that textbooks use: a few blocks of one letter each.
func (g *pumpingProof) solve() (Solution, error) {
	if g.hopeless {
		return Solution{}, errNoModel
	}
	budget := g.budget()
	for _, answer := range g.candidates() {
		proof, err := g.read(answer)
		if err != nil {
			continue
		}
		if outcome, err := pumping.Play(proof, g.language.Contains, budget); err == nil && outcome.Flaw == pumping.None {
			return Solution{Answer: answer, Steps: []document.Block{document.Verbatim{Text: answer}, say(msg.SolveProof, g.name, msg.Int(outcome.N))}}, nil
		}
		if !budget.Spend(1) {
			break
		}
	}
	return Solution{}, errNoModel
}

func (g *pumpingProof) candidates() []string {
	const maxBlocks, maxWords = 5, 4000
	letters := convert(g.context.Alphabet, func(t grammar.Terminal) string { return notation.FormatWord(grammar.Word{t}, g.context.Alphabet) })
	var answers []string
	type word struct {
		text, last string
		blocks     int
	}
	for words, i := []word{{}}, 0; i < len(words) && words[i].blocks < maxBlocks; i++ {
		powers := []string{"^n", ""}
		if words[i].blocks < 2 {
			powers = append(powers, "^(n+1)", "^(2n)", "^(n^2)", "^(2^n)")
		}
		for _, letter := range letters {
			for _, power := range powers {
				if letter != words[i].last && len(words) < maxWords {
					words = append(words, word{strings.TrimSpace(words[i].text + " " + letter + power), letter, words[i].blocks + 1})
					answers = append(answers, g.answersWith(words[len(words)-1].text, letters)...)
				}
			}
		}
	}
	return answers
}

func (g *pumpingProof) answersWith(word string, letters []string) []string {
	if g.lemma != pumping.Ogden {
		return []string{labelled("word", word, "pump", "0, 2")}
	}
	return convert(letters, func(letter string) string { return labelled("word", word, "marked", letter, "pump", "0, 2") })
}

func (g *pumpingProof) read(text string) (pumping.Proof, error) {
	proof := pumping.Proof{Lemma: g.lemma}
	parts, err := g.readParts(text, "word", "marked", "pump")
	if err != nil {
		return proof, err
	}
	if slices.ContainsFunc(g.labels, func(label string) bool { return parts[label].Text == "" }) {
		return proof, errNoLabels(g.labels...)
	}
	if proof.Word, err = notation.ReadPattern(parts["word"].Text, g.context); err != nil {
		return proof, inPart(parts["word"], err)
	}
	if proof.Exponents, err = notation.ReadTerms(parts["pump"].Text); err != nil {
		return proof, inPart(parts["pump"], err)
	}
	if g.lemma == pumping.Ogden {
		proof.Marked, err = g.readMarked(parts["marked"].Text)
	}
	return proof, inPart(parts["marked"], err)
}

// readMarked reads letters, which may be written as the block b^n that they make.
func (g *pumpingProof) readMarked(text string) (grammar.Alphabet, error) {
	if block, err := notation.ReadPattern(text, g.context); err == nil {
		return block.Alphabet(), nil
	}
	words, err := notation.ReadWords(text, g.context)
	return grammar.NewAlphabet(slices.Concat(words.Value...)...), err
}

func (g *pumpingProof) check(j *judgement, text string) error {
	proof, err := g.read(text)
	if err != nil {
		return err
	}
	j.showText(labelled("word", notation.FormatPattern(proof.Word), "pump", strings.Join(convert(proof.Exponents, notation.FormatTerm), ", ")))
	if g.lemma == pumping.Ogden {
		j.showText(labelled("marked", join(proof.Marked, ", ")))
	}
	if word, err := proof.Word.At(4); err == nil {
		j.show(say(msg.ProofWordAt, msg.Int(4), g.word(word)))
	}
	outcome, err := pumping.Play(proof, g.language.Contains, g.budget())
	if err != nil {
		return err
	}
	switch {
	case outcome.Flaw != pumping.None:
		j.mistake(g.flaw(outcome))
		g.score(j, proof, outcome.Flaw)
	case g.hopeless:
		j.undecided(codeNoAnswer, msg.ProofHopeless.With(g.name))
	default:
		j.boundedBy(outcome.N)
		j.remark("played", msg.ProofPlayed.With(msg.Int(outcome.N)))
	}
	return nil
}

func (g *pumpingProof) flaw(o pumping.Outcome) Finding {
	n, word := msg.Int(o.N), g.word(o.Word)
	f := Finding{Code: "bad-word"}
	switch {
	case o.Flaw == pumping.Survives:
		f = Finding{Code: "split-survives", Word: g.witness(o.Word), Message: msg.ProofSurvives.With(n, word, g.splitOf(o.Split, g.lemma), g.name)}
	case o.Flaw == pumping.DoesNotGrow:
		f.Message = msg.ProofDoesNotGrow.With()
	case o.Flaw == pumping.TooShort:
		f.Message = msg.ProofTooShort.With(n, word)
	case o.Flaw == pumping.TooFewMarked:
		f.Message = msg.ProofTooFewMarked.With(n, word)
	case o.Word == nil:
		f.Message = msg.ProofNoWord.With(n)
	default:
		f.Word, f.Message = g.witness(o.Word), msg.ProofOutside.With(n, word, g.name)
	}
	return f
}

// score gives half for a word that works with the usual exponents.
func (g *pumpingProof) score(j *judgement, proof pumping.Proof, flaw pumping.Flaw) {
	if flaw == pumping.Survives && !g.hopeless && g.winsWithUsualExponents(proof, g.budget()) {
		j.keep(half, "partial-credit", msg.ScoreRightWord.With())
		j.nearMiss = true
		return
	}
	j.share = nothing
}

func (g *pumpingProof) winsWithUsualExponents(proof pumping.Proof, b *work.Budget) bool {
	usual, err := notation.ReadTerms("0, 2, 3")
	if err != nil {
		return false
	}
	proof.Exponents = usual
	outcome, err := pumping.Play(proof, g.language.Contains, b)
	return err == nil && outcome.Flaw == pumping.None
}
