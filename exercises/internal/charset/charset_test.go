package charset

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryUnicodeEncodingGivesTheSameText(t *testing.T) {
	const text = "# Übung\nS → aSb | ε\n"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			data, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", end))
			require.NoError(t, err)
			got, err := Decode([]byte(data))
			require.NoError(t, err)
			assert.Equal(t, text, got, "%v %q", e, end)
		}
	}
}

func TestDecode(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"a":                             "a",
		"M\xfcller \x96 \x84Fu\xdf\x93": "Müller – „Fuß“",
		"M\xfcller: S → ε":              "Müller: S → ε",
		"S â†’ Îµ":                      "S → ε",
		"âme, Île":                      "âme, Île",
		"a\n\x1a":                       "a\n",
		"a\x1b[2Jb":                     "a\x1b[2Jb",
		"\ufeffa\n\ufeffb\u2028c":       "a\nb\nc",
	} {
		got, err := Decode([]byte(data))
		require.NoError(t, err, "%q", data)
		assert.Equal(t, want, got)
	}
}

func TestBinaryFilesAreRefused(t *testing.T) {
	for _, data := range []string{"%PDF-1.4\n", "\x89PNG\r\n", "abc\x00\x00\x00def", strings.Repeat("\x01a", 40)} {
		_, err := Decode([]byte(data))
		assert.ErrorContains(t, err, "not a text file", "%q", data)
	}
}

func TestSpaceIndent(t *testing.T) {
	for text, want := range map[string]string{
		"a:\n\tb: 1\n\t\n":                      "a:\n        b: 1\n\n",
		"a:\n\u00a0\u00a0-\u00a0b:\u00a0c\td\n": "a:\n  - b: c\td\n",
		"a: |\n  \t1\t2\n  \t\tx\nb:\u00a01":    "a: |\n  \t1\t2\n  \t\tx\nb: 1",
		"a: |\n\tx\ty\n\t\tz\n":                 "a: |\n        x\ty\n        \tz\n",
		"- a: |\n\u00a0   x\n\u00a0 b: 1\n":     "- a: |\n    x\n  b: 1\n",
	} {
		assert.Equal(t, want, SpaceIndent(text))
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"a: |\r\n\tS → ε", "\xff\xfea\x00", "M\xfcller", "Îµ"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode(data)
		if err != nil {
			return
		}
		require.True(t, utf8.ValidString(text))
		require.False(t, strings.ContainsAny(text, "\r\x00\ufeff"))
		spaced := SpaceIndent(text)
		require.Equal(t, strings.Count(text, "\n"), strings.Count(spaced, "\n"))
		require.Equal(t, strings.Fields(text), strings.Fields(spaced))
	})
}

func TestMisreadSignsBesideNewOnes(t *testing.T) {
	text, err := Decode([]byte("S â†’ aSb | Îµ\nÄ → Â’"))
	assert.NoError(t, err)
	assert.Equal(t, "S → aSb | ε\nÄ → Â’", text)
}
