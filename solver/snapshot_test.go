package solver

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

func TestSnapshotReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l := OfGrammar(fixture.Grammars().Draw(t, "g"))
		text, depth, err := l.Snapshot(work.NewBudget(40_000))
		require.NoError(t, err)
		back, err := OfSnapshot(text)
		require.NoError(t, err)
		require.Equal(t, Bounded, CompareUpTo(l, back, depth, ample()).Verdict)
		require.Equal(t, Undecided, CompareUpTo(l, back, depth+1, ample()).Verdict)
	})
}

func TestSnapshotAsReference(t *testing.T) {
	const palindromes = "S -> aSa | bSb | cSc | ε"
	text, depth, err := language(palindromes).Snapshot(Effort(0).Budget())
	require.NoError(t, err)
	assert.LessOrEqual(t, len(text), usualSnapshotSize)
	assert.GreaterOrEqual(t, depth, 12)

	l, err := OfSnapshot(" " + text[:20] + "\n  " + text[20:] + "\n")
	require.NoError(t, err)
	_, err = l.Contains(fixture.Word("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"), ample())
	assert.ErrorIs(t, err, work.ErrSpent)

	r := NewReference(l, nil, 0)
	assert.Equal(t, depth, r.Depth(maxDepth))
	assert.Equal(t, Comparison{Verdict: Bounded, Method: Exhaustion, Depth: depth}, r.Compare(language(palindromes)))
	slip := fixture.Grammar("S -> aSa | bSb | cSb | ε")
	assert.Equal(t, "cc", spell(r.Compare(OfGrammar(slip)).Missing))
	change, _ := r.Mend(slip, grammar.Either)
	assert.Equal(t, "S -> c S c for c S b in line 1", change.describe())
}

// storedSnapshot is {ε, ab, aabb} up to length 4, as a user may have stored it. It must stay readable.
const storedSnapshot = "words-1:eJxiYkxkTGJlZGRgZGBkZGQCkQyMrIwMzAxsgAAAAP//FBIA6A"

func TestStoredSnapshot(t *testing.T) {
	l, err := OfSnapshot(storedSnapshot)
	require.NoError(t, err)
	assert.Equal(t, Bounded, CompareUpTo(l, language("S -> aSb | ε"), 4, ample()).Verdict)
}

func TestBadSnapshots(t *testing.T) {
	for text, want := range map[string]error{
		"":                                     ErrSnapshotVersion,
		"words-2:AAAA":                         ErrSnapshotVersion,
		snapshotTag:                            ErrSnapshotDamaged,
		storedSnapshot[:len(storedSnapshot)-3]: ErrSnapshotDamaged,
		storedSnapshot[:20] + "A" + storedSnapshot[20:]: ErrSnapshotDamaged,
		pack(make([]byte, 2*maxSnapshotData)):           ErrSnapshotDamaged,
		pack([]byte{1, 1, 'a', 1, 1, 0, 0, 1, 2}):       ErrSnapshotDamaged, // a word of one letter among those of none
	} {
		_, err := OfSnapshot(text)
		assert.ErrorIs(t, err, want, text)
	}
}

// FuzzSnapshot tries its input as text and, to get past the checksum, as the data inside.
func FuzzSnapshot(f *testing.F) {
	f.Add([]byte(storedSnapshot))
	data, err := unpack(storedSnapshot[len(snapshotTag):])
	require.NoError(f, err)
	f.Add(data)
	f.Fuzz(func(t *testing.T, input []byte) {
		for _, text := range []string{string(input), pack(input)} {
			l, err := OfSnapshot(text)
			if err != nil {
				continue
			}
			words, _ := l.Words(-1, 50, ample())
			for _, w := range words {
				in, err := l.Contains(w, ample())
				require.NoError(t, err)
				require.True(t, in)
			}
			require.NotEqual(t, Different, NewReference(l, nil, 1).Compare(l).Verdict)
		}
	})
}
