// Package filetree shows folders and zip archives as one kind of tree.
//
// Nothing outside the tree can be reached through it: links and devices are listed but never
// followed or opened, and the names in an archive never touch the disk.
package filetree

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Kind is the sort of a node.
type Kind int

// The kinds.
const (
	File    Kind = iota
	Folder       // on disk or in an archive
	Archive      // a zip file, whose children are its contents
	Special      // a symbolic link, a device or a pipe
)

// Errors of listing and opening.
var (
	ErrTooLarge  = errors.New("filetree: archive too large")
	ErrTooMany   = errors.New("filetree: too many entries")
	ErrEncrypted = errors.New("filetree: encrypted")
)

// A Node is a file, a folder or an archive. Different nodes may be used at the same time, one node
// and those below it by one goroutine only.
type Node struct {
	Name string // in Unicode's composed form, which macOS does not use
	Kind Kind

	open     func() (io.ReadCloser, int64, error)
	list     func() ([]*Node, error)
	children []*Node
	held     io.Closer
}

// Open gives the tree at a path. Only this path may lead through a symbolic link.
func Open(name string) (*Node, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	absolute, err := filepath.Abs(name)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return newNode(filepath.Base(absolute), info.Mode(), func() (io.ReadCloser, int64, error) { return sized(os.Open(name)) }), nil
	}
	root, err := os.OpenRoot(name)
	if err != nil {
		return nil, err
	}
	n := onDisk(root, ".", filepath.Base(absolute), fs.ModeDir)
	n.held = root
	return n, nil
}

// OfBytes gives the tree of a file in memory.
func OfBytes(name string, data []byte) *Node {
	return newNode(name, 0, func() (io.ReadCloser, int64, error) {
		return inMemory{bytes.NewReader(data)}, int64(len(data)), nil
	})
}

type inMemory struct{ *bytes.Reader }

func (inMemory) Close() error { return nil }

func newNode(name string, mode fs.FileMode, open func() (io.ReadCloser, int64, error)) *Node {
	n := &Node{Name: norm.NFC.String(strings.ToValidUTF8(fromLegacy(name), "\ufffd")), open: open}
	switch {
	case mode.IsDir():
		n.Kind = Folder
	case !mode.IsRegular():
		n.Kind = Special
	case strings.EqualFold(path.Ext(name), ".zip"):
		n.Kind = Archive
	}
	return n
}

func onDisk(root *os.Root, place, name string, mode fs.FileMode) *Node {
	n := newNode(name, mode, func() (io.ReadCloser, int64, error) { return sized(root.Open(place)) })
	n.list = func() ([]*Node, error) {
		folder, err := root.Open(place)
		if err != nil {
			return nil, err
		}
		entries, err := folder.ReadDir(-1)
		children := make([]*Node, len(entries))
		for i, e := range entries {
			children[i] = onDisk(root, filepath.Join(place, e.Name()), e.Name(), e.Type())
		}
		return children, errors.Join(err, folder.Close())
	}
	return n
}

func sized(file *os.File, err error) (io.ReadCloser, int64, error) {
	if err != nil {
		return nil, 0, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, 0, errors.Join(err, file.Close())
	}
	return file, info.Size(), nil
}

// Read opens a file and gives its size. An archive can lie about the size.
func (n *Node) Read() (io.ReadCloser, int64, error) {
	if n.Kind == Folder || n.Kind == Special {
		return nil, 0, fs.ErrInvalid
	}
	return n.open()
}

// Children lists a folder or an archive by name, without the files that systems and editors leave
// behind. Opening an archive draws on the allowance.
func (n *Node) Children(a *Allowance) ([]*Node, error) {
	var err error
	switch {
	case n.children != nil:
	case n.Kind == Archive:
		n.children, err = n.unpack(a)
	case n.Kind == Folder && n.list != nil:
		n.children, err = n.list()
	}
	if err != nil {
		n.children = nil
		return nil, err
	}
	n.children = slices.DeleteFunc(n.children, func(c *Node) bool { return isStray(c.Name) })
	slices.SortStableFunc(n.children, func(a, b *Node) int { return strings.Compare(a.Name, b.Name) })
	return n.children, nil
}

// Close lets go of the open files and the memory of n and all below it.
func (n *Node) Close() {
	for stack := []*Node{n}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = append(stack[:len(stack)-1], top.children...)
		if top.held != nil {
			_ = top.held.Close() // it was only read
			top.held = nil
		}
		if top.Kind == Archive {
			top.children = nil
		}
	}
}

var strays = []string{"__macosx", "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "$recycle.bin", "system volume information", "__pycache__"}

func isStray(name string) bool {
	lower := strings.ToLower(name)
	return slices.Contains(strays, lower) || strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		strings.HasSuffix(name, "~") || strings.HasSuffix(lower, "zone.identifier") || strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#")
}
