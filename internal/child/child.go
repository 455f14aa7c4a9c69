// Package child runs outside programs so that neither they nor their own children outlive this process, however
// it ends.
package child

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// RunScript writes script to a private folder, and runs the program there with the script's name as its last
// argument and nothing on stdin. Both output streams go to out. When ctx ends, the program is killed.
func RunScript(ctx context.Context, program string, arguments []string, script string, out io.Writer) error {
	const name = "script"
	dir, err := os.MkdirTemp("", "qacas-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, name), []byte(script), 0o600); err != nil {
		return err
	}
	cmd := exec.CommandContext(ctx, program, slices.Concat(arguments, []string{name})...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, out, out
	// A process that the program left behind may hold the output open.
	cmd.WaitDelay = 5 * time.Second
	if err := runConfined(cmd); !errors.Is(err, exec.ErrWaitDelay) {
		return err
	}
	return nil
}
