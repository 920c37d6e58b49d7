package roster_test

import (
	"fmt"
	"log"

	"grade/exercises/roster"
	"grade/exercises/submission"
)

func ExampleRoster_Apply() {
	class, err := roster.Read("testdata/class.csv")
	if err != nil {
		log.Fatal(err)
	}
	batch := &submission.Batch{Submissions: []submission.Submission{{ID: "ada"}}}
	class.Apply(batch)
	for _, s := range batch.Submissions {
		fmt.Printf("%s, absent: %t\n", s.Name, s.Absent)
	}
	// Output:
	// Ada Amsel, absent: false
	// Max Meise, absent: true
}
