package exercises

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"grade/exercises/internal/charset"
	"grade/internal/msg"
)

// maxSheetBytes bounds a sheet, and separately all that it includes. A sheet of a hundred tasks has
// some 20 kB.
const maxSheetBytes = 4 << 20

// text reads the value of a key as the author typed it, undoing what YAML made of it.
func (d *decoder) text(key Key, label, node *yaml.Node) Text {
	node = d.resolve(node)
	text := Text{File: d.path, Line: node.Line}
	switch file := lookup(node, "file"); {
	case file != nil && len(node.Content) == 2:
		return d.file(file)
	case node.Kind == yaml.ScalarNode:
		text.Value = node.Value
		if node.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
			text.Line++
		}
		if key.Name != "text" {
			text.Value = d.unfolded(label, node, text.Line)
		}
	case isBraced(node):
		text.Value = d.inline(node)
	case node.Kind == yaml.SequenceNode && key.Type == answer && node.Style&yaml.FlowStyle != 0:
		text.Value = d.inline(node)
	case node.Kind == yaml.SequenceNode:
		var lines []string
		for _, item := range node.Content {
			lines = append(lines, d.inline(item))
		}
		text.Value = strings.Join(lines, "\n")
	case node.Kind == yaml.MappingNode && key.Type == answer && d.depth < maxDepth:
		text.Value = d.parts(key, node)
	default:
		d.badValue(node, msg.SheetWantsText.With(msg.Formal(key.Name)))
	}
	return text
}

// unfolded gives the lines of a scalar that YAML has joined into one, since each may be a rule.
func (d *decoder) unfolded(label, node *yaml.Node, first int) string {
	if node.Style&^yaml.FoldedStyle != 0 || node.Anchor != "" || first > len(d.lines) {
		return node.Value
	}
	lines := []string{d.lines[first-1]}
	if first == node.Line {
		runes := []rune(lines[0])
		lines[0] = string(runes[min(node.Column-1, len(runes)):])
	}
	for _, line := range d.lines[first:] {
		if content := strings.TrimLeft(line, " "); content != "" && len(line)-len(content) < label.Column {
			break
		}
		lines = append(lines, line)
	}
	// Comments and flow collections put more on these lines than the value.
	typed := strings.Join(lines, "\n")
	if !slices.Equal(strings.Fields(typed), strings.Fields(node.Value)) {
		return node.Value
	}
	return strings.TrimRight(typed, " \n")
}

// parts writes a mapping as labelled lines.
func (d *decoder) parts(key Key, node *yaml.Node) string {
	d.depth++
	defer func() { d.depth-- }()
	var lines []string
	for pair := range slices.Chunk(node.Content, 2) {
		value := strings.TrimRight(d.text(key, pair[0], pair[1]).Value, "\n")
		separator := ": "
		if strings.Contains(value, "\n") {
			separator = ":\n"
		}
		lines = append(lines, pair[0].Value+separator+value)
	}
	return strings.Join(lines, "\n")
}

// isBraced reports whether the node is text such as {A, B}, which YAML takes for a mapping.
func isBraced(node *yaml.Node) bool {
	if node.Kind != yaml.MappingNode || node.Style&yaml.FlowStyle == 0 {
		return false
	}
	for pair := range slices.Chunk(node.Content, 2) {
		if pair[1].Tag != "!!null" || pair[1].Value != "" {
			return false
		}
	}
	return true
}

// inline writes a scalar, a list of scalars or braced text on one line.
func (d *decoder) inline(node *yaml.Node) string {
	node = d.resolve(node)
	if node.Kind == yaml.ScalarNode {
		return node.Value
	}
	var texts []string
	for _, item := range listed(Key{}, node) {
		if item.Kind != yaml.ScalarNode {
			d.badValue(item, msg.SheetWantsQuotes.With())
			return ""
		}
		if item.Value == "" {
			texts = append(texts, "ε")
		} else {
			texts = append(texts, item.Value)
		}
	}
	switch text := strings.Join(texts, ", "); {
	case isBraced(node):
		return "{" + text + "}"
	case len(texts) == 1 && strings.Contains(text, " "): // a tree such as [S a b]
		return "[" + text + "]"
	default:
		return text
	}
}

// file reads {file: NAME}. The name cannot lead out of the sheet's folder, so that checking a sheet
// from a stranger shows nothing else on the machine.
func (d *decoder) file(name *yaml.Node) Text {
	folder := filepath.Dir(d.path)
	text := Text{File: filepath.Join(folder, name.Value), Line: 1}
	root, err := os.OpenRoot(folder)
	if err == nil {
		defer func() { _ = root.Close() }()
		text.Value, err = readText(root.Stat, root.Open, filepath.FromSlash(name.Value))
	}
	if err != nil {
		d.fail(name.Line, "bad-file", msg.SheetBadInclude.With(quote(name.Value), msg.Cause(err)))
	}
	if !d.include(name, len(text.Value)) {
		text.Value = ""
	}
	return text
}

// readFile reads a text file in any of the encodings that editors save.
func readFile(path string) (string, Faults) {
	text, err := readText(os.Stat, os.Open, path)
	if err != nil {
		return "", Faults{{Code: "bad-file", File: path, Message: msg.Cause(err)}}
	}
	return text, nil
}

func readText(stat func(string) (fs.FileInfo, error), open func(string) (*os.File, error), path string) (string, error) {
	info, err := stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", msg.NoSuchFile.With().Err()
	case err != nil:
		return "", err
	case info.IsDir():
		return "", msg.NotAFile.With().Err()
	}
	file, err := open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxSheetBytes+1))
	if err != nil {
		return "", err
	}
	if len(data) > maxSheetBytes {
		return "", msg.SheetTooLarge.With(msg.Int(maxSheetBytes >> 20)).Err()
	}
	return charset.Decode(data)
}
