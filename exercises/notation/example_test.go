package notation_test

import (
	"fmt"
	"log"

	"grade/exercises/notation"
	"grade/solver/grammar"
)

// The alphabet tells that the lone e is no letter, and the heads that S₁ and S1 are one name.
func ExampleReadGrammar() {
	readings, err := notation.ReadGrammar("S → S₁S₂\nS₁ --> aS1 | e\nS_2 ::= b", notation.Context{Alphabet: grammar.NewAlphabet("a", "b")})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(notation.FormatGrammar(readings[0].Value))
	// Output:
	// S -> S_1 S_2
	// S_1 -> a S_1 | ε
	// S_2 -> b
}
