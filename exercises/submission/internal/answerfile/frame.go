package answerfile

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"grade/exercises/submission/internal/taskid"
)

// framedID matches an id and the signs that close a heading.
var framedID = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\d{1,2}(?:\.\d{1,2})?(?: ?\(?[a-z]\b)?)( ?(?:[)\]>}.:;,|]+|=>$)|$|\t)`)
})

// counters are the words that number the lines of one answer.
var counters = []string{
	"step", "schritt", "rule", "regel", "round", "runde", "iteration", "length", "länge", "row", "zeile", "level", "ebene", "case", "fall",
	"tree", "baum", "derivation", "ableitung", "word", "wort", "state", "zustand", "version", "versuch", "page", "seite",
}

// A frame is what stands before and after an id.
type frame struct{ before, after string }

// framedCuts serves a file in which no usual heading names a task. Lines that put the same frame around
// the ids of several tasks, each once, are its headings: "Q1a", "Blatt 7, Teil 1a", "| 1a | no |".
func framedCuts(lines []line, ids *taskid.Index) []cut {
	const (
		longestLead = 32     // bytes before the id
		mostIDs     = 20_000 // in all lines; a file with more is data, and each costs memory
	)
	seen := 0
	found := map[frame][]cut{}
	var frames []frame
	for at, l := range lines {
		text := l.content()
		for i := range min(len(text), longestLead) {
			if !taskid.IsNumber(text[i:i+1]) || i > 0 && taskid.IsNumber(text[i-1:i]) {
				continue
			}
			match := framedID().FindStringSubmatch(text[i:min(len(text), i+longestLead)])
			if match == nil {
				continue
			}
			if seen++; seen > mostIDs {
				return nil
			}
			// In "Aufgabe 7.1a" the id may also begin after the point, which a later i finds.
			f, rest := frame{text[:i], strings.TrimSpace(match[2])}, strings.TrimSpace(text[i+len(match[0]):])
			if strings.HasPrefix(text, "|") {
				rest = strings.TrimSpace(strings.TrimSuffix(rest, "|"))
			}
			if found[f] == nil {
				frames = append(frames, f)
			}
			found[f] = append(found[f], cut{heading: heading{at: at, style: ":", label: match[1], task: ids.Match(match[1]), rest: rest}})
		}
	}
	var best []cut
	most := 1
	for _, f := range frames {
		if tasks := f.tasksHeaded(found[f]); tasks > most {
			best, most = found[f], tasks
		}
	}
	return best
}

// tasksHeaded counts the tasks that the cuts name, or gives 0 if they may be lines of one answer.
func (f frame) tasksHeaded(cuts []cut) int {
	word := strings.ToLower(strings.Trim(f.before, " .:#*-"))
	tasks, numbers, inline := map[string]bool{}, true, false
	for _, c := range cuts {
		if tasks[c.task] {
			return 0
		}
		if c.task != "" {
			tasks[c.task] = true
		}
		numbers, inline = numbers && taskid.IsNumber(c.label), inline || c.rest != ""
	}
	// "P1: S -> a" numbers a rule, and "q1, a, Z" is a move.
	isQuestion := f.before == "Q" && f.after != ","
	if slices.Contains(counters, word) || hasArrow(f.before) || numbers && !isQuestion && (inline || len(word) == 1 && word != "a" && word != "h") {
		return 0
	}
	return len(tasks)
}
