package solver_test

import (
	"fmt"
	"log"

	"grade/exercises/notation"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
)

func read(text string) *grammar.Grammar {
	readings, err := notation.ReadGrammar(text, notation.Context{Author: true})
	if err != nil {
		log.Fatal(err)
	}
	return readings[0].Value
}

func ExampleReference_Compare() {
	balanced := read("S -> (S)S | ε")
	reference := solver.NewReference(solver.OfGrammar(balanced), balanced.Alphabet(), 0)

	fmt.Println(reference.Compare(solver.OfGrammar(read("S -> SS | (S) | ε"))).Verdict)

	nested := reference.Compare(solver.OfGrammar(read("S -> (S) | ε")))
	fmt.Println(nested.Verdict, notation.FormatWord(*nested.Missing, balanced.Alphabet()))
	// Output:
	// proved
	// different ()()
}

// The subpackages hold the textbook algorithms. Each transformation returns its steps.
func Example_normalFormAndCYK() {
	steps, err := read("S -> aSb | ab").Transform([]grammar.Form{grammar.CNF}, grammar.Drop, solver.Effort(0).Budget())
	if err != nil {
		log.Fatal(err)
	}
	cnf := steps[len(steps)-1].Result
	fmt.Println(notation.FormatGrammar(cnf))
	fmt.Println(parse.CYK(cnf, grammar.Word{"a", "a", "b", "b"})[3][0])
	// Output:
	// S -> X_a Y1 | X_a X_b
	// X_a -> a
	// X_b -> b
	// Y1 -> S X_b
	// [S]
}
