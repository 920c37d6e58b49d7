title: Grammars and their languages
locale: en
tasks:
  - id: "1"
    kind: words
    points: 2
    grammar: S -> aSb | bSa | c
    up-to: 5
    tests:
      # Never mixes the two recursive rules.
      - {answer: "c, acb, bca, aacbb, bbcaa", status: partial}
      # Takes the language for one of palindromes.
      - {answer: "aca, bcb, abcba", status: wrong}
      # Another order, with powers.
      - {answer: "a^2 c b^2, b^2 c a^2, abcab, bacba, acb, bca, c", status: correct}

  - id: "2"
    kind: words
    points: 2
    set: "{ a^i b^j c^k | j = i + k }"
    inside: 3
    outside: 2
    solution: {inside: "ε, ab, abbc", outside: "abc, ba"}
    tests:
      # Counts the letters of ba, but ignores their order.
      - {answer: {inside: "ab, bc, ba", outside: "a, b"}, status: partial}
      # Forgets that all exponents may be 0.
      - {answer: {inside: "ab, bc, abbc", outside: "ε, abc"}, status: partial}
      # Other words.
      - {answer: {inside: "bc, aabb, abbbcc", outside: "cb, b"}, status: correct}

  - id: "3"
    kind: describe
    points: 2
    grammar: |
      S -> aaSb | T
      T -> cT | c
    solution: "{ a^(2n) c^m b^n | n >= 0, m >= 1 }"
    tests:
      # T yields at least one c.
      - {answer: "{ a^(2n) c^m b^n | n, m >= 0 }", status: partial}
      # Loses the link between a and b.
      - {answer: "{ a^(2n) c^m b^k | n, k >= 0, m >= 1 }", status: partial}
      # The same, by a condition.
      - {answer: "{ a^i c^j b^k | i = 2k, j > 0 }", status: correct}

  - id: "4"
    kind: write-grammar
    points: 2
    set: "{ a^i b^j | i > j }"
    solution: S -> aSb | aS | a
    tests:
      # Allows i = j.
      - {answer: "S -> aSb | aS | ε", status: partial}
      # Only ever one a more.
      - {answer: "S -> aSb | a", status: partial}
      # The surplus first, then the pairs.
      - {answer: "S -> AT; A -> aA | a; T -> aTb | ε", status: correct}

  - id: "5"
    kind: write-grammar
    points: 3
    set: "{ w ∈ {a,b}* | w = w^R }"
    solution: S -> aSa | bSb | a | b | ε
    tests:
      # Forgets the palindromes of odd length.
      - {answer: "S -> aSa | bSb | ε", status: partial}
      # Expects both copies of T to derive the same word.
      - {answer: "S -> TT | TaT | TbT; T -> aT | bT | ε", status: wrong}
      # Even and odd lengths apart.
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
      # Demands i, k ≥ 1.
      - {answer: "S -> LR; L -> aLb | ab; R -> bRc | bc", status: partial}
      # Union in place of concatenation.
      - {answer: "S -> L | R; L -> aLb | ε; R -> bRc | ε", status: partial}
      # The cases i = 0 and k = 0 spelt out.
      - {answer: "S -> LR | L | R | ε; L -> aLb | ab; R -> bRc | bc", status: correct}

  - id: "7"
    kind: write-grammar
    points: 4
    text: Give a grammar for the correctly nested words over the brackets `(`, `)`, `[` and `]`. The empty word and `([])[]` are such words; `([)]` is not.
    solution: S -> (S)S | [S]S | ε
    tests:
      # Nests, but never puts two pairs side by side.
      - {answer: "S -> (S) | [S] | ε", status: partial}
      # Ambiguous, which the task allows.
      - {answer: "S -> SS | (S) | [S] | ε", status: correct}

  - id: "8"
    kind: write-grammar
    points: 4
    set: "{ w ∈ {a,b}* | #a(w) = #b(w) + 1 }"
    solution: |
      S -> EaE
      E -> aEbE | bEaE | ε
    tests:
      # E misses words such as abba, whose ends are equal.
      - {answer: "S -> EaE; E -> aEb | bEa | ε", status: partial}
      # Puts the extra a at the front only.
      - {answer: "S -> aE; E -> aEbE | bEaE | ε", status: partial}
      # By cases on the first letter.
      - {answer: "S -> aE | bSS; E -> aB | bS | ε; B -> bE | aBB", status: correct}
