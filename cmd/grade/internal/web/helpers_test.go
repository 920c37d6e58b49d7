package web

import (
	"context"
	"encoding/json"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
)

const (
	testSheet     = "testdata/sheet.yaml"
	personalSheet = "testdata/personal.yaml"
	rightPDA      = "start: p\nbottom: Z\nfinal: f\np, a, Z -> p, AZ\np, a, A -> p, AA\np, b, A -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, Z"
	rightTable    = "{A} {A} {B}\n{} {S,T}\n{S}\nmember: yes"
)

func newServer(t testing.TB, config Config, paths ...string) *Server {
	t.Helper()
	for _, path := range paths {
		sheet, err := checker.Load(path)
		require.NoError(t, err)
		config.Sheets = append(config.Sheets, sheet)
	}
	config.Log = log.New(t.Output(), "", 0)
	return New(config)
}

// listen serves on a free port of loopback until the test ends, and gives the URL.
func listen(t testing.TB, s *Server) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	ctx, stop := context.WithCancel(context.Background())
	ended := make(chan error)
	go func() { ended <- s.Serve(ctx, listener) }()
	t.Cleanup(func() {
		stop()
		assert.NoError(t, <-ended)
	})
	return "http://" + listener.Addr().String() + "/"
}

// send hands a request to the server without a socket. The headers are names and values in turn.
func send(s *Server, method, target, body string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, strings.NewReader(body))
	r.Host = "127.0.0.1:8080"
	for i := 0; i < len(headers); i += 2 {
		if r.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			r.Host = headers[i+1]
		}
	}
	w := httptest.NewRecorder()
	s.guard(true).ServeHTTP(w, r)
	return w
}

func get(t testing.TB, s *Server, target string) string {
	t.Helper()
	w := send(s, http.MethodGet, target, "")
	require.Equal(t, http.StatusOK, w.Code, w.Body.String())
	return w.Body.String()
}

func encoded[T any](t testing.TB, value T) string {
	t.Helper()
	text, err := json.Marshal(value)
	require.NoError(t, err)
	return string(text)
}

func decoded[T any](t testing.TB, w *httptest.ResponseRecorder) (value T) {
	t.Helper()
	require.Equal(t, http.StatusOK, w.Code, w.Body.String())
	require.NoError(t, json.Unmarshal(w.Body.Bytes(), &value))
	return value
}

func ask(t testing.TB, s *Server, target string, q question) reply {
	t.Helper()
	return decoded[reply](t, send(s, http.MethodPost, target, encoded(t, q)))
}
