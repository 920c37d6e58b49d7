package reports

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grade/exercises/submission"
	"grade/internal/msg"
)

// A person is a student over a term.
type person struct {
	id, name string // a student of Moodle has a key for an id, or none
	// unsure is set if a line of the same name may be this person's too.
	unsure  bool
	records map[int]*record // by sheet
}

func (p *person) called() string {
	if p.id == "" {
		return p.name
	}
	return fullName(p.id, p.name)
}

// nameKey keeps what Moodle's download keeps of a name, which loses apostrophes and the like.
func nameKey(name string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '_':
			return ' '
		case unicode.In(r, unicode.L, unicode.M, unicode.Nd):
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFC.String(name))), " ")
}

// An identity is equal for the records of one person. One of its parts is set.
type identity struct {
	id, key, name string
	lone          *record // one that cannot be matched
}

// A nameUse is how one name occurs among the students of Moodle.
type nameUse struct {
	keys      []string
	files     []int
	ambiguous bool
	unmatched bool // some record has nothing but this ambiguous name
}

func nameUses(records []*record) map[string]*nameUse {
	uses := map[string]*nameUse{}
	for _, r := range records {
		if r.Platform != submission.Moodle {
			continue
		}
		name := nameKey(r.Name)
		if uses[name] == nil {
			// Anonymous marking gives everyone one name, with a number that changes.
			first, _, _ := strings.Cut(name, " ")
			uses[name] = &nameUse{ambiguous: name == "" || first == "participant" || strings.HasPrefix(first, "teilnehmer")}
		}
		use := uses[name]
		if r.Key != "" && !slices.Contains(use.keys, r.Key) {
			use.keys = append(use.keys, r.Key)
		}
		use.ambiguous = use.ambiguous || len(use.keys) > 1 || slices.Contains(use.files, r.file)
		use.files = append(use.files, r.file)
	}
	return uses
}

// identityOf goes by id, but for Moodle by key, or else by a name that only one person has.
func identityOf(r *record, use *nameUse) identity {
	switch {
	case r.Platform != submission.Moodle:
		return identity{id: r.ID}
	case r.Key != "":
		return identity{key: r.Key}
	case use.ambiguous:
		return identity{lone: r}
	case len(use.keys) == 1:
		return identity{key: use.keys[0]}
	}
	return identity{name: nameKey(r.Name)}
}

// identify gives each record its person, and says where that took a guess or could not be done.
func identify(records []*record) (people []*person, warnings []msg.Message) {
	uses := nameUses(records)
	known, byName, renamed := map[identity]*person{}, map[*person]bool{}, map[*person]bool{}
	for _, r := range records {
		use := uses[nameKey(r.Name)]
		who := identityOf(r, use)
		if known[who] == nil {
			known[who] = &person{id: cmp.Or(who.id, who.key), records: map[int]*record{}}
			people = append(people, known[who])
		}
		p := known[who]
		switch {
		case who.lone != nil:
			if p.id = r.ID; !use.unmatched {
				warnings = append(warnings, msg.TotalAmbiguous.With(msg.Text(r.Name)))
			}
			use.unmatched = true
		case who.id == "" && r.Key == "" && len(use.files) > 1:
			byName[p] = true
		case p.name != "" && r.Name != "" && !alike(p.name, r.Name) && !renamed[p]:
			renamed[p] = true
			warnings = append(warnings, msg.TotalNamesDiffer.With(msg.Text(p.id), msg.Text(p.name), msg.Text(r.Name)))
		}
		r.person, p.name = p, cmp.Or(p.name, r.Name)
	}
	for _, r := range records {
		if r.Platform == submission.Moodle && uses[nameKey(r.Name)].unmatched {
			r.person.unsure = true
		}
	}
	if len(byName) > 0 {
		warnings = append(warnings, msg.TotalByName.With(msg.Int(len(byName))))
	}
	if other := slices.IndexFunc(records, func(r *record) bool { return r.Platform != submission.Moodle }); other >= 0 && len(uses) > 0 {
		warnings = append(warnings, msg.TotalMixed.With())
	}
	slices.SortStableFunc(people, func(a, b *person) int { return strings.Compare(a.sortKey(), b.sortKey()) })
	return people, warnings
}

// sortKey keeps the unmatched lines of one name together.
func (p *person) sortKey() string {
	if p.unsure {
		return strings.ToLower(p.name + " " + p.id)
	}
	return strings.ToLower(p.called())
}

// alike tells a name that is merely spelled differently, such as "Muster, Ada" or Canvas's
// "musterada", from another person's. One name must hold every word of the other.
func alike(a, b string) bool {
	within := func(name, other string) bool {
		return !slices.ContainsFunc(strings.Fields(name), func(word string) bool { return !strings.Contains(other, word) })
	}
	a, b = nameKey(a), nameKey(b)
	return within(a, b) || within(b, a)
}

// namesakes warns of two people of one name who have no sheet in common: one person's id may have changed.
func namesakes(people []*person) (warnings []msg.Message) {
	first := map[string]*person{}
	for _, p := range people {
		name := nameKey(p.name)
		if name == "" || p.unsure {
			continue
		}
		other, seen := first[name]
		if !seen {
			first[name] = p
			continue
		}
		apart := true
		for sheet := range p.records {
			apart = apart && other.records[sheet] == nil
		}
		if apart {
			p.unsure, other.unsure = true, true
			warnings = append(warnings, msg.TotalNamesakes.With(msg.Text(other.called()), msg.Text(p.called())))
		}
	}
	return warnings
}
