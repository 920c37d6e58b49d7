package reports_test

import (
	"fmt"
	"log"
	"strings"

	"grade/checker"
	"grade/exercises/submission"
	"grade/reports"
)

// A class is graded in three steps: load the sheet, read the submissions, grade.
func ExampleWrite() {
	sheet, err := checker.Load("../exercises/demo/sheet.yaml")
	if err != nil {
		log.Fatal(err)
	}
	batch, err := submission.Read([]string{"../exercises/demo/submissions/ada.yaml", "../exercises/demo/submissions/cem.yaml"}, sheet.IDs())
	if err != nil {
		log.Fatal(err)
	}
	var table strings.Builder
	if err := reports.Write(&table, sheet.Grade(batch, nil), reports.FormatMarkdown, reports.Options{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Join(strings.Split(table.String(), "\n")[4:8], "\n"))
	// Output:
	// | Student | 1a | 1b | 2 | 3 | 4a | 4b | 5 | Total |
	// |---|--:|--:|--:|--:|--:|--:|--:|--:|
	// | ada (Ada Amsel) | 4 ✓ | 4 ✓ | 4 ✓ | 4 ✓ | 1 ✓ | 1 ✓ | 2 ✓ | 20 |
	// | cem (Cem Dohle) | 3 \~ | 2 \~ | 4 ✓ | 4 ✓ | 0 ✗ | 1 ✓ | 2 ✓ | 16 |
}
