package typeset

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// mathSymbols are the characters that LaTeX sets in mathematics. Whatever is neither here nor in
// the T1 fonts is shown by its code point, so that no text can stop pdflatex.
var mathSymbols = sync.OnceValue(func() map[rune]string {
	const pairs = `α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ɛ \varepsilon ζ \zeta η \eta θ \theta
		ι \iota κ \kappa λ \lambda μ \mu ν \nu ξ \xi ο o π \pi ρ \rho σ \sigma ς \varsigma τ \tau υ \upsilon
		φ \varphi ϕ \phi χ \chi ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma
		Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega
		→ \rightarrow ⟶ \longrightarrow ← \leftarrow ↔ \leftrightarrow ⇒ \Rightarrow ⟹ \Longrightarrow ⇐ \Leftarrow
		⇔ \Leftrightarrow ⟺ \Longleftrightarrow ↦ \mapsto ↳ \hookrightarrow ↑ \uparrow ↓ \downarrow ⊢ \vdash ⊨ \models
		∅ \emptyset ∈ \in ∉ \notin ∋ \ni ⊂ \subset ⊆ \subseteq ⊊ \subsetneq ⊈ \nsubseteq ⊃ \supset ⊇ \supseteq
		∪ \cup ∩ \cap ∖ \setminus ≤ \leq ≥ \geq ≠ \neq ≡ \equiv ≈ \approx ∧ \wedge ∨ \vee ∀ \forall ∃ \exists
		∞ \infty ∘ \circ ⋅ \cdot ∗ \ast ⋆ \star − - ⊥ \bot ⊤ \top ⟨ \langle ⟩ \rangle ⌊ \lfloor ⌋ \rfloor
		⌈ \lceil ⌉ \rceil ⋯ \cdots ∑ \sum □ \square ∎ \blacksquare ✓ \checkmark ✗ \times ′ {}' ″ {}''
		ℕ \mathbb{N} ℤ \mathbb{Z} ℚ \mathbb{Q} ℝ \mathbb{R} ℓ \ell ∣ \mid │ \vert | \mid`
	symbols := map[rune]string{}
	fields := strings.Fields(pairs)
	for i := 0; i < len(fields); i += 2 {
		symbols[[]rune(fields[i])[0]] = fields[i+1]
	}
	for mark, scripts := range map[string]string{"_": "₀₁₂₃₄₅₆₇₈₉₊ₐₑᵢⱼₖₗₘₙₚₓ", "^": "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ᵃᵇᶜⁱʲᵏˡᵐⁿᵖᴿ"} {
		for _, r := range scripts {
			symbols[r] = "{}" + mark + "{" + norm.NFKC.String(string(r)) + "}"
		}
	}
	return symbols
})

