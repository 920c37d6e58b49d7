package checker

import (
	"errors"
	"slices"

	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/internal/parallel"
)

// A Verification is what [Verify] found in one sheet.
type Verification struct {
	Path     string
	Locale   msg.Locale
	Tasks    []string // the ids of those that were checked; none if the sheet is invalid
	Errors   exercises.Faults
	Warnings exercises.Faults
}

// sampleStudents are those whose instances of a generated task are verified.
var sampleStudents = []string{"1", "2", "3"}

// Verify checks a sheet as a course would before handing it out: that it is valid, that each task
// has an answer and a point, that each solution earns full marks and each test its outcome.
func Verify(path string) Verification {
	sheet, err := Load(path)
	v := Verification{Path: path, Locale: sheet.Locale}
	if faults, invalid := errors.AsType[exercises.Faults](err); invalid {
		v.Errors = faults
		return v
	}
	v.Tasks = sheet.IDs()
	for _, warning := range sheet.Warnings {
		if warning.Code == codeNoAnswer {
			v.Errors = append(v.Errors, warning)
		} else {
			v.Warnings = append(v.Warnings, warning)
		}
	}
	var tasks []*Task
	for _, student := range sampleStudents {
		tasks = append(tasks, without(sheet.TasksFor(student), tasks)...)
	}
	each := make([]verifier, len(tasks))
	parallel.For(len(tasks), func(i int) {
		each[i] = verifier{Task: tasks[i], sheet: sheet}
		each[i].verify()
	})
	for _, found := range each {
		v.Errors, v.Warnings = append(v.Errors, found.errors...), append(v.Warnings, found.warnings...)
	}
	v.Errors, v.Warnings = v.Errors.Sorted(), v.Warnings.Sorted()
	return v
}

type verifier struct {
	*Task
	sheet            *Sheet
	errors, warnings exercises.Faults
}

func (v *verifier) fault(line int, code string, message msg.Message) exercises.Fault {
	return exercises.Fault{Code: code, File: v.sheet.Path, Line: line, Task: v.ID, Message: message}
}

func (v *verifier) warn(line int, code string, message msg.Message) {
	v.warnings = append(v.warnings, v.fault(line, code, message))
}

func (v *verifier) verify() {
	_, byHand := v.problem.(forTutor)
	hopeless := slices.ContainsFunc(v.sheet.Warnings, func(w exercises.Fault) bool { return w.Task == v.ID && w.Code == codeNoAnswer })
	switch {
	case byHand || hopeless:
	case v.Solution != nil:
		if result := v.Check(submission.Answer{Text: v.Solution.Value}); result.Status != Correct {
			v.errors = append(v.errors, v.fault(v.Fields.Line("solution"), "bad-solution",
				msg.VerifySolution.With(msg.Formal(result.Status), pointsOf(result.Points), pointsOf(v.Points), reasons(result))))
		}
	case v.Solve().Origin == None && !v.sheet.Handout:
		v.warn(v.Line, "no-solution", msg.VerifyNoSolution.With())
	}
	for _, test := range v.Tests {
		v.run(test)
	}
	if v.Source != nil {
		v.lookAtLanguage()
	}
}

func (v *verifier) run(test exercises.Test) {
	result := v.Check(submission.Answer{Text: test.Answer.Value})
	if test.Status != "" && Status(test.Status) != result.Status {
		v.errors = append(v.errors, v.fault(test.Line, "failed-test", msg.VerifyTestStatus.With(msg.Formal(test.Status), msg.Formal(result.Status), reasons(result))))
	} else if test.Points != nil && *test.Points != result.Points {
		v.errors = append(v.errors, v.fault(test.Line, "failed-test", msg.VerifyTestPoints.With(pointsOf(*test.Points), pointsOf(result.Points), reasons(result))))
	}
}

// reasons strings together the first findings that bear on the mark.
func reasons(result Result) msg.Message {
	const maxReasons = 4
	told := msg.VerifyNoFault.With()
	findings := slices.DeleteFunc(slices.Clone(result.Findings), func(f Finding) bool { return f.Role == Remark })
	for i, f := range findings[:min(len(findings), maxReasons)] {
		if i > 0 {
			f.Message = msg.Sentences.With(told, f.Message)
		}
		told = f.Message
	}
	return told
}

// shallow is the depth below which "bounded" says too little: real answers have first failed at 16.
const shallow = 16

// lookAtLanguage warns of a language that leaves a task without a point.
func (v *verifier) lookAtLanguage() {
	if !v.kind.emptyIsFair {
		if g, err := v.Source.Language.Grammar(v.Effort.Budget()); err == nil && g.IsEmpty() {
			v.warn(v.Source.Line, "empty-language", msg.VerifyEmpty.With())
			return
		}
	}
	comparing, ok := v.problem.(interface{ depth() int })
	if !ok {
		return
	}
	if depth := comparing.depth(); depth < shallow {
		v.warn(v.Source.Line, "shallow", msg.VerifyShallow.With(msg.Int(max(depth, 0))))
	}
	// Conversions are often posed with useless symbols on purpose; a plain description has no use for them.
	if g := v.Source.Grammar; g != nil && v.kind.authorFirst {
		if useless := without(g.Nonterminals(), g.Useful()); len(useless) > 0 {
			v.warn(v.Source.Line, "useless-symbol", msg.VerifyUseless.With(some(useless)))
		}
	}
}
