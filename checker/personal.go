package checker

import (
	"fmt"
	"slices"
	"sync"

	"grade/exercises"
	"grade/exercises/generate"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
)

// maxKeptVariants bounds the instances kept of one task, each of which holds the word sets of its
// comparisons. A run needs one a core, and a dropped one is made again in milliseconds.
const maxKeptVariants = 16

// Personal reports whether some task is generated for each student.
func (s *Sheet) Personal() bool {
	return slices.ContainsFunc(s.tasks, func(t *Task) bool { return t.variants != nil })
}

// TasksFor gives the tasks as the student with this id gets them.
func (s *Sheet) TasksFor(student string) []*Task {
	if !s.Personal() {
		return s.tasks
	}
	return convert(s.tasks, func(t *Task) *Task { return t.posedFor(student) })
}

func (t *Task) posedFor(student string) *Task {
	if t.variants == nil {
		return t
	}
	return t.variants.get(student)
}

// Variants are the instances of a generated task. The latest ones are kept.
type variants struct {
	sheet   *exercises.Sheet
	written *exercises.Task

	mutex sync.Mutex
	kept  []variant // oldest first
}

type variant struct {
	student string
	task    func() *Task
}

// poseGenerated poses the instance of a student without an id, which shows whether the task's keys
// allow any.
func poseGenerated(sheet *exercises.Sheet, written *exercises.Task) (*Task, *poser) {
	v := &variants{sheet: sheet, written: written}
	task, p := v.pose("")
	task.variants = v
	return task, p
}

func (v *variants) get(student string) *Task {
	v.mutex.Lock()
	at := slices.IndexFunc(v.kept, func(kept variant) bool { return kept.student == student })
	if at < 0 {
		if len(v.kept) == maxKeptVariants {
			v.kept = slices.Delete(v.kept, 0, 1)
		}
		at, v.kept = len(v.kept), append(v.kept, variant{student, sync.OnceValue(func() *Task {
			task, _ := v.pose(student)
			return task
		})})
	}
	task := v.kept[at].task
	v.mutex.Unlock()
	return task()
}

// pose gives a task even if the poser has faults, as a very small budget can cause for single students.
func (v *variants) pose(student string) (*Task, *poser) {
	p := &poser{Task: v.written, sheet: v.sheet}
	givens, refusal := generate.Givens(v.written, v.sheet.Seed, student)
	if refusal != nil {
		p.fail(refusal.Key, "not-generated", refusal.Message)
		return unposedTask(v.written, p.faults), p
	}
	instance, faults := v.sheet.Instance(v.written, kindNamed(v.written.Kind).Kind, givens)
	if p.faults = faults; len(faults) > 0 {
		return unposedTask(v.written, faults), p
	}
	task, p := pose(v.sheet, instance)
	if len(p.faults) > 0 {
		return unposedTask(instance, p.faults), p
	}
	public := slices.DeleteFunc(givens, func(g exercises.Given) bool { return g.Key == "solution" })
	task.instance = fingerprint(fmt.Sprintf("%q", public))[:instanceDigits]
	return task, p
}

// instanceDigits keeps the name of an instance short enough to stand in a marks file.
const instanceDigits = 10

// unposed sends every answer to review.
type unposed struct{ why msg.Message }

func unposedTask(written *exercises.Task, faults exercises.Faults) *Task {
	why := msg.GenerateUnposed.With(faults[0].Message)
	task := &Task{Task: written, problem: unposed{why}, statement: []document.Block{document.Paragraph{Text: why}}}
	task.solution = sync.OnceValue(task.solve)
	return task
}

func (unposed) solve() (Solution, error) { return Solution{}, errNoModel }

func (u unposed) check(j *judgement, _ string) error {
	j.undecided("not-generated", u.why)
	return nil
}

// withIDWarning tells the tutor whose instances were graded, if the roster knows the student by another id.
func withIDWarning(s submission.Submission) submission.Submission {
	if own := s.HandedInAs(); s.Group == "" && !generate.SameID(own, s.ID) {
		s.Warnings = append(slices.Clip(s.Warnings), submission.Warning{Code: "variant-id", Message: msg.GenerateOtherID.With(msg.Formal(own), msg.Formal(s.ID))})
	}
	return s
}
