package exercises

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"grade/exercises/internal/charset"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// maxTasks is far more than a term's exercises.
const maxTasks = 1000

// Load reads the sheet at path, whose tasks are of the given kinds. It returns all the faults at
// once. The sheet is never nil; if there are faults, it holds the tasks that have none.
func Load(path string, kinds []Kind) (*Sheet, Faults) {
	text, faults := readFile(path)
	if len(faults) > 0 {
		return &Sheet{Path: path}, faults
	}
	return Parse(path, text, kinds)
}

// Parse is [Load] for a sheet that is already in memory.
func Parse(path, text string, kinds []Kind) (*Sheet, Faults) {
	sheet := &Sheet{Path: path}
	d := &decoder{path: path}
	root := d.document(text)
	if root == nil {
		return sheet, d.faults
	}
	if lookup(root, "answers") != nil && lookup(root, "tasks") == nil {
		d.fail(1, "no-tasks", msg.SheetIsAnswers.With())
		return sheet, d.faults
	}
	fields := d.fields(root, sheetKeys)
	sheet.fields = fields
	sheet.Title = cmp.Or(fields.Text("title").Value, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	sheet.Locale = msg.Locale(cmp.Or(fields.Text("locale").Value, string(msg.English)))
	sheet.Feedback = Level(cmp.Or(fields.Text("feedback").Value, string(Hint)))
	sheet.Seed = fields.Text("seed").Value
	sheet.Handout = fields.Flag("handout")
	if fields.Has("tasks") {
		defaults := Settings{Round: Point / 4, Epsilon: grammar.Either, CYKLayout: "auto"}
		d.tasks(sheet, fields["tasks"].node, kinds, d.settings(defaults, fields))
	}
	sheet.Warnings = d.warnings.Sorted()
	return sheet, d.faults.Sorted()
}

var syntaxError = regexp.MustCompile(`(?s)^yaml: (?:line (\d+): )?(.*)`)

// document parses the YAML. It gives nil after a fault.
func (d *decoder) document(text string) *yaml.Node {
	var first, second yaml.Node
	err := charset.ParseIndented(text, func(text string) error {
		d.lines = strings.Split(text, "\n")
		stream := yaml.NewDecoder(strings.NewReader(text))
		if err := cmp.Or(stream.Decode(&first), stream.Decode(&second)); !errors.Is(err, io.EOF) {
			return err
		}
		return nil
	})
	switch {
	case err != nil:
		line, cause := 1, err.Error()
		if match := syntaxError.FindStringSubmatch(cause); match != nil {
			line, _ = strconv.Atoi(match[1])
			cause = match[2]
		}
		d.fail(max(line, 1), "bad-yaml", msg.SheetBadYAML.With(msg.Text(cause)))
	case len(first.Content) == 0:
		d.fail(1, "no-tasks", msg.SheetNoTasks.With())
	case len(second.Content) > 0 && second.Content[0].Tag != "!!null":
		d.fail(second.Line, "bad-yaml", msg.SheetTwoDocuments.With())
	default:
		return first.Content[0]
	}
	return nil
}

// settings overrides s with what fields hold.
func (d *decoder) settings(s Settings, fields Fields) Settings {
	if fields.Has("scoring") {
		s.AllOrNothing = fields.Text("scoring").Value == "all-or-nothing"
	}
	if round := fields["round"]; round != nil && !round.broken {
		if s.Round = round.points; s.Round == 0 {
			d.badValue(round.node, msg.SheetZeroRound.With())
		}
	}
	s.Effort = cmp.Or(solver.Effort(fields.Number("budget")), s.Effort)
	for _, f := range append(fields.get("conventions").nested, fields) {
		s.Epsilon = cmp.Or(grammar.EpsilonRule(f.Text("cnf-epsilon").Value), s.Epsilon)
		s.Accept = cmp.Or(automaton.Acceptance(f.Text("accept").Value), s.Accept)
		s.CYKLayout = cmp.Or(f.Text("cyk-layout").Value, s.CYKLayout)
	}
	return s
}

func (d *decoder) tasks(sheet *Sheet, list *yaml.Node, kinds []Kind, settings Settings) {
	switch {
	case list.Kind != yaml.SequenceNode || len(list.Content) == 0:
		d.fail(list.Line, "no-tasks", msg.SheetNoTasks.With())
		return
	case len(list.Content) > maxTasks:
		d.fail(list.Line, "too-large", msg.SheetTooManyTasks.With(msg.Int(maxTasks)))
		return
	}
	// Submissions name tasks in any letter case, so ids must differ in more than that.
	lines := map[string]int{}
	for _, node := range list.Content {
		task := d.taskOf(node, kinds, settings, sheet.Handout)
		id := strings.ToLower(d.task)
		if first, seen := lines[id]; seen && id != "" {
			d.fail(node.Line, "duplicate-id", msg.SheetIDTwice.With(msg.Int(first)))
		} else if lines[id] = node.Line; task != nil {
			sheet.Tasks = append(sheet.Tasks, task)
		}
	}
	d.task = ""
}
