package store

import (
	"os"
	"path/filepath"
	"time"
)

// lockPatience is how long a writer waits for another that is just ending.
const lockPatience = time.Second

// lockFolder makes this process the folder's one writer until the file is closed. The system drops the lock when
// the process dies, so there is never a stale one to remove.
func lockFolder(dir string) (*os.File, error) {
	file, err := os.OpenFile(filepath.Join(dir, lockName), os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return nil, explain(dir, err)
	}
	for deadline := time.Now().Add(lockPatience); ; time.Sleep(20 * time.Millisecond) {
		got, err := tryLock(file)
		switch {
		case got:
			return file, nil
		case err != nil:
			file.Close()
			return nil, refuse(dir, Disk, "this file system cannot lock files (%v); choose a folder on another with --out", err)
		case time.Now().After(deadline):
			file.Close()
			return nil, refuse(dir, Busy, "another qacas is writing to this folder; wait for it to end, or give each its own --out")
		}
	}
}
