package taskid

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

var sheet = New([]string{"1", "1a", "1.2", "12", "ex3", "A", "a", "left", "left-most", "write-grammar-12", "task"})

func TestMatch(t *testing.T) {
	for label, want := range map[string]string{
		"1A": "1a", "1 (a)": "1a", "Aufgabe 01.a": "1a", "1_2": "1.2", "12": "12", "3": "ex3", "Exercise 3": "ex3", "A": "A", "a": "a",
		"Write_Grammar 12": "write-grammar-12", "Task": "task", "Task left": "left", "q1": "", "1b": "", "": "", "()": "",
	} {
		assert.Equal(t, want, sheet.Match(label), label)
	}
	assert.Equal(t, "1", sheet.MatchShort("q1"))
	assert.Equal(t, "left", sheet.Nearest("Aufgabe lfet"))
}

func TestFileNames(t *testing.T) {
	for stem, want := range map[string]string{
		"task1a": "1a", "A1a": "1a", "1a-1": "1a", "1a (2)": "1a", "1a - Kopie": "1a", "1-2": "1.2", "1-3": "", "blatt3_aufgabe_1": "1",
		"sheet1": "", "sheet1-1": "", "answers-1": "", "Lösung 1": "1", "anna_1": "",
	} {
		assert.Equal(t, want, sheet.OfFile(stem), stem)
	}
	for stem, want := range map[string]string{"anna_1a_grammar": "1a", "anna_left_most": "left-most", "anna_1": "", "1a_left": ""} {
		assert.Equal(t, want, sheet.InFile(stem), stem)
	}
}
