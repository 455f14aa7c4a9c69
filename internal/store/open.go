package store

import (
	"database/sql"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Folder is a run folder, open for reading. Another process may write to it meanwhile.
type Folder struct {
	// Run is what the folder is for.
	Run Run
	// Finished reports whether all of the folder's own work had ended when it was opened.
	Finished bool

	dir string
	db  *sql.DB
	// scratch is a temporary folder with a copy of the database, when the original could not be read as it is.
	scratch string
}

// errStale says that a database must be rolled back or migrated before it can be read.
var errStale = errors.New("the database must be brought up to date")

// Open opens a run folder for reading. It needs no right to write, and leaves a folder of an older format as it is.
func Open(dir string) (*Folder, error) {
	path := filepath.Join(dir, databaseName)
	file, err := os.Open(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, refuse(dir, Absent, "no results here: a run folder holds %s, and is made by --out", databaseName)
	case errors.Is(err, fs.ErrPermission):
		return nil, refuse(dir, Foreign, "cannot read %s: permission denied", databaseName)
	case err != nil:
		return nil, explain(dir, err)
	}
	file.Close()
	f := &Folder{dir: dir}
	err = explain(dir, f.attach(path, false))
	// A killed writer may have left a journal to roll back, which a read-only folder does not allow.
	if _, missing := os.Stat(path + journalSuffix); errors.Is(err, errStale) || missing == nil && (Is(err, ReadOnly) || Is(err, Disk)) {
		f.Close()
		err = explain(dir, f.attachCopy(path))
	}
	if err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

// attach connects to the database at path and reads its run. With own set nobody else writes to the file, so it is
// checked in full and migrated.
func (f *Folder) attach(path string, own bool) (err error) {
	if f.db, err = connect(path, "rw"); err != nil {
		return err
	}
	format, err := inspect(f.dir, f.db)
	if err != nil {
		return err
	}
	if format < len(migrations) {
		if !own {
			return errStale
		}
		if err := verify(f.dir, f.db, wholeFile); err != nil {
			return err
		}
		if err := transact(f.db, func(tx *sql.Tx) error { return upgrade(tx, format) }); err != nil {
			return err
		}
	}
	if err := f.readRun(); err != nil {
		return err
	}
	if own || f.Finished {
		return verify(f.dir, f.db, wholeFile)
	}
	return verify(f.dir, f.db, codesOnly)
}

func (f *Folder) attachCopy(path string) (err error) {
	if f.scratch, err = os.MkdirTemp("", "qacas-results-"); err != nil {
		return err
	}
	copied := filepath.Join(f.scratch, databaseName)
	for _, suffix := range []string{"", journalSuffix} {
		if err := copyFile(copied+suffix, path+suffix); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return f.attach(copied, true)
}

func copyFile(to, from string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	target, err := os.Create(to)
	if err != nil {
		return err
	}
	_, err = io.Copy(target, source)
	return errors.Join(err, target.Close())
}

func (f *Folder) readRun() error {
	var finished int64
	runs, err := collect(f,
		func(r *row) []any { return []any{&r.text, &finished, &r.sum} },
		func(r row) (Run, error) { return decode[Run](f.dir, r, finished) },
		"SELECT record, finished, checksum FROM run")
	if err != nil {
		return err
	}
	if len(runs) != 1 {
		return damaged(f.dir, "it does not say which run it holds")
	}
	f.Run, f.Finished = runs[0], finished == 1
	return nil
}

// Dir returns the folder's path.
func (f *Folder) Dir() string { return f.dir }

// Close ends the use of f. Everything written is on the disk before that, so it cannot fail.
func (f *Folder) Close() {
	if f.db != nil {
		f.db.Close()
	}
	if f.scratch != "" {
		os.RemoveAll(f.scratch)
	}
}
