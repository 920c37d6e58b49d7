title: Emptiness, finiteness and the undecidable
locale: en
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
      # One terminal rule does not make S generating.
      - {answer: "No, because A -> a.", status: wrong}
      # As an equation.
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
      # Concludes from the non-generating C to the whole grammar.
      - {answer: "yes", status: wrong}
      # A word of A, not of S.
      - {answer: {answer: no, witness: bdbd}, status: partial}
      # The word need not be the shortest.
      - {answer: {answer: no, witness: bdbdbbdbd}, status: correct}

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
      # Keeps the edges of rules that contain D.
      - {answer: "(S,A), (S,B), (S,C), (A,B), (A,C), (B,B), (C,A), (C,B)", status: partial}
      # As lists of successors.
      - {answer: "S: A, B\nA: B, C\nC: A, B", status: correct}

  - id: "4"
    kind: finite
    points: 3
    witness: true
    grammar: *cyclic
    tests:
      # The cycle of D yields no word.
      - {answer: {answer: no, witness: D => DC}, status: partial}
      # B is useful, but this cycle leaves a D behind.
      - {answer: {answer: no, witness: B => DB}, status: partial}
      # The cycle, entered at C.
      - {answer: {answer: no, witness: C => AB => BCB}, status: correct}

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
      # Takes every cycle for a proof of infinity.
      - {answer: {answer: no, witness: C => aCb}, status: wrong}
      # Forgets B -> ε.
      - {answer: {answer: yes, witness: "ab, bbb"}, status: partial}
      # All five words.
      - {answer: {answer: finite, witness: "{a, ab, b, bb, bbb}"}, status: correct}

  - id: "6"
    kind: finite
    points: 2
    grammar: |
      S -> aA | b
      A -> BA | C
      B -> BB | ε
      C -> A | c
    tests:
      # Looks for cycles without removing ε-rules and unit rules.
      - {answer: "infinite", status: wrong}
      # With the reason.
      - {answer: "Yes, the only words are b and ac.", status: correct}

  - id: "7"
    kind: choice
    points: 3
    text: G and H are context-free grammars over Σ, w is a word, and A is a finite automaton. All are part of the input. Which questions are decidable?
    options:
      - Is w ∈ L(G)?
      - Is L(G) = L(H)?
      - Is L(G) finite?
      - Is L(G) ∩ L(H) = ∅?
      - Is L(G) ⊆ L(A)?
      - Is L(A) ⊆ L(G)?
      - Is G ambiguous?
    correct: [1, 3, 5]
    tests:
      # Option 6 includes the question whether L(G) = Σ*.
      - {answer: "1, 3, 5, 6", status: partial, points: 2}
      # Carries everything over from regular languages.
      - {answer: "1-7", status: wrong}

  - id: "8"
    kind: manual
    points: 4
    text: It is undecidable whether a context-free grammar generates all words over its alphabet. Conclude that it is undecidable whether two context-free grammars generate the same language.
    solution: |
      Given G over Σ, build the grammar H with the rules S → ε and S → aS for each a in Σ.
      Then L(H) = Σ*, so L(G) = Σ* holds exactly if L(G) = L(H).
      An algorithm for equivalence would thus decide universality, which is impossible.
