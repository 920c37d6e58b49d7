package msg

import "errors"

// Error is an error that can be told in either language.
type Error struct{ Message Message }

// Error gives the English wording.
func (e *Error) Error() string { return e.Message.String() }

// Err makes an error of the message.
func (m Message) Err() error { return &Error{m} }

// Cause gives the message of an [Error] in err's chain, or else err's own text.
func Cause(err error) Message {
	if told, ok := errors.AsType[*Error](err); ok {
		return told.Message
	}
	return Of(Text(err.Error()))
}
