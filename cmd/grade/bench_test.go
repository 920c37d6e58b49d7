package main

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises/notation"
	"grade/exercises/submission"
	"grade/internal/fixture"
	"grade/solver"
	"grade/solver/grammar"
)

// These benchmarks run the real binary from start to exit.

func build(b *testing.B) string {
	binary := filepath.Join(b.TempDir(), "grade.exe")
	output, err := exec.Command("go", "build", "-o", binary, ".").CombinedOutput()
	require.NoError(b, err, "%s", output)
	return binary
}

// measure reports the time and the peak memory of a command that ends with the given status.
func measure(b *testing.B, status int, binary string, args ...string) {
	var peak int64
	for b.Loop() {
		command := exec.Command(binary, args...)
		err := command.Run()
		require.Equal(b, status, command.ProcessState.ExitCode(), err)
		peak = max(peak, peakMemory(command.ProcessState))
	}
	b.ReportMetric(float64(peak)/1e6, "peak-MB")
}

func BenchmarkDemo(b *testing.B) {
	binary, demo := build(b), "../../exercises/demo/"
	b.Run("check", func(b *testing.B) { measure(b, 1, binary, "check", demo+"sheet.yaml", demo+"submissions/emil.yaml") })
	b.Run("run", func(b *testing.B) { measure(b, 0, binary, "run", demo+"sheet.yaml", demo+"submissions") })
}

// BenchmarkCourse grades the sheet.yaml and submissions in the folder that GRADE_COURSE names.
func BenchmarkCourse(b *testing.B) {
	course := os.Getenv("GRADE_COURSE")
	if course == "" {
		b.Skip("GRADE_COURSE is not set")
	}
	measure(b, 0, build(b), "run", filepath.Join(course, "sheet.yaml"), filepath.Join(course, "submissions"))
}

