package settext

import (
	"regexp"
	"strings"
	"sync"

	"grade/solver/grammar"
)

var (
	runOfSymbols = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\\?[A-Za-z0-9]+`) })
	starredPower = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`([\pL\d)])\*\*([\pL\d(])`) })
)

// WithExponents puts the carets into a text that has none: anbn, whose superscripts were lost in
// pasting, and a**n. It is for a text that cannot be read as it stands.
func WithExponents(text string, alphabet grammar.Alphabet) (restored string, changed bool) {
	if strings.Contains(text, "^") {
		return text, false
	}
	const counters = "ijklmnp"
	has := func(s string) bool { return alphabet.Has(grammar.Terminal(s)) }
	restored = runOfSymbols().ReplaceAllStringFunc(starredPower().ReplaceAllString(text, "$1^$2"), func(run string) string {
		var powers []string
		for rest := run; rest != ""; rest = rest[2:] {
			// A lone 2n is a product.
			if len(rest) < 2 || !has(rest[:1]) || has(rest[1:2]) || !strings.Contains(counters, rest[1:2]) || len(run) == 2 && run[0] <= '9' {
				return run
			}
			powers = append(powers, rest[:1]+"^"+rest[1:2])
		}
		return strings.Join(powers, " ")
	})
	return restored, restored != text
}
