package reports

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

// The formats that only verifications have.
const (
	FormatJUnit  Format = "junit"
	FormatGitHub Format = "github" // workflow commands that annotate the files
)

// Verifications are the outcome of checking a course's sheets.
type Verifications struct {
	Sheets []checker.Verification
	Strict bool // warnings fail too
}

type severity string

const (
	severityError   severity = "error"
	severityWarning severity = "warning"
)

// A problem is a fault with its weight.
type problem struct {
	exercises.Fault
	severity severity
}

func problemsOf(sheet checker.Verification) []problem {
	var problems []problem
	for _, fault := range sheet.Errors {
		problems = append(problems, problem{fault, severityError})
	}
	for _, fault := range sheet.Warnings {
		problems = append(problems, problem{fault, severityWarning})
	}
	slices.SortStableFunc(problems, func(a, b problem) int { return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line)) })
	return problems
}

func (v Verifications) fails(p problem) bool { return p.severity == severityError || v.Strict }

func (v Verifications) problems() []problem {
	var problems []problem
	for _, sheet := range v.Sheets {
		problems = append(problems, problemsOf(sheet)...)
	}
	return problems
}

// Passed reports whether nothing was found that fails.
func (v Verifications) Passed() bool { return !slices.ContainsFunc(v.problems(), v.fails) }

func (v Verifications) summary(locale msg.Locale) string {
	var tasks, errors, warnings int
	for _, sheet := range v.Sheets {
		tasks, errors, warnings = tasks+len(sheet.Tasks), errors+len(sheet.Errors), warnings+len(sheet.Warnings)
	}
	return msg.VerifySummary.With(msg.Int(len(v.Sheets)), msg.Int(tasks), msg.Int(errors), msg.Int(warnings)).In(locale)
}

func (p problem) text(locale msg.Locale) string {
	if p.Task == "" {
		return plain.Line(p.Message.In(locale))
	}
	return plain.Line(msg.InTask.With(msg.Text(p.Task), p.Message).In(locale))
}

func (p problem) line(locale msg.Locale) string {
	return fmt.Sprintf("%s:%d: %s: %s\n", plain.Line(p.File), max(p.Line, 1), p.severity, p.text(locale))
}

// Write prints the verifications as table (one file:line: a problem), json, junit, github or markdown.
func (v Verifications) Write(w io.Writer, f Format, locale msg.Locale) error {
	var text strings.Builder
	switch f {
	case FormatJSON:
		return writeIndented(w, v.asJSON(locale))
	case FormatJUnit:
		data, err := xml.MarshalIndent(v.asJUnit(locale), "", "  ")
		if err != nil {
			return err
		}
		text.WriteString(xml.Header + string(data) + "\n")
	case FormatMarkdown:
		text.WriteString(v.asMarkdown(locale))
	default:
		for _, p := range v.problems() {
			if f == FormatGitHub {
				text.WriteString(v.annotation(p, locale))
			} else {
				text.WriteString(p.line(locale))
			}
		}
		text.WriteString(v.summary(locale) + "\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}

var (
	escapeData     = strings.NewReplacer("%", "%25", "##[", "## [")
	escapeProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C", "##[", "## [")
)

func (v Verifications) annotation(p problem, locale msg.Locale) string {
	if v.fails(p) {
		p.severity = severityError
	}
	return fmt.Sprintf("::%s file=%s,line=%d,title=%s::%s\n", p.severity,
		escapeProperty.Replace(plain.Line(filepath.ToSlash(filepath.Clean(p.File)))), max(p.Line, 1), p.Code, escapeData.Replace(p.text(locale)))
}

// maxSummaryRows keeps a step summary well below the 1 MiB at which GitHub drops it whole.
const maxSummaryRows = 200

func (v Verifications) asMarkdown(locale msg.Locale) string {
	text := "## grade verify\n\n" + v.summary(locale) + "\n\n"
	problems := v.problems()
	for _, p := range problems[:min(len(problems), maxSummaryRows)] {
		text += "- " + typeset.EscapeMarkdown(plain.Cut(strings.TrimSpace(p.line(locale)), 600)) + "\n"
	}
	if len(problems) > maxSummaryRows {
		text += "- …\n"
	}
	return text
}

type verifiedJSON struct {
	Format int                 `json:"format"`
	Passed bool                `json:"passed"`
	Sheets []verifiedSheetJSON `json:"sheets"`
}

type verifiedSheetJSON struct {
	File     string        `json:"file"`
	Tasks    []string      `json:"tasks"`
	Findings []problemJSON `json:"findings"`
}

type problemJSON struct {
	Severity severity `json:"severity"`
	Code     string   `json:"code"`
	File     string   `json:"file"`
	Line     int      `json:"line,omitempty"`
	Task     string   `json:"task,omitempty"`
	Message  string   `json:"message"`
}

func (v Verifications) asJSON(locale msg.Locale) verifiedJSON {
	document := verifiedJSON{Format: 1, Passed: v.Passed()}
	for _, sheet := range v.Sheets {
		out := verifiedSheetJSON{File: sheet.Path, Tasks: append([]string{}, sheet.Tasks...), Findings: []problemJSON{}}
		for _, p := range problemsOf(sheet) {
			out.Findings = append(out.Findings, problemJSON{p.severity, p.Code, p.File, p.Line, p.Task, p.Message.In(locale)})
		}
		document.Sheets = append(document.Sheets, out)
	}
	return document
}
