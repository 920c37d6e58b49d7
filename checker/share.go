package checker

import (
	"math/big"

	"grade/exercises"
	"grade/internal/msg"
)

// A share is an exact fraction of a task's points, from 0 to 1. It is never changed once made.
type share struct{ rat *big.Rat }

var (
	nothing       = ratio(0, 1)
	quarter       = ratio(1, 4)
	half          = ratio(1, 2)
	threeQuarters = ratio(3, 4)
	all           = ratio(1, 1)
)

func ratio(part, whole int) share { return share{big.NewRat(int64(part), int64(whole))} }

func (s share) times(t share) share { return share{new(big.Rat).Mul(s.rat, t.rat)} }
func (s share) plus(t share) share  { return share{new(big.Rat).Add(s.rat, t.rat)} }
func (s share) less(t share) bool   { return s.rat.Cmp(t.rat) < 0 }
func (s share) isAll() bool         { return s.rat.IsInt() && !s.isNothing() }
func (s share) isNothing() bool     { return s.rat.Sign() == 0 }

// of gives the share of a whole number, rounded down.
func (s share) of(whole int64) int64 {
	product := new(big.Int).Mul(s.rat.Num(), big.NewInt(whole))
	return product.Quo(product, s.rat.Denom()).Int64()
}

func (s share) percent() msg.Int { return msg.Int(s.of(100)) }

func mean(shares []share) share {
	sum := nothing
	for _, s := range shares {
		sum = sum.plus(s)
	}
	return sum.times(ratio(1, len(shares)))
}

// points turns the share of a wrong answer into points, and explains what that costs.
func (j *judgement) points(task *exercises.Task) exercises.Points {
	if j.share.isNothing() {
		return 0
	}
	if task.AllOrNothing {
		j.keep(nothing, "all-or-nothing", msg.ScoreAllOrNothing.With())
		return 0
	}
	exact := exercises.Points(j.share.of(int64(task.Points)))
	points := exact - exact%task.Round
	switch {
	case j.nearMiss && 2*points < task.Points && points+task.Round < task.Points:
		points += task.Round
		j.keep(all, "rounded", msg.ScoreRoundedUp.With(pointsOf(exact), pointsOf(points)))
	case points != exact:
		j.keep(all, "rounded", msg.ScoreRoundedDown.With(pointsOf(exact), pointsOf(task.Round), pointsOf(points)))
	}
	return points
}
