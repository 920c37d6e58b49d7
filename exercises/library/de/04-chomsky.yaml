title: Chomsky-Normalform
locale: de
tasks:
  - id: "1"
    kind: transform
    points: 1
    grammar: S -> aSbS | ab | c
    into: separate-terminals
    tests:
      # Übersieht die Terminale der kurzen Regel.
      - {answer: "S -> ASBS | ab | c; A -> a; B -> b", status: partial}
      # Ersetzt auch das einzelne c, was nicht schadet.
      - {answer: "S -> ASBS | AB | C; A -> a; B -> b; C -> c", status: correct}

  - id: "2"
    kind: transform
    points: 2
    grammar: S -> aSbS | bSa | c
    into: short-rules
    tests:
      # Nutzt ein neues Symbol für zwei verschiedene Regeln.
      - {answer: "S -> aX | bX | c; X -> SY | Sa; Y -> bS", status: partial}
      # Teilt in der Mitte und von links.
      - {answer: "S -> XY | Ya | c; X -> aS; Y -> bS", status: correct}

  - id: "3"
    kind: cnf
    points: 3
    grammar: |
      S -> aSa | bT
      T -> bT | c
    tests:
      # Hält A -> aB für eine Regel in Normalform.
      - {answer: "S -> AX | bT; X -> SA; T -> bT | c; A -> a", status: partial}
      # Macht aus T -> c eine Kettenregel.
      - {answer: "S -> AX | BT; X -> SA; T -> BT | C; A -> a; B -> b; C -> c", status: partial}
      # Teilt von links.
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
      # Kopiert die Regeln von U zu T, aber nicht weiter zu S.
      - answer:
          separate-terminals: S -> T | ε; T -> ATBB | U; U -> CU | c; A -> a; B -> b; C -> c
          short-rules: S -> T | ε; T -> AX | U; X -> TY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
          no-unit: S -> AX | ε; T -> AX | CU | c; X -> TY; Y -> BB; U -> CU | c; A -> a; B -> b; C -> c
        status: partial
      # Setzt U dort ein, wo T vorkommt, statt Regeln zu T zu kopieren.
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
      # Übersieht, dass S über T löschbar ist; die weiteren Schritte sind folgerichtig.
      - answer:
          separate-terminals: S -> ASA | T; T -> BT | ε; A -> a; B -> b
          no-epsilon: S -> ASA | T; T -> BT | B; A -> a; B -> b
          no-unit: S -> ASA | BT | b; T -> BT | b; A -> a; B -> b
          short-rules: S -> AX | BT | b; X -> SA; T -> BT | b; A -> a; B -> b
        status: partial
        points: 3.5
      # Vermeidet die Kettenregel T -> B von vornherein.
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
      # Entfernt die ε-Regeln, aber nicht die dabei entstehenden Kettenregeln.
      - answer:
          separate-terminals: S -> ATT | ε; T -> BS | S; A -> a; B -> b
          short-rules: S -> AX | ε; X -> TT; T -> BS | S; A -> a; B -> b
          no-epsilon: S -> AX | A; X -> TT | T; T -> BS | B | S; A -> a; B -> b
          no-unit: S -> AX | A; X -> TT | T; T -> BS | B | AX | A; A -> a; B -> b
        status: partial
      # Teilt von links.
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
      # Behält S -> ε, obwohl S auf einer rechten Seite steht.
      - {answer: "S -> XY | ε; X -> AS; Y -> BS; A -> a; B -> b", status: partial}
      # Verliert das leere Wort.
      - {answer: "S0 -> XY; S -> XY; X -> AS | a; Y -> BS | b; A -> a; B -> b", status: partial, points: 3}
      # Wer in der Mitte teilt, hält die Grammatik klein.
      - {answer: "S0 -> XY | ε; S -> XY; X -> AS | a; Y -> BS | b; A -> a; B -> b", status: correct}

  - id: "8"
    kind: number
    points: 1
    text: Eine Grammatik in Chomsky-Normalform leitet ein Wort der Länge 12 ab. Wie viele Schritte hat die Ableitung?
    correct: 23
    solution: 11 + 12 = 23
    tests:
      # Zählt nur die Regeln A -> BC.
      - {answer: "11", status: wrong}
      # Mit der Formel.
      - {answer: "2·12 - 1 = 23", status: correct}

  - id: "9"
    kind: number
    points: 2
    text: In der Regel S → ABCDEF sind alle sechs Nichtterminale der rechten Seite löschbar. Wie viele Regeln treten an ihre Stelle (sie selbst mitgezählt), wenn Sie die ε-Regeln entfernen, bevor Sie lange Regeln aufteilen? Es soll keine ε-Regel bleiben.
    correct: 63
    solution: 2^6 - 1 = 63
    tests:
      # Zählt die leere rechte Seite mit.
      - {answer: "64", status: wrong}
      # Lässt immer nur ein Symbol weg.
      - {answer: "7", status: wrong}
