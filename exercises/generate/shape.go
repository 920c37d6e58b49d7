package generate

import "strings"

// A shape is the outline of a random grammar in which every nonterminal is useful.
type shape struct {
	nonterminals int // each has two rules
	extra        int // further rules
	letters      string
	longest      int // body
	epsilons     int // rules A → ε, each in place of one of the two
	units        int // rules A → B, beside the others
}

// draw gives a grammar of the shape, if the dice allow.
func (s shape) draw(d *dice) (rules, bool) {
	heads := names[:s.nonterminals]
	vanishing := d.shuffled(heads[1:])[:s.epsilons]
	var rs rules
	for i, name := range heads {
		// The first rule has only later nonterminals, which makes all of them generating.
		head, exit := string(name), d.body(heads[i+1:], s.letters, 2)
		switch {
		case strings.Contains(vanishing, head):
			exit = ""
		case i > 0 && !d.oneIn(3):
			exit = d.symbol(s.letters)
		}
		rs = append(rs, rule{head, exit}, rule{head, d.recursiveBody(heads, s.letters, s.longest)})
	}
	for _, head := range d.shuffled(heads)[:s.extra] {
		rs = append(rs, rule{string(head), d.recursiveBody(heads, s.letters, s.longest)})
	}
	for range s.units {
		rs = append(rs, rule{d.symbol(heads), d.symbol(heads)})
	}
	return rs, rs.neat(s.letters) && rs.connected()
}

// body gives a string of symbols, about half of them nonterminals if there are any.
func (d *dice) body(nonterminals, letters string, length int) string {
	var body strings.Builder
	for range length {
		if nonterminals != "" && d.oneIn(2) {
			body.WriteString(d.symbol(nonterminals))
		} else {
			body.WriteString(d.symbol(letters))
		}
	}
	return body.String()
}

// recursiveBody gives from two to longest symbols, of which one or two are nonterminals.
func (d *dice) recursiveBody(nonterminals, letters string, longest int) string {
	length, inner := d.between(2, longest), d.between(1, 2)
	return d.shuffled(d.word(nonterminals, inner) + d.word(letters, length-inner))
}

// around gives a body of at most longest symbols that has the given ones and at least one more.
func (d *dice) around(given, nonterminals, letters string, longest int) string {
	return d.shuffled(given + d.body(nonterminals, letters, d.between(1, longest-len(given))))
}

// fresh gives the first name that has no rules.
func (rs rules) fresh() string { return names[len(rs.heads()):][:1] }

// withBarren adds a nonterminal that is reachable and on a cycle, but derives no word. It gives its name.
func (rs rules) withBarren(d *dice, letters string) (rules, string) {
	heads, barren := rs.heads(), rs.fresh()
	return append(rs,
		rule{d.symbol(heads), d.around(barren, "", letters, 3)},
		rule{barren, d.around(barren, "", letters, 3)},
		rule{barren, d.shuffled(barren + d.symbol(heads))},
	), barren
}

// withStray adds a nonterminal that is on a cycle and derives words, but is in no rule of the others.
// It gives its name.
func (rs rules) withStray(d *dice, letters string) (rules, string) {
	heads, stray := rs.heads(), rs.fresh()
	return append(rs, rule{stray, d.around(stray, heads, letters, 3)}, rule{stray, d.word(letters, d.between(1, 2))}), stray
}

// withHidden adds a barren nonterminal, and a stray one that only the rules of the first lead to. Who
// looks for the reachable symbols before the generating ones keeps it.
func (rs rules) withHidden(d *dice, letters string) rules {
	rs, barren := rs.withBarren(d, letters)
	link := len(rs) - 1
	rs, stray := rs.withStray(d, letters)
	rs[link].body = d.shuffled(barren + stray)
	return rs
}

// renamed deals the names of all nonterminals but the start anew, so that they tell nothing.
func (rs rules) renamed(d *dice) rules {
	old := rs.heads()[1:]
	dealt := d.shuffled(old)
	rename := func(symbol rune) rune {
		if at := strings.IndexRune(old, symbol); at >= 0 {
			return rune(dealt[at])
		}
		return symbol
	}
	renamed := make(rules, len(rs))
	for i, r := range rs {
		renamed[i] = rule{strings.Map(rename, r.head), strings.Map(rename, r.body)}
	}
	return renamed
}
