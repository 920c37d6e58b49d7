package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

// A context is the clause that the following ones may complete.
type context struct {
	fields
	role    contextRole
	opened  int        // counts the contexts, to tell one from the next
	pending typed.Line // the clause, as long as nothing has completed it
	bare    bool       // it has no brackets

	goesOn     bool // a sign since the last target or label says that another may follow
	afterComma bool // that sign is a comma
}

type contextRole int

const (
	noContext contextRole = iota
	afterSource
	afterEdge
	afterHeading
)

// A leftover is text that fits no clause.
type leftover struct {
	typed.Line
	whole     typed.Line
	afterMove bool
	leadIn    bool // it stands before a clause, so it is no move
}

func (d *draft) readLine(line typed.Line) {
	line, d.ranges = d.cutRanges(withoutNumber(line))
	before := len(d.moves)
	rest := d.readWithChoices(line)
	if rest.Text != "" && len(d.moves) == before && d.readAfterLeadIn(rest) {
		return
	}
	if rest.Text != "" {
		d.leftovers = append(d.leftovers, leftover{Line: rest, whole: line, afterMove: len(d.moves) > before})
	}
}

// withoutNumber takes a number such as (1) off the front of a line, unless it is a state.
func withoutNumber(line typed.Line) typed.Line {
	rest, found := strings.CutPrefix(strings.TrimLeft(strings.TrimPrefix(line.Text, "("), "0123456789"), ") ")
	if found && line.Text[0] == '(' && line.Text[1] != ')' && (typed.IsAlphanumeric(typed.FirstRune(rest)) || typed.FirstRune(rest) == '(') {
		return line.From(len(line.Text) - len(rest))
	}
	return line
}

// readClauses reads as many clauses as fit, and gives what is left of the line.
func (d *draft) readClauses(line typed.Line) typed.Line {
	first, last := true, line
	for line = line.Trim(); line.Text != "" && len(d.moves) <= MaxMoves && !d.isSpent(); line = line.Trim() {
		rest, ok := d.clause(line, first)
		if ok {
			first, last = false, line.From(len(line.Text)-len(rest))
		} else if n := max(glueWord(head(line.Text)+" "), prefixLength(line.Text, ",", ";", "|", "{", "}", ".")); n > 0 {
			d.context.goesOn = !strings.ContainsAny(line.Text[:1], "}.")
			rest = line.Text[min(n, len(line.Text)):]
		} else {
			if first {
				return last
			}
			return line
		}
		line = line.From(len(line.Text) - len(rest))
	}
	return line
}

// readAfterLeadIn reads the clauses after the first words of a sentence, if there are any.
func (d *draft) readAfterLeadIn(line typed.Line) bool {
	for i, r := range head(line.Text) {
		if !typed.IsAlphanumeric(r) && !strings.ContainsRune(" :'.-", r) || arrowLength(line.Text[i:]) > 0 {
			return false
		}
		if r != ':' && (r != ' ' || !d.isProse(line.Text[:i])) {
			continue
		}
		start := d.checkpoint()
		rest := d.readClauses(line.From(i + 1))
		done := d.context.pending.Text == "" || strings.HasSuffix(line.Text, ":")
		// In "q loops: a, A -> ε" the label does not belong to the edge of the line before.
		if start.context.role == afterEdge && len(d.moves) > start.moves && d.context.opened == start.context.opened &&
			d.budget.Spend(len(d.moves)) && mentionsState(line.Text[:i], d.states()) {
			d.failAt(line, msg.AutomatonBadMove.With(note.Excerpt(line.Text)))
			return true
		}
		if done && (len(d.moves) > start.moves || rest.Text == "" && (len(d.declarations) > start.declarations || d.context.fields != start.context.fields)) {
			d.leftovers = append(d.leftovers, leftover{Line: line.Slice(0, i), leadIn: true})
			if rest.Text != "" {
				d.leftovers = append(d.leftovers, leftover{Line: rest, whole: line, afterMove: true})
			}
			return true
		}
		d.backTo(start)
	}
	return false
}

// clause reads the clause that a line begins with, and gives the text after it.
func (d *draft) clause(line typed.Line, first bool) (string, bool) {
	if d.context.pending.Text != "" {
		if rest, ok := d.completion(line); ok || !first {
			return rest, ok
		}
	}
	for _, reader := range []func(typed.Line) (string, bool){d.move, d.source, d.declaration, d.completion, d.opening} {
		if rest, ok := reader(line); ok {
			return rest, true
		}
	}
	if f, rest, ok := d.first(d.grammar.lines, line.Text, fields{}); ok && first {
		d.open(context{})
		d.add(f, line)
		return rest, true
	}
	return "", false
}

// first gives the first fit of the first template that has one.
func (d *draft) first(templates []template, text string, known fields) (found fields, rest string, ok bool) {
	for _, t := range templates {
		if d.match(t, text, known, func(f fields, after string) bool { found, rest = f, after; return true }) {
			return found, rest, true
		}
	}
	return known, text, false
}

func (d *draft) add(f fields, line typed.Line) {
	d.moves = append(d.moves, rawMove{fields: f, line: line.Number, ranges: d.ranges})
}

func (d *draft) open(c context) {
	c.opened = d.context.opened + 1
	d.closeContext()
	d.context = c
}

func (d *draft) closeContext() {
	if line := d.context.pending; line.Text != "" {
		d.failAt(line, msg.AutomatonUnfinishedMove.With(note.Excerpt(line.Text), d.example()))
	}
	d.context = context{}
}

