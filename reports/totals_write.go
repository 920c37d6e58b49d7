package reports

import (
	"bufio"
	"io"
	"slices"
	"strings"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

// A Threshold is what a student needs to pass. The zero Threshold is none.
type Threshold struct {
	amount exercises.Points
	share  bool // the amount is per cent of all points
	set    bool
}

const hundredPercent = 100 * exercises.Point

// ParseThreshold reads a share such as "50%" or points such as "42.5". "" is no threshold.
func ParseThreshold(text string) (Threshold, error) {
	if text == "" {
		return Threshold{}, nil
	}
	number, share := strings.CutSuffix(strings.TrimSpace(text), "%")
	amount, err := exercises.ParsePoints(number)
	if err != nil || share && amount > hundredPercent {
		return Threshold{}, msg.TotalBadThreshold.With(msg.Formal(text)).Err()
	}
	if !share && 0 < amount && amount < exercises.Point { // taken as points, it would pass everybody
		return Threshold{}, msg.TotalFraction.With(msg.Formal(text)).Err()
	}
	return Threshold{amount, share, true}, nil
}

// points rounds a share up to a thousandth, which changes no outcome: all points are thousandths.
func (t Threshold) points(limit exercises.Points) exercises.Points {
	if !t.share {
		return t.amount
	}
	return (t.amount*limit + hundredPercent - 1) / hundredPercent
}

type outcome string

const (
	passed    outcome = "passed"
	failed    outcome = "failed"
	undecided outcome = "undecided"
)

var outcomeLooks = map[outcome]look{
	passed:    {"✓", msg.TotalPassed, typeset.Green},
	failed:    {"✗", msg.TotalFailed, typeset.Red},
	undecided: {"?", msg.TotalUndecided, typeset.Cyan},
}

// A term is the totals as they are printed, in JSON as they stand.
type term struct {
	Format    int               `json:"format"`
	Max       exercises.Points  `json:"max"`
	Threshold *exercises.Points `json:"threshold,omitempty"`
	Sheets    []termColumn      `json:"sheets"`
	Students  []termRow         `json:"students"`
	Warnings  []string          `json:"warnings"`
}

type termColumn struct {
	Title string           `json:"title"`
	Max   exercises.Points `json:"max"`
	Files []string         `json:"files"`
}

type termRow struct {
	ID      string              `json:"id,omitempty"`
	Name    string              `json:"name,omitempty"`
	Sheets  []*exercises.Points `json:"sheets"` // nil where nothing was handed in
	Points  exercises.Points    `json:"points"`
	Percent exercises.Points    `json:"percent"` // rounded down, so that 49.99 never reads as 50
	Open    exercises.Points    `json:"open"`
	Unsure  bool                `json:"unmatched,omitempty"`
	Outcome outcome             `json:"outcome,omitempty"`

	called string
	open   []bool // by sheet
}

func (t *Totals) term(pass Threshold, o Options) term {
	out := term{Format: resultsFormat, Max: t.max, Sheets: []termColumn{}, Students: []termRow{}, Warnings: []string{}}
	if pass.set {
		out.Threshold = new(pass.points(t.max))
	}
	for _, sheet := range t.sheets {
		out.Sheets = append(out.Sheets, termColumn{sheet.Title, sheet.Max, sheet.files})
	}
	for _, p := range t.people {
		out.Students = append(out.Students, t.row(p, out.Threshold))
	}
	for _, warning := range t.Warnings {
		out.Warnings = append(out.Warnings, warning.In(o.Locale))
	}
	return out
}

func (t *Totals) row(p *person, needed *exercises.Points) termRow {
	const tenth = exercises.Point / 10
	row := termRow{ID: p.id, Name: p.name, Unsure: p.unsure, called: p.called(), Sheets: make([]*exercises.Points, len(t.sheets)), open: make([]bool, len(t.sheets))}
	var elsewhere exercises.Points // what may stand on another line
	for i, sheet := range t.sheets {
		switch r := p.records[i]; {
		case r == nil && p.unsure:
			elsewhere += sheet.Max
		case r != nil && !r.isEmpty():
			row.Sheets[i], row.open[i] = &r.Points, r.open() > 0
			row.Points, row.Open = row.Points+r.Points, row.Open+r.open()
		}
	}
	if t.max > 0 {
		row.Percent = row.Points * (hundredPercent / tenth) / t.max * tenth
	}
	switch {
	case needed == nil:
	case row.Points >= *needed:
		row.Outcome = passed
	case row.Points+row.Open+elsewhere >= *needed:
		row.Outcome = undecided
	default:
		row.Outcome = failed
	}
	return row
}

// Write prints the totals as table, json, csv or markdown. A student who is below the threshold is
// undecided if open reviews, or sheets that could not be matched, might lift them to it.
func (t *Totals) Write(w io.Writer, pass Threshold, f Format, o Options) error {
	if needed := pass.points(t.max); needed > t.max {
		return msg.TotalOutOfReach.With(decimal(needed), decimal(t.max)).Err()
	}
	out := t.term(pass, o)
	return buffered(w, func(w *bufio.Writer) error {
		switch f {
		case FormatJSON:
			return writeIndented(w, out)
		case FormatCSV:
			writeCSV(w, out.cells())
		case FormatMarkdown:
			o.Color = false
			out.grid(o).writeMarkdown(w)
			emit(w, typeset.Markdown{Locale: o.Locale}.Set("", out.summary()))
		case FormatTable:
			if err := out.grid(o).fitted(o.width()).writePanels(w, o.width()); err != nil {
				return err
			}
			emit(w, o.terminal().Set("", out.summary()))
		default:
			return unknownFormat(f, FormatTable, FormatJSON, FormatCSV, FormatMarkdown)
		}
		return nil
	})
}

func (t term) cells() [][]cell {
	header := []string{"id", "name"}
	for _, sheet := range t.Sheets {
		header = append(header, sheet.Title)
	}
	rows := [][]cell{textCells(append(header, "total", "max", "percent", "open", "unmatched", "outcome")...)}
	for _, s := range t.Students {
		row := textCells(s.ID, s.Name)
		for _, points := range s.Sheets {
			if points == nil {
				row = append(row, cell{})
			} else {
				row = append(row, pointsCell(*points))
			}
		}
		rows = append(rows, append(row, pointsCell(s.Points), pointsCell(t.Max), pointsCell(s.Percent), pointsCell(s.Open), flagCell(s.Unsure), textCell(string(s.Outcome))))
	}
	return rows
}

func (t term) grid(o Options) grid {
	header := []string{o.say(msg.ReportStudent)}
	for i := range t.Sheets {
		header = append(header, columnNumber(i))
	}
	g := grid{labels: 1, noted: t.Threshold != nil}
	add := func(row []string, last string) {
		if g.noted {
			row = append(row, last)
		}
		g.rows = append(g.rows, row)
	}
	add(append(header, o.say(msg.ReportTotal), o.say(msg.ReportShare)), o.say(msg.TotalOutcome))
	for _, s := range t.Students {
		row := []string{plain.Line(s.called)}
		for i, points := range s.Sheets {
			if points == nil {
				row = append(row, "-")
			} else {
				row = append(row, o.openNumber(*points, s.open[i]))
			}
		}
		verdict := ""
		if look, judged := outcomeLooks[s.Outcome]; judged {
			verdict = o.paint(look.color, look.sign+" "+o.say(look.name))
		}
		add(append(row, o.openNumber(s.Points, s.Open > 0), o.say(msg.ReportPercent, decimal(s.Percent))), verdict)
	}
	return g
}

// summary names the sheets and counts the outcomes.
func (t term) summary() []document.Block {
	var sheets []msg.Message
	for i, sheet := range t.Sheets {
		sheets = append(sheets, msg.TotalSheetLine.With(msg.Text(columnNumber(i)), msg.Text(sheet.Title), decimal(sheet.Max), msg.Text(strings.Join(sheet.Files, ", "))))
	}
	if slices.ContainsFunc(t.Students, func(s termRow) bool { return s.Open > 0 || slices.Contains(s.Sheets, nil) }) {
		sheets = append(sheets, msg.TotalLegend.With())
	}
	blocks := []document.Block{
		document.List{Items: sheets},
		document.Paragraph{Text: msg.TotalHeadline.With(msg.Int(len(t.Students)), msg.Int(len(t.Sheets)), decimal(t.Max))},
	}
	if t.Threshold == nil {
		return blocks
	}
	count := map[outcome]msg.Int{}
	for _, s := range t.Students {
		count[s.Outcome]++
	}
	return append(blocks, document.Paragraph{Text: msg.TotalOutcomes.With(decimal(*t.Threshold), count[passed], count[failed], count[undecided])})
}
