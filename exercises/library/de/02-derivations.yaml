title: Ableitungen, Ableitungsbäume und Mehrdeutigkeit
locale: de
tasks:
  - id: "1"
    kind: derivation
    points: 2
    grammar: |
      S -> AB
      A -> aAb | ε
      B -> bBc | c
    word: abbcc
    tests:
      # Löscht A und ersetzt B in einem Schritt.
      - {answer: "S => AB => aAbB => aAbbBc => abbcc", status: partial}
      # Jede Reihenfolge ist erlaubt.
      - {answer: "S => AB => AbBc => aAbbBc => aAbbcc => abbcc", status: correct}

  - id: "2"
    kind: derivation
    points: 2
    grammar: &expressions |
      E -> E+T | T
      T -> T*F | F
      F -> (E) | x
    word: x+x*x
    order: leftmost
    tests:
      # Überspringt die Kettenregel von T zu F.
      - {answer: "E => E+T => T+T => x+T => x+T*F => x+F*F => x+x*F => x+x*x", status: partial}
      # Ersetzt das rechte T zu früh.
      - {answer: "E => E+T => T+T => F+T => F+T*F => x+T*F => x+F*F => x+x*F => x+x*x", status: partial}

  - id: "3"
    kind: derivation
    points: 2
    grammar: S -> aSbS | c
    word: aacbcbc
    order: rightmost
    tests:
      # Die letzten beiden Schritte gehen von links nach rechts.
      - {answer: "S => aSbS => aSbc => aaSbSbc => aacbSbc => aacbcbc", status: partial}
      # Zeigt keinen einzigen Schritt.
      - {answer: "S =>* aacbcbc", status: wrong}

  - id: "4"
    kind: parse-tree
    points: 3
    grammar: *expressions
    word: x*x+x
    tests:
      # Lässt den Knoten T zwischen E und F aus.
      - {answer: "E(E(T(T(F(x)) * F(x))) + F(x))", status: partial}
      # Derselbe Baum in eckigen Klammern.
      - {answer: "[E [E [T [T [F x]] * [F x]]] + [T [F x]]]", status: correct}

  - id: "5"
    kind: ambiguity
    points: 3
    grammar: S -> S-S | x
    tests:
      # Zwei Ableitungen desselben Baums.
      - answer: {first: S => S-S => x-S => x-x, second: S => S-S => S-x => x-x}
        status: wrong
      # Das richtige Wort, aber zweimal derselbe Baum.
      - answer:
          first: S => S-S => x-S => x-S-S => x-x-S => x-x-x
          second: S => S-S => x-S => x-S-S => x-S-x => x-x-x
        status: partial
      # Zwei Bäume.
      - answer: {first: S(S(S(x) - S(x)) - S(x)), second: S(S(x) - S(S(x) - S(x)))}
        status: correct

  - id: "6"
    kind: ambiguity
    points: 3
    text: In dieser Grammatik für Anweisungen steht `i` für „if … then“, `e` für „else“ und `a` für eine Zuweisung. Zeigen Sie, dass sie mehrdeutig ist. Geben Sie zwei verschiedene Ableitungsbäume oder Linksableitungen desselben Wortes an.
    grammar: &statements S -> iS | iSeS | a
    tests:
      # Bäume zu zwei verschiedenen Wörtern.
      - answer: {first: S(i S(a)), second: S(i S(a) e S(a))}
        status: wrong
      # Das else gehört zum inneren oder zum äußeren if.
      - answer:
          first: S => iS => iiSeS => iiaeS => iiaea
          second: S => iSeS => iiSeS => iiaeS => iiaea
        status: correct

  - id: "7"
    kind: transform
    points: 4
    grammar: *statements
    into: unambiguous
    solution: |
      S -> M | U
      M -> iMeM | a
      U -> iS | iMeU
    tests:
      # Umbenennen beseitigt keine Mehrdeutigkeit.
      - {answer: "T -> iT | iTeT | a", status: wrong}
      # Nach dem Ausklammern von iS bleiben beide Bäume.
      - {answer: "S -> iSR | a; R -> eS | ε", status: wrong}
      # Kürzer: Nur der Teil vor einem else muss abgeschlossen sein.
      - {answer: "S -> iS | iMeS | a; M -> iMeM | a", status: correct}

  - id: "8"
    kind: write-grammar
    points: 4
    set: "{ a^i b^j | j <= i <= 3j }"
    require: unambiguous
    solution: |
      S -> aSb | T | aaTb
      T -> aaaTb | ε
    tests:
      # Die Regeln lassen sich in mehreren Reihenfolgen anwenden.
      - {answer: "S -> aSb | aaSb | aaaSb | ε", status: partial}
      # Eine feste Reihenfolge genügt nicht, denn 2 + 2 = 1 + 3.
      - {answer: "S -> aSb | T; T -> aaTb | U; U -> aaaUb | ε", status: partial}
      # Kombiniert das Verhältnis 2 entweder mit 1 oder mit 3.
      - {answer: "S -> aaSb | A | B | ε; A -> aAb | ab; B -> aaaBb | aaab", status: correct}

  - id: "9"
    kind: choice
    points: 2
    text: Welche Aussagen sind wahr?
    options:
      - Eine Grammatik ist mehrdeutig, sobald ein Wort zwei Ableitungen hat.
      - Zu jedem Ableitungsbaum gehört genau eine Linksableitung.
      - Die Sprache einer mehrdeutigen Grammatik ist inhärent mehrdeutig.
      - Manche kontextfreien Sprachen haben keine eindeutige Grammatik.
      - Jede reguläre Sprache hat eine eindeutige Grammatik.
    correct: [2, 4, 5]
    tests:
      # Verwechselt Ableitungen mit Bäumen.
      - {answer: "1, 2, 4, 5", status: partial}
      # Verwechselt außerdem Grammatik und Sprache.
      - {answer: "1, 3, 4", status: wrong}
