// Package checker poses the tasks of a sheet, solves them, and judges answers by their meaning.
//
// Each kind of task lives in one file. A fault in an answer is a [Finding]; a fault of the checker
// or a spent budget is never held against the student and gives [Review].
package checker
