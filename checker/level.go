package checker

import (
	"slices"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
)

// At gives the result with only what a student may see at a level of feedback. Why an answer was
// not judged, and how it was read, is told at every level.
func (r Result) At(level exercises.Level) Result {
	if level == exercises.Full {
		return r
	}
	judged := r.Status != Unreadable && r.Status != Review
	var shown []Finding
	for _, f := range r.Findings {
		if level == exercises.Verdict && judged && f.Role != Remark || f.Secret && (f.Hint.IsZero() || level == exercises.Verdict) {
			continue
		}
		if f.Secret {
			f.Message, f.Evidence = f.Hint, nil
		}
		f.Secret, f.Hint = false, msg.Message{}
		shown = append(shown, f)
	}
	r.Findings = shown
	r.Read = slices.Clone(r.Read)
	for i, block := range r.Read {
		if table, ok := block.(document.CYK); ok {
			r.Read[i] = markedAt(table, shown)
		}
	}
	return r
}

// Unmended gives the result with a hint in place of the change that mends the answer. With that
// change, the answer would be a solution to pass around.
func (r Result) Unmended() Result {
	r.Findings = convert(r.Findings, func(f Finding) Finding {
		if f.Code == codeMend && f.Secret {
			f.Message = f.Hint
		}
		return f
	})
	return r
}

// At gives the results with only what students may see at a level of feedback.
func (r *Results) At(level exercises.Level) *Results {
	if level == exercises.Full {
		return r
	}
	shown := *r
	shown.Students = convert(r.Students, func(s Student) Student {
		s.Results = convert(s.Results, func(r Result) Result { return r.At(level) })
		return s
	})
	return &shown
}

// markedAt keeps the marks of the cells that the findings name.
func markedAt(table document.CYK, findings []Finding) document.CYK {
	table.Rows = convert(table.Rows, slices.Clone)
	for l, row := range table.Rows {
		for i := range row {
			cell := [2]int{i + 1, i + l + 1}
			if !slices.ContainsFunc(findings, func(f Finding) bool { return f.Cell != nil && *f.Cell == cell }) {
				row[i].Mark = ""
			}
		}
	}
	return table
}
