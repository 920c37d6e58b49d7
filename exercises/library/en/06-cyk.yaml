title: The CYK algorithm
locale: en
tasks:
  - id: "1"
    kind: cyk
    points: 3
    cyk-layout: top-down
    grammar: |
      S -> AB | SB
      A -> AA | a
      B -> BA | b
    word: aaba
    tests:
      # Tries only the first split of aab.
      - answer: |
          {A} {A} {B} {A}
          {A} {S} {B}
          {} {S}
          {S}
        status: partial
      # Reads B -> BA as B -> AB too.
      - answer: |
          {A} {A} {B} {A}
          {A} {S,B} {B}
          {S,B} {S,B}
          {S,B}
        status: partial

  - id: "2"
    kind: cyk
    points: 4
    cyk-layout: bottom-up
    decide: true
    grammar: &grammar |
      S -> AC | BB
      A -> SA | a
      B -> AB | b
      C -> CA | b
    word: abbba
    tests:
      # Stops at the first symbol that fits the top cell.
      - answer: |
          {S}
          {} {C}
          {S} {} {A}
          {S,B} {S} {S} {C}
          {A} {B,C} {B,C} {B,C} {A}
          member: yes
        status: partial
      # Bars in place of braces.
      - answer: |
          | S,A |
          | -   | C   |
          | S   | -   | A   |
          | S,B | S   | S   | C   |
          | A   | B,C | B,C | B,C | A |
          member: yes
        status: correct

  - id: "3"
    kind: parse-tree
    points: 2
    text: Read a parse tree of `abbba` from your table of task 2.
    grammar: *grammar
    word: abbba
    tests:
      # Takes B for C from a cell that holds both.
      - {answer: "S(A(a) C(B(b) A(S(B(b) B(b)) A(a))))", status: partial}
      # The tree.
      - {answer: "S(A(a) C(C(b) A(S(B(b) B(b)) A(a))))", status: correct}

  - id: "4"
    kind: cyk
    points: 4
    cyk-layout: matrix
    decide: true
    grammar: *grammar
    word: babba
    tests:
      # Takes any symbol in the last cell for a yes.
      - answer: |
          | B,C | C | S   | -   | C |
          |     | A | S,B | S   | A |
          |     |   | B,C | S   | A |
          |     |   |     | B,C | C |
          |     |   |     |     | A |
          member: yes
        status: partial
        points: 3

  - id: "5"
    kind: cyk
    points: 4
    decide: true
    grammar: |
      S -> LR | LT | SS
      T -> SR
      L -> 0
      R -> 1
    word: "001011"
    tests:
      # Overlooks S -> SS; the rest and the verdict follow from that.
      - answer: |
          {L} {L} {R} {L} {R} {R}
          {} {S} {} {S} {}
          {} {} {} {T}
          {} {} {}
          {} {}
          {}
          member: no
        status: partial
      # One cell a line, by start and length.
      - answer: |
          U[1,1] = {L}
          U[2,1] = {L}
          U[3,1] = {R}
          U[4,1] = {L}
          U[5,1] = {R}
          U[6,1] = {R}
          U[2,2] = {S}
          U[4,2] = {S}
          U[4,3] = {T}
          U[2,4] = {S}
          U[2,5] = {T}
          U[1,6] = {S}
          member: yes
        status: correct

  - id: "6"
    kind: member
    points: 2
    witness: true
    grammar: |
      S -> aSb | TS | ε
      T -> ba | bTa
    word: ababab
    tests:
      # Gives no evidence.
      - {answer: "yes", status: partial, points: 1}
      # Gives up after trying S -> TS first.
      - {answer: "no", status: wrong}
      # A tree in place of a derivation.
      - answer: {answer: yes, witness: S(a S(T(b a) S(T(b a) S(ε))) b)}
        status: correct

  - id: "7"
    kind: number
    points: 2
    text: For each cell of its table, the CYK algorithm tries every split of the cell's subword into two non-empty parts. How many splits does it try in all for a word of 6 letters?
    correct: 35
    solution: 5·1 + 4·2 + 3·3 + 2·4 + 1·5 = 35
    tests:
      # Counts the cells.
      - {answer: "21", status: wrong}
      # Takes the bound n³ for the count.
      - {answer: "216", status: wrong}
