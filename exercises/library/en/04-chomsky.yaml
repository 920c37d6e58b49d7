title: Chomsky normal form
locale: en
tasks:
  - id: "1"
    kind: transform
    points: 1
    grammar: S -> aSbS | ab | c
    into: separate-terminals
    tests:
      # Overlooks the terminals of the short rule.
      - {answer: "S -> ASBS | ab | c; A -> a; B -> b", status: partial}
      # Replaces the lone c too, which does no harm.
      - {answer: "S -> ASBS | AB | C; A -> a; B -> b; C -> c", status: correct}

  - id: "2"
    kind: transform
    points: 2
    grammar: S -> aSbS | bSa | c
    into: short-rules
    tests:
      # Uses one new symbol for two different rules.
      - {answer: "S -> aX | bX | c; X -> SY | Sa; Y -> bS", status: partial}
      # Splits in the middle and from the left.
      - {answer: "S -> XY | Ya | c; X -> aS; Y -> bS", status: correct}

  - id: "3"
    kind: cnf
    points: 3
    grammar: |
      S -> aSa | bT
      T -> bT | c
    tests:
      # Takes A -> aB for a rule in normal form.
      - {answer: "S -> AX | bT; X -> SA; T -> bT | c; A -> a", status: partial}
      # Makes a unit rule out of T -> c.
      - {answer: "S -> AX | BT; X -> SA; T -> BT | C; A -> a; B -> b; C -> c", status: partial}
      # Splits from the left.
      - {answer: "S -> XA | BT; X -> AS; T -> BT | c; A -> a; B -> b", status: correct}

  - id: "4"
    kind: cnf
    points: 3
    cnf-epsilon: start
    steps: [separate-terminals, short-rules, no-unit]
    grammar: |
      S -> T | ε
      T -> aTbb | U
      U -> cU | c
    tests:
      # Copies the rules of U to T, but not on to S.
      - answer:
          separate-terminals: S -> T | ε; T -> ATBB | U; U -> CU | c; A -> a; B -> b; C -> c
          short-rules: S -> T | ε; T -> AX | U; X -> TY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
          no-unit: S -> AX | ε; T -> AX | CU | c; X -> TY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
        status: partial
      # Substitutes U where T is used, instead of copying rules to T.
      - answer:
          separate-terminals: S -> T | ε; T -> ATBB | U; U -> CU | c; A -> a; B -> b; C -> c
          short-rules: S -> T | ε; T -> AX | U; X -> TY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
          no-unit: S -> AX | CU | c | ε; T -> AX; X -> TY | UY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
        status: correct

  - id: "5"
    kind: cnf
    points: 4
    cnf-epsilon: drop
    steps: [separate-terminals, no-epsilon, no-unit, short-rules]
    grammar: |
      S -> aSa | T
      T -> bT | ε
    tests:
      # Misses that S is nullable through T; the later steps follow from that.
      - answer:
          separate-terminals: S -> ASA | T; T -> BT | ε; A -> a; B -> b
          no-epsilon: S -> ASA | T; T -> BT | B; A -> a; B -> b
          no-unit: S -> ASA | BT | b; T -> BT | b; A -> a; B -> b
          short-rules: S -> AX | BT | b; X -> SA; T -> BT | b; A -> a; B -> b
        status: partial
        points: 3.5
      # Avoids the unit rule T -> B from the start.
      - answer:
          separate-terminals: S -> ASA | T; T -> BT | ε; A -> a; B -> b
          no-epsilon: S -> ASA | AA | T; T -> BT | b; A -> a; B -> b
          no-unit: S -> ASA | AA | BT | b; T -> BT | b; A -> a; B -> b
          short-rules: S -> XA | AA | BT | b; X -> AS; T -> BT | b; A -> a; B -> b
        status: correct

  - id: "6"
    kind: cnf
    points: 4
    cnf-epsilon: drop
    steps: [separate-terminals, short-rules, no-epsilon, no-unit]
    grammar: |
      S -> aTT | ε
      T -> bS | S
    tests:
      # Removes the ε-rules, but not the unit rules that this makes.
      - answer:
          separate-terminals: S -> ATT | ε; T -> BS | S; A -> a; B -> b
          short-rules: S -> AX | ε; X -> TT; T -> BS | S; A -> a; B -> b
          no-epsilon: S -> AX | A; X -> TT | T; T -> BS | B | S; A -> a; B -> b
          no-unit: S -> AX | A; X -> TT | T; T -> BS | B | AX | A; A -> a; B -> b
        status: partial
      # Splits from the left.
      - answer:
          separate-terminals: S -> ATT | ε; T -> BS | S; A -> a; B -> b
          short-rules: S -> XT | ε; X -> AT; T -> BS | S; A -> a; B -> b
          no-epsilon: S -> XT | X; X -> AT | A; T -> BS | B | S; A -> a; B -> b
          no-unit: S -> XT | AT | a; X -> AT | a; T -> BS | b | XT | AT | a; A -> a; B -> b
        status: correct

  - id: "7"
    kind: cnf
    points: 4
    cnf-epsilon: fresh-start
    grammar: S -> aSbS | ε
    tests:
      # Keeps S -> ε although S is on a right side.
      - {answer: "S -> XY | ε; X -> AS; Y -> BS; A -> a; B -> b", status: partial}
      # Loses the empty word.
      - {answer: "S0 -> XY; S -> XY; X -> AS | a; Y -> BS | b; A -> a; B -> b", status: partial, points: 3}
      # Splitting in the middle keeps the grammar small.
      - {answer: "S0 -> XY | ε; S -> XY; X -> AS | a; Y -> BS | b; A -> a; B -> b", status: correct}

  - id: "8"
    kind: number
    points: 1
    text: A grammar in Chomsky normal form derives a word of 12 letters. How many steps does the derivation have?
    correct: 23
    solution: 11 + 12 = 23
    tests:
      # Counts only the rules A -> BC.
      - {answer: "11", status: wrong}
      # By the formula.
      - {answer: "2·12 - 1 = 23", status: correct}

  - id: "9"
    kind: number
    points: 2
    text: In the rule S → ABCDEF, the six nonterminals on the right are all nullable. How many rules take its place, itself included, when the ε-rules are removed before long rules are split? No ε-rule is to remain.
    correct: 63
    solution: 2^6 - 1 = 63
    tests:
      # Counts the empty right side.
      - {answer: "64", status: wrong}
      # Leaves out only one symbol at a time.
      - {answer: "7", status: wrong}
