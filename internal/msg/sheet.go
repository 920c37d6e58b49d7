package msg

// Faults of a sheet's structure.
var (
	NotPoints = define(
		"{text} is no number of points. Write a number such as 2 or 1.5, with at most three decimal places.",
		"{text} ist keine Punktzahl. Schreiben Sie eine Zahl wie 2 oder 1.5 mit höchstens drei Nachkommastellen.")
)
