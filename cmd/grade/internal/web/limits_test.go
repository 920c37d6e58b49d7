package web

import (
	"context"
	"errors"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const aCheck = `{"task": "finite", "answer": "no"}`

func TestRefusals(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	for _, c := range []struct {
		method, target, body string
		headers              []string
		status               int
		says                 string
	}{
		{"POST", "/check", strings.Repeat(" ", maxBody+1), nil, 413, "256 KiB"},
		{"POST", "/load?locale=de", strings.Repeat(" ", maxBody+1), nil, 413, "Kürzen Sie"},
		{"POST", "/check", aCheck + strings.Repeat(" ", maxBody-len(aCheck)), nil, 200, "correct"},
		{"POST", "/check", `{"task": 1`, nil, 400, "JSON"},
		{"POST", "/check", `{"task": "9"}`, nil, 404, "no such task"},
		{"GET", "/?sheet=other", "", nil, 404, "no such sheet"},
		{"GET", "/practice?kind=manual&difficulty=easy&seed=1", "", nil, 404, "no such practice"},
		{"GET", "/practice?kind=cyk&difficulty=easy&seed=week-1", "", nil, 404, "no such practice"},
		{"GET", "/static/sheet.yaml", "", nil, 404, "not found"},
		{"GET", "/check", "", nil, 405, "Not Allowed"},

		{"GET", "/", "", []string{"Host", "other.example:8080"}, 403, "only at localhost"},
		{"GET", "/", "", []string{"Host", "localhost.example", "X-Forwarded-Host", "localhost"}, 403, "only at localhost"},
		{"GET", "/", "", []string{"Host", "localhost"}, 200, "Test"},
		{"GET", "/", "", []string{"Host", "[::1]:80"}, 200, "Test"},
		{"GET", "/", "", []string{"Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate"}, 200, "Test"},
		{"GET", "/", "", []string{"Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "no-cors"}, 403, "another site"},
		{"POST", "/check", aCheck, []string{"Sec-Fetch-Site", "cross-site"}, 403, "another site"},
		{"POST", "/check", aCheck, []string{"Origin", "http://other.example"}, 403, "another site"},
		{"POST", "/check", aCheck, []string{"Origin", "http://course.example", "X-Forwarded-Host", "course.example"}, 200, "correct"},
	} {
		w := send(s, c.method, c.target, c.body, c.headers...)
		assert.Equal(t, c.status, w.Code, "%s %v", c.target, c.headers)
		assert.Contains(t, w.Body.String(), c.says, "%s %v", c.target, c.headers)
		assert.Equal(t, policy, w.Header().Get("Content-Security-Policy"))
	}
}

func TestAPublicServerTakesAnyHost(t *testing.T) {
	w := httptest.NewRecorder()
	newServer(t, Config{}, testSheet).guard(false).ServeHTTP(w, httptest.NewRequest(http.MethodGet, "http://course.example/", nil))
	assert.Equal(t, http.StatusOK, w.Code)
}

// behindGate gives a function that sends a request to a route whose work takes that long.
func behindGate(t *testing.T, l limits) func(work time.Duration) *httptest.ResponseRecorder {
	s, g := newServer(t, Config{}, testSheet), newGate(l)
	return func(work time.Duration) *httptest.ResponseRecorder {
		w := httptest.NewRecorder()
		s.handle(g, func(request) (response, error) {
			time.Sleep(work)
			return asJSON("done")
		}).ServeHTTP(w, httptest.NewRequest(http.MethodPost, "/", nil))
		return w
	}
}

func TestSlowAnswersMakeWay(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		l := gateLimits(2)
		post := behindGate(t, l)
		var slow sync.WaitGroup
		for range l.slow {
			slow.Go(func() { assert.Equal(t, http.StatusOK, post(20*time.Second).Code) })
		}
		synctest.Wait()
		start := time.Now()
		assert.Equal(t, http.StatusOK, post(time.Millisecond).Code)
		assert.Less(t, time.Since(start), time.Second)
		slow.Wait()
	})
}

func TestAFullServerSaysSoAndRecovers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		post := behindGate(t, limits{fast: 1, slow: 1, queue: 1, quantum: time.Second, patience: 10 * time.Second, workTime: 20 * time.Second})
		refused := func(w *httptest.ResponseRecorder, why string) {
			assert.Equal(t, http.StatusTooManyRequests, w.Code)
			assert.NotEmpty(t, w.Header().Get("Retry-After"))
			assert.Contains(t, w.Body.String(), why)
		}
		for range 2 { // one for each lane
			go func() { refused(post(time.Minute), "takes longer") }()
			time.Sleep(2 * time.Second)
		}
		go func() { refused(post(0), "Too many") }() // waits in vain
		synctest.Wait()
		start := time.Now()
		refused(post(0), "Too many")
		assert.Zero(t, time.Since(start), "a full queue refuses at once")

		time.Sleep(30 * time.Second)
		refused(post(0), "Too many") // jobs that nobody awaits still hold their places
		time.Sleep(time.Minute)
		assert.Equal(t, http.StatusOK, post(0).Code)
	})
}

func TestAFaultTellsTheStudentNothing(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	for _, route := range []func(request) (response, error){
		func(request) (response, error) { panic("Hidden") },
		func(request) (response, error) { return response{}, errors.New("Hidden") },
	} {
		w := httptest.NewRecorder()
		s.handle(s.checks, route).ServeHTTP(w, httptest.NewRequest(http.MethodPost, "/", nil))
		assert.Equal(t, http.StatusInternalServerError, w.Code)
		assert.NotContains(t, w.Body.String(), "Hidden")
	}
}

func TestShutdownLetsARequestFinish(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	ctx, stop := context.WithCancel(t.Context())
	s.routes.Handle("GET /last", s.handle(s.checks, func(request) (response, error) {
		stop()
		time.Sleep(50 * time.Millisecond)
		return asJSON("done")
	}))
	ended := make(chan error)
	go func() { ended <- s.Serve(ctx, listener) }()
	last, err := http.Get("http://" + listener.Addr().String() + "/last")
	require.NoError(t, err)
	require.NoError(t, last.Body.Close())
	assert.Equal(t, http.StatusOK, last.StatusCode)
	assert.NoError(t, <-ended)
}
