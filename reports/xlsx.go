package reports

import (
	"cmp"
	"strconv"

	"github.com/xuri/excelize/v2"

	"grade/checker"
	"grade/internal/msg"
	"grade/reports/internal/typeset"
)

// workbook gives the marks and the statistics of the tasks as an Excel file. Text cells are typed
// as text, so none is run as a formula.
func workbook(r *checker.Results, o Options) (data []byte, err error) {
	book := excelize.NewFile()
	defer func() { err = cmp.Or(err, book.Close()) }()
	grades, tasks := o.say(msg.ClassMarks), o.say(msg.ReportTasks)
	if err := book.SetSheetName(book.GetSheetName(0), grades); err != nil {
		return nil, err
	}
	if _, err := book.NewSheet(tasks); err != nil {
		return nil, err
	}
	if err := cmp.Or(fillSheet(book, grades, o.gradeRows(r)), fillSheet(book, tasks, o.statisticsRows(r))); err != nil {
		return nil, err
	}
	buffer, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}

func (o Options) gradeRows(r *checker.Results) [][]cell {
	header := []string{o.say(msg.ReportID), o.say(msg.ReportName)}
	for _, task := range r.Tasks {
		header = append(header, task.ID)
	}
	header = append(header, o.say(msg.ReportTotal), o.say(msg.ReportMax), o.say(msg.ReportNotes), o.say(msg.ReportReview), o.say(msg.ReportByHand))
	rows := [][]cell{textCells(header...)}
	for i := range r.Students {
		s := &r.Students[i]
		rows = append(rows, append(gradeCells(s), pointsCell(r.Max),
			textCell(o.standing(s)), textCell(tasksWhere(s, inReview)), textCell(tasksWhere(s, setByHand))))
	}
	return rows
}

func (o Options) statisticsRows(r *checker.Results) [][]cell {
	header := []string{o.say(msg.ReportTask), o.say(msg.ReportKind), o.say(msg.ReportMax), o.say(msg.ReportMean), o.say(msg.ReportMedian), o.say(msg.ReportShare) + " (%)"}
	for _, status := range statuses {
		header = append(header, o.say(looks[status].name))
	}
	rows := [][]cell{textCells(header...)}
	for _, task := range statistics(r) {
		averages := make([]cell, 3)
		if len(task.points) > 0 {
			averages = []cell{pointsCell(task.points.mean()), pointsCell(task.points.median()), countCell(task.points.percent(task.Max))}
		}
		row := append(append(textCells(task.ID, task.Kind), pointsCell(task.Max)), averages...)
		for _, status := range statuses {
			row = append(row, countCell(task.count[status]))
		}
		rows = append(rows, row)
	}
	return rows
}

func countCell(n int) cell { return cell{strconv.Itoa(n), true} }

// fillSheet writes the rows under a bold header that stays in view, in columns that fit their text.
func fillSheet(book *excelize.File, sheet string, rows [][]cell) error {
	const narrowest, widest = 6, 40
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}, Border: []excelize.Border{{Type: "bottom", Color: "000000", Style: 1}}})
	if err != nil {
		return err
	}
	for c := range rows[0] {
		column, err := excelize.ColumnNumberToName(c + 1)
		width := narrowest
		for r, row := range rows {
			width = max(width, min(typeset.Width(row[c].text), widest))
			err = cmp.Or(err, setCell(book, sheet, column+strconv.Itoa(r+1), row[c]))
		}
		if err = cmp.Or(err, book.SetColWidth(sheet, column, column, float64(width+2))); err != nil {
			return err
		}
	}
	return cmp.Or(book.SetRowStyle(sheet, 1, 1, bold),
		book.SetPanes(sheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
}

func setCell(book *excelize.File, sheet, name string, c cell) error {
	switch {
	case c.text == "":
		return nil
	case c.numeric:
		return book.SetCellDefault(sheet, name, c.text) // keeps the digits as they are
	}
	return book.SetCellStr(sheet, name, c.text)
}
