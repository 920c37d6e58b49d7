title: Abschlusseigenschaften
locale: de
tasks:
  - id: "1"
    kind: write-grammar
    points: 2
    union:
      - grammar: S -> aSb | ε
      - grammar: S -> bSa | c
    tests:
      # Wirft die Regeln zusammen, ohne S umzubenennen.
      - {answer: "S -> aSb | ε | bSa | c", status: partial}
      # Benennt nur ein S um und nimmt das andere als Startsymbol.
      - {answer: "S -> aSb | ε | T; T -> bTa | c", status: partial}
      # Ein neues Startsymbol.
      - {answer: "S -> A | B; A -> aAb | ε; B -> bBa | c", status: correct}

  - id: "2"
    kind: write-grammar
    points: 2
    concat:
      - grammar: S -> aSb | c
      - grammar: S -> bS | ε
    tests:
      # Vertauscht die Faktoren.
      - {answer: "S -> BA; A -> aAb | c; B -> bB | ε", status: wrong}
      # Von der Sprache her.
      - {answer: "S -> aSb | Sb | c", status: correct}

  - id: "3"
    kind: write-grammar
    points: 2
    star: {grammar: S -> aSb | c}
    tests:
      # Ohne neues Startsymbol wird auch im Inneren wiederholt.
      - {answer: "S -> aSb | c | SS | ε", status: partial}
      # Vergisst das leere Wort.
      - {answer: "R -> SR | S; S -> aSb | c", status: partial, points: 1.5}
      # Wiederholt durch Verdoppeln.
      - {answer: "R -> RR | S | ε; S -> aSb | c", status: correct}

  - id: "4"
    kind: write-grammar
    points: 2
    reverse:
      grammar: |
        S -> abS | Tc
        T -> aTbb | ε
    tests:
      # Zieht S nach vorn, lässt aber ab unverändert.
      - {answer: "S -> Sab | cT; T -> bbTa | ε", status: wrong}
      # Ohne Linksrekursion.
      - {answer: "S -> cTR; T -> bbTa | ε; R -> baR | ε", status: correct}

  - id: "5"
    kind: describe
    points: 2
    text: Beide Grammatiken sind kontextfrei. Beschreiben Sie den Schnitt ihrer Sprachen in Mengenschreibweise.
    intersect:
      - grammar: |
          S -> Sc | T
          T -> aTb | ε
      - grammar: |
          S -> aS | T
          T -> bTcc | ε
    solution: "{ a^n b^n c^(2n) | n >= 0 }"
    tests:
      # Beschreibt die Vereinigung.
      - {answer: "{ a^i b^j c^k | i = j or k = 2j }", status: wrong}
      # Verliert das leere Wort.
      - {answer: "{ a^n b^n c^(2n) | n >= 1 }", status: partial}
      # Beide Bedingungen zugleich.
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
      # Macht auch die Anzahl der b gerade.
      - {answer: "S -> aaS | aaSbb | ε", status: partial}
      # Merkt sich die Parität im Nichtterminal.
      - {answer: "E -> aOb | aO | ε; O -> aEb | aE", status: correct}

  - id: "7"
    kind: write-grammar
    points: 4
    complement: {set: "{ a^n b^n | n >= 0 }"}
    solution: |
      S -> aSb | bX | Xa
      X -> aX | bX | ε
    tests:
      # Vergisst die Wörter, die nicht die Form a*b* haben.
      - {answer: "S -> aSb | A | B; A -> aA | a; B -> bB | b", status: partial}
      # Vergisst die Wörter aⁱbʲ mit i ≠ j.
      - {answer: "S -> XbaX; X -> aX | bX | ε", status: partial}
      # Beide Fälle.
      - {answer: "S -> XbaX | T; T -> aTb | A | B; A -> aA | a; B -> bB | b; X -> aX | bX | ε", status: correct}

  - id: "8"
    kind: choice
    points: 3
    text: K und L sind kontextfrei, R ist regulär. Welche Sprachen sind stets kontextfrei?
    options:
      - K ∪ L
      - K ∩ L
      - L ∩ R
      - L ∖ R
      - R ∖ L
      - das Komplement von L
      - jede Teilmenge von L
    correct: [1, 3, 4]
    tests:
      # Option 5 umfasst das Komplement von L.
      - {answer: "1, 3, 4, 5", status: partial}
      # Übersieht, dass Option 4 ein Schnitt mit einer regulären Sprache ist.
      - {answer: "1, 3", status: partial}

  - id: "9"
    kind: manual
    points: 3
    text: Der Schnitt aus Aufgabe 5 ist nicht kontextfrei; das müssen Sie nicht beweisen. Folgern Sie, dass die kontextfreien Sprachen nicht unter Komplement abgeschlossen sind.
    solution: |
      Angenommen, sie wären es. Seien K und L die beiden Sprachen aus Aufgabe 5.
      Dann sind ihre Komplemente kontextfrei, ebenso deren Vereinigung und deren Komplement.
      Nach De Morgan ist das aber K ∩ L, ein Widerspruch.
