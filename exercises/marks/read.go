package marks

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"grade/exercises"
	"grade/exercises/internal/charset"
	"grade/internal/msg"
	"grade/internal/typo"
)

// maxMegabytes leaves room for a mark with a comment on every answer of a thousand students.
const maxMegabytes = 16

// Read reads a marks file. The error is [exercises.Faults], with every fault of the file.
func Read(path string) (*File, error) {
	r := reader{path: path}
	file := &File{Path: path}
	if root := r.load(); root != nil {
		file.Marks = r.file(root)
	}
	if len(r.faults) > 0 {
		return nil, r.faults.Sorted()
	}
	return file, nil
}

type reader struct {
	path   string
	faults exercises.Faults
}

func (r *reader) fault(line int, message msg.Message) {
	r.faults = append(r.faults, exercises.Fault{Code: "bad-marks", File: r.path, Line: line, Message: message})
}

// load gives the file's YAML, or nil if it has none.
func (r *reader) load() *yaml.Node {
	text, err := readText(r.path)
	if err != nil {
		r.fault(0, msg.MarksUnreadable.With(msg.Cause(err)))
		return nil
	}
	var documents []*yaml.Node
	err = charset.ParseIndented(text, func(text string) (err error) {
		documents, err = firstDocuments(text)
		return err
	})
	switch {
	case err != nil:
		r.syntaxFault(err)
		return nil
	case len(documents) == 0:
		return nil
	case len(documents) > 1:
		r.fault(documents[1].Line, msg.MarksSecondDocument.With())
	}
	return documents[0].Content[0]
}

// firstDocuments gives up to two of the documents that are not empty.
func firstDocuments(text string) (documents []*yaml.Node, err error) {
	for decoder := yaml.NewDecoder(strings.NewReader(text)); len(documents) < 2; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return documents, nil
		case err != nil:
			return nil, err
		case len(document.Content) > 0 && !isNull(document.Content[0]):
			documents = append(documents, &document)
		}
	}
	return documents, nil
}

func readText(path string) (string, error) {
	var data []byte
	file, err := os.Open(path)
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(file, maxMegabytes<<20+1))
		err = cmp.Or(err, file.Close())
	}
	if named, ok := errors.AsType[*fs.PathError](err); ok {
		return "", named.Err // the fault names the file already
	}
	if len(data) > maxMegabytes<<20 {
		return "", msg.MarksTooLarge.With(msg.Int(maxMegabytes)).Err()
	}
	text, undecodable := charset.Decode(data)
	return text, cmp.Or(err, undecodable)
}

// syntaxFault takes the line from the text of the library's error, which has it nowhere else.
func (r *reader) syntaxFault(err error) {
	line, cause := 1, strings.TrimPrefix(err.Error(), "yaml: ")
	if place, rest, ok := strings.Cut(cause, ": "); ok {
		if n, err := strconv.Atoi(strings.TrimPrefix(place, "line ")); err == nil {
			line, cause = n, rest
		}
	}
	r.fault(line, msg.MarksSyntax.With(msg.Text(cause)))
}

func isNull(n *yaml.Node) bool { return n == nil || n.Kind == yaml.ScalarNode && n.Tag == "!!null" }

// pairs calls visit for each key of a mapping, the first time that it occurs.
func (r *reader) pairs(n *yaml.Node, example string, visit func(key, value *yaml.Node)) {
	if n.Kind != yaml.MappingNode {
		r.fault(n.Line, msg.MarksNotMapping.With(msg.Formal(example)))
		return
	}
	seen := map[string]bool{}
	for pair := range slices.Chunk(n.Content, 2) {
		if key := pair[0]; seen[key.Value] {
			r.fault(key.Line, msg.MarksKeyTwice.With(msg.Formal(key.Value)))
		} else {
			seen[key.Value] = true
			visit(key, pair[1])
		}
	}
}

// fields are the values of a mapping with known keys.
type fields map[string]*yaml.Node

func (r *reader) fields(n *yaml.Node, example string, known ...string) fields {
	found := fields{}
	r.pairs(n, example, func(key, value *yaml.Node) {
		if slices.Contains(known, key.Value) {
			found[key.Value] = value
		} else if meant, ok := typo.Likely(key.Value, known); ok {
			r.fault(key.Line, msg.MarksUnknownKey.With(msg.Formal(key.Value), msg.Formal(meant)))
		} else {
			r.fault(key.Line, msg.SheetForeignKey.With(msg.Formal(key.Value), msg.Formals(known)))
		}
	})
	return found
}

