package submission

import (
	"path"
	"slices"
	"strings"

	"grade/exercises/submission/internal/filetree"
)

// A medium is what a file's extensions say about its content.
type medium int

const (
	plainText medium = iota
	yamlText
	webPage
	document // for a person to read
)

var (
	textExtensions = []string{".txt", ".text", ".md", ".markdown", ".jff", ".xml", ".tex", ".csv", ".tsv", ".cfg", ".bnf", ".pda", ".nfa", ".zip"}
	yamlExtensions = []string{".yaml", ".yml", ".json"}
	pageExtensions = []string{".html", ".htm"}
	// Archives other than zip are documents too: a person can unpack them.
	documentExtensions = []string{
		".pdf", ".doc", ".docx", ".odt", ".rtf", ".pages", ".xls", ".xlsx", ".ods", ".ppt", ".pptx", ".one", ".goodnotes", ".xopp",
		".jpg", ".jpeg", ".png", ".gif", ".heic", ".heif", ".webp", ".bmp", ".tif", ".tiff", ".svg", ".rar", ".7z", ".tar", ".gz", ".tgz",
	}
)

// splitName cuts the known extensions from a file's name: anna.meier.yaml.txt is anna.meier, in YAML.
func splitName(name string) (stem string, m medium) {
	for outermost := true; ; outermost = false {
		extension := strings.ToLower(path.Ext(name))
		switch {
		case len(extension) >= len(name):
			return name, m
		case slices.Contains(yamlExtensions, extension):
			m = max(m, yamlText)
		case slices.Contains(pageExtensions, extension):
			m = max(m, webPage)
		case slices.Contains(documentExtensions, extension):
			if outermost {
				m = document
			}
		case !slices.Contains(textExtensions, extension):
			return name, m
		}
		name = name[:len(name)-len(path.Ext(name))]
	}
}

func stemOf(n *filetree.Node) string {
	if n.Kind == filetree.Folder {
		return n.Name
	}
	stem, _ := splitName(n.Name)
	return stem
}

func isContainer(n *filetree.Node) bool {
	return n.Kind == filetree.Folder || n.Kind == filetree.Archive
}

func isDocument(n *filetree.Node) bool {
	_, m := splitName(n.Name)
	return m == document && n.Kind == filetree.File
}