func write(b *testing.B, path, text string) string {
	require.NoError(b, os.MkdirAll(filepath.Dir(path), 0o700))
	require.NoError(b, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// countingPDA has 10 states and 40 moves. It accepts balanced words of a and b, with c inside the
// brackets or at the end, and counts the brackets modulo 9 on the way.
func countingPDA() string {
	text := "start: q0\nbottom: Z\nfinal: f\nq0, ε, Z -> q0, Z\n"
	for q := range 9 {
		text += fmt.Sprintf("q%d, a, ε -> q%d, A\nq%[1]d, b, A -> q%[2]d, ε\nq%[1]d, ε, Z -> f, Z\n", q, (q+1)%9)
		text += fmt.Sprintf("q%d, c, A -> q%[1]d, A\n", q)
	}
	return text + "f, c, Z -> f, Z\nq0, ε, A -> q0, A\nf, ε, Z -> f, Z\n"
}

// productPDA has 10 states and 41 moves. It accepts the palindromes that contain abba, with at most
// one c, in the middle.
func productPDA() string {
	text := "start: p0\nbottom: Z\nq4, ε, Z -> q4, ε\n"
	// How much of abba has been seen after an a, a b and a c.
	for seen, next := range [][3]int{{1, 0, 0}, {1, 2, 0}, {1, 3, 0}, {4, 0, 0}, {4, 4, 4}} {
		text += fmt.Sprintf("p%d, ε, ε -> q%[1]d, ε\np%[1]d, c, ε -> q%d, ε\n", seen, next[2])
		for i, letter := range "ab" {
			text += fmt.Sprintf("p%d, %c, ε -> p%d, %[2]c\np%[1]d, %[2]c, ε -> q%[3]d, ε\nq%[1]d, %[2]c, %[2]c -> q%[3]d, ε\n", seen, letter, next[i])
		}
	}
	return text
}

func BenchmarkPDA(b *testing.B) {
	binary, dir := build(b), b.TempDir()
	for _, c := range []struct{ name, language, answer, move, slip string }{
		{"product", `intersect: [{grammar: S -> aSa | bSb | a | b | c | ε}, {regex: "(a|b|c)*abba(a|b|c)*"}]`, productPDA(), "q2, b, b -> q3", "q2, b, b -> q2"},
		{"counter", `grammar: "S -> aTbS | C\nT -> aTbT | cT | ε\nC -> cC | ε"`, countingPDA(), "q7, b, A -> q8, ε", "q7, b, A -> q8, A"},
	} {
		sheet := write(b, filepath.Join(dir, "sheet.yaml"), "tasks: [{id: 1, kind: write-pda, "+c.language+"}]")
		right := write(b, filepath.Join(dir, "right.txt"), c.answer)
		wrong := write(b, filepath.Join(dir, "wrong.txt"), strings.Replace(c.answer, c.move, c.slip, 1))
		b.Run(c.name+"/right", func(b *testing.B) { measure(b, 0, binary, "check", sheet, right) })
		b.Run(c.name+"/wrong", func(b *testing.B) { measure(b, 1, binary, "check", sheet, wrong) })
	}
}

// BenchmarkOversized grades a 40 MB answer, a 400 MB zip entry, a tree nested 100,000 deep and a dense
// PDA of 40 states.
func BenchmarkOversized(b *testing.B) {
	binary, dir := build(b), b.TempDir()
	sheet := write(b, filepath.Join(dir, "sheet.yaml"), `tasks:
  - {id: 1, kind: write-pda, set: "{ a^n b^n | n >= 0 }"}
  - {id: 2, kind: parse-tree, word: a, grammar: S -> S | a}`)
	class := filepath.Join(dir, "class")
	write(b, filepath.Join(class, "deep", "2.txt"), strings.Repeat("S(", 100_000)+"a"+strings.Repeat(")", 100_000))
	var dense strings.Builder
	for i := range 40 * 40 {
		fmt.Fprintf(&dense, "q%d, a, Z -> q%d, ZZZ\nq%[1]d, b, Z -> q%[2]d, ε\n", i/40, i%40)
	}
	write(b, filepath.Join(class, "dense", "1.txt"), dense.String())
	long, err := os.Create(filepath.Join(class, "long.txt"))
	require.NoError(b, err)
	packed, err := os.Create(filepath.Join(class, "packed.zip"))
	require.NoError(b, err)
	archive := zip.NewWriter(packed)
	entry, err := archive.Create("1.txt")
	require.NoError(b, err)
	// Written in pieces, since a child's peak memory starts from that of its parent.
	megabyte := strings.Repeat("q, a, Z -> q, AZ\n", 1_000_000/17)
	for i := range 440 {
		_, err = io.WriteString(map[bool]io.Writer{true: long, false: entry}[i < 40], megabyte)
		require.NoError(b, err)
	}
	require.NoError(b, errors.Join(long.Close(), archive.Close(), packed.Close()))
	measure(b, 0, binary, "run", sheet, class)
}

func BenchmarkClass(b *testing.B) {
	binary := build(b)
	for _, students := range []int{1000, 10000} {
		b.Run(strconv.Itoa(students), func(b *testing.B) {
			dir := b.TempDir()
			writeClass(b, dir, students)
			args := []string{"run", filepath.Join(dir, "sheet.yaml"), filepath.Join(dir, "submissions"), "--format", "json"}
			b.Run("grade", func(b *testing.B) { measure(b, 0, binary, args...) })
			if students == 1000 {
				b.Run("reports", func(b *testing.B) { measure(b, 0, binary, append(args, "--out", filepath.Join(dir, "out"))...) })
			}
		})
	}
}

const classSheet = `tasks:
  - {id: 1, kind: write-grammar, text: Equal., solution: S -> aSbS | bSaS | ε}
  - {id: 2, kind: write-grammar, text: Either., solution: "S -> XC | AY\nX -> aXb | ε\nY -> bYc | ε\nA -> aA | ε\nC -> cC | ε"}
  - {id: 3, kind: write-grammar, text: Sums., solution: "E -> E+T | T\nT -> T*F | F\nF -> (E) | x"}
  - {id: 4, kind: cnf, grammar: "S -> aSa | bTb | T\nT -> cT | ε"}
  - {id: 5, kind: cnf, grammar: "S -> ABa | bS\nA -> aAb | B\nB -> b | ε"}
  - {id: 6, kind: cnf, grammar: "S -> (S)S | [T]\nT -> S | x"}
  - {id: 7, kind: cyk, word: abbaab, grammar: "S -> AB | BA | SS\nA -> a | SA\nB -> b | SB"}
  - {id: 8, kind: cyk, word: aabcbb, grammar: "S -> AT | BC | SB\nT -> SB\nA -> a\nB -> b\nC -> c"}
  - {id: 9, kind: finite, grammar: "S -> aT | b\nT -> Sc"}
  - {id: 10, kind: member, word: abba, grammar: S -> aSb | bSa | ε}
`

// writeClass writes a class in which 30% of the answers have a slip. A task with a grammar has 70
// different right answers and 30 with a slip, and each student has their own names and order.
func writeClass(b *testing.B, dir string, students int) {
	sheet, err := checker.Parse("sheet.yaml", classSheet)
	require.NoError(b, err)
	write(b, filepath.Join(dir, "sheet.yaml"), classSheet)
	random := rand.New(rand.NewPCG(1, 2))
	var authors []func(right bool) string
	for _, task := range sheet.TasksFor("") {
		authors = append(authors, authorOf(b, task, random))
	}
	for student := range students {
		var entries []submission.Entry
		for i, author := range authors {
			entries = append(entries, submission.Entry{ID: sheet.Tasks[i].ID, Text: author(random.IntN(10) >= 3)})
		}
		write(b, filepath.Join(dir, "submissions", fmt.Sprintf("s%05d.yaml", student)), submission.Format(entries))
	}
}

func authorOf(b *testing.B, task *checker.Task, random *rand.Rand) func(right bool) string {
	model := task.Solve().Answer
	switch task.Kind {
	case "finite", "member":
		return func(right bool) string { return map[bool]string{true: "yes", false: "no"}[right == (model == "yes")] }
	case "cyk":
		return func(right bool) string {
			if right {
				return model
			}
			cells := strings.SplitAfter(model, "}")
			at := random.IntN(len(cells) - 1)
			before, _, _ := strings.Cut(cells[at], "{")
			cells[at] = before + []string{"{}", "{A}", "{S,B}", "{B}", "{A,S}"}[random.IntN(5)]
			return strings.Join(cells, "")
		}
	}
	right := distinct(70, func() *grammar.Grammar {
		g := fixture.Variant(fixture.Variant(task.Source.Grammar, random), random)
		if task.Kind != "cnf" {
			return g
		}
		steps, err := g.Transform([]grammar.Form{grammar.CNF}, grammar.KeepStart, task.Effort.Budget())
		require.NoError(b, err)
		return steps[len(steps)-1].Result
	})
	wrong := distinct(30, func() *grammar.Grammar { return fixture.Slip(right[random.IntN(len(right))], random) })
	return func(isRight bool) string {
		pool := map[bool][]*grammar.Grammar{true: right, false: wrong}[isRight]
		return notation.FormatGrammar(fixture.Renamed(pool[random.IntN(len(pool))], random))
	}
}

func distinct(count int, draw func() *grammar.Grammar) []*grammar.Grammar {
	var (
		grammars []*grammar.Grammar
		seen     []string
	)
	for len(grammars) < count {
		if g := draw(); !slices.Contains(seen, solver.Fingerprint(g)) {
			grammars, seen = append(grammars, g), append(seen, solver.Fingerprint(g))
		}
	}
	return grammars
}
