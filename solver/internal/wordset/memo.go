package wordset

// initialSlots is the first size of a table: small, as most stores are used for a moment only.
const initialSlots = 256

// A memo is an open-addressed table from pairs of sets to sets. No key begins with [Empty].
// It forgets nothing, so the work counted does not depend on where keys happen to fall.
type memo struct {
	slots []memoSlot
	used  int
}

type memoSlot struct{ a, b, result Set }

func mix(x uint64) uint64 {
	x *= 0x9e3779b97f4a7c15
	return x ^ x>>32
}

func crowded(used, slots int) bool { return 8*used >= 5*slots }

// slot finds the key's place, which is free if the key is new.
func (m *memo) slot(a, b Set) *memoSlot {
	mask := uint64(len(m.slots) - 1)
	for i := mix(uint64(a)*0x1000193f5+uint64(b)) & mask; ; i = (i + 1) & mask {
		if slot := &m.slots[i]; slot.a == Empty || slot.a == a && slot.b == b {
			return slot
		}
	}
}

func (m *memo) get(a, b Set) (Set, bool) {
	if m.used == 0 {
		return Empty, false
	}
	slot := m.slot(a, b)
	return slot.result, slot.a != Empty
}

func (m *memo) put(a, b, result Set) {
	if crowded(m.used, len(m.slots)) {
		old := m.slots
		m.slots = make([]memoSlot, max(2*len(old), initialSlots))
		for _, slot := range old {
			if slot.a != Empty {
				*m.slot(slot.a, slot.b) = slot
			}
		}
	}
	*m.slot(a, b) = memoSlot{a, b, result}
	m.used++
}

// recall gives the memoised result, or anything if the budget is spent: either way the caller is done.
func (s *Store) recall(m *memo, a, b Set) (result Set, done bool) {
	if !s.budget.Spend(1) {
		return Empty, true
	}
	return m.get(a, b)
}

// remember memoises a result unless the budget ran out while it was computed.
func (s *Store) remember(m *memo, a, b, result Set) Set {
	if !s.budget.Spend(1) {
		return Empty
	}
	m.put(a, b, result)
	return result
}
