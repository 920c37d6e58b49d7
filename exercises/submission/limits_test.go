package submission

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAHugeAnswerCostsOnlyItself(t *testing.T) {
	const rule = "    S -> aSb | ε\n"
	for _, rules := range []int{maxLines - 10, maxLines + 10, 2 * maxWhole / len(rule)} {
		s := Parse("a.yaml", []byte("answers:\n  1a: x\n  1b: |\n"+strings.Repeat(rule, rules)+"  2: z\n"), tasks)
		assert.Equal(t, "a: 1a=x 1b!too-large 2=z", strings.TrimSuffix(summary(s), " +too-large"))
		assert.Equal(t, rules+4, s.Answers["2"].Line)
		assert.Less(t, len(s.Answers["1b"].Text), 1000)
	}
}

func TestAnAnswerInTheGapGoesToReview(t *testing.T) {
	long := strings.Repeat("a", maxWhole)
	s := Parse("a.txt", []byte("1a) "+long+"\n1b) y\n2) "+long), tasks)
	assert.Equal(t, "a: 1a!too-large 1b!too-large 2!too-large +too-large", summary(s))
	assert.True(t, s.Answers["1b"].Obstacle.Review)
}

// bomb gives a zip whose entry 1a.txt unpacks to size bytes and claims to have declared.
func bomb(t testing.TB, size int, declared uint64) string {
	var packed, data bytes.Buffer
	deflater, err := flate.NewWriter(&packed, flate.BestSpeed)
	require.NoError(t, err)
	chunk := bytes.Repeat([]byte("a"), megabyte)
	for range size / megabyte {
		_, err = deflater.Write(chunk)
		require.NoError(t, err)
	}
	require.NoError(t, deflater.Close())
	archive := zip.NewWriter(&data)
	file, err := archive.CreateRaw(&zip.FileHeader{Name: "1a.txt", Method: zip.Deflate, CompressedSize64: uint64(packed.Len()), UncompressedSize64: declared})
	require.NoError(t, err)
	_, err = file.Write(packed.Bytes())
	require.NoError(t, err)
	require.NoError(t, archive.Close())
	return data.String()
}

func TestLimitsOfAnEntry(t *testing.T) {
	nested := tree{"1a.txt": "x"}.zip(t)
	for range maxArchiveDepth {
		nested = tree{"n.zip": nested}.zip(t)
	}
	many, wordy, keys := tree{}, tree{}, ""
	for i := range maxFiles + 1 {
		many[fmt.Sprint("f", i)] = ""
		keys += fmt.Sprint("key", i, ": x\n")
	}
	for i := range maxText/maxWhole + 1 {
		wordy[fmt.Sprint("f", i)] = strings.Repeat(" ", maxWhole)
	}
	const refused = "a: 1a!too-large 1b!too-large 2!too-large +too-large"
	for name, c := range map[string]struct{ zip, want string }{
		"a large entry":       {bomb(t, megabyte, maxFile+1), "a: 1a!too-large +too-large"},
		"a size that is lied": {bomb(t, 2*megabyte, 10), "a: 1a!unreadable-file +unreadable-file"},
		"zips in zips":        {nested, refused},
		"deep folders":        {tree{strings.Repeat("d/", 20_000) + "1a.txt": "x"}.zip(t), refused},
		"many files":          {many.zip(t), refused},
		"much text":           {wordy.zip(t), refused},
		"many keys":           {tree{"s.yaml": "answers:\n" + keys}.zip(t), refused},
		"paths that go up":    {tree{"../../b/1a.txt": "x", "/2.txt": "y"}.zip(t), "a: 1a=x 2=y"},
	} {
		assert.Equal(t, c.want+" | b: 2=z", summaries(read(t, tree{"a.zip": c.zip, "b.txt": "2) z"}.write(t))), name)
	}
}

func TestAPathInAClassZipCannotReachAnotherStudent(t *testing.T) {
	assert.Equal(t, "a: 1a=x | b: 2=z", summaries(read(t, tree{"a/../b/1a.txt": "x", "b/2.txt": "z"}.writeZip(t))))
}

func TestLinksAreNotFollowed(t *testing.T) {
	root := tree{"a/2.txt": "y", "b/1a.txt": "secret"}.write(t)
	if err := os.Symlink("../b/1a.txt", filepath.Join(root, "a", "1a.txt")); err != nil {
		t.Skip("this system has no symbolic links:", err)
	}
	require.NoError(t, os.Symlink("b", filepath.Join(root, "c")))
	assert.Equal(t, "a: 1a!unreadable-file 2=y +unreadable-file | b: 1a=secret | c: 1a!unreadable-file 1b!unreadable-file 2!unreadable-file +unreadable-file",
		summaries(read(t, root)))
}

func TestWarningsAreCapped(t *testing.T) {
	s := Parse("a.yaml", []byte("answers:\n"+strings.Repeat("  9: x\n", 3*maxWarnings)), tasks)
	require.Len(t, s.Warnings, maxWarnings+1)
	assert.Equal(t, "more-warnings", s.Warnings[maxWarnings].Code)
}

func BenchmarkHugeInput(b *testing.B) {
	root := tree{
		"answer.yaml": "answers:\n  1a: |\n" + strings.Repeat("    S -> aSb | ab\n", 40*megabyte/18) + "  2: z\n",
		"entry.zip":   bomb(b, 400*megabyte, 400*megabyte),
	}.write(b)
	b.ReportAllocs()
	for b.Loop() {
		require.Equal(b, "z", read(b, root).Submissions[0].Answers["2"].Text)
	}
}
