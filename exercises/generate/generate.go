// Package generate makes exercises from a seed.
//
// Each kind draws candidates until one makes a good exercise. A seed must yield the same task in
// every later release, since students' answers are graded against it. So the package has its own
// dice and its own way to print, and it asks the solver only for facts that mathematics fixes: never
// for the result of a construction, the order of a list, or anything under a budget. Whatever changes
// a draw or a condition here changes the tasks; a new idea needs a new kind or a new key.
package generate

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"grade/exercises"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/internal/typo"
)

const (
	// MaxCount is the most tasks on a generated sheet: all that a sheet may hold.
	MaxCount = 1000
	// maxSeed is the length of a seed in bytes, which the title has to hold.
	maxSeed = 100
)

// Kinds lists the kinds of task that can be generated.
func Kinds() []string {
	names := make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.name
	}
	return names
}

// Sheet gives a sheet of count different tasks as YAML. The difficulty is one of
// [exercises.Difficulties]. A larger count adds tasks and keeps the first ones, and the locale does
// not change them.
func Sheet(kind, difficulty, seed string, count int, locale msg.Locale) (string, error) {
	s, err := newSheet(kind, difficulty, seed, count, locale)
	if err != nil {
		return "", err
	}
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err = cmp.Or(encoder.Encode(s), encoder.Close())
	return text.String(), err
}

// JSON is [Sheet] in JSON, which loads as a sheet too.
func JSON(kind, difficulty, seed string, count int, locale msg.Locale) (string, error) {
	s, err := newSheet(kind, difficulty, seed, count, locale)
	if err != nil {
		return "", err
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err = encoder.Encode(s)
	return text.String(), err
}

type sheet struct {
	Format int        `yaml:"format" json:"format"`
	Title  string     `yaml:"title" json:"title"`
	Locale msg.Locale `yaml:"locale" json:"locale"`
	Tasks  []task     `yaml:"tasks" json:"tasks"`
}

func newSheet(name, difficulty, seed string, count int, locale msg.Locale) (*sheet, error) {
	k, known := kindNamed(name)
	l := level(slices.Index(exercises.Difficulties, difficulty))
	switch {
	case !known:
		return nil, msg.GenerateUnknownKind.With(msg.Formal(plain.Cut(plain.Line(name), maxSeed)), msg.Formal(typo.Nearest(name, Kinds())), msg.Formals(Kinds())).Err()
	case l < 0:
		return nil, msg.GenerateBadDifficulty.With(msg.Formals(exercises.Difficulties)).Err()
	case count < 1 || count > MaxCount:
		return nil, msg.GenerateBadCount.With(msg.Int(MaxCount)).Err()
	case len(seed) > maxSeed || !utf8.ValidString(seed) || plain.Line(seed) != seed:
		return nil, msg.GenerateBadSeed.With(msg.Int(maxSeed)).Err()
	}
	title := msg.GenerateTitle.With(msg.Text(name), by(l, msg.GenerateEasy, msg.GenerateMedium, msg.GenerateHard).With(), msg.Text(seed))
	tasks, err := k.series(newDice("sheet", name, difficulty, seed), l, count)
	return &sheet{Format: 1, Title: title.In(locale), Locale: cmp.Or(locale, msg.English), Tasks: tasks}, err
}

// verdicts are dealt in any order to each six tasks, so that a short sheet has both answers.
const verdicts = "yyynnn"

// series draws tasks with different givens.
func (k kind) series(d *dice, l level, count int) ([]task, error) {
	var (
		tasks []task
		dealt string
		seen  = map[givens]bool{}
	)
	for i := range count {
		if i%len(verdicts) == 0 {
			dealt = d.shuffled(verdicts)
		}
		t := task{ID: strconv.Itoa(i + 1), Kind: k.name, level: l, yes: dealt[i%len(verdicts)] == 'y'}
		if k.vary != nil {
			k.vary(d, &t)
		}
		if !k.fill(d, &t, seen) {
			return nil, msg.GenerateNoneFound.With().Err()
		}
		seen[t.givens] = true
		tasks = append(tasks, t)
	}
	return tasks, nil
}
