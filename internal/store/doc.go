// Package store keeps results in a run folder, so that they outlive any crash and open in every later release.
//
// A folder holds one [Run]: an experiment, or one shard of it. The run has tasks, a task is cut into numbered
// units of work, and a unit may yield codes. A unit and its codes are written in one transaction, so the folder
// always holds a set of whole units. What a unit's result means is up to the kind of its task; the store only
// keeps it, with a checksum.
//
// The database uses a rollback journal and not a write-ahead log, which needs shared memory that network file
// systems and read-only folders lack. A reader therefore delays the writer, and so every read here is a short
// transaction that ends before the caller sees its rows.
//
// docs/results.md describes the format for users.
package store
