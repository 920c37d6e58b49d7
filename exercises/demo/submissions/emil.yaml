name: Emil Fink
answers:
  1a: |
    S -> aSb | Sb | ε
  1b: |
    S -> (S)S | ε
  2: |
    S -> AX | BY | BC
    T -> BY | BC
    X -> SA
    Y -> TC
    A -> a
    B -> b
    C -> c
  3: |
    {A} {B} {A} {B}
    {S} {} {S}
    {B} {A}
    {S}
    member: yes
  4a: no, because B -> bB is a cycle
  4b: no
  5: |
    start: p
    bottom: Z
    final: f
    p, a, Z -> p, AAZ
    p, a, A -> p, AA
    p, b, A -> q, ε
    q, b, A -> q, ε
    q, ε, Z -> f, Z
