package exercises

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/internal/typo"
	"grade/solver/grammar"
)

// taskOf reads one task. It gives nil after a fault.
func (d *decoder) taskOf(node *yaml.Node, kinds []Kind, settings Settings, handout bool) *Task {
	before := len(d.faults)
	d.task = ""
	if id := lookup(node, "id"); id != nil {
		d.task = plain.Cut(plain.Line(strings.TrimSpace(id.Value)), maxName)
	}
	kind, known := d.kind(node, kinds)
	if !known {
		return nil
	}
	keys := kind.keys()
	generated := lookup(node, "generate") != nil
	if generated && kind.Language == NoLanguage {
		d.fail(lookup(node, "generate").Line, "not-generated", msg.GenerateNoGivens.With(msg.Formal(kind.Name)))
		return nil
	}
	for i, key := range keys {
		if key.Secret && handout || generated && slices.Contains(givenKeys(), key.Name) {
			keys[i].Required = false
		}
	}
	fields := d.fields(node, keys)
	task := &Task{
		ID: d.task, Kind: kind.Name, Line: node.Line, Points: Point, Settings: d.settings(settings, fields),
		Text: fields.Text("text").Value, Generate: fields.Text("generate").Value, Fields: fields,
	}
	if fields.Has("points") {
		task.Points = fields["points"].points
	}
	if fields.Has("solution") {
		task.Solution = &fields["solution"].text
	}
	task.Tests = d.tests(fields.get("tests"))
	switch {
	case generated:
		d.noGivens(fields)
	case kind.Language != NoLanguage:
		d.languages(task, kind)
	}
	if len(d.faults) > before {
		return nil
	}
	return task
}

func (d *decoder) kind(node *yaml.Node, kinds []Kind) (Kind, bool) {
	value := lookup(node, "kind")
	if value == nil {
		d.fail(node.Line, "missing-key", msg.SheetMissingKey.With(msg.Formal("kind")))
		return Kind{}, false
	}
	names := make([]string, len(kinds))
	for i, kind := range kinds {
		if names[i] = kind.Name; strings.EqualFold(kind.Name, strings.TrimSpace(value.Value)) {
			return kind, true
		}
	}
	d.fail(value.Line, "unknown-kind", msg.SheetUnknownKind.With(quote(value.Value), msg.Formal(typo.Nearest(value.Value, names)), msg.Formals(names)))
	return Kind{}, false
}

func (d *decoder) tests(f *field) []Test {
	var tests []Test
	for i, fields := range f.nested {
		test := Test{Line: items(f.node)[i].Line, Answer: fields.Text("answer"), Status: fields.Text("status").Value}
		if fields.Has("points") {
			test.Points = &fields["points"].points
		} else if !fields.Has("status") && !f.broken {
			d.fail(test.Line, "missing-key", msg.SheetTestExpectsNothing.With())
		}
		tests = append(tests, test)
	}
	return tests
}

// givenKeys would hold for one instance of a generated task only.
func givenKeys() []string {
	return append(keyNames(languageKeys), "alphabet", "word", "with", "solution", "tests")
}

func (d *decoder) noGivens(fields Fields) {
	for _, key := range givenKeys() {
		if fields.Has(key) {
			d.fail(fields.Line(key), "generated-givens", msg.SheetGeneratedGivens.With(msg.Formal(key)))
		}
	}
}

// languages reads the task's language and those under its kind's keys, and finds the alphabet.
func (d *decoder) languages(task *Task, kind Kind) {
	before := len(d.faults)
	c := notation.Context{Author: true}
	for _, letter := range task.Fields.List("alphabet") {
		if letter == "" || letter == "ε" {
			d.fail(task.Fields.Line("alphabet"), "bad-value", msg.SheetEmptyLetter.With())
			return
		}
		c.Alphabet = append(c.Alphabet, grammar.Terminal(letter))
	}
	c.Alphabet = grammar.NewAlphabet(c.Alphabet...)
	task.Source = d.source(task.Fields, c, task.Accept)
	if task.Source == nil && kind.Language == LanguageOrSolution && task.Solution != nil {
		if task.Source = d.detected(*task.Solution, c, task.Accept); task.Source == nil {
			return
		}
		task.Source.Secret = true
	}
	d.checkNeed(task, kind)
	sources := []*Source{task.Source}
	for _, key := range kind.Keys {
		if f := task.Fields[key.Name]; f != nil && key.Type == Language && !f.broken {
			f.source = d.operands(f, c, task.Accept)[0]
			sources = append(sources, f.source)
		}
	}
	if len(d.faults) > before || slices.ContainsFunc(sources, (*Source).isBroken) {
		return
	}
	task.Alphabet = d.alphabet(sources, c.Alphabet)
	for _, source := range sources {
		source.compose(task.Alphabet)
	}
}

func (s *Source) isBroken() bool {
	return slices.ContainsFunc(s.leaves(), func(leaf *Source) bool { return leaf.Language == nil })
}

func (d *decoder) checkNeed(task *Task, kind Kind) {
	only := map[Need]By{GrammarOnly: ByGrammar, PDAOnly: ByPDA}[kind.Language]
	misspelled := slices.ContainsFunc(d.faults, func(f Fault) bool { return f.Task == d.task && f.Code == "unknown-key" })
	switch {
	case task.Source == nil && misspelled:
		task.Source = &Source{} // the unknown key is most likely the language: one fault is enough
	case only != "" && (task.Source == nil || task.Source.By != only):
		d.fail(task.Line, "no-language", msg.SheetNeedsKey.With(msg.Formal(kind.Name), msg.Formal(only)))
	case task.Source == nil:
		d.fail(task.Line, "no-language", msg.SheetNoLanguage.With())
	}
}

// alphabet gives the declared alphabet, which must cover the languages, or else their letters.
func (d *decoder) alphabet(sources []*Source, declared grammar.Alphabet) grammar.Alphabet {
	alphabet := declared
	for _, source := range sources {
		for _, leaf := range source.leaves() {
			letters := leaf.Language.Alphabet()
			alphabet = alphabet.Union(letters)
			// These are the bytes of ε and λ in the Greek code page, read as Windows-1252.
			if odd := slices.IndexFunc(letters, func(t grammar.Terminal) bool { return t == "å" || t == "ë" }); odd >= 0 && len(declared) == 0 {
				d.warnings = append(d.warnings, Fault{Code: "odd-letter", File: d.path, Line: leaf.Line, Task: d.task, Message: msg.SheetGreekCodePage.With(msg.Formal(letters[odd]))})
			}
			if foreign := slices.DeleteFunc(slices.Clone(letters), declared.Has); len(declared) > 0 && len(foreign) > 0 {
				d.fail(leaf.Line, "foreign-letter", msg.SheetForeignLetters.With(msg.Formals(foreign)))
			}
		}
	}
	return alphabet
}
