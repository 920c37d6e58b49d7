package exercises

import "gopkg.in/yaml.v3"

// Fields are the values of a mapping, by the names of their keys. Each has been checked against its
// [Key]; an accessor gives the zero value for a key that is absent.
type Fields map[string]*field

type field struct {
	key     Key
	line    int
	column  int
	node    *yaml.Node
	broken  bool // a fault has been reported
	text    Text
	list    []string
	numbers []int
	flag    bool
	points  Points
	nested  []Fields
	source  *Source
}

func (f Fields) get(key string) *field {
	if value := f[key]; value != nil {
		return value
	}
	return &field{}
}

// Has reports whether the key is there.
func (f Fields) Has(key string) bool { return f[key] != nil }

// Line gives the line of the key.
func (f Fields) Line(key string) int { return f.get(key).line }

// Text gives the value of a [Prose] or [OneOf] key.
func (f Fields) Text(key string) Text { return f.get(key).text }

// List gives the value of a [Texts] or [SomeOf] key.
func (f Fields) List(key string) []string { return f.get(key).list }

// Flag gives the value of a [Flag] key.
func (f Fields) Flag(key string) bool { return f.get(key).flag }

// Numbers gives the value of a [Numbers] key.
func (f Fields) Numbers(key string) []int { return f.get(key).numbers }

// Number gives the value of a [Number] key.
func (f Fields) Number(key string) int {
	if numbers := f.Numbers(key); len(numbers) > 0 {
		return numbers[0]
	}
	return 0
}

// Source gives the value of a [Language] key.
func (f Fields) Source(key string) *Source { return f.get(key).source }
