package main

import (
	"slices"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
)

func (a *app) solve() *cobra.Command {
	var (
		format  reports.Format
		student string
	)
	command := &cobra.Command{
		Use:   "solve SHEET [TASK...]",
		Short: a.say(msg.AboutSolve),
		Long:  a.say(msg.AboutSolveLong),
		Example: `  grade solve sheet.yaml 2 3
  grade solve sheet.yaml --format latex > solutions.tex
  grade solve sheet.yaml 5 --format jflap > 5.jff`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error {
			sheet, err := a.load(args[0])
			if err != nil {
				return err
			}
			a.warn(sheet.Warnings)
			picked, err := pick(sheet, args[1:])
			if err != nil {
				return err
			}
			tasks, err := tasksFor(sheet.Only(picked), student)
			if err != nil {
				return err
			}
			return a.printSolutions(titleFor(sheet.Only(picked), student), tasks, format)
		},
	}
	a.formatFlag(command, &format, reports.FormatTable, reports.FormatJSON, formatAnswers,
		reports.FormatMarkdown, reports.FormatHTML, reports.FormatLaTeX, formatDOT, formatJFLAP)
	a.studentFlag(command, &student)
	return command
}

// demoted ranks the headings of a solution's steps below its own.
func demoted(steps []document.Block) []document.Block {
	steps = slices.Clone(steps)
	for i, block := range steps {
		if heading, ok := block.(document.Heading); ok {
			heading.Level++
			steps[i] = heading
		}
	}
	return steps
}

func (a *app) printSolutions(title string, tasks []*checker.Task, format reports.Format) error {
	var blocks []document.Block
	for _, task := range tasks {
		blocks = slices.Concat(blocks, []document.Block{task.Heading()}, task.Statement(),
			[]document.Block{document.Heading{Level: 3, Text: msg.SolveHeading.With()}}, demoted(task.Solve().Steps))
	}
	switch format {
	case reports.FormatJSON:
		return reports.SolutionsJSON(a.stdout, title, tasks, a.locale())
	case formatAnswers:
		for _, task := range tasks {
			if task.Solve().Origin == checker.None {
				a.tell(msg.InTask.With(msg.Text(task.ID), msg.SolveNone.With()))
			}
		}
		return a.print(reports.ModelAnswers(tasks))
	case formatDOT:
		graphs := reports.DOT(blocks)
		if graphs == "" {
			return msg.CommandNoGraph.With().Err()
		}
		return a.print(graphs)
	case formatJFLAP:
		if len(tasks) != 1 {
			return msg.CommandOneTask.With().Err()
		}
		file, err := reports.JFLAP(slices.Concat(tasks[0].Statement(), tasks[0].Solve().Steps))
		if err != nil {
			return err
		}
		return a.print(string(file))
	}
	return reports.Render(a.stdout, msg.SolveTitle.With(msg.Text(title)).In(a.locale()), blocks, format, a.options())
}
