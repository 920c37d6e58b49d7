package web

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"
)

// limits are the measures of a gate.
type limits struct {
	fast, slow int           // jobs that run at once, in each lane
	queue      int           // jobs that wait
	quantum    time.Duration // after which a job counts as slow
	patience   time.Duration // how long a job waits for its turn
	workTime   time.Duration // how long its result is awaited
}

func gateLimits(cores int) limits {
	return limits{
		// A slow job may hold some hundred megabytes, so their number is tied to the machine's size.
		fast: cores, slow: 4 * cores,
		// Five times a class of 200. With full bodies they hold 250 MB.
		queue: 1000,
		// Most checks take a few milliseconds.
		quantum: 100 * time.Millisecond,
		// Together these stay below the minute after which proxies usually give up.
		patience: 30 * time.Second, workTime: 25 * time.Second,
	}
}

// A gate bounds the jobs that run at once, and lets the others wait in the order of their arrival.
// A job that outlasts its quantum moves to the slow lane, and so makes way for the next.
type gate struct {
	limits
	waiting, fastLane, slowLane chan struct{}
}

func newGate(l limits) *gate {
	return &gate{l, make(chan struct{}, l.queue), make(chan struct{}, l.fast), make(chan struct{}, l.slow)}
}

var (
	errBusy    = errors.New("too many jobs")
	errTooLong = errors.New("the job takes too long")
)

// run does the job when its turn comes. A job cannot be stopped, but its work is bounded: one that
// is no longer awaited runs to its end, and keeps its place until then.
func (g *gate) run(ctx context.Context, job func() (response, error)) (response, error) {
	if err := g.enter(ctx); err != nil {
		return response{}, err
	}
	var (
		result response
		err    error
		done   = make(chan struct{})
	)
	go func() {
		defer close(done)
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
			}
		}()
		result, err = job()
	}()
	go g.leave(done)
	select {
	case <-done:
		return result, err
	case <-ctx.Done():
		return response{}, ctx.Err()
	case <-time.After(g.workTime):
		return response{}, errTooLong
	}
}

// enter takes a place in the fast lane.
func (g *gate) enter(ctx context.Context) error {
	select {
	case g.waiting <- struct{}{}:
		defer func() { <-g.waiting }()
	default:
		return errBusy
	}
	select {
	case g.fastLane <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(g.patience):
		return errBusy
	}
}

// leave frees a job's place in the fast lane when it is done, or has got a place in the slow lane.
func (g *gate) leave(done <-chan struct{}) {
	select {
	case <-done:
	case <-time.After(g.quantum):
		select {
		case <-done:
		case g.slowLane <- struct{}{}:
			<-g.fastLane
			<-done
			<-g.slowLane
			return
		}
	}
	<-g.fastLane
}
