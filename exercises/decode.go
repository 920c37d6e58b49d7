package exercises

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"grade/internal/msg"
	"grade/internal/plain"
	"grade/internal/typo"
)

const (
	// maxDepth is how deeply mappings may nest, which bounds the operands of a language.
	maxDepth = 32
	// maxName is the length of an id or a title, which tables and file names have to hold.
	maxName = 200
)

// A decoder checks YAML nodes against declarations of keys and collects all the faults.
type decoder struct {
	path     string
	lines    []string
	task     string // the id of the task being read
	depth    int
	included int // bytes read through {file: NAME} and aliases
	faults   Faults
	warnings Faults
}

func (d *decoder) fail(line int, code string, message msg.Message) {
	d.report(Fault{Code: code, File: d.path, Line: line, Message: message})
}

func (d *decoder) report(f Fault) {
	f.Task = d.task
	d.faults = append(d.faults, f)
}

func (d *decoder) badValue(node *yaml.Node, message msg.Message) {
	d.fail(node.Line, "bad-value", message)
}

// fields reads a mapping that may have the given keys, in any letter case.
func (d *decoder) fields(node *yaml.Node, keys []Key) Fields {
	fields := Fields{}
	d.depth++
	defer func() { d.depth-- }()
	switch {
	case d.depth > maxDepth:
		d.fail(node.Line, "too-large", msg.SheetTooDeep.With(msg.Int(maxDepth)))
		return fields
	case node.Kind != yaml.MappingNode:
		d.badValue(node, msg.SheetWantsMapping.With(msg.Formals(keyNames(keys[:min(len(keys), 5)]))))
		return fields
	}
	for pair := range slices.Chunk(node.Content, 2) {
		label := pair[0]
		at := slices.IndexFunc(keys, func(k Key) bool { return strings.EqualFold(k.Name, label.Value) })
		switch {
		case at < 0:
			d.fail(label.Line, "unknown-key", unknownKey(label.Value, keyNames(keys)))
		case fields.Has(keys[at].Name):
			d.fail(label.Line, "duplicate-key", msg.SheetKeyTwice.With(quote(label.Value), msg.Int(fields.Line(keys[at].Name))))
		default:
			before := len(d.faults)
			value := d.field(keys[at], label, pair[1])
			value.broken = len(d.faults) > before
			fields[keys[at].Name] = value
		}
	}
	for _, key := range keys {
		if key.Required && !fields.Has(key.Name) {
			d.fail(node.Line, "missing-key", msg.SheetMissingKey.With(msg.Formal(key.Name)))
		}
	}
	return fields
}

func (d *decoder) field(key Key, label, node *yaml.Node) *field {
	f := &field{key: key, line: label.Line, column: label.Column, node: node}
	switch key.Type {
	case Prose, answer:
		f.text = d.text(key, label, node)
	case Language:
		f.nested = []Fields{d.fields(node, languageKeys)}
	case mapping:
		f.nested = []Fields{d.fields(node, key.keys)}
	case languages, mappings:
		if key.Type == languages {
			key.keys = languageKeys
		}
		for _, item := range items(node) {
			f.nested = append(f.nested, d.fields(item, key.keys))
		}
	case Texts, Numbers, SomeOf:
		for _, item := range listed(key, node) {
			d.scalar(key, item, f)
		}
	case tasks: // read one by one, since the kind decides the keys
	case difficulty:
		d.difficulty(key, node, f)
	default:
		d.scalar(key, node, f)
	}
	return f
}

