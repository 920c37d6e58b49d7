package checker

import (
	"fmt"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/marks"
)

// A Group is the answers to one task that share a mistake, or that are the same up to names.
type Group struct {
	// Key names the group in a marks file: a finding's code with its part, word or cell, or
	// "same-as" with the digest of one member. For a generated task, "of" and the instance follow.
	Key string
	// Mistakes has each member's finding. It is nil for answers that are the same.
	Mistakes []Finding
	Members  []int // indices into [Results.Students], ascending
}

const sameAs = "same-as "

// Groups gives the groups of the task with the given index, also those of one member, larger ones
// first. An answer is in one group for each of its mistakes, and in at most one of equal answers.
func (r *Results) Groups(task int) []Group {
	type identity struct {
		key, fingerprint string
		status           Status
		points           exercises.Points
	}
	var groups []Group
	index := map[identity]int{}
	join := func(id identity, student int) *Group {
		at, known := index[id]
		if !known {
			at, index[id] = len(groups), len(groups)
			groups = append(groups, Group{Key: id.key})
		} else if members := groups[at].Members; members[len(members)-1] == student {
			return nil
		}
		groups[at].Members = append(groups[at].Members, student)
		return &groups[at]
	}
	for i := range r.Students {
		result := &r.Students[i].Results[task]
		for _, f := range result.Findings {
			// A consequence and a remedy go with a mistake that has its group already.
			if f.Role != Mistake || f.Code == "follow-through" {
				continue
			}
			if group := join(identity{key: mistakeKey(f) + result.ofInstance()}, i); group != nil {
				group.Mistakes = append(group.Mistakes, f)
			}
		}
		// The text of an answer with an obstacle is not all that was handed in.
		if result.Fingerprint != "" && result.Answer.Obstacle == nil {
			if group := join(identity{"", result.Fingerprint, result.Status, result.Points}, i); group.Key == "" {
				group.Key = result.sameKey()
			}
		}
	}
	slices.SortStableFunc(groups, func(a, b Group) int { return len(b.Members) - len(a.Members) })
	return groups
}

func (r *Result) sameKey() string { return sameAs + marks.Digest(r.Answer) + r.ofInstance() }

// ofInstance keeps the groups of different instances apart: "yes" is right for one and wrong for the next.
func (r *Result) ofInstance() string {
	if r.Instance == "" {
		return ""
	}
	return " of " + r.Instance
}

// mistakeKey is built from the fields of a finding that programs can rely on. Tutors' files hold
// these keys, so their form must not change.
func mistakeKey(f Finding) string {
	key := []string{f.Code}
	if f.Part != "" {
		key = append(key, "in", f.Part)
	}
	switch {
	case f.Word != nil && *f.Word == "":
		key = append(key, "ε")
	case f.Word != nil:
		key = append(key, *f.Word)
	}
	if f.Cell != nil {
		key = append(key, fmt.Sprintf("%d,%d", f.Cell[0], f.Cell[1]))
	}
	return strings.Join(key, " ")
}
