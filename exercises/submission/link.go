package submission

import (
	"cmp"
	"path"
	"strings"

	"golang.org/x/text/unicode/norm"

	"grade/internal/msg"
	"grade/internal/plain"
)

// resolve finds the file that a link in from names. It looks only among the entry's own files.
func (c *collector) resolve(from *file, link string) *file {
	if link == "" || path.IsAbs(link) {
		return nil
	}
	want := path.Join(path.Dir(from.path), strings.ReplaceAll(norm.NFC.String(link), `\`, "/"))
	if c.byPath == nil {
		c.byPath = map[string]*file{}
		for _, f := range c.files {
			c.byPath[strings.ToLower(f.path)] = f
		}
		for _, f := range c.files {
			c.byPath[f.path] = f
		}
	}
	if target := cmp.Or(c.byPath[want], c.byPath[strings.ToLower(want)]); target != from {
		return target
	}
	return nil
}

// follow gives the answer in the file that a link names. at is the link's own place.
func (c *collector) follow(from *file, link string, at Answer) Answer {
	target := c.resolve(from, link)
	switch {
	case target == nil:
		at.Obstacle = refusal(codeMissingFile, msg.SubmissionMissingFile.With(msg.Text(plain.Cut(link, longestLabel))))
		return at
	case target.fault != nil:
		return Answer{File: target.path, Obstacle: target.fault}
	}
	return Answer{Text: strings.TrimRight(target.text, " \n"), File: target.path, Line: 1}
}
