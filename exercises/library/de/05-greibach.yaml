title: Linksrekursion und Greibach-Normalform
locale: de
tasks:
  - id: "1"
    kind: transform
    points: 2
    grammar: S -> Sab | Sc | d
    into: no-left-recursion
    tests:
      # Dreht die Regeln um und damit auch die Wörter.
      - {answer: "S -> abS | cS | d", status: wrong}
      # Vergisst, dass die Wiederholung leer sein darf.
      - {answer: "S -> dR; R -> abR | cR | ab | c", status: partial}
      # Ohne ε-Regel.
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
      # Verliert das b, das vorkommen muss.
      - {answer: "S -> cB; B -> bB | A; A -> aA | ε", status: partial}
      # Eine Regel darf mit mehreren Zeichen beginnen.
      - {answer: "S -> cbB; B -> bB | A; A -> aA | ε", status: correct}

  - id: "3"
    kind: transform
    points: 3
    grammar: |
      S -> Aa | b
      A -> Sc | d
    into: no-left-recursion
    tests:
      # Findet keine Regel A -> Aα und ändert nichts.
      - {answer: "S -> Aa | b; A -> Sc | d", status: wrong}
      # Setzt A ein, vergisst aber A -> d.
      - {answer: "S -> bR; R -> caR | ε", status: partial}
      # Setzt A in S ein.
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
      # Übersieht das letzte b einer Regel, die schon mit einem Terminal beginnt.
      - {answer: "S -> aAB | cB | aSb; A -> aA | c; B -> aAY | cY | b; Y -> b", status: partial}
      # Setzt in S nur eine Regel von A ein.
      - {answer: "S -> cB | aSY; A -> aA | c; B -> aAY | cY | b; Y -> b", status: partial}
      # Setzt beide ein.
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
      # Auf ein c kann nichts folgen.
      - {answer: "S -> aSB | aSBS | c; B -> b", status: partial}
      # Das allgemeine Verfahren, mit einem neuen Symbol für die Wiederholung.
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
      # Die richtige Sprache, aber nicht in der Normalform.
      - {answer: "S -> aSc | T; T -> bTc | bc", status: partial, points: 1.5}
      # Mit nur einem Nichtterminal mischen sich a und b.
      - {answer: "S -> aSC | bSC | bC; C -> c", status: partial}

  - id: "7"
    kind: number
    points: 1
    text: Eine Grammatik in Greibach-Normalform leitet ein Wort der Länge 12 ab. Wie viele Schritte hat die Ableitung?
    correct: 12
    tests:
      # Die Anzahl für die Chomsky-Normalform.
      - {answer: "23", status: wrong}
