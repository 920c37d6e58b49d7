package typeset

import (
	"fmt"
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

var typedSigns = strings.NewReplacer("->", "→", "=>*", "⇒*", "=>", "⇒", "|-", "⊢", "<=", "≤", ">=", "≥", "!=", "≠")

// latexFormal sets notation as mathematics. It keeps the spaces of the text, as they tell symbols
// apart, and sets a name such as T_a and a power such as a^n as they are meant.
func latexFormal(text string) string {
	words := strings.Split(norm.NFC.String(text), " ")
	var line latexLine
	for i, word := range words {
		if i > 0 {
			line.run = 0
			line.add(`\brk\ `)
		}
		if sign := typedSigns.Replace(word); len([]rune(sign)) <= 2 && i > 0 && len(word) <= 3 && !strings.ContainsFunc(word, isAlphanumeric) {
			word = sign
		}
		for rest := []rune(word); len(rest) > 0; {
			piece, length := mathPiece(rest, len(rest) < len([]rune(word)))
			line.add(piece)
			line.run += length - 1
			rest = rest[length:]
		}
	}
	return "${}" + line.String() + "$"
}

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

func isAlphanumeric(r rune) bool { return isLetter(r) || '0' <= r && r <= '9' }

// leading counts the characters at the start of a text that are of a class, up to a limit.
func leading(text []rune, class func(rune) bool) int {
	count := 0
	for count < min(len(text), unbroken/2) && class(text[count]) {
		count++
	}
	return count
}

// mathPiece sets the start of a word and says how many characters that took.
func mathPiece(rest []rune, inWord bool) (piece string, length int) {
	r := rest[0]
	if letters := leading(rest, isLetter); letters > 2 {
		return `\mathit{` + string(rest[:letters]) + "}", letters
	}
	// Only a script that ends its word is beyond doubt: a^nb may be meant in two ways.
	if script := leading(rest[1:], isAlphanumeric); inWord && (r == '_' || r == '^') && script > 0 && (r == '_' || script == 1) {
		return "{}" + string(r) + "{" + string(rest[1:1+script]) + "}", 1 + script
	}
	switch {
	case isAlphanumeric(r):
		return string(r), 1
	case r == '\'':
		return "{}'", 1
	case strings.ContainsRune("+=<>()[]/*,.;:!?", r):
		return "{" + string(r) + "}", 1
	case mathSymbols()[r] != "":
		return "{" + mathSymbols()[r] + "}", 1
	}
	return `\text{` + latexRune(r) + "}", 1
}
