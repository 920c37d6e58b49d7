package submission

import "grade/exercises/submission/internal/filetree"

const (
	megabyte = 1 << 20

	// maxAnswer leaves room for a JFLAP automaton with thousands of moves.
	maxAnswer = 1 * megabyte
	// maxWhole is the size up to which a file is read whole. Of a larger one the two ends are kept,
	// each long enough to show that an answer reaching over the gap is too large.
	maxWhole = 5 * megabyte
	// maxLines is the number of lines up to which a file is read whole, since each line costs time.
	maxLines = 100_000
	// maxFile is the size beyond which even the way to a file's end takes too long.
	maxFile = 64 * megabyte
	// maxUnpacked bounds the bytes read for one submission, and so the time that it takes.
	maxUnpacked = 128 * megabyte
	// maxText bounds the text kept of one submission, and so its memory.
	maxText = 12 * megabyte
	// maxFiles is the number of files and folders in one submission: several for each task of a long sheet.
	maxFiles = 2000
	// maxDepth is how deep folders may nest, and maxArchiveDepth how deep zips may.
	maxDepth        = 16
	maxArchiveDepth = 3
	// maxSections is the number of keys or headings that one submission may have beyond the sheet's tasks.
	maxSections = 1000
	// maxWarnings keeps one submission from flooding the tutor.
	maxWarnings = 20
	// maxClassEntries is the number of entries in a class's zip: twenty each for 10,000 students.
	maxClassEntries = 200_000
)

func studentAllowance() *filetree.Allowance {
	return &filetree.Allowance{Bytes: maxUnpacked, Entries: maxFiles}
}

func classAllowance() *filetree.Allowance {
	return &filetree.Allowance{Bytes: 2 * maxUnpacked, Entries: maxClassEntries}
}
