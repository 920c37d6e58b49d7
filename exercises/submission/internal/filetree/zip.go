package filetree

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// An Allowance is what may still be spent on opening archives.
type Allowance struct {
	Bytes   int64 // unpacked, for archives that lie in archives
	Entries int   // of one archive
}

// deepestPath is the number of folders that a path in an archive keeps; further ones join the last.
const deepestPath = 64

func (n *Node) unpack(a *Allowance) ([]*Node, error) {
	source, size, err := n.open()
	if err != nil {
		return nil, err
	}
	n.Close()
	n.held = source
	file, seekable := source.(io.ReaderAt)
	if !seekable {
		if size > a.Bytes {
			return nil, ErrTooLarge
		}
		// The reader of a zip entry fails if there is more than was declared.
		data := make([]byte, size)
		a.Bytes -= size
		if _, err := io.ReadFull(source, data); err != nil {
			return nil, err
		}
		file = bytes.NewReader(data)
	}
	// The directory is metered, since the number of its entries is known only after reading it.
	const perEntry, searchForEnd = 512, 1 << 17
	metered := &meter{ReaderAt: file, left: int64(a.Entries)*perEntry + searchForEnd, on: true}
	archive, err := zip.NewReader(metered, size)
	metered.on = false
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	if len(archive.File) > a.Entries {
		return nil, ErrTooMany
	}
	return arrange(archive.File), nil
}

type meter struct {
	io.ReaderAt
	left int64
	on   bool
}

func (m *meter) ReadAt(p []byte, at int64) (int, error) {
	if m.on {
		if m.left -= int64(len(p)); m.left < 0 {
			return 0, ErrTooMany
		}
	}
	return m.ReaderAt.ReadAt(p, at)
}

// arrange builds the tree of an archive's entries. ".." in a path is dropped and does not go up, so
// an entry stays under the first name of its path.
func arrange(files []*zip.File) []*Node {
	type place struct {
		parent *Node
		name   string
	}
	root, folders := &Node{}, map[place]*Node{}
	for _, f := range files {
		names := strings.FieldsFunc(fromLegacy(f.Name), func(r rune) bool { return r == '/' || r == '\\' })
		names = slices.DeleteFunc(names, func(name string) bool { return name == "." || name == ".." })
		if len(names) > deepestPath {
			names = append(names[:deepestPath], strings.Join(names[deepestPath:], "/"))
		}
		isFolder := f.Mode().IsDir() || strings.HasSuffix(f.Name, `\`)
		at := root
		for i, name := range names {
			if i == len(names)-1 && !isFolder {
				at.children = append(at.children, newNode(name, f.Mode(), opener(f)))
				break
			}
			if folders[place{at, name}] == nil {
				folders[place{at, name}] = newNode(name, fs.ModeDir, nil)
				at.children = append(at.children, folders[place{at, name}])
			}
			at = folders[place{at, name}]
		}
	}
	return root.children
}

func opener(f *zip.File) func() (io.ReadCloser, int64, error) {
	return func() (io.ReadCloser, int64, error) {
		const encrypted = 1
		if f.Flags&encrypted != 0 {
			return nil, 0, ErrEncrypted
		}
		content, err := f.Open()
		return content, int64(min(f.UncompressedSize64, 1<<62)), err
	}
}

// fromLegacy decodes a name that is not UTF-8. Zip's own code page is 437, but some programs write
// Windows-1252; the umlauts of the one are rare signs in the other.
func fromLegacy(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	page := charmap.CodePage437
	if !slices.ContainsFunc([]byte(name), func(b byte) bool { return b >= 0x80 && b <= 0xa5 || b == 0xe1 }) {
		page = charmap.Windows1252
	}
	var out strings.Builder
	for _, b := range []byte(name) {
		out.WriteRune(page.DecodeByte(b))
	}
	return out.String()
}
