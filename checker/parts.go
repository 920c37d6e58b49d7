package checker

import (
	"errors"
	"strings"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// This file handles answers that consist of labelled parts.

// part judges one part of an answer by itself and takes over all but its share. A part that cannot
// be read earns nothing and costs only itself.
func (j *judgement) part(part notation.Part, check func(*judgement, string) error) (*judgement, error) {
	sub := newJudgement()
	if err := check(sub, part.Text); err != nil {
		unreadable, ok := errors.AsType[*notation.Error](err)
		if !ok {
			return nil, err
		}
		sub.wrong(findingOf(unreadable.Note, Mistake))
		j.unread = true
	}
	for _, f := range sub.findings {
		if f.Part = part.Label; f.Line > 0 {
			f.Line += part.Line - 1
			if f.Line == part.Line {
				f.Column = 0 // the label may stand before it
			}
		}
		j.findings = append(j.findings, f)
	}
	if len(sub.read) > 0 && part.Label != "" {
		j.show(document.Paragraph{Text: msg.Of(msg.Formal(part.Label + ":"))})
	}
	j.show(sub.read...)
	if sub.identity == "" {
		sub.identity = part.Text
	}
	j.identity += part.Label + ":" + sub.identity + "\n"
	j.review = j.review || sub.review
	if sub.bounded {
		j.boundedBy(sub.checkedUpTo)
	}
	return sub, nil
}

// missingPart records that a part of the answer is not there.
func (j *judgement) missingPart(label string) {
	j.mistake(Finding{Code: "missing-part", Part: label, Message: msg.PartMissing.With(msg.Formal(label + ":"))})
}

// readParts splits an answer into its labelled parts, leaving out those that are blank.
func (s setting) readParts(text string, labels ...string) (map[string]notation.Part, error) {
	parts, err := notation.ReadParts(text, labels...)
	for label, part := range parts {
		if isBlank(part.Text, s.context.Alphabet) {
			delete(parts, label)
		}
	}
	return parts, err
}

// isBlank reports whether a text holds no answer. Where # is a letter, it begins no comment.
func isBlank(text string, alphabet grammar.Alphabet) bool {
	return notation.IsBlank(text) && (!alphabet.Has("#") || !strings.Contains(text, "#"))
}

func errNoLabels(labels ...string) error {
	wanted := convert(labels, func(label string) string { return label + ":" })
	return &notation.Error{Note: notation.Note{Code: "missing-part", Line: 1, Message: msg.PartsMissing.With(msg.Formals(wanted))}}
}

// inPart moves the place of a reader's error from a part to the whole answer.
func inPart(part notation.Part, err error) error {
	unreadable, ok := errors.AsType[*notation.Error](err)
	if !ok {
		return err
	}
	note := unreadable.Note
	if note.Line <= 1 {
		note.Line, note.Column = 1, 0
	}
	note.Line += part.Line - 1
	return &notation.Error{Note: note}
}
