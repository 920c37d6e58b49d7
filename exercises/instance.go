package exercises

import (
	"maps"
	"slices"

	"gopkg.in/yaml.v3"
)

// A Given is the text of one key, such as grammar or word, for one instance of a generated task.
type Given struct{ Key, Text string }

// Instance gives the task as if the givens stood in place of its key generate. Faults are placed on
// that key's line.
func (s *Sheet) Instance(t *Task, kind Kind, givens []Given) (*Task, Faults) {
	instance, place, keys := *t, t.Fields.get("generate"), kind.keys()
	instance.Fields = maps.Clone(t.Fields)
	delete(instance.Fields, "generate")
	for i, given := range givens {
		key := keys[slices.IndexFunc(keys, func(k Key) bool { return k.Name == given.Key })]
		text := Text{Value: given.Text, File: s.Path, Line: place.line}
		instance.Fields[key.Name] = &field{key: key, line: place.line, column: place.column + i, text: text}
	}
	if instance.Fields.Has("solution") {
		instance.Solution = &instance.Fields["solution"].text
	}
	d := &decoder{path: s.Path, task: t.ID}
	d.languages(&instance, kind)
	return &instance, d.faults
}

var difficultyKey = Key{Name: "difficulty", Type: OneOf, About: "How hard each student's instance is.", Values: Difficulties}

// difficulty reads the value of the key generate: a difficulty, alone or under a key of its own. True
// and nothing at all stand for medium.
func (d *decoder) difficulty(key Key, node *yaml.Node, f *field) {
	const usual = "medium"
	switch node = d.resolve(node); {
	case node.Kind == yaml.MappingNode:
		if f.text = d.fields(node, []Key{difficultyKey}).Text(difficultyKey.Name); f.text.Value == "" {
			f.text.Value = usual
		}
	case node.Kind == yaml.ScalarNode && (node.Tag == "!!null" || node.Value == "" || isTrue(node.Value)):
		f.text.Value = usual
	default:
		d.scalar(key, node, f)
	}
}
