package checker

import (
	"sync"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
)

// A Sheet is a sheet whose tasks are ready to be solved and checked. It is safe for concurrent use.
type Sheet struct {
	*exercises.Sheet
	tasks []*Task
}

// A Task is a task that is ready to be solved and checked.
type Task struct {
	*exercises.Task
	kind      kind
	problem   problem
	input     Input
	statement []document.Block
	solution  func() Solution
	variants  *variants // in a sheet's list of tasks, if each student gets their own
	instance  string    // the digest of generated givens
}

// Load reads the sheet at path and poses its tasks. The error is [exercises.Faults], with all that
// is wrong; the sheet then has no tasks, and tells only its path and its locale.
func Load(path string) (*Sheet, error) { return poseAll(exercises.Load(path, Kinds())) }

// Parse is [Load] for a sheet that is already in memory.
func Parse(path, text string) (*Sheet, error) { return poseAll(exercises.Parse(path, text, Kinds())) }

func poseAll(written *exercises.Sheet, faults exercises.Faults) (*Sheet, error) {
	sheet := &Sheet{Sheet: written}
	for _, t := range written.Tasks {
		poseTask := pose
		if t.Generate != "" {
			poseTask = poseGenerated
		}
		task, p := poseTask(written, t)
		faults = append(faults, p.faults...)
		sheet.Warnings = append(sheet.Warnings, p.warnings...)
		sheet.tasks = append(sheet.tasks, task)
	}
	if len(faults) > 0 {
		return &Sheet{Sheet: &exercises.Sheet{Path: written.Path, Locale: written.Locale}}, faults.Sorted()
	}
	sheet.Warnings = sheet.Warnings.Sorted()
	return sheet, nil
}

func pose(sheet *exercises.Sheet, t *exercises.Task) (*Task, *poser) {
	k := kindNamed(t.Kind)
	p := &poser{Task: t, sheet: sheet}
	task := &Task{Task: t, kind: k, problem: k.pose(p)}
	task.input = p.input
	task.statement = p.blocks(t.Text)
	task.solution = sync.OnceValue(task.solve)
	return task, p
}

// Only gives the sheet with the tasks at these positions.
func (s *Sheet) Only(positions []int) *Sheet {
	written := *s.Sheet
	written.Tasks = convert(positions, func(i int) *exercises.Task { return s.Tasks[i] })
	return &Sheet{Sheet: &written, tasks: convert(positions, func(i int) *Task { return s.tasks[i] })}
}

// IDs lists the ids of the tasks.
func (s *Sheet) IDs() []string {
	ids := make([]string, len(s.Tasks))
	for i, t := range s.Tasks {
		ids[i] = t.ID
	}
	return ids
}

// Heading names the task and its points.
func (t *Task) Heading() document.Heading {
	return document.Heading{Level: 2, Text: msg.TaskHeading.With(msg.Text(t.ID), pointsOf(t.Points))}
}

// Statement gives what students are asked. It holds no secret.
func (t *Task) Statement() []document.Block { return t.statement }

// Input tells how the answer is written.
func (t *Task) Input() Input { return t.input }

func (s *statement) blocks(authors string) []document.Block {
	var first document.Block = document.Paragraph{Text: s.question}
	if authors != "" {
		first = document.Markdown{Source: authors}
	}
	blocks := append([]document.Block{first}, s.givens...)
	for _, condition := range s.conditions {
		blocks = append(blocks, document.Paragraph{Text: condition})
	}
	return blocks
}
