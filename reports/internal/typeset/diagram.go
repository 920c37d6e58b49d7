package typeset

import (
	"cmp"
	"slices"
)

// A diagram puts the states in a row. Loops stand above it, an edge to the next state is straight,
// and every other edge runs below in a lane of its own. Its labels lie between two states, where
// no edge goes down, so that no line ever crosses a label.

// Beyond these sizes, the table of moves reads better than a diagram.
const (
	maxDrawnStates = 7
	maxDrawnLabels = 10 // on one edge
	maxDetours     = 7  // edges below the row
	maxDrawnWidth  = 960
)

const (
	stateRadius = 20
	loopHeight  = 30
	laneGap     = 16 // wide enough to tell which lane a label belongs to
	entryLength = 30 // of the arrow to the start state
)

type diagram struct {
	drawing
	states []pill
	// deepest is, for the gap after each state, how far below the row the lanes reach so far.
	deepest []int
}

// drawing is nil if the machine is too large for a diagram.
func (m *machine) drawing() *drawing {
	if len(m.states) > maxDrawnStates || slices.ContainsFunc(m.edges, func(e edge) bool { return len(e.labels) > maxDrawnLabels }) {
		return nil
	}
	if len(m.edges) >= 2*len(m.states)+maxDetours { // too many in any order
		return nil
	}
	m = m.untangled()
	detours := slices.DeleteFunc(slices.Clone(m.edges), func(e edge) bool { return !e.isDetour() })
	slices.SortStableFunc(detours, func(a, b edge) int { return cmp.Compare(a.right()-a.left(), b.right()-b.left()) })
	d := placeStates(m)
	if len(detours) > maxDetours || d.width > maxDrawnWidth {
		return nil
	}
	for _, e := range m.edges {
		switch e.to - e.from {
		case 0:
			d.loop(e)
		case 1:
			d.straight(e)
		}
	}
	for i := range detours {
		d.detour(detours, i)
	}
	return &d.drawing
}

func (e edge) left() int  { return min(e.from, e.to) }
func (e edge) right() int { return max(e.from, e.to) }

func (e edge) isDetour() bool { return e.to != e.from && e.to != e.from+1 }

// labelGap gives the state after which the edge's labels stand.
func (e edge) labelGap() int { return (e.left() + e.right() - 1) / 2 }

func (e edge) labelWidth() int {
	width := 0
	for _, text := range e.labels {
		width = max(width, textWidth(text))
	}
	return width
}

// placeStates leaves room for all labels between and above the states.
func placeStates(m *machine) *diagram {
	const shortestGap, margin = 56, 12
	count := len(m.states)
	gaps, loops := make([]int, count), make([]int, count)
	y := stateRadius + 4
	for _, e := range m.edges {
		if e.from == e.to {
			loops[e.from] = e.labelWidth()/2 + margin
			y = max(y, stateRadius+loopHeight+len(e.labels)*lineHeight+6)
		} else {
			gaps[e.labelGap()] = max(gaps[e.labelGap()], e.labelWidth()+2*margin)
			if e.to == e.from+1 {
				y = max(y, len(e.labels)*lineHeight+6)
			}
		}
	}
	// The tall labels of a straight edge would run into those of the loops on either side.
	clearance := make([]int, count)
	for _, e := range m.edges {
		if e.to == e.from+1 && len(e.labels)*lineHeight > stateRadius+loopHeight-4 {
			clearance[e.from] = e.labelWidth() + 2*max(loops[e.from], loops[e.to])
		}
	}
	d := &diagram{deepest: make([]int, count)}
	for i := range count {
		name := m.name(i)
		state := pill{halfWidth: max(stateRadius, Width(name)*letterWidth/2+10), halfHeight: stateRadius}
		x := max(entryLength+state.halfWidth, loops[i])
		if i > 0 {
			before := d.states[i-1]
			x = before.centre.x + max(before.halfWidth+max(gaps[i-1], shortestGap)+state.halfWidth, loops[i-1]+loops[i], clearance[i-1]+margin)
		}
		state.centre = point{x, y}
		d.states, d.pills = append(d.states, state), append(d.pills, state)
		if m.isFinal(i) {
			d.pills = append(d.pills, pill{state.centre, state.halfWidth - 4, state.halfHeight - 4})
		}
		d.labels = append(d.labels, label{at: state.centre, text: name})
		d.width, d.deepest[i] = max(d.width, x+max(state.halfWidth+2, loops[i])), stateRadius+2
	}
	d.height = y + stateRadius + 2
	tip := d.states[0].centre.plus(-d.states[0].halfWidth, 0)
	d.arrow(tip.plus(2-entryLength, 0), tip)
	return d
}

