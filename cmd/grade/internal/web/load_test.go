package web

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"net/http"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
)

const classSize = 200

// checkAtOnce starts all students together, each with a connection of their own, and lets each check
// their answers in turn. It gives the time of every check that was answered, and the failures.
func checkAtOnce(url string, class [][]string) (times []time.Duration, failures []error) {
	var (
		mutex    sync.Mutex
		students sync.WaitGroup
		start    = make(chan struct{})
	)
	for _, bodies := range class {
		students.Go(func() {
			client := &http.Client{Transport: &http.Transport{}, Timeout: time.Minute}
			defer client.CloseIdleConnections()
			<-start
			for _, body := range bodies {
				sent := time.Now()
				err := checkOnce(client, url, body)
				took := time.Since(sent)
				mutex.Lock()
				if err != nil {
					failures = append(failures, err)
				} else {
					times = append(times, took)
				}
				mutex.Unlock()
			}
		})
	}
	close(start)
	students.Wait()
	return times, failures
}

func checkOnce(client *http.Client, url, body string) error {
	response, err := client.Post(url+"check", "application/json", strings.NewReader(body))
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	var got reply
	if err := json.NewDecoder(response.Body).Decode(&got); err != nil || got.Status == "" {
		return fmt.Errorf("no verdict: %s", response.Status)
	}
	return nil
}

func TestAWholeClassGetsAnswers(t *testing.T) {
	student := []string{encoded(t, question{Task: "grammar", Answer: "S -> aSb | ab"}), aCheck}
	times, failures := checkAtOnce(listen(t, newServer(t, Config{}, testSheet)), slices.Repeat([][]string{student}, classSize))
	assert.Empty(t, failures)
	assert.Len(t, times, 2*classSize)
}

// demoClass gives the demo sheet and the checks of a class that hands in the demo's answers. If own
// is set, each student's first grammar has a rule that nobody else has, which defeats the caches.
func demoClass(b *testing.B, own bool) (*checker.Sheet, [][]string) {
	demo, err := exercises.Demo()
	require.NoError(b, err)
	file := func(name string) []byte {
		data, err := fs.ReadFile(demo, name)
		require.NoError(b, err)
		return data
	}
	sheet, err := checker.Parse("sheet.yaml", string(file("sheet.yaml")))
	require.NoError(b, err)
	names, err := fs.Glob(demo, "submissions/*.yaml")
	require.NoError(b, err)
	class := make([][]string, classSize)
	for i := range class {
		name := names[i%len(names)]
		answers := submission.Parse(name, file(name), sheet.IDs()).Answers
		for column, id := range sheet.IDs() {
			text := answers[id].Text
			if own && column == 0 {
				text += "\nS -> " + strings.NewReplacer("0", "a", "1", "b").Replace(fmt.Sprintf("%08b", i))
			}
			class[i] = append(class[i], encoded(b, question{Task: id, Answer: text}))
		}
	}
	return sheet, class
}

// BenchmarkClass is the load test. Every round starts a server with nothing cached.
func BenchmarkClass(b *testing.B) {
	for _, answers := range []string{"demo", "different"} {
		b.Run(answers, func(b *testing.B) {
			var all []time.Duration
			failed := 0
			for b.Loop() {
				sheet, class := demoClass(b, answers == "different")
				times, failures := checkAtOnce(listen(b, newServer(b, Config{Sheets: []*checker.Sheet{sheet}})), class)
				assert.Empty(b, failures)
				all, failed = append(all, times...), failed+len(failures)
			}
			require.NotEmpty(b, all)
			slices.Sort(all)
			for _, percentile := range []int{50, 95, 99, 100} {
				b.ReportMetric(all[(len(all)-1)*percentile/100].Seconds()*1000, fmt.Sprintf("p%d-ms", percentile))
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/(1<<20), "peak-MiB") // the runtime never lowers Sys
			b.ReportMetric(float64(len(all)), "checks")
			b.ReportMetric(float64(failed), "errors")
		})
	}
}
