package typeset

import (
	"cmp"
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

// typedSigns are the words that stand for a sign.
var typedSigns = map[string]string{"->": "→", "=>": "⇒", "=>*": "⇒^*", "=>+": "⇒^+", "⇒*": "⇒^*", "|-": "⊢", "<=": "≤", ">=": "≥", "!=": "≠"}

// latexFormal sets notation as mathematics. It keeps the spaces of the text, as they tell symbols
// apart, and sets a name such as T_a and a power such as a^n as they are meant.
func latexFormal(text string) string {
	var line latexLine
	for i, word := range strings.Split(norm.NFC.String(text), " ") {
		if i > 0 {
			line.run = 0
			line.add(`\brk\ `)
			word = cmp.Or(typedSigns[word], word)
		}
		runes := []rune(word)
		for at := 0; at < len(runes); {
			piece, length := mathPiece(runes, at)
			line.add(piece)
			line.run, at = line.run+length-1, at+length
		}
	}
	return "${}" + line.String() + "$"
}

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isAlphanumeric(r rune) bool { return isLetter(r) || isDigit(r) }

// leading counts the characters at the start of a text that are of a class, up to a limit.
func leading(text []rune, class func(rune) bool) int {
	count := 0
	for count < min(len(text), unbroken/2) && class(text[count]) {
		count++
	}
	return count
}

// script gives what the ^ or _ at the start of rest raises or lowers, and how many characters that
// takes, or 0 where the text leaves a doubt, as in a^nb.
func script(rest []rune) (text string, length int) {
	inTerm := func(r rune) bool { return isAlphanumeric(r) || strings.ContainsRune("+-*", r) }
	name, digits := leading(rest[1:], isAlphanumeric), leading(rest[1:], isDigit)
	switch {
	case len(rest) < 2:
	case rest[0] == '_' && name > 0, rest[0] == '^' && name > 0 && (name == 1 || name == digits):
		return string(rest[1 : 1+name]), 1 + name
	case rest[0] == '^' && (rest[1] == '*' || rest[1] == '+'):
		return string(rest[1]), 2
	case rest[0] == '^' && rest[1] == '(':
		if end := 2 + leading(rest[2:], inTerm); end > 2 && end < len(rest) && rest[end] == ')' {
			return string(rest[2:end]), end + 1
		}
	}
	return "", 0
}

// mathPiece sets what begins at an index of a word, and says how many characters that took.
func mathPiece(word []rune, at int) (piece string, length int) {
	r, rest := word[at], word[at:]
	if letters := leading(rest, isLetter); letters > 2 {
		return `\mathit{` + string(rest[:letters]) + "}", letters
	}
	if text, length := script(rest); at > 0 && length > 0 {
		return "{}" + string(r) + "{" + text + "}", length
	}
	isState := r == 'q' && (at == 0 || !isAlphanumeric(word[at-1]))
	if digits := leading(rest[1:], isDigit); isState && digits > 0 && digits == leading(rest[1:], isAlphanumeric) {
		return "q_{" + string(rest[1:1+digits]) + "}", 1 + digits
	}
	switch {
	case isAlphanumeric(r):
		return string(r), 1
	case r == '\'':
		return "{}'", 1
	case r == '*' && at > 0 && word[at-1] == 'Σ':
		return "^*", 1
	case strings.ContainsRune("+=<>()[]/*,.;:!?", r):
		return "{" + string(r) + "}", 1
	case mathSymbols()[r] != "":
		return "{" + mathSymbols()[r] + "}", 1
	}
	return `\text{` + latexRune(r) + "}", 1
}
