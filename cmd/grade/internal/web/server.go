// Package web is the students' self-check page: its routes, its limits and the files it is made of.
//
// The server keeps nothing of a student. Every request names its sheet in the query and carries its
// answer in the body, and drafts live in the browser. All routes lie side by side, so that the page
// needs only relative URLs and works under any prefix.
package web

import (
	"context"
	"errors"
	"log"
	"net"
	"net/http"
	"runtime"
	"time"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
)

const (
	// maxBody holds a JFLAP automaton with a thousand moves, or the answer file of a long sheet.
	maxBody = 256 << 10
	// maxHeader leaves room for the cookies of other applications on the same host.
	maxHeader = 32 << 10
	// transferTime is what a phone on a poor line may take to send a request or to fetch the response.
	transferTime = 30 * time.Second
	// graceTime is how long requests under way may take to finish when the server stops.
	graceTime = 10 * time.Second
)

// Config is what the host decides. No request can change it.
type Config struct {
	Sheets []*checker.Sheet
	Level  exercises.Level // if empty, each sheet's own
	Locale msg.Locale      // if empty, each sheet's own; students can switch
	Log    *log.Logger     // for faults of the server; it hears no answers
}

// A Server answers the requests of the page.
type Server struct {
	config   Config
	sheets   []*servedSheet
	practice practiceSheets
	// Checks have a gate of their own, so that pages and live views never wait behind them.
	checks, views *gate
	routes        *http.ServeMux
}

// New prepares a server for at least one sheet.
func New(config Config) *Server {
	cores := runtime.GOMAXPROCS(0)
	s := &Server{
		config: config, sheets: nameSheets(config.Sheets), practice: newPracticeSheets(),
		checks: newGate(gateLimits(cores)), views: newGate(gateLimits(cores)), routes: http.NewServeMux(),
	}
	s.routes.Handle("GET /{$}", s.handle(s.views, s.sheetPage))
	s.routes.Handle("GET /practice", s.handle(s.views, s.practicePage))
	s.routes.HandleFunc("GET /static/{file}", serveStatic)
	s.routes.Handle("POST /read", s.handle(s.views, s.onTask(read)))
	s.routes.Handle("POST /try", s.handle(s.checks, s.onTask(try)))
	s.routes.Handle("POST /check", s.handle(s.checks, s.onTask(check)))
	s.routes.Handle("POST /solution", s.handle(s.checks, s.onTask(solution)))
	s.routes.Handle("POST /download", s.handle(s.views, s.download))
	s.routes.Handle("POST /load", s.handle(s.checks, s.load))
	return s
}

// Serve answers on the listener until ctx ends, and then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	address, ok := listener.Addr().(*net.TCPAddr)
	server := &http.Server{
		Handler:           s.guard(ok && address.IP.IsLoopback()),
		ReadHeaderTimeout: transferTime / 3,
		ReadTimeout:       transferTime,
		WriteTimeout:      2*transferTime + s.checks.patience + s.checks.workTime,
		IdleTimeout:       2 * transferTime,
		MaxHeaderBytes:    maxHeader,
		ErrorLog:          s.config.Log,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), graceTime)
	defer cancel()
	err := server.Shutdown(grace)
	if errors.Is(err, context.DeadlineExceeded) {
		return server.Close()
	}
	return err
}
