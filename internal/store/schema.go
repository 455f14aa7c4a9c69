package store

import (
	"database/sql"
	"fmt"
)

// applicationID marks a SQLite file as ours; it spells "qacs".
const applicationID = 0x71616373

// migrations[v] takes a database from format v to format v+1, so the current format is their number. A released
// entry is never edited: a change of format is a new entry, and a new folder under testdata that must open for good.
var migrations = []string{`
CREATE TABLE run (
	record TEXT NOT NULL,
	finished INTEGER NOT NULL,
	checksum INTEGER NOT NULL
) STRICT;
CREATE TABLE sessions (
	record TEXT PRIMARY KEY,
	checksum INTEGER NOT NULL
) STRICT;
CREATE TABLE shards (
	shard INTEGER NOT NULL,
	count INTEGER NOT NULL,
	finished INTEGER NOT NULL,
	checksum INTEGER NOT NULL,
	PRIMARY KEY (count, shard)
) STRICT;
CREATE TABLE tasks (
	task INTEGER PRIMARY KEY,
	record TEXT NOT NULL,
	checksum INTEGER NOT NULL
) STRICT;
CREATE TABLE clocks (
	task INTEGER PRIMARY KEY,
	microseconds INTEGER NOT NULL
) STRICT;
CREATE TABLE units (
	task INTEGER NOT NULL,
	unit INTEGER NOT NULL,
	partial INTEGER NOT NULL,
	microseconds INTEGER NOT NULL,
	result TEXT NOT NULL,
	checksum INTEGER NOT NULL,
	PRIMARY KEY (task, unit)
) STRICT, WITHOUT ROWID;
CREATE TABLE codes (
	task INTEGER NOT NULL,
	unit INTEGER NOT NULL,
	place INTEGER NOT NULL,
	lower INTEGER NOT NULL,
	digest TEXT NOT NULL,
	record TEXT NOT NULL,
	checksum INTEGER NOT NULL,
	PRIMARY KEY (task, unit, place),
	UNIQUE (task, digest)
) STRICT;
CREATE INDEX codes_by_merit ON codes (task, lower DESC, unit, place);
CREATE TABLE reviews (
	task INTEGER NOT NULL,
	digest TEXT NOT NULL,
	record TEXT NOT NULL,
	checksum INTEGER NOT NULL,
	PRIMARY KEY (task, digest)
) STRICT, WITHOUT ROWID;
`}

// upgrade brings a database of the given format up to date.
func upgrade(tx *sql.Tx, format int) error {
	for _, step := range migrations[format:] {
		if _, err := tx.Exec(step); err != nil {
			return err
		}
	}
	_, err := tx.Exec(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
	return err
}

// inspect returns the format of a database, after making sure that it is ours, not too new, and sound.
func inspect(dir string, db *sql.DB) (format int, err error) {
	var id int
	if err := db.QueryRow("PRAGMA application_id").Scan(&id); err != nil {
		return 0, err
	}
	if err := db.QueryRow("PRAGMA user_version").Scan(&format); err != nil {
		return 0, err
	}
	switch {
	case id != applicationID || format < 1:
		return 0, damaged(dir, "it is empty, or qacas did not write it")
	case format > len(migrations):
		return 0, refuse(dir, Newer, "a newer qacas wrote this folder in format %d, and this one knows formats up to %d; upgrade qacas", format, len(migrations))
	}
	return format, nil
}

// How much verify reads. It does so in one transaction, and the units of a long run would stall its writer.
const (
	wholeFile = "PRAGMA integrity_check(1)"
	codesOnly = "PRAGMA integrity_check(codes)"
)

// verify checks pages and indexes.
func verify(dir string, db *sql.DB, extent string) error {
	var verdict string
	if err := db.QueryRow(extent).Scan(&verdict); err != nil {
		return err
	}
	if verdict != "ok" {
		return damaged(dir, "SQLite's integrity check fails")
	}
	return nil
}
