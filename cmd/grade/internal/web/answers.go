package web

import (
	"html/template"
	"net/http"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
)

// A question is a request about one answer.
type question struct {
	Task   string `json:"task"`
	Answer string `json:"answer"`
	Word   string `json:"word"`
}

// A reply is what the page shows for a question.
type reply struct {
	HTML   template.HTML  `json:"html"`
	Status checker.Status `json:"status,omitempty"`
	Text   string         `json:"text,omitempty"`
}

// An inquiry is a question with all that it refers to.
type inquiry struct {
	question
	of     assignment
	task   *checker.Task
	locale msg.Locale
}

// onTask makes a route of a function that replies to a question.
func (s *Server) onTask(replyTo func(inquiry) (reply, error)) func(request) (response, error) {
	return func(r request) (_ response, err error) {
		q := inquiry{locale: r.locale}
		if q.question, err = fromJSON[question](r); err != nil {
			return response{}, err
		}
		if q.of, err = s.assignment(r); err != nil {
			return response{}, err
		}
		if q.task, err = q.of.task(q.Task); err != nil {
			return response{}, err
		}
		out, err := replyTo(q)
		if err != nil {
			return response{}, err
		}
		return asJSON(out)
	}
}

// check is the only route that holds an answer against a task of the course.
func check(q inquiry) (reply, error) {
	result := q.task.Check(submission.Answer{Text: q.Answer}).At(q.of.level)
	// The page has the answer in its editor, and its reading in the live view.
	result.Answer = submission.Answer{}
	shape := q.task.Shape()
	if shape.Previewed && shape.Word == nil {
		result.Read = nil
	}
	// A cell or a tick is on no line that the student can see.
	result.Findings = slices.Clone(result.Findings)
	for i, f := range result.Findings {
		if f.Cell != nil || shape.YesNo && (shape.Word == nil || f.Part != "") || shape.Options != nil {
			result.Findings[i].Line = 0
		}
	}
	return reply{HTML: reports.ResultHTML(&result, q.locale), Status: result.Status}, nil
}

func read(q inquiry) (reply, error) { return previewReply(q.task.Preview(q.Answer), q.locale) }

func try(q inquiry) (reply, error) { return previewReply(q.task.Try(q.Answer, q.Word), q.locale) }

func previewReply(p checker.Preview, locale msg.Locale) (reply, error) {
	out, err := render("preview", locale, p)
	return reply{HTML: template.HTML(out.body), Text: p.Text}, err
}

func solution(q inquiry) (reply, error) {
	if !q.of.practice {
		return reply{}, refusal{http.StatusForbidden, msg.WebNoSolution.With()}
	}
	worked := q.task.Solve()
	blocks := slices.Clip(worked.Steps)
	if worked.Answer != "" {
		blocks = append(blocks, document.Paragraph{Text: msg.WebAsTyped.With()}, document.Verbatim{Text: worked.Answer})
	}
	return reply{HTML: reports.HTML(blocks, q.locale), Text: worked.Answer}, nil
}

// An answerSet is the texts of a sheet's answers, by task id.
type answerSet struct {
	Answers  map[string]string `json:"answers"`
	Warnings []string          `json:"warnings"`
}

// download writes the answers as a file to hand in.
func (s *Server) download(r request) (response, error) {
	set, err := fromJSON[answerSet](r)
	if err != nil {
		return response{}, err
	}
	a, err := s.assignment(r)
	if err != nil {
		return response{}, err
	}
	var entries []submission.Entry
	for _, id := range a.IDs() {
		entries = append(entries, submission.Entry{ID: id, Text: set.Answers[id]})
	}
	return response{mediaType: "application/yaml", body: []byte(submission.Format(entries))}, nil
}

// load finds the answers in a file, as grading would.
func (s *Server) load(r request) (response, error) {
	a, err := s.assignment(r)
	if err != nil {
		return response{}, err
	}
	name := r.query.Get("file")
	if name == "" {
		name = a.fileName()
	}
	handedIn := submission.Parse(name, r.body, a.IDs())
	set := answerSet{Answers: map[string]string{}, Warnings: []string{}}
	for _, warning := range handedIn.Warnings {
		set.Warnings = append(set.Warnings, warning.Message.In(r.locale))
	}
	for _, task := range a.tasks() {
		answer := handedIn.Answers[task.ID]
		if answer.Obstacle != nil {
			set.Warnings = append(set.Warnings, msg.InTask.With(msg.Text(task.ID), answer.Obstacle.Message).In(r.locale))
		}
		if text := strings.TrimSpace(answer.Text); text != "" && text != strings.TrimSpace(task.Input().Blank) {
			set.Answers[task.ID] = strings.TrimRight(answer.Text, "\n")
		}
	}
	return asJSON(set)
}

// fileName is what to call the download. A file's name tells the tutor whose tasks it answers.
func (a assignment) fileName() string {
	if a.student != "" {
		return a.student + ".yaml"
	}
	return "answers.yaml"
}
