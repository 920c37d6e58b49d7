package exercises

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"grade/internal/msg"
	"grade/solver/grammar"
)

// StudentCopy writes the sheet with the given tasks as one file that holds no secret.
//
// It is built from what the loader understood, not cut from the author's file, so comments and
// anchors cannot carry a secret along. A language that only the solution defines becomes its word
// sets up to a length, against which answers can still be checked.
func (s *Sheet) StudentCopy(tasks []*Task) ([]byte, error) {
	list := &yaml.Node{Kind: yaml.SequenceNode}
	for _, task := range tasks {
		node, err := task.studentCopy()
		if err != nil {
			return nil, err
		}
		list.Content = append(list.Content, node)
	}
	own := maps.Clone(s.fields)
	for _, key := range []string{"title", "handout", "tasks"} {
		delete(own, key)
	}
	// A copy with one student's givens has no use for the seed, which would give away the others'.
	if !slices.ContainsFunc(tasks, func(t *Task) bool { return t.Fields.Has("generate") }) {
		delete(own, "seed")
	}
	root := own.public()
	root.Content = slices.Concat([]*yaml.Node{plainNode("title"), textNode(s.Title), plainNode("handout"), plainNode("true")},
		root.Content, []*yaml.Node{plainNode("tasks"), list})
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err := encoder.Encode(root)
	return text.Bytes(), cmp.Or(err, encoder.Close())
}

func (t *Task) studentCopy() (*yaml.Node, error) {
	node := t.Fields.public()
	if t.Source == nil || !t.Source.Secret || t.Source.By == ByWordSets {
		return node, nil
	}
	sets, _, err := t.Source.Language.Snapshot(t.Effort.Budget())
	if err != nil {
		return nil, msg.InTask.With(msg.Text(t.ID), msg.PoseTooHard.With()).Err()
	}
	if !t.Fields.Has("alphabet") {
		node.Content = append(node.Content, plainNode("alphabet"), listNode(t.Alphabet, func(a grammar.Terminal) *yaml.Node { return textNode(string(a)) }))
	}
	node.Content = append(node.Content, plainNode(string(ByWordSets)), textNode(sets))
	return node, nil
}

// public writes the fields that are not secret, in the author's order.
func (f Fields) public() *yaml.Node {
	node := &yaml.Node{Kind: yaml.MappingNode}
	inOrder := func(a, b *field) int { return cmp.Or(cmp.Compare(a.line, b.line), cmp.Compare(a.column, b.column)) }
	for _, value := range slices.SortedFunc(maps.Values(f), inOrder) {
		if !value.key.Secret {
			node.Content = append(node.Content, plainNode(value.key.Name), value.public())
		}
	}
	return node
}

func (f *field) public() *yaml.Node {
	switch f.key.Type {
	case Language, mapping:
		return f.nested[0].public()
	case languages, mappings:
		list := listNode(f.nested, Fields.public)
		list.Style = 0
		return list
	case Texts:
		return listNode(f.list, textNode)
	case SomeOf, Numbers:
		return listNode(f.list, plainNode)
	case Prose, name:
		return textNode(f.text.Value)
	}
	return plainNode(f.text.Value)
}

func plainNode(value string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: value} }

func textNode(value string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: value}
	if strings.Contains(value, "\n") {
		node.Style = yaml.LiteralStyle
	}
	return node
}

func listNode[T any](items []T, node func(T) *yaml.Node) *yaml.Node {
	list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, item := range items {
		list.Content = append(list.Content, node(item))
	}
	return list
}
