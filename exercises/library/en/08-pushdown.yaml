title: Pushdown automata
locale: en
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
      # Stops when the input is read, short of the final state.
      - {answer: "(p, abb, Z) |- (p, bb, AAZ) |- (q, b, AZ) |- (q, ε, Z)", status: partial}
      # Stays in p after the first b.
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
      # Concludes from one failing run.
      - {answer: "no", status: wrong}
      # Guesses wrongly, so a B remains.
      - answer:
          answer: yes
          witness: (p, aabbb, Z) |- (p, abbb, ZBB) |- (p, bbb, ZBBBB) |- (q, bbb, BBBB) |- (q, bb, BBB) |- (q, b, BB) |- (q, ε, B)
        status: partial
      # Pushes two B for the first a.
      - answer:
          answer: yes
          witness: (p, aabbb, Z) |- (p, abbb, ZBB) |- (p, bbb, ZBBB) |- (q, bbb, BBB) |- (q, bb, BB) |- (q, b, B) |- (q, ε, ε)
        status: correct

  - id: "3"
    kind: describe
    points: 2
    pda: *guessing
    solution: "{ a^i b^j | i <= j <= 2i }"
    tests:
      # Believes that the guess is made once for all a.
      - {answer: "{ a^i b^j | j = i or j = 2i }", status: partial}
      # Counts the a of either kind.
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
      # One state for b and c lets them mix.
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
      # Moves that pop nothing make it shorter.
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
    text: Change the mode of acceptance of M without changing its language. Note that its stack can run empty.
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
      # Without a new bottom symbol, the stack runs empty by accident on ac.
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
      # Keeps Z as the guard.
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
      # Forgets the move for the ε-rule, so nothing is accepted.
      - answer: |
          start: q
          bottom: S
          q, ε, S -> q, aSb
          q, ε, S -> q, T
          q, ε, T -> q, cTa
          q, x, x -> q, ε for x in {a, b, c}
        status: wrong
      # Reads the first letter of a rule at once.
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
      # Pushes the rest of a rule in reverse.
      - answer: |
          start: q
          bottom: S
          q, a, S -> q, CBS
          q, a, S -> q, B
          q, b, B -> q, B
          q, b, B -> q, ε
          q, c, C -> q, ε
        status: partial
      # The construction for any grammar needs ε-moves.
      - answer: |
          start: q
          bottom: S
          q, ε, S -> q, aSBC
          q, ε, S -> q, aB
          q, ε, B -> q, bB
          q, ε, B -> q, b
          q, ε, C -> q, c
          q, x, x -> q, ε for x in {a, b, c}
        status: partial
        points: 1.5

  - id: "8"
    kind: write-grammar
    points: 4
    text: Give a grammar for the language that this PDA accepts by empty stack. You may use the triple construction, and leave out its useless nonterminals.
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
      # Overlooks the way back to p.
      - answer: |
          S -> [p,Z,q]
          [p,Z,q] -> a [p,A,q] [q,Z,q]
          [p,A,q] -> a [p,A,q] [q,A,q] | b
          [q,A,q] -> b
          [q,Z,q] -> ε
        status: partial
      # From the language: blocks aⁿbⁿ, separated by c.
      - {answer: "S -> T | TcS; T -> aTb | ab", status: correct}
