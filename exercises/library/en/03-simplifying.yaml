title: Simplifying grammars
locale: en
tasks:
  - id: "1"
    kind: symbols
    points: 2
    find: reachable
    rounds: true
    grammar: |
      S -> aA | b
      A -> BC | aS
      B -> bB | b
      C -> cD
      D -> d | dA
      E -> aS | Eb
    tests:
      # E reaches S, but S does not reach E.
      - {answer: "{S}\n{S, A}\n{S, A, B, C}\n{S, A, B, C, D, E}", status: partial}
      # Lists only what is new in each round.
      - {answer: "{S}\n{A}\n{B, C}\n{D}", status: correct}

  - id: "2"
    kind: symbols
    points: 2
    find: generating
    rounds: true
    grammar: |
      S -> AB | aC
      A -> aA | BD
      B -> bD | CC
      C -> cC | AC
      D -> d | DS
    tests:
      # Takes one generating symbol on a right side for enough.
      - {answer: "{D}\n{B, D}\n{A, B, D}\n{S, A, B, C, D}", status: partial}
      # Repeats the last round to show that nothing changes.
      - {answer: "{D}\n{B, D}\n{A, B, D}\n{S, A, B, D}\n{S, A, B, D}", status: correct}

  - id: "3"
    kind: symbols
    points: 2
    find: useful
    grammar: |
      S -> AB | aC
      A -> aA | a
      B -> bB | BC
      C -> cCc | D
      D -> d | dS
    tests:
      # A is generating and reachable, but only next to B.
      - {answer: "{S, A, C, D}", status: partial}
      # Names the useless symbols.
      - {answer: "{A, B}", status: wrong}

  - id: "4"
    kind: transform
    points: 2
    grammar: |
      S -> aSb | AB | c
      A -> aA | b
      B -> BC | bB
      C -> cS | c
    into: no-useless
    tests:
      # Removes the unreachable symbols first, so A and C stay.
      - {answer: "S -> aSb | c; A -> aA | b; C -> cS | c", status: partial}
      # The right order.
      - {answer: "S -> c | aSb", status: correct}

  - id: "5"
    kind: symbols
    points: 2
    find: nullable
    rounds: true
    grammar: |
      S -> ABC | aD
      A -> BC | a
      B -> CC | bB
      C -> c | ε
      D -> dC | DA
    tests:
      # Stops at the symbols with an ε-rule.
      - {answer: "{C}", status: partial}
      # D -> DA does not make D nullable.
      - {answer: "{C}\n{B, C}\n{A, B, C}\n{S, A, B, C, D}", status: partial}

  - id: "6"
    kind: transform
    points: 3
    grammar: |
      S -> AcA | SB
      A -> aA | ε
      B -> bA | AA
    into: no-epsilon
    solution: |
      S -> AcA | Ac | cA | c | SB
      A -> aA | a
      B -> bA | b | AA | A
    tests:
      # Leaves out both copies of A or neither.
      - {answer: "S -> AcA | c | SB; A -> aA | a; B -> bA | b | AA | A", status: partial}
      # Overlooks the rule of A itself, which now never ends.
      - {answer: "S -> AcA | Ac | cA | c | SB; A -> aA; B -> bA | b | AA | A", status: partial}
      # The language is regular.
      - {answer: "S -> aS | Sa | Sb | c", status: correct}

  - id: "7"
    kind: symbols
    points: 3
    find: unit-pairs
    rounds: true
    grammar: &units |
      S -> A | aSb
      A -> B | cA
      B -> C | bb
      C -> A | c
    tests:
      # Follows chains of at most two rules.
      - answer: |
          {(S,A), (A,B), (B,C), (C,A)}
          {(S,A), (A,B), (B,C), (C,A), (S,B), (A,C), (B,A), (C,B)}
        status: partial
      # Lists only what is new in each round.
      - answer: |
          {(S,A), (A,B), (B,C), (C,A)}
          {(S,B), (A,C), (B,A), (C,B)}
          {(S,C)}
        status: correct

  - id: "8"
    kind: transform
    points: 3
    grammar: *units
    into: no-unit
    tests:
      # S does not inherit the rule of C.
      - {answer: "S -> aSb | cA | bb; A -> cA | bb | c", status: partial}
      # Replaces each unit rule once, which makes new ones.
      - {answer: "S -> B | cA | aSb; A -> C | bb | cA; B -> A | c | bb; C -> B | cA | c", status: partial}
      # Merges the cycle A, B, C.
      - {answer: "S -> aSb | cA | bb | c; A -> cA | bb | c", status: correct}
