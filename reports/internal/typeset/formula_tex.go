package typeset

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// texCommands are all the commands without an argument that an author's formula may have.
var texCommands = sync.OnceValue(func() map[string]formula {
	const aliases = `→ to ← gets ≤ le ≥ ge ≠ ne ∧ land ∨ lor ¬ lnot ¬ neg ∅ varnothing … ldots … dots × times ε varepsilon
		⟹ implies ⟺ iff | vert | lvert | rvert ∣ mid : colon { { } } # # $ $ % % & & _ _ { lbrace } rbrace`
	commands := map[string]formula{"left": nil, "right": nil, "big": nil, "!": nil}
	for r, command := range mathSymbols() {
		if name, ok := strings.CutPrefix(command, `\`); ok {
			commands[name] = formula{{text: string(r)}}
		}
	}
	for pair := range slices.Chunk(strings.Fields(aliases), 2) { // also settles what has two characters
		commands[pair[1]] = formula{{text: pair[0]}}
	}
	commands["cdot"] = formula{{text: "·"}}
	for _, name := range []string{",", ";", ":", " ", "quad", "qquad"} {
		commands[name] = formula{{kind: space}}
	}
	for _, name := range []string{"max", "min", "log", "gcd"} {
		commands[name] = formula{{kind: upright, text: name}}
	}
	commands["bmod"] = formula{{kind: upright, text: " mod "}}
	commands["mod"] = commands["bmod"]
	return commands
})

// A texReader reads a small part of TeX's mathematics.
type texReader struct {
	rest   []rune
	failed bool
}

// formulaOfTeX fails on an unknown command and on unbalanced braces.
func formulaOfTeX(source string) (formula, bool) {
	r := texReader{rest: []rune(norm.NFC.String(source))}
	f := r.sequence(0)
	return spacedOut(f, relations+operators), !r.failed && len(r.rest) == 0
}

func (r *texReader) skip(c rune) bool {
	found := len(r.rest) > 0 && r.rest[0] == c
	if found {
		r.rest = r.rest[1:]
	}
	return found
}

// sequence reads up to a closing brace or the end.
func (r *texReader) sequence(depth int) (f formula) {
	for len(r.rest) > 0 && r.rest[0] != '}' && !r.failed {
		if len(r.rest) > 2 && string(r.rest[:3]) == " | " {
			r.rest[1] = '∣'
		}
		if !r.skip(' ') {
			f = append(f, r.item(depth)...)
		}
	}
	return f
}

// item reads a character, a group, a script or a command.
func (r *texReader) item(depth int) formula {
	for len(r.rest) > 0 && r.rest[0] == ' ' {
		r.rest = r.rest[1:]
	}
	if len(r.rest) == 0 || depth > 2*maxScriptDepth { // a script and its braces count one each
		return r.fail()
	}
	c := r.rest[0]
	switch r.rest = r.rest[1:]; {
	case c == '{':
		if f := r.sequence(depth + 1); r.skip('}') {
			return f
		}
		return r.fail()
	case c == '^':
		return formula{{kind: raised, inner: r.item(depth + 1)}}
	case c == '_':
		return formula{{kind: lowered, inner: r.item(depth + 1)}}
	case c == '\\':
		return r.command(depth)
	case c == '}':
		return r.fail()
	case c == '~':
		return formula{{kind: space}}
	case isLetter(c):
		return formula{{kind: variable, text: string(c)}}
	}
	return formula{{text: string(c)}}
}

func (r *texReader) fail() formula {
	r.failed = true
	return nil
}

func (r *texReader) command(depth int) formula {
	length := slices.IndexFunc(r.rest, func(c rune) bool { return !isLetter(c) })
	if length < 0 {
		length = len(r.rest)
	}
	length = min(max(length, 1), len(r.rest))
	name := string(r.rest[:length])
	switch r.rest = r.rest[length:]; name {
	case "overline", "bar":
		return formula{{kind: overlined, inner: r.item(depth + 1)}}
	case "mathit", "mathcal":
		return r.item(depth + 1)
	case "text", "textrm", "texttt", "mathrm", "mathtt", "mathsf", "operatorname":
		return formula{{kind: upright, text: r.words()}}
	case "mathbb":
		if letter := r.item(depth + 1); len(letter) == 1 {
			name += "{" + letter[0].text + "}"
		}
	}
	f, known := texCommands()[name]
	if !known {
		return r.fail()
	}
	return f
}

// words reads an argument that is plain text.
func (r *texReader) words() string {
	end := slices.Index(r.rest, '}')
	if end < 0 || r.rest[0] != '{' || strings.ContainsAny(string(r.rest[1:end]), `\{`) {
		r.fail()
		return ""
	}
	text := string(r.rest[1:end])
	r.rest = r.rest[end+1:]
	return text
}

const (
	relations = "=<>≤≥≠≡≈∈∉∋⊂⊆⊊⊈⊃⊇→⟶←↔⇒⟹⇐⇔⟺↦⊢⊨∣"
	operators = ":+-×·∘∪∩∖∧∨"
)

// spacedOut puts in the spaces that TeX leaves around a binary sign and after a comma.
func spacedOut(f formula, binary string) (out formula) {
	isOneOf := func(a atom, signs string) bool { return a.kind == sign && strings.Contains(signs, a.text) }
	owed := false
	for i, a := range f {
		operator := i > 0 && isOneOf(a, binary) && !isOneOf(f[i-1], "({["+binary)
		if a.kind != raised && a.kind != lowered {
			if (owed || operator) && a.kind != space && f[i-1].kind != space {
				out = append(out, atom{kind: space})
			}
			owed = operator || isOneOf(a, ",")
		}
		out = append(out, a)
	}
	return out
}

// maxTeXBytes is far more than a formula on one line needs. It bounds the search for a closing $.
const maxTeXBytes = 1000

// dollarFormula reads the $…$ or $$…$$ that a line begins with, and gives its length. As $ is also a
// common stack symbol, it has to look like a formula: hugged by its dollars, not within a word, and
// with no bracket closed that it did not open.
func dollarFormula(before rune, line string) (f formula, length int) {
	fence := "$"
	if strings.HasPrefix(line, "$$") {
		fence = "$$"
	}
	rest := line[len(fence):]
	end := strings.Index(strings.ReplaceAll(rest, `\$`, "  "), fence)
	if end <= 0 || before == '$' || unicode.IsLetter(before) || unicode.IsDigit(before) {
		return nil, 0
	}
	source, after := rest[:end], rest[end+len(fence):]+" "
	loose := fence == "$" && strings.TrimSpace(source) != source
	closing := strings.Index(source, ")")
	if loose || isAlphanumeric(rune(after[0])) || strings.IndexAny(source, `,.;:"'`) == 0 || closing >= 0 && !strings.Contains(source[:closing], "(") {
		return nil, 0
	}
	if f, ok := formulaOfTeX(source); ok && len(f) > 0 {
		return f, end + 2*len(fence)
	}
	return nil, 0
}
