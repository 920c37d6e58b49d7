name: Fay Gimpel
answers:
  1a: |
    S -> aS | bS | ε
  1b: |
    S -> (S)S | ε
  2: |
    S -> aSa | T
    T -> bTc | ε
  4a: no
  4b: yes
