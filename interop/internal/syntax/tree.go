// Package syntax parses MAGMA and GAP source into one kind of tree.
//
// Expressions and assignments are parsed in full. Loops, conditionals and function bodies are only delimited,
// and summed up by the names that they mention and assign, because nothing ever runs them.
package syntax

import (
	"fmt"

	"github.com/qacas/qacas/internal/text"
)

// Language is MAGMA or GAP.
type Language string

// The two languages.
const (
	Magma Language = "MAGMA"
	GAP   Language = "GAP"
)

const (
	// MaxDepth is the deepest nesting of brackets and operators.
	MaxDepth = text.MaxDepth
	// MaxTokens is the most names, numbers and signs in one statement.
	MaxTokens = 1 << 24
)

// Kind says what a [Node] is, and with that what its Text and Args hold.
type Kind uint8

// The kinds of expressions.
const (
	Number        Kind = iota // Text holds the digits.
	String                    // Text holds the content.
	Name                      // Text is the identifier.
	Unary                     // Text is the operator; &+ is a unary operator too.
	Chain                     // Args[0], then a Link for each operator of one precedence, applied from the left.
	Link                      // Text is the operator and Args[0] its right operand.
	Call                      // Text(Args...); an optional parameter is an argument of kind Unread.
	Index                     // Args[0][Args[1], ...]
	Sublist                   // Args[0]{Args[1]}
	List                      // Text is "[", "{", "<" or "[*"; Args holds the items.
	Typed                     // [Args[0] | ...], where Args[1] is the rest as a List, Range or Comprehension.
	Range                     // [Args[0] .. Args[1]], and maybe a step Args[2]; in GAP, Args[2] is the second item.
	Comprehension             // [Args[0] : Args[1], ...], with a Binding for each variable.
	Binding                   // Text in Args[0]
	Constructor               // Text<Args[0] | Args[1]>, where each side is a List.
	Where                     // Args[0] where Args[1] := Args[2], where Args[1] is a Target.
	Target                    // Text<Args...>: a name that is being assigned, with names for its generators.
	Lambda                    // Text -> Args[0]
	Function                  // A function or procedure, summed up in Body.
	Unread                    // Text describes a construct of which only the extent is known.
)

// The kinds of statements.
const (
	Assign Kind = iota + Unread + 1 // Args[:last] := Args[last]; Text is the operator of a form such as +:=.
	Show                            // Prints or asserts Args.
	Block                           // A loop or conditional, named by Text and summed up in Body.
	Load                            // Reads another file with the keyword in Text.
)

// Node is an expression or a statement.
type Node struct {
	Kind Kind
	// Offset is the position in the source, in bytes. Equal numbers in lists share the node of the first.
	Offset int
	Text   string
	Args   []*Node
	Body   *Body
}

// Body sums up statements that are not run.
type Body struct {
	// Mentioned holds a Name for every identifier, or a Call without arguments where a bracket follows it.
	Mentioned []*Node
	// Assigned holds the variables that may be given a new value or changed in place.
	Assigned []string
	// Indexed reports whether an entry of some list is assigned.
	Indexed bool
}

// Error is a fault at a position of the source.
type Error struct {
	Offset  int
	Message string
}

func (e *Error) Error() string { return e.Message }

// Errorf returns an [Error].
func Errorf(offset int, format string, args ...any) *Error {
	return &Error{offset, fmt.Sprintf(format, args...)}
}
