package upload

import (
	"math/big"
	"strings"

	"grade/exercises"
	"grade/internal/msg"
)

// A scale turns the sheet's points into those of the platform's assignment.
type scale struct{ sheet, platform exercises.Points }

// scaleTo reads the assignment's maximum from its cell, and tells the tutor if it is not the sheet's.
// Without a maximum the points stay as they are.
func (w *writer) scaleTo(cell string) scale {
	s := scale{w.results.Max, w.results.Max}
	if maximum, ok := readPoints(cell); ok && maximum > 0 && s.sheet > 0 && maximum != s.sheet {
		s.platform = maximum
		w.note(msg.UploadScaled.With(decimal(s.sheet), decimal(s.platform)))
	}
	return s
}

// of rounds scaled points to hundredths, which is what the platforms show.
func (s scale) of(points exercises.Points) exercises.Points {
	if s.sheet == s.platform {
		return points
	}
	const hundredth = exercises.Point / 100
	exact := new(big.Rat).Mul(big.NewRat(int64(points), int64(s.sheet)), big.NewRat(int64(s.platform), int64(hundredth)))
	exact.Add(exact, big.NewRat(1, 2))
	rounded := exercises.Points(new(big.Int).Quo(exact.Num(), exact.Denom()).Int64()) * hundredth
	if points <= s.sheet {
		return min(rounded, s.platform)
	}
	return rounded
}

// readPoints reads a number whose last point or comma is the decimal sign.
func readPoints(cell string) (exercises.Points, bool) {
	if at := strings.LastIndexAny(cell, ".,"); at >= 0 {
		cell = strings.NewReplacer(".", "", ",", "").Replace(cell[:at]) + cell[at:]
	}
	points, err := exercises.ParsePoints(cell)
	return points, err == nil
}

func decimal(p exercises.Points) msg.Decimal { return msg.Decimal(p.String()) }
