package typed

import "grade/internal/msg"

// A Note tells how a place in a text was read. Package notation hands it on under the same name.
type Note struct {
	Code         string
	Line, Column int
	Message      msg.Message
}

// A Fault is a note on why a text cannot be read.
type Fault struct{ Note }

func (f *Fault) Error() string { return f.Message.String() }

// Note makes a note on the start of the line.
func (l Line) Note(code string, m msg.Message) Note {
	return Note{Code: code, Line: l.Number, Column: l.Column(0), Message: m}
}

// Fault makes an error at the start of the line.
func (l Line) Fault(code string, m msg.Message) error { return &Fault{l.Note(code, m)} }

// Excerpt gives the line for quoting in a message, shortened if it is long.
func (l Line) Excerpt() msg.Formal {
	const longest = 60
	count := 0
	for i := range l.Text {
		if count++; count > longest {
			return msg.Formal(l.Text[:i] + "…")
		}
	}
	return msg.Formal(l.Text)
}

// Notes collects notes, and keeps those of one code few enough to be read.
type Notes []Note

// notesPerCode is how many notes of one code are kept.
const notesPerCode = 20

// Add appends a note, unless there are many of its code.
func (notes *Notes) Add(note Note) {
	count := 0
	for _, n := range *notes {
		if n.Code == note.Code {
			count++
		}
	}
	if count < notesPerCode {
		*notes = append(*notes, note)
	}
}
