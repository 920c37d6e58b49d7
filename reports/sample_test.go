package reports

import (
	"fmt"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/fixture"
	"grade/internal/msg"
	"grade/solver/grammar"
)

func text(s string) msg.Message { return msg.Of(msg.Text(s)) }

func answer(text string, line int) submission.Answer {
	return submission.Answer{Text: text, File: "answers.yaml", Line: line}
}

// nested is the tree of aⁿbⁿ under S → aSb | ε.
func nested(n int) *grammar.Tree {
	tree := &grammar.Tree{Symbol: grammar.Nonterminal("S").Symbol()}
	if n > 0 {
		tree.Children = []*grammar.Tree{{Symbol: grammar.Terminal("a").Symbol()}, nested(n - 1), {Symbol: grammar.Terminal("b").Symbol()}}
	}
	return tree
}

func cykTable(length int) document.CYK {
	table := document.CYK{}
	for l := range length {
		table.Word = append(table.Word, grammar.Terminal("ab"[l%2:][:1]))
		table.Rows = append(table.Rows, make([]document.Cell, length-l))
		for i := range length - l {
			table.Rows[l][i].Symbols = []grammar.Nonterminal{"S", "A"}[:(l+i+2)%3]
		}
	}
	table.Rows[1][0].Mark, table.Rows[2][0].Mark = document.Wrong, document.FollowThrough
	return table
}

var sampleStatement = []document.Block{document.Markdown{Source: "Give a grammar for **this** language."}}

// The sample results, each out of 4 points.

func provedResult() checker.Result {
	return checker.Result{
		Status: checker.Correct, Points: 4000, Certainty: checker.Proved, Method: "renaming", Fingerprint: "right",
		Answer: answer("S -> aSb | ε\n", 3), Read: []document.Block{document.Grammar{Grammar: fixture.Grammar("S -> a S b | ε")}},
	}
}

func boundedResult() checker.Result {
	result := provedResult()
	result.Certainty, result.CheckedUpTo, result.Method = checker.Bounded, 24, ""
	return result
}

func nearMissResult() checker.Result {
	return checker.Result{
		Status: checker.Partial, Points: 2500, Certainty: checker.Proved, Fingerprint: "near",
		Answer: answer("S -> aSb\nS -> ab | aabbb\n", 3), Read: []document.Block{document.Grammar{Grammar: fixture.Grammar("S -> a S b | a b")}},
		Findings: []checker.Finding{
			{Code: "missing-word", Role: checker.Mistake, Word: new(""), Message: msg.ClassMissingWord.With(msg.Formal("ε"))},
			{
				Code: "extra-word", Role: checker.Mistake, Word: new("ab"), Line: 4, Column: 6,
				Message: msg.ClassExtraWord.With(msg.Formal("ab")), Evidence: []document.Block{document.Tree{Tree: nested(1)}},
			},
			{Code: "near-miss", Role: checker.Scoring, Message: text("One slip costs a little.")},
		},
	}
}

func cykResult() checker.Result {
	return checker.Result{
		Status: checker.Wrong, Certainty: checker.Proved, Fingerprint: "table",
		Answer: answer("{S,A} {} {S} {S,A} {} {S}\n{} {S} {S,A} {} {S}\n", 9), Read: []document.Block{cykTable(6)},
		Findings: []checker.Finding{{Code: "wrong-cell", Role: checker.Mistake, Cell: &[2]int{1, 2}, Line: 10, Message: text("This cell lacks S.")}},
	}
}

func unjudgedResult(status checker.Status, typed string) checker.Result {
	return checker.Result{
		Status: status, Answer: answer(typed, 12), Fingerprint: typed,
		Findings: []checker.Finding{{Code: "why", Role: checker.Mistake, Message: text("This was not judged.")}},
	}
}

func reviewResult(typed string) checker.Result { return unjudgedResult(checker.Review, typed) }

func missingResult() checker.Result { return checker.Result{Status: checker.Missing} }

func student(id string, results ...checker.Result) checker.Student {
	return checker.Student{Submission: submission.Submission{ID: id}, Results: results}
}

// class gives the students' results the tasks 1a, 2a and so on.
func class(students ...checker.Student) *checker.Results {
	r := &checker.Results{Title: "Sheet 7", Students: students}
	for t := range students[0].Results {
		r.Tasks = append(r.Tasks, checker.Column{ID: fmt.Sprintf("%da", t+1), Kind: "write-grammar", Max: 4 * exercises.Point})
		r.Max += r.Tasks[t].Max
		for i := range students {
			result := &students[i].Results[t]
			result.Task, result.Max, result.Statement = r.Tasks[t].ID, r.Tasks[t].Max, sampleStatement
		}
	}
	return r
}

// smallClass has every status, and a student who is late, one who is absent and one marked by hand.
func smallClass() *checker.Results {
	r := class(
		student("ada", provedResult(), boundedResult(), reviewResult("By induction.")),
		student("bo", nearMissResult(), cykResult(), reviewResult("By induction.")),
		student("cy", nearMissResult(), unjudgedResult(checker.Unreadable, "S ->> a"), provedResult()),
		student("di", missingResult(), missingResult(), missingResult()))
	r.Students[0].Name, r.Students[1].Late, r.Students[3].Absent = "Ada Muster", true, true
	r.Students[2].Results[2].ByHand = true
	r.Students[2].Warnings = []submission.Warning{{Code: "odd", File: "scan.pdf", Message: text("This file was not read.")}}
	return r
}

// largeClass has answers of all sorts, no two of them alike.
func largeClass(students, tasks int) *checker.Results {
	samples := []func() checker.Result{provedResult, nearMissResult, cykResult, boundedResult, nearMissResult, provedResult, cykResult}
	all := make([]checker.Student, students)
	for i := range all {
		all[i].ID = fmt.Sprintf("s%04d", i)
		for t := range tasks {
			result := samples[(i*i+3*t+i/3)%len(samples)]()
			if (i+t)%97 == 96 {
				result = reviewResult(strings.Repeat("Assume that L is context-free. ", 1+i%20))
			}
			result.Answer.Text += fmt.Sprintf("# %d %d\n", i, t)
			all[i].Results = append(all[i].Results, result)
		}
	}
	return class(all...)
}
