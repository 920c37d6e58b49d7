package typeset

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/document"
	"grade/internal/fixture"
	"grade/internal/msg"
)

func TestNotationAsMathematics(t *testing.T) {
	for typed, want := range map[string]string{
		"S -> aSb":   `S\brk\ {\rightarrow}\brk\ \mathit{aSb}`,
		"T_a q1":     `T{}_{a}\brk\ q_{1}`,
		"a^n b^(2n)": `a{}^{n}\brk\ b{}^{2n}`,
		"a^nb":       `a\text{\textasciicircum{}}nb`,
		"0S1":        `0S1`,
		"#ε漢":        `\text{\#}{\varepsilon}\text{\codepoint{6F22}}`,
	} {
		assert.Equal(t, "${}"+want+"$", latexFormal(typed))
	}
}

func TestMarkdownAsLaTeX(t *testing.T) {
	out := LaTeX{}.Set("", []document.Block{document.Markdown{Source: "*100%* of `a_b` \\input{x} &lt;\n\n3. first\n4. second"}})
	assert.Contains(t, out, `\emph{100\%} of \texttt{a\_b} \textbackslash{}input\{x\} \textless{}`)
	assert.Contains(t, out, "\\item[4.]\n\nsecond")
}

func TestPDFLaTeXCompilesAnyText(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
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
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "all.tex"), []byte(LaTeX{Locale: msg.German}.Set("100% & _", blocks)), 0o666))
	command := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-draftmode", "all.tex")
	command.Dir = dir
	log, err := command.CombinedOutput()
	require.NoError(t, err, "%s", log[max(len(log)-1500, 0):])
}
