package notation

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
)

const (
	tableGrammar = "S -> AB | AX; X -> SB; A -> a; Y -> a; B -> b"
	tableOfAABB  = "[[[A Y] [A Y] [B] [B]] [[] [S] []] [[] [X]] [[S]]]"
)

func readAABB(text, layout string) ([]Reading[CYKTable], error) {
	return ReadCYK(text, fixture.Word("aabb"), layout, answerAbout(tableGrammar))
}

func TestOneTableInManyForms(t *testing.T) {
	for layout, texts := range map[string][]string{
		"top-down": {
			"{A,Y} {A,Y} {B} {B}\n{} {S} {}\n{} {X}\n{S}",
			"w = aabb\n\n{A, Y}{A, Y}{B}{B}\n\n∅{S}∅\n\n∅{X}\n\n{S}",
			"{A,Y}, {A,Y}, {B}, {B}\n{}, {S}, {}\n{}, {X}\n{S}",
			"a a b b\nA, Y  A, Y  B  B\n-  S  -\n-  X\nS",
			"A Y  A Y  B  B\n/  S  /\n/  X\nS",
			"Length 1: AY AY B B\nLength 2: Ø S Ø\nLength 3: Ø X\nLength 4: S",
			"l=1 AY AY B B\nl=2 - S -\nl=3 - X\nl=4 S",
			"1) [A,Y] [A,Y] [B] [B]\n2) [] [S] []\n3) [] [X]\n4) [S]",
			"- {A,Y} {A,Y} {B} {B}\n- {} {S} {}\n- {} {X}\n- {S}",
			"[[A,Y],[A,Y],[B],[B]]\n[[],[S],[]]\n[[],[X]]\n[[S]]", "CYK\nAY AY B B\n- S -\n- X\nS",
			"AY AY B B 1\n0 S 0 2\n0 X 3\nS 4",
			"A,Y | A,Y | B | B\n | S |\n | X\nS",
			"| A,Y | A,Y | B | B |\n|-|-|-|-|\n| | S | | |\n| | X | | |\n| S | | | |",
			"| j\\i | 1 | 2 | 3 | 4 |\n|:-:|:-:|:-:|:-:|:-:|\n| w | a | a | b | b |\n| **1** | A, Y | A, Y | B | B |\n| 2 | - | S | - | |\n| 3 | - | X | | |\n| 4 | S | | | |",
			"\"A,Y\",\"A,Y\",B,B\n,S,,\n,X,,\nS,,,", "AY,AY,B,B\n-,S,-\n-,X\nS", ";a;a;b;b\n1;A,Y;A,Y;B;B\n2;;S;;\n3;;X;;\n4;S;;;",
			"A,Y\tA,Y\tB\tB\n\tS\n\tX\nS", "A,Y  A,Y  B    B\n     S\n     X\nS",
			"┌───┬───┬─┬─┐\n│A,Y│A,Y│B│B│\n├───┼───┼─┼─┘\n│   │ S │ │\n├───┼───┼─┘\n│   │ X │\n├───┼───┘\n│ S │\n└───┘",
			"+--+--+-+-+\n|AY|AY|B|B|\n+--+--+-+-+\n|- |S |-|\n+--+--+-+\n|- |X |\n+--+--+\n|S |\n+--+",
			"<table><tr><td>A,Y</td><td>A,Y</td><td>B</td><td>B</td></tr><tr><td></td><td>S</td><td></td></tr><tr><td></td><td>X</td></tr><tr><td>S</td></tr></table>",
			"<table>\n<tr>\n<td>A,Y</td>\n<td>A,Y</td>\n<td>B</td>\n<td>B</td>\n</tr>\n<tr><td></td><td>S</td><td></td></tr>\n<tr><td></td><td>X</td></tr>\n<tr><td>S</td></tr></table>",
			"{A,Y} {A,Y} {B} {B}\n{} {S} {} {}\n{} {X} {} {}\n{S} {} {} {}",
			"V[1,1] = V[2,2] = {A,Y}\nV[3,3] = {B}, V[4,4] = {B}\nV[2,3] = {S} because S -> AB\nV[2,4] = {} ∪ {X} = {X}\nV[1,4] = S",
			"Length 1:\nT_{1,1}: A, Y\nT₂,₂ = {A,Y}\nT33 = {B}\nT(4, 4) = B\nLength 2:\nT[1][2] = ∅\nT_{23} = {S}\nT[2,4] = {X}\nT[1,4] = {S}",
			"U[1,1]={A,Y}; U[2,1]={A,Y}; U[3,1]={B}; U[4,1]={B}\nU[2,2]={S}\nU[2,3]={X}\nU[1,4]={S}",
			"N[1,1]={A,Y}\nN[1,2]={A,Y}\nN[1,3]={B}\nN[1,4]={B}\nN[2,2]={S}\nN[3,2]={X}\nN[4,1]={S}",
			"(0,0): A,Y\n(1,1): A,Y\n(2,2): B\n(3,3): B\n(1,2): S\n(1,3): X\n(0,3): S",
		},
		"bottom-up": {
			"      {S}\n    {} {X}\n  {} {S} {}\n{A,Y} {A,Y} {B} {B}\n  a a b b",
			"4 | S\n3 | - | X\n2 | - | S | -\n1 | A,Y | A,Y | B | B\n--+---\n  | a | a | b | b\n  | 1 | 2 | 3 | 4",
			"\\begin{array}{|c|c|c|c|}\\cline{1-1}\nS \\\\\n & X \\\\ \\hline\n & S & \\\\\nA,Y & A,Y & B & B \\\\\n\\multicolumn{1}{c}{a} & a & b & b\n\\end{array}",
			"\t\t\tS\n\t\t-\t\tX\n\t-\t\tS\t\t-\nAY\t\tAY\t\tB\t\tB",
		},
		"matrix": {
			"A,Y | - | - | S\n | A,Y | S | X\n | | B | -\n | | | B",
			"  1 2 3 4\n1 AY - - S\n2 . AY S X\n3 . . B -\n4 . . . B",
			"{A,Y} {} {} {S}\n{} {A,Y} {S} {X}\n{} {} {B} {}\n{} {} {} {B}",
			"{A,Y} {} {} {S}\n      {A,Y} {S} {X}\n            {B} {}\n                {B}",
			"a\tAY\t\t\tS\n\ta\tAY\tS\tX\n\t\tb\tB\n\t\t\tb\tB",
			"AY\n- AY\n- S B\nS X - B",
		},
	} {
		for _, text := range texts {
			for _, asked := range []string{"auto", layout} {
				readings, err := readAABB(text, asked)
				if assert.NoError(t, err, text) {
					best := readings[len(readings)-1].Value
					assert.Equal(t, tableOfAABB, fmt.Sprint(best.Cells), text)
					assert.Equal(t, layout, best.Layout, text)
				}
			}
		}
	}
}

