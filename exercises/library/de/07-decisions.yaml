title: Leerheit, Endlichkeit und Unentscheidbares
locale: de
tasks:
  - id: "1"
    kind: empty
    points: 1
    grammar: |
      S -> AB | aS
      A -> aA | a
      B -> bC | BA
      C -> cB | SC
    tests:
      # Eine terminale Regel macht S noch nicht erzeugend.
      - {answer: "Nein, denn A -> a.", status: wrong}
      # Als Gleichung.
      - {answer: "L(G) = ∅", status: correct}

  - id: "2"
    kind: empty
    points: 2
    witness: true
    grammar: |
      S -> AB | CS
      A -> aC | BB
      B -> bA | bD
      C -> cC
      D -> DC | d
    tests:
      # Schließt vom nicht erzeugenden C auf die ganze Grammatik.
      - {answer: "ja", status: wrong}
      # Ein Wort von A, nicht von S.
      - {answer: {answer: nein, witness: bdbd}, status: partial}
      # Es muss nicht das kürzeste Wort sein.
      - {answer: {answer: nein, witness: bdbdbbdbd}, status: correct}

  - id: "3"
    kind: symbols
    points: 2
    find: edges
    grammar: &cyclic |
      S -> AB | CD
      A -> BC | a
      B -> DB | b
      C -> AB | c
      D -> DC
    tests:
      # Behält die Kanten aus Regeln, die D enthalten.
      - {answer: "(S,A), (S,B), (S,C), (A,B), (A,C), (B,B), (C,A), (C,B)", status: partial}
      # Als Listen von Nachfolgern.
      - {answer: "S: A, B\nA: B, C\nC: A, B", status: correct}

  - id: "4"
    kind: finite
    points: 3
    witness: true
    grammar: *cyclic
    tests:
      # Der Zyklus von D liefert kein Wort.
      - {answer: {answer: nein, witness: D => DC}, status: partial}
      # B ist nützlich, aber dieser Zyklus hinterlässt ein D.
      - {answer: {answer: nein, witness: B => DB}, status: partial}
      # Der Zyklus, bei C begonnen.
      - {answer: {answer: nein, witness: C => AB => BCB}, status: correct}

  - id: "5"
    kind: finite
    points: 3
    witness: true
    grammar: |
      S -> AB | aC
      A -> a | bB
      B -> b | ε
      C -> aCb | CA
    tests:
      # Hält jeden Zyklus für einen Beweis der Unendlichkeit.
      - {answer: {answer: nein, witness: C => aCb}, status: wrong}
      # Vergisst B -> ε.
      - {answer: {answer: ja, witness: "ab, bbb"}, status: partial}
      # Alle fünf Wörter.
      - {answer: {answer: endlich, witness: "{a, ab, b, bb, bbb}"}, status: correct}

  - id: "6"
    kind: finite
    points: 2
    grammar: |
      S -> aA | b
      A -> BA | C
      B -> BB | ε
      C -> A | c
    tests:
      # Sucht Zyklen, ohne ε-Regeln und Kettenregeln zu entfernen.
      - {answer: "unendlich", status: wrong}
      # Mit Begründung.
      - {answer: "Ja, die einzigen Wörter sind b und ac.", status: correct}

  - id: "7"
    kind: choice
    points: 3
    text: Gegeben sind kontextfreie Grammatiken G und H über Σ, ein Wort w und ein endlicher Automat A. Welche Fragen sind entscheidbar?
    options:
      - Gilt w ∈ L(G)?
      - Gilt L(G) = L(H)?
      - Ist L(G) endlich?
      - Gilt L(G) ∩ L(H) = ∅?
      - Gilt L(G) ⊆ L(A)?
      - Gilt L(A) ⊆ L(G)?
      - Ist G mehrdeutig?
    correct: [1, 3, 5]
    tests:
      # Option 6 umfasst die Frage, ob L(G) = Σ* gilt.
      - {answer: "1, 3, 5, 6", status: partial, points: 2}
      # Überträgt alles von den regulären Sprachen.
      - {answer: "1-7", status: wrong}

  - id: "8"
    kind: manual
    points: 4
    text: Es ist unentscheidbar, ob eine kontextfreie Grammatik alle Wörter über ihrem Alphabet erzeugt. Folgern Sie, dass es unentscheidbar ist, ob zwei kontextfreie Grammatiken dieselbe Sprache erzeugen.
    solution: |
      Zu G über Σ bilden wir die Grammatik H mit den Regeln S → ε und S → aS für jedes a in Σ.
      Dann ist L(H) = Σ*, also gilt L(G) = Σ* genau dann, wenn L(G) = L(H).
      Ein Algorithmus für die Äquivalenz entschiede damit die Universalität, was unmöglich ist.
