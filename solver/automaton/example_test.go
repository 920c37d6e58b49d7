package automaton_test

import (
	"fmt"
	"log"

	"grade/exercises/notation"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

func ExamplePDA_Run() {
	readings, err := notation.ReadPDA("p, a, Z -> p, ZZ\np, b, Z -> p, ε", notation.Context{Author: true}, automaton.EmptyStack)
	if err != nil {
		log.Fatal(err)
	}
	pda := readings[0].Value
	run, err := pda.Run(grammar.Word{"a", "b", "b"}, work.NewBudget(100_000))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(run), notation.FormatConfiguration(pda, run[1]))
	// Output: 4 (p, bb, ZZ)
}