// text gives a value as it was typed, or "" if there is none.
func (r *reader) text(key string, n *yaml.Node) string {
	if n == nil {
		return ""
	}
	if n.Kind != yaml.ScalarNode {
		r.fault(n.Line, msg.MarksNotText.With(msg.Formal(key)))
		return ""
	}
	return n.Value
}

func (r *reader) file(root *yaml.Node) []Mark {
	// A later format may have other keys, which are then no faults of their own.
	top := r.fields(root, "marks:", "format", "marks")
	if format := r.text("format", top["format"]); format != "" && format != "1" {
		r.faults = nil
		r.fault(top["format"].Line, msg.MarksFormat.With(msg.Formal(format)))
		return nil
	}
	list := top["marks"]
	if isNull(list) {
		return nil
	}
	if list.Kind != yaml.SequenceNode {
		r.fault(list.Line, msg.MarksNotList.With(msg.Formal("marks"), msg.Formal("- task: 1a")))
		return nil
	}
	var marks []Mark
	for _, entry := range list.Content {
		if mark := r.mark(entry); mark.Points != nil || mark.Comment != "" {
			marks = append(marks, mark)
		}
	}
	return marks
}

func (r *reader) mark(entry *yaml.Node) Mark {
	const example = "task: 1a"
	before := len(r.faults)
	f := r.fields(entry, example, "task", "student", "digest", "group", "members", "points", "comment")
	mark := Mark{Line: entry.Line, Task: r.text("task", f["task"]), Group: r.text("group", f["group"])}
	student := r.text("student", f["student"])
	sound := len(r.faults) == before // or else what is missing is likely to be a misspelled key
	if mark.Task == "" && sound {
		r.fault(entry.Line, msg.MarksNoTask.With(msg.Formal(example)))
	}
	switch {
	case (student == "") == (mark.Group == ""):
		if sound {
			r.fault(entry.Line, msg.MarksForWhom.With(msg.Formal("student"), msg.Formal("group")))
		}
	case student != "":
		r.refuse(f, "members", "group")
		mark.Members = []Member{{Line: entry.Line, Student: student, Digest: r.digest(f["digest"])}}
	default:
		r.refuse(f, "digest", "student")
		if f["members"] != nil {
			r.pairs(f["members"], "s01: 3f9a0c12b7de", func(key, value *yaml.Node) {
				mark.Members = append(mark.Members, Member{Line: key.Line, Student: r.text("members", key), Digest: r.digest(value)})
			})
		}
	}
	mark.Points, mark.Comment = r.points(f["points"]), r.comment(f["comment"])
	return mark
}

// refuse objects to a key that belongs to the other sort of mark.
func (r *reader) refuse(f fields, key, other string) {
	if f[key] != nil {
		r.fault(f[key].Line, msg.MarksMisplaced.With(msg.Formal(key), msg.Formal(other)))
	}
}

func (r *reader) digest(n *yaml.Node) string {
	if isNull(n) {
		return ""
	}
	digest := strings.ToLower(r.text("digest", n))
	if digest != "" && (len(digest) != digestLength || strings.Trim(digest, "0123456789abcdef") != "") {
		r.fault(n.Line, msg.MarksNotDigest.With(msg.Formal(n.Value)))
	}
	return digest
}

func (r *reader) points(n *yaml.Node) *exercises.Points {
	text := r.text("points", n)
	if isNull(n) || text == "" {
		return nil
	}
	points, err := exercises.ParsePoints(text)
	if err != nil {
		r.fault(n.Line, msg.Cause(err))
	}
	return &points
}

// comment keeps what follows a # as in "count #a(w)", which YAML takes for a comment of its own.
func (r *reader) comment(n *yaml.Node) string {
	if isNull(n) {
		return ""
	}
	text := r.text("comment", n)
	if n.Style == 0 && !strings.HasPrefix(n.LineComment, "# ") {
		text += " " + n.LineComment
	}
	return strings.TrimSpace(text)
}
