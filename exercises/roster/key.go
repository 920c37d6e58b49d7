package roster

import (
	"cmp"

	"grade/exercises/submission"
)

// Keys gives, by id, what identifies a person from one sheet to the next where the id does not:
// Moodle numbers the participants of each assignment anew. A key is the e-mail address, or else
// the student number or the login. Whoever has none, or shares it with another, is left out.
func (r *Roster) Keys() map[string]string {
	if r == nil || r.Platform != submission.Moodle {
		return nil
	}
	keys, holder := map[string]string{}, map[string]string{}
	for _, p := range r.People {
		key := loosely(cmp.Or(r.Cell(p, email), r.Cell(p, studentNumber), r.Cell(p, login)))
		if other, taken := holder[key]; taken {
			delete(keys, other)
		} else if key != "" {
			keys[p.ID], holder[key] = key, p.ID
		}
	}
	return keys
}