var latexSpecials = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'~': `\textasciitilde{}`, '^': `\textasciicircum{}`, '"': `\textquotedbl{}`, '`': `\textasciigrave{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '\u00a0': "~", '\u202f': `\,`,
}

// latexRune sets one character in text.
func latexRune(r rune) string {
	switch {
	case latexSpecials[r] != "":
		return latexSpecials[r]
	case unicode.IsSpace(r):
		return " "
	case mathSymbols()[r] != "":
		return "$" + mathSymbols()[r] + "$"
	case inTextFonts(r):
		return string(r)
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return ""
	}
	return fmt.Sprintf(`\codepoint{%04X}`, r)
}

func inTextFonts(r rune) bool {
	latin := ' ' <= r && r <= '~' || '¡' <= r && r <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r)
	return latin || strings.ContainsRune("ȘșȚțẞ–—‘’‚“”„†‡•…‰‹›€™", r)
}

// unbroken is the longest run of characters that gets no chance to break.
const unbroken = 24

// A latexLine collects text, with chances to break a long run, also in the source: TeX reads a
// line at a time, into a buffer of fixed size.
type latexLine struct {
	strings.Builder
	run, flushed int
}

func (l *latexLine) add(piece string) {
	const longestSourceLine = 500
	if l.run++; piece == " " {
		l.run = 0
	} else if l.run > unbroken {
		l.WriteString(`\brk{}`)
	}
	if l.WriteString(piece); l.Len()-l.flushed > longestSourceLine {
		l.WriteString("{}%\n{}")
		l.flushed = l.Len()
	}
}

// latexText sets prose.
func latexText(text string) string {
	var line latexLine
	for _, r := range norm.NFC.String(text) {
		line.add(latexRune(r))
	}
	return line.String()
}

// latexCode sets text in typewriter type, with its spaces and without ligatures.
func latexCode(text string) string {
	var line latexLine
	for _, r := range norm.NFC.String(strings.ReplaceAll(text, "\t", inset)) {
		switch r {
		case ' ':
			line.run = 0
			line.add(`\ `)
		case '\'':
			line.add(`\textquotesingle{}`)
		case '-', ',':
			line.add(string(r) + `\/`)
		default:
			line.add(latexRune(r))
		}
	}
	return `\texttt{` + line.String() + "}"
}

// latex sets a formula as mathematics. Every sign is an ordinary symbol, as it may be a terminal:
// the formula has its own spaces.
func (f formula) latex() string {
	var line latexLine
	line.addAtoms(f)
	return "${}" + line.String() + "$"
}

func (l *latexLine) addAtoms(f formula) {
	for i, a := range f {
		switch a.kind {
		case sign:
			l.add(latexSign([]rune(a.text)[0]))
		case variable:
			l.addLetters(a.text)
		case upright:
			l.add(`\text{` + latexText(a.text) + "}")
		case space:
			l.run = 0
			l.add(latexSpace(f[:i], f[i+1:]))
		case raised, lowered, overlined:
			if i > 0 && !f[i-1].takesScript(a.kind, f[:i-1]) {
				l.add("{}")
			}
			l.add(map[atomKind]string{raised: "^{", lowered: "_{", overlined: `\overline{`}[a.kind])
			l.addAtoms(a.inner)
			l.WriteString("}")
		}
	}
}

// takesScript reports whether TeX allows a script right after the atom: at most one of each kind.
func (a atom) takesScript(kind atomKind, before formula) bool {
	isBase := func(a atom) bool {
		return a.kind == variable || a.kind == sign && !strings.HasPrefix(latexSign([]rune(a.text)[0]), "{}")
	}
	return isBase(a) || a.kind == lowered && kind == raised && len(before) > 0 && isBase(before[len(before)-1])
}

// addLetters sets a longer run as one word, whose letters stand closer than those of a product.
func (l *latexLine) addLetters(letters string) {
	for piece := range slices.Chunk([]byte(letters), unbroken/2) {
		if len(letters) > 2 {
			l.add(`\mathit{` + string(piece) + "}")
		} else {
			l.add(string(piece))
		}
		l.run += len(piece) - 1
	}
}

// latexSpace is thin after a power within a word, and inside the braces of a set.
func latexSpace(before, after formula) string {
	if len(before) > 0 && len(after) > 0 {
		last, next := before[len(before)-1], after[0]
		if last.text == "{" || next.text == "}" || last.kind == raised && next.kind == variable && len(last.inner) > 0 && last.inner[0].text != "*" {
			return `\brk\,`
		}
	}
	return `\brk\ `
}

func latexSign(r rune) string {
	switch symbol := mathSymbols()[r]; {
	case isAlphanumeric(r):
		return string(r)
	case r == '\'':
		return "{}'"
	case r == '·':
		return `{\cdot}`
	case r == '{', r == '}', r == '#':
		return `\` + string(r)
	case strings.ContainsRune("+-=<>()[]/*,.;:!?", r):
		return "{" + string(r) + "}"
	case strings.HasPrefix(symbol, "{}"):
		return symbol
	case symbol != "":
		return "{" + symbol + "}"
	}
	return `\text{` + latexRune(r) + "}"
}
