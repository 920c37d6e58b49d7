package notation_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
)

func TestSpellingsOfRegexes(t *testing.T) {
	for want, spellings := range map[string][]string{
		"a*(ab|c)*": {
			"a*(ab+c)*", "a* (a b | c)*", "a^*·(a∘b ∪ c)^{*}", "{a}*{ab, c}*", "a*[ab+c]*", "L = a*(ab|c)*.", "L(G) = L(a*(ab|c)*)",
			`$a^\ast (ab \mid c)^*$`, "Here is my answer:\n`a*(ab|c)*`\nHope that is right", "The language is a*(ab U c)*", "a∗(ab |\nc)*",
		},
		"a^+b":           {"a^+b", "a⁺b", "(a+)b", "a^{+} b"},
		"a^+b^+":         {"a+b+"},
		"a^+|b":          {"a++b", "a+ | b", "a+ + b"},
		"(a|b)^+":        {"(a+b)+", "[ab]+", "[a-b]^+"},
		"(a|b|c)*a":      {"Σ*a", `\Sigma^* a`},
		"(a|ε)b":         {"a?b", "(a+λ)b", "(a|eps)b", "(a|e)b", "(a|())b"},
		"aaa(ab)*":       {"a^3(ab)*", "a³(ab)*"},
		"∅|ε":            {"{} + ε", "Ø | a^0"},
		`"if""a"*"(""d"`: {`"if" a* "(" d`},
	} {
		for _, text := range spellings {
			r, err := notation.ReadRegex(text, automataContext("abc"))
			if assert.NoError(t, err, text) {
				assert.Equal(t, want, notation.FormatRegex(r), text)
			}
		}
	}
	r, err := notation.ReadRegex("id(plus id)*e", notation.Context{Alphabet: automataContext("id plus").Alphabet, Author: true})
	require.NoError(t, err)
	assert.Equal(t, `"id"("plus""id")*"e"`, notation.FormatRegex(r))
}

func TestFaultyRegexes(t *testing.T) {
	for _, c := range []struct {
		text    string
		column  int
		wording string
	}{
		{"a(b|c", 2, "not closed"},
		{"a(b}", 2, "not closed"},
		{"ab)c", 3, "closes nothing"},
		{"a|", 3, "ends where"},
		{"(|a)", 2, "missing before |"},
		{"a^n b^n", 2, "^n has no meaning"},
		{"{ w | w = a }", 3, "w has no meaning"},
		{"a*\nb*", 1, "second expression"},
		{"all words that end with a", 0, "No regular expression"},
		{"((a^99)^99)^99", 0, "too large"},
		{"a^99999999999999999999", 0, "too large"},
		{"a" + strings.Repeat("*", 20_000), 0, "too large"},
		{strings.Repeat("(", 100_000) + "a", 0, "too large"},
	} {
		_, err := notation.ReadRegex(c.text, automataContext("abc"))
		var fault *notation.Error
		require.ErrorAs(t, err, &fault, c.text)
		assert.Equal(t, c.column, fault.Column, c.wording)
		assert.Contains(t, fault.Message.String(), c.wording)
	}
}
