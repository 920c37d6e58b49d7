package typeset

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/document"
	"grade/internal/fixture"
	"grade/internal/msg"
	"grade/solver/grammar"
)

func TestNotationAsMathematics(t *testing.T) {
	for typed, want := range map[string]string{
		"S -> aSb":         `S\brk\ {\rightarrow}\brk\ \mathit{aSb}`,
		"T_a q1":           `T_{a}\brk\ q_{1}`,
		"a^n b^(n^2)":      `a^{n}\brk\,b^{n^{2}}`,
		"a_1^2^3":          `a_{1}^{2}{}^{3}`,
		"a_b^c₁^d":         `a_{b}^{c}{}_{1}{}^{d}`,
		"L = {a}* mod x-1": `L\brk\ {=}\brk\ \{a\}^{{*}}\brk\ \text{mod}\brk\ x{-}1`,
		"#ε漢":              `\#{\varepsilon}\text{\codepoint{6F22}}`,
	} {
		assert.Equal(t, "${}"+want+"$", formulaOf(typed, nil).latex())
	}
}

func TestOnlyNamesGetAnIndex(t *testing.T) {
	indexed := grammar.New("S0", []grammar.Rule{{Head: "S0"}})
	terminal := grammar.New("S", []grammar.Rule{{Head: "S", Body: grammar.Sentential{grammar.Nonterminal("S").Symbol(), grammar.Terminal("0").Symbol()}}})
	task, mention := document.Heading{Level: 2, Text: said("Task")}, document.Paragraph{Text: formal("{S0}")}
	out := LaTeX{}.Set("", []document.Block{
		task, document.Grammar{Grammar: terminal}, mention, document.Grammar{Grammar: indexed}, pda("qf", "p a Z qf Z"), task, mention,
	})
	_, out, _ = strings.Cut(out, `\begin{document}`)
	assert.Regexp(t, `(?s)\] \$\{\}S0\$.*\\\{S_\{0\}\\\}.*\\item\[\{\$\{\}S_\{0\}.*q_\{f\}.*Task.*\\\{S0\\\}`, out)
}

func TestASetIsMathematicsUnlessItsAuthorMadeItCode(t *testing.T) {
	const set = "{ a^n | n > 0 }"
	assert.Contains(t, LaTeX{}.Set("", []document.Block{document.Verbatim{Text: set}}), "a^{n}")
	assert.Contains(t, LaTeX{}.Set("", []document.Block{document.Markdown{Source: inset + set}}), `a\textasciicircum{}n`)
}

func TestLabelsAreSetAsTheyAreTyped(t *testing.T) {
	out := LaTeX{}.Set("", []document.Block{document.Paragraph{Text: formal("no-unit:")}, document.Verbatim{Text: "word: a^(n^2)\npump: 2"}})
	assert.Contains(t, out, `\texttt{no-\/unit:}`)
	assert.Contains(t, out, `\texttt{word:} ${}a^{n^{2}}$`)
}

func TestAnEmptyCellKeepsItsColumnVisible(t *testing.T) {
	table := document.Table{Header: []msg.Message{said("Move"), said("Then")}, Rows: [][]msg.Message{{{}, said("first")}}}
	assert.Contains(t, LaTeX{}.Set("", []document.Block{table}), "{}– & first")
}

func TestMarkdownAsLaTeX(t *testing.T) {
	out := LaTeX{}.Set("", []document.Block{document.Markdown{Source: "*100%* of `a_b` \\input{x} &lt;\n\n3. first\n4. second"}})
	assert.Contains(t, out, `\emph{100\%} of \texttt{a\_b} \textbackslash{}input\{x\} \textless{}`)
	assert.Contains(t, out, "\\item[4.]\n\nsecond")
	quoted := []document.Block{document.Markdown{Source: `"*if*" or "$x_1$"`}}
	assert.Contains(t, LaTeX{}.Set("", quoted), `“\emph{if}” or “${}x_{1}$”`)
	assert.Contains(t, LaTeX{Locale: msg.German}.Set("", quoted), `„\emph{if}“`)
}

