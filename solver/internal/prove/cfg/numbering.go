package cfg

// A Numbering gives equal strings of numbers the same number, and different ones different numbers.
// It is a trie. The zero value is ready for use.
type Numbering[T ~int32] struct{ children map[uint64]int32 }

// Append gives the number of a string from the number of all but its last element. The empty
// string has the number 0.
func (n *Numbering[T]) Append(prefix int32, last T) int32 {
	key := uint64(prefix)<<32 | uint64(uint32(last))
	number, ok := n.children[key]
	if !ok {
		if n.children == nil {
			n.children = map[uint64]int32{}
		}
		number = int32(len(n.children) + 1)
		n.children[key] = number
	}
	return number
}

// Of gives the number of a string.
func (n *Numbering[T]) Of(elements []T) int32 {
	var number int32
	for _, e := range elements {
		number = n.Append(number, e)
	}
	return number
}
