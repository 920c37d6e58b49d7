package submission_test

import (
	"fmt"

	"grade/exercises/submission"
)

func ExampleParse() {
	handedIn := submission.Parse("ada.txt", []byte("Aufgabe 1 a)\nS -> aS | b\n\nAufgabe 2)\nnein\n"), []string{"1a", "2"})
	answer := handedIn.Answers["1a"]
	fmt.Println(handedIn.ID, answer.Line, answer.Text)
	// Output: ada 2 S -> aS | b
}
