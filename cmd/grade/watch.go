package main

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/fsnotify/fsnotify"

	"grade/internal/msg"
)

// settle is how long after the last change a save counts as complete.
const settle = 100 * time.Millisecond

// repeatOnSave runs once, and again whenever something at or below one of the paths changes, until
// the program is interrupted. Only a failure of the first run ends it, since a file may be broken
// while it is edited.
func (a *app) repeatOnSave(ctx context.Context, paths []string, once func() error) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return err
	}
	defer func() { _ = watcher.Close() }()
	for first := true; ; first = false {
		watched, watchErr := watchAll(watcher, paths)
		if _, ok := terminal(os.Stdout); ok && !first {
			_, _ = io.WriteString(a.stdout, "\x1b[H\x1b[2J")
		}
		if err := once(); err != nil && !errors.Is(err, errFound) {
			if first {
				return err
			}
			a.tell(a.explain(err))
		} else if watchErr != nil {
			return watchErr
		}
		a.tell(msg.CommandWatching.With())
		if !awaitSave(ctx, watcher, watched) {
			return nil
		}
	}
}

// watchAll watches the folders in and around the paths, and gives the paths as events name them.
// Editors save by replacing a file, which a watch on the file itself would not survive.
func watchAll(watcher *fsnotify.Watcher, paths []string) (watched []string, err error) {
	for _, path := range paths {
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
		path, absErr := filepath.Abs(path)
		watched = append(watched, path)
		err = errors.Join(err, absErr, watcher.Add(filepath.Dir(path)), filepath.WalkDir(path, func(below string, entry fs.DirEntry, err error) error {
			if err == nil && entry.IsDir() {
				return watcher.Add(below)
			}
			return err
		}))
	}
	return watched, err
}

// awaitSave reports false if the wait was interrupted.
func awaitSave(ctx context.Context, watcher *fsnotify.Watcher, watched []string) bool {
	var settled <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return false
		case <-settled:
			return true
		case lost := <-watcher.Errors: // one of the events that were lost may have been a save
			if lost == nil {
				return false // the watcher is closed
			}
			settled = time.After(settle)
		case event := <-watcher.Events:
			concerns := func(path string) bool {
				return event.Name == path || strings.HasPrefix(event.Name, path+string(filepath.Separator))
			}
			if event.Op != fsnotify.Chmod && slices.ContainsFunc(watched, concerns) {
				settled = time.After(settle)
			}
		}
	}
}
