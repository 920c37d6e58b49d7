title: Derivations, trees and ambiguity
locale: en
tasks:
  - id: "1"
    kind: derivation
    points: 2
    grammar: |
      S -> AB
      A -> aAb | ε
      B -> bBc | c
    word: abbcc
    tests:
      # Erases A and replaces B in one step.
      - {answer: "S => AB => aAbB => aAbbBc => abbcc", status: partial}
      # Any order will do.
      - {answer: "S => AB => AbBc => aAbbBc => aAbbcc => abbcc", status: correct}

  - id: "2"
    kind: derivation
    points: 2
    grammar: &expressions |
      E -> E+T | T
      T -> T*F | F
      F -> (E) | x
    word: x+x*x
    order: leftmost
    tests:
      # Skips the unit rule from T to F.
      - {answer: "E => E+T => T+T => x+T => x+T*F => x+F*F => x+x*F => x+x*x", status: partial}
      # Expands the right T too early.
      - {answer: "E => E+T => T+T => F+T => F+T*F => x+T*F => x+F*F => x+x*F => x+x*x", status: partial}

  - id: "3"
    kind: derivation
    points: 2
    grammar: S -> aSbS | c
    word: aacbcbc
    order: rightmost
    tests:
      # The last two steps go from left to right.
      - {answer: "S => aSbS => aSbc => aaSbSbc => aacbSbc => aacbcbc", status: partial}
      # Shows no step at all.
      - {answer: "S =>* aacbcbc", status: wrong}

  - id: "4"
    kind: parse-tree
    points: 3
    grammar: *expressions
    word: x*x+x
    tests:
      # Leaves out the node T between E and F.
      - {answer: "E(E(T(T(F(x)) * F(x))) + F(x))", status: partial}
      # The same tree in square brackets.
      - {answer: "[E [E [T [T [F x]] * [F x]]] + [T [F x]]]", status: correct}

  - id: "5"
    kind: ambiguity
    points: 3
    grammar: S -> S-S | x
    tests:
      # Two derivations of one tree.
      - answer: {first: S => S-S => x-S => x-x, second: S => S-S => S-x => x-x}
        status: wrong
      # The right word, but the same tree twice.
      - answer:
          first: S => S-S => x-S => x-S-S => x-x-S => x-x-x
          second: S => S-S => x-S => x-S-S => x-S-x => x-x-x
        status: partial
      # Two trees.
      - answer: {first: S(S(S(x) - S(x)) - S(x)), second: S(S(x) - S(S(x) - S(x)))}
        status: correct

  - id: "6"
    kind: ambiguity
    points: 3
    text: In this grammar for statements, `i` stands for "if … then", `e` for "else" and `a` for an assignment. Show that it is ambiguous. Give two different parse trees or leftmost derivations of one word.
    grammar: &statements S -> iS | iSeS | a
    tests:
      # Trees of two different words.
      - answer: {first: S(i S(a)), second: S(i S(a) e S(a))}
        status: wrong
      # The else belongs to the inner or to the outer if.
      - answer:
          first: S => iS => iiSeS => iiaeS => iiaea
          second: S => iSeS => iiSeS => iiaeS => iiaea
        status: correct

  - id: "7"
    kind: transform
    points: 4
    grammar: *statements
    into: unambiguous
    solution: |
      S -> M | U
      M -> iMeM | a
      U -> iS | iMeU
    tests:
      # Renaming removes no ambiguity.
      - {answer: "T -> iT | iTeT | a", status: wrong}
      # Factoring out iS leaves both trees.
      - {answer: "S -> iSR | a; R -> eS | ε", status: wrong}
      # Shorter: only the part before an else must be matched.
      - {answer: "S -> iS | iMeS | a; M -> iMeM | a", status: correct}

  - id: "8"
    kind: write-grammar
    points: 4
    set: "{ a^i b^j | j <= i <= 3j }"
    require: unambiguous
    solution: |
      S -> aSb | T | aaTb
      T -> aaaTb | ε
    tests:
      # The rules can be applied in several orders.
      - {answer: "S -> aSb | aaSb | aaaSb | ε", status: partial}
      # A fixed order is not enough, since 2 + 2 = 1 + 3.
      - {answer: "S -> aSb | T; T -> aaTb | U; U -> aaaUb | ε", status: partial}
      # Combines the ratio 2 with either 1 or 3.
      - {answer: "S -> aaSb | A | B | ε; A -> aAb | ab; B -> aaaBb | aaab", status: correct}

  - id: "9"
    kind: choice
    points: 2
    text: Which statements are true?
    options:
      - A grammar is ambiguous as soon as some word has two derivations.
      - Every parse tree belongs to exactly one leftmost derivation.
      - The language of an ambiguous grammar is inherently ambiguous.
      - Some context-free languages have no unambiguous grammar.
      - Every regular language has an unambiguous grammar.
    correct: [2, 4, 5]
    tests:
      # Confuses derivations with trees.
      - {answer: "1, 2, 4, 5", status: partial}
      # Also confuses the grammar with its language.
      - {answer: "1, 3, 4", status: wrong}
