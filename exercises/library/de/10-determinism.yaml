title: Determinismus und Verifikation
locale: de
tasks:
  - id: "1"
    kind: deterministic
    points: 1
    pda: |
      start: p
      bottom: Z
      final: r
      p, a, Z -> p, AZ
      p, a, A -> p, AA
      p, b, A -> q, ε
      q, b, A -> q, ε
      q, ε, Z -> r, Z
    tests:
      # Ein ε-Übergang ist erlaubt, wo kein anderer Übergang passt.
      - {answer: "Nein, er hat einen ε-Übergang.", status: wrong}

  - id: "2"
    kind: deterministic
    points: 2
    witness: true
    pda: &clashing |
      start: p
      bottom: Z
      final: f
      p, a, Z -> p, AZ
      p, a, A -> p, AA
      p, b, A -> p, ε
      p, ε, Z -> f, Z
    tests:
      # Vergleicht nur Übergänge, die dasselbe Zeichen lesen.
      - {answer: "ja", status: wrong}
      # Diese beiden Übergänge verlangen verschiedene oberste Kellersymbole.
      - answer: {answer: nein, witness: "p, a, Z -> p, AZ\np, a, A -> p, AA"}
        status: partial
      # Der Konflikt in Funktionsschreibweise.
      - answer: {answer: nein, witness: "δ(p, ε, Z) = (f, Z)\nδ(p, a, Z) = (p, AZ)"}
        status: correct

  - id: "3"
    kind: write-pda
    points: 3
    pda: *clashing
    accept: final-state
    require: deterministic
    solution: |
      start: f
      bottom: Z
      final: f
      f, a, Z -> p, AZ
      p, a, A -> p, AA
      p, b, A -> p, ε
      p, ε, Z -> f, Z
    tests:
      # Streicht den ε-Übergang und akzeptiert bei jedem Kellerinhalt.
      - answer: |
          start: p
          bottom: Z
          final: p
          p, a, Z -> p, AZ
          p, a, A -> p, AA
          p, b, A -> p, ε
        status: partial
      # Markiert das unterste A und kommt ohne ε-Übergang aus.
      - answer: |
          start: f
          bottom: Z
          final: f
          f, a, Z -> p, BZ
          p, a, B -> p, AB
          p, a, A -> p, AA
          p, b, A -> p, ε
          p, b, B -> f, ε
        status: correct

  - id: "4"
    kind: write-pda
    points: 4
    set: "{ w ∈ {a,b}* | #a(w) != #b(w) }"
    accept: final-state
    require: deterministic
    solution: |
      start: e
      bottom: Z
      final: u
      e, a, Z -> u, AZ
      e, b, Z -> u, BZ
      u, a, A -> u, AA
      u, b, B -> u, BB
      u, a, B -> t, ε
      u, b, A -> t, ε
      t, ε, A -> u, A
      t, ε, B -> u, B
      t, ε, Z -> e, Z
    tests:
      # Vertauscht die Endzustände eines Automaten für Gleichheit, der vor seinem ε-Übergang in u ist.
      - answer: |
          start: e
          bottom: Z
          final: u
          e, a, Z -> u, AZ
          e, b, Z -> u, BZ
          u, a, A -> u, AA
          u, b, B -> u, BB
          u, a, B -> u, ε
          u, b, A -> u, ε
          u, ε, Z -> e, Z
        status: wrong
      # Merkt sich das Vorzeichen im Zustand.
      - answer: |
          start: e
          bottom: Z
          final: p, m
          e, a, Z -> p, Z
          e, b, Z -> m, Z
          p, a, ε -> p, X
          p, b, X -> p, ε
          p, b, Z -> e, Z
          m, b, ε -> m, X
          m, a, X -> m, ε
          m, a, Z -> e, Z
        status: correct

  - id: "5"
    kind: choice
    points: 2
    text: Welche Aussagen über deterministische Kellerautomaten, die mit Endzustand akzeptieren, sind wahr?
    options:
      - Zu jeder kontextfreien Sprache gibt es einen.
      - Zu jeder regulären Sprache gibt es einen.
      - Ihre Sprachen sind unter Komplement abgeschlossen.
      - Ihre Sprachen sind unter Vereinigung abgeschlossen.
      - Für jeden festen solchen Automaten ist das Wortproblem in linearer Zeit lösbar.
    correct: [2, 3, 5]
    tests:
      # Überträgt die Vereinigung von den kontextfreien Sprachen.
      - {answer: "2, 3, 4, 5", status: partial}
      # Erwartet eine Potenzmengenkonstruktion für Kellerautomaten.
      - {answer: "1, 2, 4", status: wrong}

  - id: "6"
    kind: disjoint
    points: 2
    text: Eine rekursive Prozedur öffnet (`o`), beschreibt (`w`) und schließt (`c`) Dateien; die Grammatik erzeugt ihre Abläufe. Ein Ablauf ist fehlerhaft, wenn er direkt nach dem Schließen schreibt; das besagt der reguläre Ausdruck. Sind die beiden Sprachen disjunkt, sodass kein Ablauf fehlerhaft ist?
    grammar: |
      P -> oBc
      B -> wB | PP | w
    with: {regex: "(o|w|c)*cw(o|w|c)*"}
    tests:
      # Ein w kann nach einem c kommen, aber nie direkt danach.
      - {answer: "nein", status: wrong}
      # Mit den Worten der Aufgabe.
      - {answer: "Die Sprachen sind disjunkt.", status: correct}

  - id: "7"
    kind: disjoint
    points: 3
    witness: true
    text: Das System erlaubt nur zwei offene Dateien zugleich. Der endliche Automat akzeptiert die Abläufe, die eine dritte öffnen. Sind die Abläufe der Prozedur dazu disjunkt?
    grammar: |
      P -> oBc
      B -> wP | Pw | w
    with:
      nfa: |
        start: q0
        final: q3
        q0 -> q1: o
        q1 -> q2: o
        q2 -> q3: o
        q1 -> q0: c
        q2 -> q1: c
        q1 -> q1: w
        q2 -> q2: w
        q3 -> q3: o, w, c
    tests:
      # Nur der Anfang eines Ablaufs.
      - {answer: {answer: nein, witness: ooo}, status: partial}
      # Ein Ablauf, aber kein fehlerhafter.
      - {answer: {answer: nein, witness: owowcc}, status: partial}
      # Jeder fehlerhafte Ablauf genügt.
      - {answer: {answer: nein, witness: owowowccc}, status: correct}

  - id: "8"
    kind: write-pda
    points: 4
    text: Geben Sie einen Kellerautomaten für den Schnitt der beiden Sprachen an, etwa das Produkt der beiden Automaten.
    accept: final-state
    intersect:
      - pda: *clashing
      - nfa: |
          start: g
          final: u
          g, a -> u
          u, a -> g
          g, b -> g
          u, b -> u
    tests:
      # Macht ein Paar schon zum Endzustand, wenn sein erster Zustand einer ist.
      - answer: |
          start: (p,g)
          bottom: Z
          final: (f,g), (f,u)
          (p,g), a, ε -> (p,u), A
          (p,u), a, ε -> (p,g), A
          (p,g), b, A -> (p,g), ε
          (p,u), b, A -> (p,u), ε
          (p,g), ε, Z -> (f,g), Z
          (p,u), ε, Z -> (f,u), Z
        status: partial
      # Zählt stattdessen die b, denn es sind gleich viele.
      - answer: |
          start: g
          bottom: Z
          final: f
          g, a, ε -> g, A
          u, a, ε -> u, A
          g, b, A -> u, ε
          u, b, A -> g, ε
          u, ε, Z -> f, Z
        status: correct
