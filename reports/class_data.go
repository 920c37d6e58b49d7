package reports

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises/marks"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
)

// classData is what the script of the class page reads.
type classData struct {
	Tasks     []dataTask      `json:"tasks"`
	Students  []dataStudent   `json:"students"`
	Lists     []dataList      `json:"lists"`
	Fragments []template.HTML `json:"fragments"` // each distinct one once

	results   *checker.Results
	options   Options
	fragments map[template.HTML]int
}

type dataTask struct {
	ID      string `json:"id"`
	Heading string `json:"heading"`
	Range   string `json:"range"`
}

type dataStudent struct {
	ID      string       `json:"id"`
	Answers []dataAnswer `json:"answers"`
}

type dataAnswer struct {
	Statement int    `json:"statement"` // an index into the fragments, like Result
	Result    int    `json:"result"`
	Digest    string `json:"digest"`
	File      string `json:"file,omitempty"`
}

// A dataList is answers to one task that the tutor can page through.
type dataList struct {
	Task    int           `json:"task"`
	Label   template.HTML `json:"label"`
	Key     string        `json:"key,omitempty"` // if they are a group that can be marked at once
	Members []int         `json:"members"`
}

func newClassData(r *checker.Results, o Options) *classData {
	d := &classData{Students: []dataStudent{}, Lists: []dataList{}, results: r, options: o, fragments: map[template.HTML]int{}}
	for _, task := range r.Tasks {
		d.Tasks = append(d.Tasks, dataTask{task.ID, plain.Line(o.say(msg.FeedbackTask, msg.Text(task.ID))), o.say(msg.MarksStubRange, decimal(task.Max))})
	}
	statements := map[*document.Block]int{} // students share a statement's slice unless they have variants
	for i := range r.Students {
		s := &r.Students[i]
		answers := make([]dataAnswer, len(s.Results))
		for t := range s.Results {
			result := &s.Results[t]
			var identity *document.Block
			if len(result.Statement) > 0 {
				identity = &result.Statement[0]
			}
			if _, known := statements[identity]; !known {
				statements[identity] = d.fragment(HTML(result.Statement, o.Locale))
			}
			// Lines count from the answer's first, so that equal answers look alike wherever they stand.
			answers[t] = dataAnswer{
				statements[identity], d.fragment(o.resultHTML(result, 1)),
				marks.Digest(result.Answer), plain.Line(place(result.Answer.File, result.Answer.Line, 0)),
			}
		}
		d.Students = append(d.Students, dataStudent{s.ID, answers})
	}
	return d
}

func (d *classData) fragment(html template.HTML) int {
	at, known := d.fragments[html]
	if !known {
		at, d.fragments[html] = len(d.Fragments), len(d.Fragments)
		d.Fragments = append(d.Fragments, html)
	}
	return at
}

// script gives the data as JSON that cannot end the script element around it. Escaping every <,
// as encoding/json would, doubles the size.
func (d *classData) script() (template.JS, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(d)
	if err == nil && text.Len() > maxPlainData {
		return packed(text.String())
	}
	return template.JS(strings.ReplaceAll(strings.ReplaceAll(text.String(), "</", `<\/`), "<!", `\u003c!`)), err
}

// maxPlainData is the size beyond which the data is packed. A browser needs about a tenth of a second
// for each megabyte of a page before it shows anything.
const maxPlainData = 1 << 20

// packed gives the data as a JSON string of gzip in base64, which the script unpacks when it is needed.
func packed(data string) (template.JS, error) {
	var zipped bytes.Buffer
	writer := gzip.NewWriter(&zipped)
	_, err := io.WriteString(writer, data)
	err = errors.Join(err, writer.Close())
	return template.JS(`"` + base64.StdEncoding.EncodeToString(zipped.Bytes()) + `"`), err
}

// A groupLink leads to a list of answers.
type groupLink struct {
	List, Count int
	Status      checker.Status
	Label       template.HTML
}

// foldedGroups show the first few, and the rest on a click.
type foldedGroups struct {
	First, Rest []groupLink
	More        string
}

func (d *classData) link(list dataList, status checker.Status) groupLink {
	d.Lists = append(d.Lists, list)
	return groupLink{len(d.Lists) - 1, len(list.Members), status, list.Label}
}

func (d *classData) fold(links []groupLink, shown int) foldedGroups {
	if len(links) <= shown+1 {
		return foldedGroups{First: links}
	}
	return foldedGroups{links[:shown], links[shown:], d.options.say(msg.ClassMoreGroups, msg.Int(len(links)-shown))}
}

func (d *classData) concernGroups(list []concern, status checker.Status) foldedGroups {
	const shown = 10
	links := make([]groupLink, len(list))
	for i, c := range list {
		links[i] = d.link(dataList{Task: c.task, Label: d.options.html().Inline(c.summary(d.results)), Members: c.students}, status)
	}
	return d.fold(links, shown)
}

// taskGroups lists a task's mistakes and its equal answers. Mistakes that only one student made
// are listed only while there is room, and what was not judged has its own section.
func (d *classData) taskGroups(task int) (mistakes, same foldedGroups) {
	const shownMistakes, shownSame = 5, 3
	var mistakeLinks, sameLinks []groupLink
	for _, group := range d.results.Groups(task) {
		first := &d.results.Students[group.Members[0]].Results[task]
		list := dataList{Task: task, Key: group.Key, Members: group.Members}
		switch {
		case group.Mistakes != nil && first.Status != checker.Review && first.Status != checker.Unreadable && (len(group.Members) > 1 || len(mistakeLinks) < shownMistakes):
			list.Label = d.options.html().Inline(mistakeLabel(group.Mistakes))
			mistakeLinks = append(mistakeLinks, d.link(list, checker.Wrong))
		case group.Mistakes == nil && len(group.Members) > 1:
			list.Label = d.options.html().Inline(d.sameLabel(first))
			sameLinks = append(sameLinks, d.link(list, first.Status))
		}
	}
	return d.fold(mistakeLinks, shownMistakes), d.fold(sameLinks, shownSame)
}

// mistakeLabel says what the findings have in common.
func mistakeLabel(findings []checker.Finding) msg.Message {
	f := findings[0]
	label, wording := f.Message, f.Message.String()
	word := msg.Formal("ε")
	if f.Word != nil && *f.Word != "" {
		word = msg.Formal(*f.Word)
	}
	switch {
	case f.Code == "missing-word":
		label = msg.ClassMissingWord.With(word)
	case f.Code == "extra-word":
		label = msg.ClassExtraWord.With(word)
	case !slices.ContainsFunc(findings, func(other checker.Finding) bool { return other.Message.String() != wording }):
	case f.Code == "wrong-cell" && f.Cell != nil:
		label = msg.ClassWrongCell.With(msg.Formal(fmt.Sprintf("[%d,%d]", f.Cell[0], f.Cell[1])))
	default:
		label = msg.ClassForExample.With(label)
	}
	return labelled(f.Part, label)
}

// sameLabel gives the verdict and the beginning of an answer; of a grammar, as it was read.
func (d *classData) sameLabel(result *checker.Result) msg.Message {
	const shownRunes = 60
	text := result.Answer.Text
	if len(result.Read) == 1 {
		if read, ok := result.Read[0].(document.Grammar); ok {
			text = notation.FormatGrammar(read.Grammar)
		}
	}
	var lines []string
	for line := range strings.Lines(plain.Cut(text, 4*shownRunes)) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, strings.Join(words, " "))
		}
	}
	return labelled(d.options.say(looks[result.Status].name), msg.Of(msg.Formal(plain.Cut(strings.Join(lines, "; "), shownRunes))))
}
