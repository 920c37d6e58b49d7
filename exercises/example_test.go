package exercises_test

import (
	"fmt"

	"grade/checker"
	"grade/exercises"
)

// The loader gives all the faults of a sheet at once.
func ExampleParse() {
	_, faults := exercises.Parse("sheet.yaml", "tasks:\n  - id: 1\n    kind: cyk\n    gramar: S -> a\n", checker.Kinds())
	fmt.Println(faults)
	// Output:
	// sheet.yaml:2: task 1: The key word is missing. Add it.
	// sheet.yaml:4: task 1: The key "gramar" is unknown here. The nearest known key is grammar.
}
