name: Dora Elster
answers:
  1a: |
    S -> aSb | aSbb | ε
  1b: |
    S -> (S)S | ε
  2: |
    S -> ASA | AA | BY | BC
    T -> BY | BC
    Y -> TC
    A -> a
    B -> b
    C -> c
  3: |
    {A} {B} {A} {B}
    {S} {S} {S}
    {B} {A}
    {S}
    member: yes
  4a: yes
  4b: no
  5: |
    start: p
    bottom: Z
    final: f
    p, a, Z -> p, AAZ
    p, a, A -> p, AAA
    p, b, A -> q, ε
    q, b, A -> q, ε
    q, ε, Z -> f, Z
