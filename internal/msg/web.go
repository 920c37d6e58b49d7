package msg

// The self-check page.
var (
	WebServing = define(
		"The self-check page is at {url} until you press Ctrl+C.",
		"Die Seite zur Selbstkontrolle läuft unter {url}, bis Sie Strg+C drücken.")
	WebCannotListen = define(
		"Cannot serve at {address}: {cause}. Choose another address with --addr, such as 127.0.0.1:0 for any free port.",
		"Die Adresse {address} ist nicht nutzbar: {cause}. Wählen Sie mit --addr eine andere, etwa 127.0.0.1:0 für einen freien Port.")

	WebSelfCheck     = define("Self-check", "Selbstkontrolle")
	WebSheet         = define("Sheet", "Blatt")
	WebSheets        = define("Sheets", "Blätter")
	WebPractice      = define("Practice", "Üben")
	WebOtherLanguage = define("Deutsch", "English")
	WebTasks         = define("Tasks", "Aufgaben")
	WebTaskCount     = define("{n} {n|task|tasks}", "{n} {n|Aufgabe|Aufgaben}")
	WebBack          = define("Back to the start", "Zurück zum Anfang")
	WebNoScript      = define(
		"Checking answers needs JavaScript. Allow it for this page.",
		"Zum Prüfen der Antworten ist JavaScript nötig. Erlauben Sie es für diese Seite.")
	WebAskStudent = define(
		"On this sheet everyone gets tasks of their own. Enter the id under which you hand in, or you will solve other tasks than those that are marked.",
		"Auf diesem Blatt erhält jede Person eigene Aufgaben. Geben Sie die Kennung ein, unter der Sie abgeben, sonst lösen Sie andere Aufgaben als die, die bewertet werden.")
	WebStudent   = define("Your id", "Ihre Kennung")
	WebShowTasks = define("Show my tasks", "Meine Aufgaben zeigen")
	WebChange    = define("change", "ändern")

	WebLevelVerdict = define(
		"A check tells you whether your answer is right.",
		"Beim Prüfen erfahren Sie, ob Ihre Antwort stimmt.")
	WebLevelHint = define(
		"A check gives you hints, but not the solution.",
		"Beim Prüfen erhalten Sie Hinweise, aber nicht die Lösung.")
	WebLevelFull = define(
		"A check explains every mistake in full.",
		"Beim Prüfen wird jeder Fehler vollständig erklärt.")
	WebKept = define(
		"Your drafts are kept in this browser; nothing is handed in from here.",
		"Ihre Entwürfe bleiben in diesem Browser gespeichert; abgegeben wird hier nichts.")
	WebUnsaved = define(
		"This browser does not let the page keep drafts. Download your answers before you leave.",
		"Dieser Browser lässt die Seite keine Entwürfe speichern. Laden Sie Ihre Antworten herunter, bevor Sie die Seite verlassen.")
	WebHandIn = define(
		"To hand in, download your answers and submit the file as your course asks.",
		"Zur Abgabe laden Sie Ihre Antworten herunter und reichen die Datei so ein, wie es Ihr Kurs vorsieht.")
	WebCheckAll = define("Check all", "Alles prüfen")
	WebDownload = define("Download answers", "Antworten herunterladen")
	WebLoad     = define("Load answers…", "Antworten laden…")
	WebReplace  = define(
		"The file has other answers than you have typed here. Replace yours?",
		"Die Datei enthält andere Antworten, als Sie hier eingegeben haben. Sollen Ihre ersetzt werden?")
	WebLoaded        = define("Loaded answers:", "Geladene Antworten:")
	WebNothingLoaded = define("No answer was found in this file.", "In dieser Datei wurde keine Antwort gefunden.")

	WebAnswer    = define("Your answer", "Ihre Antwort")
	WebNotation  = define("How to write it", "Zur Schreibweise")
	WebExample   = define("An example, for another task:", "Ein Beispiel, zu einer anderen Aufgabe:")
	WebSymbols   = define("Insert a symbol", "Zeichen einfügen")
	WebUpload    = define("JFLAP file…", "JFLAP-Datei…")
	WebCheck     = define("Check", "Prüfen")
	WebShortcut  = define("or Ctrl+Enter", "oder Strg+Eingabe")
	WebUseFields = define("Clear and start again", "Leeren und neu beginnen")
	WebGridHelp  = define(
		"Separate the symbols in a cell by commas. An empty cell stays empty.",
		"Trennen Sie die Symbole einer Zelle durch Kommas. Eine leere Zelle bleibt leer.")
	WebCell      = define("Cell [{start},{end}], subword {word}", "Zelle [{start},{end}], Teilwort {word}")
	WebMember    = define("Is the word in the language?", "Liegt das Wort in der Sprache?")
	WebYes       = define("Yes", "Ja")
	WebNo        = define("No", "Nein")
	WebLive      = define("How it is read", "So wird es gelesen")
	WebLiveEmpty = define(
		"As you type, you see here how your answer is understood.",
		"Während Sie tippen, sehen Sie hier, wie Ihre Antwort verstanden wird.")
	WebTryLabel = define("Try a word on your answer", "Ein Wort an Ihrer Antwort testen")
	WebTry      = define("Try", "Testen")
	WebWorking  = define("One moment…", "Einen Moment…")
	WebStale    = define(
		"You have changed the answer since this check.",
		"Sie haben die Antwort seit dieser Prüfung geändert.")

	WebTopic      = define("Topic", "Thema")
	WebDifficulty = define("Difficulty", "Schwierigkeit")
	WebNewTask    = define("New task", "Neue Aufgabe")
	WebSolution   = define("Worked solution", "Lösungsweg")
	WebAsTyped    = define("As an answer to type:", "Als Antwort zum Eintippen:")
)

