package reports

import (
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"grade/internal/msg"
)

type junitSuites struct {
	XMLName xml.Name     `xml:"testsuites"`
	Suites  []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	File    string        `xml:"file,attr"`
	Failure *junitFailure `xml:"failure"`
	Output  string        `xml:"system-out,omitempty"`
}

// GitLab reads only the text of a failure, and Jenkins shows the message first.
type junitFailure struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// asJUnit has a suite for each sheet, with a case for the sheet itself and one for each task.
func (v Verifications) asJUnit(locale msg.Locale) junitSuites {
	var document junitSuites
	for _, sheet := range v.Sheets {
		// Jenkins cuts a class name at its last dot, and GitLab may merge names that differ only in punctuation.
		class := strings.ReplaceAll(sheet.Path, ".", "_")
		suite := junitSuite{Name: sheet.Path, Tests: len(sheet.Tasks) + 1, Cases: []junitCase{{Class: class, Name: "sheet", File: sheet.Path}}}
		for i, id := range sheet.Tasks {
			suite.Cases = append(suite.Cases, junitCase{Class: class, Name: fmt.Sprintf("task %d: %s", i+1, id), File: sheet.Path})
		}
		for _, p := range problemsOf(sheet) {
			test := &suite.Cases[slices.Index(sheet.Tasks, p.Task)+1]
			switch {
			case !v.fails(p):
				test.Output += p.line(locale)
			case test.Failure == nil:
				test.Failure = &junitFailure{Message: p.text(locale), Text: p.line(locale)}
				suite.Failures++
			default:
				test.Failure.Text += p.line(locale)
			}
		}
		document.Suites = append(document.Suites, suite)
	}
	return document
}
