package grammar

// Nullable gives the nonterminals that derive ε, in linear time.
func (g *Grammar) Nullable() map[Nonterminal]bool { return keys(g.deriving(false)) }

// Generating gives the nonterminals that derive some word, in linear time.
func (g *Grammar) Generating() map[Nonterminal]bool { return keys(g.deriving(true)) }

func keys(rounds map[Nonterminal]int) map[Nonterminal]bool {
	set := make(map[Nonterminal]bool, len(rounds))
	for n := range rounds {
		set[n] = true
	}
	return set
}

// deriving finds the nonterminals that derive a word, with or without letters, and the round of each.
// Each rule counts the symbols of its body that are not yet known to do so.
func (g *Grammar) deriving(letters bool) map[Nonterminal]int {
	found := map[Nonterminal]int{}
	var queue []Nonterminal
	add := func(n Nonterminal, round int) {
		if found[n] == 0 {
			found[n] = round
			queue = append(queue, n)
		}
	}
	open := make([]int, len(g.Rules))
	uses := map[Nonterminal][]int{}
	for i, r := range g.Rules {
		for _, s := range r.Body {
			if !s.terminal {
				uses[s.Nonterminal()] = append(uses[s.Nonterminal()], i)
			}
			if !s.terminal || !letters {
				open[i]++
			}
		}
		if open[i] == 0 {
			add(r.Head, 1)
		}
	}
	for next := 0; next < len(queue); next++ {
		for _, i := range uses[queue[next]] {
			if open[i]--; open[i] == 0 {
				add(g.Rules[i].Head, found[queue[next]]+1)
			}
		}
	}
	return found
}

// Reachable gives the nonterminals that occur in some sentential form derived from the start.
func (g *Grammar) Reachable() map[Nonterminal]bool { return keys(g.reaching()) }

// reaching finds the reachable nonterminals and the round of each.
func (g *Grammar) reaching() map[Nonterminal]int {
	rules := g.ByHead()
	found := map[Nonterminal]int{g.Start: 1}
	for queue := []Nonterminal{g.Start}; len(queue) > 0; queue = queue[1:] {
		for _, r := range rules[queue[0]] {
			for _, s := range r.Body {
				if n := s.Nonterminal(); !s.terminal && found[n] == 0 {
					found[n] = found[queue[0]] + 1
					queue = append(queue, n)
				}
			}
		}
	}
	return found
}

// solid gives the nonterminals that derive a word with letters.
func (g *Grammar) solid() map[Nonterminal]bool {
	found, users := map[Nonterminal]bool{}, map[Nonterminal][]Nonterminal{}
	var queue []Nonterminal
	for _, r := range g.generatingRules().Rules {
		for _, s := range r.Body {
			if s.terminal {
				queue = append(queue, r.Head)
			} else {
				users[s.Nonterminal()] = append(users[s.Nonterminal()], r.Head)
			}
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if n := queue[0]; !found[n] {
			found[n], queue = true, append(queue, users[n]...)
		}
	}
	return found
}

// Trim keeps the rules that occur in the derivation of some word. It keeps the language and the
// parse trees. The result has no rules exactly if the language is empty.
func (g *Grammar) Trim() *Grammar {
	productive := g.generatingRules()
	reachable := productive.Reachable()
	return productive.filter(func(r Rule) bool { return reachable[r.Head] })
}

// generatingRules keeps the rules that are made of generating symbols.
func (g *Grammar) generatingRules() *Grammar {
	generating := g.Generating()
	return g.filter(func(r Rule) bool {
		for _, s := range r.Body {
			if !s.terminal && !generating[s.Nonterminal()] {
				return false
			}
		}
		return true
	})
}

func (g *Grammar) filter(keep func(Rule) bool) *Grammar {
	kept := &Grammar{Start: g.Start}
	for _, r := range g.Rules {
		if keep(r) {
			kept.Rules = append(kept.Rules, r)
		}
	}
	return kept
}