func (d *diagram) arrow(points ...point) { d.strokes = append(d.strokes, stroke{points, true}) }

// stack writes an edge's labels one below the other, from top on.
func (d *diagram) stack(e edge, top point) {
	for i, text := range e.labels {
		d.labels = append(d.labels, label{at: top.plus(0, i*lineHeight+lineHeight/2), text: text})
	}
}

// middle gives the middle of the gap after a state.
func (d *diagram) middle(state int) point {
	left, right := d.states[state], d.states[state+1]
	return point{(left.centre.x + left.halfWidth + right.centre.x - right.halfWidth) / 2, left.centre.y}
}

func (d *diagram) loop(e edge) {
	top := d.states[e.from].centre.plus(0, -stateRadius)
	d.arrow(top.plus(-8, 1), top.plus(-24, -loopHeight-6), top.plus(24, -loopHeight-6), top.plus(8, 1))
	d.stack(e, top.plus(0, -loopHeight-len(e.labels)*lineHeight))
}

func (d *diagram) straight(e edge) {
	from, to := d.states[e.from], d.states[e.to]
	d.arrow(from.centre.plus(from.halfWidth, 0), to.centre.plus(-to.halfWidth, 0))
	d.stack(e, d.middle(e.from).plus(0, -3-len(e.labels)*lineHeight))
}

// detour draws one of the edges below the row, under all shorter ones that it passes.
func (d *diagram) detour(detours []edge, which int) {
	const bend = 20
	e := detours[which]
	depth := max(slices.Max(d.deepest[e.left():e.right()])+laneGap, stateRadius+bend+4)
	for gap := e.left(); gap < e.right(); gap++ {
		d.deepest[gap] = depth + 2
	}
	d.deepest[e.labelGap()] += len(e.labels) * lineHeight
	from, to := d.port(detours, which, e.from), d.port(detours, which, e.to)
	lane := d.middle(e.labelGap()).plus(0, depth)
	turn := bend * cmp.Compare(to.x, from.x)
	down, up := point{from.x, lane.y}, point{to.x, lane.y}
	d.arrow(from,
		from, from, down.plus(0, -bend),
		down.plus(0, -bend/2), down.plus(turn/2, 0), down.plus(turn, 0),
		down.plus(turn, 0), up.plus(-turn, 0), up.plus(-turn, 0),
		up.plus(-turn/2, 0), up.plus(0, -bend/2), up.plus(0, -bend),
		up.plus(0, -bend), up.plus(0, -bend), to)
	d.stack(e, lane.plus(0, 3))
	d.height = max(d.height, lane.y+len(e.labels)*lineHeight+6)
}

// port gives the point at which a detour meets a state. Those to the left meet it on the left,
// and deeper ones nearer the middle, so that they do not cross there.
func (d *diagram) port(detours []edge, which, state int) point {
	var left, right []int
	for i, e := range detours {
		switch state {
		case e.right():
			left = append(left, i)
		case e.left():
			right = append(right, i)
		}
	}
	slices.Reverse(right)
	order := slices.Concat(left, right)
	s := d.states[state]
	dx := (2*slices.Index(order, which) + 1 - len(order)) * min(6, 16/len(order)+1)
	round, dy := max(max(dx, -dx)-(s.halfWidth-stateRadius), 0), stateRadius
	for dy > 0 && dy*dy+round*round > stateRadius*stateRadius+stateRadius {
		dy--
	}
	return s.centre.plus(dx, dy)
}
