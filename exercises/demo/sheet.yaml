title: "Sheet 7: Context-free languages"
tasks:
  - id: 1a
    kind: write-grammar
    points: 4
    set: "{ a^i b^j | i <= j <= 2i }"
    solution: |
      S -> aSb | aSbb | ε
    tests:
      - {answer: "S -> aSb | ε", status: partial}

  - id: 1b
    kind: write-grammar
    points: 4
    text: Give a grammar for the words over `(` and `)` in which the brackets are balanced.
    solution: |
      S -> (S)S | ε

  - id: "2"
    kind: cnf
    points: 4
    grammar: |
      S -> aSa | T
      T -> bTc | ε

  - id: "3"
    kind: cyk
    points: 4
    decide: true
    word: abab
    grammar: |
      S -> AB | SS
      A -> a | BS
      B -> b | SA

  - id: 4a
    kind: finite
    grammar: |
      S -> aA | BC
      A -> b | ε
      B -> bB | b
      C -> cC

  - id: 4b
    kind: member
    word: abba
    grammar: |
      S -> aSb | bSa | ε

  - id: "5"
    kind: write-pda
    points: 2
    set: "{ a^n b^(2n) | n >= 1 }"
