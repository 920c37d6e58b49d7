package generate_test

import (
	"fmt"
	"log"

	"grade/checker"
	"grade/exercises/generate"
)

func ExampleSheet() {
	text, err := generate.Sheet("cyk", "easy", "week-7", 2, "en")
	if err != nil {
		log.Fatal(err)
	}
	sheet, err := checker.Parse("generated.yaml", text)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(sheet.Tasks), sheet.Tasks[0].Kind)
	// Output: 2 cyk
}
