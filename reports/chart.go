package reports

import (
	"slices"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
)

// A chart is a histogram of points, in pixels.
type chart struct {
	Description string
	Width       int
	Bars        []bar
}

type bar struct {
	Status                           checker.Status // gives the colour
	Label, Title                     string
	Count                            int
	Left, Middle, Top, Width, Height int
}

// binWidth gives the finest round step that needs at most ten bars below the maximum.
func binWidth(limit exercises.Points) exercises.Points {
	steps := []exercises.Points{exercises.Point / 4, exercises.Point / 2}
	for power := exercises.Point; power <= limit; power *= 10 {
		steps = append(steps, power, 2*power, 5*power)
	}
	return steps[slices.IndexFunc(steps, func(step exercises.Points) bool { return limit <= 10*step })]
}

// chart gives full marks a bar of their own. It is nil for an empty sample.
func (o Options) chart(points sample, limit exercises.Points) *chart {
	const width, baseline, tallest, gap = 300, 82, 64, 4
	if len(points) == 0 {
		return nil
	}
	step := binWidth(limit)
	full := int((limit + step - 1) / step)
	counts := make([]int, full+1)
	for _, p := range points {
		if p >= limit {
			counts[full]++
		} else {
			counts[p/step]++
		}
	}
	c := &chart{Description: o.say(msg.ClassDistribution), Width: width}
	slot := width / len(counts)
	for i, count := range counts {
		from := min(exercises.Points(i)*step, limit)
		b := bar{Status: checker.Partial, Label: o.number(from), Count: count, Left: i*slot + gap/2, Middle: i*slot + slot/2, Width: slot - gap}
		span := msg.ClassBelow.With(decimal(from), decimal(min(from+step, limit)))
		switch i {
		case full:
			b.Status, span = checker.Correct, msg.Of(decimal(limit))
		case 0:
			b.Status = checker.Wrong
		}
		b.Height = max(tallest*count/slices.Max(counts), 2)
		b.Top, b.Title = baseline-b.Height, o.say(msg.ClassBar, span, msg.Int(count))
		if count > 0 {
			c.Description += "; " + b.Title
		}
		c.Bars = append(c.Bars, b)
	}
	return c
}
