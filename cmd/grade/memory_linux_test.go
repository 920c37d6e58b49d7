package main

import (
	"os"
	"syscall"
)

// peakMemory gives the largest resident size of a process that has ended, in bytes.
func peakMemory(state *os.ProcessState) int64 { return state.SysUsage().(*syscall.Rusage).Maxrss << 10 }
