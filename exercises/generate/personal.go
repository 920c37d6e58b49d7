package generate

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"grade/exercises"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// Givens makes one student's givens for a task with the key generate. They fit the task's other keys.
// The ids of the task and of the student count without their letter case, as in submissions.
func Givens(written *exercises.Task, seed, student string) ([]exercises.Given, *Refusal) {
	k, known := kindNamed(written.Kind)
	if !known {
		return nil, &Refusal{Key: "generate", Message: msg.GenerateNotKind.With(msg.Formal(written.Kind), msg.Formals(Kinds()))}
	}
	d := newDice("personal", seed, folded(written.ID), folded(student))
	t := ordered(written)
	t.yes = d.oneIn(2)
	if k.refuse != nil {
		if refusal := k.refuse(t); refusal != nil {
			return nil, refusal
		}
	}
	if !k.fill(d, t, nil) {
		return nil, &Refusal{Key: "generate", Message: msg.GenerateNoneFound.With()}
	}
	all := []exercises.Given{
		{Key: "grammar", Text: t.Grammar}, {Key: "pda", Text: t.PDA}, {Key: "set", Text: t.Set},
		{Key: "word", Text: t.Word}, {Key: "solution", Text: t.Solution},
	}
	return slices.DeleteFunc(all, func(g exercises.Given) bool { return g.Text == "" }), nil
}

// SameID reports whether two ids of students get the same givens.
func SameID(a, b string) bool { return folded(a) == folded(b) }

// folded gives the same id for a name as it is typed and as a file system may store it.
func folded(id string) string { return norm.NFC.String(strings.ToLower(strings.TrimSpace(id))) }

// ordered takes from a task the keys that an instance has to fit.
func ordered(t *exercises.Task) *task {
	forms := func(key string) []grammar.Form {
		var forms []grammar.Form
		for _, name := range t.Fields.List(key) {
			forms = append(forms, grammar.Form(name))
		}
		return forms
	}
	return &task{
		Into: forms("into"), steps: forms("steps"), Require: t.Fields.List("require"), Find: t.Fields.Text("find").Value,
		Inside: t.Fields.Number("inside"), Outside: t.Fields.Number("outside"), UpTo: t.Fields.Number("up-to"),
		Accept: t.Accept, epsilon: cmp.Or(t.Epsilon, grammar.Either), level: level(slices.Index(exercises.Difficulties, t.Generate)),
	}
}
