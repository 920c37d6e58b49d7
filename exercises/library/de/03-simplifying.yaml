title: Grammatiken vereinfachen
locale: de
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
      # E erreicht S, aber S erreicht E nicht.
      - {answer: "{S}\n{S, A}\n{S, A, B, C}\n{S, A, B, C, D, E}", status: partial}
      # Nennt in jeder Runde nur das Neue.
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
      # Hält ein erzeugendes Symbol auf der rechten Seite für ausreichend.
      - {answer: "{D}\n{B, D}\n{A, B, D}\n{S, A, B, C, D}", status: partial}
      # Wiederholt die letzte Runde, in der sich nichts mehr ändert.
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
      # A ist erzeugend und erreichbar, aber nur zusammen mit B.
      - {answer: "{S, A, C, D}", status: partial}
      # Nennt die nutzlosen Symbole.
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
      # Entfernt zuerst die unerreichbaren Symbole; A und C bleiben stehen.
      - {answer: "S -> aSb | c; A -> aA | b; C -> cS | c", status: partial}
      # Die richtige Reihenfolge.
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
      # Hört bei den Symbolen mit ε-Regel auf.
      - {answer: "{C}", status: partial}
      # Wegen D -> DA ist D noch nicht löschbar.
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
      # Lässt beide A weg oder keines.
      - {answer: "S -> AcA | c | SB; A -> aA | a; B -> bA | b | AA | A", status: partial}
      # Übersieht die Regel von A selbst, die nun nie endet.
      - {answer: "S -> AcA | Ac | cA | c | SB; A -> aA; B -> bA | b | AA | A", status: partial}
      # Die Sprache ist regulär.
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
      # Verfolgt nur Ketten aus höchstens zwei Regeln.
      - answer: |
          {(S,A), (A,B), (B,C), (C,A)}
          {(S,A), (A,B), (B,C), (C,A), (S,B), (A,C), (B,A), (C,B)}
        status: partial
      # Nennt in jeder Runde nur das Neue.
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
      # S erbt die Regel von C nicht.
      - {answer: "S -> aSb | cA | bb; A -> cA | bb | c", status: partial}
      # Ersetzt jede Kettenregel einmal, wodurch neue entstehen.
      - {answer: "S -> B | cA | aSb; A -> C | bb | cA; B -> A | c | bb; C -> B | cA | c", status: partial}
      # Fasst den Zyklus A, B, C zusammen.
      - {answer: "S -> aSb | cA | bb | c; A -> cA | bb | c", status: correct}
