name: Gus Habicht
answers:
  1a: |
    S -> aSb | aSbb | ε
  1b: |
    S -> (S) | ()S | S() | ε
  2: |
    S -> AX | AA | BY | BC | ε
    U -> AX | AA | BY | BC
    T -> BY | BC
    X -> UA
    Y -> TC
    A -> a
    B -> b
    C -> c
  3: |
    {A} {B} {A} {B}
    {S} {} {}
    {B} {}
    {}
    member: no
  4a: yes
  4b: no
  5: |
    start: p
    bottom: Z
    final: f, p
    p, a, Z -> p, AAZ
    p, a, A -> p, AAA
    p, b, A -> q, ε
    q, b, A -> q, ε
    q, ε, Z -> f, Z
