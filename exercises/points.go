package exercises

import (
	"regexp"
	"strconv"
	"strings"

	"grade/internal/msg"
)

// Points are counted in thousandths, so that sums are exact. In JSON they are a decimal number.
type Points int64

// Point is one whole point.
const Point Points = 1000

var decimal = regexp.MustCompile(`^(\d{0,9})(?:[.,](\d{1,3})0*)?$`)

// ParsePoints reads a number that is not negative, with up to three places after a point or comma.
func ParsePoints(text string) (Points, error) {
	match := decimal.FindStringSubmatch(strings.TrimSpace(text))
	if match == nil || match[0] == "" {
		return 0, msg.NotPoints.With(msg.Formal(text)).Err()
	}
	thousandths, err := strconv.ParseInt(match[1]+(match[2] + "000")[:3], 10, 64)
	return Points(thousandths), err
}

// String gives the points with a decimal point and no trailing zeros.
func (p Points) String() string {
	if p < 0 {
		return "-" + (-p).String()
	}
	places := strconv.Itoa(int(Point + p%Point))[1:]
	return strings.TrimSuffix(strconv.FormatInt(int64(p/Point), 10)+"."+strings.TrimRight(places, "0"), ".")
}

// MarshalJSON writes the points as a number.
func (p Points) MarshalJSON() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalJSON reads what [Points.MarshalJSON] wrote.
func (p *Points) UnmarshalJSON(data []byte) (err error) {
	*p, err = ParsePoints(string(data))
	return err
}
