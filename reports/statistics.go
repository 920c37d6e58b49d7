package reports

import (
	"slices"

	"grade/checker"
	"grade/exercises"
)

// A sample is the points that several students got, in ascending order.
type sample []exercises.Points

// mean is rounded to hundredths of a point.
func (s sample) mean() exercises.Points {
	const hundredth = exercises.Point / 100
	return divide(s.sum(), exercises.Points(len(s))*hundredth) * hundredth
}

func (s sample) sum() exercises.Points {
	var sum exercises.Points
	for _, p := range s {
		sum += p
	}
	return sum
}

func (s sample) median() exercises.Points {
	if len(s) == 0 {
		return 0
	}
	return divide(s[(len(s)-1)/2]+s[len(s)/2], 2)
}

// percent gives the mean as a whole per cent of limit.
func (s sample) percent(limit exercises.Points) int {
	return int(divide(100*s.sum(), exercises.Points(len(s))*limit))
}

// divide rounds half up, and gives 0 where there is nothing to divide by.
func divide(a, b exercises.Points) exercises.Points {
	if b == 0 {
		return 0
	}
	return (a + b/2) / b
}

// taskStatistics describe how the students who handed in did on one task.
type taskStatistics struct {
	checker.Column
	count  map[checker.Status]int
	points sample // without the answers that await review, whose points are not known yet
}

func statistics(r *checker.Results) []taskStatistics {
	tasks := make([]taskStatistics, len(r.Tasks))
	for t, column := range r.Tasks {
		task := taskStatistics{Column: column, count: map[checker.Status]int{}}
		for i := range r.Students {
			if s := &r.Students[i]; !s.Absent {
				result := &s.Results[t]
				task.count[result.Status]++
				if result.Status != checker.Review {
					task.points = append(task.points, result.Points)
				}
			}
		}
		slices.Sort(task.points)
		tasks[t] = task
	}
	return tasks
}

// classPoints gives the totals of the students who handed in.
func classPoints(r *checker.Results) sample {
	var totals sample
	for i := range r.Students {
		if s := &r.Students[i]; !s.Absent {
			totals = append(totals, s.Points())
		}
	}
	slices.Sort(totals)
	return totals
}

// openPoints counts a student's answers that await review, and the points that they may yet add.
func openPoints(s *checker.Student) (answers int, points exercises.Points) {
	for i := range s.Results {
		if result := &s.Results[i]; result.Status == checker.Review {
			answers, points = answers+1, points+result.Max-result.Points
		}
	}
	return answers, points
}
