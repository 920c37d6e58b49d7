name: Ivo Kauz
answers:
  1a: |
    $S \to aSb \mid T$
    $T \to aTbb \mid \varepsilon$
  1b: |
    S -> (S)S | ()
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
    {S} {} {S}
    {B} {A}
    {S}
    member: yes
  4a: yes
  4b: yes
  5: |
    start: p
    bottom: Z
    final: f
    p, a, Z -> p, AAZ
    p, a, A -> p, AAA
    p, b, A -> q, ε
    q, b, A -> q, ε
    q, ε, Z -> f, Z
