package checker_test

import (
	"fmt"
	"log"

	"grade/checker"
	"grade/exercises/submission"
)

const sheetText = `
tasks:
  - id: 1
    kind: write-grammar
    points: 4
    set: "{ a^n b^n | n >= 0 }"
`

func ExampleTask_Check() {
	sheet, err := checker.Parse("sheet.yaml", sheetText)
	if err != nil {
		log.Fatal(err)
	}
	result := sheet.TasksFor("ada")[0].Check(submission.Answer{Text: "S -> aSb | ab"})
	fmt.Println(result.Status, result.Points)
	fmt.Println(result.Findings[0].Code, result.Findings[0].Message.In("de"))
	// Output:
	// partial 3
	// missing-word Ihre Grammatik erzeugt ε nicht, sollte es aber.
}

func ExampleTask_Solve() {
	sheet, err := checker.Parse("sheet.yaml", sheetText)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sheet.TasksFor("ada")[0].Solve().Answer)
	// Output: S -> aSb | ε
}
