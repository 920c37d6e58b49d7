package typed

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// variants gives each sign the characters that people use for it. Those from U+F000 on are what the
// Symbol and Wingdings fonts of word processors leave on the clipboard.
var variants = [...]struct{ sign, others string }{
	{"ε", "εϵɛƐԐԑєЄℇ϶\uf065"},
	{"λ", "λƛ\uf06c"},
	{"→", "→⟶➔➜➝➞➙➛⭢⮕➡⇾⇢↦⟼↣⇀🡢🡪🠂🠆🠊🡒￫\uf0e0\uf0ae"},
	{"⇒", "⇒⟹⇨⇛⟾⤇🡺\uf0e8\uf0de\uf0f0"},
	{"⊢", "⊢⊦⟝"},
	{"|", "∣│┃❘❙ǀ¦⏐⎮∥‖\uf07c\uf0bd"},
	{"-", "‐‑‒–—―−⁃"},
	{"'", "’‘′´ʹʼ‚‛"},
	{"''", "″"},
	{"'''", "‴"},
	{`"`, "“”„‟«»"},
	{"<", "⟨〈〈‹"},
	{">", "⟩〉〉›"},
	{"∅", "∅Øø⌀\uf0c6"},
	{"∈", "∊\uf0ce"},
	{"*", "∗⋆﹡✱"},
	{"...", "…⋯"},
	{"::=", "⩴"},
	{":=", "≔"},
	{":", "∶"},
	{"^", "ˆ"},
	{"•", "●◦▪■‣○\uf0b7\uf0a7"},
}

const (
	subscripts   = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱʲᵏˡᵐᵖʳˢᵗᵃᵇᶜᵈᵉˣʸᶻᴿᵀᴺ"
)

// character copies one character in its plain spelling.
func (s *scanner) character() {
	if c := s.line[s.at]; c >= ' ' && c < 0x7f {
		s.out, s.columns = append(s.out, c), append(s.columns, s.column)
		s.at++
		s.column++
		return
	}
	r, n := utf8.DecodeRuneInString(s.rest())
	switch {
	case r == 'ε' || r == '→' || r == '\t' && s.Table || s.isLetter(r) && !unicode.IsSpace(r):
		s.replace(n, string(r))
	case strings.ContainsRune(subscripts, r):
		s.script("_{", subscripts)
	case strings.ContainsRune(superscripts, r):
		s.script("^{", superscripts)
	default:
		s.replace(n, plain(r))
	}
}

// script rewrites a run of lowered or raised characters.
func (s *scanner) script(open, characters string) {
	n := len(s.rest()) - len(strings.TrimLeft(s.rest(), characters))
	s.replace(n, open+strings.ReplaceAll(norm.NFKC.String(s.rest()[:n]), "−", "-")+"}")
}

// plain gives the usual spelling of a character; nothing for an invisible one.
func plain(r rune) string {
	switch {
	case unicode.IsSpace(r):
		return " "
	case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector):
		return ""
	case r < utf8.RuneSelf:
		return string(r)
	case r >= 0x1d400 && r <= 0x1d7ff, r >= 0xff01 && r <= 0xff5e, r == 'ℎ':
		// Mathematical and full-width alphabets.
		r = FirstRune(norm.NFKC.String(string(r)))
	}
	for _, v := range variants {
		if strings.ContainsRune(v.others, r) {
			return v.sign
		}
	}
	return string(r)
}