// scalar adds one value to f.
func (d *decoder) scalar(key Key, node *yaml.Node, f *field) {
	node = d.resolve(node)
	if node.Kind != yaml.ScalarNode {
		d.badValue(node, msg.SheetWantsScalar.With(msg.Formal(key.Name)))
		return
	}
	value := strings.TrimSpace(node.Value)
	switch key.Type {
	case Flag:
		f.flag = isTrue(value)
		if !f.flag && !slices.Contains([]string{"false", "no", "nein", "off"}, strings.ToLower(value)) {
			d.badValue(node, msg.SheetNotOneOf.With(quote(value), msg.Formal(key.Name), msg.Formals([]string{"true", "false"})))
		}
	case Number, Numbers:
		n, err := strconv.Atoi(value)
		if err != nil || n < key.Min || n > key.Max {
			d.badValue(node, msg.SheetNotNumber.With(quote(value), msg.Formal(key.Name), msg.Int(key.Min), msg.Int(key.Max)))
		}
		f.numbers = append(f.numbers, n)
	case OneOf, SomeOf, difficulty:
		value = strings.ToLower(value)
		if !slices.Contains(key.Values, value) {
			d.badValue(node, msg.SheetNotOneOf.With(quote(value), msg.Formal(key.Name), msg.Formals(key.Values)))
		}
	case amount:
		var err error
		if f.points, err = ParsePoints(plain.Cut(value, maxName)); err != nil {
			d.badValue(node, msg.Cause(err))
		}
	case name:
		if value == "" || plain.Line(value) != value || utf8.RuneCountInString(value) > maxName {
			d.badValue(node, msg.SheetNotName.With(msg.Formal(key.Name), msg.Int(maxName)))
		}
	}
	f.text = Text{Value: value, File: d.path, Line: node.Line}
	f.list = append(f.list, value)
}

func isTrue(value string) bool {
	return slices.Contains([]string{"true", "yes", "ja", "on"}, strings.ToLower(value))
}

// resolve follows an alias of a scalar. Other aliases could nest and multiply, so they stay as they
// are, and whoever expects a value refuses them.
func (d *decoder) resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode && node.Alias.Kind == yaml.ScalarNode && d.include(node, len(node.Alias.Value)) {
		return node.Alias
	}
	return node
}

// include counts text that comes from elsewhere towards the size of the sheet.
func (d *decoder) include(node *yaml.Node, size int) bool {
	if d.included += size; d.included > maxSheetBytes {
		d.fail(node.Line, "too-large", msg.SheetTooLarge.With(msg.Int(maxSheetBytes>>20)))
		return false
	}
	return true
}

// items gives the items of a list, or a single value as a list of one.
func items(node *yaml.Node) []*yaml.Node {
	if node.Kind == yaml.SequenceNode {
		return node.Content
	}
	return []*yaml.Node{node}
}

// listed is like items, but also takes {a, b} for a list, and "1, 4" where no item has a comma.
func listed(key Key, node *yaml.Node) []*yaml.Node {
	var list []*yaml.Node
	switch {
	case isBraced(node):
		for pair := range slices.Chunk(node.Content, 2) {
			list = append(list, pair[0])
		}
	case node.Kind == yaml.ScalarNode && (key.Type != Texts || key.Name == "alphabet"):
		for item := range strings.SplitSeq(node.Value, ",") {
			list = append(list, &yaml.Node{Kind: yaml.ScalarNode, Value: item, Line: node.Line})
		}
	default:
		list = items(node)
	}
	return list
}

// lookup gives the value of a key of a mapping, or nil.
func lookup(node *yaml.Node, key string) *yaml.Node {
	if node.Kind == yaml.MappingNode {
		for pair := range slices.Chunk(node.Content, 2) {
			if strings.EqualFold(pair[0].Value, key) {
				return pair[1]
			}
		}
	}
	return nil
}

func keyNames(keys []Key) []string {
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = key.Name
	}
	return names
}

// quote sets an author's text apart in a message, cut to a length that fits one.
func quote(text string) msg.Formal { return msg.Formal(`"` + plain.Cut(plain.Line(text), 60) + `"`) }

func unknownKey(name string, known []string) msg.Message {
	if meant, ok := typo.Likely(name, known); ok {
		return msg.SheetUnknownKey.With(quote(name), msg.Formal(meant))
	}
	return msg.SheetForeignKey.With(quote(name), msg.Formals(known))
}
