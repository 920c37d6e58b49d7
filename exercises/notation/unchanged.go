package notation

import (
	"regexp"
	"strings"
	"sync"

	"grade/exercises/internal/typed"
)

var unchanged = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:[-–—/]+|n/?a)$|(?:^|\PL)(?:unchanged|same|nothing|none|no|not needed|already|above|before|` +
		`unver(?:ä|ae)ndert|gleich|nichts?|keine?|entf(?:ä|ae)llt|bereits|schon|oben|vorher|zuvor)(?:$|\PL)`)
})

var givingUp = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)idea|clue|know|time|ahnung|idee|wei(?:ß|ss)|zeit|\?`)
})

// SaysUnchanged reports whether a text that stands in place of a step's grammar says that the step
// has nothing to do: "unchanged", "no unit rules here", "wie oben", or a dash.
func SaysUnchanged(text string) bool {
	const maxRemark = 200 // bytes; anything longer is an attempt at a grammar
	text = strings.TrimSpace(text)
	if len(text) > maxRemark || strings.Contains(text, "\n") {
		return false
	}
	_, arrow := typed.FindArrow(text, typed.Single, typed.Double, typed.Defines)
	return arrow == 0 && unchanged().MatchString(text) && !givingUp().MatchString(text)
}
