package wordset

import (
	"encoding/binary"
	"errors"
	"math"
	"unicode/utf8"

	"grade/solver/grammar"
	"grade/solver/work"
)

// ErrMalformed tells that bytes were not made by [Encode].
var ErrMalformed = errors.New("malformed word sets")

// Encode writes sets of the lengths 0, 1, 2, … as unsigned varints. Users keep the result in files,
// so the layout must stay:
//
//	the number of letters; for each, the length of its name and the name's bytes
//	the number of states; for each, the number of its edges; for each of those, its letter and how
//	    many states back it leads, or 0 if it ends the word
//	the number of sets; for each, its state
//
// States are numbered from 2, after [Empty] and [Epsilon].
func Encode(from *View, byLength []Set) []byte {
	compact := New(from.alphabet, work.NewBudget(math.MaxInt64))
	importer := compact.NewImporter()
	roots := binary.AppendUvarint(nil, uint64(len(byLength)))
	for _, set := range byLength {
		roots = binary.AppendUvarint(roots, uint64(importer.Import(from, set)))
	}
	data := binary.AppendUvarint(nil, uint64(len(from.alphabet)))
	for _, t := range from.alphabet {
		data = append(binary.AppendUvarint(data, uint64(len(t))), t...)
	}
	data = binary.AppendUvarint(data, uint64(compact.Size()-2))
	for set := Epsilon + 1; int(set) < compact.Size(); set++ {
		data = binary.AppendUvarint(data, uint64(len(compact.Edges(set))))
		for _, e := range compact.Edges(set) {
			back := set - e.Rest
			if e.Rest == Epsilon {
				back = 0
			}
			data = binary.AppendUvarint(binary.AppendUvarint(data, uint64(e.Letter)), uint64(back))
		}
	}
	return append(data, roots...)
}

// Decode reads what [Encode] wrote, in linear time. It checks everything that a [View] relies on.
func Decode(data []byte) (*View, []Set, error) {
	d := &decoder{data: data, lengths: []int{Empty: -1, Epsilon: 0}}
	d.view = View{alphabet: d.alphabet(), first: make([]uint32, 3)}
	for n := d.number(len(data)); n > 0 && !d.failed; n-- {
		d.state()
	}
	byLength := make([]Set, d.number(len(d.data)))
	for length := range byLength {
		set := Set(d.number(len(d.lengths) - 1))
		d.require(set == Empty || d.lengths[set] == length)
		byLength[length] = set
	}
	if d.failed || len(d.data) > 0 || len(byLength) == 0 {
		return nil, nil, ErrMalformed
	}
	return &d.view, byLength, nil
}

type decoder struct {
	data    []byte
	failed  bool
	view    View
	lengths []int // of each state's words
}

func (d *decoder) require(ok bool) { d.failed = d.failed || !ok }

// number reads a number that is at most limit, else fails and gives 0.
func (d *decoder) number(limit int) int {
	n, size := binary.Uvarint(d.data)
	if d.require(size > 0 && limit >= 0 && n <= uint64(limit)); d.failed {
		return 0
	}
	d.data = d.data[size:]
	return int(n)
}

func (d *decoder) alphabet() grammar.Alphabet {
	var alphabet grammar.Alphabet
	var last grammar.Terminal
	for n := d.number(len(d.data)); n > 0; n-- {
		size := d.number(len(d.data))
		if d.require(size <= len(d.data)); d.failed {
			break
		}
		t := grammar.Terminal(d.data[:size])
		d.require(t > last && utf8.ValidString(string(t)))
		alphabet, last, d.data = append(alphabet, t), t, d.data[size:]
	}
	return alphabet
}

func (d *decoder) state() {
	self, letters := len(d.lengths), len(d.view.alphabet)
	length, last := 0, -1
	for n := d.number(letters); n > 0 && !d.failed; n-- {
		letter, rest := d.number(letters-1), Epsilon
		if back := d.number(self - 2); back > 0 {
			rest = Set(self - back)
		}
		d.require(letter > last && (last < 0 || length == d.lengths[rest]+1))
		length, last = d.lengths[rest]+1, letter
		d.view.edges = append(d.view.edges, Edge{Letter(letter), rest})
	}
	d.require(last >= 0)
	d.lengths, d.view.first = append(d.lengths, length), append(d.view.first, uint32(len(d.view.edges)))
}
