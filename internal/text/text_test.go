package text_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/qacas/qacas/internal/text"
)

func TestEveryEncodingGivesTheSameText(t *testing.T) {
	const want = "# Müller–Reed\n1\t-1 0\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":                   unicode.UTF8,
		"UTF-8 with a mark":       unicode.UTF8BOM,
		"Windows-1252":            charmap.Windows1252,
		"UTF-16LE":                unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":                unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without a mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE without a mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE":                utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE without a mark": utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		data, err := e.NewEncoder().Bytes([]byte("# Müller–Reed\r\n1\t–1\u00a00\r"))
		if err != nil {
			t.Fatal(name, err)
		}
		if file, err := text.Decode("f", data); err != nil || file.Text != want {
			t.Errorf("%s: got %+v, %v", name, file, err)
		}
	}
}

func TestTypography(t *testing.T) {
	for typed, want := range map[string]string{
		"x\u2212y": "x-y", "１，０": "1,0", "1\u200b0\u20091": "10 1", "a\r\r\nb\u2028c\r\rd\x1a": "a\nb\nc\n\nd",
	} {
		if file, err := text.Decode("f", []byte(typed)); err != nil || file.Text != want {
			t.Errorf("%q: got %+v, %v", typed, file, err)
		}
	}
}

func TestWhatIsNoTextIsNamed(t *testing.T) {
	dir := t.TempDir()
	write := func(name, content string) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	huge := write("huge", "")
	if err := os.Truncate(huge, text.MaxBytes+1); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		write("a", "PK\x03\x04..."): "workbook", write("b", "abc\x00def and more"): "binary", dir: "folder", huge: "limit of 64 MiB",
	} {
		if _, err := text.ReadFile(path, nil); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), path) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
	if _, err := text.ReadFile(filepath.Join(dir, "missing"), nil); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}

func TestErrorsCountLinesAndCharacters(t *testing.T) {
	file, err := text.ReadFile("-", strings.NewReader("ab\nωx\n"))
	if err != nil {
		t.Fatal(err)
	}
	for offset, want := range map[int]string{-1: "1:1", 2: "1:3", 3: "2:1", 5: "2:2", 99: "3:1"} {
		if got := file.Errorf(offset, "cause").Error(); got != "stdin:"+want+": cause" {
			t.Errorf("offset %d: got %q, want %s", offset, got, want)
		}
	}
}

// Clean text is valid UTF-8 with no carriage return or NUL, which the parsers rely on.
func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"1 0\r\n", "\xff\xfe1\x00\n\x00", "\xef\xbb\xbf−1", "\xe9\x00\x00\x00"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := text.Decode("f", data); err == nil && (!utf8.ValidString(file.Text) || strings.ContainsAny(file.Text, "\r\x00")) {
			t.Errorf("got %q", file.Text)
		}
	})
}
