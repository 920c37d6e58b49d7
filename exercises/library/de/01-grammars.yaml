title: Grammatiken und ihre Sprachen
locale: de
tasks:
  - id: "1"
    kind: words
    points: 2
    grammar: S -> aSb | bSa | c
    up-to: 5
    tests:
      # Mischt die beiden rekursiven Regeln nie.
      - {answer: "c, acb, bca, aacbb, bbcaa", status: partial}
      # Hält die Wörter für Palindrome.
      - {answer: "aca, bcb, abcba", status: wrong}
      # Andere Reihenfolge, mit Potenzen.
      - {answer: "a^2 c b^2, b^2 c a^2, abcab, bacba, acb, bca, c", status: correct}

  - id: "2"
    kind: words
    points: 2
    set: "{ a^i b^j c^k | j = i + k }"
    inside: 3
    outside: 2
    solution: {inside: "ε, ab, abbc", outside: "abc, ba"}
    tests:
      # Zählt die Zeichen von ba, übersieht aber ihre Reihenfolge.
      - {answer: {inside: "ab, bc, ba", outside: "a, b"}, status: partial}
      # Vergisst, dass alle Exponenten 0 sein dürfen.
      - {answer: {inside: "ab, bc, abbc", outside: "ε, abc"}, status: partial}
      # Andere Wörter.
      - {answer: {inside: "bc, aabb, abbbcc", outside: "cb, b"}, status: correct}

  - id: "3"
    kind: describe
    points: 2
    grammar: |
      S -> aaSb | T
      T -> cT | c
    solution: "{ a^(2n) c^m b^n | n >= 0, m >= 1 }"
    tests:
      # T liefert mindestens ein c.
      - {answer: "{ a^(2n) c^m b^n | n, m >= 0 }", status: partial}
      # Verliert die Kopplung von a und b.
      - {answer: "{ a^(2n) c^m b^k | n, k >= 0, m >= 1 }", status: partial}
      # Dasselbe mit einer Bedingung.
      - {answer: "{ a^i c^j b^k | i = 2k, j > 0 }", status: correct}

  - id: "4"
    kind: write-grammar
    points: 2
    set: "{ a^i b^j | i > j }"
    solution: S -> aSb | aS | a
    tests:
      # Erlaubt i = j.
      - {answer: "S -> aSb | aS | ε", status: partial}
      # Immer nur ein a mehr.
      - {answer: "S -> aSb | a", status: partial}
      # Erst der Überschuss, dann die Paare.
      - {answer: "S -> AT; A -> aA | a; T -> aTb | ε", status: correct}

  - id: "5"
    kind: write-grammar
    points: 3
    set: "{ w ∈ {a,b}* | w = w^R }"
    solution: S -> aSa | bSb | a | b | ε
    tests:
      # Vergisst die Palindrome ungerader Länge.
      - {answer: "S -> aSa | bSb | ε", status: partial}
      # Erwartet, dass beide T dasselbe Wort ableiten.
      - {answer: "S -> TT | TaT | TbT; T -> aT | bT | ε", status: wrong}
      # Gerade und ungerade Längen getrennt.
      - {answer: "S -> E | O; E -> aEa | bEb | ε; O -> aOa | bOb | a | b", status: correct}

  - id: "6"
    kind: write-grammar
    points: 3
    set: "{ a^i b^j c^k | j = i + k }"
    solution: |
      S -> LR
      L -> aLb | ε
      R -> bRc | ε
    tests:
      # Verlangt i, k ≥ 1.
      - {answer: "S -> LR; L -> aLb | ab; R -> bRc | bc", status: partial}
      # Vereinigung statt Konkatenation.
      - {answer: "S -> L | R; L -> aLb | ε; R -> bRc | ε", status: partial}
      # Die Fälle i = 0 und k = 0 einzeln.
      - {answer: "S -> LR | L | R | ε; L -> aLb | ab; R -> bRc | bc", status: correct}

  - id: "7"
    kind: write-grammar
    points: 4
    text: Geben Sie eine Grammatik für die korrekt geklammerten Wörter über `(`, `)`, `[` und `]` an. Das leere Wort und `([])[]` gehören dazu, `([)]` nicht.
    solution: S -> (S)S | [S]S | ε
    tests:
      # Schachtelt nur und setzt nie zwei Paare nebeneinander.
      - {answer: "S -> (S) | [S] | ε", status: partial}
      # Mehrdeutig, was die Aufgabe erlaubt.
      - {answer: "S -> SS | (S) | [S] | ε", status: correct}

  - id: "8"
    kind: write-grammar
    points: 4
    set: "{ w ∈ {a,b}* | #a(w) = #b(w) + 1 }"
    solution: |
      S -> EaE
      E -> aEbE | bEaE | ε
    tests:
      # E fehlen Wörter wie abba, die gleich beginnen und enden.
      - {answer: "S -> EaE; E -> aEb | bEa | ε", status: partial}
      # Setzt das zusätzliche a nur an den Anfang.
      - {answer: "S -> aE; E -> aEbE | bEaE | ε", status: partial}
      # Fallunterscheidung nach dem ersten Zeichen.
      - {answer: "S -> aE | bSS; E -> aB | bS | ε; B -> bE | aBB", status: correct}
