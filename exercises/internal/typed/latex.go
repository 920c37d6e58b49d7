package typed

import "strings"

// signs are the LaTeX commands that stand for a piece of text.
var signs = map[string]string{
	"to": "→", "rightarrow": "→", "longrightarrow": "→", "mapsto": "→", "longmapsto": "→", "rarr": "→",
	"textrightarrow": "→", "Rightarrow": "⇒", "Longrightarrow": "⇒", "implies": "⇒", "vdash": "⊢",
	"leftarrow": "←", "gets": "←", "iff": "⇔", "Leftrightarrow": "⇔",
	"mid": "|", "vert": "|", "lvert": "|", "rvert": "|", "textbar": "|",
	"epsilon": "ε", "varepsilon": "ε", "eps": "ε", "Epsilon": "ε", "textepsilon": "ε", "emptyword": "ε", "emptystring": "ε", "lambda": "λ", "Lambda": "Λ",
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "iota": "ι", "sigma": "σ", "omega": "ω",
	"Gamma": "Γ", "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω",
	"emptyset": "∅", "varnothing": "∅", "empty": "∅", "in": "∈", "notin": "∉", "ni": "∋",
	"cup": "∪", "cap": "∩", "setminus": "∖", "backslash": `\`, "subseteq": "⊆", "infty": "∞",
	"le": "≤", "leq": "≤", "leqslant": "≤", "ge": "≥", "geq": "≥", "geqslant": "≥", "ne": "≠", "neq": "≠",
	"lt": "<", "gt": ">", "textless": "<", "textgreater": ">", "equiv": "≡", "nmid": "∤",
	"land": "∧", "wedge": "∧", "lor": "∨", "vee": "∨", "neg": "¬", "lnot": "¬", "not": " not ",
	"forall": "∀", "exists": "∃", "mod": " mod ", "bmod": " mod ", "pmod": " mod ",
	"cdot": "·", "circ": "∘", "times": "×", "ast": "*", "star": "*", "prime": "'",
	"bot": "⊥", "perp": "⊥", "top": "⊤", "Box": "□", "square": "□", "sharp": "#", "textdollar": "$",
	"dots": "...", "ldots": "...", "cdots": "...", "dotsc": "...", "colon": ":", "coloneqq": ":=", "Coloneqq": "::=",
	"langle": "<", "rangle": ">", "lbrace": "{", "rbrace": "}", "lbrack": "[", "rbrack": "]",
	"quad": " ", "qquad": " ", "enspace": " ", "space": " ", "item": " ",
	"left": "", "right": "", "middle": "", "big": "", "Big": "", "bigl": "", "bigr": "", "Bigl": "", "Bigr": "",
	"hline": "", "toprule": "", "midrule": "", "bottomrule": "", "centering": "", "noindent": "",
	"nonumber": "", "notag": "", "displaystyle": "", "limits": "",
}

// wrappers are the commands whose argument stays, with what comes before and after it.
var wrappers = map[string][2]string{
	"text": {}, "textrm": {}, "texttt": {}, "textit": {}, "textbf": {}, "textsf": {}, "textsc": {}, "emph": {},
	"mathrm": {}, "mathtt": {}, "mathit": {}, "mathbf": {}, "mathsf": {}, "mathcal": {}, "mathbb": {},
	"mbox": {}, "boxed": {}, "underline": {}, "operatorname": {}, "boldsymbol": {}, "ensuremath": {},
	"bar": {"", "\u0304"}, "overline": {"", "\u0304"}, "hat": {"", "\u0302"}, "tilde": {"", "\u0303"},
	"textsubscript": {"_{", "}"}, "textsuperscript": {"^{", "}"},
	"xRightarrow": {"⇒^{", "}"}, "xrightarrow": {"→^{", "}"},
}

// layouts are the commands that vanish, with the number of arguments that go with them.
var layouts = map[string]int{
	"begin": 1, "end": 1, "cline": 1, "hspace": 1, "vspace": 1, "label": 1, "tag": 1, "phantom": 1,
	"caption": 1, "color": 1, "cellcolor": 1, "multicolumn": 2, "textcolor": 1,
}

// commandName gives the letters after the backslash that s begins with.
func commandName(s string) string {
	n := 1
	for n < len(s) && isASCIILetter(s[n]) {
		n++
	}
	return s[1:n]
}

func isASCIILetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func usesLaTeX(text string) bool {
	for i := strings.IndexByte(text, '\\'); i >= 0; i = strings.IndexByte(text, '\\') {
		name := commandName(text[i:])
		_, sign := signs[name]
		_, wrapper := wrappers[name]
		if sign || wrapper || layouts[name] > 0 || strings.HasPrefix(text[i:], `\}`) {
			return true
		}
		text = text[i+1:]
	}
	return false
}

// command consumes a LaTeX command or a Markdown escape.
func (s *scanner) command() bool {
	name := commandName(s.rest())
	n := 1 + len(name)
	after := s.rest()[n:]
	if name == "" {
		return !s.isLetter('\\') && s.escape()
	}
	if sign, ok := signs[name]; ok {
		if strings.HasPrefix(after, "{}") {
			n += len("{}")
		}
		return s.replace(n, sign)
	}
	if wrapper, ok := wrappers[name]; ok && strings.HasPrefix(after, "{") {
		s.groups = append(s.groups, wrapper[1])
		return s.replace(n+1, wrapper[0])
	}
	switch {
	case layouts[name] > 0 && strings.HasPrefix(after, "{"):
		return s.layout(name)
	case name == "overset" || name == "stackrel":
		return s.stacked(n)
	case name == "newline" || name == "par" || name == "cr":
		s.breakLine()
		return s.replace(n, "")
	case name[0] == 'n' && !s.isLetter('\\') && (len(name) == 1 || name[1] < 'a'):
		// A line break that was escaped once too often.
		s.breakLine()
		return s.replace(len(`\n`), "")
	}
	return false
}

// escape consumes a backslash and the sign after it.
func (s *scanner) escape() bool {
	if len(s.rest()) < 2 {
		return false
	}
	switch c := s.rest()[1]; {
	case c == '\\':
		s.replace(2, "")
		if option := s.rest()[:GroupLength(s.rest(), '[', ']')]; strings.HasSuffix(option, "pt]") ||
			strings.HasSuffix(option, "em]") || strings.HasSuffix(option, "ex]") {
			s.replace(len(option), "")
		}
		s.breakLine()
		return true
	case c == '{' && !s.latex:
		return false // a difference of sets
	case strings.IndexByte("{}#$%&_*|<>-+.^", c) >= 0:
		return s.replace(2, string(c))
	case strings.IndexByte("()[]", c) >= 0 && s.isLetter(rune(c)) && !s.latex && !strings.HasPrefix(s.line, `\`):
		return s.replace(2, string(c)) // a bracket that was escaped, as in a regular expression
	case strings.IndexByte("()[]!", c) >= 0:
		return s.replace(2, "")
	case strings.IndexByte(",;:", c) >= 0, c == ' ' && s.latex:
		return s.replace(2, " ")
	}
	return false
}

func (s *scanner) layout(name string) bool {
	s.replace(1+len(name), "")
	arguments := layouts[name]
	if name == "begin" {
		for _, withColumns := range []string{"{tabular", "{array", "{alignat"} {
			if strings.HasPrefix(s.rest(), withColumns) {
				arguments++
			}
		}
	}
	for range arguments {
		s.replace(GroupLength(s.rest(), '{', '}'), "")
		if name == "begin" && arguments > 1 {
			s.replace(GroupLength(s.rest(), '[', ']'), "")
		}
	}
	if (name == "multicolumn" || name == "textcolor") && strings.HasPrefix(s.rest(), "{") {
		s.groups = append(s.groups, "")
		s.replace(1, "")
	}
	return true
}

// stacked rewrites \overset{*}{\Rightarrow} as ⇒^{*}.
func (s *scanner) stacked(n int) bool {
	top := s.rest()[n:][:GroupLength(s.rest()[n:], '{', '}')]
	if top == "" || !strings.HasPrefix(s.rest()[n+len(top):], "{") {
		return false
	}
	s.groups = append(s.groups, "^"+strings.ReplaceAll(top, `\ast`, "*"))
	return s.replace(n+len(top)+1, "")
}

// GroupLength gives the length of the balanced group that s begins with, or 0.
func GroupLength(s string, open, end byte) int {
	if s == "" || s[0] != open {
		return 0
	}
	depth := 0
	for i := range len(near(s)) {
		switch s[i] {
		case open:
			depth++
		case end:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// brace follows the braces inside a wrapper, to find the one that ends it.
func (s *scanner) brace() bool {
	last := len(s.groups) - 1
	switch {
	case last < 0:
		return false
	case s.line[s.at] == '{':
		s.groups = append(s.groups, "}")
		return false
	}
	end := s.groups[last]
	s.groups = s.groups[:last]
	return s.replace(1, end)
}

// alignment drops the & that lines formulas up.
func (s *scanner) alignment() bool {
	if s.Table {
		return false
	}
	after := strings.TrimLeft(near(s.rest()[1:]), " ")
	arrow, _ := ArrowAt(after)
	beforeArrow := arrow != NoArrow || strings.HasPrefix(after, `\`)
	if s.latex && (beforeArrow || !s.isLetter('&')) || beforeArrow && s.isFree('&') {
		return s.replace(1, " ")
	}
	return false
}
