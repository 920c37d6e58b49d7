title: Test <sheet>
tasks:
  - id: grammar
    kind: write-grammar
    points: 4
    text: Give a grammar for the words a…ab…b with as many of each letter.
    solution: |
      Hidden -> a Hidden b | ε
    tests:
      - {answer: "Tested -> ab", status: wrong}
  - id: table
    kind: cyk
    points: 4
    decide: true
    word: aab
    grammar: |
      S -> AT | AB
      T -> SB | AB
      A -> a
      B -> b
  - id: pda
    kind: write-pda
    points: 2
    set: "{ a^n b^n | n >= 1 }"
  - id: steps
    kind: cnf
    steps: [separate-terminals, short-rules]
    grammar: S -> aSb | ab
  - id: finite
    kind: finite
    grammar: S -> aS | b
  - id: choice
    kind: choice
    options: [union, intersection, star]
    correct: [1, 3]
  - id: number
    kind: number
    text: Guess the number.
    correct: 918273
  - id: essay
    kind: manual
    text: Say why.
    solution: Hidden reasons.
