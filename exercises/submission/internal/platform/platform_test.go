package platform

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNames(t *testing.T) {
	for _, c := range []struct {
		read func(string) (Entry, bool)
		name string
		want Entry // the zero Entry if the name is refused
	}{
		{Moodle, "Ida Roth_31_assignsubmission_file_", Entry{ID: "31", Name: "Ida Roth", Prefix: "Ida Roth_31"}},
		{Moodle, "Ida Roth_31_assignsubmission_onlinetext", Entry{ID: "31", Name: "Ida Roth", Prefix: "Ida Roth_31"}},
		{Moodle, "Ida_31_assignsubmission_file_Jo_9_assignsubmission_file_x", Entry{ID: "31", Name: "Ida", Prefix: "Ida_31", File: "Jo_9_assignsubmission_file_x"}},
		{Moodle, "Default group_assignsubmission_file", Entry{ID: "Default group", Name: "Default group", Prefix: "Default group"}},
		{Moodle, "Ida Roth_31", Entry{}},
		{Canvas, "rothida_512_9001_1_a.txt", Entry{ID: "512", Name: "rothida", Prefix: "rothida_512", File: "1_a.txt"}},
		{Canvas, "rothida_LATE_512_text.html", Entry{ID: "512", Name: "rothida", Prefix: "rothida_LATE_512", File: "text.html", Late: true}},
		{Canvas, "LATE_anon_Xk3_9001_a.yaml", Entry{ID: "Xk3", Prefix: "LATE_anon_Xk3", File: "a.yaml", Late: true}},
		{Canvas, "team_1_512_9001_a.yaml", Entry{ID: "512", Name: "team_1", Prefix: "team_1_512", File: "a.yaml"}},
		{Canvas, "sheet_1_12345_ida.yaml", Entry{}},
		{Canvas, "ida_2024_01_a.yaml", Entry{}},
		{ILIAS, "von_Roth_Ida_iroth_77", Entry{ID: "77", Name: "Ida von Roth", Prefix: "von_Roth_Ida_iroth_77"}},
		{ILIAS, "Roth_Ida_77", Entry{}},
	} {
		got, ok := c.read(c.name)
		if assert.Equal(t, c.want != Entry{}, ok, c.name) && ok {
			assert.Equal(t, c.want, got)
		}
	}
}

func FuzzNames(f *testing.F) {
	for _, seed := range []string{"Ida_31_assignsubmission_file_a.txt", "LATE_anon_Xk3_9001_a.yaml", "a_1_512_text.html", "Roth_Ida_iroth_77"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, name string) {
		for _, read := range []func(string) (Entry, bool){Moodle, Canvas, ILIAS} {
			if e, ok := read(name); ok {
				require.NotEmpty(t, e.ID)
				require.True(t, strings.HasPrefix(name, e.Prefix) && strings.HasSuffix(e.Prefix, e.ID) && strings.HasSuffix(name, e.File), "%+v", e)
			}
		}
	})
}
