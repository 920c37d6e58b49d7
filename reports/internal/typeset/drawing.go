package typeset

import (
	"fmt"
	"math"
	"strings"
	"unicode"
)

// A drawing is a picture in pixels, with y growing downwards. SVG and TikZ draw the same one.
type drawing struct {
	description   string
	width, height int
	strokes       []stroke
	pills         []pill
	labels        []label
}

// The room that a label's text takes, in pixels.
const (
	letterWidth = 9
	lineHeight  = 17
)

// textWidth allows for capitals and arrows, which are wide in mathematics.
func textWidth(text string) int {
	const wider = 4
	width := Width(text) * letterWidth
	for _, r := range text {
		if unicode.IsUpper(r) || r == '→' {
			width += wider
		}
	}
	return width
}

type point struct{ x, y int }

func (p point) plus(dx, dy int) point { return point{p.x + dx, p.y + dy} }

// A stroke runs from its first point straight to the second, or along cubic Bézier curves of
// three further points each.
type stroke struct {
	points []point
	arrow  bool
}

// A pill is a circle, drawn out sideways as far as its label needs.
type pill struct {
	centre                point
	halfWidth, halfHeight int
}

type label struct {
	at     point // the middle
	text   string
	accent bool
}

func (d *drawing) writeSVG(out *strings.Builder) {
	fmt.Fprintf(out, `<div class="figure"><svg class="drawing" role="img" aria-label="%s" width="%d" height="%d" viewBox="0 0 %[2]d %[3]d"><path d="`,
		escapeHTML(d.description), d.width, d.height)
	for _, s := range d.strokes {
		for i, p := range s.points {
			command := " "
			if i == 0 {
				command = "M"
			} else if i == 1 && len(s.points) > 2 {
				command = "C"
			}
			fmt.Fprintf(out, "%s%d %d", command, p.x, p.y)
		}
	}
	out.WriteString(`"/>`)
	for _, s := range d.strokes {
		if s.arrow {
			// A marker would need an id, which has to be unique in whatever page takes the drawing.
			from, tip := s.points[len(s.points)-2], s.points[len(s.points)-1]
			degrees := math.Round(math.Atan2(float64(tip.y-from.y), float64(tip.x-from.x)) * 180 / math.Pi)
			fmt.Fprintf(out, `<polygon points="0,0 -9,-4 -7,0 -9,4" transform="translate(%d %d) rotate(%d)"/>`, tip.x, tip.y, int(degrees))
		}
	}
	for _, p := range d.pills {
		fmt.Fprintf(out, `<rect x="%d" y="%d" width="%d" height="%d" rx="%d"/>`,
			p.centre.x-p.halfWidth, p.centre.y-p.halfHeight, 2*p.halfWidth, 2*p.halfHeight, p.halfHeight)
	}
	for _, l := range d.labels {
		class := ""
		if l.accent {
			class = ` class="leaf"`
		}
		fmt.Fprintf(out, `<text x="%d" y="%d"%s>%s</text>`, l.at.x, l.at.y+5, class, escapeHTML(l.text))
	}
	out.WriteString("</svg></div>")
}

// writeTikZ makes a pixel 0.6 pt, at which the labels of a 10 pt text have their room.
func (d *drawing) writeTikZ(out *strings.Builder, formal func(string) string) {
	out.WriteString("\\begin{tikzpicture}[x=0.6pt, y=-0.6pt, >={Stealth[length=5pt]}, font=\\small]\n")
	for _, s := range d.strokes {
		out.WriteString(`\draw`)
		if s.arrow {
			out.WriteString("[->]")
		}
		for i, p := range s.points {
			link := []string{" .. ", " .. controls ", " and "}[i%3]
			if i == 0 {
				link = " "
			} else if len(s.points) == 2 {
				link = " -- "
			}
			fmt.Fprintf(out, "%s(%d,%d)", link, p.x, p.y)
		}
		out.WriteString(";\n")
	}
	for _, p := range d.pills {
		fmt.Fprintf(out, "\\draw[rounded corners=%d*0.59pt] (%d,%d) rectangle +(%d,%d);\n",
			p.halfHeight, p.centre.x-p.halfWidth, p.centre.y-p.halfHeight, 2*p.halfWidth, 2*p.halfHeight)
	}
	for _, l := range d.labels {
		fmt.Fprintf(out, "\\node[anchor=base, inner sep=0] at (%d,%d) {%s};\n", l.at.x, l.at.y+5, formal(l.text))
	}
	out.WriteString(`\end{tikzpicture}`)
}
