// Package level finds the light words that have a given weight w on an information set.
//
// Such a word is a combination of w rows of the systematic matrix, and is light when its other columns, the
// redundancy, have few nonzero symbols. It is written as a head minus a tail, each a combination of about half
// of the rows, so that a list of heads and a list of tails stand for the product of their lengths in words.
//
// A [Planner] cuts the level into tiles of that kind, and picks for each, by estimated cost, between comparing
// every pair and a join: comparing only the pairs that agree on a mask of a [cover.Design]. A [Runner] carries
// the plan out.
package level
