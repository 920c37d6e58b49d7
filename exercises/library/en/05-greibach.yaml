title: Left recursion and Greibach normal form
locale: en
tasks:
  - id: "1"
    kind: transform
    points: 2
    grammar: S -> Sab | Sc | d
    into: no-left-recursion
    tests:
      # Turns the rules round, and with them the words.
      - {answer: "S -> abS | cS | d", status: wrong}
      # Forgets that the repetition may be empty.
      - {answer: "S -> dR; R -> abR | cR | ab | c", status: partial}
      # Without an ε-rule.
      - {answer: "S -> d | dR; R -> abR | cR | ab | c", status: correct}

  - id: "2"
    kind: transform
    points: 2
    grammar: |
      S -> Sa | Tb
      T -> Tb | c
    into: right-linear
    solution: |
      S -> cB
      B -> bB | bA
      A -> aA | ε
    tests:
      # Loses the b that must occur.
      - {answer: "S -> cB; B -> bB | A; A -> aA | ε", status: partial}
      # A rule may begin with several letters.
      - {answer: "S -> cbB; B -> bB | A; A -> aA | ε", status: correct}

  - id: "3"
    kind: transform
    points: 3
    grammar: |
      S -> Aa | b
      A -> Sc | d
    into: no-left-recursion
    tests:
      # Sees no rule A -> Aα and changes nothing.
      - {answer: "S -> Aa | b; A -> Sc | d", status: wrong}
      # Substitutes A, but forgets A -> d.
      - {answer: "S -> bR; R -> caR | ε", status: partial}
      # Substitutes A in S.
      - {answer: "S -> daR | bR; R -> caR | ε", status: correct}

  - id: "4"
    kind: transform
    points: 2
    grammar: |
      S -> AB | aSb
      A -> aA | c
      B -> Ab | b
    into: gnf
    tests:
      # Overlooks the last b of a rule that already begins with a terminal.
      - {answer: "S -> aAB | cB | aSb; A -> aA | c; B -> aAY | cY | b; Y -> b", status: partial}
      # Substitutes only one rule of A in S.
      - {answer: "S -> cB | aSY; A -> aA | c; B -> aAY | cY | b; Y -> b", status: partial}
      # Substitutes both.
      - {answer: "S -> aAB | cB | aSY; A -> aA | c; B -> aAY | cY | b; Y -> b", status: correct}

  - id: "5"
    kind: transform
    points: 4
    grammar: S -> SS | aSb | c
    into: gnf
    solution: |
      S -> aSB | aSBS | c | cS
      B -> b
    tests:
      # Nothing can follow a c.
      - {answer: "S -> aSB | aSBS | c; B -> b", status: partial}
      # The general method, with a new symbol for the repetition.
      - answer: |
          S -> aSB | c | aSBR | cR
          R -> aSB | c | aSBR | cR | aSBRR | cRR
          B -> b
        status: correct

  - id: "6"
    kind: write-grammar
    points: 3
    set: "{ a^i b^j c^k | k = i + j, j >= 1 }"
    require: gnf
    solution: |
      S -> aSC | bTC | bC
      T -> bTC | bC
      C -> c
    tests:
      # The right language, but not in the form.
      - {answer: "S -> aSc | T; T -> bTc | bc", status: partial, points: 1.5}
      # One nonterminal lets a and b mix.
      - {answer: "S -> aSC | bSC | bC; C -> c", status: partial}

  - id: "7"
    kind: number
    points: 1
    text: A grammar in Greibach normal form derives a word of 12 letters. How many steps does the derivation have?
    correct: 12
    tests:
      # The count for Chomsky normal form.
      - {answer: "23", status: wrong}
