name: Jo Lerche
answers:
  1a: |
    S -> aSb | aaSb | ε
  1b: |
    S -> (S)S | ε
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
  4b: no
  5: |
    start: s
    bottom: #
    δ(s, a, #) = {(s, BB)}
    δ(s, a, B) = {(s, BBB)}
    δ(s, b, B) = {(t, ε)}
    δ(t, b, B) = {(t, ε)}
