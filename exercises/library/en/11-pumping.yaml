title: Pumping lemmas
locale: en
tasks:
  - id: "1"
    kind: pumping-proof
    points: 3
    lemma: regular
    set: "{ a^i b^j | i > j }"
    solution: {word: a^(n+1) b^n, pump: "0"}
    tests:
      # Pumping up only adds to the a.
      - {answer: {word: a^(n+1) b^n, pump: "2"}, status: partial}
      # The word is not in the language.
      - {answer: {word: a^n b^n, pump: "0"}, status: wrong}
      # So many a leave room to drop one.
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
      # Pumps one b for each a.
      - {answer: {u: a, v: a, w: c, x: b, y: bbb}, status: wrong}
      # Pumps, but vwx is too long.
      - {answer: {u: ε, v: a, w: acbb, x: bb, y: ε}, status: partial}
      # Forgets i = 0, which removes the only c.
      - {answer: {u: aa, v: c, w: ε, x: ε, y: bbbb}, status: wrong}

  - id: "3"
    kind: pumping-split
    points: 2
    set: "{ w ∈ {a,b}* | w = w^R }"
    word: abbaabba
    n: 3
    tests:
      # Pumps on one side only.
      - {answer: {u: a, v: b, w: ε, x: b, y: aabba}, status: wrong}
      # In the middle, x may be empty.
      - {answer: {u: abb, v: a, w: ε, x: ε, y: abba}, status: correct}

  - id: "4"
    kind: choice
    points: 2
    text: You want to show with the pumping lemma that a language is not context-free. What may you choose yourself?
    options:
      - the constant n
      - the word z, depending on n
      - the split z = uvwxy
      - the exponent i, depending on the split
    correct: [2, 4]
    tests:
      # Refutes one convenient split only.
      - {answer: "2, 3, 4", status: partial}
      # Swaps the quantifiers.
      - {answer: "1, 3", status: wrong}

  - id: "5"
    kind: pumping-proof
    points: 3
    set: "{ a^n b^n c^(2n) | n >= 0 }"
    solution: {word: a^n b^n c^(2n), pump: "2"}
    tests:
      # A fixed word is too short for large n.
      - {answer: {word: aabbcccc, pump: "2"}, status: wrong}
      # The exponent 1 changes nothing.
      - {answer: {word: a^n b^n c^(2n), pump: "1"}, status: partial}
      # Pumping down works too.
      - {answer: {word: a^n b^n c^(2n), pump: "0"}, status: correct}

  - id: "6"
    kind: pumping-proof
    points: 4
    set: "{ a^i b^j c^k | i >= j >= k }"
    solution: {word: a^n b^n c^n, pump: "0, 2"}
    tests:
      # Pumping up fails if vx lies among the a.
      - {answer: {word: a^n b^n c^n, pump: "2"}, status: partial}
      # Without c, the word pumps.
      - {answer: {word: a^n b^n, pump: "0, 2"}, status: wrong}

  - id: "7"
    kind: pumping-proof
    points: 4
    set: "{ ww | w ∈ {a,b}* }"
    solution: {word: a^n b^n a^n b^n, pump: "0"}
    tests:
      # The word for the regular lemma: v and x can lie on both sides of the first b.
      - {answer: {word: a^n b a^n b, pump: "0, 2"}, status: wrong}
      # The letters exchanged.
      - {answer: {word: b^n a^n b^n a^n, pump: "0, 2"}, status: correct}

  - id: "8"
    kind: pumping-proof
    points: 4
    set: "{ a^(n^2) | n >= 0 }"
    solution: {word: a^(n^2), pump: "2"}
    tests:
      # Not every length is a square.
      - {answer: {word: a^n, pump: "2"}, status: wrong}
      # The gap below a square is wide enough too.
      - {answer: {word: a^((n+1)^2), pump: "0"}, status: correct}

  - id: "9"
    kind: pumping-proof
    points: 5
    lemma: ogden
    set: "{ a^i b^j c^k d^l | i = 0 ∨ j = k = l }"
    solution: {word: a b^n c^n d^n, marked: b, pump: "2"}
    tests:
      # Pumping down can remove the only a.
      - {answer: {word: a b^n c^n d^n, marked: b, pump: "0"}, status: partial}
      # Marked a can be pumped freely.
      - {answer: {word: a^n b^n c^n d^n, marked: a, pump: "0, 2"}, status: wrong}
      # Marks the d.
      - {answer: {word: a b^n c^n d^n, marked: d, pump: "2"}, status: correct}
