package msg

// The totals of a term.
var (
	TotalUnreadable = define("{file} cannot be read: {cause}.", "{file} lässt sich nicht lesen: {cause}.")
	TotalNotResults = define(
		"{file} holds no results of grade ({cause}). Give the results.json that grade run --out DIR writes, or that folder.",
		"{file} enthält keine Ergebnisse von grade ({cause}). Geben Sie die results.json an, die grade run --out ORDNER schreibt, oder diesen Ordner.")
	TotalNoField     = define("{key} is missing", "{key} fehlt")
	TotalIDTwice     = define("the id {id} occurs twice", "die Kennung {id} kommt zweimal vor")
	TotalLaterFormat = define(
		"{file} is in format {n}, and this release reads format 1. Use a newer release of grade.",
		"{file} hat das Format {n}; diese Version liest Format 1. Verwenden Sie eine neuere Version von grade.")
	TotalSheetTwice = define(
		"{file} and {other} both hold marks of {student} for the sheet “{title}”, which would count twice. Give only one of them. If they are different sheets, give those different titles.",
		"{file} und {other} enthalten beide Punkte von {student} für das Blatt „{title}“, die doppelt zählen würden. Geben Sie nur eine der Dateien an. Sind es verschiedene Blätter, geben Sie ihnen verschiedene Titel.")
	TotalFileTwice = define(
		"{file} and {other} hold the same results, which would count twice. Give only one of them.",
		"{file} und {other} enthalten dieselben Ergebnisse, die doppelt zählen würden. Geben Sie nur eine der Dateien an.")
	TotalJoined = define(
		"{file} and {other} are the sheet “{title}” for different students, and count as one sheet.",
		"{file} und {other} sind das Blatt „{title}“ für verschiedene Personen und zählen als ein Blatt.")
	TotalByName = define(
		"Moodle's ids differ from one assignment to the next, so {n} {n|student was|students were} matched by name. Two people of one name who never hand in the same sheet cannot be told apart that way. To be sure, grade each sheet with --roster and Moodle's worksheet.",
		"Moodles Kennungen wechseln von Aufgabe zu Aufgabe, daher {n|wurde|wurden} {n} {n|Person|Personen} über den Namen zugeordnet. Zwei Gleichnamige, die nie dasselbe Blatt abgeben, sind so nicht zu unterscheiden. Sicher ist es, jedes Blatt mit --roster und Moodles Bewertungstabelle zu bewerten.")
	TotalAmbiguous = define(
		"The name “{name}” does not tell one person, so these submissions are not matched across sheets and have a line each. Add them up by hand, or grade the sheets with --roster and Moodle's worksheet.",
		"Der Name „{name}“ bezeichnet keine einzelne Person; diese Abgaben werden nicht über die Blätter hinweg zugeordnet und haben je eine Zeile. Addieren Sie sie von Hand oder bewerten Sie die Blätter mit --roster und Moodles Bewertungstabelle.")
	TotalNamesDiffer = define(
		"{id} is called “{name}” in one sheet and “{other}” in another. The points are added up; check that this is one person.",
		"{id} heißt in einem Blatt „{name}“, in einem anderen „{other}“. Die Punkte werden addiert; prüfen Sie, ob es dieselbe Person ist.")
	TotalMixed = define(
		"Some results come from Moodle and some do not. Their students have different ids and are not matched with each other.",
		"Manche Ergebnisse stammen aus Moodle, andere nicht. Ihre Personen haben verschiedene Kennungen und werden einander nicht zugeordnet.")
	TotalFraction = define(
		"{text} would be less than one point. Write a share in per cent, such as 50%.",
		"{text} wäre weniger als ein Punkt. Schreiben Sie einen Anteil in Prozent, etwa 50%.")
	TotalBadThreshold = define(
		"{text} is no threshold. Write a share such as 50% or points such as 42.5.",
		"{text} ist keine Bestehensgrenze. Schreiben Sie einen Anteil wie 50% oder Punkte wie 42.5.")
	TotalOutOfReach = define(
		"The threshold of {points} points is above the {max} points of these sheets. For a share, write a per cent sign, as in 50%.",
		"Die Grenze von {points} Punkten liegt über den {max} Punkten dieser Blätter. Für einen Anteil schreiben Sie ein Prozentzeichen, etwa 50%.")
	TotalHeadline = define(
		"{n} {n|student|students}, {sheets} {sheets|sheet|sheets}, {max} {max|point|points} in all.",
		"{n} {n|Person|Personen}, {sheets} {sheets|Blatt|Blätter}, insgesamt {max} {max|Punkt|Punkte}.")
	TotalOutcomes = define(
		"With {points} {points|point|points} needed: {passed} passed, {failed} not passed, {undecided} undecided.",
		"Bei {points} {points|nötigem Punkt|nötigen Punkten}: {passed} bestanden, {failed} nicht bestanden, {undecided} offen.")
	TotalSheetLine = define("{number} {title}, {max} {max|point|points} ({files})", "{number} {title}, {max} {max|Punkt|Punkte} ({files})")
	TotalLegend    = define(
		"A hyphen stands for no submission, and +? for points that a review may add.",
		"Ein Strich steht für keine Abgabe, +? für Punkte, die eine Prüfung von Hand hinzufügen kann.")
	TotalMaxDiffers = define(
		"{file} and {other} are the sheet “{title}” with different maximum points. Grade both with the same sheet.",
		"{file} und {other} sind das Blatt „{title}“ mit verschiedenen Höchstpunktzahlen. Bewerten Sie beide mit demselben Blatt.")
	TotalNamesakes = define(
		"{student} and {other} have one name and no sheet in common. They keep a line each; if they are one person, add the lines up by hand.",
		"{student} und {other} heißen gleich und haben kein Blatt gemeinsam. Sie behalten je eine Zeile; ist es eine Person, addieren Sie die Zeilen von Hand.")
	TotalOutcome   = define("Outcome", "Ergebnis")
	TotalPassed    = define("passed", "bestanden")
	TotalFailed    = define("not passed", "nicht bestanden")
	TotalUndecided = define("undecided", "offen")
)
