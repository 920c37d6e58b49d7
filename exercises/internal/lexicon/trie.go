package lexicon

import "grade/solver/grammar"

// An entry is what a spelling stands for.
type entry struct {
	symbol grammar.Symbol
	strict bool // the name has a subscript that its writer does not leave out
}

// A trie maps spellings to entries, byte by byte. Node 0 is the root, and also means "no node".
type trie []node

type node struct {
	entry
	child, sibling int32
	label          byte
	final          bool
}

func (t trie) next(at int32, label byte) int32 {
	if len(t) == 0 {
		return 0
	}
	child := t[at].child
	for child != 0 && t[child].label != label {
		child = t[child].sibling
	}
	return child
}

func (t *trie) add(spelling string, e entry) {
	if len(*t) == 0 {
		*t = make(trie, 1, 16)
	}
	at := int32(0)
	for i := range len(spelling) {
		child := t.next(at, spelling[i])
		if child == 0 {
			child = int32(len(*t))
			*t = append(*t, node{label: spelling[i], sibling: (*t)[at].child})
			(*t)[at].child = child
		}
		at = child
	}
	(*t)[at].entry, (*t)[at].final = e, true
}

func (t trie) find(spelling string) (entry, bool) {
	at := int32(0)
	for i := range len(spelling) {
		if at = t.next(at, spelling[i]); at == 0 {
			return entry{}, false
		}
	}
	if at == 0 {
		return entry{}, false
	}
	return t[at].entry, t[at].final
}
