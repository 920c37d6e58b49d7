package solver

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"strings"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// snapshotTag begins a snapshot. The rest is [wordset.Encode], compressed by zlib, in base64.
// Users keep snapshots in their sheets: another layout needs another tag, and this one must stay readable.
const snapshotTag = "words-1:"

const (
	// maxSnapshotDepth is as deep as a snapshot goes, however small it is.
	maxSnapshotDepth = 64
	// usualSnapshotSize bounds the text, unless the floor needs more; maxSnapshotSize bounds it then.
	usualSnapshotSize, maxSnapshotSize = 16 << 10, 64 << 10
	// maxSnapshotData bounds the data after unpacking.
	maxSnapshotData = 1 << 20
)

// The errors of [OfSnapshot].
var (
	ErrSnapshotVersion = errors.New("the text is no snapshot of a known version")
	ErrSnapshotDamaged = errors.New("the snapshot is damaged")
)

// Snapshot gives the words of l up to a length as one line of text, from which [OfSnapshot] makes a
// language again. It does not show how l was described. The text has at most 16 KiB, or 64 KiB if the
// floor of a comparison needs that.
func (l *Language) Snapshot(b *work.Budget) (text string, depth int, err error) {
	var data []byte
	// Of an ordinary budget, that is as much as the word sets of a comparison get.
	withShare(b, operationSteps/exhaustionSteps, func(b *work.Budget) {
		store := wordset.New(l.Alphabet(), b)
		sets := l.source.wordSets(store)
		var known []wordset.Set
		for length := range maxSnapshotDepth + 1 {
			words, err := sets(length)
			if err != nil {
				return
			}
			known = append(known, words)
			deeper := wordset.Encode(&store.View, known)
			if !fits(deeper, length <= floor(store.Alphabet())) {
				return
			}
			data, depth = deeper, length
		}
	})
	if data == nil {
		return "", 0, work.ErrSpent
	}
	return pack(data), depth, nil
}

func fits(data []byte, needed bool) bool {
	limit := usualSnapshotSize
	if needed {
		limit = maxSnapshotSize
	}
	// Packing makes nothing twice as long, and is slow.
	return 2*len(data) <= limit || len(data) <= maxSnapshotData && len(pack(data)) <= limit
}

func pack(data []byte) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write(data) // a bytes.Buffer cannot fail
	_ = writer.Close()
	return snapshotTag + base64.RawStdEncoding.EncodeToString(packed.Bytes())
}

// OfSnapshot reads what [Language.Snapshot] wrote, whatever white space has been put into it.
// Past the snapshot's depth nothing is known, and the language gives [work.ErrSpent].
func OfSnapshot(text string) (*Language, error) {
	encoded, ok := strings.CutPrefix(strings.Join(strings.Fields(text), ""), snapshotTag)
	if !ok {
		return nil, ErrSnapshotVersion
	}
	data, err := unpack(encoded)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrSnapshotDamaged, err)
	}
	view, sets, err := wordset.Decode(data)
	if err != nil || len(sets) > maxSnapshotDepth+1 {
		return nil, ErrSnapshotDamaged
	}
	return &Language{snapshot{view, sets}}, nil
}

func unpack(encoded string) ([]byte, error) {
	reader, err := zlib.NewReader(base64.NewDecoder(base64.RawStdEncoding, strings.NewReader(encoded)))
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(reader, maxSnapshotData+1))
	if len(data) > maxSnapshotData {
		return nil, wordset.ErrMalformed
	}
	return data, err
}

type snapshot struct {
	view *wordset.View
	sets []wordset.Set // by length
}

func (s snapshot) get(length int) (*wordset.View, wordset.Set, error) {
	if length >= len(s.sets) {
		return nil, wordset.Empty, work.ErrSpent
	}
	return s.view, s.sets[length], nil
}

func (s snapshot) alphabet() grammar.Alphabet { return s.view.Alphabet() }

func (s snapshot) contains(w grammar.Word, _ *work.Budget) (bool, error) {
	_, words, err := s.get(len(w))
	return s.view.Contains(words, w), err
}

func (s snapshot) wordSets(store *wordset.Store) wordSets { return imported(store, s.get) }

func (snapshot) grammar(*work.Budget) (*grammar.Grammar, error) { return nil, ErrNoConstruction }

func (snapshot) nfa(*work.Budget) (*automaton.NFA, error) { return nil, ErrNoConstruction }