func TestAFilledInGridIsRead(t *testing.T) {
	for layout, cells := range map[string]string{"top-down": "AY AY B B _ S _ _ X S", "bottom-up": "S _ X _ S _ AY AY B B", "matrix": "AY _ _ S AY S X B _ B"} {
		text := FormatGrid(fixture.Word("aabb"), layout)
		for cell := range strings.FieldsSeq(cells) {
			text = strings.Replace(text, "|       |", "| "+strings.Trim(cell, "_")+" |", 1)
		}
		readings, err := readAABB(text, layout)
		require.NoError(t, err, text)
		assert.Equal(t, tableOfAABB, fmt.Sprint(readings[0].Value.Cells), text)
	}
}

func TestWhatSurroundsATable(t *testing.T) {
	for _, closing := range []string{"w ∈ L(G)", "so S is in V[1,4], yes", "yes", "V[1,4] = {S}, hence the word is accepted"} {
		readings, err := readAABB("My table:\n{A,Z} {} {} {a}\n{} {} {}\n{} {}\n{S}\n"+closing, "auto")
		require.NoError(t, err)
		require.Len(t, readings, 1)
		table := readings[0].Value
		assert.Equal(t, "[[A Z] [] [] [a]]", fmt.Sprint(table.Cells[0]))
		assert.Equal(t, [][]int{{2, 2, 2, 2}, {3, 3, 3}, {4, 4}, {5}}, table.Lines)
		assert.Equal(t, closing, table.Closing)
		assert.Equal(t, []string{"line-skipped"}, noteCodesOf(readings[0].Notes))
	}
}

func TestFaultyTables(t *testing.T) {
	for _, c := range []struct {
		text, layout, code string
		line               int
		says               string
	}{
		{"{S}", "auto", "wrong-size", 1, "has 1 row, but it needs 4"},
		{"A A B B\n- S -\n- X\nS\nS", "auto", "wrong-size", 1, "has 5 rows"},
		{"A A B B\n- S\n- X\nS", "auto", "wrong-size", 2, "Row 2 of the table has 2 cells, but it needs 3"},
		{"A A B B\n- S -\n- X -\nS", "auto", "wrong-size", 3, "has 3 cells, but it needs 2"},
		{"A A B B\n- ? -\n- X\nS", "auto", "bad-cell", 2, "? is not a set"},
		{"AY AY B B\n- S -\n- X\nS", "bottom-up", "wrong-layout", 1, "wants it with length 1 in the bottom row"},
		{"AY AY B B\n- S -\n- X\nS", "matrix", "wrong-layout", 1, "wants it as a matrix"},
		{"V[1,1] = A\nV[2,5] = S", "auto", "wrong-size", 2, "no cell V[2,5]"},
		{"V[1,1] = A\nV[1,1] = S", "auto", "cell-twice", 2, "twice"},
		{"I ran out of time", "auto", "no-table", 1, "no table"},
	} {
		_, err := readAABB(c.text, c.layout)
		assertFault(t, err, c.code, c.line, c.text)
		assert.ErrorContains(t, err, c.says)
	}
}
