package submission

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"grade/exercises/internal/charset"
	"grade/exercises/submission/internal/filetree"
	"grade/internal/msg"
)

// A gap is the middle of a file that is too large to be kept whole. In the text, gapMark stands for it.
type gap struct {
	after, lines int // it follows this line and holds so many
}

// gapMark cannot be typed, as a file with a NUL is not text.
const gapMark = "\x00"

// load gives f its text or its fault.
func (c *collector) load(f *file) {
	if f.loaded {
		return
	}
	f.loaded = true
	forPeople := refusal(codeNotText, msg.SubmissionNotText.With(msg.Text(f.path)))
	switch {
	case f.node.Kind == filetree.Special:
		f.fault = refusal(codeUnreadableFile, msg.SubmissionNotAFile.With(msg.Text(f.path)))
		return
	case f.medium == document:
		f.fault = forPeople
		return
	}
	head, tail, skipped, err := c.readEnds(f.node)
	if err != nil {
		f.fault = failure(f.path, err)
		return
	}
	if f.text, err = charset.Decode(head); err != nil || strings.HasPrefix(f.text, `{\rtf`) {
		f.text, f.fault = "", forPeople
		return
	}
	if tail != nil {
		end, _ := charset.Decode(tail) // an end that is no text is part of the gap
		f.text, f.gap = bridge(f.text, end, skipped)
	} else if strings.Count(f.text, "\n") > maxLines {
		middle := lineStart(f.text, maxLines/2)
		f.text, f.gap = bridge(f.text[:middle], f.text[middle:], 0)
	}
}

// bridge joins the two ends of a file, between which lie skipped line feeds. Each end keeps at most half
// of maxLines, and the second one loses its first line, which may have been cut.
func bridge(start, end string, skipped int) (string, gap) {
	kept := strings.TrimSuffix(start[:lineStart(start, maxLines/2)], "\n")
	dropped := max(1, strings.Count(end, "\n")-maxLines/2)
	g := gap{after: strings.Count(kept, "\n") + 1, lines: strings.Count(start[len(kept):], "\n") + skipped + dropped - 1}
	return kept + gapMark + "\n" + end[lineStart(end, dropped):], g
}

// lineStart gives the place after the first n lines of text.
func lineStart(text string, n int) int {
	at := 0
	for line := range strings.Lines(text) {
		if n--; n < 0 {
			break
		}
		at += len(line)
	}
	return at
}

// readEnds reads a file whole into head. Of a large one it keeps both ends and counts the lines between.
func (c *collector) readEnds(n *filetree.Node) (head, tail []byte, skipped int, err error) {
	content, size, err := n.Read()
	if err != nil {
		return nil, nil, 0, err
	}
	defer func() { err = errors.Join(err, content.Close()) }()
	kept := min(size, maxWhole)
	switch {
	case size > maxFile:
		return nil, nil, 0, errFileTooLarge
	case size > c.allowance.Bytes || kept > c.textLeft:
		return nil, nil, 0, filetree.ErrTooLarge
	}
	c.allowance.Bytes, c.textLeft = c.allowance.Bytes-size, c.textLeft-kept
	// No more than size bytes are ever read, so a size that is declared too small gains nothing.
	data := make([]byte, kept)
	head = data
	var middle lineCounter
	if size > kept {
		head, tail = data[:kept/2], data[kept/2:]
	}
	if _, err = io.ReadFull(content, head); err == nil && tail != nil {
		if _, err = io.CopyN(&middle, content, size-kept); err == nil {
			_, err = io.ReadFull(content, tail)
		}
	}
	if err == nil {
		err = expectEnd(content)
	}
	return head, tail, int(middle), err
}

// expectEnd makes an archive check the entry's size and checksum.
func expectEnd(content io.Reader) error {
	n, err := content.Read(make([]byte, 1))
	if n > 0 {
		return io.ErrUnexpectedEOF
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

type lineCounter int

func (c *lineCounter) Write(p []byte) (int, error) {
	*c += lineCounter(bytes.Count(p, []byte{'\n'}))
	return len(p), nil
}

// line gives the line of the file for a line of its text.
func (g gap) line(inText int) int {
	if inText > g.after {
		return inText + g.lines
	}
	return inText
}
