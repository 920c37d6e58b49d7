title: Closure properties
locale: en
tasks:
  - id: "1"
    kind: write-grammar
    points: 2
    union:
      - grammar: S -> aSb | ε
      - grammar: S -> bSa | c
    tests:
      # Pools the rules without renaming S.
      - {answer: "S -> aSb | ε | bSa | c", status: partial}
      # Renames only one S, and uses the other as the start.
      - {answer: "S -> aSb | ε | T; T -> bTa | c", status: partial}
      # A new start symbol.
      - {answer: "S -> A | B; A -> aAb | ε; B -> bBa | c", status: correct}

  - id: "2"
    kind: write-grammar
    points: 2
    concat:
      - grammar: S -> aSb | c
      - grammar: S -> bS | ε
    tests:
      # Swaps the factors.
      - {answer: "S -> BA; A -> aAb | c; B -> bB | ε", status: wrong}
      # From the language.
      - {answer: "S -> aSb | Sb | c", status: correct}

  - id: "3"
    kind: write-grammar
    points: 2
    star: {grammar: S -> aSb | c}
    tests:
      # Without a new start symbol, the repetition also happens inside.
      - {answer: "S -> aSb | c | SS | ε", status: partial}
      # Forgets the empty word.
      - {answer: "R -> SR | S; S -> aSb | c", status: partial, points: 1.5}
      # Repeats by doubling.
      - {answer: "R -> RR | S | ε; S -> aSb | c", status: correct}

  - id: "4"
    kind: write-grammar
    points: 2
    reverse:
      grammar: |
        S -> abS | Tc
        T -> aTbb | ε
    tests:
      # Moves S to the front, but leaves ab as it is.
      - {answer: "S -> Sab | cT; T -> bbTa | ε", status: wrong}
      # Without left recursion.
      - {answer: "S -> cTR; T -> bbTa | ε; R -> baR | ε", status: correct}

  - id: "5"
    kind: describe
    points: 2
    text: Both grammars are context-free. Describe the intersection of their languages in set notation.
    intersect:
      - grammar: |
          S -> Sc | T
          T -> aTb | ε
      - grammar: |
          S -> aS | T
          T -> bTcc | ε
    solution: "{ a^n b^n c^(2n) | n >= 0 }"
    tests:
      # Describes the union.
      - {answer: "{ a^i b^j c^k | i = j or k = 2j }", status: wrong}
      # Loses the empty word.
      - {answer: "{ a^n b^n c^(2n) | n >= 1 }", status: partial}
      # Both conditions at once.
      - {answer: "{ a^i b^j c^k | i = j, k = 2j }", status: correct}

  - id: "6"
    kind: write-grammar
    points: 3
    intersect:
      - grammar: S -> aSb | aS | ε
      - regex: (aa)*b*
    solution: |
      S -> aaS | aaSb | aaSbb | ε
    tests:
      # Makes the number of b even too.
      - {answer: "S -> aaS | aaSbb | ε", status: partial}
      # Keeps the parity in the nonterminal.
      - {answer: "E -> aOb | aO | ε; O -> aEb | aE", status: correct}

  - id: "7"
    kind: write-grammar
    points: 4
    complement: {set: "{ a^n b^n | n >= 0 }"}
    solution: |
      S -> aSb | bX | Xa
      X -> aX | bX | ε
    tests:
      # Forgets the words that are not of the form a*b*.
      - {answer: "S -> aSb | A | B; A -> aA | a; B -> bB | b", status: partial}
      # Forgets the words aⁱbʲ with i ≠ j.
      - {answer: "S -> XbaX; X -> aX | bX | ε", status: partial}
      # Both cases.
      - {answer: "S -> XbaX | T; T -> aTb | A | B; A -> aA | a; B -> bB | b; X -> aX | bX | ε", status: correct}

  - id: "8"
    kind: choice
    points: 3
    text: K and L are context-free, and R is regular. Which languages are always context-free?
    options:
      - K ∪ L
      - K ∩ L
      - L ∩ R
      - L ∖ R
      - R ∖ L
      - the complement of L
      - every subset of L
    correct: [1, 3, 4]
    tests:
      # Option 5 includes the complement of L.
      - {answer: "1, 3, 4, 5", status: partial}
      # Misses that option 4 is an intersection with a regular language.
      - {answer: "1, 3", status: partial}

  - id: "9"
    kind: manual
    points: 3
    text: The intersection in task 5 is not context-free; you need not prove this. Conclude that the context-free languages are not closed under complement.
    solution: |
      Suppose they were, and let K and L be the two languages of task 5.
      Then their complements are context-free, and so is the union of these, and its complement.
      By De Morgan's law that is K ∩ L, a contradiction.
