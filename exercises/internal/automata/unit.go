package automata

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
)

// items lists the names in a set or a list.
func (s *splitter) items(text string) []string {
	if from, to := strings.IndexByte(text, '{'), strings.LastIndexByte(text, '}'); from >= 0 && to > from && !strings.HasSuffix(text[:from], "_") {
		text = text[from+1 : to]
	} else if strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") {
		text = text[1 : len(text)-1]
	}
	var items []string
	item := ""
	for _, u := range s.units(text) {
		separator := u.text == "," && !u.quoted
		if !separator && len(item) <= maxName {
			item += u.text
		}
		if (separator || u.last) && item != "" {
			items, item = append(items, item), ""
		}
	}
	return items
}

func (s *splitter) units(text string) []unit {
	var units []unit
	if len(text) > len("''") && text[0] == '\'' && strings.IndexByte(text[1:], '\'') == len(text)-2 && !s.alphabet.Has("'") {
		text = text[1 : len(text)-1]
	}
	for text = skipSpaces(text); text != ""; text = skipSpaces(text) {
		n := s.unitLength(text)
		u := unit{text: text[:n], times: 1, last: n == len(text) || text[n] == ' '}
		base := s.baseLength(text)
		if at := strings.LastIndexByte(u.text, '^'); at >= base {
			if times, err := strconv.Atoi(strings.Trim(u.text[at+1:], "{}")); err == nil && times >= 0 {
				u.text, u.times = u.text[:at], min(times, MaxSymbols+1)
			}
		}
		if u.quoted = base > 1 && text[0] == '"'; u.quoted {
			u.text = typed.Unquote(text[:base]) + u.text[base:]
		} else {
			u.text = respelled(u.text)
		}
		if text = text[n:]; u.text != "" {
			units = append(units, u)
		}
	}
	return units
}

// respelled gives a unit its one spelling, which for a triple is that of its parts.
func respelled(text string) string {
	if text[0] != '[' || !strings.Contains(text, ",") {
		return typed.Name(text)
	}
	parts := strings.Split(strings.ReplaceAll(text, " ", ""), ",")
	for i, part := range parts {
		name := strings.Trim(part, "[]()")
		parts[i] = strings.Replace(part, name, typed.Name(name), 1)
	}
	return strings.Join(parts, ",")
}

// pieces lists the parts of a stack between its spaces that may be one name each.
func (s *splitter) pieces(text string) (pieces []string, certain []bool) {
	piece, count := "", 0
	for _, u := range s.units(text) {
		if u.quoted || u.times != 1 {
			pieces, certain, piece, count = append(pieces, u.text), append(certain, true), "", 0
			continue
		}
		if count++; len(piece) <= maxName {
			piece += u.text
		}
		if u.last {
			pieces, certain, piece, count = append(pieces, piece), append(certain, count == 1), "", 0
		}
	}
	return pieces, certain
}

// isIndexed reports whether a text is one letter with a number, an index or primes, such as Z0 or X_ab.
func isIndexed(text string) bool {
	_, n := utf8.DecodeRuneInString(text)
	rest := strings.TrimRight(text[n:], "'")
	if index, found := strings.CutPrefix(rest, "_"); found {
		return index != "" && !strings.ContainsFunc(index, func(r rune) bool { return !typed.IsAlphanumeric(r) }) && unicode.IsLetter(typed.FirstRune(text))
	}
	return unicode.IsLetter(typed.FirstRune(text)) && strings.Trim(rest, "0123456789") == ""
}

// isName reports whether a text has the shape of one stack symbol.
func (s *splitter) isName(text string) bool {
	bracketed := strings.ContainsAny(text[:1], "<[") && groupLength(text) == len(text) && len(text) > len("<>") && !s.isSymbol(text[:1])
	stem := strings.TrimRight(text, "0123456789'")
	return isIndexed(text) || bracketed || isLetters(stem) && typed.IsWord(stem, s.Alphabet)
}
