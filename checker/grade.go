package checker

import (
	"sync"

	"grade/exercises/submission"
	"grade/internal/parallel"
)

// Grade judges every answer of a batch, on all cores. The results do not depend on their number.
// If progress is not nil, it is called for each finished submission, from several goroutines.
func (s *Sheet) Grade(batch *submission.Batch, progress func()) *Results {
	results := &Results{Title: s.Title, Warnings: batch.Warnings, Students: make([]Student, len(batch.Submissions))}
	for _, t := range s.Tasks {
		results.Tasks = append(results.Tasks, Column{ID: t.ID, Kind: t.Kind, Max: t.Points})
		results.Max += t.Points
	}
	for i, handedIn := range batch.Submissions {
		if s.Personal() {
			handedIn = withIDWarning(handedIn)
		}
		results.Students[i] = Student{Submission: handedIn, Results: make([]Result, len(s.Tasks))}
	}
	var judged memo
	// The unit of work is an answer, so that one student's check uses all cores too.
	parallel.For(len(results.Students)*len(s.Tasks), func(i int) {
		student, column := &results.Students[i/len(s.Tasks)], i%len(s.Tasks)
		task := s.tasks[column].posedFor(student.HandedInAs())
		student.Results[column] = task.checkWith(student.Answers[task.ID], judged.judge(task))
		if progress != nil && column == len(s.Tasks)-1 {
			progress()
		}
	})
	return results
}

// A memo judges each text once for each task.
type memo struct{ results sync.Map }

func (m *memo) judge(task *Task) func(string) Result {
	if task.instance != "" {
		return task.judge // hardly anyone shares the instance, and the memo would keep it alive
	}
	type key struct {
		task *Task
		text string
	}
	return func(text string) Result {
		once, _ := m.results.LoadOrStore(key{task, text}, sync.OnceValue(func() Result { return task.judge(text) }))
		return once.(func() Result)()
	}
}
