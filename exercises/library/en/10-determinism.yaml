title: Determinism and verification
locale: en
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
      # An ε-move is allowed where no other move applies.
      - {answer: "No, it has an ε-move.", status: wrong}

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
      # Compares only moves that read the same letter.
      - {answer: "yes", status: wrong}
      # These two moves need different top symbols.
      - answer: {answer: no, witness: "p, a, Z -> p, AZ\np, a, A -> p, AA"}
        status: partial
      # The clash, in the notation of functions.
      - answer: {answer: no, witness: "δ(p, ε, Z) = (f, Z)\nδ(p, a, Z) = (p, AZ)"}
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
      # Drops the ε-move and accepts whatever the stack holds.
      - answer: |
          start: p
          bottom: Z
          final: p
          p, a, Z -> p, AZ
          p, a, A -> p, AA
          p, b, A -> p, ε
        status: partial
      # Marks the lowest A, and needs no ε-move.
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
      # Swaps the final states of a PDA for equality, which passes through u before its ε-move.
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
      # Keeps the sign in the state.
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
    text: Which statements on deterministic PDAs that accept by final state are true?
    options:
      - Every context-free language has one.
      - Every regular language has one.
      - Their languages are closed under complement.
      - Their languages are closed under union.
      - Membership in the language of a fixed one can be decided in linear time.
    correct: [2, 3, 5]
    tests:
      # Carries union over from the context-free languages.
      - {answer: "2, 3, 4, 5", status: partial}
      # Expects a subset construction for PDAs.
      - {answer: "1, 2, 4", status: wrong}

  - id: "6"
    kind: disjoint
    points: 2
    text: A recursive procedure opens (`o`), writes (`w`) and closes (`c`) files; the grammar generates its traces. A trace is faulty if it writes directly after closing, as the regular expression says. Are the two languages disjoint, so that no trace is faulty?
    grammar: |
      P -> oBc
      B -> wB | PP | w
    with: {regex: "(o|w|c)*cw(o|w|c)*"}
    tests:
      # A w may come later than a c, but never directly after it.
      - {answer: "no", status: wrong}
      # In the words of the task.
      - {answer: "The languages are disjoint.", status: correct}

  - id: "7"
    kind: disjoint
    points: 3
    witness: true
    text: The system allows only two open files at a time. The finite automaton accepts the traces that open a third. Are the traces of the procedure disjoint from these?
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
      # Only the beginning of a trace.
      - {answer: {answer: no, witness: ooo}, status: partial}
      # A trace, but not a faulty one.
      - {answer: {answer: no, witness: owowcc}, status: partial}
      # Any faulty trace will do.
      - {answer: {answer: no, witness: owowowccc}, status: correct}

  - id: "8"
    kind: write-pda
    points: 4
    text: Give a PDA for the intersection of the two languages, for instance the product of the two automata.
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
      # Makes a pair final if its first state is.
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
      # Counts the b instead, as there are equally many.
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