// The topics of practice.
var (
	WebKindCNF           = define("Chomsky normal form", "Chomsky-Normalform")
	WebKindTransform     = define("Transforming grammars", "Grammatiken umformen")
	WebKindSymbols       = define("Sets of symbols", "Symbolmengen")
	WebKindCYK           = define("CYK table", "CYK-Tabelle")
	WebKindDerivation    = define("Derivations", "Ableitungen")
	WebKindTree          = define("Parse trees", "Ableitungsbäume")
	WebKindAmbiguity     = define("Ambiguity", "Mehrdeutigkeit")
	WebKindRun           = define("Runs of a PDA", "Läufe eines Kellerautomaten")
	WebKindMember        = define("Membership", "Wortproblem")
	WebKindEmpty         = define("Emptiness", "Leerheit")
	WebKindFinite        = define("Finiteness", "Endlichkeit")
	WebKindDisjoint      = define("Disjointness", "Disjunktheit")
	WebKindDeterministic = define("Determinism", "Determinismus")
	WebKindWords         = define("Words of a language", "Wörter einer Sprache")
	WebKindGrammar       = define("Writing a grammar", "Grammatik angeben")
	WebKindPDA           = define("Writing a PDA", "Kellerautomat angeben")
	WebKindDescribe      = define("Describing a language", "Sprache beschreiben")
	WebKindSplit         = define("Pumping: splits", "Pumpen: Zerlegungen")
	WebKindProof         = define("Pumping: proofs", "Pumpen: Beweise")
)

// Why a request is not answered.
var (
	WebOffline = define(
		"The server cannot be reached. Your answer is still here; try again in a moment.",
		"Der Server ist nicht erreichbar. Ihre Antwort ist noch da; versuchen Sie es gleich noch einmal.")
	WebTooLarge = define(
		"That is more than the {limit} KiB that the page takes at once. Shorten it, or use \"grade check\" on your own computer.",
		"Das ist mehr als die {limit} KiB, die die Seite auf einmal annimmt. Kürzen Sie es, oder nutzen Sie \"grade check\" auf Ihrem Rechner.")
	WebBusy = define(
		"Too many are checking right now. Try again in a few seconds.",
		"Gerade prüfen zu viele gleichzeitig. Versuchen Sie es in einigen Sekunden noch einmal.")
	WebTooLong = define(
		"This takes longer than the server allows. Try again in a moment, or simplify the answer.",
		"Das dauert länger, als der Server erlaubt. Versuchen Sie es gleich noch einmal, oder vereinfachen Sie die Antwort.")
	WebFault = define(
		"The server has made a mistake; it is not yours. Please tell whoever runs this page.",
		"Der Server hat einen Fehler gemacht; es liegt nicht an Ihnen. Bitte melden Sie das der Person, die diese Seite betreibt.")
	WebBadRequest = define(
		"The request is incomplete or not the JSON that this route takes. Reload the page.",
		"Die Anfrage ist unvollständig oder nicht das JSON, das diese Route erwartet. Laden Sie die Seite neu.")
	WebForeignHost = define(
		"This server answers only at localhost. A proxy must send 127.0.0.1 or localhost as the header Host.",
		"Dieser Server antwortet nur unter localhost. Ein Proxy muss 127.0.0.1 oder localhost als Header Host senden.")
	WebCrossSite = define(
		"The request comes from another site. Open the page itself; a proxy must set the header X-Forwarded-Host.",
		"Die Anfrage kommt von einer anderen Website. Öffnen Sie die Seite selbst; ein Proxy muss den Header X-Forwarded-Host setzen.")
	WebNoSheet = define(
		"This server has no such sheet. Open its start page.",
		"Dieses Blatt gibt es auf dem Server nicht. Öffnen Sie seine Startseite.")
	WebNoTask = define(
		"The sheet has no such task. Reload the page.",
		"Diese Aufgabe gibt es auf dem Blatt nicht. Laden Sie die Seite neu.")
	WebNoPractice = define(
		"There is no such practice task. Choose a topic on the practice page.",
		"Diese Übungsaufgabe gibt es nicht. Wählen Sie auf der Übungsseite ein Thema.")
	WebBadStudent = define(
		"This sheet needs your id: one line of at most {limit} characters.",
		"Dieses Blatt braucht Ihre Kennung: eine Zeile mit höchstens {limit} Zeichen.")
	WebNoSolution = define(
		"Only practice tasks have a solution to show.",
		"Eine Lösung gibt es nur zu Aufgaben im Übungsmodus.")
)