func (d *draft) failAt(line typed.Line, message msg.Message) {
	d.fail(&typed.Fault{Note: line.Note(note.Syntax, message)})
}

// move reads a clause that holds whole moves.
func (d *draft) move(line typed.Line) (rest string, ok bool) {
	if f, rest, ok := d.first(d.grammar.moves, line.Text, fields{}); ok {
		d.open(context{})
		d.add(f, line)
		return rest, true
	}
	return rest, slices.ContainsFunc(d.grammar.arrows, func(t template) bool {
		return d.match(t, line.Text, fields{}, func(f fields, after string) bool {
			moves := d.labelled(f)
			if rest = after; len(moves) > 0 {
				d.open(context{})
			}
			for _, m := range moves {
				d.add(m, line)
			}
			return len(moves) > 0
		})
	})
}

// labelled gives the moves for the labels inside an arrow, or none if one cannot be read.
func (d *draft) labelled(edge fields) []fields {
	text := edge.labels
	if strings.HasSuffix(text, "-") && !d.isSymbol("-") && d.kind == finite {
		return nil
	}
	if n := groupLength(text); n == len(text) && n > len("()") && !d.isSymbol(text[:1]) {
		text = text[1 : n-1]
	}
	var moves []fields
	for text != "" {
		f, rest, ok := d.first(d.grammar.labels, text, edge)
		if !ok || rest == text {
			return nil
		}
		moves, text = append(moves, f), skipSpaces(rest)
		text = text[max(glueWord(text), prefixLength(text, ",", ";", "|")):]
	}
	return moves
}

// source reads the left side of a move.
func (d *draft) source(line typed.Line) (string, bool) {
	c := context{role: afterSource, pending: line, goesOn: true, bare: d.isBare(line.Text)}
	f, rest, ok := d.first(d.grammar.sources, line.Text, fields{})
	if ok && d.isRun(head(line.Text)) {
		return "", false
	}
	if !ok && d.kind == someMoves {
		if f, rest, ok = d.first([]template{"δ(P,A,X)."}, line.Text, fields{}); ok {
			d.open(context{})
			d.moves = append(d.moves, rawMove{fields: f, line: line.Number, partial: true})
			return rest, true
		}
	}
	if !ok && d.context.role == afterHeading {
		c.role = afterHeading
		f, rest, ok = d.first(d.grammar.grouped, line.Text, fields{from: d.context.from})
	}
	if ok {
		c.fields = f
		d.open(c)
	}
	return rest, ok
}

// isBare reports whether a left side begins with its state, and not with a bracket around it.
func (d *draft) isBare(text string) bool {
	return d.match("P,", text, fields{}, func(fields, string) bool { return true })
}

// opening reads an edge, or a heading that names a state.
func (d *draft) opening(line typed.Line) (string, bool) {
	if f, rest, ok := d.first(d.grammar.edges, line.Text, fields{onEdge: true}); ok {
		_, _, labelled := d.first(d.grammar.labels, rest, f)
		arrow, _ := typed.FindArrow(line.Text[:len(line.Text)-len(rest)], typed.Single, typed.Double)
		if labelled && (arrow >= 0 || !d.isProse(string(f.from)+" "+string(f.to))) || rest == "" && strings.HasSuffix(line.Text, ":") {
			d.open(context{fields: f, role: afterEdge, pending: line, goesOn: true})
			return rest, true
		}
	}
	f, rest, ok := d.first([]template{"P:$"}, line.Text, fields{})
	if ok {
		d.open(context{fields: f, role: afterHeading})
	}
	return rest, ok
}

// completion reads a target or a label for the context.
func (d *draft) completion(line typed.Line) (string, bool) {
	c := &d.context
	templates := d.grammar.labels
	switch {
	case c.role == noContext, c.role == afterHeading && c.pending.Text == "" && c.to == "":
		return "", false
	case c.role != afterEdge:
		if n := noTarget(line.Text); n > 0 && c.pending.Text != "" {
			c.pending = typed.Line{}
			return line.Text[n:], true
		}
		templates = d.targets(line.Text)
	case d.kind == finite && !c.goesOn:
		return "", false
	}
	f, rest, ok := d.first(templates, line.Text, c.fields)
	if !ok && c.role != afterEdge && c.goesOn && !d.isSymbol("(") && !d.isSymbol(",") {
		f, rest, ok = d.first(d.grammar.listed, line.Text, c.fields)
	}
	if !ok || rest == line.Text {
		return "", false
	}
	d.add(f, line)
	c.fields, c.pending, c.goesOn = f, typed.Line{}, false
	c.afterComma = strings.HasPrefix(skipSpaces(rest), ",")
	return rest, true
}

// targets gives the templates that a target may fit here. One without brackets must be announced, and
// not by a comma: q, A, B, Z is a stack with commas in it, and not two targets.
func (d *draft) targets(text string) []template {
	c, all := d.context, d.grammar.targets
	bracketed, bare := all[:len(all)-1], all[len(all)-1:]
	if !c.goesOn || d.kind != finite && c.afterComma {
		return bracketed
	}
	// In p, a, Z -> (p,q), AZ the brackets hold a state.
	_, n := stateAt(text, true)
	if push := trim(strings.TrimPrefix(skipSpaces(text[n:]), ",")); c.bare && push != "" && !beginsTuple(push) {
		return slices.Concat(bare, bracketed)
	}
	return all
}

// noTarget gives the length of the empty set that a text begins with.
func noTarget(text string) int {
	if text == "-" {
		return 1
	}
	return prefixLength(text, "∅", "{}", "{ }", "{∅}", "undefined", "undefiniert")
}
