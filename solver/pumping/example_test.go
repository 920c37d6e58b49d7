package pumping_test

import (
	"fmt"
	"log"

	"grade/exercises/notation"
	"grade/solver/grammar"
	"grade/solver/pumping"
	"grade/solver/work"
)

func ExampleBreaks() {
	language, err := notation.ReadSet("{ a^n b^n c^n | n >= 0 }", notation.Context{Author: true})
	if err != nil {
		log.Fatal(err)
	}
	split := pumping.Split{V: grammar.Word{"a"}, X: grammar.Word{"b"}, Y: grammar.Word{"c"}}
	exponent, found, _, err := pumping.Breaks(split, language.Contains, work.NewBudget(100_000))
	fmt.Println(found, split.Pump(exponent), err)
	// Output: true c <nil>
}
