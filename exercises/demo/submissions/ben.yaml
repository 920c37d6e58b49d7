name: Ben Buchfink
answers:
  1a: |
    S → aSB | λ
    B → b | bb
  1b: |
    S → SS | (S) | λ
  2: |
    S → AX | AA | BY | BC
    T → BY | BC
    X → SA
    Y → TC
    A → a
    B → b
    C → c
  3: |
    {S}
    {B} {A}
    {S} ∅ {S}
    {A} {B} {A} {B}
    member: ja
  4a: endlich
  4b: nein
  5: |
    start: p
    bottom: Z
    final: f
    p, a, Z -> p, AAZ
    p, a, A -> p, AAA
    p, b, A -> q, ε
    q, b, A -> q, ε
    q, ε, Z -> f, Z
