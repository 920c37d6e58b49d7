package msg

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestValuesAreBoundInEnglishOrder(t *testing.T) {
	template := define("{word} costs {points} {points|point|points} in {a,b}", "{points} {points|Punkt|Punkte} für {word}")
	assert.Equal(t, "ab costs 1 point in {a,b}", template.With(Formal("ab"), Decimal("1")).In(English))
	assert.Equal(t, "1,5 Punkte für a, b", template.With(Formals([]string{"a", "b"}), Decimal("1.5")).In(German))
	assert.Contains(t, template.With(Formal("ab"), Int(2)).Spans(German), Span{Text: "ab", Formal: true})
	assert.Panics(t, func() { template.With(Int(1)) })
}

func TestEveryMessageExistsInBothLanguages(t *testing.T) {
	for name, template := range catalogue(t) {
		assert.NotEmpty(t, strings.TrimSpace(template.english), "%s has no English text", name)
		assert.NotEmpty(t, strings.TrimSpace(template.german), "%s has no German text", name)
		assert.Equal(t, valueNames(template.english), valueNames(template.german), "the values of %s", name)
		if len(strings.Fields(placeholder.ReplaceAllString(template.english, ""))) > 4 {
			assert.NotEqual(t, template.english, template.german, "%s is not translated", name)
		}
	}
}

func TestEveryCallGivesTheRightNumberOfValues(t *testing.T) {
	templates := catalogue(t)
	inspect(t, "../..", func(node ast.Node, at token.Position) {
		call, ok := node.(*ast.CallExpr)
		if !ok || call.Ellipsis.IsValid() {
			return
		}
		with, ok := call.Fun.(*ast.SelectorExpr)
		if !ok || with.Sel.Name != "With" {
			return
		}
		if entry, ok := with.X.(*ast.SelectorExpr); ok && templates[entry.Sel.Name] != nil {
			assert.Len(t, call.Args, len(valueNames(templates[entry.Sel.Name].english)), "%s: %s", at, entry.Sel.Name)
		}
	})
}

func valueNames(text string) []string {
	var names []string
	for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
		names = append(names, match[1])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// catalogue reads the templates from the package's source, by the names of their variables.
func catalogue(t *testing.T) map[string]*Template {
	templates := map[string]*Template{}
	inspect(t, ".", func(node ast.Node, _ token.Position) {
		spec, ok := node.(*ast.ValueSpec)
		if !ok || len(spec.Values) != 1 {
			return
		}
		if call, ok := spec.Values[0].(*ast.CallExpr); ok && len(call.Args) == 2 {
			templates[spec.Names[0].Name] = define(literal(t, call.Args[0]), literal(t, call.Args[1]))
		}
	})
	require.NotEmpty(t, templates)
	return templates
}

func literal(t *testing.T, expr ast.Expr) string {
	if sum, ok := expr.(*ast.BinaryExpr); ok {
		return literal(t, sum.X) + literal(t, sum.Y)
	}
	require.IsType(t, &ast.BasicLit{}, expr, "templates are string literals")
	text, err := strconv.Unquote(expr.(*ast.BasicLit).Value)
	require.NoError(t, err)
	return text
}

// inspect visits every node of the product's Go files under root.
func inspect(t *testing.T, root string, visit func(ast.Node, token.Position)) {
	files := token.NewFileSet()
	require.NoError(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			visit(node, files.Position(node.Pos()))
		}
		return nil
	}))
}
