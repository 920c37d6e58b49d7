package main

import (
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"grade/internal/msg"
)

// A progress shows a bar on a terminal, once the work has taken a second.
type progress struct {
	mutex sync.Mutex
	bar   *progressbar.ProgressBar // nil if there is no terminal
	from  time.Time
	done  int
	shown bool
}

func (a *app) progress(total int) *progress {
	p := &progress{from: time.Now().Add(time.Second)}
	if _, ok := terminal(os.Stderr); ok && total > 0 {
		p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(a.stderr), progressbar.OptionShowCount(),
			progressbar.OptionSetDescription(msg.CommandGrading.With().In(a.locale())),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	return p
}

// step counts one piece of work as done. A bar that cannot be drawn is no reason to stop.
func (p *progress) step() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.done++; p.bar != nil && time.Now().After(p.from) {
		p.shown = true
		_ = p.bar.Set(p.done)
	}
}

func (p *progress) finish() {
	if p.shown {
		_ = p.bar.Finish()
	}
}
