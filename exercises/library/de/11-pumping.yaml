title: Pumping-Lemmata
locale: de
tasks:
  - id: "1"
    kind: pumping-proof
    points: 3
    lemma: regular
    set: "{ a^i b^j | i > j }"
    solution: {word: a^(n+1) b^n, pump: "0"}
    tests:
      # Aufpumpen vermehrt nur die a.
      - {answer: {word: a^(n+1) b^n, pump: "2"}, status: partial}
      # Das Wort liegt nicht in der Sprache.
      - {answer: {word: a^n b^n, pump: "0"}, status: wrong}
      # Bei so vielen a darf eines fehlen.
      - {answer: {word: a^(2n) b^n, pump: "0"}, status: wrong}

  - id: "2"
    kind: pumping-split
    points: 2
    grammar: |
      S -> aSbb | T
      T -> cT | c
    word: aacbbbb
    n: 4
    tests:
      # Pumpt ein b je a.
      - {answer: {u: a, v: a, w: c, x: b, y: bbb}, status: wrong}
      # Lässt sich pumpen, aber vwx ist zu lang.
      - {answer: {u: ε, v: a, w: acbb, x: bb, y: ε}, status: partial}
      # Vergisst i = 0, wobei das einzige c verschwindet.
      - {answer: {u: aa, v: c, w: ε, x: ε, y: bbbb}, status: wrong}

  - id: "3"
    kind: pumping-split
    points: 2
    set: "{ w ∈ {a,b}* | w = w^R }"
    word: abbaabba
    n: 3
    tests:
      # Pumpt nur auf einer Seite.
      - {answer: {u: a, v: b, w: ε, x: b, y: aabba}, status: wrong}
      # In der Mitte darf x leer sein.
      - {answer: {u: abb, v: a, w: ε, x: ε, y: abba}, status: correct}

  - id: "4"
    kind: choice
    points: 2
    text: Sie wollen mit dem Pumping-Lemma zeigen, dass eine Sprache nicht kontextfrei ist. Was dürfen Sie selbst wählen?
    options:
      - die Konstante n
      - das Wort z, abhängig von n
      - die Zerlegung z = uvwxy
      - den Exponenten i, abhängig von der Zerlegung
    correct: [2, 4]
    tests:
      # Widerlegt nur eine bequeme Zerlegung.
      - {answer: "2, 3, 4", status: partial}
      # Vertauscht die Quantoren.
      - {answer: "1, 3", status: wrong}

  - id: "5"
    kind: pumping-proof
    points: 3
    set: "{ a^n b^n c^(2n) | n >= 0 }"
    solution: {word: a^n b^n c^(2n), pump: "2"}
    tests:
      # Ein festes Wort ist für große n zu kurz.
      - {answer: {word: aabbcccc, pump: "2"}, status: wrong}
      # Der Exponent 1 ändert nichts.
      - {answer: {word: a^n b^n c^(2n), pump: "1"}, status: partial}
      # Abpumpen geht auch.
      - {answer: {word: a^n b^n c^(2n), pump: "0"}, status: correct}

  - id: "6"
    kind: pumping-proof
    points: 4
    set: "{ a^i b^j c^k | i >= j >= k }"
    solution: {word: a^n b^n c^n, pump: "0, 2"}
    tests:
      # Aufpumpen scheitert, wenn vx in den a liegt.
      - {answer: {word: a^n b^n c^n, pump: "2"}, status: partial}
      # Ohne c lässt sich das Wort pumpen.
      - {answer: {word: a^n b^n, pump: "0, 2"}, status: wrong}

  - id: "7"
    kind: pumping-proof
    points: 4
    set: "{ ww | w ∈ {a,b}* }"
    solution: {word: a^n b^n a^n b^n, pump: "0"}
    tests:
      # Das Wort für das reguläre Lemma: v und x können beiderseits des ersten b liegen.
      - {answer: {word: a^n b a^n b, pump: "0, 2"}, status: wrong}
      # Mit vertauschten Zeichen.
      - {answer: {word: b^n a^n b^n a^n, pump: "0, 2"}, status: correct}

  - id: "8"
    kind: pumping-proof
    points: 4
    set: "{ a^(n^2) | n >= 0 }"
    solution: {word: a^(n^2), pump: "2"}
    tests:
      # Nicht jede Länge ist eine Quadratzahl.
      - {answer: {word: a^n, pump: "2"}, status: wrong}
      # Auch die Lücke unter einer Quadratzahl ist groß genug.
      - {answer: {word: a^((n+1)^2), pump: "0"}, status: correct}

  - id: "9"
    kind: pumping-proof
    points: 5
    lemma: ogden
    set: "{ a^i b^j c^k d^l | i = 0 ∨ j = k = l }"
    solution: {word: a b^n c^n d^n, marked: b, pump: "2"}
    tests:
      # Abpumpen kann das einzige a entfernen.
      - {answer: {word: a b^n c^n d^n, marked: b, pump: "0"}, status: partial}
      # Markierte a lassen sich beliebig pumpen.
      - {answer: {word: a^n b^n c^n d^n, marked: a, pump: "0, 2"}, status: wrong}
      # Markiert die d.
      - {answer: {word: a b^n c^n d^n, marked: d, pump: "2"}, status: correct}
