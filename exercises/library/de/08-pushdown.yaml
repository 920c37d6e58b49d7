title: Kellerautomaten
locale: de
tasks:
  - id: "1"
    kind: pda-run
    points: 2
    pda: |
      start: p
      bottom: Z
      final: r
      p, a, Z -> p, AAZ
      p, a, A -> p, AAA
      p, b, A -> q, ε
      q, b, A -> q, ε
      q, ε, Z -> r, Z
    word: abb
    tests:
      # Hört am Ende der Eingabe auf, noch vor dem Endzustand.
      - {answer: "(p, abb, Z) |- (p, bb, AAZ) |- (q, b, AZ) |- (q, ε, Z)", status: partial}
      # Bleibt nach dem ersten b in p.
      - {answer: "(p, abb, Z) |- (p, bb, AAZ) |- (p, b, AZ) |- (q, ε, Z) |- (r, ε, Z)", status: partial}

  - id: "2"
    kind: member
    points: 3
    witness: true
    pda: &guessing |
      start: p
      bottom: Z
      accept: empty-stack
      p, a, Z -> p, ZB
      p, a, Z -> p, ZBB
      p, ε, Z -> q, ε
      q, b, B -> q, ε
    word: aabbb
    tests:
      # Schließt aus einem einzigen scheiternden Lauf.
      - {answer: "nein", status: wrong}
      # Rät falsch, sodass ein B übrig bleibt.
      - answer:
          answer: ja
          witness: (p, aabbb, Z) |- (p, abbb, ZBB) |- (p, bbb, ZBBBB) |- (q, bbb, BBBB) |- (q, bb, BBB) |- (q, b, BB) |- (q, ε, B)
        status: partial
      # Legt für das erste a zwei B ab.
      - answer:
          answer: ja
          witness: (p, aabbb, Z) |- (p, abbb, ZBB) |- (p, bbb, ZBBB) |- (q, bbb, BBB) |- (q, bb, BB) |- (q, b, B) |- (q, ε, ε)
        status: correct

  - id: "3"
    kind: describe
    points: 2
    pda: *guessing
    solution: "{ a^i b^j | i <= j <= 2i }"
    tests:
      # Meint, es werde nur einmal für alle a geraten.
      - {answer: "{ a^i b^j | j = i or j = 2i }", status: partial}
      # Zählt die a beider Sorten.
      - {answer: "{ a^(m+n) b^(m+2n) | m, n >= 0 }", status: correct}

  - id: "4"
    kind: write-pda
    points: 3
    set: "{ a^i b^j c^k | i = j + k }"
    accept: final-state
    solution: |
      start: p
      bottom: Z
      final: f
      p, a, Z -> p, AZ
      p, a, A -> p, AA
      p, ε, Z -> f, Z
      p, ε, A -> q, A
      q, b, A -> q, ε
      q, c, A -> r, ε
      q, ε, Z -> f, Z
      r, c, A -> r, ε
      r, ε, Z -> f, Z
    tests:
      # Mit einem Zustand für b und c mischen sich beide.
      - answer: |
          start: p
          bottom: Z
          final: f
          p, a, ε -> p, A
          p, ε, ε -> q, ε
          q, b, A -> q, ε
          q, c, A -> q, ε
          q, ε, Z -> f, Z
        status: partial
      # Kürzer mit Übergängen, die nichts vom Keller nehmen.
      - answer: |
          start: p
          bottom: Z
          final: f
          p, a, ε -> p, A
          p, ε, ε -> q, ε
          q, b, A -> q, ε
          q, ε, ε -> r, ε
          r, c, A -> r, ε
          r, ε, Z -> f, Z
        status: correct

  - id: "5"
    kind: write-pda
    points: 3
    text: Ändern Sie die Akzeptanzart von M, ohne die Sprache zu ändern. Beachten Sie, dass der Keller von M leer werden kann.
    accept: empty-stack
    pda: |
      start: p
      bottom: Z
      final: q
      accept: final-state
      p, a, Z -> p, A
      p, a, A -> p, AA
      p, b, A -> q, A
      p, c, A -> r, ε
      r, c, A -> r, ε
      r, b, A -> q, A
    tests:
      # Ohne neues unterstes Kellersymbol wird der Keller bei ac ungewollt leer.
      - answer: |
          start: p
          bottom: Z
          p, a, Z -> p, A
          p, a, A -> p, AA
          p, b, A -> q, A
          p, c, A -> r, ε
          r, c, A -> r, ε
          r, b, A -> q, A
          q, ε, A -> q, ε
        status: partial
      # Behält Z als Schutz.
      - answer: |
          start: p
          bottom: Z
          p, a, Z -> p, AZ
          p, a, A -> p, AA
          p, b, A -> q, A
          p, c, A -> r, ε
          r, c, A -> r, ε
          r, b, A -> q, A
          q, ε, A -> q, ε
          q, ε, Z -> q, ε
        status: correct

  - id: "6"
    kind: write-pda
    points: 3
    grammar: |
      S -> aSb | T
      T -> cTa | ε
    accept: empty-stack
    require: one-state
    tests:
      # Vergisst den Übergang zur ε-Regel; so wird nichts akzeptiert.
      - answer: |
          start: q
          bottom: S
          q, ε, S -> q, aSb
          q, ε, S -> q, T
          q, ε, T -> q, cTa
          q, x, x -> q, ε für alle x in {a, b, c}
        status: wrong
      # Liest das erste Zeichen einer Regel sofort.
      - answer: |
          start: q
          bottom: S
          q, a, S -> q, SB
          q, ε, S -> q, T
          q, c, T -> q, TA
          q, ε, T -> q, ε
          q, a, A -> q, ε
          q, b, B -> q, ε
        status: correct

  - id: "7"
    kind: write-pda
    points: 3
    grammar: |
      S -> aSBC | aB
      B -> bB | b
      C -> c
    accept: empty-stack
    require: [one-state, no-epsilon-moves]
    tests:
      # Legt den Rest einer Regel verkehrt herum ab.
      - answer: |
          start: q
          bottom: S
          q, a, S -> q, CBS
          q, a, S -> q, B
          q, b, B -> q, B
          q, b, B -> q, ε
          q, c, C -> q, ε
        status: partial
      # Die Konstruktion für beliebige Grammatiken braucht ε-Übergänge.
      - answer: |
          start: q
          bottom: S
          q, ε, S -> q, aSBC
          q, ε, S -> q, aB
          q, ε, B -> q, bB
          q, ε, B -> q, b
          q, ε, C -> q, c
          q, x, x -> q, ε für alle x in {a, b, c}
        status: partial
        points: 1.5

  - id: "8"
    kind: write-grammar
    points: 4
    text: Geben Sie eine Grammatik für die Sprache an, die dieser Kellerautomat mit leerem Keller akzeptiert. Sie dürfen die Tripelkonstruktion verwenden und nutzlose Nichtterminale weglassen.
    pda: |
      start: p
      bottom: Z
      accept: empty-stack
      p, a, Z -> p, AZ
      p, a, A -> p, AA
      p, b, A -> q, ε
      q, b, A -> q, ε
      q, c, Z -> p, Z
      q, ε, Z -> q, ε
    tests:
      # Übersieht den Weg zurück nach p.
      - answer: |
          S -> [p,Z,q]
          [p,Z,q] -> a [p,A,q] [q,Z,q]
          [p,A,q] -> a [p,A,q] [q,A,q] | b
          [q,A,q] -> b
          [q,Z,q] -> ε
        status: partial
      # Von der Sprache her: Blöcke aⁿbⁿ, getrennt durch c.
      - {answer: "S -> T | TcS; T -> aTb | ab", status: correct}
