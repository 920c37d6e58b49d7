// Package exercises reads sheets: the YAML files in which a course poses its tasks.
//
// It knows the keys that all tasks share and the ways to give a language. What a kind of task needs
// beyond that, the caller declares. Its subpackages read the other things that people write.
package exercises
