title: Der CYK-Algorithmus
locale: de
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
      # Prüft nur die erste Zerlegung von aab.
      - answer: |
          {A} {A} {B} {A}
          {A} {S} {B}
          {} {S}
          {S}
        status: partial
      # Liest B -> BA auch als B -> AB.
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
      # Hört in der obersten Zelle beim ersten passenden Symbol auf.
      - answer: |
          {S}
          {} {C}
          {S} {} {A}
          {S,B} {S} {S} {C}
          {A} {B,C} {B,C} {B,C} {A}
          member: ja
        status: partial
      # Striche statt Klammern.
      - answer: |
          | S,A |
          | -   | C   |
          | S   | -   | A   |
          | S,B | S   | S   | C   |
          | A   | B,C | B,C | B,C | A |
          member: ja
        status: correct

  - id: "3"
    kind: parse-tree
    points: 2
    text: Lesen Sie aus Ihrer Tabelle zu Aufgabe 2 einen Ableitungsbaum für `abbba` ab.
    grammar: *grammar
    word: abbba
    tests:
      # Nimmt aus einer Zelle mit B und C das falsche Symbol.
      - {answer: "S(A(a) C(B(b) A(S(B(b) B(b)) A(a))))", status: partial}
      # Der Baum.
      - {answer: "S(A(a) C(C(b) A(S(B(b) B(b)) A(a))))", status: correct}

  - id: "4"
    kind: cyk
    points: 4
    cyk-layout: matrix
    decide: true
    grammar: *grammar
    word: babba
    tests:
      # Wertet jedes Symbol in der letzten Zelle als Ja.
      - answer: |
          | B,C | C | S   | -   | C |
          |     | A | S,B | S   | A |
          |     |   | B,C | S   | A |
          |     |   |     | B,C | C |
          |     |   |     |     | A |
          member: ja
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
      # Übersieht S -> SS; der Rest und die Antwort sind folgerichtig.
      - answer: |
          {L} {L} {R} {L} {R} {R}
          {} {S} {} {S} {}
          {} {} {} {T}
          {} {} {}
          {} {}
          {}
          member: nein
        status: partial
      # Eine Zelle je Zeile, nach Anfang und Länge.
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
          member: ja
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
      # Gibt keinen Beleg an.
      - {answer: "ja", status: partial, points: 1}
      # Gibt auf, nachdem S -> TS am Anfang scheitert.
      - {answer: "nein", status: wrong}
      # Ein Baum statt einer Ableitung.
      - answer: {answer: ja, witness: S(a S(T(b a) S(T(b a) S(ε))) b)}
        status: correct

  - id: "7"
    kind: number
    points: 2
    text: Der CYK-Algorithmus prüft für jede Zelle der Tabelle alle Zerlegungen ihres Teilworts in zwei nichtleere Teile. Wie viele Zerlegungen prüft er insgesamt für ein Wort der Länge 6?
    correct: 35
    solution: 5·1 + 4·2 + 3·3 + 2·4 + 1·5 = 35
    tests:
      # Zählt die Zellen.
      - {answer: "21", status: wrong}
      # Hält die Schranke n³ für die Anzahl.
      - {answer: "216", status: wrong}
