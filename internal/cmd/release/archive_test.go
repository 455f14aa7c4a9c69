package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"testing"
)

// The script .ci/install unpacks and runs a tar archive. Nothing runs the one for Windows, so it is read back here.
func TestZipReadsBack(t *testing.T) {
	archive, err := packZip("top", []member{{"qacas.exe", 0o755, []byte("MZ")}, {"docs/a.md", 0o644, []byte("text")}})
	if err != nil {
		t.Fatal(err)
	}
	r, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{"top/qacas.exe": "MZ", "top/docs/a.md": "text"} {
		if got, err := fs.ReadFile(r, path); string(got) != want {
			t.Errorf("%s holds %q, %v", path, got, err)
		}
	}
}
