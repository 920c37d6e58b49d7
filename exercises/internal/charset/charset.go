// Package charset turns the bytes of a text file into text, however an editor saved it.
package charset

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"grade/internal/msg"
)

// Decode gives data as UTF-8 with line feeds and without byte-order marks. It reads UTF-8 and UTF-16
// with or without a mark, UTF-32 with one, and Windows-1252. The error says that data is no text.
func Decode(data []byte) (string, error) {
	if hasBinarySignature(data) {
		return "", msg.CharsetBinary.With().Err()
	}
	if wide := wideEncoding(data); wide != nil {
		narrow, err := wide.NewDecoder().Bytes(data)
		if err != nil {
			return "", msg.CharsetBinary.With().Err()
		}
		data = narrow
	}
	// Some programs pad a file with NULs or end it with Ctrl-Z.
	data = bytes.TrimRight(data, "\x00\x1a")
	if isBinary(data) {
		return "", msg.CharsetBinary.With().Err()
	}
	text := string(data)
	if utf8.Valid(data) {
		text = undoDoubleEncoding(text)
	} else {
		text = fromWindows1252(text)
	}
	if strings.ContainsFunc(text, isForeignBreak) {
		text = lineFeeds.Replace(text)
	}
	return text, nil
}

// lineFeeds also drops byte-order marks, of which joined files have several.
var lineFeeds = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\v", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\f", "", "\ufeff", "")

func isForeignBreak(r rune) bool {
	return r == '\r' || r == '\v' || r == '\f' || r == '\u0085' || r == '\u2028' || r == '\u2029' || r == '\ufeff'
}

// signatures start the binary formats that may go on for a while without a NUL.
var signatures = []string{"%PDF-", "PK\x03\x04", "\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a", "\xd0\xcf\x11\xe0", "\x1f\x8b", "Rar!\x1a", "7z\xbc\xaf"}

func hasBinarySignature(data []byte) bool {
	return slices.ContainsFunc(signatures, func(s string) bool { return bytes.HasPrefix(data, []byte(s)) })
}

// isBinary lets a few control characters pass, as they are pasted from terminals and PDFs.
func isBinary(data []byte) bool {
	const tolerated = 16
	controls := 0
	for _, b := range data {
		switch {
		case b == 0:
			return true
		case b < '\t' || b > '\r' && b < ' ' && b != '\x1b':
			controls++
		}
	}
	return controls > tolerated && controls > len(data)/20
}

// wideEncoding recognises UTF-16 and UTF-32. Without a mark, UTF-16 shows in the NUL that every
// ASCII character has on the same side.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	sample := data[:min(len(data), 4096)]
	for i := 0; i+1 < len(sample); i += 2 {
		if sample[i] == 0 && sample[i+1] != 0 {
			zeros[0]++
		} else if sample[i] != 0 && sample[i+1] == 0 {
			zeros[1]++
		}
	}
	marked := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	mostly := func(side int) bool {
		return len(data)%2 == 0 && zeros[side] > len(sample)/8 && zeros[side] > 4*zeros[1-side]
	}
	switch {
	case marked("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case marked("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case marked("\xff\xfe"), !marked("\xfe\xff") && mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case marked("\xfe\xff"), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// fromWindows1252 keeps what is valid UTF-8, since a file edited in two programs can hold both.
// Windows-1252 text is hardly ever valid UTF-8 by chance, except for a letter such as ß before a
// quote or a no-break space; so of the two-byte sequences only Latin-1 and Greek are kept.
func fromWindows1252(text string) string {
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 || size == 2 && !isLatin1OrGreek(r) {
			r, size = charmap.Windows1252.DecodeByte(text[0]), 1
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String()
}

func isLatin1OrGreek(r rune) bool { return r <= 0xff || r >= 0x370 && r <= 0x3ff }

// undoDoubleEncoding mends UTF-8 that was opened as Windows-1252 and saved again, which turns ε
// into Îµ. If someone went on typing after that, only the arrows, signs and Greek letters are mended.
func undoDoubleEncoding(text string) string {
	if !strings.ContainsAny(text, "ÂÃÎÏâ") {
		return text
	}
	if original, ok := fromMisread(strings.TrimPrefix(text, "\ufeff")); ok {
		return original
	}
	return misreadSign().ReplaceAllStringFunc(text, func(sign string) string {
		if original, ok := fromMisread(sign); ok {
			return original
		}
		return sign
	})
}

var misreadSign = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`Î[µ»´£]|Ïµ|â[^\x00-\x7f]{2}`) })

// fromMisread gives the UTF-8 that reads as text in Windows-1252, if there is any.
func fromMisread(text string) (string, bool) {
	original := make([]byte, 0, len(text))
	for _, r := range text {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if !ok && r > 0xff {
			return "", false
		} else if !ok {
			b = byte(r)
		}
		original = append(original, b)
	}
	return string(original), utf8.Valid(original)
}
