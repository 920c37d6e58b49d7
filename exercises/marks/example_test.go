package marks_test

import (
	"fmt"
	"log"

	"grade/exercises/marks"
)

func ExampleRead() {
	file, err := marks.Read("testdata/marks.yaml")
	if err != nil {
		log.Fatal(err)
	}
	for _, mark := range file.Marks {
		fmt.Println(mark.Task, mark.Members[0].Student, *mark.Points, mark.Comment)
	}
	// Output: 1a hana 2.5 Only an arrow is missing.
}
