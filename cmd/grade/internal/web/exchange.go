package web

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"net/url"

	"grade/internal/msg"
)

// A request is all that a route gets to see of what the browser sent.
type request struct {
	query  url.Values
	body   []byte
	locale msg.Locale
}

// A response is complete before any of it is sent.
type response struct {
	mediaType string
	body      []byte
	location  string // if set, the browser is sent there
}

// A refusal is an error that the student is told.
type refusal struct {
	status int
	why    msg.Message
}

func (r refusal) Error() string { return r.why.String() }

// handle reads a request, and answers it by a route once the gate lets it through.
func (s *Server) handle(g *gate, route func(request) (response, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBody))
		if err != nil {
			s.refuse(w, r, bodyRefusal(err))
			return
		}
		in := request{query: r.URL.Query(), body: body, locale: s.locale(r.URL.Query())}
		out, err := g.run(r.Context(), func() (response, error) { return route(in) })
		switch {
		case errors.Is(err, context.Canceled): // nobody is listening
		case err != nil:
			s.refuse(w, r, s.refusalOf(err))
		case out.location != "":
			w.Header().Set("Location", out.location) // http.Redirect would make it absolute
			w.WriteHeader(http.StatusSeeOther)
		default:
			out.send(w, http.StatusOK)
		}
	})
}

func bodyRefusal(err error) refusal {
	if _, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return refusal{http.StatusRequestEntityTooLarge, msg.WebTooLarge.With(msg.Int(maxBody >> 10))}
	}
	return badRequest()
}

func badRequest() refusal { return refusal{http.StatusBadRequest, msg.WebBadRequest.With()} }

func (s *Server) refusalOf(err error) refusal {
	switch told, ok := errors.AsType[refusal](err); {
	case ok:
		return told
	case errors.Is(err, errBusy):
		return refusal{http.StatusTooManyRequests, msg.WebBusy.With()}
	case errors.Is(err, errTooLong):
		return refusal{http.StatusTooManyRequests, msg.WebTooLong.With()}
	}
	// The text of any other error might quote the sheet, so only the host reads it.
	s.config.Log.Print(err)
	return refusal{http.StatusInternalServerError, msg.WebFault.With()}
}

// refuse tells the page's script in JSON, and a browser that asked for a page in a page.
func (s *Server) refuse(w http.ResponseWriter, r *http.Request, no refusal) {
	locale := s.locale(r.URL.Query())
	out, err := asJSON(struct {
		Error string `json:"error"`
	}{no.why.In(locale)})
	if r.Method != http.MethodPost {
		out, err = render("refusal", locale, no.why.In(locale))
	}
	if err != nil {
		s.config.Log.Print(err)
	}
	if no.status == http.StatusTooManyRequests {
		w.Header().Set("Retry-After", "10")
	}
	out.send(w, no.status)
}

func (r response) send(w http.ResponseWriter, status int) {
	w.Header().Set("Content-Type", r.mediaType+"; charset=utf-8")
	w.WriteHeader(status)
	_, _ = w.Write(r.body) // if the browser has gone, nobody can be told
}

func asJSON[T any](value T) (response, error) {
	body, err := json.Marshal(value)
	return response{mediaType: "application/json", body: body}, err
}

func fromJSON[T any](r request) (value T, err error) {
	if json.Unmarshal(r.body, &value) != nil {
		return value, badRequest()
	}
	return value, nil
}

// locale gives the language that the student chose, else the host's, else the sheet's.
func (s *Server) locale(query url.Values) msg.Locale {
	if chosen := msg.Locale(query.Get("locale")); chosen == msg.English || chosen == msg.German {
		return chosen
	}
	sheet := cmp.Or(s.sheetNamed(query.Get("sheet")), s.sheets[0])
	return cmp.Or(s.config.Locale, sheet.Locale, msg.English)
}
