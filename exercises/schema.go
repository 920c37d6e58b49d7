package exercises

import (
	"encoding/json"
	"math"
	"strings"
)

// A schema is a JSON Schema (draft 7), as far as sheets need it.
type schema struct {
	Dialect     string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []json.RawMessage  `json:"enum,omitempty"`
	Minimum     *int               `json:"minimum,omitempty"`
	Maximum     *int               `json:"maximum,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Names       *schema            `json:"propertyNames,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Additional  *bool              `json:"additionalProperties,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	AllOf       []*schema          `json:"allOf,omitempty"`
	If          *schema            `json:"if,omitempty"`
	Then        *schema            `json:"then,omitempty"`
	Definitions map[string]*schema `json:"definitions,omitempty"`
}

// Schema gives a JSON Schema of sheets with these kinds of task, for completion in editors. It
// follows from the same declarations as the loader, and describes their plain spelling.
func Schema(kinds []Kind) ([]byte, error) {
	root := objectOf(sheetKeys)
	root.Dialect, root.Title = "http://json-schema.org/draft-07/schema#", "A sheet for grade"
	// The keys that kinds share are described once, and each kind says which of them it allows.
	shared := Kind{Language: AnyLanguage}.keys()
	task := objectOf(shared)
	task.Additional = nil
	for _, kind := range kinds {
		is := &schema{Enum: enumOf([]string{kind.Name})}
		task.Properties["kind"].Enum = append(task.Properties["kind"].Enum, is.Enum...)
		then := objectOf(kind.Keys)
		// No key is required: a generated task lacks its givens, and the students' copy its secrets.
		then.Required, then.Additional = nil, nil
		then.Names = &schema{Pattern: "^(" + strings.Join(keyNames(kind.keys()), "|") + ")$"}
		task.AllOf = append(task.AllOf, &schema{If: &schema{Required: []string{"kind"}, Properties: map[string]*schema{"kind": is}}, Then: then})
	}
	root.Definitions = map[string]*schema{"task": task, "language": objectOf(languageKeys)}
	text, err := json.MarshalIndent(root, "", " ")
	return append(text, '\n'), err
}

func definition(name string) *schema { return &schema{Ref: "#/definitions/" + name} }

func objectOf(keys []Key) *schema {
	object := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Additional: new(false)}
	for _, key := range keys {
		object.Properties[key.Name] = key.schema()
		if key.Required {
			object.Required = append(object.Required, key.Name)
		}
	}
	return object
}

// enumOf writes values as YAML parsers hand them to a validator: 1 is a number and true a boolean.
func enumOf(values []string) []json.RawMessage {
	var enum []json.RawMessage
	for _, value := range values {
		if !json.Valid([]byte(value)) {
			value = `"` + value + `"`
		}
		enum = append(enum, json.RawMessage(value))
	}
	return enum
}

func (k Key) schema() *schema {
	s := k.shape()
	if s.Ref != "" { // in draft 7, a reference hides what stands beside it
		s = &schema{AllOf: []*schema{s}}
	}
	s.Description = k.About
	return s
}

func (k Key) shape() *schema {
	scalars := []string{"string", "number", "boolean"}
	listOf := func(item *schema) *schema {
		return &schema{AnyOf: []*schema{{Type: []string{"array"}, Items: item}, item}}
	}
	number := &schema{Type: []string{"integer"}}
	if k.Min > math.MinInt32 && k.Max < math.MaxInt32 {
		number.Minimum, number.Maximum = &k.Min, &k.Max
	}
	switch k.Type {
	case Prose:
		return &schema{Type: append(scalars, "array", "object"), Properties: map[string]*schema{"file": {Type: []string{"string"}}}}
	case Texts:
		return listOf(&schema{Type: scalars})
	case Flag:
		return &schema{Type: []string{"boolean"}}
	case Number:
		return number
	case Numbers:
		return listOf(number)
	case OneOf:
		return &schema{Enum: enumOf(k.Values)}
	case difficulty:
		return &schema{AnyOf: []*schema{{Enum: enumOf(append([]string{"true", "null"}, k.Values...))}, objectOf([]Key{difficultyKey})}}
	case SomeOf:
		return listOf(&schema{Enum: enumOf(k.Values)})
	case Language:
		return definition("language")
	case name:
		return &schema{Type: scalars}
	case amount:
		return &schema{Type: []string{"number"}, Minimum: new(0)}
	case languages:
		return listOf(definition("language"))
	case mapping:
		return objectOf(k.keys)
	case mappings:
		return listOf(objectOf(k.keys))
	case tasks:
		return &schema{Type: []string{"array"}, Items: definition("task")}
	}
	return &schema{} // an answer can have any shape
}
