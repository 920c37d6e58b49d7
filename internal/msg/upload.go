package msg

// Notices about whom an upload leaves out or overwrites. Each takes the number of students and their names.
var (
	UploadInReview = define(
		"{n} {n|student has|students have} an answer in review and {n|is|are} left out of the upload: {students}. Mark these answers with --marks and run again.",
		"{n} {n|Person hat|Personen haben} eine noch zu prüfende Antwort und {n|fehlt|fehlen} deshalb im Upload: {students}. Bewerten Sie diese Antworten mit --marks und starten Sie den Lauf erneut.")
	UploadAbsent = define(
		"{n} {n|student|students} handed in nothing and {n|is|are} left out of the upload: {students}.",
		"{n} {n|Person hat|Personen haben} nichts abgegeben und {n|fehlt|fehlen} im Upload: {students}.")
	UploadOffRoster = define(
		"{n} {n|submission is|submissions are} not on the roster, so no points are uploaded: {students}.",
		"{n} {n|Abgabe steht|Abgaben stehen} nicht auf der Teilnahmeliste, deshalb werden keine Punkte hochgeladen: {students}.")
	UploadLocked = define(
		"{n} {n|grade is|grades are} locked in Moodle and left out of the worksheet: {students}. Unlock {n|it|them} and download the worksheet again.",
		"{n} {n|Bewertung ist|Bewertungen sind} in Moodle gesperrt und {n|fehlt|fehlen} in der Bewertungstabelle: {students}. Heben Sie die Sperre auf und laden Sie die Tabelle erneut herunter.")
	UploadAboveMaximum = define(
		"{n} {n|grade is|grades are} above the maximum, which Moodle would skip, and left out of the worksheet: {students}.",
		"{n} {n|Bewertung liegt|Bewertungen liegen} über der Bestwertung, was Moodle überginge, und {n|fehlt|fehlen} in der Bewertungstabelle: {students}.")
	UploadMoodleReplaces = define(
		"The worksheet replaces the grade or comment that {n} {n|student has|students have} in Moodle: {students}. Moodle may skip such rows unless you allow it to update records that were modified more recently.",
		"Die Bewertungstabelle ersetzt bei {n} {n|Person|Personen} die Bewertung oder den Kommentar in Moodle: {students}. Moodle kann solche Zeilen übergehen, wenn Sie nicht das Update neuerer Datensätze zulassen.")
	UploadNoGroupID = define(
		"{n} {n|student|students} in the default group cannot get a feedback file from Moodle: {students}.",
		"{n} {n|Person|Personen} in der Standard-Gruppe {n|kann|können} über Moodle keine Feedbackdatei erhalten: {students}.")
	UploadUnequalGroup = define(
		"{n} students get no feedback file, because Moodle shows it to a whole group and their marks or comments differ: {students}.",
		"{n} Personen erhalten keine Feedbackdatei, weil Moodle sie der ganzen Gruppe zeigt und sich ihre Punkte oder Kommentare unterscheiden: {students}.")
	UploadExcused = define(
		"{n} {n|student is|students are} excused in Canvas and left out of the gradebook: {students}.",
		"{n} {n|Person ist|Personen sind} in Canvas entschuldigt und {n|fehlt|fehlen} in der Notenliste: {students}.")
	UploadCanvasReplaces = define(
		"The gradebook changes the score that {n} {n|student has|students have} in Canvas: {students}.",
		"Die Notenliste ändert bei {n} {n|Person|Personen} die Punktzahl in Canvas: {students}.")
	UploadAnonymous = define(
		"{n} {n|submission is|submissions are} anonymous, and Canvas cannot import points for {n|it|them}: {students}.",
		"{n} {n|Abgabe ist|Abgaben sind} anonym, und Canvas kann dafür keine Punkte importieren: {students}.")
)

// Notices about an upload as a whole.
var (
	UploadNeedsWorksheet = define(
		"No Moodle worksheet was written. Download the assignment's grading worksheet and name it with --roster.",
		"Es wurde keine Bewertungstabelle für Moodle geschrieben. Laden Sie die Bewertungstabelle der Aufgabe herunter und geben Sie sie mit --roster an.")
	UploadWorksheetColumns = define(
		"No Moodle worksheet was written, because the roster lacks the column “Grade” or “Last modified (grade)”. Download it again, in English or German.",
		"Es wurde keine Bewertungstabelle für Moodle geschrieben, weil die Spalte „Bewertung“ oder „Zuletzt geändert (Bewertung)“ fehlt. Laden Sie die Tabelle erneut herunter, auf Deutsch oder Englisch.")
	UploadMoodleScale = define(
		"The Moodle assignment is graded on a scale, so the worksheet holds no grades. Fill them in, or set the assignment to points.",
		"Die Moodle-Aufgabe wird mit einer Skala bewertet, deshalb enthält die Tabelle keine Bewertungen. Tragen Sie sie ein, oder stellen Sie die Aufgabe auf Punkte um.")
	UploadScaled = define(
		"The sheet's maximum is {sheet} and the assignment's is {platform}, so the uploaded points are scaled. To upload them as they are, change the assignment's maximum and download the roster again.",
		"Die Höchstpunktzahl des Blatts ist {sheet}, die der Aufgabe auf der Plattform {platform}; die hochgeladenen Punkte sind deshalb umgerechnet. Um sie unverändert hochzuladen, ändern Sie die Höchstpunktzahl der Aufgabe und laden Sie die Liste erneut herunter.")
	UploadNeedsGradebook = define(
		"No Canvas gradebook was written. Export the course's gradebook and name it with --roster.",
		"Es wurde keine Notenliste für Canvas geschrieben. Exportieren Sie die Notenliste des Kurses und geben Sie sie mit --roster an.")
	UploadByTitle = define(
		"Canvas will look for an assignment called “{title}”, and offer to create it if there is none. To be sure of the column, export the gradebook and name it with --roster.",
		"Canvas wird eine Aufgabe namens „{title}“ suchen und anbieten, sie anzulegen, falls es keine gibt. Um sicherzugehen, exportieren Sie die Notenliste und geben Sie sie mit --roster an.")
	UploadAssignment = define(
		"The points go to the Canvas assignment “{title}”.",
		"Die Punkte werden der Canvas-Aufgabe „{title}“ zugeordnet.")
	UploadNoAssignment = define(
		"No Canvas gradebook was written, because the roster has no assignment's column. Publish the assignment and export the gradebook again.",
		"Es wurde keine Notenliste für Canvas geschrieben, weil die Liste keine Spalte einer Aufgabe hat. Veröffentlichen Sie die Aufgabe und exportieren Sie die Notenliste erneut.")
	UploadWhichAssignment = define(
		"No Canvas gradebook was written, because it cannot be told which assignment is the sheet “{title}”: {assignments}. Give the sheet the assignment's title.",
		"Es wurde keine Notenliste für Canvas geschrieben, weil unklar ist, welche Aufgabe das Blatt „{title}“ ist: {assignments}. Geben Sie dem Blatt den Titel der Aufgabe.")
)

// The comment that a student reads on the platform.
var (
	UploadTotal      = define("{points} of {max} {max|point|points}", "{points} von {max} {max|Punkt|Punkten}")
	UploadTaskPoints = define("{task}: {points}/{max}", "{task}: {points}/{max}")
)