// compile gives what pdflatex prints, and skips the test if there is none.
func compile(t *testing.T, source string) string {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "all.tex"), []byte(source), 0o666))
	command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-draftmode", "all.tex")
	command.Dir = dir
	log, err := command.CombinedOutput()
	require.NoError(t, err, "%s", log[max(len(log)-1500, 0):])
	return string(log)
}

func TestShortTasksStayOnOnePage(t *testing.T) {
	const tasks = 20
	var blocks []document.Block
	for i := range tasks {
		rules := []string{"S -> a", "A -> a", "B -> a", "C -> a", "D -> a"}[:1+i*i%5]
		blocks = append(blocks, document.Heading{Level: 2, Text: said("Task@")}, document.Paragraph{Text: said("Convert it.")},
			document.Grammar{Grammar: fixture.Grammar(strings.Join(rules, "; "))}, document.Paragraph{Text: said("Keep the language.@")})
	}
	source := LaTeX{}.Set("", blocks)
	start := strings.Index(source, `\begin{document}`)
	log := compile(t, source[:start]+strings.ReplaceAll(source[start:], "@", `\write16{on page \thepage}`))
	pages := regexp.MustCompile(`on page \d+`).FindAllString(log, -1)
	require.Len(t, pages, 2*tasks)
	assert.NotEqual(t, pages[0], pages[len(pages)-1])
	for task := range slices.Chunk(pages, 2) {
		assert.Equal(t, task[0], task[1])
	}
}

func TestPDFLaTeXCompilesAnyText(t *testing.T) {
	var characters []rune
	for _, block := range [][2]rune{{0, 0x24f}, {0x300, 0x3ff}, {0x1d40, 0x1d9f}, {0x1e9e, 0x1e9e}, {0x2000, 0x22ff}, {0x2713, 0x2717}, {0x27e8, 0x27fa}, {0x1f600, 0x1f600}} {
		for r := block[0]; r <= block[1]; r++ {
			characters = append(characters, r)
		}
	}
	all := string(characters)
	blocks := []document.Block{
		document.Paragraph{Text: said(all)}, document.Paragraph{Text: formal(all)}, document.Verbatim{Text: all},
		document.Paragraph{Text: formal(strings.Repeat("ε", 20000))},
		document.Markdown{Source: "> > > > > > > deep\n\n- - - - - - - deep\n\n- | a |\n  |---|\n  | b |\n-\n- ```\n  ```\n\n---\n\\\nx **[a](b_%)**\n\n#\n>"},
		document.CYK{Word: fixture.Word(strings.Repeat("a", 30))}, document.CYK{Word: fixture.Word(strings.Repeat("a", 55))}, document.CYK{},
		smallCYK(document.Matrix), smallCYK(document.BottomUp), nfa("b", "a x b;b y a"), nfa("b", strings.Repeat("a x b;", 70)+"b y a"),
	}
	for _, user := range []string{`\end{document}%`, "[", "*", "]}&#$", "a_b_c^d^e''₁₂²", " ", "^^M~", "q1_2'", "Größe ⇒ 漢", strings.Repeat("Wide", 700)} {
		blocks = slices.Concat(blocks, everyBlock(user), []document.Block{document.Markdown{Source: user}})
	}
	for name := range texCommands() {
		blocks = append(blocks, document.Markdown{Source: `$x^\` + name + ` \` + name + ` _1^2^3'$`})
	}
	for seed := range 300 {
		text := scrambled.Example(seed)
		blocks = append(blocks, document.Paragraph{Text: formal("L = " + text)}, document.Markdown{Source: "$" + text + "$"})
	}
	compile(t, LaTeX{Locale: msg.German}.Set("100% & _", blocks))
}
